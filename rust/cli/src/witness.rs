//! `numsg witness`: a case that the oracle can answer without a table.

use std::io::{self, Write};

use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{Case, Name, Natural, Rejection};
use numsg_engine::Engine;

use crate::batch::{parse_name, without_repeats};
use crate::failure::Failure;
use crate::input::{self, Input};
use crate::write::Output;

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
        let engine = self.input.limits.engine();
        if self.input.is_empty() {
            return Ok(self.serve(&engine)?);
        }
        let line = with_witness(&self.completed(self.input.case()?), &engine);
        let line = line.map_err(|fault| self.input.reject(&fault))?;
        Ok(io::stdout().write_all(line.as_bytes())?)
    }

    /// Answers each case on standard input with its line and a witness, or with an error.
    fn serve(&self, engine: &Engine) -> io::Result<()> {
        let mut cases = CaseReader::new(io::stdin().lock());
        let mut out = Output::stdout();
        while let Some(case) = cases.next_case(|| out.flush())? {
            let line = (case.map(|case| self.completed(case))).and_then(|case| {
                with_witness(&case, engine).map_err(|fault| fault.with_id(case.id))
            });
            match line {
                Ok(line) => out.write_all(line.as_bytes())?,
                Err(rejection) => wire::write_rejection(&rejection, &mut out)?,
            }
        }
        out.flush()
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

/// The line of the case, with the key `witness` and a line ending.
fn with_witness(case: &Case, engine: &Engine) -> Result<String, Rejection> {
    let witness = engine.witness(case)?;
    let mut line = case.to_string();
    line.pop();
    Ok(format!("{line},\"witness\":{witness}}}\n"))
}
