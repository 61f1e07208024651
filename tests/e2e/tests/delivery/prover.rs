//! An installed harness beside a prover that is broken or too old, or whose standard library changes.

use std::fs;
use std::process::Command;

use assert_cmd::assert::Assert;
use assert_cmd::prelude::*;
use numsg_e2e::{program, root};
use predicates::prelude::*;
use predicates::str::contains;
use tempfile::TempDir;

use crate::{path_with, script};

const CHECK: [&str; 5] = ["check", "--only", "exhaustive", "--genus", "3"];

/// A folder whose `bin` is a whole PATH: the three programs, and this script as `coqc`.
fn installed_with(coqc: &str) -> TempDir {
    installed_with_version("8.16.1", coqc)
}

fn installed_with_version(version: &str, coqc: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let bin = path_with(folder.path().join("bin"), &["sh", "cp"]);
    let programs = ["numsg", "numsg-oracle", "numsg-harness"].map(program);
    Command::new("cp").args(programs).arg(&bin).unwrap();
    let banner = format!("The Coq Proof Assistant, version {version}\ncompiled with OCaml 4.13.1");
    let body = format!("[ \"$1\" != --version ] || {{ echo '{banner}'; exit; }}\n{coqc}");
    script(&bin.join("coqc"), &body);
    folder
}

fn check(folder: &TempDir, options: &[&str]) -> Assert {
    let mut harness = Command::new(folder.path().join("bin/numsg-harness"));
    harness.env("PATH", folder.path().join("bin"));
    harness.env("XDG_CACHE_HOME", folder.path());
    harness.args(CHECK).args(options).assert()
}

#[test]
fn a_prover_that_cannot_build_the_proofs_fails_only_a_sample_that_was_asked_for() {
    for (coqc, has_make, cause) in [
        ("exit 1", true, "cannot load its standard library"),
        (": >Key.vo", false, "make is not on PATH"),
        (": >Key.vo", true, "the build failed"),
    ] {
        let folder = installed_with(coqc);
        if has_make {
            script(&folder.path().join("bin/make"), "exit 1");
        }
        let run = check(&folder, &[]).success();
        run.stdout(contains("left out").and(contains(cause)));
        let run = check(&folder, &["--prover-sample", "5"]).code(2);
        run.stderr(contains(cause));
    }
}

#[test]
fn a_prover_that_cannot_load_a_checkouts_proofs_leaves_the_sample_out() {
    let folder = installed_with("echo inconsistent assumptions; exit 1");
    let mut harness = Command::new(program("numsg-harness"));
    harness.env("PATH", folder.path().join("bin")).args(CHECK);
    let run = harness.assert().success();
    run.stdout(contains("cannot load the proofs: inconsistent assumptions"));
}

#[test]
fn the_proofs_are_built_again_when_the_standard_library_changes() {
    // This prover accepts every file, and this shell only makes the build's folder.
    let folder = installed_with(r#"cp "$XDG_CACHE_HOME/library" Key.vo"#);
    let bin = path_with(folder.path().join("bin"), &["mkdir", "make"]);
    fs::remove_file(bin.join("sh")).unwrap();
    script(&bin.join("sh"), r#"for last; do :; done; mkdir "$last""#);
    for (library, builds) in [("old", true), ("old", false), ("new", true)] {
        fs::write(folder.path().join("library"), library).unwrap();
        let run = check(&folder, &[]).success();
        let stderr = String::from_utf8_lossy(&run.get_output().stderr);
        assert_eq!(stderr.contains("building the proofs"), builds, "{library}");
    }
}

/// Versions of Coq, and whether each is too old.
const VERSIONS: [(&str, bool); 6] = [
    ("8.4pl6", true),
    ("8.9.1 (May 2019)", true),
    ("8.15.2", true),
    ("8.16+rc1", false),
    ("8.20.1", false),
    ("9.0.0", false),
];

#[test]
fn the_build_and_the_harness_refuse_the_same_old_provers() {
    for (version, is_too_old) in VERSIONS {
        let folder = installed_with_version(version, "exit 1");
        let tools = ["dirname", "mkdir", "sed", "find", "grep", "sort"];
        let bin = path_with(folder.path().join("bin"), &tools);
        let mut build = Command::new(root().join("extraction/build.sh"));
        build.args(["proofs", "build"]);
        let mut certify = Command::new(bin.join("numsg-harness"));
        certify.args(["certify", "6", "9", "20", "--out", "Nuggets.v"]);
        let number = version.split(' ').next().unwrap();
        let cause = match is_too_old {
            true => format!("bin/coqc is Coq {number}, and the proofs need Coq 8.16 or later"),
            false => "cannot load its standard library".to_owned(),
        };
        for mut command in [build, certify] {
            command.current_dir(&folder).env("PATH", &bin);
            command.env("XDG_CACHE_HOME", folder.path());
            command.assert().failure().stderr(contains(&cause));
        }
    }
}

#[test]
fn an_old_prover_fails_only_a_sample_that_was_asked_for() {
    let folder = installed_with_version("8.15.2", "exit 1");
    let cause = "is Coq 8.15.2, and the proofs need Coq 8.16 or later";
    let run = check(&folder, &[]).success();
    run.stdout(contains("left out").and(contains(cause)));
    let run = check(&folder, &["--prover-sample", "5"]).code(2);
    run.stderr(contains(cause));
}
