//! Large cases with known answers, at the corners of the guaranteed range and within the memory
//! that is promised.

use std::io::BufRead;

use serde_json::json;

use crate::{Port, TABLE};

#[track_caller]
fn finish_within_memory(port: Port, multiplicity: u64) {
    let (peak, allowed) = (port.peak(), 16 * multiplicity + 20_000_000);
    assert!(peak <= allowed, "{peak} bytes, where {allowed} are allowed");
    port.finish();
}

/// The entries in an answer of one list, counted without keeping it.
fn length_of_list(port: &mut Port) -> usize {
    let mut separators = 0;
    loop {
        let bytes = port.output.fill_buf().unwrap();
        let (length, last) = (bytes.len(), *bytes.last().unwrap());
        separators += bytes.iter().filter(|&&byte| byte == b',').count();
        port.output.consume(length);
        if last == b'\n' {
            return separators + 1;
        }
    }
}

#[test]
fn the_frobenius_number_at_a_multiplicity_of_a_hundred_million() {
    let m = 100_000_000_u64;
    let mut port = Port::start(2048, TABLE);
    let answer = port.ask(json!({"generators": [m, m + 1], "ask": ["frobenius", "genus"]}));
    assert_eq!(
        answer,
        json!({"frobenius": m * m - m - 1, "genus": m * (m - 1) / 2})
    );
    finish_within_memory(port, m);
}

#[test]
fn memory_does_not_grow_with_the_length_of_a_list() {
    let mut port = Port::start(2048, &[]);
    for (name, length) in [
        ("gaps", 4_501_500),
        ("small_elements", 4_501_501),
        ("apery", 3_002_000),
        ("apery_by_residue", 3_002_000),
    ] {
        port.send(&format!(
            "{}\n",
            json!({"generators": [3001, 3002], "ask": [name], "n": 3_002_000})
        ));
        assert_eq!(length_of_list(&mut port), length, "{name}");
    }
    finish_within_memory(port, 3001);
}

#[test]
fn the_widest_table_and_its_sorted_copy_fit_the_promise() {
    let (m, a) = (3_000_000_u64, (1_u64 << 40) + 1);
    let mut port = Port::start(2048, TABLE);
    let answer = port.ask(json!({"generators": [m, a], "ask": ["pseudo_frobenius"]}));
    assert_eq!(answer, json!({"pseudo_frobenius": [m * a - m - a]}));
    finish_within_memory(port, m);
}

/// The members of an interval's semigroup are the intervals from q m to q (m + 7).
#[test]
fn the_further_invariants_at_a_multiplicity_of_a_million() {
    let (m, rows) = (1_000_003_u64, 142_858_u64);
    let generators = Vec::from_iter(m..m + 8);
    let (conductor, below) = (rows * m, rows + 7 * rows * (rows - 1) / 2);
    let frobenius = conductor - 1;
    let expected = json!({
        "contains": [true, false, true],
        "minimal_generators": generators,
        "embedding_dimension": 8,
        "pseudo_frobenius": [frobenius - 2, frobenius - 1, frobenius],
        "type": 3,
        "special_gaps": [frobenius - 2, frobenius - 1, frobenius],
        "kunz_coordinates": Vec::from_iter((1..m).map(|residue| residue.div_ceil(7))),
        "is_symmetric": false,
        "is_pseudo_symmetric": false,
        "wilf_number": 8 * below - conductor,
    });
    let names = Vec::from_iter(expected.as_object().unwrap().keys());
    let members = [2 * m + 14, frobenius, conductor];
    let mut port = Port::start(2048, &[]);
    let answer = port.ask(json!({"generators": generators, "ask": names, "members": members}));
    for name in names {
        assert!(answer[name] == expected[name], "{name}");
    }
    finish_within_memory(port, m);
}

#[test]
fn the_most_work_that_is_guaranteed() {
    let mut port = Port::start(2048, &[]);
    let answer = port.ask(json!({"small_elements": [0, 100_000], "ask": ["embedding_dimension"]}));
    assert_eq!(answer, json!({"embedding_dimension": 100_000}));
    port.finish();
}
