//! The ladders: the sizes that they reach, and runs in which a top is not compared.

use std::fs;

use numsg_e2e::{program, read_json};
use tempfile::TempDir;

use crate::{Corpus, check, harness, planted, text};

const HIGH: &[&str] = &["--only", "ladders", "--cases", "0", "--prover-sample", "0"];
/// One ladder, whose top has the multiplicity 9 and generators above 300,000.
const WIDE_SPREAD: &[&str] = &["--ask", "omega_primality", "--shard", "3/6"];
const REFUSE: &str = "answer = {'id': case['id'], 'error': 'too_large', 'message': 'no'}";

#[test]
fn the_report_gives_the_sizes_of_each_invariant_and_merge_keeps_them() {
    let folder = TempDir::new().unwrap();
    let [json, html] = ["shard.json", "page.html"].map(|name| folder.path().join(name));
    let run = check(&[HIGH, &["--ask", "factorizations", "--seed", "1"]]).exits(0);
    let sizes = &run.report["sizes"]["factorizations"];
    for (dimension, least) in [
        ("multiplicity", 300_000),
        ("generators", 330),
        ("spread", 100_000),
        ("n", 1 << 40),
        ("length", 100_000),
    ] {
        assert!(sizes[dimension].as_u64().unwrap() >= least, "{sizes}");
    }
    assert!(run.stdout.contains("1.0e15"), "{}", run.stdout);

    fs::write(&json, run.report.to_string()).unwrap();
    let merged = harness("merge", &[&[text(&json), "--html", text(&html)]]).exits(0);
    assert_eq!(merged.report["sizes"], read_json(&json)["sizes"]);
    assert!(fs::read_to_string(html).unwrap().contains("1.0e15"));
}

#[test]
fn a_wrong_value_or_a_refusal_on_a_high_rung_is_a_finding() {
    for (fault, kind) in [
        ("answer['omega_primality'] += 1", "mismatch"),
        (REFUSE, "refused"),
    ] {
        let engine = planted("max(gens) > 50_000", fault);
        let run = check(&[HIGH, WIDE_SPREAD, &["--candidate", &engine, "--fail-fast"]]);
        assert_eq!(run.finding()["kind"], kind);
        assert_eq!(run.finding()["source"], "ladders");
    }
}

#[test]
fn a_top_is_left_uncompared_only_by_an_option() {
    let refusing = planted("max(gens) > 50_000", REFUSE);
    let port = format!("{} serve", shell_words::quote(text(&program("numsg"))));
    let run = check(&[
        HIGH,
        WIDE_SPREAD,
        &["--oracle", &refusing, "--candidate", &port],
    ])
    .exits(2);
    assert!(
        run.stderr.contains("the top of a ladder was not compared"),
        "{}",
        run.stderr
    );

    for options in [
        &["--candidate", &refusing, "--allow-refusals"][..],
        &["--max-number", "1000000"],
    ] {
        let run = check(&[HIGH, WIDE_SPREAD, options]).exits(0);
        assert_ne!(run.report["skipped"], 0);
    }
}

#[test]
fn the_low_rungs_vary_with_the_seed_and_a_quick_run_says_that_it_stops_there() {
    let run = |seed| {
        let options = [
            "--only",
            "ladders",
            "--quick",
            "--ask",
            "denumerant",
            "--seed",
            seed,
        ];
        check(&[&options, &["--prover-sample", "0"]]).exits(0)
    };
    let (first, again, other) = (run("1"), run("1"), run("2"));
    assert_eq!(first.report["sizes"], again.report["sizes"]);
    assert_ne!(first.report["sizes"], other.report["sizes"]);
    assert!(
        first
            .stdout
            .contains("the high rungs of the ladders, since --quick")
    );
}

#[test]
fn the_port_owes_more_searches_than_an_outside_engine() {
    let case = r#"{"generators":[6,9,20],"n":1000000000000,"ask":["denumerant"]}"#;
    let refusal = r#"s/.*/{"error":"too_large","message":"no"}/"#;
    let run = crate::huge::check_edited(case, "serve", refusal, &["--ask", "all"]);
    assert_eq!(run.finding()["kind"], "refused");

    // The oracle answers this, but it is past the work that the port owes.
    let past = r#"{"generators":[6,10,150000001],"ask":["minimal_presentation"]}"#;
    let run = crate::huge::check_edited(past, "serve", refusal, &["--ask", "all"]);
    assert!(run.divergences().is_empty());

    let corpus = Corpus::new(case);
    let outside = planted("True", "answer = {'error': 'too_large', 'message': 'no'}");
    let run = check(&[
        &corpus.options(),
        &["--candidate", &outside, "--ask", "all"],
    ])
    .exits(2);
    assert!(run.divergences().is_empty());
}
