//! From what a person typed to a case for the engine.

use std::io::Write;

use numsg::NumericalSemigroup;
use numsg_cases::read::{self, Choices, Options, Reader, Row};
use numsg_cases::{Case, Form, Natural, Rejection, wire};
use numsg_engine::to_word;

use crate::failure::{Failure, say};
use crate::limits::Limits;
use crate::write::Output;

/// The arguments that give one semigroup.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Input {
    /// The generators, in any notation: 4 7 10, '<4, 7, 10>', 15..19, or - for standard input
    #[arg(allow_negative_numbers = true)]
    pub numbers: Vec<String>,

    /// The numbers are the gaps
    #[arg(
        long,
        value_name = "LIST",
        require_equals = true,
        conflicts_with = "small_elements"
    )]
    gaps: Option<Option<String>>,

    /// The numbers are members, and so is every number above the largest
    #[arg(long, value_name = "LIST", require_equals = true)]
    small_elements: Option<Option<String>>,

    /// Answer with one line of JSON, as an engine does
    #[arg(long)]
    pub json: bool,

    #[command(flatten)]
    pub limits: Limits,

    #[command(flatten)]
    reading: read::Limits,
}

impl Input {
    /// Whether the arguments give no semigroup.
    pub fn is_empty(&self) -> bool {
        self.numbers.is_empty() && self.gaps.is_none() && self.small_elements.is_none()
    }

    /// The case that the arguments give, asking for nothing yet.
    pub fn case(&self) -> Result<Case, Failure> {
        let (form, attached) = match (&self.gaps, &self.small_elements) {
            (Some(list), _) => (Some(Form::Gaps), list.as_ref()),
            (_, Some(list)) => (Some(Form::SmallElements), list.as_ref()),
            _ => (None, None),
        };
        let words: Vec<_> = attached.into_iter().chain(&self.numbers).cloned().collect();
        let options = self.reading.options(form.unwrap_or(Form::Generators));
        let case = match (words.join(" ").trim(), form) {
            ("", Some(Form::Gaps)) => Ok(Case::new(Form::Gaps, Vec::new())),
            ("", _) => {
                let advice = "no semigroup is given; add its numbers, as in `numsg 4 7 10`";
                return Err(Failure::Trouble(advice.into()));
            }
            ("-", _) => from_standard_input(&options)?,
            (text, _) => read::semigroup(text, form, &options).map_err(|fault| advise(fault, text)),
        };
        case.map_err(|fault| self.reject(&fault))
    }

    /// The semigroup of a case, with its table, and the case's `n` or else the multiplicity.
    pub fn semigroup(&self, case: Case) -> Result<(NumericalSemigroup, u64), Failure> {
        let n = case.n.as_ref().and_then(Natural::to_u64);
        let s = (self.limits.engine().semigroup(case)).map_err(|fault| self.reject(&fault))?;
        let n = n.unwrap_or(s.multiplicity());
        Ok((s, n))
    }

    /// Shows the error that stands in for the answer.
    pub fn reject(&self, rejection: &Rejection) -> Failure {
        say("error", rejection);
        let mut out = Output::stdout();
        if self.json {
            // The exit status tells of the rejection even if nobody reads this.
            let _ = wire::write_rejection(rejection, &mut out).and_then(|()| out.flush());
        }
        Failure::Rejected
    }
}

fn advise(mut fault: Rejection, text: &str) -> Rejection {
    if std::path::Path::new(text).is_file() {
        fault.message += "; `numsg batch` reads a file";
    }
    fault
}

fn from_standard_input(options: &Options) -> Result<Result<Case, Rejection>, Failure> {
    let mut rows = Rows::open("-".as_ref(), options, &Choices::default())?;
    let advice = match rows.next() {
        None if options.form == Form::Gaps => return Ok(Ok(Case::new(Form::Gaps, Vec::new()))),
        None => "standard input holds no semigroup",
        Some(row) if row.case.is_err() || rows.next().is_none() => {
            return Ok(row.case.map_err(|fault| row.place.locate(fault)));
        }
        Some(_) => "standard input holds several semigroups; `numsg batch -` answers them all",
    };
    Err(Failure::Trouble(advice.into()))
}

/// The semigroups of a file. What the reader has to guess is shown as they are read.
pub struct Rows(Reader<'static>);

impl Rows {
    pub fn open(
        path: &std::path::Path,
        options: &Options,
        choices: &Choices,
    ) -> Result<Self, Failure> {
        let reader = Reader::open_with(path, options, choices);
        reader
            .map(Self)
            .map_err(|error| Failure::Trouble(error.to_string()))
    }

    /// What messages call the file.
    pub fn file(&self) -> &str {
        self.0.file()
    }
}

impl Iterator for Rows {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        let row = self.0.find(|row| !row.is_repeat);
        self.0
            .take_guesses()
            .iter()
            .for_each(|note| say("note", note));
        row
    }
}

/// The numbers in 64 bits.
pub fn words(numbers: Vec<Natural>) -> Result<Vec<u64>, Rejection> {
    numbers.iter().map(to_word).collect()
}

/// The value of `-n`.
pub fn parse_n(text: &str) -> Result<u64, Rejection> {
    to_word(&read::number(text)?)
}

/// The value of `--members`.
pub fn parse_members(text: &str) -> Result<Vec<Natural>, Rejection> {
    read::numbers(text, &Options::default())
}
