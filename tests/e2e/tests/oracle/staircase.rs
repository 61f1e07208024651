//! The staircase check: against the table, on forged witnesses, and on very long numbers.

use numsg_e2e::command;
use serde_json::{Value, json};

use crate::{capped, json, lines};

const LATTICE: &[&str] = &["--method", "lattice"];
const TABLE: &[&str] = &["--method", "table"];

fn case(generators: &[u64]) -> Value {
    let ask = [
        "multiplicity",
        "conductor",
        "frobenius",
        "genus",
        "contains",
        "minimal_generators",
        "embedding_dimension",
        "pseudo_frobenius",
        "type",
        "is_symmetric",
        "is_pseudo_symmetric",
        "wilf_number",
    ];
    let members: Vec<_> = (0..40).map(|i| i * (i + 3) / 4).collect();
    json!({"generators": generators, "ask": ask, "members": members})
}

fn input(cases: &[Value]) -> String {
    cases.iter().map(|case| format!("{case}\n")).collect()
}

fn answers(flags: &[&str], cases: &[Value]) -> Vec<Value> {
    let lines = capped(flags, input(cases));
    assert_eq!(lines.len(), cases.len());
    lines.iter().map(|line| json(line)).collect()
}

/// The cases with the port's witnesses.
fn witnessed(cases: &[Value]) -> Vec<Value> {
    let lines = lines(command("numsg").arg("witness").write_stdin(input(cases)));
    lines.iter().map(|line| json(line)).collect()
}

/// The lists of `count` ascending numbers up to `most` that are coprime.
fn coprime_lists(count: usize, most: u64) -> Vec<Vec<u64>> {
    let mut lists = vec![Vec::new()];
    for _ in 0..count {
        let longer = |list: &Vec<u64>| {
            let next = list.last().map_or(1, |last| last + 1)..=most;
            next.map(|x| [&list[..], &[x]].concat()).collect::<Vec<_>>()
        };
        lists = lists.iter().flat_map(longer).collect();
    }
    lists.retain(|list| (2..=most).all(|d| list.iter().any(|x| x % d != 0)));
    lists
}

fn assert_methods_agree(cases: &[Value]) {
    let both = answers(LATTICE, cases)
        .into_iter()
        .zip(answers(TABLE, cases));
    for (case, (lattice, table)) in cases.iter().zip(both) {
        assert!(table.get("error").is_none(), "{case}");
        assert_eq!(lattice, table, "{case}");
    }
}

#[test]
fn the_search_finds_the_staircase_of_every_small_triple() {
    let lists = [
        coprime_lists(1, 2),
        coprime_lists(2, 20),
        coprime_lists(3, 32),
    ]
    .concat();
    let cases: Vec<_> = lists.iter().map(|list| case(list)).collect();
    assert_methods_agree(&cases);
}

#[test]
fn the_search_passes_over_redundant_generators() {
    let padded = |it: &Vec<u64>| {
        let (a, b, c) = (it[0] * 6, it[1] * 10, it[2] * 15 + 1);
        case(&[a + b, c, 0, 2 * a, b, a, 3 * b + c, a])
    };
    let mut lists = coprime_lists(3, 14);
    let has_factor =
        |it: &[u64], d| [it[0] * 6, it[1] * 10, it[2] * 15 + 1].map(|x| x % d) == [0; 3];
    lists.retain(|it| !(2..14).any(|d| has_factor(it, d)));
    assert!(lists.len() > 100);
    assert_methods_agree(&lists.iter().map(padded).collect::<Vec<_>>());
}

/// Small generators have many relations between equal weights.
#[test]
fn the_ports_witnesses_give_the_tables_values() {
    let lists = [coprime_lists(4, 16), coprime_lists(6, 13)].concat();
    let shifted = |list: &Vec<u64>| list.iter().map(|x| x + 20).collect::<Vec<_>>();
    let mut more: Vec<_> = lists.iter().step_by(3).map(shifted).collect();
    more.retain(|list| (2..16).all(|d| list.iter().any(|x| x % d != 0)));
    let cases: Vec<_> = lists.iter().chain(&more).map(|list| case(list)).collect();
    assert_methods_agree(&witnessed(&cases));
}

/// Each value with one change: a number moved by 1 or negated, or a list with an entry dropped,
/// doubled, or negated throughout.
fn forgeries(value: &Value) -> Vec<Value> {
    let with = |place: &dyn Fn(&mut Value)| {
        let mut copy = value.clone();
        place(&mut copy);
        copy
    };
    let mut all = Vec::new();
    match value {
        Value::Object(parts) => {
            for (key, part) in parts {
                all.extend((forgeries(part).iter()).map(|new| with(&|it| it[key] = new.clone())));
            }
        }
        Value::Array(entries) => {
            for (i, entry) in entries.iter().enumerate() {
                all.extend((forgeries(entry).iter()).map(|new| with(&|it| it[i] = new.clone())));
                all.push([&entries[..i], &entries[i + 1..]].concat().into());
                all.push([&entries[..=i], &entries[i..]].concat().into());
            }
            let negated: Option<Vec<_>> = entries.iter().map(|x| Some(-x.as_i64()?)).collect();
            all.extend(negated.map(Value::from));
        }
        _ => {
            let x = value.as_i64().unwrap();
            all.extend([x - 1, x + 1, -x].map(Value::from));
        }
    }
    all
}

#[test]
fn no_forged_witness_gives_a_wrong_value() {
    let lists: [&[u64]; 5] = [
        &[6, 9, 20],
        &[7, 8, 9, 10],
        &[12, 18, 20, 27, 30],
        &[31, 37, 43, 59],
        &[10, 11, 13, 14, 17],
    ];
    for honest in witnessed(&lists.map(case)) {
        let truth = answers(TABLE, std::slice::from_ref(&honest)).remove(0);
        let forge = |witness| {
            let mut case = honest.clone();
            case["witness"] = witness;
            case
        };
        let forged: Vec<_> = forgeries(&honest["witness"])
            .into_iter()
            .map(forge)
            .collect();
        let mut refused = 0;
        for (case, answer) in forged.iter().zip(answers(LATTICE, &forged)) {
            if answer["error"] == "too_large" {
                refused += 1;
            } else {
                assert_eq!(answer, truth, "{case}");
            }
        }
        // A change to a spare point, or a doubled vector, does no harm.
        assert!(refused > forged.len() / 4 && refused < forged.len());
        assert!(answers(&[], &forged).iter().all(|answer| *answer == truth));
    }
}

/// Each of these has a staircase of the right volume.
#[test]
fn a_witness_that_is_wrong_in_one_respect_is_refused() {
    let wrong = [
        // The generators have a common divisor.
        (json!([4, 6]), json!([4, 6]), json!([[4]])),
        // It is the witness of a larger semigroup, and of a smaller one.
        (json!([5, 14]), json!([5, 7]), json!([[5]])),
        (json!([5, 7, 9]), json!([5, 7]), json!([[5]])),
        // The modulus is not the multiplicity.
        (json!([5, 7]), json!([7, 5]), json!([[7]])),
        // The vectors are no relations.
        (
            json!([6, 7, 11]),
            json!([6, 7, 11]),
            json!([[2, 0], [0, 3]]),
        ),
        // A relation leads with its lighter side.
        (
            json!([5, 6, 7]),
            json!([5, 6, 7]),
            json!([[5, 0], [0, 5], [1, -3]]),
        ),
        // A tie is broken the wrong way, which would make 8 a minimal generator.
        (
            json!([3, 4, 8]),
            json!([3, 4, 8]),
            json!([[2, -1], [1, 1], [-1, 2]]),
        ),
    ];
    let cases = wrong.map(|(generators, basis, vectors)| {
        let witness = json!({"generators": basis, "vectors": vectors, "points": [[2]]});
        json!({"generators": generators, "ask": ["genus"], "witness": witness})
    });
    let errors: Vec<_> = (answers(LATTICE, &cases)
        .iter()
        .map(|it| it["error"].clone()))
    .collect();
    assert_eq!(errors[0], "not_coprime");
    assert_eq!(errors[1..], ["too_large"; 6]);
}

#[test]
fn a_witness_of_any_form_or_size_is_passed_over() {
    let long: Vec<u64> = (1_000_000..1_300_000).collect();
    let junk = [
        json!(null),
        json!("a"),
        json!([[1]]),
        json!({}),
        json!({"generators": [3, 5], "vectors": [[3.5]]}),
        json!({"generators": [3, 5], "vectors": [3], "note": {}}),
        json!({"generators": [0], "points": [[]]}),
        json!({"generators": long, "vectors": [long], "points": [long]}),
        json!({"generators": [3, 5], "vectors": [long], "points": [long]}),
    ];
    let cases = junk.map(|it| json!({"generators": [3, 5], "ask": ["genus"], "witness": it}));
    assert_eq!(answers(&[], &cases), vec![json!({"genus": 4}); cases.len()]);
    for answer in answers(LATTICE, &cases) {
        let message = answer["message"].as_str().unwrap();
        assert!(message.contains("The witness is passed over"), "{message}");
    }
}

#[test]
fn the_check_stops_at_the_limit_on_work() {
    let cases = witnessed(&[case(&[
        1_000_000_007,
        1_300_000_021,
        1_700_000_009,
        1_900_000_043,
    ])]);
    assert_eq!(answers(&[], &cases)[0]["embedding_dimension"], 4);
    assert_eq!(
        answers(&["--max-work", "5000"], &cases)[0]["error"],
        "too_large"
    );
}

/// For an even m, ⟨m, m + 1, m + 2⟩ has the Frobenius number m²/2 − 1. On ⟨m, m + 1, 2m − 1⟩ a plain
/// continued fraction takes m/3 steps.
#[test]
fn three_generators_of_ten_thousand_digits_are_answered() {
    let (zeros, nines) = ("0".repeat(9998), "9".repeat(9999));
    let cases = [format!("2{zeros}2"), format!("3{nines}")].map(|last| {
        format!(r#"{{"generators":[2{zeros}0,2{zeros}1,{last}],"ask":["frobenius"]}}"#)
    });
    let answers = capped(&[], cases.join("\n"));
    assert_eq!(answers[0], format!(r#"{{"frobenius":1{nines}{nines}}}"#));
    assert!(answers[1].starts_with(r#"{"frobenius":2666"#));
}

#[test]
fn a_given_limit_on_the_multiplicity_yields_only_to_a_witness() {
    let plain = [json!({"generators": [101, 102], "ask": ["genus"]})];
    let limit = ["--max-multiplicity", "100"];
    assert_eq!(answers(&limit, &plain)[0]["error"], "too_large");
    assert_eq!(
        answers(&limit, &witnessed(&plain)),
        [json!({"genus": 5050})]
    );
}
