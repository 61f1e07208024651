//! `numsg batch`: an answer for every row of the input files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use numsg_cases::read::{self, Row};
use numsg_cases::{Case, Form, Name, Natural, Rejection, UnknownName, wire};
use numsg_engine::{Engine, Request};

use crate::failure::{Failure, say};
use crate::input::{self, Rows};
use crate::limits::{FamilyLimits, Limits};
use crate::write::csv::BatchTable;
use crate::write::{Output, json};

/// The arguments of `batch`.
#[derive(clap::Args)]
#[command(after_help = "\
A row that has no answer gets an error line, the other rows are answered, and the exit status is 1.

Examples:
  numsg batch notes.txt
  numsg batch table.csv --ask frobenius,genus --ids
  numsg batch coins.xlsx --column Coins=generator --ask frobenius --format csv
  echo 'NumericalSemigroup([15 .. 19]);' | numsg batch -")]
pub struct Batch {
    /// Lists in any notation, JSON, tables or workbooks, gzipped or not; - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Answer these invariants [default: a case's own, or gaps,small_elements,apery]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_name)]
    ask: Option<Vec<Name>>,

    /// Take Apéry sets at this number, where a row gives none
    #[arg(short, value_parser = input::parse_n, allow_negative_numbers = true)]
    n: Option<u64>,

    /// The numbers that `contains` tests, where a row gives none
    #[arg(long, value_name = "LIST", value_parser = input::parse_members)]
    members: Vec<Vec<Natural>>,

    /// A list is the gaps, where the file does not say what it is
    #[arg(long, conflicts_with = "small_elements")]
    gaps: bool,

    /// A list is the small elements, where the file does not say what it is
    #[arg(long)]
    small_elements: bool,

    /// Give every answer an id: the row's name in the file, or else FILE:LINE
    #[arg(long)]
    ids: bool,

    /// How to write the answers
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    /// Accepted as elsewhere; JSON is the default
    #[arg(long, hide = true, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    columns: read::Choices,

    #[command(flatten)]
    limits: Limits,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    reading: read::Limits,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// One line for each semigroup, as an engine writes it
    #[default]
    Json,
    /// A table with a row for each semigroup, and a column for each invariant
    Csv,
}

/// What is the same for every row.
struct Run<'b> {
    batch: &'b Batch,
    engine: Engine,
    /// The invariants asked of every row, in place of a case's own.
    names: Option<Vec<Name>>,
    csv: Option<BatchTable>,
    out: Output<'static>,
}

impl Batch {
    pub fn run(&self) -> Result<(), Failure> {
        let is_csv = self.format == Format::Csv;
        let names = self
            .ask
            .as_deref()
            .or(is_csv.then_some(Name::DEFAULT))
            .map(without_repeats);
        let mut run = Run {
            batch: self,
            engine: self.family_limits.engine(self.limits.settings()),
            csv: names.as_deref().filter(|_| is_csv).map(BatchTable::new),
            names,
            out: Output::stdout(),
        };
        if let Some(csv) = &run.csv {
            csv.write_header(&mut run.out)?;
        }
        let mut outcome = Ok(());
        for path in &self.files {
            let answered = run.answer_file(path);
            run.out.flush()?;
            match answered {
                Err(Failure::Rejected) => outcome = Err(Failure::Rejected),
                other => other?,
            }
        }
        self.columns.check_used().map_err(Failure::Trouble)?;
        outcome
    }
}

impl Run<'_> {
    fn answer_file(&mut self, path: &Path) -> Result<(), Failure> {
        let form = match (self.batch.gaps, self.batch.small_elements) {
            (true, _) => Form::Gaps,
            (_, true) => Form::SmallElements,
            _ => Form::Generators,
        };
        let mut rows = Rows::open(path, &self.batch.reading.options(form), &self.batch.columns)?;
        // Whoever feeds a pipe or a terminal may be waiting for the last answer.
        let may_wait = !path.is_file();
        let (mut any, mut outcome) = (false, Ok(()));
        for row in &mut rows {
            any = true;
            if let Some(rejection) = self.answer(row)? {
                self.out.flush()?;
                say("error", rejection);
                outcome = Err(Failure::Rejected);
            }
            if may_wait {
                self.out.flush()?;
            }
        }
        if !any {
            return Err(Failure::Trouble(format!(
                "{} holds no semigroup",
                rows.file()
            )));
        }
        outcome
    }

    /// Writes a row's answer, and gives the error if that is one.
    fn answer(&mut self, row: Row) -> io::Result<Option<Rejection>> {
        let name = (row.label).or_else(|| self.batch.ids.then(|| row.place.to_string()));
        let id = name.clone().filter(|_| self.batch.ids);
        let mut cells = Vec::new();
        let request = match (row.conditions, &self.csv) {
            // A table has no columns for a family, so there it is an error.
            (Some(mut family), None) => {
                family.id = family.id.or_else(|| id.clone());
                Request::try_from(family)
            }
            (_, csv) => row.case.map(|case| {
                let case = self.completed(case, &id);
                cells.extend(csv.iter().flat_map(|csv| csv.case_cells(&case)));
                case.into()
            }),
        };
        let answer = request.and_then(|request| self.engine.answer(request));
        let mut answer = answer.map_err(|mut fault| {
            fault.id = fault.id.or(id);
            row.place.locate(fault)
        });
        let out = &mut self.out;
        match (&self.csv, answer.as_mut().map_err(|fault| &*fault)) {
            (Some(csv), answer) => csv.write_row(&name.unwrap_or_default(), cells, answer, out)?,
            (None, Ok(answer)) => json::write_answer(answer, out)?,
            (None, Err(rejection)) => wire::write_rejection(rejection, out)?,
        }
        Ok(answer.err())
    }

    /// The case, with what the options add to it.
    fn completed(&self, mut case: Case, id: &Option<String>) -> Case {
        case.id = case.id.or_else(|| id.clone());
        case.n = case.n.or(self.batch.n.map(Natural::from));
        if case.members.is_empty() {
            case.members = self.batch.members.concat();
        }
        case.ask = self.names.clone().or(case.ask);
        case
    }
}

pub fn without_repeats(names: &[Name]) -> Vec<Name> {
    let firsts = (0..names.len()).filter(|&at| !names[..at].contains(&names[at]));
    firsts.map(|at| names[at]).collect()
}

/// An invariant by its name in `ask`, or by that of its subcommand.
pub fn parse_name(word: &str) -> Result<Name, UnknownName> {
    word.trim().replace('-', "_").parse()
}
