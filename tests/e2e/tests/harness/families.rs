//! `check` on families, and the harness's own walk against the oracle's list.

use std::fs;

use numsg_e2e::{command, program};
use serde_json::{Value, json};

use crate::{Corpus, check, planted, port, text};

pub const FAMILIES: &[&str] = &["--only", "families", "--ask", "all", "--seed", "7"];

/// The lines that a candidate is sent in a run with these options.
pub fn sent(options: &[&str]) -> Vec<Value> {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let script = r#"tee -a "$0" | "$1" serve"#;
    let candidate = shell_words::join(["sh", "-c", script, text(&log), text(&program("numsg"))]);
    check(&[options, &["--jobs", "1", "--candidate", &candidate]]).exits(0);
    let lines = fs::read_to_string(log).unwrap();
    lines
        .lines()
        .filter_map(|line| serde_json::from_str(line).ok())
        .collect()
}

#[test]
fn the_exhaustive_cases_are_the_oracles_list() {
    let cases = sent(&["--only", "exhaustive", "--genus", "18", "--ask", "genus"]);
    let lists = |value: &Value| serde_json::from_value::<Vec<Vec<u64>>>(value.clone()).unwrap();
    let mut walked = lists(
        &cases
            .iter()
            .map(|case| case["generators"].clone())
            .collect(),
    );
    let input: String = (0..=18)
        .map(|genus| {
            format!(
                "{}\n",
                json!({"family": {"genus": genus}, "ask": ["semigroups"]})
            )
        })
        .collect();
    let output = command("numsg-oracle")
        .arg("serve")
        .write_stdin(input)
        .unwrap();
    let answers = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let mut listed: Vec<_> = answers
        .flat_map(|answer| lists(&answer.unwrap()["semigroups"]))
        .collect();
    walked.sort_unstable();
    listed.sort_unstable();
    assert_eq!(listed.len(), 33_282);
    assert!(walked == listed);
}

#[test]
fn an_outside_engine_is_sent_a_family_only_on_request() {
    let corpus =
        Corpus::new("{\"family\":{\"genus\":3},\"expect\":{\"count\":4}}\n{\"gaps\":[1]}\n");
    let options = [
        "--genus",
        "2",
        "--cases",
        "20",
        "--corpus",
        text(&corpus.path),
    ];
    let kinds = |more: &[&str]| {
        let cases = sent(&[&options, more].concat());
        let has = |key| cases.iter().any(|case| case.get(key).is_some());
        (has("family"), has("gaps"))
    };
    assert_eq!(kinds(&[]), (false, true));
    assert_eq!(kinds(&["--ask", "genus"]), (false, true));
    assert_eq!(kinds(&["--ask", "all"]), (true, true));
    assert_eq!(kinds(&["--ask", "count"]), (true, false));
    assert_eq!(
        kinds(&["--ask", "all", "--forms", "generators"]),
        (false, false)
    );
}

#[test]
fn every_path_of_the_port_answers_families() {
    let run = check(&[&["--only", "families", "--quick", "--prover-sample", "0"]]).exits(0);
    assert_eq!(run.report["skipped"], 0);
    let engines = run.report["engines"].as_array().unwrap();
    // The paper's algorithms and the lattice answer no family.
    let is_other = |command: &str| command.ends_with("paper") || command.ends_with("lattice");
    let fast = engines
        .iter()
        .filter(|it| !is_other(it["command"].as_str().unwrap()));
    let answered: Vec<_> = fast.map(|it| &it["answered"]).collect();
    assert!(
        answered.len() > 5 && answered.iter().all(|&it| *it == run.report["compared"]),
        "{engines:?}"
    );
}

#[test]
fn a_wrong_count_is_shrunk_saved_and_known() {
    let folder = Corpus::new("");
    let saved = folder.beside("saved");
    let faulty = planted(
        "'count' in answer and answer['count'] > 100 and list(case['family']) == ['genus']",
        "answer['count'] += 1",
    );
    let candidate = ["--candidate", &faulty];
    let run = check(&[FAMILIES, &candidate, &["--save", text(&saved)]]);
    let finding = run.finding();
    assert_eq!(
        finding["minimal"],
        json!({"family": {"genus": 9}, "ask": ["count"]})
    );
    assert_eq!(
        (&finding["name"], &finding["count"]),
        (&json!("count"), &json!(4))
    );

    let stored = [
        "--only",
        "stored",
        "--ask",
        "count",
        "--corpus",
        text(&saved),
    ];
    check(&[&stored, &candidate]).exits(1);
    check(&[&stored, &candidate, &["--known", text(&saved)]]).exits(0);
    check(&[&stored, &["--candidate", &port()]]).exits(0);
}

#[test]
fn a_list_out_of_order_and_a_refusal_are_findings() {
    for (fault, kind) in [
        ("answer['semigroups'].reverse()", "mismatch"),
        (
            "answer = {'id': case.get('id'), 'error': 'too_large'} if 'id' in case else {'error': 'too_large'}",
            "refused",
        ),
    ] {
        let faulty = planted(
            "'semigroups' in answer and case['family'] == {'frobenius': 7}",
            fault,
        );
        assert_eq!(
            check(&[FAMILIES, &["--candidate", &faulty]]).finding()["kind"],
            kind
        );
    }
}

#[test]
fn a_stored_family_is_held_to_what_it_expects() {
    let options = ["--ask", "all", "--candidate", &port()];
    let stored = |line: &str| check(&[&Corpus::new(line).options(), &options]);
    stored(r#"{"family":{"genus":2},"expect":{"semigroups":[[2, 5], [3, 4, 5]]}}"#).exits(0);
    let false_claim = stored(r#"{"family":{"genus":2},"expect":{"count":3}}"#);
    assert_eq!(false_claim.finding()["kind"], "expectation");
    // Past the oracle's limit, the candidate alone is held to it.
    let past = stored(r#"{"family":{"genus":51},"expect":{"count":164253200785}}"#);
    assert_eq!(past.finding()["kind"], "mismatch");
    stored(r#"{"family":{"genus":2},"expect":{"genus":2}}"#).exits(2);
}
