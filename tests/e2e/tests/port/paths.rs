//! A forced path is taken, and `check` fails where one is not.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use assert_cmd::assert::Assert;
use numsg_e2e::{command, program};
use predicates::prelude::*;
use predicates::str::contains;

/// `check` on the port behind a script that begins with these lines.
fn check_behind(script: &str) -> Assert {
    let folder = tempfile::tempdir().unwrap();
    let (port, numsg) = (folder.path().join("numsg"), program("numsg"));
    let numsg = shell_words::quote(numsg.to_str().unwrap());
    let script = format!("#!/bin/sh\nnumsg={numsg}\n{script}\nexec \"$numsg\" \"$@\"\n");
    fs::write(&port, script).unwrap();
    fs::set_permissions(&port, fs::Permissions::from_mode(0o755)).unwrap();
    let options = "check --only exhaustive --genus 3 --prover-sample 0 --port".split(' ');
    command("numsg-harness").args(options).arg(port).assert()
}

#[test]
fn check_confirms_the_paths_of_the_port() {
    check_behind("")
        .success()
        .stdout(contains("forced path").not());
}

#[test]
fn check_fails_on_a_port_that_ignores_a_flag() {
    for flag in ["--threads", "--entry-bits", "--instruction-set", "--method"] {
        let dropped = format!("set -- $(echo \"$*\" | sed 's/{flag} [^ ]*//')");
        let run = check_behind(&dropped).code(2);
        run.stderr(contains("does not take a forced path").and(contains(flag)));
    }
}

#[test]
fn check_fails_on_a_port_that_does_not_list_a_flag() {
    for flag in ["--threads", "--instruction-set", "table", "lattice"] {
        let unlisted =
            format!("[ \"$1\" = paths ] && {{ \"$numsg\" paths | grep -ve {flag}; exit; }}");
        check_behind(&unlisted)
            .code(2)
            .stderr(contains("does not try"));
    }
}

#[test]
fn check_passes_a_port_that_cannot_show_its_path_and_says_so() {
    let run = check_behind("case $* in *--show-path*) exit 2;; esac");
    run.success().stdout(contains("each forced path is taken"));
}
