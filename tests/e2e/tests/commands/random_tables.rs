//! `verify` on tables with random titles and layouts, each with one false claim planted in it.

use numsg_e2e::command;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};
use proptest::test_runner::{Config, RngSeed};

use crate::run;

/// Generators, then the Frobenius number, genus, conductor, embedding dimension and multiplicity.
type Row = (&'static [u64], [u64; 5]);

const ROWS: [&[Row]; 3] = [
    &[(&[4, 9], [23, 12, 24, 2, 4]), (&[5, 8], [27, 14, 28, 2, 5])],
    &[
        (&[5, 8, 11], [17, 10, 18, 3, 5]),
        (&[6, 9, 20], [43, 22, 44, 3, 6]),
    ],
    &[(&[10, 11, 13, 17], [29, 17, 30, 4, 10])],
];

/// Titles for each of those five, whether or not the reader knows them.
const CLAIM_TITLES: [&[&str]; 5] = [
    &[
        "F",
        "f",
        "$F(S)$",
        "Frobenius number",
        "g",
        "**F**",
        "Frobeniuszahl",
        "d",
        "",
    ],
    &["g", "Genus", "#gaps", "n", "genre", "G", "g0", "δ"],
    &["c", "C", "Conductor", "F+1", "z", "r"],
    &["e", "edim", "#generators", "k", "d", "n0"],
    &["m", "Multiplicity", "e", "e0", "a0", ""],
];

/// Titles for the generators: one over a list, or one for each.
const GENERATOR_TITLES: &[&str] = &[
    "Generators",
    "S",
    "gens",
    "Erzeuger",
    "a b c d",
    "p q r s",
    "x y z w",
    "g1 g2 g3 g4",
    "n1 n2 n3 n4",
    "A B C D",
    "r s t u",
    "c1 c2 c3 c4",
];

/// What starts a row, separates its cells and ends it, and what stands under the header.
const SYNTAXES: &[[&str; 4]] = &[
    ["", ",", "", ""],
    ["", ";", "", ""],
    ["", "\t", "", ""],
    ["| ", " | ", " |", "|:-:|--:|\n"],
    ["", " & ", r" \\", "\\hline\n"],
];

#[derive(Clone, Debug)]
struct Column {
    title: String,
    cells: Vec<String>,
    /// Whether it holds a claim, and whether that is the false one.
    is_claim: bool,
    is_false: bool,
}

prop_compose! {
    /// The columns of a true table.
    fn table()(
        rows in select(&ROWS[..]),
        generators in select(GENERATOR_TITLES),
        claims in subsequence(vec![0, 1, 2, 3, 4], 1..5).prop_shuffle(),
        titles in any::<[Index; 5]>(),
        claims_before in prop_oneof![4 => Just(0), 1 => 0..3_usize],
        is_named in any::<bool>(),
    ) -> Vec<Column> {
        let column = |title: &str, is_claim, cell: &dyn Fn(&Row) -> String| Column {
            title: title.to_owned(),
            cells: rows.iter().map(cell).collect(),
            is_claim,
            is_false: false,
        };
        let claim = |&at: &usize| column(titles[at].get::<&str>(CLAIM_TITLES[at]), true, &|row| row.1[at].to_string());
        let (before, after) = claims.split_at(claims_before.min(claims.len()));
        let mut columns = Vec::from_iter(is_named.then(|| column("Name", false, &|row| format!("T{}", row.1[0]))));
        columns.extend(before.iter().map(claim));
        if generators.contains(' ') {
            let titles = generators.split(' ').take(rows[0].0.len()).enumerate();
            columns.extend(titles.map(|(at, title)| column(title, false, &|row| row.0[at].to_string())));
        } else {
            columns.push(column(generators, false, &|row| format!("{:?}", row.0).replace('[', "<").replace(']', ">")));
        }
        columns.extend(after.iter().map(claim));
        columns
    }
}

fn text(columns: &[Column], [start, separator, end, rule]: [&str; 4]) -> String {
    let line = |cells: Vec<&str>| format!("{start}{}{end}\n", cells.join(separator));
    let height = columns.iter().map(|it| it.cells.len()).max().unwrap();
    let row = |at| {
        line(
            columns
                .iter()
                .map(|it| it.cells.get(at).map_or("", String::as_str))
                .collect(),
        )
    };
    line(columns.iter().map(|it| it.title.as_str()).collect())
        + rule
        + &(0..height).map(row).collect::<String>()
}

proptest! {
    #![proptest_config(Config {
        // `PROPTEST_CASES` asks for more.
        cases: Config::default().cases.max(400),
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    })]

    #[test]
    fn a_false_claim_is_caught_or_its_column_is_listed_as_not_checked(
        mut tables in prop::collection::vec(table(), 1..3),
        side_by_side in any::<bool>(),
        syntax in select(SYNTAXES),
        [column, row] in any::<[Index; 2]>(),
        error in select(&[1, 2, 4, 100][..]),
    ) {
        let mut claims: Vec<_> = tables.iter_mut().flatten().filter(|it| it.is_claim).collect();
        let planted = column.get_mut(&mut claims);
        let cell = row.get_mut(&mut planted.cells);
        *cell = (cell.parse::<u64>().unwrap() + error).to_string();
        planted.is_false = true;
        if side_by_side {
            tables = vec![tables.concat()];
        }
        let file: Vec<_> = tables.iter().map(|table| text(table, syntax)).collect();
        let file = file.join("\n");

        let result = run(command("numsg-harness").args(["verify", "-"]).write_stdin(file.clone()));
        let (at, planted) = tables.iter().find_map(|it| it.iter().enumerate().find(|it| it.1.is_false)).unwrap();
        let title = if planted.title.is_empty() { format!("column {}", at + 1) } else { planted.title.clone() };
        let is_listed = |line: &str| line.starts_with("not checked") && line.contains(&format!("{title:?}"));
        prop_assert!(result.code != 0 || result.out.lines().any(is_listed), "{title}\n{file}\n{}", result.out);
    }
}
