//! Whatever is written in a notation or a table, and saved in any way, is read back.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::{digest, rows};

/// What opens a list, parts its numbers and closes it.
const NOTATIONS: &[(&str, &str, &str)] = &[
    ("", " ", ""),
    ("", ", ", ""),
    ("<", ", ", ">"),
    ("S = ⟨", ",\u{a0}", "⟩. # a comment"),
    ("$\\langle ", ", ", " \\rangle$"),
    ("s := NumericalSemigroup( ", ",\n  ", " );;"),
    ("Definition s := [", "; ", "]."),
    ("{\"generators\":[", ",", "]}"),
];

/// Lists whose first numbers cannot be taken for an index.
fn lists() -> impl Strategy<Value = Vec<Vec<String>>> {
    let number = prop_oneof![3..30_u128, 3..3000_u128, 3..u128::MAX].prop_map(|x| x.to_string());
    prop::collection::vec(prop::collection::vec(number, 2..8), 1..6)
}

fn expected(lists: &[Vec<String>]) -> String {
    let lists: Vec<_> = lists.iter().map(|list| list.join(" ")).collect();
    lists.join(" | ")
}

/// A line ending, a byte-order mark or none, and an encoding.
type Saving = (&'static str, &'static str, &'static str);

fn savings() -> impl Strategy<Value = Saving> {
    (
        select(&["\n", "\r\n", "\r"][..]),
        select(&["", "\u{feff}"][..]),
        select(&["utf-8", "utf-16le", "utf-16be", "windows-1252"][..]),
    )
}

fn saved(text: &str, (ending, mark, encoding): Saving) -> Vec<u8> {
    let text = text.replace('\n', ending);
    let marked = format!("{mark}{text}");
    match (encoding, encoding_rs::WINDOWS_1252.encode(&text)) {
        ("utf-16le", _) => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ("utf-16be", _) => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ("windows-1252", (bytes, _, false)) => bytes.into_owned(),
        _ => marked.into_bytes(),
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 500,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn mixed_notations(
        lists in lists(),
        notations in prop::collection::vec(select(NOTATIONS), 6),
        saving in savings(),
    ) {
        let lines = lists.iter().zip(notations);
        let text: String = lines
            .map(|(list, (open, joint, close))| format!("{open}{}{close}\n", list.join(joint)))
            .collect();
        prop_assert_eq!(digest(saved(&text, saving)), expected(&lists), "{}", text);
    }

    #[test]
    fn tables_with_a_column_of_lists(
        lists in lists(),
        label in "[a-zé ,;|\t\"<#]{0,8}",
        separator in select(&[",", ";", "\t", "|"][..]),
        title in select(&["", "Table 3\n\n"][..]),
        header in select(&["generators", "Generators", "GENS", "Semigroup"][..]),
        saving in savings(),
    ) {
        let mut text = format!("{title}Name{separator}{header}{separator}Apéry set\n");
        let label = label.replace('"', "\"\"");
        for list in &lists {
            text += &format!("\"{label}\"{separator}\"{}\"{separator}\n", list.join(", "));
        }
        prop_assert_eq!(digest(saved(&text, saving)), expected(&lists), "{}", text);
    }

    #[test]
    fn tables_with_a_number_a_cell(
        lists in lists(),
        separator in select(&[",", ";", "\t", "|"][..]),
        header in select(&["", "g1 g2 g3 g4 g5 g6 g7\n"][..]),
        saving in savings(),
    ) {
        let mut text = header.replace(' ', separator);
        for list in &lists {
            text += &format!("{}{}\n", list.join(separator), separator.repeat(7 - list.len()));
        }
        prop_assert_eq!(digest(saved(&text, saving)), expected(&lists), "{}", text);
    }

    #[test]
    fn a_line_of_noise_spoils_no_other(noise in "[-0-9a-c ,;.<>{}()\\[\\]\"#⟨]{0,12}") {
        let rows = rows(format!("<3, 5>\n{noise}\n<2, 9>\n"));
        let lines = rows.iter().filter(|row| row.case.is_ok()).map(|row| row.place.line);
        prop_assert!(lines.filter(|&line| line != 2).eq([1, 3]), "{:?}", rows);
    }
}
