//! `make bench` and `make compare` end to end, on one short workload. No test depends on a time.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

use assert_cmd::Command;
use numsg_e2e::{program, root};
use predicates::prelude::*;
use predicates::str::contains;
use tempfile::TempDir;

const BENCH: &str = env!("CARGO_BIN_EXE_numsg-bench");

fn script(path: &Path, body: &str) {
    fs::write(path, format!("#!/bin/sh\n{body}\n")).unwrap();
    fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
}

fn git(repository: &Path, arguments: &[&str]) -> String {
    let mut git = Command::new("git");
    git.args([
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@invalid",
        "-c",
        "commit.gpgsign=false",
    ]);
    let output = git.args(arguments).current_dir(repository).unwrap();
    String::from_utf8(output.stdout).unwrap()
}

/// A repository whose port builds in a moment, from this body of `main`, and has since been edited.
fn repository(main: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let manifest = "[package]\nname = 'numsg-cli'\nedition = '2024'\n[[bin]]\nname = 'numsg'\npath = 'main.rs'\n";
    fs::write(folder.path().join("Cargo.toml"), manifest).unwrap();
    fs::write(
        folder.path().join("main.rs"),
        format!("fn main() {{ {main} }}"),
    )
    .unwrap();
    for arguments in [
        &["init", "-q"][..],
        &["add", "."],
        &["commit", "-qm", "Base"],
    ] {
        git(folder.path(), arguments);
    }
    fs::write(folder.path().join("main.rs"), "an edit under way").unwrap();
    folder
}

fn repository_of_the_port() -> TempDir {
    let port = program("numsg");
    repository(&format!(
        "std::process::Command::new({port:?}).arg(\"serve\").status().unwrap();"
    ))
}

fn compare(repository: &TempDir, revision: &str) -> Command {
    let mut compare = Command::new(root().join("bench/compare.sh"));
    compare.args([
        revision,
        "--only",
        "exhaustive",
        "--genus",
        "4",
        "--prover-sample",
        "0",
    ]);
    compare
        .env("NUMSG_BENCH", BENCH)
        .env("WORKLOADS", "table-1e5")
        .env_remove("THRESHOLD");
    compare.current_dir(repository);
    compare
}

#[test]
fn compare_prints_a_ratio_with_its_spread_and_leaves_nothing_behind() {
    let (repository, temporary) = (repository_of_the_port(), tempfile::tempdir().unwrap());
    let row = r"\| table-1e5 \| [\d.]+ \| [\d.]+ \| [\d.]+ \| [\d.]+ to [\d.]+ \| \d+ \|";
    compare(&repository, "HEAD")
        .env("TMPDIR", temporary.path())
        .env("THRESHOLD", "100000000%")
        .assert()
        .success()
        .stdout(predicates::str::is_match(row).unwrap());
    assert_eq!(
        git(repository.path(), &["status", "--porcelain", "--ignored"]),
        " M main.rs\n"
    );
    assert_eq!(fs::read_dir(&temporary).unwrap().count(), 0);
}

#[test]
fn compare_fails_past_its_threshold() {
    compare(&repository_of_the_port(), "HEAD")
        .env("THRESHOLD", "0.000001")
        .assert()
        .code(1)
        .stderr(contains("slower than the threshold allows: table-1e5"));
}

#[test]
fn compare_fails_on_a_divergence_from_the_oracle_or_the_base() {
    let repository = repository("println!(\"{{}}\");");
    compare(&repository, "HEAD")
        .args(["--candidate", "cat", "--fail-fast"])
        .assert()
        .code(1)
        .stderr(contains("table-1e5").not());
    compare(&repository, "HEAD")
        .assert()
        .code(1)
        .stderr(contains("answer table-1e5 differently"));
}

#[test]
fn compare_names_a_revision_that_is_missing_or_does_not_build() {
    let repository = repository("no Rust");
    compare(&repository, "nowhere")
        .assert()
        .code(2)
        .stderr(contains("'nowhere' is not one"));
    compare(&repository, "HEAD")
        .assert()
        .code(2)
        .stderr(contains("does not build at HEAD"));
}

/// The part `speed`, with scripts in the places of the oracle and of GAP.
fn speed(oracle: &str, gap: &str) -> assert_cmd::assert::Assert {
    let folder = tempfile::tempdir().unwrap();
    symlink(program("numsg"), folder.path().join("numsg")).unwrap();
    script(&folder.path().join("numsg-oracle"), oracle);
    script(&folder.path().join("gap"), gap);
    let mut bench = Command::new(BENCH);
    bench.args([
        "measure",
        "speed",
        "--workloads",
        "table-1e5",
        "--programs",
        ".",
        "--gap",
        "./gap",
    ]);
    bench.current_dir(&folder).assert()
}

#[test]
fn bench_holds_every_program_to_the_same_answers() {
    let oracle = "exec ./numsg serve";
    speed(oracle, "echo 4761985 3136519; echo 125000000")
        .success()
        .stdout(contains(" | 125 | "));
    speed(oracle, "echo 4761985 3136518; echo 125000000")
        .code(1)
        .stderr(contains("GAP and the port"));
    speed("echo {}", "")
        .code(1)
        .stderr(contains("the oracle and the port"));
}

#[test]
fn bench_says_where_gap_hits_its_cap() {
    speed(
        "exec ./numsg serve",
        "echo 'Error, reached the pre-set memory limit' >&2",
    )
    .success()
    .stdout(contains("hit the memory cap"));
}

#[test]
fn bench_holds_the_port_to_the_baselines_count_and_to_gaps_list() {
    let families = |port: &str, gap: &str| {
        let folder = tempfile::tempdir().unwrap();
        symlink(program("numsg"), folder.path().join("real")).unwrap();
        script(&folder.path().join("numsg"), port);
        script(&folder.path().join("gap"), gap);
        let mut bench = Command::new(BENCH);
        bench.args(
            "measure families --counted-genus 9 --listed-genus 2 --programs . --gap ./gap"
                .split(' '),
        );
        bench.current_dir(&folder).assert()
    };
    // The pauses keep the repeats of each timing few.
    let port = "sleep 0.4; exec ./real \"$@\"";
    families(port, "echo 2 19; echo 125000000")
        .success()
        .stdout(contains("| GAP | 125 |"));
    families(port, "echo 2 20; echo 125000000")
        .code(1)
        .stderr(contains("GAP and the port"));
    families("echo 117", "")
        .code(1)
        .stderr(contains("the tree walk and the port"));
}

#[test]
fn bench_holds_shards_and_a_base_to_the_whole_count() {
    let counting = |base: &str| {
        let folder = tempfile::tempdir().unwrap();
        symlink(program("numsg"), folder.path().join("numsg")).unwrap();
        script(&folder.path().join("base"), base);
        let mut bench = Command::new(BENCH);
        bench.args(
            "measure counting --large-genus 9 --shards 3 --programs . --base ./base".split(' '),
        );
        bench.current_dir(&folder).assert()
    };
    counting("echo 118")
        .success()
        .stdout(contains("| port, 3 shards in turn |"));
    counting("echo 117")
        .code(1)
        .stderr(contains("the counts differ"));
}

#[test]
fn bench_holds_frobby_to_the_answer_of_the_port() {
    let folder = tempfile::tempdir().unwrap();
    symlink(program("numsg"), folder.path().join("numsg")).unwrap();
    script(&folder.path().join("4ti2-zbasis"), "");
    script(&folder.path().join("4ti2-groebner"), ": >case.gro");
    script(&folder.path().join("frobby"), "echo 7");
    let mut bench = Command::new(BENCH);
    bench.args(["measure", "huge", "--programs", "."]);
    let run = bench
        .env("PATH", folder.path())
        .current_dir(&folder)
        .assert();
    run.code(1).stderr(contains("Frobby and the port"));
}
