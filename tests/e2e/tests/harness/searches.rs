//! The invariants of factorizations and structure: which cases ask for them, which answers those
//! reach, and where a refusal is a finding.

use std::fs;

use serde_json::{Value, json};

use crate::{Corpus, check, planted, port, text};

#[test]
fn the_random_cases_reach_the_rare_answers() {
    let folder = Corpus::new("");
    let log = folder.beside("answers.jsonl");
    let script = format!("{} | tee -a \"$0\"", port());
    let candidate = shell_words::join(["sh", "-c", &script, text(&log)]);
    let options = ["--only", "random", "--ask", "all", "--max-number", "400"];
    check(&[
        &options,
        &["--seed", "1", "--jobs", "1", "--candidate", &candidate],
    ])
    .exits(0);
    let log = fs::read_to_string(log).unwrap();
    let lines = log.lines().filter(|line| line.contains("betti_elements"));
    let answers: Vec<Value> = lines.map(|it| serde_json::from_str(it).unwrap()).collect();

    fn length(list: &Value) -> u64 {
        list.as_array().map_or(0, |list| list.len() as u64)
    }
    fn has_hole(delta: &Value) -> bool {
        let last = delta.as_array().and_then(|list| list.last()?.as_u64());
        last.is_some_and(|last| last > length(delta) * delta[0].as_u64().unwrap())
    }
    type Kind = fn(&Value, u64) -> bool;
    let kinds: [(&str, Kind); 11] = [
        ("telescopic", |it, e| it["is_telescopic"] == true && e > 3),
        ("another gluing", |it, e| {
            it["is_complete_intersection"] == true && it["is_telescopic"] == false && e > 3
        }),
        ("only symmetric", |it, _| {
            it["is_symmetric"] == true && it["is_complete_intersection"] == false
        }),
        ("Arf", |it, e| {
            it["is_arf"] == true && e > 3 && length(&it["multiplicity_sequence"]) > 3
        }),
        ("only MED", |it, _| {
            it["is_med"] == true && it["is_arf"] == false
        }),
        ("almost symmetric", |it, _| {
            it["is_almost_symmetric"] == true
                && it["type"].as_u64() > Some(2)
                && it["is_med"] == false
        }),
        ("one Betti element", |it, e| {
            length(&it["betti_elements"]) == 1 && e > 2
        }),
        ("many relations", |it, e| {
            e == 4 && length(&it["minimal_presentation"]) >= 8
        }),
        ("a delta set with holes", |it, _| has_hole(&it["delta_set"])),
        ("tame above catenary", |it, _| {
            it["tame_degree"].as_u64() > it["catenary_degree"].as_u64()
        }),
        ("many factorizations", |it, _| {
            length(&it["factorizations"]) > 50
        }),
    ];
    for (kind, is_one) in kinds {
        let dimension = |it: &Value| it["embedding_dimension"].as_u64().unwrap_or(0);
        let count = answers
            .iter()
            .filter(|it| is_one(it, dimension(it)))
            .count();
        assert!(count >= 3, "{count} answers are {kind}");
    }
}

#[test]
fn past_genus_12_a_search_is_asked_for_only_by_name() {
    for (ask, searched) in [("all", 1413), ("genus,delta_set", 2414)] {
        let options = ["--only", "exhaustive", "--genus", "13", "--ask", ask];
        let run = check(&[&options, &["--candidate", &port()]]).exits(0);
        let names = &run.report["names"];
        assert_eq!([&names["genus"], &names["delta_set"]], [2414, searched]);
    }
}

#[test]
fn a_refused_search_is_a_finding_just_where_it_is_guaranteed() {
    let refusing = planted("True", r#"text = '{"error":"too_large","message":"no"}\n'"#);
    let ordinary = |m: u64| Vec::from_iter(m..2 * m);
    for (generators, name, n, is_guaranteed) in [
        (vec![96, 97, 98, 99, 100, 192], "denumerant", 500, true),
        (vec![96, 97, 98, 99, 100], "denumerant", 501, false),
        (vec![96, 97, 98, 99, 100], "catenary_degree", 501, true),
        (vec![97, 98, 99, 100, 101], "catenary_degree", 0, false),
        (vec![95, 96, 97, 98, 99, 100], "catenary_degree", 0, false),
        (vec![11, 13, 60], "delta_set", 0, true),
        (vec![9, 11, 61], "delta_set", 0, false),
        (ordinary(13), "delta_set", 0, true),
        (ordinary(14), "delta_set", 0, false),
        (ordinary(14), "is_arf", 501, true),
    ] {
        let case = json!({"generators": generators, "ask": [name], "n": n});
        let corpus = Corpus::new(case.to_string());
        let options = ["--ask", name, "--no-shrink", "--candidate", &refusing];
        let run = check(&[&corpus.options(), &options]);
        let expected = usize::from(is_guaranteed);
        assert_eq!(run.divergences().len(), expected, "{case}");
        assert_eq!(run.report["skipped"], 1 - expected, "{case}");
    }
}
