//! A refusal names its limit and comes before any output. Where the case itself does not show the
//! excess, it costs no more than an answer about that semigroup does.

use std::io::BufRead;

use serde_json::json;

use crate::{Port, TABLE, assert_error};

const GIBIBYTES_2: u64 = 2048;

#[test]
fn a_long_list_is_refused_at_the_cost_of_the_table() {
    let five: Vec<u64> = (0..5).map(|i| 5_000_011 + i * i * 7_654_321).collect();
    for generators in [vec![2, (1 << 62) + 1], vec![5_000_000, 5_000_001], five] {
        let ask = |names: &[&str]| {
            let mut port = Port::start(GIBIBYTES_2, TABLE);
            let answer = port.ask(json!({"generators": generators, "ask": names, "n": 1001}));
            let peak = port.peak();
            port.finish();
            (answer, peak)
        };
        let (answer, peak_of_answer) = ask(&["genus"]);
        assert!(answer["genus"].is_u64(), "{answer}");
        for name in ["gaps", "small_elements", "apery"] {
            let (refusal, peak) = ask(&["genus", name]);
            assert_error(&refusal, "too_large", "--max-list");
            assert!(peak < peak_of_answer + 1_000_000, "{name}: {peak} bytes");
        }
    }
}

#[test]
fn an_error_of_the_mathematics_is_not_taken_for_a_huge_list() {
    let mut port = Port::start(GIBIBYTES_2, &[]);
    let answer = port.ask(json!({"generators": [2_000_000, 2_000_002]}));
    assert_error(&answer, "not_coprime", "2");
    let ask = ["gaps", "apery_by_residue"];
    let answer = port.ask(json!({"generators": [1_000_001, 1_000_002], "ask": ask, "n": 5}));
    assert_error(&answer, "n_not_member", "5");
    port.finish();
}

#[test]
fn an_endless_line_is_refused_before_it_ends() {
    let lines = [
        (r#"{"id":""#, "x", 2, "1048576", 20),
        (r#"{"gaps":["#, "7", 1, "limit of 10000", 20),
        (r#"{"gaps":["#, "7,", 61, "60000000", 500),
    ];
    for (opening, piece, millions, limit, megabytes) in lines {
        let mut port = Port::start(GIBIBYTES_2, &[]);
        port.send(opening);
        let million = piece.repeat(1_000_000);
        (0..millions).for_each(|_| port.send(&million));
        assert_error(&port.receive(), "too_large", limit);
        assert!(port.peak() < megabytes * 1_000_000, "{} bytes", port.peak());
        port.send(&million);
        port.send("\n");
        port.finish();
    }
}

#[test]
fn a_list_may_have_exactly_as_many_entries_as_the_limit() {
    let mut port = Port::start(GIBIBYTES_2, &[]);
    let case = |entries: usize| {
        let list = "2,".repeat(entries - 1);
        format!(r#"{{"ask":["genus"],"generators":[{list}7]}}"#)
    };
    assert_eq!(port.ask(case(60_000_000)), json!({"genus": 3}));
    assert_error(&port.ask(case(60_000_001)), "too_large", "60000000");
    port.finish();
}

#[test]
fn a_table_that_does_not_fit_in_memory() {
    let mut port = Port::start(256, TABLE);
    let answer = port.ask(json!({"generators": [100_000_000, 100_000_001], "ask": ["genus"]}));
    assert_error(&answer, "too_large", "memory");
    port.finish();
}

#[test]
fn a_sorted_list_that_does_not_fit_in_memory() {
    let mut port = Port::start(256, &["--threads", "1"]);
    let case = |name| json!({"generators": [25_000_000, 25_000_001], "ask": [name]});
    assert!(port.ask(case("genus"))["genus"].is_u64());
    assert_error(&port.ask(case("apery")), "too_large", "memory");
    port.finish();
}

/// They sort two lists, where the Apéry set sorts one. Only the first bytes of an answer are read.
#[test]
fn fundamental_gaps_start_only_if_their_lists_fit_in_memory() {
    let case = json!({"generators": [5_000_000, 5_000_001], "ask": ["fundamental_gaps"]});
    let start = |megabytes| {
        let mut port = Port::start(
            megabytes,
            &["--threads", "1", "--max-list", "100000000000000"],
        );
        port.send(&format!("{case}\n"));
        let start = String::from_utf8_lossy(port.output.fill_buf().unwrap()).into_owned();
        port.child.kill().unwrap();
        port.child.wait().unwrap();
        start
    };
    assert!(start(100).contains("memory"));
    assert!(start(200).starts_with("{\"fundamental_gaps\":["));
}
