//! The options of `check`.

use std::num::NonZero;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use numsg_cases::{Form, Name, UnknownName, read};

use crate::shard::Shard;
use crate::sources::{self, Part, Selection};
use crate::text;

const DEFAULT_GENUS: u32 = 18;
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);

/// One word of `--ask`.
#[derive(Clone, Copy, PartialEq)]
enum Asked {
    All,
    One(Name),
}

impl FromStr for Asked {
    type Err = UnknownName;

    fn from_str(word: &str) -> Result<Self, UnknownName> {
        match word {
            "all" => Ok(Self::All),
            _ => word.parse().map(Self::One),
        }
    }
}

#[derive(clap::Args)]
pub struct Options {
    /// The same seed gives the same cases and findings [default: a fresh one]
    #[arg(long, value_name = "N", help_heading = "Cases")]
    pub seed: Option<u64>,
    /// How many random cases; 0 for none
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
    /// Compare just these invariants, separated by commas, or `all` [default: all, or the first
    /// eighteen with --candidate, --port or --oracle]
    #[arg(
        long,
        value_name = "NAMES",
        value_delimiter = ',',
        help_heading = "Cases"
    )]
    ask: Vec<Asked>,
    /// Skip each case that holds a number above N, or whose conductor is above N
    #[arg(long, value_name = "N", help_heading = "Cases")]
    pub max_number: Option<u64>,
    /// Run part I of N, counted from 1
    #[arg(long, value_name = "I/N", help_heading = "Cases")]
    pub shard: Option<Shard>,

    /// The engine to check, in place of the port; split as a shell would, and run with no shell
    #[arg(long, value_name = "CMD", help_heading = "Engines")]
    pub candidate: Option<String>,
    /// Another numsg program, to check on each of its paths
    #[arg(
        long,
        value_name = "PATH",
        conflicts_with = "candidate",
        help_heading = "Engines"
    )]
    pub port: Option<PathBuf>,
    /// The engine to trust, in place of the project's oracle
    #[arg(long, value_name = "CMD", help_heading = "Engines")]
    pub oracle: Option<String>,
    /// Have Rocq's kernel confirm N of the oracle's answers [default: 200, or 0 with --candidate or --oracle]
    #[arg(long, value_name = "N", help_heading = "Engines")]
    pub prover_sample: Option<usize>,
    /// The time that a candidate gets for a small case; it grows with the case's size [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "Engines")]
    timeout: Option<Duration>,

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
    #[command(flatten)]
    limits: read::Limits,
}

impl Options {
    pub fn timeout(&self) -> Duration {
        self.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    fn runs(&self, part: Part) -> bool {
        self.only.is_empty() || self.only.contains(&part)
    }

    /// Whether the large cases run.
    pub fn runs_large(&self) -> bool {
        let is_shortened = self.only.is_empty() && self.cases < sources::ROUND;
        self.runs(Part::Large) && !self.quick && !is_shortened
    }

    /// The invariants to compare. A program from outside may know only those of the first release.
    fn names(&self) -> Vec<Name> {
        let is_ours = self.candidate.is_none() && self.port.is_none() && self.oracle.is_none();
        let is_asked = |&name: &Name| match self.ask[..] {
            [] => is_ours || Name::ORIGINAL.contains(&name),
            _ => self.ask.contains(&Asked::All) || self.ask.contains(&Asked::One(name)),
        };
        Name::ALL.iter().copied().filter(is_asked).collect()
    }

    /// What these options leave out without saying so themselves, each with its reason.
    pub fn left_out(&self) -> Vec<String> {
        let mut steps = Vec::new();
        if self.candidate.is_none() && self.oracle.is_some() {
            steps.push("the paper engines, since --oracle names another oracle".to_owned());
        }
        if self.runs(Part::Large) && !self.runs_large() {
            let cause = match self.quick {
                true => "--quick is given",
                false => "--cases asks for a shorter run than the default",
            };
            steps.push(format!("the large cases, since {cause}"));
        }
        if self.ask.is_empty() && self.names() != Name::ALL {
            let step = "the invariants after the first eighteen; `--ask all` compares those too";
            steps.push(step.to_owned());
        }
        steps
    }

    /// The value of `--ask`.
    fn asked(&self) -> Option<String> {
        with_commas(self.ask.iter().map(|asked| match asked {
            Asked::All => "all",
            Asked::One(name) => name.as_str(),
        }))
    }

    pub fn selection(&self, seed: u64) -> Selection {
        Selection {
            seed,
            corpus: self.runs(Part::Stored).then(|| self.corpus.clone()),
            reading: self.limits.options(Form::Generators),
            genus: self.runs(Part::Exhaustive).then_some(self.genus),
            cases: if self.runs(Part::Random) {
                self.cases
            } else {
                0
            },
            large: self.runs_large(),
            names: self.names(),
            max_number: self.max_number.map_or(u128::MAX, u128::from),
            shard: self.shard.unwrap_or(Shard::WHOLE),
        }
    }

    /// The command that runs the same cases on the same engines.
    pub fn command(&self, seed: u64) -> String {
        let only = self.only.iter().map(|part| part.as_str());
        let mut options = vec![
            ("--seed", Some(seed.to_string())),
            (
                "--cases",
                (self.cases != sources::ROUND).then(|| self.cases.to_string()),
            ),
            (
                "--genus",
                (self.genus != DEFAULT_GENUS).then(|| self.genus.to_string()),
            ),
            ("--only", with_commas(only)),
            ("--ask", self.asked()),
            (
                "--max-number",
                self.max_number.map(|number| number.to_string()),
            ),
            (
                "--prover-sample",
                self.prover_sample.map(|size| size.to_string()),
            ),
        ];
        options.extend(
            self.corpus
                .iter()
                .map(|path| ("--corpus", Some(path.display().to_string()))),
        );
        let shard = self
            .shard
            .map_or(String::new(), |shard| format!(" --shard {shard}"));
        self.command_with(options) + if self.quick { " --quick" } else { "" } + &shard
    }

    /// The command that runs the stored cases of its standard input on the same engines.
    pub fn replay_command(&self) -> String {
        self.command_with(vec![
            ("--only", Some("stored".to_owned())),
            ("--corpus", Some("-".to_owned())),
            (
                "--ask",
                self.asked().filter(|_| {
                    self.names()
                        .iter()
                        .any(|name| !Name::ORIGINAL.contains(name))
                }),
            ),
        ])
    }

    /// The command that runs the large cases alone on the same engines.
    pub fn large_command(&self) -> String {
        self.command_with(vec![
            ("--only", Some(Part::Large.as_str().to_owned())),
            ("--ask", self.asked()),
        ])
    }

    fn command_with(&self, mut options: Vec<(&str, Option<String>)>) -> String {
        options.extend([
            ("--candidate", self.candidate.clone()),
            (
                "--port",
                self.port.as_ref().map(|path| path.display().to_string()),
            ),
            ("--oracle", self.oracle.clone()),
            (
                "--timeout",
                self.timeout.map(|time| time.as_secs_f64().to_string()),
            ),
        ]);
        let options = options
            .into_iter()
            .filter_map(|(option, value)| Some([option.to_owned(), value?]));
        shell_words::join(
            [text::this_program(), "check".to_owned()]
                .into_iter()
                .chain(options.flatten())
                .chain(self.limits.arguments()),
        )
    }
}

fn with_commas<'a>(words: impl Iterator<Item = &'a str>) -> Option<String> {
    Some(words.collect::<Vec<_>>().join(",")).filter(|text| !text.is_empty())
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
