//! `numsg list`: an answer line for each semigroup of a family.

use std::io::{self, Write};

use numsg::{Builder, NumericalSemigroup};
use numsg_cases::{Case, Form, Name, Rejection, Shape, wire};

use super::csv_rows::CsvRows;
use super::{Choice, rejected};
use crate::batch::{Format, parse_name, without_repeats};
use crate::engine::{FamilyLimits, Limits, Output, Question, Style};
use crate::failure::Failure;
use crate::input;

/// The arguments of `list`.
#[derive(clap::Args)]
#[command(after_help = "\
The order is fixed, and Frobenius numbers ascend in it. If a semigroup gets an error in place of its \
answer, the others are still listed, and the exit status is 1.

Examples:
  numsg list --frobenius 13 --where is_symmetric
  numsg list --containing 6 9 20 --ask genus,type --format csv
  numsg list --genus 20 --where is_symmetric --where-not is_med")]
pub struct List {
    #[command(flatten)]
    choice: Choice,

    /// Answer these invariants, after minimal_generators
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_name)]
    ask: Vec<Name>,

    /// Keep the semigroups for which each of these yes-or-no invariants holds
    #[arg(long = "where", value_name = "NAMES", value_delimiter = ',', value_parser = parse_property)]
    required: Vec<Name>,

    /// Keep the semigroups for which none of these holds
    #[arg(long = "where-not", value_name = "NAMES", value_delimiter = ',', value_parser = parse_property)]
    excluded: Vec<Name>,

    /// The number for the invariants that take one [default: the multiplicity]
    #[arg(short, value_parser = input::parse_n, allow_negative_numbers = true)]
    n: Option<u64>,

    /// The numbers that `contains` tests
    #[arg(long, value_name = "LIST", value_parser = |text: &str| input::parse_members(text).and_then(input::words))]
    members: Vec<Vec<u64>>,

    /// How to write the answers
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    /// Accepted as elsewhere; JSON is the default
    #[arg(long, hide = true, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    limits: Limits,
}

impl List {
    pub fn run(&self) -> Result<(), Failure> {
        let builder = self.limits.builder();
        let family = self.choice.family(&self.family_limits, &builder)?;
        let names = without_repeats(&[&[Name::MinimalGenerators], &self.ask[..]].concat());
        let mut out = Output::stdout();
        if self.format == Format::Csv {
            let titles: Vec<_> = names.iter().map(|name| name.as_str()).collect();
            out = Output::new(CsvRows::start(&titles, self.n, out)?);
        }
        let mut outcome = Ok(());
        if names.len() == 1 && self.required.is_empty() && self.excluded.is_empty() {
            (family.semigroups()).try_for_each(|s| write_generators(&s, &mut out))?;
        } else {
            for semigroup in family.semigroups() {
                match self.answer(semigroup, &names, &builder, &mut out) {
                    Ok(written) => written?,
                    Err(rejection) => outcome = Err(self.reject(rejection, &mut out)?),
                }
            }
        }
        out.flush()?;
        outcome
    }

    /// Writes the semigroup's answer, if the semigroup is to be kept.
    fn answer(
        &self,
        semigroup: NumericalSemigroup,
        names: &[Name],
        builder: &Builder,
        out: &mut Output<'_>,
    ) -> Result<io::Result<()>, Rejection> {
        let generators = semigroup.minimal_generators().to_vec();
        let mut case = Case::new(Form::Generators, generators.clone());
        (case.ask, case.n, case.members) = (Some(names.to_vec()), self.n, self.members.concat());
        let question = Question::new(case, builder, &self.limits).with_table(semigroup);
        let mut answer = || {
            for (properties, wanted) in [(&self.required, true), (&self.excluded, false)] {
                for &property in properties {
                    if question.holds(property)? != wanted {
                        return Ok(Ok(()));
                    }
                }
            }
            question.answer(Style::Json, out)
        };
        answer().map_err(|fault: Rejection| {
            Rejection::new(fault.code, format!("{generators:?}: {fault}"))
        })
    }

    /// Shows the error that stands in for an answer. A table has no place for it.
    fn reject(&self, rejection: Rejection, out: &mut Output<'_>) -> io::Result<Failure> {
        if self.format == Format::Json {
            wire::write_rejection(&rejection, out)?;
        }
        out.flush()?;
        Ok(rejected(rejection))
    }
}

/// The answer that asks for nothing more, without the cost of making a case.
fn write_generators(semigroup: &NumericalSemigroup, out: &mut Output<'_>) -> io::Result<()> {
    out.write_all(b"{\"minimal_generators\":")?;
    out.naturals(Style::Json, semigroup.minimal_generators().iter().copied())?;
    out.write_all(b"}\n")
}

fn parse_property(word: &str) -> Result<Name, String> {
    let is_property = |name: &Name| name.shape() == Shape::Boolean;
    parse_name(word).ok().filter(is_property).ok_or_else(|| {
        let names = Name::ALL.iter().copied().filter(is_property);
        let names: Vec<_> = names.map(Name::as_str).collect();
        format!("the yes-or-no invariants are {}", names.join(", "))
    })
}
