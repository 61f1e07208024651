//! A run passes only if it compared what it was asked to, and says how far its verdict goes.

use std::process::Command;

use numsg_cases::Name;
use serde_json::json;

use crate::{Corpus, Run, check, planted, port, text};

const SMALL: &[&str] = &["--only", "exhaustive", "--genus", "3"];
const TRUE: &str = r#"{"generators":[3,5],"expect":{"genus":4}}"#;

fn last_line(run: &Run) -> &str {
    run.stdout.lines().last().unwrap()
}

#[test]
fn an_invariant_that_is_named_and_never_compared_is_no_pass() {
    let lacks_it = planted("'delta_set' in answer", "answer = {'error': 'unsupported'}");
    let corpus = Corpus::new(format!(
        "{}\n{}\n{}",
        json!({"generators": [3, 5], "ask": ["genus"]}),
        json!({"generators": [3, 5], "ask": ["delta_set"]}),
        // Agreeing that this is no semigroup compares no delta set.
        json!({"generators": [4, 6], "ask": ["delta_set"]})
    ));
    let engine = ["--allow-refusals", "--candidate", &lacks_it];
    for (ask, missed) in [("genus,delta_set", "delta_set"), ("genus,count", "count")] {
        let run = check(&[&corpus.options(), &engine, &["--ask", ask]]).exits(2);
        let said = format!("nothing was compared for --ask {missed};");
        assert!(run.stderr.contains(&said), "{}", run.stderr);
        assert!(!run.stdout.contains("ok:"));
    }
    check(&[&corpus.options(), &engine, &["--ask", "all"]]).exits(0);
}

#[test]
fn a_known_error_in_place_of_a_value_compares_no_invariant() {
    let corpus = Corpus::new(TRUE);
    let candidate = planted("True", "answer = {'error': 'not_coprime'}");
    let options = ["--ask", "genus", "--known", text(&corpus.path)];
    check(&[&corpus.options(), &options, &["--candidate", &candidate]]).exits(2);
}

#[test]
fn a_corpus_of_which_no_case_is_compared_is_no_pass() {
    let (small, engine) = (Corpus::new(TRUE), ["--candidate", &port()]);
    for (content, options) in [
        (TRUE, SMALL),
        ("", &small.options()[..]),
        (
            "101 102",
            &[&small.options()[..], &["--max-number", "50"]].concat(),
        ),
        (
            "4 5 6",
            &[&small.options()[..], &["--max-generators", "2"]].concat(),
        ),
    ] {
        let corpus = Corpus::new(content);
        let run = check(&[options, &engine, &["--corpus", text(&corpus.path)]]).exits(2);
        let said = format!("nothing was compared for --corpus {}", text(&corpus.path));
        assert!(run.stderr.contains(&said), "{}", run.stderr);
    }
}

#[test]
fn the_claims_and_kinds_of_case_that_a_run_leaves_out_are_named() {
    let corpus = Corpus::new("");
    let table = corpus.beside("table.csv");
    std::fs::write(&table, "gens,genus,tame degree,Weight2\n3 5,4,99,1\n").unwrap();
    let options = ["--only", "stored,families", "--corpus", text(&table)];
    let run = check(&[&options, &["--candidate", &port()]]).exits(0);
    for said in ["about tame_degree", "Weight2", "--only families"] {
        assert!(
            run.report["left_out"].to_string().contains(said),
            "{}",
            run.stdout
        );
    }
}

#[test]
fn the_last_line_says_when_not_every_invariant_was_compared() {
    let (engine, all) = (["--candidate", &port()], Name::ALL.len());
    let first = check(&[SMALL, &engine]).exits(0);
    assert!(last_line(&first).ends_with(&format!(" s, on 18 of {all} invariants")));
    let every = check(&[SMALL, &engine, &["--ask", "all"]]).exits(0);
    assert!(last_line(&every).ends_with(" s"), "{}", every.stdout);
    let shard = check(&[SMALL, &engine, &["--shard", "1/2"]]).exits(0);
    assert!(last_line(&shard).ends_with("; shard 1/2"));
}

#[test]
fn a_stored_value_that_both_engines_refuse_fails_our_port_and_is_named_for_another() {
    let refused = r#"{"generators":[2,99999999999999999999],"ask":["gaps"],"expect":{"gaps":[1]}}"#;
    let corpus = Corpus::new(format!("{TRUE}\n{refused}"));
    let ours = check(&[&corpus.options(), &["--prover-sample", "0"]]).exits(2);
    assert!(ours.stderr.contains("cases.jsonl:2: both engines refuse"));

    let other = check(&[&corpus.options(), &["--candidate", &port()]]).exits(0);
    assert!(other.stdout.contains("cases.jsonl:2"));
    assert!(last_line(&other).contains("1 stored case not checked"));
}

#[test]
fn a_stored_value_that_only_the_oracle_refuses_is_held_against_the_candidate() {
    let corpus = Corpus::new(TRUE);
    let oracle = planted("gens == [3, 5]", "answer = {'error': 'too_large'}");
    let options = [
        "--only",
        "stored",
        "--corpus",
        text(&corpus.path),
        "--oracle",
        &oracle,
    ];
    let run = |candidate: &str| check(&[SMALL, &options, &["--candidate", candidate]]);
    assert_eq!(run(&port()).exits(0).report["unchecked"], json!([]));
    run(&planted("gens == [3, 5]", "answer['genus'] = 0")).exits(1);
}

#[test]
fn a_replay_passes_once_its_fault_is_mended() {
    let corpus = Corpus::new("3 5");
    let mended = corpus.beside("mended");
    let when = format!(
        "'delta_set' in answer and not os.path.exists({})",
        json!(mended)
    );
    let candidate = planted(&when, "answer['delta_set'] = [9]");
    let run = check(&[
        &corpus.options(),
        &["--ask", "genus,delta_set", "--candidate", &candidate],
    ]);
    let replay = ["-c", run.finding()["replay"].as_str().unwrap()];
    let status = || {
        Command::new("sh")
            .args(replay)
            .output()
            .unwrap()
            .status
            .code()
    };
    assert_eq!(status(), Some(1));
    std::fs::write(mended, "").unwrap();
    assert_eq!(status(), Some(0));
}
