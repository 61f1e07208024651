//! `numsg gaps 4 7 10` and its kin: one result.

use std::io::Write;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use numsg_cases::{Argument, Case, Name};

use crate::engine::{Answer, Output, Style};
use crate::failure::Failure;
use crate::input::{self, Input};

/// One name, asked of one semigroup.
pub struct Request {
    name: Name,
    input: Input,
    n: Option<u64>,
    members: Vec<u64>,
}

impl Request {
    /// The subcommand for a name, with just the options that bear on it.
    pub fn subcommand(name: Name) -> Command {
        let word = name.as_str().replace('_', "-");
        let (option, example) = match name.argument() {
            Some(Argument::N) => (Some(n_option()), " -n 7"),
            Some(Argument::Members) => (Some(members_option().required(true)), " --members 13,14"),
            None => (None, ""),
        };
        let command = Input::augment_args(Command::new(&word).args(option))
            .about(name.meaning())
            .after_help(format!("Example:\n  numsg {word}{example} 4 7 10"));
        command.aliases((word != name.as_str()).then_some(name.as_str()))
    }

    pub fn from_matches(name: Name, matches: &ArgMatches) -> clap::error::Result<Self> {
        Ok(Self {
            name,
            input: Input::from_arg_matches(matches)?,
            n: matches.try_get_one("n").ok().flatten().copied(),
            members: (matches.try_get_many::<Vec<u64>>("members").ok().flatten())
                .map_or_else(Vec::new, |lists| lists.flatten().copied().collect()),
        })
    }

    pub fn run(self) -> Result<(), Failure> {
        let mut case = self.input.case()?;
        case.ask = Some(vec![self.name]);
        case.n = self.n.or(case.n);
        case.members = self.members;
        if self.input.json {
            return print_line(case, &self.input);
        }
        let mut out = Output::stdout();
        answer(case, &self.input)?.write_value(self.name, Style::Plain, &mut out)?;
        out.write_all(b"\n")?;
        Ok(out.flush()?)
    }
}

/// Prints the answer to a case as an engine does.
pub fn print_line(case: Case<u64>, input: &Input) -> Result<(), Failure> {
    let mut out = Output::stdout();
    answer(case, input)?.write_line(&mut out)?;
    Ok(out.flush()?)
}

fn answer(case: Case<u64>, input: &Input) -> Result<Answer, Failure> {
    Answer::new(case, &input.limits.builder(), &input.limits).map_err(|fault| input.reject(&fault))
}

fn n_option() -> Arg {
    Arg::new("n")
        .short('n')
        .value_name("N")
        .value_parser(input::parse_n)
        .allow_negative_numbers(true)
        .help("Take the Apéry set at this number [default: the multiplicity]")
}

fn members_option() -> Arg {
    Arg::new("members")
        .long("members")
        .value_name("LIST")
        .action(ArgAction::Append)
        .value_parser(input::parse_members)
        .allow_negative_numbers(true)
        .help("The numbers to test, as one word: 13,14 or 10..20")
}
