//! What users stored with release 0.1.0, and what they wrote against it, still works.
//!
//! The files in `tests/released/` are never edited to make a test pass. The release's programs
//! wrote `cases/saved/`, `reports/` (in which their folder was then renamed to `/usr/local/bin`) and
//! `certificates/`. The other cases, `protocol.py` and `example.py` are copies of its files.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use numsg_e2e::{command, read_json, root};
use predicates::str::contains;
use serde_json::Value;
use tempfile::TempDir;

fn released(path: &str) -> PathBuf {
    root().join("tests/released").join(path)
}

/// The JSON report of a run in `tests/released/` that must end with `status`.
#[track_caller]
fn harness(arguments: &str, status: i32) -> Value {
    let folder = TempDir::new().unwrap();
    let [json, junit, html] = ["json", "xml", "html"].map(|name| folder.path().join(name));
    let mut harness = command("numsg-harness");
    harness.current_dir(released(""));
    harness.env("PYTHONDONTWRITEBYTECODE", "1");
    harness.args(shell_words::split(arguments).unwrap());
    harness.arg("--json").arg(&json).arg("--junit").arg(junit);
    harness.arg("--html").arg(html).assert().code(status);
    read_json(&json)
}

/// Asserts that `new` holds all that `old` does. Its objects may have further keys.
fn assert_keeps(old: &Value, new: &Value, place: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, value) in old {
                let place = format!("{place}.{key}");
                let kept = new.get(key).unwrap_or_else(|| panic!("{place} is lost"));
                assert_keeps(value, kept, &place);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                assert_keeps(old, new, &format!("{place}[{index}]"));
            }
        }
        _ => assert_eq!(old, new, "{place}"),
    }
}

/// Compiles a copy of the file against the checkout's proofs, and gives what the prover printed.
fn compile(file: &Path) -> String {
    let folder = TempDir::new().unwrap();
    let name = file.file_name().unwrap();
    fs::copy(file, folder.path().join(name)).unwrap();
    let script = r#"if command -v rocq >/dev/null; then rocq compile "$@"; else coqc "$@"; fi"#;
    let mut prover = Command::new("sh");
    prover.current_dir(&folder).args(["-c", script, "sh", "-Q"]);
    prover.arg(root().join("target/rocq/rocq")).arg("Numsg");
    let run = prover.arg(name).assert().success();
    String::from_utf8_lossy(&run.get_output().stdout).into_owned()
}

#[test]
fn every_stored_case_is_read_and_passes() {
    let report = harness("check --only stored --corpus cases --prover-sample 0", 0);
    assert_eq!([&report["compared"], &report["skipped"]], [77, 0]);
}

#[test]
fn the_values_that_save_wrote_are_still_checked() {
    let saved = fs::read_dir(released("cases/saved")).unwrap();
    let mut verify = command("numsg-harness");
    verify.arg("verify");
    verify.args(saved.map(|entry| entry.unwrap().path()));
    let run = verify.assert().success();
    run.stdout(contains("16 claims checked in 10 rows"));
}

#[test]
fn shard_reports_merge_to_all_that_the_release_made_of_them() {
    for (run, status) in [("passed", 0), ("failed", 1)] {
        let whole = format!("reports/{run}-merged.json");
        let mut old = read_json(&released(&whole));
        old.as_object_mut().unwrap().remove("version");
        for reports in [format!("reports/{run}-2.json reports/{run}-1.json"), whole] {
            let new = harness(&format!("merge {reports}"), status);
            assert_keeps(&old, &new, run);
        }
    }
}

#[test]
fn certificates_compile_with_no_assumption() {
    for name in ["Every.v", "Naturals.v", "Large.v"] {
        let printed = compile(&released("certificates").join(name));
        assert_eq!(printed.trim(), "Closed under the global context", "{name}");
    }
}

#[test]
fn theorems_keep_their_names() {
    assert!(compile(&released("Theorems.v")).contains("engines_agree"));
}

/// Neither run names `--quick`, and the first names no invariant: the release's users could not
/// know of what came later.
#[test]
fn outside_engines_still_pass() {
    for (options, invariants) in [
        ("--candidate 'python3 engine/complete.py'", 18),
        (
            "--candidate 'python3 engine/example.py' --ask gaps,genus,frobenius",
            3,
        ),
    ] {
        let bounds = "--seed 1 --cases 2000 --genus 8 --max-number 100 --timeout 300";
        let report = harness(&format!("check {bounds} {options}"), 0);
        assert_eq!(report["names"].as_object().unwrap().len(), invariants);
        assert!(report["compared"].as_u64().unwrap() > 500);
    }
}
