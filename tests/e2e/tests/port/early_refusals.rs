//! Where the case itself shows that it is past a limit, the refusal comes before any table is built.

use serde_json::json;

use crate::{Port, assert_error};

/// The case gets this error in 20 MB, under a cap on memory that leaves no room for its table.
#[track_caller]
fn assert_refused(case: impl std::fmt::Display, code: &str, words: &str) {
    let mut port = Port::start(24, &[]);
    assert_error(&port.ask(case), code, words);
    assert!(port.peak() < 20_000_000, "{} bytes", port.peak());
    port.finish();
}

#[test]
fn huge_generators() {
    let frobenius = |generators: &[u64]| json!({"generators": generators, "ask": ["frobenius"]});
    // The lattice finds the Frobenius number of two generators, but lists need the table.
    let listed = |generators: &[u64]| json!({"generators": generators, "ask": ["special_gaps"]});
    assert_refused(
        listed(&[1 << 40, (1 << 40) + 1]),
        "too_large",
        "--max-multiplicity",
    );
    assert_refused(listed(&[100_000_000, (1 << 62) + 3]), "too_large", "2^63");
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
fn a_list_as_long_as_a_huge_multiplicity() {
    for name in [
        "apery",
        "apery_by_residue",
        "kunz_coordinates",
        "arf_closure",
    ] {
        let case = json!({"generators": [100_000_000, 100_000_001], "ask": ["genus", name]});
        assert_refused(case, "too_large", "--max-list");
    }
}

#[test]
fn too_much_work() {
    const M: u64 = 10_000_020;
    let scattered = (1..=3000).map(|i| 3 * M + 7_u64.wrapping_pow(i * i + 30) % (3 * M));
    let generators: Vec<u64> = scattered.chain([M, 2 * M]).collect();
    let case = json!({"generators": generators, "ask": ["genus"]});
    assert_refused(case, "too_large", "--max-work");
}

#[test]
fn a_huge_n() {
    for generators in [[3, 5], [100_000_000, 100_000_001]] {
        for name in ["apery", "apery_by_residue"] {
            for n in [1 << 40, u64::MAX] {
                assert_refused(
                    json!({"generators": generators, "ask": ["genus", name], "n": n}),
                    "too_large",
                    "--max-list",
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
        assert_refused(
            json!({"small_elements": [0, huge]}),
            "too_large",
            "the limit of 2",
        );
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
