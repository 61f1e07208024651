//! Each list of invariants that is written by hand is held to the catalogue in `numsg-cases`.

use std::fs;
use std::path::PathBuf;

use numsg_cases::{Name, Shape};
use numsg_e2e::{command, root};
use serde_json::{Value, json};

fn names() -> Vec<&'static str> {
    Name::ALL.iter().map(|name| name.as_str()).collect()
}

fn read(file: impl Into<PathBuf>) -> String {
    fs::read_to_string(root().join(file.into())).unwrap()
}

/// The text of each file in a folder that has this extension.
fn texts(folder: &str, extension: &str) -> Vec<String> {
    let paths = fs::read_dir(root().join(folder)).unwrap();
    let paths = paths.map(|entry| entry.unwrap().path());
    let wanted = |path: &PathBuf| path.extension().is_some_and(|found| found == extension);
    paths.filter(wanted).map(read).collect()
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, rest) = text.split_once(start).expect(start);
    rest.split_once(end).expect(end).0
}

fn answer(engine: &str, case: Value) -> Value {
    let mut engine = command(engine);
    let output = engine.arg("serve").write_stdin(case.to_string()).unwrap();
    serde_json::from_slice(&output.stdout).unwrap()
}

fn has_shape(value: &Value, shape: Shape) -> bool {
    match shape {
        Shape::Natural => value.is_u64(),
        Shape::Integer => value.is_i64(),
        Shape::Boolean => value.is_boolean(),
        Shape::Set(entry) | Shape::Sequence(entry) => {
            (value.as_array()).is_some_and(|list| list.iter().all(|value| has_shape(value, *entry)))
        }
    }
}

#[test]
fn both_engines_answer_each_invariant_in_its_shape() {
    for engine in ["numsg", "numsg-oracle"] {
        for generators in [&[1][..], &[4, 7, 10]] {
            let case = json!({"generators": generators, "ask": names(), "n": 14, "members": [9]});
            let answer = answer(engine, case);
            for name in Name::ALL {
                let value = &answer[name.as_str()];
                assert!(has_shape(value, name.shape()), "{engine}, {name}: {answer}");
            }
        }
    }
}

#[test]
fn the_oracle_knows_no_other_invariant() {
    let answer = answer("numsg-oracle", json!({"gaps": [], "ask": ["?"]}));
    let message = answer["message"].as_str().unwrap();
    let listed = &message[message.find(Name::ALL[0].as_str()).expect(message)..];
    assert_eq!(Vec::from_iter(listed.split(", ")), names());
}

#[test]
fn the_gap_adapter_has_a_call_for_each_invariant() {
    let text = read("adapters/numericalsgps.g");
    let rows = between(&text, "\nNumsgNames := rec(", ";;").lines();
    let listed = rows.filter_map(|row| Some(row.split_once(" := case ->")?.0.trim()));
    assert_eq!(Vec::from_iter(listed), names());
}

#[test]
fn each_invariant_has_a_stored_value() {
    let corpus = texts("tests/corpus", "jsonl").join("\n");
    let cases = corpus.lines().filter(|line| !line.is_empty());
    let cases: Vec<Value> = cases
        .map(|text| serde_json::from_str(text).unwrap())
        .collect();
    for name in names() {
        let is_stored = cases.iter().any(|case| case["expect"].get(name).is_some());
        assert!(
            is_stored,
            "no case in tests/corpus expects a value of {name}"
        );
    }
}

#[test]
fn the_manual_has_a_row_for_each_invariant() {
    let pages = texts("docs", "md").join("\n");
    // The tables of invariants are those with a column for the semigroup of all natural numbers.
    let tables = pages.split("| for ℕ |\n").skip(1);
    let rows = tables.flat_map(|rest| rest.lines().skip(1).take_while(|row| row.starts_with('|')));
    let mut listed: Vec<_> = rows.map(|row| between(row, "`", "`")).collect();
    let mut names = names();
    listed.sort_unstable();
    names.sort_unstable();
    assert_eq!(listed, names);
}
