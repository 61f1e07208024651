//! Cases past the oracle's table, and a port that fails there in each way.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use numsg_e2e::{program, root};
use serde_json::json;

use crate::{Corpus, Run, check, planted, text};

const THREE: &str = r#"{"generators":[1000000007,1300000021,1700000009],"ask":["genus"]}"#;
const FOUR: &str =
    r#"{"generators":[1000000007,1300000021,1700000009,1900000043],"ask":["genus"]}"#;
const NO_SAMPLE: &[&str] = &["--prover-sample", "0"];
const REFUSE: &str = r#"s/.*/{"error":"too_large","message":"no"}/"#;

/// Checks one case on a port whose output, for this subcommand, passes through a `sed` script.
pub fn check_edited(case: &str, subcommand: &str, edit: &str, options: &[&str]) -> Run {
    let corpus = Corpus::new(case);
    let (port, numsg) = (corpus.beside("port"), program("numsg"));
    let (numsg, edit) = (shell_words::quote(text(&numsg)), shell_words::quote(edit));
    let script = format!(
        "#!/bin/sh\n[ \"$*\" = {subcommand} ] || exec {numsg} \"$@\"\n{numsg} \"$@\" | sed -u {edit}\n"
    );
    fs::write(&port, script).unwrap();
    fs::set_permissions(&port, fs::Permissions::from_mode(0o755)).unwrap();
    check(&[
        &corpus.options(),
        &["--port", text(&port)],
        NO_SAMPLE,
        options,
    ])
}

#[test]
fn every_stored_and_random_huge_case_is_compared() {
    let stored = root().join("tests/corpus/huge.jsonl");
    let options = ["--only", "stored,huge", "--cases", "7000", "--seed", "7"];
    let run = check(&[&options, &["--corpus", text(&stored)], NO_SAMPLE]).exits(0);
    let count = fs::read_to_string(stored).unwrap().lines().count();
    assert_eq!(run.report["compared"], 140 + count, "{}", run.stdout);
}

#[test]
fn the_last_large_case_checks_the_ports_table_at_a_hundred_million() {
    let large = ["--only", "large"];
    let none = check(&[&large, &["--max-number", "1"], NO_SAMPLE]).exits(2);
    let last = format!("{0}/{0}", none.report["skipped"]);
    let run = check(&[&large, &["--shard", &last], NO_SAMPLE]).exits(0);
    assert_eq!(run.report["largest"]["multiplicity"], 100_000_000);
    let engines = run.report["engines"].as_array().unwrap();
    let table = engines
        .iter()
        .find(|it| it["name"] == "port --method table");
    assert_eq!(table.unwrap()["answered"], 1);
}

#[test]
fn each_fault_of_the_port_past_the_table_is_a_finding() {
    let drop_a_vector = r#"s/"vectors":\[\[[^]]*\],/"vectors":[/"#;
    for (case, subcommand, edit, kind, message) in [
        (
            FOUR,
            "serve",
            r#"s/"genus":/&1/"#,
            "mismatch",
            "genus differs",
        ),
        (FOUR, "witness", drop_a_vector, "witness", "does not accept"),
        (FOUR, "witness", "s/.*/none/", "witness", "wrote \"none\""),
        (FOUR, "witness", REFUSE, "witness", "gives no witness"),
        (FOUR, "serve", REFUSE, "refused", "where it finds a witness"),
        (THREE, "serve", REFUSE, "refused", "at most three"),
    ] {
        let run = check_edited(case, subcommand, edit, &["--ask", "all", "--no-shrink"]);
        let finding = run.finding();
        assert_eq!(finding["kind"], kind, "{edit}");
        assert!(
            finding["message"].as_str().unwrap().contains(message),
            "{finding}"
        );
    }
}

#[test]
fn a_fault_past_the_table_is_shrunk_to_where_it_begins() {
    let long = |digit: &str| digit.repeat(60);
    let (a, b, c) = (long("12") + "1", long("17") + "3", long("29") + "7");
    let corpus = Corpus::new(format!(
        r#"{{"id":"x","generators":[{c},{a},{b}],"ask":["type","genus","contains"],"members":[{a}]}}"#
    ));
    let m = 1_u64 << 40;
    for (when, generators) in [
        ("True", json!([1])),
        ("min(gens) >= 2**40", json!([m, m + 1])),
        (
            "min(gens) > 2**40 and len(gens) > 2",
            json!([m + 1, m + 2, m + 3]),
        ),
    ] {
        let candidate = planted(
            &format!("'genus' in answer and {when}"),
            "answer['genus'] += 1",
        );
        let run = check(&[&corpus.options(), &["--candidate", &candidate]]);
        let minimal = json!({"generators": generators, "ask": ["genus"]});
        assert_eq!(run.finding()["minimal"], minimal);
    }
}

#[test]
fn a_false_stored_value_is_found_by_way_of_a_witness() {
    let corpus = Corpus::new(FOUR.replace("]}", r#"],"expect":{"genus":5}}"#));
    let run = check(&[&corpus.options(), NO_SAMPLE]).exits(1);
    assert_eq!(run.divergences()[0]["kind"], "expectation");
}

#[test]
fn an_engine_for_the_first_release_meets_no_huge_case_unless_asked() {
    let ends = planted(
        "len(gens) > 1 and min(gens) > 2**29 and 'frobenius' in answer",
        "sys.exit(3)",
    );
    let options = [
        "--candidate",
        &ends,
        "--cases",
        "200",
        "--seed",
        "7",
        "--no-shrink",
    ];
    check(&[&options, &["--only", "stored,random"]]).exits(0);
    let asked = check(&[&options, &["--only", "huge", "--ask", "frobenius"]]).exits(1);
    assert_eq!(asked.divergences()[0]["kind"], "crash");

    let both = format!("{THREE}\n{}", r#"{"generators":[2,3],"ask":["genus"]}"#);
    check_edited(&both, "serve", &format!("1{REFUSE}"), &[]).exits(0);
}
