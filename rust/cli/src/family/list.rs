//! `numsg list`: an answer line for each semigroup of a family.

use std::io::{self, Write};

use numsg_cases::{Name, Rejection, Shape, wire};
use numsg_engine::Selection;

use super::{Choice, rejected};
use crate::batch::{Format, parse_name, without_repeats};
use crate::failure::Failure;
use crate::input;
use crate::limits::{FamilyLimits, Limits};
use crate::write::{Output, csv, json};

/// The output is flushed whenever so many semigroups have been tried, so that a rare match is seen.
const FLUSH_INTERVAL: usize = 1 << 16;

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
        let engine = self.family_limits.engine(self.limits.settings());
        let family = self.choice.family(&engine)?;
        let mut selection = Selection::default();
        selection.ask = without_repeats(&[&[Name::MinimalGenerators], &self.ask[..]].concat());
        (selection.n, selection.members) = (self.n, self.members.concat());
        (selection.required, selection.excluded) = (self.required.clone(), self.excluded.clone());
        let is_bare =
            selection.ask.len() == 1 && self.required.is_empty() && self.excluded.is_empty();

        let (mut out, mut outcome) = (Output::stdout(), Ok(()));
        if self.format == Format::Csv {
            csv::write_list_header(&selection.ask, self.n, &mut out)?;
        }
        for (index, semigroup) in family.semigroups().enumerate() {
            let generators = semigroup.minimal_generators();
            if is_bare {
                match self.format {
                    Format::Json => json::write_generators(generators, &mut out)?,
                    Format::Csv => csv::write_list_row([generators.into()], self.n, &mut out)?,
                }
                continue;
            }
            match engine.select(&semigroup, &selection) {
                Ok(Some(values)) => match self.format {
                    Format::Json => json::write_line(None, values, &mut out)?,
                    Format::Csv => {
                        let values = values.into_iter().map(|(_, value)| value);
                        csv::write_list_row(values, self.n, &mut out)?;
                    }
                },
                Ok(None) => {}
                Err(fault) => {
                    let rejection = Rejection::new(fault.code, format!("{generators:?}: {fault}"));
                    outcome = Err(self.reject(rejection, &mut out)?);
                }
            }
            if (index + 1).is_multiple_of(FLUSH_INTERVAL) {
                out.flush()?;
            }
        }
        out.flush()?;
        outcome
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

fn parse_property(word: &str) -> Result<Name, String> {
    let is_property = |name: &Name| name.shape() == Shape::Boolean;
    parse_name(word).ok().filter(is_property).ok_or_else(|| {
        let names = Name::ALL.iter().copied().filter(is_property);
        let names: Vec<_> = names.map(Name::as_str).collect();
        format!("the yes-or-no invariants are {}", names.join(", "))
    })
}
