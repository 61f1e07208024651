//! `numsg witness`: a case that the oracle can answer without a table.

use std::io::{self, Write};

use numsg_cases::{Case, Name, Natural};

use crate::batch::{parse_name, without_repeats};
use crate::engine::{serve_witnesses, witnessed};
use crate::failure::Failure;
use crate::input::{self, Input};

/// The arguments of `witness`.
#[derive(clap::Args)]
#[command(after_help = "\
With no numbers it reads one JSON case a line from standard input, as `serve` does.

Example:
  numsg witness 1000003 1300021 1700009 2100001 --ask frobenius,type | numsg-oracle serve")]
pub struct Witness {
    /// Ask for these invariants [default: a case's own, or frobenius,genus]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_name)]
    ask: Option<Vec<Name>>,

    /// The numbers that `contains` tests, where a case gives none
    #[arg(long, value_name = "LIST", value_parser = input::parse_members)]
    members: Vec<Vec<Natural>>,

    #[command(flatten)]
    input: Input,
}

impl Witness {
    pub fn run(&self) -> Result<(), Failure> {
        let limits = &self.input.limits;
        if self.input.is_empty() {
            return Ok(serve_witnesses(limits, |case| self.completed(case))?);
        }
        let line = witnessed(&self.completed(self.input.case()?), limits);
        let line = line.map_err(|fault| self.input.reject(&fault))?;
        Ok(io::stdout().write_all(line.as_bytes())?)
    }

    /// The case, with what the options add to it.
    fn completed(&self, mut case: Case) -> Case {
        let ask = self.ask.as_deref().map(without_repeats).or(case.ask);
        case.ask = ask.or_else(|| Some(vec![Name::Frobenius, Name::Genus]));
        if case.members.is_empty() {
            case.members = self.members.concat();
        }
        case
    }
}
