//! The reader of people's files.

mod counts;
mod limits;
mod literature;
mod notations;
mod round_trips;
mod tables;

use numsg_cases::Form;
use numsg_cases::read::{Options, Reader, Row};

fn rows(bytes: impl AsRef<[u8]>) -> Vec<Row> {
    Reader::new("f", bytes.as_ref(), &Options::default())
        .unwrap()
        .collect()
}

/// A file's rows in short: `4 7 | gaps 1 2 | !3`, where the last is an error on line 3.
fn digest(bytes: impl AsRef<[u8]>) -> String {
    let short = |row: Row| match row.case {
        Err(_) => format!("!{}", row.place.line),
        Ok(case) => {
            let form = (case.form != Form::Generators).then(|| case.form.to_string());
            let numbers = case.numbers.iter().map(ToString::to_string);
            form.into_iter()
                .chain(numbers)
                .collect::<Vec<_>>()
                .join(" ")
        }
    };
    rows(bytes)
        .into_iter()
        .map(short)
        .collect::<Vec<_>>()
        .join(" | ")
}

/// Fails with every text whose [`digest`] is not the one beside it.
#[track_caller]
fn assert_reads<'a>(examples: impl IntoIterator<Item = (&'a str, &'a str)>) {
    let wrong: Vec<_> = (examples.into_iter())
        .filter(|(text, expected)| digest(text) != *expected)
        .map(|(text, expected)| format!("{text:?} gives {:?}, not {expected:?}", digest(text)))
        .collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}
