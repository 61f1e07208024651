//! `numsg batch`: an answer for every row of the input files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use numsg::Builder;
use numsg_cases::read::{self, Row};
use numsg_cases::{Form, Name, Rejection, UnknownName, wire};

use crate::engine::{Limits, Output, Question, Style};
use crate::failure::{Failure, say};
use crate::input;

/// The arguments of `batch`.
#[derive(clap::Args)]
#[command(after_help = "\
A row that has no answer gets an error line, the other rows are answered, and the exit status is 1.

Examples:
  numsg batch notes.txt
  numsg batch table.csv --ask frobenius,genus --ids
  echo 'NumericalSemigroup([15 .. 19]);' | numsg batch -")]
pub struct Batch {
    /// Lists in any notation, JSON, CSV or TSV; - for standard input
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
    members: Vec<Vec<u64>>,

    /// A list is the gaps, where the file does not say what it is
    #[arg(long, conflicts_with = "small_elements")]
    gaps: bool,

    /// A list is the small elements, where the file does not say what it is
    #[arg(long)]
    small_elements: bool,

    /// Give every answer an id: the row's name in the file, or else FILE:LINE
    #[arg(long)]
    ids: bool,

    /// Accepted as elsewhere; the answers are always JSON
    #[arg(long, hide = true)]
    json: bool,

    #[command(flatten)]
    limits: Limits,

    #[command(flatten)]
    reading: read::Limits,
}

impl Batch {
    pub fn run(&self) -> Result<(), Failure> {
        let mut out = Output::stdout();
        let mut outcome = Ok(());
        for path in &self.files {
            let answered = self.answer_file(path, &mut out);
            out.flush()?;
            match answered {
                Err(Failure::Rejected) => outcome = Err(Failure::Rejected),
                other => other?,
            }
        }
        outcome
    }

    fn answer_file(&self, path: &Path, out: &mut Output<'_>) -> Result<(), Failure> {
        let form = match (self.gaps, self.small_elements) {
            (true, _) => Form::Gaps,
            (_, true) => Form::SmallElements,
            _ => Form::Generators,
        };
        let mut rows = input::open(path, &self.reading.options(form))?;
        // Whoever feeds a pipe or a terminal may be waiting for the last answer.
        let may_wait = !path.is_file();
        let builder = self.limits.builder();
        let (mut any, mut outcome) = (false, Ok(()));
        for row in &mut rows {
            any = true;
            match self.answer(row, &builder, out) {
                Ok(written) => written?,
                Err(rejection) => {
                    wire::write_rejection(&rejection, out)?;
                    out.flush()?;
                    say("error", rejection);
                    outcome = Err(Failure::Rejected);
                }
            }
            if may_wait {
                out.flush()?;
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

    fn answer(
        &self,
        row: Row,
        builder: &Builder,
        out: &mut Output<'_>,
    ) -> Result<io::Result<()>, Rejection> {
        let id = self
            .ids
            .then(|| row.label.unwrap_or_else(|| row.place.to_string()));
        let answer = row.case.and_then(input::narrow).and_then(|mut case| {
            case.id = case.id.or_else(|| id.clone());
            case.n = case.n.or(self.n);
            if case.members.is_empty() {
                case.members = self.members.concat();
            }
            if let Some(names) = &self.ask {
                let is_first = |&(index, name): &(usize, &Name)| !names[..index].contains(name);
                case.ask = Some(
                    names
                        .iter()
                        .enumerate()
                        .filter(is_first)
                        .map(|(_, &name)| name)
                        .collect(),
                );
            }
            Question::new(case, builder, &self.limits).answer(Style::Json, out)
        });
        answer.map_err(|mut fault| {
            fault.id = fault.id.or(id);
            row.place.locate(fault)
        })
    }
}

/// An invariant by its name in `ask`, or by that of its subcommand.
fn parse_name(word: &str) -> Result<Name, UnknownName> {
    word.trim().replace('-', "_").parse()
}
