//! The kernel sample, with a sound oracle and with wrong ones.

use std::process::Output;

use numsg_e2e::{command, program, read_json};
use tempfile::TempDir;

use crate::assert_ends;

const FEW_CASES: [&str; 7] = [
    "check",
    "--seed",
    "1",
    "--only",
    "exhaustive",
    "--genus",
    "3",
];

/// A run in which both sides make the same mistake, so that only the kernel can see it.
fn with_wrong_oracle(edit: &str, sample: &str) -> Output {
    let oracle = program("numsg-oracle");
    let engine = format!(
        r#"sh -c '"$0" serve | sed -u "$1"' '{}' '{edit}'"#,
        oracle.display()
    );
    let options = [
        "--oracle",
        &engine,
        "--candidate",
        &engine,
        "--prover-sample",
        sample,
    ];
    command("numsg-harness")
        .args(FEW_CASES)
        .args(options)
        .output()
        .unwrap()
}

#[test]
fn a_run_has_the_kernel_confirm_at_least_200_answers() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("report.json");
    let options = [
        "check", "--seed", "1", "--genus", "9", "--cases", "0", "--json",
    ];
    assert_ends(
        &command("numsg-harness")
            .args(options)
            .arg(&path)
            .output()
            .unwrap(),
        0,
        &["kernel"],
    );
    let report = read_json(&path);
    assert!(report["prover_sample"].as_u64().unwrap() >= 200);
}

#[test]
fn a_wrong_list_passes_without_the_sample_and_fails_with_it() {
    let edit = r#"s/"gaps":\[1,2,5\]/"gaps":[1,2,6]/"#;
    assert_ends(&with_wrong_oracle(edit, "0"), 0, &[]);
    let both_answers = [
        "kernel does not confirm",
        r#""gaps":[1,2,6]"#,
        "Naturals [1; 2; 5]",
    ];
    assert_ends(&with_wrong_oracle(edit, "20"), 2, &both_answers);
}

#[test]
fn every_sample_catches_a_wrong_error_and_a_wrapped_integer() {
    // The second is what 63-bit integers make of 2^62 + 1.
    for edit in [
        "s/not_coprime/not_a_semigroup/",
        "s/,4611686018427387905/,1/",
    ] {
        assert_ends(
            &with_wrong_oracle(edit, "1"),
            2,
            &["kernel does not confirm"],
        );
    }
}

#[test]
fn with_no_prover_the_sample_is_left_out_unless_it_was_asked_for() {
    let empty = TempDir::new().unwrap();
    let run = |options: &[&str]| {
        command("numsg-harness")
            .env("PATH", empty.path())
            .args(FEW_CASES)
            .args(options)
            .output()
            .unwrap()
    };
    assert_ends(&run(&[]), 0, &["no prover is installed"]);
    assert_ends(
        &run(&["--prover-sample", "10"]),
        2,
        &["neither rocq nor coqc"],
    );
}
