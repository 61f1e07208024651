//! The subcommands that print one invariant, such as `numsg gaps 4 7 10`.

use std::io::Write;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use numsg_cases::{Argument, Case, Name};

use crate::engine::{Output, Question, Style};
use crate::failure::Failure;
use crate::input::{self, Input};

/// One invariant, asked of one semigroup.
pub struct Request {
    name: Name,
    input: Input,
    n: Option<u64>,
    members: Vec<u64>,
}

impl Request {
    /// The subcommand for an invariant, with just the options that bear on it.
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
        print_answer(case, &self.input)
    }
}

/// Prints the answer to a case: with `--json` as an engine does, and else its bare values.
pub fn print_answer(case: Case<u64>, input: &Input) -> Result<(), Failure> {
    let style = if input.json {
        Style::Json
    } else {
        Style::Plain
    };
    let (builder, mut out) = (input.limits.builder(), Output::stdout());
    let written = Question::new(case, &builder, &input.limits).answer(style, &mut out);
    written.map_err(|fault| input.reject(&fault))??;
    Ok(out.flush()?)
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
