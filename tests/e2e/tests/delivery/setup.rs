//! `make setup`, on a PATH that has no prover and a pretended apt.

use std::fs;
use std::process::Command;

use assert_cmd::prelude::*;
use predicates::str::contains;
use tempfile::TempDir;

use crate::{make, path_with, script};

const TOOLS: &[&str] = &[
    "bash", "sh", "env", "dirname", "make", "sed", "uname", "tr", "cargo", "cc",
];

fn without_prover(target: &str, folder: &TempDir) -> Command {
    let mut make = make(target);
    make.env("PATH", path_with(folder.path().join("bin"), TOOLS));
    make.env_remove("AUTO_SETUP");
    make
}

/// An apt-get that only writes down its arguments, and a sudo that only runs them.
fn pretend_apt(folder: &TempDir) {
    let log = folder.path().join("apt.log");
    let record = format!("echo \"$@\" >>'{}'", log.display());
    script(&folder.path().join("bin/apt-get"), &record);
    script(&folder.path().join("bin/sudo"), "exec \"$@\"");
}

#[test]
fn says_what_is_missing_and_installs_just_that() {
    let folder = TempDir::new().unwrap();
    let mut setup = without_prover("setup", &folder);
    pretend_apt(&folder);
    let packages = "coq ocaml ocaml-dune ocaml-findlib libzarith-ocaml-dev\n";
    let run = setup.arg("TOOLS=build").assert().success();
    run.stdout(contains(format!("installing with apt: {packages}")));
    let log = fs::read_to_string(folder.path().join("apt.log")).unwrap();
    assert!(log.ends_with(&format!("recommends {packages}")), "{log}");
}

#[test]
fn a_variable_turns_installing_off() {
    let folder = TempDir::new().unwrap();
    let mut check = without_prover("check", &folder);
    pretend_apt(&folder);
    let run = check.arg("AUTO_SETUP=0").assert().failure();
    run.stderr(contains("missing: coq"));
    assert!(!folder.path().join("apt.log").exists());
}

#[test]
fn without_apt_it_prints_the_opam_commands() {
    let folder = TempDir::new().unwrap();
    let mut setup = without_prover("setup", &folder);
    path_with(folder.path().join("bin"), &["cat"]);
    let run = setup.arg("TOOLS=build").assert().failure();
    run.stderr(contains("opam install coq"));
}

#[test]
fn help_lists_the_targets() {
    let mut run = make("help").assert().success();
    for target in "setup build proofs check test lint audit bench compare mutants sweep check-gap \
                   check-frobby check-rocq9 dist install"
        .split_whitespace()
    {
        run = run.stdout(contains(format!("make {target} ")));
    }
}
