//! The wrong value of a known divergence.

use numsg_e2e::root;

use crate::{Corpus, check, planted, text};

#[test]
fn a_finding_is_known_only_while_its_wrong_value_is_the_same() {
    let corpus = Corpus::new(r#"{"generators":[11,13],"ask":["genus","gaps"]}"#);
    for (fault, other_fault) in [
        ("answer['genus'] = 0", "answer['genus'] = 1"),
        ("answer['genus'] = 'a b'", "answer['genus'] = 'ab'"),
        ("del answer['genus']", "answer['genus'] = None"),
        // The two lists part from the right one alike, and are too long to be saved whole.
        (
            "answer['gaps'][0] = 0",
            "answer['gaps'][0] = answer['gaps'][-1] = 0",
        ),
        (
            "answer = {'error': 'not_coprime'}",
            "answer = {'error': 'not_a_semigroup'}",
        ),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let run = |fault: &str, option| {
            let fault = format!("answer = {{'genus': 0, 'gaps': [0]}} | answer\n{fault}\n{ASKED}");
            let candidate = planted("gens == [11, 13]", &fault);
            check(&[
                &corpus.options(),
                &["--candidate", &candidate, option, text(folder.path())],
            ])
        };
        run(fault, "--save").exits(1);
        run(fault, "--known").exits(0);
        let changed = run(other_fault, "--known").exits(1);
        assert_eq!(changed.report["known"][0]["diverges"], false);
    }
}

/// Keeps just the keys of an answer that its case asks for.
const ASKED: &str = "answer = {k: v for k, v in answer.items() if k in case['ask'] + ['error']}";

#[test]
fn a_released_file_has_no_wrong_value_and_the_summary_says_that_any_passes() {
    let known = root().join("tests/released/cases/saved/mismatch-7a3fee9ce8f13177.jsonl");
    let corpus = Corpus::new(r#"{"generators":[4,9],"ask":["frobenius"]}"#);
    let candidate = planted("True", "answer['frobenius'] = 1000");
    let options = ["--candidate", &candidate, "--known", text(&known)];
    let run = check(&[&corpus.options(), &options]).exits(0);
    assert!(run.stdout.contains("gives no wrong value, so any passes"));
}

#[test]
fn the_file_for_gap_accepts_only_gaps_own_value() {
    let known = root().join("adapters/numericalsgps.known.jsonl");
    let corpus = Corpus::new(r#"{"generators":[1],"ask":["special_gaps"]}"#);
    for (value, status) in [("[-1]", 0), ("[0]", 1)] {
        let candidate = planted("gens == [1]", &format!("answer['special_gaps'] = {value}"));
        let options = ["--candidate", &candidate, "--known", text(&known)];
        check(&[&corpus.options(), &options]).exits(status);
    }
}
