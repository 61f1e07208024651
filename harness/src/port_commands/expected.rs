//! What a command must print, written out from the oracle's answers.
//!
//! Only what the manual leaves open is taken from the port's own text: the words of a message, the
//! order of the semigroups with one Frobenius number, a witness, random draws, and how a family is
//! divided among shards.

use anyhow::Result;
use numsg_cases::{Case, Name, Shape};

use super::answers::{Answers, compact};
use super::command::{Command, View, subcommand};
use super::tables::{self, Expected};
use super::{counts, lists, pictures};
use crate::answer::Answer;
use crate::engine::with_witness;

/// `file` is where the rows of a batch were put.
pub fn expected(
    command: &Command,
    printed: &str,
    file: &str,
    answers: &mut Answers,
) -> Result<Expected> {
    let mut out = Expected::default();
    match command {
        Command::Single(View::Witness, case, _) => out.text = witness(case, printed, answers)?,
        Command::Single(view, case, _) => match (answers.of(case)?, view) {
            (reply, View::Json | View::JsonSummary) => out.json(case, &reply, "", printed),
            (Err(_), _) => out.status = 1,
            (Ok(values), View::Summary) => out.text = pictures::summary(case, &values, printed)?,
            (Ok(values), View::Graph) => out.text = pictures::graph(&values)?,
            (Ok(values), View::Svg) => out.text = pictures::svg_cells(&values)?,
            (Ok(values), _) => out.text = plain(case.names()[0], &values[&case.names()[0]]),
        },
        Command::Batch(batch) => out = tables::batch(batch, printed, file, answers)?,
        Command::FamilyRow(family, name) => {
            let (key, value) = (name.as_str(), answers.of_family(family, *name)?);
            out.text = format!("{{\"id\":\"standard input:1\",\"{key}\":{value}}}\n");
        }
        Command::List(choice, list) => out = lists::list(choice, list, printed, answers)?,
        Command::Count(choice, count) => out.text = counts::count(choice, count, printed, answers)?,
        Command::Misuse(_, status) | Command::MisusedConditions(_, status) => out.status = *status,
        Command::Help(_, names) => {
            let unescaped = printed.replace('\\', "");
            let missing =
                (names.iter().map(|&it| subcommand(it))).find(|it| !unescaped.contains(it));
            out.text = missing.map_or(printed.to_owned(), |it| format!("(a text that names {it})"));
        }
    }
    Ok(out)
}

/// The generators are too large for a table, so the oracle answers only from a right witness.
fn witness(case: &Case, printed: &str, answers: &mut Answers) -> Result<String> {
    if let Some(witness) = Answer::parse(printed).ok().and_then(|it| it.get("witness")) {
        let trial = with_witness(case.clone(), &compact(witness));
        if Answer::parse(&answers.oracle.answer(&trial)?)?
            .error()
            .is_none()
        {
            return Ok(trial.line + "\n");
        }
    }
    Ok(with_witness(case.clone(), "(one that the oracle accepts)").line + "\n")
}

/// A value in the plain style.
fn plain(name: Name, json: &str) -> String {
    let bare = json.trim_matches(['[', ']']);
    let lines = match (name, depth(name.shape())) {
        (Name::Elasticity, _) => bare.replace(',', "/"),
        (Name::HilbertNumerator, _) => bare.split("],[").map(term).collect(),
        (_, 2..) if json == "[]" => return String::new(),
        (_, 3..) => bare.replace("]],[[", "\n").replace("],[", " = "),
        _ => bare.replace("],[", "\n"),
    };
    lines.replace(',', " ") + "\n"
}

/// A term of a polynomial, from its exponent and coefficient.
fn term(pair: &str) -> String {
    let (exponent, coefficient) = pair.split_once(',').unwrap_or_default();
    let (sign, size) = coefficient
        .strip_prefix('-')
        .map_or(('+', coefficient), |size| ('-', size));
    match (exponent, size) {
        ("0", _) => coefficient.to_owned(),
        (_, "1") => format!(" {sign} x^{exponent}"),
        _ => format!(" {sign} {size}x^{exponent}"),
    }
}

fn depth(shape: Shape) -> usize {
    match shape {
        Shape::Set(entry) | Shape::Sequence(entry) => 1 + depth(*entry),
        Shape::Natural | Shape::Integer | Shape::Boolean => 0,
    }
}
