//! `numsg count`: how many semigroups a family has.

use std::io::{self, BufWriter, Write};

use numsg_cases::{Name, Shape};

use super::options::{Conditions, Sharing};
use super::progress::Display;
use super::rejected;
use crate::batch::{parse_name, without_repeats};
use crate::failure::Failure;
use crate::input;
use crate::limits::{FamilyLimits, Limits};

/// The arguments of `count`.
#[derive(clap::Args)]
#[command(after_help = "\
It counts the semigroups that meet all the conditions, which must include --genus, --frobenius or a \
--containing that generates a numerical semigroup. A count that takes more than a second shows its \
progress on standard error.

Examples:
  numsg count --genus 50
  numsg count --containing 6 9 20
  numsg count --frobenius 100 --where is_arf
  numsg count --genus 1..20 --by genus,embedding_dimension --format csv")]
pub struct Count {
    #[command(flatten)]
    conditions: Conditions,

    /// Count for each value of these integer or yes-or-no invariants that occurs
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_single)]
    by: Vec<Name>,

    /// The number for the invariants that take one [default: the multiplicity]
    #[arg(short, value_parser = input::parse_n, allow_negative_numbers = true)]
    n: Option<u64>,

    /// How to write the counts
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    sharing: Sharing,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    limits: Limits,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// On each line the values and then the count, between spaces
    #[default]
    Plain,
    /// The same between commas, after a header
    Csv,
}

impl Count {
    pub fn run(&self) -> Result<(), Failure> {
        let mut settings = self.limits.settings();
        settings.threads = self.sharing.threads;
        let (display, names) = (Display::default(), without_repeats(&self.by));
        let search = self
            .conditions
            .search(&self.family_limits.engine(settings), self.n)?;
        let search = search.with_progress(&display.progress);
        let counts = display.during("counting", || search.count_by(&names, self.sharing.shard));
        let mut counts = counts.map_err(rejected)?;
        if names.is_empty() {
            counts.entry(Vec::new()).or_default();
        }

        let mut out = BufWriter::new(io::stdout().lock());
        let separator = match self.format {
            Format::Plain => ' ',
            Format::Csv => ',',
        };
        if self.format == Format::Csv {
            names.iter().try_for_each(|name| write!(out, "{name},"))?;
            writeln!(out, "count")?;
        }
        for (values, count) in counts {
            for (name, value) in names.iter().zip(values) {
                match name.shape() {
                    Shape::Boolean => write!(out, "{}{separator}", value == 1)?,
                    _ => write!(out, "{value}{separator}")?,
                }
            }
            writeln!(out, "{count}")?;
        }
        Ok(out.flush()?)
    }
}

fn parse_single(word: &str) -> Result<Name, String> {
    let name = parse_name(word).map_err(|unknown| unknown.to_string())?;
    match name.shape() {
        Shape::Natural | Shape::Integer | Shape::Boolean => Ok(name),
        Shape::Set(_) | Shape::Sequence(_) => Err(format!(
            "{name} is a list; give an integer or yes-or-no invariant"
        )),
    }
}
