//! The answers of `numsg batch` as a CSV table, which a spreadsheet opens and `verify` reads back.

use std::collections::HashMap;
use std::io::{self, Write};

use numsg_cases::{Argument, Case, Form, Name, Natural, Rejection};
use serde_json::value::RawValue;

/// The columns: the row's name, its semigroup, what its invariants take, their values, and an error.
pub struct CsvTable {
    names: Vec<Name>,
    arguments: Vec<Argument>,
}

impl CsvTable {
    pub fn new(names: &[Name]) -> Self {
        let is_taken = |it: &Argument| names.iter().any(|name| name.argument() == Some(*it));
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
        write_record(titles.map(String::from), out)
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

    /// Writes a row from its name, its [`Self::case_cells`] if it has a case, and its line of JSON.
    pub fn write_row(
        &self,
        name: &str,
        mut case: Vec<String>,
        answer: Result<&[u8], &Rejection>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let (values, error): (HashMap<&str, &RawValue>, _) = match answer {
            Ok(line) => (serde_json::from_slice(line)?, String::new()),
            Err(fault) => (HashMap::new(), format!("{}: {fault}", fault.code)),
        };
        let value = |name: &Name| {
            values
                .get(name.as_str())
                .map_or(String::new(), |it| it.get().replace(',', ", "))
        };
        case.resize(1 + self.arguments.len(), String::new());
        let cells = [as_text(name)]
            .into_iter()
            .chain(case)
            .chain(self.names.iter().map(value));
        write_record(cells.chain([error]), out)
    }
}

fn write_record(cells: impl Iterator<Item = String>, out: &mut impl Write) -> io::Result<()> {
    // A spreadsheet that is set to semicolons or tabs must not split a name into a formula.
    let cells: Vec<_> = cells.collect();
    let is_splittable = cells.iter().any(|cell| cell.contains([';', '\t']));
    let style = if is_splittable {
        csv::QuoteStyle::NonNumeric
    } else {
        csv::QuoteStyle::Necessary
    };
    let mut writer = csv::WriterBuilder::new()
        .quote_style(style)
        .from_writer(Vec::new());
    writer.write_record(cells)?;
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

/// A user's text, with an apostrophe before it where a spreadsheet would take it for a formula, or
/// change it into a number or a date, as it does with `007` and `1-2`.
fn as_text(text: &str) -> String {
    let start = text.trim_start();
    let is_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\t', '\r', '\n']);
    let is_kept_number =
        text.len() <= 15 && text.parse::<u64>().is_ok_and(|it| it.to_string() == text);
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
