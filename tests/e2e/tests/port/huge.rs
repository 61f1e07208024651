//! Huge generators through the port's commands, and its witnesses through the oracle.

use std::fs;

use numsg_e2e::{command, root};
use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;

use crate::{Port, assert_error};

const TWELVE: &str = "frobenius,conductor,genus,multiplicity,contains,minimal_generators,\
    embedding_dimension,pseudo_frobenius,type,is_symmetric,is_pseudo_symmetric,wilf_number";

fn output(program: &str, arguments: &str, input: &str) -> String {
    let mut run = command(program);
    let run = run.args(arguments.split(' ')).write_stdin(input).assert();
    String::from_utf8(run.success().get_output().stdout.clone()).unwrap()
}

#[test]
fn the_oracle_confirms_all_twelve_invariants_of_the_stored_cases() {
    let cases = fs::read_to_string(root().join("tests/corpus/huge.jsonl")).unwrap();
    let members = format!("0,15111053020091472900,{}", "7".repeat(134));
    let witnessed = output(
        "numsg",
        &format!("witness --ask {TWELVE} --members {members}"),
        &cases,
    );
    let answers = output("numsg", "serve", &witnessed);
    assert_eq!(
        answers.matches("wilf_number").count(),
        cases.lines().count()
    );
    assert_eq!(answers, output("numsg-oracle", "serve", &witnessed));
}

#[test]
fn three_generators_of_the_most_digits() {
    let digits =
        |base: u64| (1..10_000).map(move |i| (base.wrapping_pow(i) % 1009 % 10).to_string());
    let generator =
        |first: &str, base| digits(base).fold(first.to_owned(), |all, digit| all + &digit);
    let [a, b, c] = [generator("2", 3), generator("5", 7), generator("9", 11)];
    let case = format!(r#"{{"generators":[{a},{b},{c}],"ask":["frobenius","genus","type"]}}"#);
    let answer = output("numsg", "serve --max-work 0", &case);
    assert!(answer.ends_with("\"type\":2}\n"), "{answer:.200}");
    assert_eq!(
        answer,
        output("numsg-oracle", "serve", &output("numsg", "witness", &case))
    );
}

#[test]
fn few_generators_need_no_memory_for_a_table() {
    let mut port = Port::start(24, &[]);
    let generators = [100_000_007, 130_000_021, 170_000_033, 210_000_047];
    let answer = port.ask(json!({"generators": generators, "ask": ["embedding_dimension"]}));
    assert_eq!(answer, json!({"embedding_dimension": 4}));
    port.finish();
}

/// The basis of Bresinsky's semigroup has about 2q vectors.
#[test]
fn a_search_past_its_limit_is_refused_in_little_memory() {
    let q = 1_u64 << 30;
    let generators = [q * (q - 1), q * q - 1, q * (q + 1), q * (q + 2) - 1];
    let mut port = Port::start(24, &["--max-work", "50000000"]);
    let answer = port.ask(json!({"generators": generators, "ask": ["frobenius"]}));
    assert_error(&answer, "too_large", "50000000 steps; --max-work");
    port.finish();
}

#[test]
fn the_summary_leaves_out_what_cannot_be_listed() {
    let summary = |generators: &str| {
        command("numsg")
            .args(generators.split(' '))
            .assert()
            .success()
    };
    let frobenius = contains("Frobenius number     999999864000004607\n");
    summary("999999937 999999929").stdout(frobenius.and(contains("gaps").not()));
    summary("3 9223372036854775807").stdout(contains("genus                9223372036854775806\n"));
    summary("3 5 100000000000000000000").stdout(contains("gaps                 1, 2, 4, 7\n"));
}

#[test]
fn a_file_may_hold_huge_generators() {
    let answers = output(
        "numsg",
        "batch - --ask frobenius,contains --members 7,100000000000000000001",
        "<3, 5>\n<2, 100000000000000000003>\n",
    );
    let expected = "{\"frobenius\":7,\"contains\":[false,true]}\n\
        {\"frobenius\":100000000000000000001,\"contains\":[false,false]}\n";
    assert_eq!(answers, expected);
}
