//! `make dist` and `make install`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use assert_cmd::prelude::*;
use numsg_e2e::{program, read_json, root};
use predicates::str::contains;
use tempfile::TempDir;

use crate::{make, path_with};

const LICENSES: &str = "share/doc/numsg/licenses";

fn files(prefix: &Path) -> Vec<String> {
    let mut find = Command::new("find");
    let found = find.current_dir(prefix).args([".", "-type", "f"]).unwrap();
    let found = String::from_utf8(found.stdout).unwrap();
    let mut files: Vec<_> = found.lines().map(|path| path[2..].to_owned()).collect();
    files.sort();
    files
}

/// Runs `program` with an empty PATH, and with an empty folder mounted over the checkout wherever
/// the system allows such mounts. Everywhere, the program must not hold the checkout's path.
fn out_of_reach(program: PathBuf, folder: &Path) -> Command {
    let bytes = fs::read(&program).unwrap();
    let checkout = format!("{}/", root().display());
    assert!(!String::from_utf8_lossy(&bytes).contains(&checkout));
    let hide = r#"mount -t tmpfs none "$0" && PATH=/nowhere exec "$@""#;
    let path = path_with(folder.join("tools"), &["unshare", "sh", "mount"]);
    let hidden = || {
        let mut unshare = Command::new(path.join("unshare"));
        unshare.env_clear().env("PATH", &path);
        unshare.args(["-rm", "sh", "-c", hide]).arg(root());
        unshare
    };
    if hidden().arg(&program).arg("--version").ok().is_ok() {
        let mut command = hidden();
        command.arg(program);
        command
    } else {
        let mut command = Command::new(program);
        command.env_clear().env("PATH", "/nowhere");
        command
    }
}

/// The main job, from the programs under `prefix`, in an empty folder and with no prover.
fn check_without_prover(prefix: &Path) {
    let folder = TempDir::new().unwrap();
    let work = folder.path().join("empty");
    fs::create_dir(&work).unwrap();
    let mut check = out_of_reach(prefix.join("bin/numsg-harness"), folder.path());
    check.current_dir(&work).env("HOME", &work);
    check.args("check --seed 1 --cases 300 --genus 6 --json report.json".split(' '));
    let run = check.assert().success();
    run.stdout(contains("kernel, since no prover is installed"));
    let report = read_json(&work.join("report.json"));
    assert!(report["compared"].as_u64().unwrap() > 300);
    assert_eq!(report["prover_sample"], 0);
    let left_out = report["left_out"].as_array().unwrap();
    let mentions = |words| (left_out.iter()).any(|step| step.as_str().unwrap().contains(words));
    assert_eq!(left_out.len(), 3);
    assert!(mentions("no prover") && mentions("large cases") && mentions("ladders"));
}

/// Each linked library has its notice, and the source that relinking needs is there.
fn assert_licensed(folder: &Path) {
    let text = |name: &str| fs::read_to_string(folder.join(name)).expect(name);
    for (file, words) in [
        ("libraries/glibc.txt", "Free Software Foundation"),
        ("libraries/GMP.txt", "GNU MP Library"),
        ("libraries/Zarith.txt", "Antoine Miné"),
        ("libraries/OCaml.txt", "Institut National de Recherche"),
        ("libraries/Rocq.txt", "INRIA"),
        ("libraries/Rust.html", "Rust Standard Library"),
        ("texts/LGPL-2.1", "Version 2.1"),
        ("texts/LGPL-3", "Version 3"),
        ("texts/GPL-3", "Version 3"),
    ] {
        assert!(text(file).contains(words), "{file}");
    }

    let mut tree = Command::new(env!("CARGO"));
    tree.args("tree --locked --prefix none --edges normal,no-proc-macro".split(' '));
    tree.args("--package numsg-cli --package numsg-harness".split(' '));
    let tree = String::from_utf8(tree.current_dir(root()).unwrap().stdout).unwrap();
    assert!(tree.contains("\nclap v"));
    let is_outside = |line: &&str| !line.is_empty() && !line.starts_with("numsg");
    for line in tree.lines().filter(is_outside) {
        let name = line.trim_end_matches(" (*)").replace(" v", "-");
        assert!(text(&format!("crates/{name}.txt")).len() > 500, "{name}");
        // This crate ships a notice about another's code, and not its own licence.
        if name.starts_with("dashu-int") {
            let notice = text(&format!("crates/{name}.txt"));
            assert!(notice.contains("ibig") && notice.contains("Apache License"));
        }
    }

    let mut tar = Command::new("tar");
    let listing = tar.arg("-tzf").arg(folder.join("numsg-source.tar.gz"));
    let needed = ["Makefile", "Cargo.lock", "extraction/build.sh"];
    listing.args(needed).assert().success();
}

#[test]
fn a_program_that_needs_a_shared_library_is_kept_out_of_the_archive() {
    let mut require = Command::new(root().join("scripts/dist/require-static.sh"));
    let this_test = std::env::current_exe().unwrap();
    let run = require.arg(program("numsg")).arg(&this_test).assert();
    let cause = format!("{} needs shared libraries", this_test.display());
    run.failure().stderr(contains(cause));
}

#[test]
fn the_archive_and_make_install_hold_the_same_working_product() {
    let folder = TempDir::new().unwrap();
    make("dist").assert().success();
    let mut archives = fs::read_dir(root().join("target/dist")).unwrap();
    let archive = archives.next().unwrap().unwrap().path();
    let unpacked = folder.path().join("unpacked");
    fs::create_dir(&unpacked).unwrap();
    let mut tar = Command::new("tar");
    tar.args(["--strip-components=1", "-xzf"]).arg(archive);
    tar.current_dir(&unpacked).assert().success();

    let installed = folder.path().join("my prefix");
    let prefix = format!("PREFIX={}", installed.display());
    make("install").arg(prefix).assert().success();

    let listed = files(&unpacked);
    let is_product = |file: &&String| !file.starts_with(LICENSES);
    let product: Vec<_> = listed.iter().filter(is_product).cloned().collect();
    assert_eq!(product, files(&installed));
    assert_licensed(&unpacked.join(LICENSES));
    for program in ["numsg", "numsg-harness", "numsg-oracle"] {
        let page = fs::read_to_string(unpacked.join(format!("share/man/man1/{program}.1")));
        assert!(page.unwrap().contains(".SH NAME"));
    }
    assert!(listed.contains(&"share/bash-completion/completions/numsg".to_owned()));
    assert!(listed.contains(&"share/zsh/site-functions/_numsg-harness".to_owned()));
    check_without_prover(&unpacked);
    check_without_prover(&installed);
}
