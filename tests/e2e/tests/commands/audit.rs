//! `make audit`, by the subcommand that it runs.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use assert_cmd::Command;
use numsg_e2e::{program, read_json, root};
use serde_json::{Value, json};

use crate::browser::{HOSTILE, visible_text, wrong_candidate};
use crate::{assert_has, run};

/// Runs a small audit that must end with `code`. It leaves a.html in `folder`.
fn audit(harness: &Path, folder: &Path, options: &[&str], code: i32) -> Value {
    let small =
        "audit --seed 7 --only exhaustive --genus 6 --prover-sample 0 --html a.html --json a.json";
    run(Command::new(harness)
        .args(small.split(' '))
        .args(options)
        .current_dir(folder))
    .ended(code);
    read_json(&folder.join("a.json"))
}

#[test]
fn a_passing_audit_holds_the_whole_chain_for_each_invariant() {
    let folder = tempfile::tempdir().unwrap();
    let report = audit(&program("numsg-harness"), folder.path(), &[], 0);
    let (facts, text) = (
        &report["audit"],
        visible_text(&folder.path().join("a.html")),
    );
    assert!(text.starts_with("numsg audit\n\nPassed"), "{text}");
    assert_eq!(facts["passed"], true);
    let names = facts["names"].as_array().unwrap();
    let compared = report["names"].as_object().unwrap().keys();
    let invariants = compared.filter(|name| numsg_cases::FamilyName::parse(name).is_none());
    assert_eq!(names.len(), invariants.count());
    assert!(names.len() >= 18);
    for entry in names {
        let name = entry["name"].as_str().unwrap();
        assert_eq!(entry["compared"], report["names"][name]);
        assert_has(entry["theorem"].as_str().unwrap(), &format!("spec_{name}"));
        for part in ["definition", "rust"] {
            let excerpt = entry[part]["text"].as_str().unwrap();
            let source =
                fs::read_to_string(root().join(entry[part]["file"].as_str().unwrap())).unwrap();
            let line = source
                .lines()
                .nth(entry[part]["line"].as_u64().unwrap() as usize - 1);
            assert_eq!(line.map(str::trim), excerpt.lines().next());
            assert_has(excerpt, name);
            assert_has(&text, excerpt);
        }
    }
    for fact in [
        "make audit SEED=7",
        "fast_answer_correct",
        "Closed under the global context",
        "Axioms: <none>",
        "Extract Inductive N",
        "Extract Inductive bool",
        &format!("{} lines of OCaml", numbered(&facts["driver_lines"])),
    ] {
        assert_has(&text.replace(',', ""), fact);
    }
    assert!(
        facts["tools"]
            .as_array()
            .unwrap()
            .iter()
            .all(|tool| tool["version"].is_string())
    );
}

fn numbered(value: &Value) -> u64 {
    value.as_u64().filter(|&count| count > 0).unwrap()
}

#[test]
fn a_failing_audit_shows_each_divergence_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let candidate = wrong_candidate(folder.path());
    let report = audit(
        &program("numsg-harness"),
        folder.path(),
        &["--candidate", &candidate],
        1,
    );
    assert_eq!(report["audit"]["passed"], false);
    let text = visible_text(&folder.path().join("a.html"));
    assert!(text.starts_with("numsg audit\n\nFailed"), "{text}");
    assert_has(&text, "gaps: the lists first differ at position 1");
    assert_has(&text, "≠");
    assert_has(&text, HOSTILE);
    assert!(!text.contains("pub fn gaps"), "the port was not what ran");
}

/// A committed copy of the checkout, whose build script is stubbed so that `Spec/` can be edited
/// without compiling it again. Gives the commit.
fn copy_checkout(copy: &Path, edit: impl Fn(String) -> String) -> String {
    let script = "mkdir -p rust/numsg tests/corpus target/release
        cp -R \"$0/rocq\" \"$0/extraction\" . && cp -R \"$0/rust/numsg/src\" rust/numsg
        cp \"$0\"/target/release/numsg \"$0\"/target/release/numsg-harness \"$0\"/target/release/numsg-oracle target/release
        echo '#!/bin/sh' >extraction/build.sh && echo /target >.gitignore";
    run(Command::new("sh")
        .args(["-ec", script])
        .arg(root())
        .current_dir(copy))
    .ended(0);
    symlink(root().join("target/rocq"), copy.join("target/rocq")).unwrap();
    for file in fs::read_dir(copy.join("rocq/Spec")).unwrap() {
        let path = file.unwrap().path();
        fs::write(&path, edit(fs::read_to_string(&path).unwrap())).unwrap();
    }
    let script = "git init -q && git add -A
        git -c user.name=test -c user.email=test@invalid -c commit.gpgsign=false commit -qm copy
        git rev-parse HEAD";
    run(Command::new("sh").args(["-ec", script]).current_dir(copy))
        .ended(0)
        .trim()
        .to_owned()
}

#[test]
fn an_invariant_with_no_definition_or_no_comparison_fails_the_audit() {
    let copy = tempfile::tempdir().unwrap();
    copy_checkout(copy.path(), |text| text.replace("spec_genus", "other"));
    let target = copy.path().join("target");
    let report = audit(
        &target.join("release/numsg-harness"),
        &target,
        &["--ask", "gaps,genus"],
        2,
    );
    let objections = &report["audit"]["objections"];
    assert_eq!(objections[0], "there is no definition in Spec/ for genus");
    assert_has(
        objections[1].as_str().unwrap(),
        "no comparison for small_elements, apery,",
    );
    assert_has(
        &fs::read_to_string(target.join("a.html")).unwrap(),
        "<h1>Failed",
    );
}

#[test]
fn the_mutation_figure_is_shown_only_for_its_own_commit() {
    let copy = tempfile::tempdir().unwrap();
    let commit = copy_checkout(copy.path(), |text| text);
    let target = copy.path().join("target");
    fs::create_dir(target.join("mutants")).unwrap();
    for (measured_on, shown) in [
        (&*commit, "321 mutants"),
        ("0123abc", "has not run on this commit"),
    ] {
        let summary = json!({
            "format": 1, "commit": measured_on, "dirty": false,
            "total": 321, "caught": 300, "timeout": 1, "unviable": 15, "excused": 5, "missed": 0,
        });
        fs::write(target.join("mutants/summary.json"), summary.to_string()).unwrap();
        let report = audit(&target.join("release/numsg-harness"), &target, &[], 0);
        assert_eq!(report["audit"]["commit"], commit);
        assert_eq!(
            report["audit"]["mutants"].is_object(),
            measured_on == commit
        );
        assert_has(&fs::read_to_string(target.join("a.html")).unwrap(), shown);
    }
}
