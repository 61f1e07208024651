//! The options of `check`.

mod commands;
mod selection;

use std::num::NonZero;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Argument, FamilyName, Form, Name, UnknownName, read};

use crate::shard::Shard;
use crate::sources::{self, Part};

/// What `--command` replaces by the generators of a case.
pub const GENERATORS: &str = "{generators}";
/// What it replaces by the case's `n`, where the invariant takes one.
pub const N: &str = "{n}";

const DOMAIN: &str = "What the candidate takes";
const DEFAULT_GENUS: u32 = 18;
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);

/// One word of `--ask`.
#[derive(Clone, Copy, PartialEq)]
enum Asked {
    All,
    One(Name),
    OfFamily(FamilyName),
}

impl Asked {
    fn as_str(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::One(name) => name.as_str(),
            Self::OfFamily(name) => name.as_str(),
        }
    }
}

impl FromStr for Asked {
    type Err = UnknownName;

    fn from_str(word: &str) -> Result<Self, UnknownName> {
        match (word, FamilyName::parse(word)) {
            ("all", _) => Ok(Self::All),
            (_, Some(name)) => Ok(Self::OfFamily(name)),
            _ => word.parse().map(Self::One),
        }
    }
}

#[derive(clap::Args)]
pub struct Options {
    /// The same seed gives the same cases and findings [default: a fresh one]
    #[arg(long, value_name = "N", help_heading = "Cases")]
    pub seed: Option<u64>,
    /// How many random cases, with one huge case and one uniform draw more for every 50; 0 for none
    #[arg(long, value_name = "N", default_value_t = sources::ROUND, help_heading = "Cases")]
    pub cases: u64,
    /// Every numerical semigroup of genus at most G, one case each
    #[arg(long, value_name = "G", default_value_t = DEFAULT_GENUS, help_heading = "Cases",
          value_parser = clap::value_parser!(u32).range(..=i64::from(sources::MAX_GENUS)))]
    pub genus: u32,
    /// A file or folder of stored cases, in place of the project's own; may be repeated
    #[arg(long, value_name = "PATH", help_heading = "Cases")]
    pub corpus: Vec<PathBuf>,
    /// Run just these, separated by commas
    #[arg(
        long,
        value_name = "KINDS",
        value_delimiter = ',',
        help_heading = "Cases"
    )]
    pub only: Vec<Part>,
    /// Leave out the large cases, which take most of a run's time
    #[arg(long, help_heading = "Cases")]
    quick: bool,
    /// Compare just these invariants, separated by commas, or `all`. `count` and `semigroups` are
    /// asked of families [default: all, or the first eighteen
    /// with --candidate, --port or --oracle]
    #[arg(
        long,
        value_name = "NAMES",
        value_delimiter = ',',
        help_heading = "Cases"
    )]
    ask: Vec<Asked>,
    /// Pass even if an invariant of --ask is compared in no case. `make check-gap` names all that
    /// GAP is quick on, whatever cases are chosen
    #[arg(long, hide = true)]
    allow_uncompared: bool,
    /// Skip each case that holds a number above N, or whose conductor is above N
    #[arg(long, value_name = "N", help_heading = "Cases")]
    pub max_number: Option<u64>,
    /// Run part I of N, counted from 1
    #[arg(long, value_name = "I/N", help_heading = "Cases")]
    pub shard: Option<Shard>,

    /// The engine to check, in place of the port; split as a shell would, and run with no shell
    #[arg(long, value_name = "CMD", help_heading = "Engines")]
    pub candidate: Option<String>,
    /// A program to check that prints the one invariant of --ask, run once for each case. It gets
    /// the generators in place of {generators}, or else as a line on standard input, and the
    /// case's n in place of {n}
    #[arg(long, value_name = "CMD", conflicts_with_all = ["candidate", "port", "forms"],
          requires = "ask", help_heading = "Engines")]
    pub command: Option<String>,
    /// Another numsg program, to check on each of its paths
    #[arg(
        long,
        value_name = "PATH",
        conflicts_with = "candidate",
        help_heading = "Engines"
    )]
    pub port: Option<PathBuf>,
    /// The program of --port is excused no newer key. `make mutants` plants faults in this release
    #[arg(long, hide = true, requires = "port")]
    pub same_release: bool,
    /// The engine to trust, in place of the project's oracle
    #[arg(long, value_name = "CMD", help_heading = "Engines")]
    pub oracle: Option<String>,
    /// Have Rocq's kernel confirm N of the oracle's answers [default: 200, or 0 with --candidate or --oracle]
    #[arg(long, value_name = "N", help_heading = "Engines")]
    pub prover_sample: Option<usize>,
    /// The time that a candidate gets for a small case; it grows with the case's size [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "Engines")]
    timeout: Option<Duration>,

    /// Send only these of generators, gaps and small_elements; other cases are rewritten or skipped
    #[arg(long, value_name = "FORMS", value_delimiter = ',', value_parser = form, help_heading = DOMAIN)]
    forms: Vec<Form>,
    /// Send no case whose right answer is an error, and no zero or repeat among generators
    #[arg(long, help_heading = DOMAIN)]
    pub valid_only: bool,
    /// Skip each case with more generators
    #[arg(long, value_name = "N", help_heading = DOMAIN)]
    pub max_generators: Option<u64>,
    /// Count the candidate's too_large and unsupported as skipped
    #[arg(long, help_heading = DOMAIN)]
    pub allow_refusals: bool,
    /// A file or folder that --save wrote. Its findings do not fail the run; may be repeated
    #[arg(long, value_name = "PATH", help_heading = DOMAIN)]
    pub known: Vec<PathBuf>,

    /// Workers on this machine [default: one for each processor]
    #[arg(long, value_name = "N", help_heading = "The run")]
    pub jobs: Option<NonZero<usize>>,
    /// Stop at the first divergence, once it is shrunk
    #[arg(long, help_heading = "The run")]
    pub fail_fast: bool,
    /// Report each finding as it was met. `make mutants` needs only the verdict
    #[arg(long, hide = true, conflicts_with = "save")]
    pub no_shrink: bool,
    /// Stop after this many different findings against a candidate
    #[arg(long, value_name = "N", default_value = "20", help_heading = "The run")]
    pub max_findings: NonZero<usize>,
    /// Take no more cases after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "The run")]
    pub time_budget: Option<Duration>,
    /// Write each shrunk divergence there as a stored case
    #[arg(long, value_name = "DIR", help_heading = "Reports")]
    pub save: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Cases")]
    columns: read::Choices,
    #[command(flatten)]
    limits: read::Limits,
}

impl Options {
    pub fn timeout(&self) -> Duration {
        self.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    /// Whether the candidate is another implementation than numsg.
    pub fn is_outside(&self) -> bool {
        self.candidate.is_some() || self.command.is_some()
    }

    /// Whether an answer that is not the oracle's can pass, inside the guaranteed range.
    pub fn is_lenient(&self) -> bool {
        self.allow_refusals || !self.known.is_empty()
    }

    /// The words of `--command`, and the invariant that it prints.
    pub fn program(&self) -> Result<Option<(Vec<String>, Name)>> {
        let Some(command) = &self.command else {
            return Ok(None);
        };
        let words = shell_words::split(command)
            .with_context(|| format!("cannot split the command {command:?}"))?;
        ensure!(!words.is_empty(), "--command is empty");
        let [name] = self.names()[..] else {
            bail!("--command prints one value, so --ask must name one invariant");
        };
        ensure!(
            name.argument() != Some(Argument::Members),
            "--command passes only generators, and {name} needs members; use --candidate"
        );
        Ok(Some((words, name)))
    }

    /// Whether the invariant of `--command` takes an `n` that the program is not given.
    pub fn lacks_n(&self) -> bool {
        let takes_n = |name: &Name| name.argument() == Some(Argument::N);
        self.command.iter().any(|command| !command.contains(N)) && self.names().iter().any(takes_n)
    }

    /// The forms in which the candidate takes a case.
    pub fn forms(&self) -> Vec<Form> {
        match (&self.command, &self.forms[..]) {
            (Some(_), _) => vec![Form::Generators],
            (None, []) => Form::ALL.to_vec(),
            (None, forms) => forms.to_vec(),
        }
    }

    pub fn has_ask(&self) -> bool {
        !self.ask.is_empty()
    }
}

fn form(word: &str) -> Result<Form, &'static str> {
    let form = Form::ALL.into_iter().find(|form| form.as_str() == word);
    form.ok_or("the forms are generators, gaps and small_elements")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.001..=1e9).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("give a number of seconds, from 0.001 to 1000000000")
}
