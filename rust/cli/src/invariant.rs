//! The subcommands that print one invariant, such as `numsg gaps 4 7 10`.

use std::io::Write;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use numsg_cases::{Argument, Case, Name, Natural};
use numsg_engine::{check_listing_memory, rejection};

use crate::failure::Failure;
use crate::input::{self, Input};
use crate::picture::dot;
use crate::write::{Output, json, plain};

/// The graphs that `--dot` draws in place of an invariant, with the help for that option.
const GRAPHS: [(Name, dot::Draw, &str); 2] = [
    (
        Name::Factorizations,
        dot::factorization_graph,
        "Print their graph for Graphviz: two are joined if they share a generator",
    ),
    (
        Name::Apery,
        dot::apery_order,
        "Print their order for Graphviz: x is below y if y - x is a member",
    ),
];

/// One invariant, asked of one semigroup.
pub struct Request {
    name: Name,
    input: Input,
    n: Option<u64>,
    members: Vec<Natural>,
    /// What `--dot` asks for.
    graph: Option<dot::Draw>,
}

impl Request {
    /// The subcommand for an invariant, with just the options that bear on it.
    pub fn subcommand(name: Name) -> Command {
        let word = name.as_str().replace('_', "-");
        let (option, example) = match name.argument() {
            Some(Argument::N) if name.is_search() => {
                (Some(n_option("The number to factorize")), " -n 28")
            }
            Some(Argument::N) => (Some(n_option("Take the Apéry set at this number")), " -n 7"),
            Some(Argument::Members) => (Some(members_option().required(true)), " --members 13,14"),
            None => (None, ""),
        };
        let dot = graph(name).map(|(_, help)| dot_option(help));
        let command = Input::augment_args(Command::new(&word).args(option).args(dot))
            .about(name.meaning())
            .after_help(format!("Example:\n  numsg {word}{example} 4 7 10"));
        command.aliases((word != name.as_str()).then_some(name.as_str()))
    }

    pub fn from_matches(name: Name, matches: &ArgMatches) -> clap::error::Result<Self> {
        Ok(Self {
            name,
            input: Input::from_arg_matches(matches)?,
            n: matches.try_get_one("n").ok().flatten().copied(),
            members: (matches
                .try_get_many::<Vec<Natural>>("members")
                .ok()
                .flatten())
            .map_or_else(Vec::new, |lists| lists.flatten().cloned().collect()),
            graph: (graph(name).map(|(draw, _)| draw)).filter(|_| matches.get_flag("dot")),
        })
    }

    pub fn run(self) -> Result<(), Failure> {
        let mut case = self.input.case()?;
        case.ask = Some(vec![self.name]);
        case.n = self.n.map(Natural::from).or(case.n);
        case.members = self.members;
        let Some(draw) = self.graph else {
            return print_answer(case, &self.input);
        };
        let (s, n) = self.input.semigroup(case)?;
        let text = (check_listing_memory(&s).map_err(rejection)).and_then(|()| draw(&s, n));
        let text = text.map_err(|fault| self.input.reject(&fault))?;
        Ok(std::io::stdout().write_all(text.as_bytes())?)
    }
}

fn graph(name: Name) -> Option<(dot::Draw, &'static str)> {
    (GRAPHS.into_iter()).find_map(|(drawn, draw, help)| (drawn == name).then_some((draw, help)))
}

/// Prints the answer to a case: with `--json` as an engine does, and else its bare values.
pub fn print_answer(case: Case, input: &Input) -> Result<(), Failure> {
    let mut out = Output::stdout();
    let answer = input.limits.engine().answer(case);
    let answer = &mut answer.map_err(|fault| input.reject(&fault))?;
    match input.json {
        true => json::write_answer(answer, &mut out)?,
        false => plain::write_answer(answer, &mut out)?,
    }
    Ok(out.flush()?)
}

fn dot_option(help: &'static str) -> Arg {
    Arg::new("dot")
        .long("dot")
        .action(ArgAction::SetTrue)
        .conflicts_with("json")
        .help(help)
}

fn n_option(help: &str) -> Arg {
    Arg::new("n")
        .short('n')
        .value_name("N")
        .value_parser(input::parse_n)
        .allow_negative_numbers(true)
        .help(format!("{help} [default: the multiplicity]"))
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
