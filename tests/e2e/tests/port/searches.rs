//! The limits on the searches among factorizations. These tests are quick even with an unoptimised
//! port.
//!
//! They hold the least `--max-work` that each search needs. A rise refuses cases that were answered
//! before, and a fall may mean that some work is no longer counted.

use serde_json::json;

use crate::{Port, assert_error};

#[track_caller]
fn assert_needs(name: &str, generators: &[u64], n: u64, need: u64) {
    let [below, at] = [need - 1, need].map(|max| {
        let mut port = Port::start(2048, &["--max-work", &max.to_string()]);
        let answer = port.ask(json!({"generators": generators, "n": n, "ask": [name]}));
        port.finish();
        answer
    });
    assert_error(&below, "too_large", "--max-work raises it");
    assert!(at.get(name).is_some(), "{name}: {at}");
}

#[test]
fn the_work_with_few_generators_and_with_many() {
    for (name, few, many) in [
        ("factorizations", 24_000, 109_440),
        ("denumerant", 12_160, 24_160),
        ("length_set", 7_920, 3_150),
        ("betti_elements", 5_760, 35_920),
        ("minimal_presentation", 38_400, 365_750),
        ("catenary_degree", 26_880, 210_140),
        ("tame_degree", 75_040, 525_160),
        ("omega_primality", 75_040, 525_160),
        ("delta_set", 10_080, 4_590),
        ("hilbert_numerator", 32_640, 902_400),
    ] {
        assert_needs(name, &[17, 22, 30, 50], 150, few);
        assert_needs(name, &Vec::from_iter(20..39), 150, many);
    }
}

/// Of each invariant's two cases, time limits one and memory the other.
#[test]
fn the_work_grows_with_the_words_of_a_number() {
    assert_needs("denumerant", &[6, 9, 20], 10_u64.pow(12), 42_475);
    let one_large = [16, 18, 20, 22, 24, 26, 28, 30, 50_001];
    assert_needs("denumerant", &one_large, 100_002, 16_000_640);
    for (m, need) in [(64, 15_152_640), (140, 107_975_520)] {
        assert_needs("hilbert_numerator", &Vec::from_iter(m..2 * m), 0, need);
    }
}

#[test]
fn the_table_of_lengths_ends_where_n_does() {
    assert_needs("length_set", &[1001, 1003, 1201, 1999], 5000, 79_760);
}

#[test]
fn a_search_that_does_not_fit_in_memory_is_refused() {
    let mut port = Port::start(64, &[]);
    for name in ["denumerant", "factorizations", "tame_degree"] {
        let case = json!({"generators": [2, 20_000_001], "n": 40_000_002, "ask": [name]});
        assert_error(&port.ask(case), "too_large", "free memory");
    }
    port.finish();
}
