//! A refusal names its limit and comes before any output. Where the case itself shows the excess,
//! it comes at once and in little memory. Otherwise it costs no more than an answer does.

use serde_json::{Value, json};

use crate::Port;

const GIBIBYTES_2: u64 = 2048;

#[track_caller]
fn assert_error(answer: &Value, code: &str, words: &str) {
    assert_eq!(answer["error"], code, "{answer}");
    assert!(
        answer["message"].as_str().unwrap().contains(words),
        "{answer}"
    );
    assert_eq!(answer.as_object().unwrap().len(), 2, "{answer}");
}

/// The case gets this error within a second of processor time and 20 MB.
#[track_caller]
fn assert_refused(case: impl std::fmt::Display, code: &str, words: &str) {
    let mut port = Port::start(GIBIBYTES_2, 1, &[]);
    assert_error(&port.ask(case), code, words);
    assert!(port.peak() < 20_000_000, "{} bytes", port.peak());
    port.finish();
}

#[test]
fn huge_generators() {
    let frobenius = |generators: &[u64]| json!({"generators": generators, "ask": ["frobenius"]});
    assert_refused(
        frobenius(&[1 << 40, (1 << 40) + 1]),
        "too_large",
        "--max-multiplicity",
    );
    assert_refused(
        frobenius(&[100_000_000, (1 << 62) + 3]),
        "too_large",
        "2^63",
    );
    assert_refused(
        frobenius(&Vec::from_iter(100_000_000..100_001_000)),
        "too_large",
        "--max-work",
    );
    assert_refused(
        frobenius(&[1 << 40, 1 << 41]),
        "not_coprime",
        "1099511627776",
    );
    for (digits, limit) in [(30, "2^64"), (1_000_000, "limit of 10000")] {
        let case = format!(r#"{{"generators":[2,{}]}}"#, "9".repeat(digits));
        assert_refused(case, "too_large", limit);
    }
}

#[test]
fn a_long_list_is_refused_at_the_cost_of_the_table() {
    let five: Vec<u64> = (0..5).map(|i| 5_000_011 + i * i * 7_654_321).collect();
    for generators in [vec![2, (1 << 62) + 1], vec![5_000_000, 5_000_001], five] {
        let ask = |names: &[&str]| {
            let mut port = Port::start(GIBIBYTES_2, 10, &[]);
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
fn a_list_as_long_as_a_huge_multiplicity() {
    for name in ["apery", "apery_by_residue", "kunz_coordinates"] {
        let case = json!({"generators": [100_000_000, 100_000_001], "ask": ["genus", name]});
        assert_refused(case, "too_large", "--max-list");
    }
}

#[test]
fn generators_alone_show_that_a_case_is_past_a_limit() {
    for (case, flag) in numsg_e2e::evidently_too_large() {
        assert_refused(case, "too_large", flag);
    }
}

#[test]
fn an_error_of_the_mathematics_is_not_taken_for_a_huge_list() {
    let mut port = Port::start(GIBIBYTES_2, 10, &[]);
    let answer = port.ask(json!({"generators": [2_000_000, 2_000_002]}));
    assert_error(&answer, "not_coprime", "2");
    let ask = ["gaps", "apery_by_residue"];
    let answer = port.ask(json!({"generators": [1_000_001, 1_000_002], "ask": ask, "n": 5}));
    assert_error(&answer, "n_not_member", "5");
    port.finish();
}

#[test]
fn a_huge_n() {
    for generators in [[3, 5], [100_000_000, 100_000_001]] {
        for name in ["apery", "apery_by_residue"] {
            for n in [1 << 40, u64::MAX] {
                assert_refused(
                    json!({"generators": generators, "ask": ["genus", name], "n": n}),
                    "too_large",
                    "limit",
                );
            }
        }
    }
    let beside_a_huge_generator =
        json!({"generators": [2, (1_u64 << 62) + 1], "ask": ["apery"], "n": 1});
    assert_refused(beside_a_huge_generator, "too_large", "--max-list");
}

#[test]
fn a_huge_lone_gap_or_small_element() {
    for huge in [1 << 40, u64::MAX] {
        assert_refused(json!({"gaps": [huge]}), "not_a_semigroup", "not closed");
        assert_refused(
            json!({"gaps": [1, 2, huge]}),
            "not_a_semigroup",
            "not closed",
        );
        assert_refused(
            json!({"small_elements": [0, 5, huge]}),
            "not_a_semigroup",
            "not closed",
        );
        assert_refused(json!({"small_elements": [0, huge]}), "too_large", "limit");
    }
    assert_refused(
        json!({"small_elements": [0, 100_000_000]}),
        "too_large",
        "--max-work",
    );
}

#[test]
fn deep_nesting() {
    for opening in ["[", r#"{"a":"#] {
        let case = format!(r#"{{"gaps":[],"note":{}"#, opening.repeat(1_000_000));
        assert_refused(case, "malformed", "limit of 64");
    }
}

#[test]
fn an_endless_line_is_refused_before_it_ends() {
    let lines = [
        (r#"{"id":""#, "x", 2, "1048576", 20),
        (r#"{"gaps":["#, "7", 1, "limit of 10000", 20),
        (r#"{"gaps":["#, "7,", 61, "60000000", 500),
    ];
    for (opening, piece, millions, limit, megabytes) in lines {
        let mut port = Port::start(GIBIBYTES_2, 10, &[]);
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
    let mut port = Port::start(GIBIBYTES_2, 20, &[]);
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
    let mut port = Port::start(256, 10, &[]);
    let answer = port.ask(json!({"generators": [100_000_000, 100_000_001], "ask": ["genus"]}));
    assert_error(&answer, "too_large", "memory");
    port.finish();
}

#[test]
fn a_sorted_list_that_does_not_fit_in_memory() {
    let mut port = Port::start(256, 10, &["--threads", "1"]);
    let case = |name| json!({"generators": [25_000_000, 25_000_001], "ask": [name]});
    assert!(port.ask(case("genus"))["genus"].is_u64());
    assert_error(&port.ask(case("apery")), "too_large", "memory");
    port.finish();
}

#[test]
fn each_limit_moves_with_its_flag() {
    let case = json!({"generators": [10, 11], "ask": ["gaps"]});
    for (flag, needed) in [
        ("--max-multiplicity", 10),
        ("--max-work", 20),
        ("--max-list", 45),
    ] {
        let ask = |limit: u64| {
            let mut port = Port::start(GIBIBYTES_2, 1, &[flag, &limit.to_string()]);
            let answer = port.ask(&case);
            port.finish();
            answer
        };
        assert_error(&ask(needed - 1), "too_large", flag);
        assert_eq!(ask(needed)["gaps"].as_array().unwrap().len(), 45);
    }
}
