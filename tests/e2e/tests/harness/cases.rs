//! Which cases a run has, and when it has no verdict.

use std::fs;

use numsg_e2e::root;
use serde_json::json;

use crate::{Corpus, FEW, check, planted, port, text, with_enough_time};

#[test]
fn the_options_give_the_counts() {
    let corpus = Corpus::of_pairs();
    let path = text(&corpus.path);
    let run = check(&[&[
        "--seed",
        "1",
        "--corpus",
        path,
        "--corpus",
        path,
        "--genus",
        "6",
        "--cases",
        "101",
        "--candidate",
        &port(),
    ]])
    .exits(0);
    let count = |key: &str| run.report[key].as_u64().unwrap();
    assert_eq!(count("compared") + count("skipped"), 24 + 50 + 101);
    assert_eq!(
        [
            &run.report["sources"]["stored"],
            &run.report["sources"]["exhaustive"]
        ],
        [24, 50]
    );
    assert!(run.stdout.contains("exhaustive 50"));
}

#[test]
fn the_seed_is_fresh_and_printed() {
    let seeds = [(); 2].map(|()| {
        let run = check(&[&["--only", "random", "--cases", "3", "--candidate", &port()]]).exits(0);
        assert!(
            run.stdout
                .starts_with(&format!("seed {}\n", run.report["seed"]))
        );
        run.report["seed"].clone()
    });
    assert_ne!(seeds[0], seeds[1]);
}

#[test]
fn a_run_that_compared_nothing_never_passes() {
    let (empty, huge) = (
        Corpus::new("\n"),
        Corpus::new(r#"{"generators":[2,99999999999999999999],"ask":["gaps"]}"#),
    );
    for options in [
        &["--only", "random", "--cases", "0"][..],
        &empty.options(),
        &huge.options(),
    ] {
        let run = check(&[options, &["--prover-sample", "0"]]).exits(2);
        assert!(run.stderr.contains("nothing was compared"));
    }
}

#[test]
fn bad_options_and_missing_programs_are_exit_2() {
    for (options, cause) in [
        (["--candidate", "no-such-engine"], "no-such-engine"),
        (["--candidate", "'open"], "cannot split"),
        (["--oracle", "no-such-oracle"], "no-such-oracle"),
        (["--corpus", "no-such-file"], "no-such-file"),
        (["--ask", "gap"], "unknown name"),
        (["--shard", "3/2"], "from 1 to N"),
        (["--timeout", "0"], "seconds"),
        (["--junit", "/dev/null/report.xml"], "cannot write"),
    ] {
        let run = check(&[&options]).exits(2);
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
}

#[test]
fn a_bad_stored_line_stops_the_run_at_its_place() {
    for line in [
        r#"{"generators":[3,-5]}"#,
        r#"{"generators":[3,5],"expect":{"gap":[]}}"#,
        r#"{"generators":[3,5"#,
    ] {
        let corpus = Corpus::new(format!("{{\"gaps\":[1]}}\n\n{line}\n"));
        let run = check(&[&corpus.options()]).exits(2);
        assert!(run.stderr.contains("cases.jsonl:3"), "{}", run.stderr);
    }
}

#[test]
fn a_false_expectation_is_a_finding_though_the_engines_agree() {
    for (case, name) in [
        (
            json!({"generators": [3, 5], "expect": {"gaps": [1, 2, 4, 8]}}),
            "gaps",
        ),
        (
            json!({"generators": [3, 5], "expect": {"frobenius": 8}}),
            "frobenius",
        ),
        (
            json!({"generators": [3, 5], "expect": {"error": "malformed"}}),
            "error",
        ),
        (
            json!({"generators": [3, 6], "expect": {"genus": 1}}),
            "error",
        ),
    ] {
        let corpus = Corpus::new(case.to_string());
        let run = check(&[&corpus.options(), &["--candidate", &port()]]);
        assert_eq!(
            [&run.finding()["kind"], &run.finding()["name"]],
            ["expectation", name]
        );
        assert!(run.stdout.contains("cases.jsonl:1"));
    }
}

#[test]
fn a_corpus_is_any_file_or_folder_that_people_save() {
    let folder = tempfile::tempdir().unwrap();
    let (inputs, files) = (
        folder.path().to_owned(),
        ["gap.txt", "lists.json", "spreadsheet.csv"],
    );
    for file in files {
        fs::copy(root().join("tests/inputs").join(file), inputs.join(file)).unwrap();
    }
    let run = check(&[&[
        "--only",
        "stored",
        "--corpus",
        text(&inputs),
        "--ask",
        "frobenius",
        "--candidate",
        &port(),
    ]])
    .exits(0);
    assert_eq!(run.report["names"], json!({"frobenius": 3 * files.len()}));
}

#[test]
fn a_limit_of_the_reader_can_be_moved() {
    let corpus = Corpus::new("[10 .. 19]\n");
    let run = check(&[
        &corpus.options(),
        &["--max-entries", "9", "--candidate", &port()],
    ])
    .exits(2);
    assert!(run.stderr.contains("--max-entries"), "{}", run.stderr);
    check(&[
        &corpus.options(),
        &["--max-entries", "10", "--candidate", &port()],
    ])
    .exits(0);
}

#[test]
fn no_case_passes_max_number() {
    let candidate = planted(
        "max(gens + case.get('members', []) + [answer.get('conductor', 0)]) > 5000",
        "sys.exit(9)",
    );
    let run = check(&[FEW, &["--candidate", &candidate]]).exits(0);
    assert!(
        run.report["skipped_because"]["it is past --max-number"]
            .as_u64()
            .unwrap()
            > 0
    );
    assert!(run.stdout.contains("it is past --max-number"));
}

#[test]
fn a_time_budget_ends_a_long_run_with_its_verdict() {
    let long = ["--only", "exhaustive", "--genus", "40", "--jobs", "1"];
    let stalling = planted("count > 5", "time.sleep(600)");
    let engine = ["--candidate", &stalling, "--timeout", "600"];
    let run = with_enough_time(
        |budget| check(&[&long, &engine, &["--time-budget", budget]]),
        |run| run.report["compared"] != 0,
    )
    .exits(0);
    assert_eq!(run.report["complete"], false);
    assert!(run.stdout.contains("time budget"));
}
