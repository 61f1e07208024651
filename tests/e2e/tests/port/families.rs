//! What `check` does not compare of families: their limits, and the invariants of what is listed.
//! These tests are quick even with an unoptimised port.

use numsg_cases::Name;
use numsg_e2e::command;
use serde_json::{Value, json};

use crate::{Port, assert_error};

const ENGINES: [&str; 2] = ["numsg", "numsg-oracle"];

fn lines(program: &str, arguments: &[&str], input: String) -> Vec<Value> {
    let output = command(program).args(arguments).write_stdin(input).unwrap();
    let values = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    values.map(Result::unwrap).collect()
}

#[test]
fn each_limit_is_exact_and_names_its_flag_in_both_engines() {
    let both = ["count", "semigroups"];
    let edges = [
        (json!({"genus": 6}), "--max-genus", 6),
        (json!({"frobenius": 9}), "--max-frobenius", 9),
        (json!({"containing": [0, 7, 5, 6]}), "--max-frobenius", 4),
        (
            json!({"containing": [4, 7, 10]}),
            "--max-contained-genus",
            7,
        ),
        (json!({"genus": 2}), "--max-list", 5),
    ];
    for (family, flag, edge) in edges {
        let case = json!({"family": family, "ask": both});
        let answer = |engine, limit: u32| {
            lines(
                engine,
                &["serve", flag, &limit.to_string()],
                case.to_string(),
            )
            .remove(0)
        };
        let expected = answer("numsg-oracle", 1000);
        assert!(expected["count"].is_u64(), "{expected}");
        for engine in ENGINES {
            assert_eq!(answer(engine, edge), expected, "{engine} {case}");
            assert_error(
                &answer(engine, edge - 1),
                "too_large",
                &format!("{flag} raises it"),
            );
        }
    }
}

#[test]
fn a_family_far_past_a_limit_is_refused_at_once() {
    let mut port = Port::start(256, &[]);
    for (family, words) in [
        (
            json!({"genus": 71}),
            "is 71, above the limit of 70; --max-genus",
        ),
        (json!({"genus": u64::MAX}), "--max-genus"),
        (
            json!({"frobenius": 121}),
            "is 121, above the limit of 120; --max-frobenius",
        ),
        (
            json!({"containing": [1_u64 << 40, (1_u64 << 40) + 1]}),
            "--max-frobenius",
        ),
        (
            json!({"containing": [2, 403]}),
            "is 201, above the limit of 200; --max-contained-genus",
        ),
        (
            json!({"containing": [3, 1_u64 << 50]}),
            "--max-contained-genus",
        ),
    ] {
        assert_error(&port.ask(json!({"family": family})), "too_large", words);
    }
    port.finish();

    let mut port = Port::start(256, &["--max-genus", "5000", "--max-list", "1000"]);
    let past = port.ask(json!({"family": {"genus": 1001}}));
    assert_error(&past, "too_large", "fixed limit of 2000");
    let long = port.ask(json!({"family": {"genus": 60}, "ask": ["count", "semigroups"]}));
    assert_error(&long, "too_large", "--max-list");
    assert_eq!(
        port.ask(json!({"family": {"genus": 12}})),
        json!({"count": 592})
    );
    port.finish();
}

#[test]
fn the_limit_on_nesting_counts_from_the_case_inside_a_family_too() {
    for (start, end, outer) in [
        ("\"genus\":", "", 2),
        ("\"x\":", "", 2),
        ("\"containing\":[", "]", 3),
    ] {
        // Reading stops at the limit, so an id after it is not repeated.
        for (depth, id) in [(64, json!("a")), (65, Value::Null)] {
            let (open, close) = ("[".repeat(depth - outer), "]".repeat(depth - outer));
            let case = format!(r#"{{"family":{{{start}{open}0{close}{end}}},"id":"a"}}"#);
            for engine in ENGINES {
                assert_eq!(
                    lines(engine, &["serve"], case.clone())[0]["id"],
                    id,
                    "{engine} {case}"
                );
            }
        }
    }
}

#[test]
fn every_invariant_of_a_listed_semigroup_is_the_oracles() {
    let mut names: Vec<_> = Name::ALL.iter().map(|name| name.as_str()).collect();
    names.retain(|&name| name != "apery_by_residue");
    for family in [
        ["--genus", "0"],
        ["--genus", "6"],
        ["--frobenius", "9"],
        ["--containing", "3,11"],
    ] {
        let options = ["--ask", &names.join(","), "-n", "12", "--members", "4,7"];
        let listed = lines(
            "numsg",
            &[&["list"][..], &family, &options].concat(),
            String::new(),
        );
        let case = |line: &Value| json!({"generators": line["minimal_generators"], "ask": names, "n": 12, "members": [4, 7]});
        let cases = listed
            .iter()
            .map(|line| format!("{}\n", case(line)))
            .collect();
        assert!(!listed.is_empty());
        assert_eq!(listed, lines("numsg-oracle", &["serve"], cases));
    }
}

#[test]
fn one_frobenius_number_is_split_among_all_the_shards() {
    let counts = (1..=4).map(|index| {
        let arguments = [
            "count",
            "--frobenius",
            "30",
            "--shard",
            &format!("{index}/4"),
        ];
        lines("numsg", &arguments, String::new())[0]
            .as_u64()
            .unwrap()
    });
    let counts: Vec<_> = counts.collect();
    assert_eq!(counts.iter().sum::<u64>(), 31_822);
    assert!(!counts.contains(&0), "{counts:?}");
}

#[test]
fn where_keeps_the_semigroups_with_a_property() {
    let list = |options: &[&str]| {
        let arguments = [
            &["list", "--frobenius", "11", "--ask", "is_symmetric,is_med"],
            options,
        ]
        .concat();
        lines("numsg", &arguments, String::new())
    };
    let mut expected = list(&[]);
    expected.retain(|line| line["is_symmetric"] == true);
    assert_eq!(list(&["--where", "is_symmetric"]), expected);
    expected.retain(|line| line["is_med"] == false);
    assert_eq!(
        list(&["--where", "is-symmetric", "--where-not", "is_med"]),
        expected
    );
    assert_eq!(expected.len(), 5);
}
