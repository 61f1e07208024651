//! `numsg list`: an answer line for each semigroup of a family.

use std::io::{self, Write};

use numsg::{NumericalSemigroup, Shard};
use numsg_cases::{Name, Rejection, wire};
use numsg_engine::{Engine, Search, Selection};

use super::options::{Conditions, Sharing};
use super::progress::Display;
use super::rejected;
use crate::batch::{Format, parse_name, without_repeats};
use crate::failure::Failure;
use crate::input;
use crate::limits::{FamilyLimits, Limits};
use crate::write::{Output, csv, json};

/// How many semigroups the search passes to the writer at a time, unless they are rare.
const CHUNK: usize = 256;

/// The arguments of `list`.
#[derive(clap::Args)]
#[command(after_help = "\
It lists the semigroups that meet all the conditions, which must include --genus, --frobenius or a \
--containing that generates a numerical semigroup. The order is fixed, and Frobenius numbers ascend in \
it. A search with --where shows its progress on standard error after a second. If a semigroup gets an \
error in place of its answer, the others are still listed, and the exit status is 1.

Examples:
  numsg list --frobenius 13 --where is_symmetric
  numsg list --containing 6 9 20 --ask genus,type --format csv
  numsg list --genus 1..30 --where 'wilf_number<0'
  numsg list --genus 50 --sample 10 --seed 1")]
pub struct List {
    #[command(flatten)]
    conditions: Conditions,

    /// Answer these invariants, after minimal_generators
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_name)]
    ask: Vec<Name>,

    /// In place of the whole family, list K independent draws, each uniform on it
    #[arg(long, value_name = "K", conflicts_with = "shard")]
    sample: Option<usize>,

    /// The same seed gives the same draws [default: 0]
    #[arg(long, value_name = "N", requires = "sample")]
    seed: Option<u64>,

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
    sharing: Sharing,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    limits: Limits,
}

impl List {
    pub fn run(&self) -> Result<(), Failure> {
        let mut settings = self.limits.settings();
        settings.threads = self.sharing.threads;
        let engine = self.family_limits.engine(settings);
        let search = self.conditions.search(&engine, self.n)?;
        let mut selection = Selection::default();
        selection.ask = without_repeats(&[&[Name::MinimalGenerators], &self.ask[..]].concat());
        (selection.n, selection.members) = (self.n, self.members.concat());
        let mut writer = Writer {
            engine,
            selection,
            format: self.format,
            out: Output::stdout(),
            outcome: Ok(()),
        };
        if self.format == Format::Csv {
            csv::write_list_header(&writer.selection.ask, self.n, &mut writer.out)?;
        }

        let display = Display::default();
        let watched = search.clone().with_progress(&display.progress);
        if let Some(size) = self.sample {
            let draws = display.during("drawing", || watched.sample(size, self.seed.unwrap_or(0)));
            (draws.map_err(rejected)?.iter()).try_for_each(|semigroup| writer.write(semigroup))?;
        } else if self.conditions.has_filters() {
            display.during("searching", || {
                self.write_all(&watched, &mut writer, &display)
            })?;
        } else if self.sharing.shard != Shard::default() {
            self.write_all(&search, &mut writer, &display)?;
        } else {
            // With nothing to test, one thread finds them as quickly as they can be written.
            (search.candidates().semigroups())
                .try_for_each(|semigroup| writer.write(&semigroup))?;
        }
        writer.out.flush()?;
        writer.outcome
    }

    fn write_all(
        &self,
        search: &Search,
        writer: &mut Writer,
        display: &Display,
    ) -> Result<(), Failure> {
        let add = |chunk: &mut Vec<_>, semigroup: &NumericalSemigroup| {
            match search.keeps(semigroup) {
                Ok(false) => {}
                Ok(true) => chunk.push(Ok(semigroup.clone())),
                Err(rejection) => chunk.push(Err(rejection)),
            }
            chunk.len() == CHUNK
        };
        search
            .candidates()
            .fold_chunks(self.sharing.shard, add, |chunk| {
                let is_full = chunk.len() == CHUNK;
                if !chunk.is_empty() {
                    display.erase();
                }
                for found in chunk {
                    match found {
                        Ok(semigroup) => writer.write(&semigroup)?,
                        Err(rejection) => writer.reject(rejection)?,
                    }
                }
                // A chunk that is not full comes when there is nothing more for the moment.
                if !is_full {
                    writer.out.flush()?;
                }
                Ok(())
            })
    }
}

struct Writer {
    engine: Engine,
    selection: Selection,
    format: Format,
    out: Output<'static>,
    outcome: Result<(), Failure>,
}

impl Writer {
    fn write(&mut self, semigroup: &NumericalSemigroup) -> io::Result<()> {
        let (generators, n, out) = (
            semigroup.minimal_generators(),
            self.selection.n,
            &mut self.out,
        );
        if self.selection.ask.len() == 1 {
            return match self.format {
                Format::Json => json::write_generators(generators, out),
                Format::Csv => csv::write_list_row([generators.into()], n, out),
            };
        }
        let fault = match self.engine.select(semigroup, &self.selection) {
            Ok(values) => {
                let values = values.into_iter().flatten();
                return match self.format {
                    Format::Json => json::write_line(None, values, out),
                    Format::Csv => csv::write_list_row(values.map(|(_, value)| value), n, out),
                };
            }
            Err(fault) => fault,
        };
        self.reject(Rejection::new(
            fault.code,
            format!("{generators:?}: {fault}"),
        ))
    }

    /// Shows the error that stands in for an answer. A table has no place for it.
    fn reject(&mut self, rejection: Rejection) -> io::Result<()> {
        if self.format == Format::Json {
            wire::write_rejection(&rejection, &mut self.out)?;
        }
        self.out.flush()?;
        self.outcome = Err(rejected(rejection));
        Ok(())
    }
}
