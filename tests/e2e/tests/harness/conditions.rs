//! `check` on families with conditions, the ladders for counting, and uniform draws.

use numsg_e2e::program;
use serde_json::json;

use crate::families::{FAMILIES, sent};
use crate::port_commands::Wrapper;
use crate::{Corpus, check, planted, port, text};

const HAS_CONDITIONS: &str = "isinstance(case.get('family'), dict) and len(case['family']) > 1";
const MALFORMED: &str = "answer = {'error': 'malformed', 'message': 'one key'}";

#[test]
fn a_fault_in_one_condition_is_shrunk_to_that_condition() {
    let faulty = planted(
        "answer.get('count', 0) > 5 and 'genus' in case['family'] and 7 in case['family'].get('avoiding', [])",
        "answer['count'] -= 1",
    );
    let run = check(&[FAMILIES, &["--candidate", &faulty]]);
    let minimal = json!({"family": {"genus": 6, "avoiding": [7]}, "ask": ["count"]});
    assert_eq!(run.finding()["minimal"], minimal);
}

#[test]
fn an_engine_of_an_earlier_release_passes_and_the_run_says_what_it_left_out() {
    let earlier = planted(HAS_CONDITIONS, MALFORMED);
    // One that takes valid input only may never have looked for further keys.
    let careless = planted(HAS_CONDITIONS, "answer['count'] = 0");
    for options in [
        &["--candidate", &earlier][..],
        &["--candidate", &port(), "--oracle", &earlier],
        &["--candidate", &careless, "--valid-only"],
    ] {
        let run = check(&[FAMILIES, options]).exits(0);
        assert!(run.report["compared"].as_u64().unwrap() > 80);
        assert!(run.stdout.contains("families with the key multiplicity"));
    }
    check(&[FAMILIES, &["--candidate", &careless]]).exits(1);
    let corpus = Corpus::new(r#"{"family":{"genus":3,"avoiding":[2]}}"#);
    check(&[
        &corpus.options(),
        &["--ask", "count", "--candidate", &earlier],
    ])
    .exits(2);
}

#[test]
fn only_what_an_engine_does_not_know_at_all_is_left_out() {
    let lacks_arf = planted("'is_arf' in str(case)", MALFORMED);
    let run = check(&[FAMILIES, &["--candidate", &lacks_arf]]).exits(0);
    let left_out = ["families with is_arf in where, since the candidate answers malformed"];
    assert_eq!(run.report["left_out"], json!(left_out));

    let fails_at_zero = planted("\"'multiplicity': 0\" in str(case)", MALFORMED);
    let run = check(&[FAMILIES, &["--candidate", &fails_at_zero]]);
    assert_eq!(run.finding()["name"], "error");
}

#[test]
fn an_earlier_port_is_excused_the_new_options_and_this_one_nothing() {
    let earlier = planted(HAS_CONDITIONS, MALFORMED);
    let line = format!(r#"[ "$1" = serve ] && exec {earlier}; exit 2"#);
    let wrapper = Wrapper::new("serve|*--multiplicity*|*--by*|*--avoiding*|*..*", &line);
    let run = wrapper.check("count", &[]).exits(0);
    assert!(run.report["skipped"].as_u64().unwrap() > 20);
    wrapper
        .check("count", &["--same-release", "--fail-fast"])
        .exits(1);
}

#[test]
fn the_low_rungs_cross_each_width_of_a_count() {
    let options = [
        "--only", "ladders", "--ask", "count", "--quick", "--seed", "1",
    ];
    let run = check(&[&options, &["--prover-sample", "0"]]).exits(0);
    let largest = &run.report["largest"]["families_with_conditions"];
    assert_eq!(largest["count_bits"], 128);
    for (fault, kind) in [
        ("answer['count'] %= 2**64", "mismatch"),
        ("answer = {'error': 'too_large'}", "refused"),
    ] {
        let faulty = planted("answer.get('count', 0) >= 2**64", fault);
        let run = check(&[&options, &["--candidate", &faulty, "--fail-fast"]]);
        assert_eq!(run.finding()["kind"], kind);
    }
}

#[test]
fn draws_follow_the_seed_and_have_many_generators() {
    let drawn = |seed| {
        let options = [
            "--only",
            "draws",
            "--cases",
            "800",
            "--ask",
            "minimal_generators",
        ];
        sent(&[&options[..], &["--seed", seed]].concat())
    };
    let cases = drawn("1");
    assert_eq!(cases.len(), 48);
    assert!(cases == drawn("1") && cases != drawn("2"));
    let faulty = planted(
        "len(answer['minimal_generators']) > 15",
        "answer['minimal_generators'].pop()",
    );
    let options = [
        "--only",
        "draws",
        "--ask",
        "minimal_generators",
        "--fail-fast",
        "--seed",
        "1",
    ];
    let run = check(&[&options, &["--candidate", &faulty]]);
    assert_eq!(run.finding()["source"], "uniform draws");
}

#[test]
fn draws_without_a_port_give_no_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let harness = folder.path().join("numsg-harness");
    std::fs::copy(program("numsg-harness"), &harness).unwrap();
    let oracle = shell_words::join([text(&program("numsg-oracle")), "serve"]);
    let mut command = assert_cmd::Command::new(harness);
    command
        .env("PATH", folder.path())
        .args(["check", "--only", "draws"]);
    command.args(["--oracle", &oracle, "--candidate", &port()]);
    let cause = predicates::str::contains("cannot draw semigroups");
    command.assert().code(2).stderr(cause);
}
