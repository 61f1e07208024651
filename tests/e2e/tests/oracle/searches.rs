//! The searches at sizes that only their quicker methods reach.

use serde_json::{Value, json};

use crate::{capped, json};

fn answer(flags: &[&str], case: &Value) -> Value {
    json(&capped(flags, case.to_string())[0])
}

#[test]
fn the_denumerant_is_found_at_the_largest_n() {
    // 2^64 - 1 is odd, so the count of 3 is any odd number up to a third of it.
    let case = json!({"generators": [2, 3], "n": u64::MAX, "ask": ["denumerant"]});
    assert_eq!(answer(&[], &case)["denumerant"], (u64::MAX / 3).div_ceil(2));
}

#[test]
fn few_factorizations_are_found_whatever_their_size() {
    // With two generators, the one relation is b copies of a against a copies of b.
    let b = 10_u64.pow(17) + 1;
    let expected = json!({
        "factorizations": [[0, 7], [b, 0]],
        "minimal_presentation": [[[0, 7], [b, 0]]],
        "catenary_degree": b,
        "tame_degree": b,
        "omega_primality": b,
    });
    let ask: Vec<_> = expected.as_object().unwrap().keys().collect();
    let case = json!({"generators": [7, b], "n": 7 * b, "ask": ask});
    assert_eq!(answer(&[], &case), expected);
}

#[test]
fn a_search_that_runs_out_of_steps_is_refused() {
    let odd = 10_u64.pow(17) + 1;
    for name in ["minimal_presentation", "catenary_degree", "tame_degree"] {
        let case = json!({"generators": [6, 10, odd], "ask": [name]});
        let refusal = answer(&["--max-work", "10000000"], &case);
        assert_eq!(refusal["error"], "too_large", "{name}");
    }
}
