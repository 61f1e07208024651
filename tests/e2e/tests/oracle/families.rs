//! The oracle's families: published counts, conditions, memory, and what passes its default limits.

use serde_json::{Value, json as case};

use crate::{capped, capped_at, json, lines, served};

/// The answer to each case, from one run of the oracle.
fn answers(flags: &[&str], cases: impl IntoIterator<Item = Value>) -> Vec<Value> {
    let input: String = cases.into_iter().map(|case| format!("{case}\n")).collect();
    capped(flags, input).iter().map(|line| json(line)).collect()
}

/// The count of a family, or the code of its error.
fn counted(flags: &[&str], family: &Value) -> Value {
    let answer = answers(flags, [case!({"family": family})]).remove(0);
    answer.get("count").unwrap_or(&answer["error"]).clone()
}

#[test]
fn the_counts_are_the_published_ones_in_little_memory() {
    // OEIS A007323 and A124506.
    let by_genus = [
        1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857, 4806, 8045, 13467,
    ];
    let by_frobenius = [0, 1, 1, 2, 2, 5, 4, 11, 10, 21, 22, 51, 40, 106];
    let by_genus = (0..)
        .zip(by_genus)
        .chain([(26, 770_832), (40, 774_614_284)]);
    let by_frobenius = (0..).zip(by_frobenius).chain([(30, 31_822)]);
    let (families, counts): (Vec<_>, Vec<_>) = (by_genus
        .map(|(g, count)| (case!({"genus": g}), count)))
    .chain(by_frobenius.map(|(f, count)| (case!({"frobenius": f}), count)))
    .chain([(case!({"containing": [6, 9, 20]}), 173)])
    .map(|(family, count)| {
        (
            format!("{}\n", case!({"family": family})),
            case!({"count": count}).to_string(),
        )
    })
    .unzip();
    // The list of genus 26 would take 300 MB.
    assert_eq!(capped_at(128, &[], families.concat()), counts);
}

#[test]
fn the_port_agrees_up_to_its_largest_conductor() {
    let case = case!({"family": {"containing": [2, 1031]}, "ask": ["count", "semigroups"]});
    let longest = case!({"family": {"containing": [2, 2001]}});
    let answers = ["numsg-oracle", "numsg"].map(|engine| {
        let mut engine = numsg_e2e::command(engine);
        lines(
            engine
                .args(["serve", "--max-contained-genus", "1000"])
                .write_stdin(format!("{case}\n{longest}")),
        )
    });
    assert_eq!(answers[0], answers[1]);
    assert_eq!(json(&answers[0][1])["count"], 1001);
}

#[test]
fn a_family_far_past_a_limit_is_refused() {
    for family in [
        r#"{"genus":51}"#,
        r#"{"genus":1000000000000000000000000}"#,
        r#"{"frobenius":101}"#,
        r#"{"containing":[2,403]}"#,
        r#"{"containing":[2,1000000000000000000000001]}"#,
        r#"{"containing":[1000000000000,1000000000001]}"#,
    ] {
        let answer = json(&served("numsg-oracle", format!(r#"{{"family":{family}}}"#))[0]);
        assert_eq!(answer["error"], "too_large", "{family}");
    }
}

#[test]
fn conditions_keep_what_the_invariants_of_each_semigroup_say() {
    let properties = [
        "is_symmetric",
        "is_pseudo_symmetric",
        "is_irreducible",
        "is_almost_symmetric",
        "is_med",
        "is_arf",
        "is_telescopic",
        "is_complete_intersection",
    ];
    let ask = [&properties[..], &["multiplicity", "genus", "gaps"]].concat();
    let wholes = [
        case!({"genus": 0}),
        case!({"genus": 10}),
        case!({"frobenius": 17}),
        case!({"frobenius": 18}),
    ];
    for whole in wholes {
        let listed = answers(&[], [case!({"family": whole, "ask": ["semigroups"]})]);
        let semigroups = listed[0]["semigroups"].as_array().unwrap();
        let described = |generators| case!({"generators": generators, "ask": ask});
        let invariants = answers(&[], semigroups.iter().map(described));
        let (mut cases, mut expected) = (Vec::new(), Vec::new());
        let mut add = |key: &str, value: Value, keep: &dyn Fn(&Value) -> bool| {
            let mut family = whole.clone();
            family[key] = value;
            let kept = semigroups
                .iter()
                .zip(&invariants)
                .filter(|(_, values)| keep(values));
            let kept: Vec<_> = kept.map(|(generators, _)| generators).collect();
            // A count alone is found without visiting the semigroups.
            cases.extend(
                ["count", "semigroups"].map(|name| case!({"family": family, "ask": [name]})),
            );
            expected.extend([case!({"count": kept.len()}), case!({"semigroups": kept})]);
        };
        for (first, second) in properties
            .iter()
            .flat_map(|first| properties.map(|second| (first, second)))
        {
            add("where", case!([first, second]), &|values| {
                values[first] == true && values[second] == true
            });
        }
        for x in 0..22 {
            let is_gap = |values: &Value, x| values["gaps"].as_array().unwrap().contains(&case!(x));
            add("multiplicity", case!(x), &|values| {
                values["multiplicity"] == x
            });
            add("containing", case!([x, 12, x]), &|values| {
                !is_gap(values, x) && !is_gap(values, 12)
            });
            add("avoiding", case!([x, 7]), &|values| {
                is_gap(values, x) && is_gap(values, 7)
            });
            if whole.get("genus").is_none() {
                add("genus", case!(x), &|values| values["genus"] == x);
            }
        }
        assert_eq!(answers(&[], cases), expected, "{whole}");
    }
}

#[test]
fn pruned_searches_give_the_published_counts() {
    for (family, count) in [
        (
            case!({"frobenius": 43, "where": ["is_complete_intersection"]}),
            31,
        ),
        (case!({"frobenius": 57, "where": ["is_telescopic"]}), 20),
        (case!({"genus": 10, "where": ["is_arf"]}), 21),
    ] {
        assert_eq!(counted(&[], &family), count, "{family}");
    }
}

#[test]
fn a_short_search_is_answered_past_the_limits() {
    // The count at multiplicity 4 is the floor of g^2 / 12 + g / 2.
    assert_eq!(
        counted(&[], &case!({"genus": 500, "multiplicity": 4})),
        21_083
    );
    // Of the numbers from 66 to 129, 66 and 99 are members and 97 is a gap. That leaves 98 on its
    // own, and 30 pairs x, x + 33 with three choices each.
    let gaps: Vec<u64> = (1..=65).filter(|&x| x != 33).collect();
    let part = case!({"frobenius": 130, "containing": [33], "avoiding": gaps});
    assert_eq!(counted(&[], &part), 2 * 3_u64.pow(30));
    assert_eq!(counted(&["--max-steps", "100"], &part), "too_large");
    assert_eq!(
        counted(&["--max-steps=100", "--max-frobenius=130"], &part),
        2 * 3_u64.pow(30)
    );
}

#[test]
fn a_long_search_is_refused_past_the_limits() {
    for family in [
        case!({"genus": 500, "multiplicity": 200}),
        case!({"genus": 1_000_000, "multiplicity": 2}),
        case!({"frobenius": u64::MAX, "multiplicity": 4}),
    ] {
        let answer = &answers(&[], [case!({"family": family})])[0];
        assert_eq!(answer["error"], "too_large", "{family}");
        assert!(answer["message"].as_str().unwrap().contains("--max-steps"));
    }
}

#[test]
fn one_key_within_its_limit_is_enough() {
    let far = u64::MAX;
    let many: Vec<u64> = (3..1_000_000).collect();
    for (family, count) in [
        (case!({"genus": 5, "frobenius": far}), 0),
        (case!({"genus": far, "frobenius": 9}), 0),
        (case!({"genus": far, "containing": [3, 5]}), 0),
        (case!({"genus": 2, "multiplicity": far}), 0),
        (case!({"genus": 2, "avoiding": [far]}), 0),
        (case!({"genus": 2, "containing": [far, far - 1]}), 2),
        (
            case!({"genus": 2, "containing": [], "avoiding": [], "where": []}),
            2,
        ),
        (case!({"containing": many, "avoiding": [1]}), 2),
    ] {
        assert_eq!(counted(&["--max-steps", "0"], &family), count);
    }
}

#[test]
fn a_faulty_family_gets_a_message_that_names_the_fault() {
    for (family, code, piece) in [
        ("{}", "malformed", "infinite"),
        (
            r#"{"multiplicity":3,"avoiding":[4]}"#,
            "malformed",
            "infinite",
        ),
        (
            r#"{"genus":3,"genus":3}"#,
            "malformed",
            "genus is given twice",
        ),
        (
            r#"{"genus":3,"type":1}"#,
            "malformed",
            r#"unknown key "type""#,
        ),
        (
            r#"{"genus":3,"multiplicity":[3]}"#,
            "malformed",
            "multiplicity takes natural",
        ),
        (
            r#"{"genus":3,"avoiding":[-1]}"#,
            "malformed",
            "avoiding takes natural",
        ),
        (
            r#"{"genus":3,"where":"is_med"}"#,
            "malformed",
            "where must be a list",
        ),
        (
            r#"{"genus":3,"where":[1]}"#,
            "malformed",
            "names in double quotes",
        ),
        (
            r#"{"genus":3,"where":["type"]}"#,
            "malformed",
            "no yes-or-no invariant",
        ),
        (
            r#"{"containing":[4,6],"multiplicity":3}"#,
            "not_coprime",
            "divisor",
        ),
    ] {
        let answer = json(&served("numsg-oracle", format!(r#"{{"family":{family}}}"#))[0]);
        assert_eq!(answer["error"], code, "{family}");
        assert!(
            answer["message"].as_str().unwrap().contains(piece),
            "{answer}"
        );
    }
}
