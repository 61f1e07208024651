//! The options of `check`.

use std::num::NonZero;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Argument, FamilyName, Form, Name, UnknownName, read};

use super::domain::{Domain, Passed};
use crate::shard::Shard;
use crate::sources::{self, Part, Selection};
use crate::text;

/// What `--command` replaces by the generators of a case.
pub const GENERATORS: &str = "{generators}";

const DOMAIN: &str = "What the candidate takes";
const CASES_FOR_ONE_HUGE: u64 = 50;
const DEFAULT_GENUS: u32 = 18;
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);

/// One word of `--ask`.
#[derive(Clone, Copy, PartialEq)]
enum Asked {
    All,
    One(Name),
    OfFamily(FamilyName),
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
    /// How many random cases, with one huge case more for every 50; 0 for none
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
    /// the generators in place of {generators}, or else as a line on standard input
    #[arg(long, value_name = "CMD", conflicts_with_all = ["candidate", "port", "forms"],
          requires = "ask", help_heading = "Engines")]
    command: Option<String>,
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

    /// Send only these of generators, gaps and small_elements; other cases are rewritten or skipped
    #[arg(long, value_name = "FORMS", value_delimiter = ',', value_parser = form, help_heading = DOMAIN)]
    forms: Vec<Form>,
    /// Send no case whose right answer is an error, and no zero or repeat among generators
    #[arg(long, help_heading = DOMAIN)]
    valid_only: bool,
    /// Skip each case with more generators
    #[arg(long, value_name = "N", help_heading = DOMAIN)]
    max_generators: Option<u64>,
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

    fn runs(&self, part: Part) -> bool {
        let has_names = match part {
            Part::Stored => true,
            Part::Families => !self.family_names().is_empty(),
            Part::Exhaustive | Part::Random | Part::Huge | Part::Large => !self.names().is_empty(),
        };
        has_names && (self.only.is_empty() || self.only.contains(&part))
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

    pub(super) fn domain(&self) -> Domain {
        Domain {
            forms: match (&self.command, &self.forms[..]) {
                (Some(_), _) => vec![Form::Generators],
                (None, []) => Form::ALL.to_vec(),
                (None, forms) => forms.to_vec(),
            },
            valid_only: self.valid_only || self.command.is_some(),
            max_generators: self.max_generators,
            needs_ask: !self.ask.is_empty(),
            generators_only: self
                .command
                .as_ref()
                .map(|it| match it.contains(GENERATORS) {
                    true => Passed::AsArguments,
                    false => Passed::OnStandardInput,
                }),
        }
    }

    /// Whether the candidate gets generators past any table. An engine written for the first release
    /// has never met them, so they must be asked for unless it is this very port.
    pub(super) fn allows_huge(&self) -> bool {
        let is_asked_of_port = self.port.is_some() && self.ask.contains(&Asked::All);
        self.is_ours() || is_asked_of_port || self.only.contains(&Part::Huge)
    }

    /// Whether the large cases run.
    pub fn runs_large(&self) -> bool {
        self.runs(Part::Large) && !self.is_short()
    }

    fn is_short(&self) -> bool {
        self.quick || (self.only.is_empty() && self.cases < sources::ROUND)
    }

    /// Whether every engine is the project's own.
    fn is_ours(&self) -> bool {
        !self.is_outside() && self.port.is_none() && self.oracle.is_none()
    }

    /// What to ask of families. A program from outside may know none, and `all` leaves them out for
    /// one that does not take every form.
    fn family_names(&self) -> Vec<FamilyName> {
        let is_general = Form::ALL.iter().all(|it| self.domain().forms.contains(it));
        let is_all = match self.ask[..] {
            [] => self.is_ours(),
            _ => self.ask.contains(&Asked::All),
        };
        let is_asked = |&name: &FamilyName| {
            (is_all && is_general) || self.ask.contains(&Asked::OfFamily(name))
        };
        let names = FamilyName::ALL.iter().copied().filter(is_asked);
        names.filter(|_| self.command.is_none()).collect()
    }

    /// The invariants to compare. A program from outside may know only those of the first release.
    fn names(&self) -> Vec<Name> {
        let is_asked = |&name: &Name| match self.ask[..] {
            [] => self.is_ours() || Name::ORIGINAL.contains(&name),
            _ => self.ask.contains(&Asked::All) || self.ask.contains(&Asked::One(name)),
        };
        Name::ALL.iter().copied().filter(is_asked).collect()
    }

    /// What these options leave out without saying so themselves, each with its reason.
    pub fn left_out(&self) -> Vec<String> {
        let mut steps = self.domain().left_out();
        if !self.is_outside() && self.oracle.is_some() {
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
            let step = "families and the invariants after the first eighteen; `--ask all` compares those too";
            steps.push(step.to_owned());
        }
        steps
    }

    /// The value of `--ask`.
    fn asked(&self) -> Option<String> {
        with_commas(self.ask.iter().map(|asked| match asked {
            Asked::All => "all",
            Asked::One(name) => name.as_str(),
            Asked::OfFamily(name) => name.as_str(),
        }))
    }

    pub fn selection(&self, seed: u64) -> Selection {
        Selection {
            seed,
            corpus: self.runs(Part::Stored).then(|| self.corpus.clone()),
            columns: self.columns.clone(),
            reading: self.limits.options(Form::Generators),
            genus: self.runs(Part::Exhaustive).then_some(self.genus),
            cases: if self.runs(Part::Random) {
                self.cases
            } else {
                0
            },
            allows_huge: self.allows_huge(),
            huge_cases: match self.runs(Part::Huge) && self.allows_huge() {
                true => self.cases / CASES_FOR_ONE_HUGE,
                false => 0,
            },
            large: self.runs_large(),
            names: self.names(),
            rationed: (self.names().into_iter())
                .filter(|&it| Name::SEARCHED.contains(&it) && !self.ask.contains(&Asked::One(it)))
                .collect(),
            families: (self.runs(Part::Families)).then_some(!self.is_short() && !self.is_outside()),
            family_names: self.family_names(),
            max_number: self.max_number.map_or(u128::MAX, u128::from),
            shard: self.shard.unwrap_or(Shard::WHOLE),
        }
    }

    /// The command that runs the same cases on the same engines.
    pub fn command(&self, seed: u64) -> String {
        let only = with_commas(self.only.iter().map(|part| part.as_str()));
        let mut words = [
            option("--seed", Some(seed)),
            option(
                "--cases",
                Some(self.cases).filter(|&it| it != sources::ROUND),
            ),
            option(
                "--genus",
                Some(self.genus).filter(|&it| it != DEFAULT_GENUS),
            ),
            option("--only", only),
            flag("--quick", self.quick),
            option("--ask", self.asked()),
            option("--max-number", self.max_number),
            option("--prover-sample", self.prover_sample),
            option("--corpus", self.corpus.iter().map(|path| path.display())),
        ]
        .concat();
        words = self.whole_command(words);
        shell_words::join([words, option("--shard", self.shard)].concat())
    }

    /// The command that runs the stored cases of its standard input on the same engines.
    pub fn replay_command(&self) -> String {
        let is_original = self
            .names()
            .iter()
            .all(|name| Name::ORIGINAL.contains(name));
        let ask = self
            .asked()
            .filter(|_| !is_original || !self.family_names().is_empty() || self.command.is_some());
        // Naming the huge part lets witnesses be used, and none of its own cases is wanted.
        let names_huge = self.only.contains(&Part::Huge);
        let words = [
            option(
                "--only",
                [if names_huge { "stored,huge" } else { "stored" }],
            ),
            option("--cases", names_huge.then_some(0)),
            option("--corpus", ["-"]),
            option("--ask", ask),
        ];
        shell_words::join(self.whole_command(words.concat()))
    }

    /// The command that runs the large cases alone on the same engines.
    pub fn large_command(&self) -> String {
        let words = [option("--only", ["large"]), option("--ask", self.asked())];
        shell_words::join(self.whole_command(words.concat()))
    }

    /// The options that say which engines run, and what they take.
    pub fn engine_options(&self) -> Vec<String> {
        [
            option("--candidate", &self.candidate),
            option("--command", &self.command),
            option("--port", self.port.iter().map(|path| path.display())),
            option("--oracle", &self.oracle),
            option(
                "--forms",
                with_commas(self.forms.iter().map(|it| it.as_str())),
            ),
            flag("--valid-only", self.valid_only),
            option("--max-generators", self.max_generators),
            flag("--allow-refusals", self.allow_refusals),
            option("--known", self.known.iter().map(|path| path.display())),
        ]
        .concat()
    }

    fn whole_command(&self, cases: Vec<String>) -> Vec<String> {
        let program = vec![text::this_program(), "check".to_owned()];
        let timeout = option("--timeout", self.timeout.map(|it| it.as_secs_f64()));
        let reading = [self.columns.arguments(), self.limits.arguments()].concat();
        [program, cases, self.engine_options(), timeout, reading].concat()
    }
}

/// An option once for each of its values.
fn option(name: &str, values: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let pairs = values
        .into_iter()
        .map(|it| [name.to_owned(), it.to_string()]);
    pairs.flatten().collect()
}

fn flag(name: &str, is_given: bool) -> Vec<String> {
    is_given.then(|| name.to_owned()).into_iter().collect()
}

fn form(word: &str) -> Result<Form, &'static str> {
    let form = Form::ALL.into_iter().find(|form| form.as_str() == word);
    form.ok_or("the forms are generators, gaps and small_elements")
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
