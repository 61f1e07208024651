//! The oracle's families: published counts, memory, and conductors past its default limit.

use serde_json::json as case;

use crate::{capped_at, json, lines, served};

#[test]
fn the_counts_are_the_published_ones_in_little_memory() {
    // OEIS A007323 and A124506.
    let by_genus = [
        1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857, 4806, 8045, 13467,
    ];
    let by_frobenius = [0, 1, 1, 2, 2, 5, 4, 11, 10, 21, 22, 51, 40, 106];
    let by_genus = (0..).zip(by_genus).chain([(26, 770_832)]);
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
