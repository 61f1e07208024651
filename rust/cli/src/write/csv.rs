//! Answers as CSV tables, which a spreadsheet opens and `verify` reads back.
//!
//! The crate `csv` takes quadratic time to write a long cell, and needs all of it at once.

use std::io::{self, Write};

use numsg_cases::{Argument, Case, Form, Name, Natural, Rejection};
use numsg_engine::{Answer, Value};

use super::output::{Output, Style};

/// Writes the titles of `numsg list`. Where `n` is given, it gets a last column.
pub fn write_list_header(names: &[Name], n: Option<u64>, out: &mut Output<'_>) -> io::Result<()> {
    let titles: Vec<_> = names.iter().map(|name| name.as_str()).collect();
    writeln!(out, "{}{}", titles.join(","), n.map_or("", |_| ",n"))
}

/// Writes a row of `numsg list`, where every list is in quotes.
pub fn write_list_row<'a>(
    values: impl IntoIterator<Item = Value<'a>>,
    n: Option<u64>,
    out: &mut Output<'_>,
) -> io::Result<()> {
    for (index, value) in values.into_iter().chain(n.map(Value::from)).enumerate() {
        if index != 0 {
            out.write_all(b",")?;
        }
        match value {
            Value::Naturals(_) | Value::List(_) => write_quoted(value, out)?,
            _ => write_value(value, out)?,
        }
    }
    out.write_all(b"\n")
}

/// The columns of `numsg batch`: the row's name, its semigroup, what its invariants take, their
/// values, and an error.
pub struct BatchTable {
    names: Vec<Name>,
    arguments: Vec<Argument>,
}

impl BatchTable {
    pub fn new(names: &[Name]) -> Self {
        let is_taken =
            |&argument: &Argument| names.iter().any(|name| name.argument() == Some(argument));
        let arguments = [Argument::N, Argument::Members]
            .into_iter()
            .filter(is_taken);
        Self {
            names: names.to_vec(),
            arguments: arguments.collect(),
        }
    }

    pub fn write_header(&self, out: &mut impl Write) -> io::Result<()> {
        let arguments = self.arguments.iter().map(|argument| match argument {
            Argument::N => "n",
            Argument::Members => "members",
        });
        let titles = ["name", "semigroup"].into_iter().chain(arguments);
        let titles = titles
            .chain(self.names.iter().map(|name| name.as_str()))
            .chain(["error"]);
        writeln!(out, "{}", Vec::from_iter(titles).join(","))
    }

    /// The cells that give a case.
    pub fn case_cells(&self, case: &Case) -> Vec<String> {
        let list = |numbers: &[Natural]| {
            numbers
                .iter()
                .map(Natural::to_string)
                .collect::<Vec<_>>()
                .join(", ")
        };
        let numbers = list(&case.numbers);
        let semigroup = match case.form {
            Form::Generators => format!("<{numbers}>"),
            Form::Gaps => format!(r"N \ {{{numbers}}}"),
            Form::SmallElements => format!("{{{numbers}, ->}}"),
        };
        let arguments = self.arguments.iter().map(|argument| match argument {
            Argument::N => case.n.as_ref().map(Natural::to_string).unwrap_or_default(),
            Argument::Members => format!("[{}]", list(&case.members)),
        });
        [semigroup].into_iter().chain(arguments).collect()
    }

    /// Writes a row from its name, its [`Self::case_cells`] if it has a case, and its answer.
    pub fn write_row(
        &self,
        name: &str,
        mut cells: Vec<String>,
        answer: Result<&mut Answer, &Rejection>,
        out: &mut Output<'_>,
    ) -> io::Result<()> {
        let error = (answer.as_ref().err())
            .map_or_else(String::new, |fault| format!("{}: {fault}", fault.code));
        let blanks = answer.as_ref().map_or(self.names.len(), |_| 0);
        cells.resize(1 + self.arguments.len() + blanks, String::new());
        cells.insert(0, as_text(name));
        // A spreadsheet that is set to semicolons or tabs must not split a name into a formula.
        let quotes_all_text = (cells.iter().chain([&error])).any(|cell| cell.contains([';', '\t']));
        for cell in &cells {
            write_text(cell, quotes_all_text, out)?;
            out.write_all(b",")?;
        }
        for (_, value) in answer.into_iter().flat_map(Answer::take_values) {
            match value {
                Value::Integer(_) | Value::Big(_) => write_value(value, out)?,
                _ if quotes_all_text => write_quoted(value, out)?,
                _ => out.quote_if_comma(|out| write_value(value, out))?,
            }
            out.write_all(b",")?;
        }
        write_text(&error, quotes_all_text, out)?;
        out.write_all(b"\n")
    }
}

fn write_value(value: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    out.value(value, Style::Spaced, write_value)
}

fn write_quoted(value: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    out.write_all(b"\"")?;
    write_value(value, out)?;
    out.write_all(b"\"")
}

fn write_text(cell: &str, quotes_all_text: bool, out: &mut Output<'_>) -> io::Result<()> {
    if cell.contains([',', '"', '\r', '\n']) || (quotes_all_text && cell.parse::<f64>().is_err()) {
        return write!(out, "\"{}\"", cell.replace('"', "\"\""));
    }
    out.write_all(cell.as_bytes())
}

/// A user's text, with an apostrophe before it where a spreadsheet would take it for a formula, or
/// change it into a number or a date, as it does with `007` and `1-2`.
fn as_text(text: &str) -> String {
    let start = text.trim_start();
    let is_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\t', '\r', '\n']);
    let is_kept_number = text.len() <= 15
        && text
            .parse::<u64>()
            .is_ok_and(|number| number.to_string() == text);
    let is_numeric = start.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        && start
            .chars()
            .all(|c| c.is_ascii_digit() || ".,-/:%eE+ ".contains(c));
    let shown: String = text
        .split('\n')
        .map(numsg_cases::read::printable)
        .collect::<Vec<_>>()
        .join(" ");
    if is_formula || (is_numeric && !is_kept_number) {
        format!("'{shown}")
    } else {
        shown
    }
}
