//! The files in tests/inputs/field, each after a public file or a notation of the literature.

use std::collections::BTreeSet;
use std::fs;

use numsg_e2e::{command, root};

use crate::{Run, assert_has, run};

/// A file, the Frobenius number of each of its rows, and how many true claims it makes.
const READ: &[(&str, &[u64], u64)] = &[
    ("arrows.txt", &[17, 26], 2),
    ("bold.md", &[23], 1),
    ("bold.tex", &[23, 27], 2),
    ("calls.txt", &[17, 17, 23, 6, 6], 0),
    ("d123.csv", &[17], 1),
    ("data-frame.txt", &[17, 26], 2),
    ("dimension-column.csv", &[29], 3),
    ("equation.tex", &[6], 1),
    ("g-of-abc.csv", &[17], 2),
    ("gap-sequence.csv", &[6, 5], 2),
    ("gap-transcript.txt", &[17], 2),
    ("gap-variable.g", &[6], 0),
    ("non-gaps.csv", &[9], 1),
    ("numpy.csv", &[17], 1),
    ("one-a-line.txt", &[143], 0),
    ("pairs.gl", &[8, 9], 2),
    ("pairs.gl.gz", &[8, 9], 2),
    ("pqr.csv", &[17], 1),
    ("range-after-number.txt", &[23], 0),
    ("ranges.txt", &[9, 24], 0),
    ("records.json", &[17], 2),
    ("short-rule.md", &[23], 1),
    ("side-by-side.tex", &[23, 27, 29, 31], 4),
    ("spaces-then-tab.tsv", &[17, 26], 0),
    ("truncated.txt", &[23, 23, 23], 0),
    ("two-tables.md", &[23, 23], 2),
];

/// A file that `verify` does not pass, its exit status, and parts of what it says.
const NOT_PASSED: &[(&str, i32, &[&str])] = &[
    (
        "conductor-column.csv",
        1,
        &[
            "conductor is 24, not 25",
            "conductor is 28, not 30",
            "2 false claims",
        ],
    ),
    (
        "g-is-frobenius.csv",
        1,
        &[
            "genus is 10, not 17",
            "every row would hold",
            "--column g=frobenius",
        ],
    ),
    (
        "n-counts-members.csv",
        1,
        &[
            "every row would hold",
            "members below the conductor",
            "--column n=ignore",
        ],
    ),
    (
        "other-constructors.g",
        2,
        &[
            ":1: the constructor \"NumericalSemigroup(modular, …)\" is unsupported",
            ":2: the constructor \"NumericalSemigroupByInterval\" is unsupported",
        ],
    ),
    ("rounded.ods", 2, ROUNDED),
    ("rounded.xlsx", 2, ROUNDED),
];

const ROUNDED: &[&str] = &[
    "a spreadsheet may have rounded it",
    "[Sheet1]:3: under \"c\": \"a date or time\" is not",
    "=3+4\" is",
    "1 claim checked in 1 row",
];

const WORKBOOKS: [&str; 2] = ["sheets.ods", "sheets.xlsx"];

fn on_file(program: &str, arguments: &str, file: &str) -> Run {
    let folder = root().join("tests/inputs/field");
    run(command(program)
        .args(arguments.split(' '))
        .arg(file)
        .current_dir(folder))
}

#[test]
fn every_file_has_its_test() {
    let entries = fs::read_dir(root().join("tests/inputs/field")).unwrap();
    let files: BTreeSet<_> = entries
        .map(|it| it.unwrap().file_name().into_string().unwrap())
        .collect();
    let tested = READ
        .iter()
        .map(|it| it.0)
        .chain(NOT_PASSED.iter().map(|it| it.0))
        .chain(WORKBOOKS);
    assert_eq!(files, tested.map(String::from).collect());
}

#[test]
fn each_gives_its_semigroups_and_its_claims() {
    for &(file, frobenius, claims) in READ {
        let lines = frobenius
            .iter()
            .map(|it| format!("{{\"frobenius\":{it}}}\n"));
        let answers = on_file("numsg", "batch --ask frobenius", file);
        assert_eq!(answers.ended(0), lines.collect::<String>(), "{file}");
        let verified = on_file("numsg-harness", "verify", file);
        if claims == 0 {
            verified.ended(2);
            assert_has(&verified.err, "no claim was checked");
        } else {
            assert_has(
                verified.ended(0),
                &format!("no false claim; {claims} claim"),
            );
            let is_index = file == "data-frame.txt";
            assert_eq!(
                verified.out.contains("not checked"),
                is_index,
                "{}",
                verified.out
            );
        }
    }
    let truncated = on_file("numsg", "batch --ask minimal_generators", "truncated.txt");
    assert_eq!(
        truncated.ended(0),
        "{\"minimal_generators\":[7,10,25,26,29]}\n".repeat(3)
    );
}

#[test]
fn what_is_false_or_unsupported_is_named() {
    for &(file, status, parts) in NOT_PASSED {
        let result = on_file("numsg-harness", "verify", file);
        let said = result.ended(status).to_owned() + &result.err;
        parts.iter().for_each(|part| assert_has(&said, part));
    }
}

#[test]
fn the_option_that_a_message_gives_mends_the_reading() {
    on_file(
        "numsg-harness",
        "verify --column g=frobenius",
        "g-is-frobenius.csv",
    )
    .ended(0);
    on_file(
        "numsg-harness",
        "verify --column n=ignore",
        "n-counts-members.csv",
    )
    .ended(0);
    on_file(
        "numsg-harness",
        "verify --column 2=frobenius",
        "spaces-then-tab.tsv",
    )
    .ended(0);
    let check = "check --only stored --prover-sample 0 --column g=frobenius --corpus";
    assert_has(
        on_file("numsg-harness", check, "g-is-frobenius.csv").ended(0),
        "2 cases compared",
    );
}

#[test]
fn a_workbook_is_read_sheet_by_sheet() {
    for file in WORKBOOKS {
        let result = on_file("numsg-harness", "verify", file);
        assert_has(result.ended(0), "5 claims checked in 3 rows");
        assert_has(&result.out, &format!("{file}[Lists]:3: in this table"));
        assert_has(
            &result.err,
            &format!("{file}[Remarks]:1: the sheet holds no semigroup"),
        );
        let limited = on_file("numsg", "batch --max-line 3000", file);
        limited.ended(2);
        assert_has(&limited.err, "more than the limit of 3000 bytes");
    }
}
