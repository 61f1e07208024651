//! Large cases and refusals, under the default stack and a cap on memory.

use serde_json::{Value, json};

use crate::{capped, capped_at, json};

fn answer(case: &Value) -> Value {
    json(&capped(&[], case.to_string())[0])
}

/// The numbers of an answer that holds one list, read without building a tree.
fn only_list(line: &str) -> impl Iterator<Item = u64> {
    let (_, list) = line.strip_suffix("]}").unwrap().split_once('[').unwrap();
    list.split(',').map(|number| number.parse().unwrap())
}

/// Each refusal names its limit, and the next case is answered.
fn assert_refused(flags: &[&str], cases: &[(String, &str)]) {
    let next = r#"{"generators":[2,3],"ask":["genus"]}"#;
    let input: Vec<_> = cases.iter().flat_map(|(case, _)| [case, next]).collect();
    let answers = capped(flags, input.join("\n"));
    assert_eq!(answers.len(), input.len());
    for (pair, (case, limit)) in answers.chunks(2).zip(cases) {
        assert_eq!(json(&pair[0])["error"], "too_large", "{case:.80}");
        assert!(pair[0].contains(limit), "{case:.80}: {}", pair[0]);
        assert_eq!(pair[1], r#"{"genus":1}"#);
    }
}

#[test]
fn twelve_million_gaps_are_listed() {
    let answers = capped(&[], r#"{"generators":[5001,5002],"ask":["gaps"]}"#);
    let gaps = (0..5000).flat_map(|row| row * 5002 + 1..(row + 1) * 5001);
    assert_eq!(gaps.clone().count(), 12_502_500);
    assert!(only_list(&answers[0]).eq(gaps));
}

#[test]
fn the_apery_set_at_multiplicity_one_million_is_listed() {
    let answers = capped(&[], r#"{"generators":[1000000,1000001],"ask":["apery"]}"#);
    assert!(only_list(&answers[0]).eq((0..1_000_000).map(|i| i * 1_000_001)));
}

#[test]
fn every_name_is_answered_at_a_large_embedding_dimension() {
    let m = 400_000;
    let ask = [
        "gaps",
        "small_elements",
        "apery",
        "apery_by_residue",
        "contains",
        "minimal_generators",
        "embedding_dimension",
        "pseudo_frobenius",
        "type",
        "special_gaps",
        "kunz_coordinates",
        "is_symmetric",
        "wilf_number",
    ];
    let gaps: Vec<u64> = (1..m).collect();
    let all = answer(&json!({"small_elements": [0, m], "ask": ask, "n": m + 1, "members": gaps}));
    let length = |name: &str| all[name].as_array().unwrap().len() as u64;
    assert_eq!(all["embedding_dimension"], m);
    assert_eq!(all["type"], m - 1);
    assert_eq!(all["wilf_number"], 0);
    assert_eq!(length("apery_by_residue"), m + 1);
    assert_eq!(length("special_gaps"), m / 2);
    assert_eq!(length("contains"), m - 1);
}

#[test]
fn long_lists_are_validated_in_any_order() {
    let lists = answer(&json!({"generators": [901, 1000]}));
    for form in ["gaps", "small_elements"] {
        let mut list = lists[form].as_array().unwrap().clone();
        list.reverse();
        let valid = answer(&json!({form: list, "ask": ["minimal_generators"]}));
        assert_eq!(valid, json!({"minimal_generators": [901, 1000]}));
        list.remove(list.len() / 2);
        assert_eq!(answer(&json!({form: list}))["error"], "not_a_semigroup");
    }
}

#[test]
fn huge_numbers_cost_nothing_where_the_table_is_small() {
    let zeros = "0".repeat(9000);
    let cases = [
        format!(r#"{{"generators":[3,1{zeros}],"ask":["apery"]}}"#),
        format!(r#"{{"gaps":[1,1{zeros}]}}"#),
        format!(r#"{{"small_elements":[0,2,1{zeros}]}}"#),
    ];
    let answers = capped(&[], cases.join("\n"));
    assert_eq!(answers[0], format!(r#"{{"apery":[0,1{zeros},2{zeros}]}}"#));
    assert_eq!(json(&answers[1])["error"], "not_a_semigroup");
    assert_eq!(json(&answers[2])["error"], "not_a_semigroup");
}

#[test]
fn cases_past_the_default_limits_are_refused() {
    let (m, huge) = (10_000_000_u64, 10_u64.pow(18));
    let interval: Vec<_> = (m..m + 5000).collect();
    let evens: Vec<_> = (150_000..=300_000).map(|i| 2 * i).chain([0]).collect();
    let cases = [
        (json!({"small_elements": evens}), "work"),
        (json!({"generators": [huge, huge + 1]}), "multiplicity"),
        (json!({"small_elements": [0, huge]}), "multiplicity"),
        (json!({"generators": [3, huge]}), "list"),
        (json!({"generators": [m, m + 1]}), "list"),
        (
            json!({"generators": [m, m + 1], "ask": ["small_elements"]}),
            "list",
        ),
        (json!({"generators": [2, 3], "n": huge}), "list"),
        (json!({"generators": interval, "ask": ["genus"]}), "work"),
    ];
    let flags = cases.each_ref().map(|(_, limit)| format!("--max-{limit}"));
    let cases = cases.iter().map(|(case, _)| case.to_string());
    let cases: Vec<_> = cases.zip(flags.iter().map(String::as_str)).collect();
    assert_refused(&[], &cases);
}

#[test]
fn a_table_that_no_memory_could_hold_is_refused_when_the_limit_allows_it() {
    let no_limit = "9".repeat(60);
    let flags = ["--max-multiplicity", &no_limit, "--max-work", &no_limit];
    let cases = [1_u128 << 50, 1 << 61, 1 << 80].map(|m| {
        let case = format!(r#"{{"generators":[{m},{}],"ask":["genus"]}}"#, m + 1);
        (case, "memory")
    });
    assert_refused(&flags, &cases);
}

#[test]
fn lines_past_the_reading_limits_are_refused() {
    let digits = format!(r#"{{"gaps":[{}]}}"#, "1".repeat(10_001));
    let text = format!(r#"{{"note":"{}"}}"#, "x".repeat((1 << 20) + 1));
    assert_refused(&[], &[(digits, "10000"), (text, "1048576")]);
}

/// Short steps fit under this cap up to the limit on entries. Long numbers fill it.
#[test]
fn an_endless_list_is_refused_in_little_memory() {
    let long = format!("{},", "1".repeat(60));
    for (entry, count, limit) in [("1,", 60_000_001, "60000000"), (&long, 6_000_000, "memory")] {
        let input = format!(r#"{{"gaps":[{}"#, entry.repeat(count)) + "\n{\"gaps\":[]}";
        let answers = capped_at(150, &[], input);
        assert_eq!(json(&answers[0])["error"], "too_large");
        assert!(answers[0].contains(limit), "{}", answers[0]);
        assert_eq!(json(&answers[1])["small_elements"], json!([0]));
    }
}

/// Below the huge generator, the members are the multiples of 5.
#[test]
fn a_long_list_is_read_in_order_whatever_its_steps() {
    let near = |i: u128| (1 << (i * i % 127)) + i % 3 - 1;
    let members: Vec<u128> = (0..40_000).map(|i| near(i) / (1 + i % 2)).collect();
    for shift in 0..5 {
        let members: Vec<_> = members.iter().map(|x| x + shift).collect();
        let huge = format!("1{}1", "0".repeat(40));
        let case =
            format!(r#"{{"generators":[5,{huge}],"ask":["contains"],"members":{members:?}}}"#);
        let expected: Vec<_> = members.iter().map(|x| x % 5 == 0).collect();
        assert!(json(&capped(&[], case)[0])["contains"] == json!(expected));
    }
}

#[test]
fn each_flag_sets_its_limit_exactly() {
    let case = r#"{"generators":[4,5,6,7],"ask":["gaps"]}"#;
    let limits = [
        ("--max-multiplicity", "3", "4"),
        ("--max-list", "2", "3"),
        ("--max-work", "11", "12"),
    ];
    for (flag, too_low, enough) in limits {
        assert_refused(&[flag, too_low], &[(case.to_owned(), flag)]);
        assert_eq!(capped(&[flag, enough], case), [r#"{"gaps":[1,2,3]}"#]);
    }
}

#[test]
fn a_list_is_answered_at_the_limit_and_refused_one_below() {
    let semigroups = [
        vec![61, 62],
        vec![64, 97, 211],
        vec![1031, 1500, 2047, 9001],
        (1100..1200).collect(),
        (0..40).map(|i| 1031 + (4124 - 7 * i) * i.min(1)).collect(),
        vec![1024, 1500, 2046, 90_001],
    ];
    for generators in semigroups {
        let gap = generators[0] - 1;
        for name in [
            "gaps",
            "small_elements",
            "apery",
            "kunz_coordinates",
            "minimal_generators",
            "pseudo_frobenius",
        ] {
            let case = json!({"generators": generators, "ask": [name], "n": gap});
            let whole = answer(&case);
            let length = whole[name].as_array().unwrap().len();
            let (enough, too_low) = (length.to_string(), (length - 1).to_string());
            let at_the_limit = capped(&["--max-list", &enough], case.to_string());
            assert_eq!(json(&at_the_limit[0]), whole, "{case}");
            assert_refused(
                &["--max-list", &too_low],
                &[(case.to_string(), "--max-list")],
            );
        }
    }
}

/// Under this cap no table of ten million entries can be built.
#[test]
fn an_excess_that_the_case_shows_is_refused_with_no_table() {
    let m = 10_000_019_u64;
    let many: Vec<_> = (0..3000).map(|i| m + i * i).collect();
    for (case, flag) in [
        (
            json!({"generators": [2 * m, 2 * m + 1]}),
            "--max-multiplicity",
        ),
        (json!({"generators": [m, m + 1], "n": 7 * m}), "--max-list"),
        (json!({"generators": many, "ask": ["genus"]}), "--max-work"),
    ] {
        let refusal = capped_at(60, &[], case.to_string()).remove(0);
        assert!(refusal.contains(flag), "{flag}: {refusal:.80}");
    }
}

#[test]
fn no_table_is_built_for_an_answer_that_needs_none() {
    let case = r#"{"generators":[10000019,12345678],"ask":["multiplicity"]}"#;
    assert_eq!(capped_at(60, &[], case), [r#"{"multiplicity":10000019}"#]);
}

#[test]
fn a_long_list_does_not_hide_that_n_is_a_gap() {
    let ask = ["gaps", "apery_by_residue"];
    let case = |n| json!({"generators": [20_011, 20_012], "ask": ask, "n": n});
    assert_eq!(answer(&case(20_013))["error"], "n_not_member");
    assert_eq!(answer(&case(20_012))["error"], "too_large");
}

/// In ⟨m, m + 3, m + 6⟩, k is a length of n if n - km is a multiple of 3 from 0 to 6k.
#[test]
fn lengths_over_close_generators_are_within_the_default_limits() {
    let (m, n) = (1_000_003_u64, 10_u64.pow(14));
    let ask = ["length_set", "delta_set"];
    let case = json!({"generators": [m, m + 3, m + 6], "n": n, "ask": ask});
    let lengths = (n.div_ceil(m + 6)..=n / m).filter(|k| (n - k * m) % 3 == 0);
    let lengths: Vec<_> = lengths.collect();
    let expected = json!({"length_set": lengths, "delta_set": [3]});
    let (enough, too_low) = (lengths.len().to_string(), (lengths.len() - 1).to_string());
    let case = case.to_string();
    let at_the_limit = capped(&["--max-list", &enough], case.as_str());
    assert_eq!(json(&at_the_limit[0]), expected);
    assert_refused(&["--max-list", &too_low], &[(case, "--max-list")]);
}

/// The table leaves its bit planes at a shift of 2^64 times the multiplicity.
#[test]
fn the_table_is_right_where_it_changes_its_form() {
    let m = 101_u128;
    for bits in 55..67 {
        for a in [(m << bits) - 1, (m << bits) + 1] {
            let expected: Vec<_> = (0..m).map(|i| i * a).collect();
            let case = format!(r#"{{"generators":[{m},{a}],"ask":["apery","type"]}}"#);
            let expected = format!(r#"{{"apery":{expected:?},"type":1}}"#).replace(' ', "");
            assert_eq!(capped(&[], case), [expected]);
        }
    }
}
