//! The grammar of the command line.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{ArgMatches, Args, FromArgMatches, Subcommand};
use numsg_cases::Name;

use crate::batch::Batch;
use crate::family::{Count, List};
use crate::invariant::Request;
use crate::serve::Serve;
use crate::summary::Summary;
use crate::witness::Witness;

pub const EXAMPLES: &str = "  \
  numsg 4 7 10                       a summary, with a picture
  numsg '<6, 9, 20>' --svg s.svg     the same picture, for a paper
  numsg frobenius 6 9 20             one result
  numsg apery -n 5 4 7 10 --json     one result, as an engine answers
  numsg contains --members 43,44 6 9 20
  numsg factorizations -n 60 6 9 20
  numsg apery 6 9 20 --dot           a graph, for Graphviz
  numsg minimal-generators --gaps 1 2 4
  numsg batch table.csv --ask frobenius,genus
  numsg count --genus 40";

pub const EXIT_STATUS: &str = "\
0 when every semigroup was answered; 1 when one got an error in place of its answer; 2 for a bad \
option, a file that cannot be read or written, or a file with no semigroup.";

/// How alike a word and a subcommand must be for one to be offered for the other.
const MIN_SIMILARITY: f64 = 0.8;

/// What the command line asks for.
pub enum Job {
    Summary(Summary),
    Invariant(Request),
    Other(Command),
}

/// The subcommands that are not invariants.
#[derive(Subcommand)]
pub enum Command {
    /// Answer every semigroup in a file, as lines of JSON or as a table
    Batch(Batch),
    /// List or sample the semigroups of a genus, a Frobenius number or other conditions
    List(List),
    /// Count the semigroups of a genus, a Frobenius number or other conditions
    Count(Count),
    /// Answer one JSON case a line from standard input
    Serve(Serve),
    /// Print a case with a witness, from which the oracle confirms its answer
    Witness(Witness),
    /// List the arguments of `serve` that force each path this machine has
    Paths,
    /// Print the completions for a shell
    Completions {
        /// The shell that is to read them
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
}

/// The whole grammar, with a subcommand for each invariant.
pub fn grammar() -> clap::Command {
    let top = Summary::augment_args(clap::Command::new("numsg"))
        .subcommands(Name::ALL.iter().map(|&name| Request::subcommand(name)));
    Command::augment_subcommands(top)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Gaps, Apéry sets and invariants of numerical semigroups")
        .long_about(None)
        .override_usage("numsg [OPTIONS] <NUMBERS>...\n       numsg <COMMAND> [OPTIONS] ...")
        .after_help(format!(
            "Examples:\n{EXAMPLES}\n\nExit status: {EXIT_STATUS}"
        ))
        .args_conflicts_with_subcommands(true)
        .arg_required_else_help(true)
}

impl Job {
    /// Reads the program's arguments, or exits with help or an error.
    pub fn parse() -> Self {
        let mut arguments: Vec<OsString> = std::env::args_os().collect();
        let mut grammar = crate::help::grouped(grammar());
        // In `numsg --json gaps 4 7` the subcommand would pass for the start of the list.
        let is_subcommand = |word: &OsString| grammar.find_subcommand(word).is_some();
        let found = arguments.iter().skip(1).position(is_subcommand);
        if let Some(before) = found.filter(|&before| only_options(&arguments[1..=before])) {
            arguments[1..=before + 1].rotate_right(1);
        }
        let matches = grammar.try_get_matches_from_mut(&arguments);
        let job = matches.and_then(|matches| Self::from_matches(&matches, &mut grammar));
        job.unwrap_or_else(|error| error.exit())
    }

    fn from_matches(
        matches: &ArgMatches,
        grammar: &mut clap::Command,
    ) -> clap::error::Result<Self> {
        let Some((word, arguments)) = matches.subcommand() else {
            let summary = Summary::from_arg_matches(matches)?;
            return match summary
                .first_word()
                .and_then(|word| misspelling(word, grammar))
            {
                Some(message) => Err(grammar.error(ErrorKind::InvalidSubcommand, message)),
                None => Ok(Self::Summary(summary)),
            };
        };
        match word.replace('-', "_").parse() {
            Ok(name) => Request::from_matches(name, arguments).map(Self::Invariant),
            Err(_) => Command::from_arg_matches(matches).map(Self::Other),
        }
    }
}

/// Whether these are whole options with their values, and no number of a semigroup.
fn only_options(arguments: &[OsString]) -> bool {
    let options = Summary::augment_args(clap::Command::new("numsg").no_binary_name(true));
    let matches = options.try_get_matches_from(arguments);
    matches.is_ok_and(|matches| !matches.contains_id("numbers"))
}

/// What to say of a word that is nearly a subcommand.
fn misspelling(word: &str, grammar: &clap::Command) -> Option<String> {
    let is_plain = word
        .chars()
        .all(|c| c.is_alphabetic() || c == '-' || c == '_');
    let similarity = |name: &str| strsim::jaro_winkler(&word.to_lowercase(), name);
    let names = grammar.get_subcommands().map(clap::Command::get_name);
    let nearest = names.max_by(|a, b| similarity(a).total_cmp(&similarity(b)))?;
    (is_plain && word.len() > 2 && similarity(nearest) > MIN_SIMILARITY)
        .then(|| format!("there is no subcommand '{word}'; the nearest is '{nearest}'"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_grammar_is_consistent() {
        super::grammar().debug_assert();
    }
}
