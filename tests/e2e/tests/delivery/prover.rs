//! An installed harness beside a prover that is broken, or whose standard library changes.

use std::fs;
use std::process::Command;

use assert_cmd::assert::Assert;
use assert_cmd::prelude::*;
use numsg_e2e::program;
use predicates::prelude::*;
use predicates::str::contains;
use tempfile::TempDir;

use crate::{path_with, script};

const CHECK: [&str; 5] = ["check", "--only", "exhaustive", "--genus", "3"];

/// A folder whose `bin` is a whole PATH: the three programs, and this script as `coqc`.
fn installed_with(coqc: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let bin = path_with(folder.path().join("bin"), &["sh", "cp"]);
    let programs = ["numsg", "numsg-oracle", "numsg-harness"].map(program);
    Command::new("cp").args(programs).arg(&bin).unwrap();
    script(&bin.join("coqc"), coqc);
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
