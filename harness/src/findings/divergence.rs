//! One finding, as the reports hold it.

use std::fmt;

use numsg_cases::{Case, Name};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

/// The source whose cases are the port's own commands, written for a shell.
pub const COMMANDS: &str = "commands";

const DIFFERENCES_KEPT: usize = 5;
const EXAMPLES_KEPT: usize = 3;

/// The way in which a case went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// The candidate's answer is not the oracle's.
    Mismatch,
    /// The candidate ended early, or with a status other than 0.
    Crash,
    /// The candidate did not answer in time.
    Timeout,
    /// The candidate wrote something other than one answer for one case.
    Garbage,
    /// The candidate said `unsupported`, or `too_large` inside the guaranteed range.
    Refused,
    /// The port's witness fails the oracle's check, or it has none for a case that it answers.
    Witness,
    /// The oracle contradicts a stored value or a claim.
    Expectation,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Mismatch => "mismatch",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Garbage => "garbage",
            Self::Refused => "refused",
            Self::Witness => "witness",
            Self::Expectation => "expectation",
        })
    }
}

/// A case on which an engine, or a stored value, disagrees with the oracle.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Divergence {
    pub kind: Kind,
    /// The case as it was first met.
    pub case: CaseLine,
    /// The smallest case found that goes wrong in the same way. The fields below describe this one.
    pub minimal: CaseLine,
    /// What went wrong, in one line.
    pub message: String,
    /// Where the two answers part, if there are two answers.
    #[serde(flatten)]
    pub difference: Option<Difference>,
    /// The source of `case`.
    pub source: String,
    /// The file and line of a stored case.
    pub origin: Option<String>,
    /// The engines that went wrong on `case`. The first was used to shrink it.
    pub engines: Vec<String>,
    /// How many cases this finding stands for.
    pub count: u64,
    /// The first few distinct differences in those cases as they were met. They show whether
    /// shrinking has led two bugs to one minimal case.
    pub differences_met: Vec<Difference>,
    /// Whether `minimal` goes wrong as the first case of a fresh engine.
    pub repeats_alone: bool,
    /// Where it does not, the cases that came before it.
    pub before: Vec<CaseLine>,
    /// A few more of the cases that it stands for, as they were met. The largest is among them,
    /// unless that is `case`.
    #[serde(default)]
    pub examples: Vec<CaseLine>,
    /// The other invariants that differ at the semigroup of `minimal`.
    #[serde(default)]
    pub also_differ: Vec<String>,
    /// Other cases to which the same failure was shrunk. They may have another bug behind them.
    #[serde(default)]
    pub also_minimal: Vec<CaseLine>,
    /// Whether `minimal` is ℕ, and no other small semigroup fails in the same way.
    #[serde(default)]
    pub only_naturals: bool,
    /// The candidate's value at `minimal`, for the note of a saved case.
    #[serde(skip)]
    pub wrong_value: Option<String>,
    /// What tells it from other findings of its kind, such as an exception's type and place.
    #[serde(default)]
    pub cause: String,
    /// The options that would put `minimal` outside the candidate's domain.
    #[serde(default)]
    pub hints: Vec<String>,
    /// The start and the end of the engine's standard error.
    pub stderr: String,
    /// A shell command that shows the divergence again.
    pub replay: String,
    /// The file that `--save` wrote.
    pub saved: Option<String>,
}

impl Divergence {
    /// A finding that is not shrunk, and stands for one case.
    pub fn new(kind: Kind, case: &str, message: String) -> Self {
        Self {
            kind,
            case: CaseLine(case.to_owned()),
            minimal: CaseLine(case.to_owned()),
            message,
            difference: None,
            source: String::new(),
            origin: None,
            engines: Vec::new(),
            count: 1,
            differences_met: Vec::new(),
            repeats_alone: true,
            before: Vec::new(),
            examples: Vec::new(),
            also_differ: Vec::new(),
            also_minimal: Vec::new(),
            only_naturals: false,
            wrong_value: None,
            cause: String::new(),
            hints: Vec::new(),
            stderr: String::new(),
            replay: String::new(),
            saved: None,
        }
    }

    /// The name whose values differ, or `error`.
    pub fn name(&self) -> Option<&str> {
        self.difference
            .as_ref()
            .map(|difference| difference.name.as_str())
    }

    /// Every name whose values differ.
    fn names(&self) -> impl Iterator<Item = &str> {
        (self.name().into_iter()).chain(self.also_differ.iter().map(String::as_str))
    }

    /// Lets this finding stand for one more case.
    pub fn add(&mut self, case: CaseLine, difference: Option<&Difference>) {
        self.count += 1;
        self.keep_example(case);
        if let Some(difference) = difference {
            self.keep_difference(difference);
        }
    }

    /// Joins a finding that [duplicates](Self::duplicates) this one. The smaller one leads.
    pub fn absorb(&mut self, mut other: Self) {
        if !self.is_at_same_list(&other) {
            if other.minimal.size() < self.minimal.size() {
                std::mem::swap(self, &mut other);
            }
            self.also_minimal.push(other.minimal.clone());
        }
        self.also_minimal.append(&mut other.also_minimal);
        (self.also_minimal).sort_by_cached_key(|case| (case.size(), case.0.clone()));
        self.also_minimal.dedup();
        self.count += other.count;
        for name in other.names() {
            if !self.names().any(|listed| listed == name) {
                self.also_differ.push(name.to_owned());
            }
        }
        for difference in &other.differences_met {
            self.keep_difference(difference);
        }
        for case in [other.case].into_iter().chain(other.examples) {
            self.keep_example(case);
        }
    }

    fn keep_difference(&mut self, difference: &Difference) {
        if self.differences_met.len() < DIFFERENCES_KEPT
            && !self.differences_met.contains(difference)
        {
            self.differences_met.push(difference.clone());
        }
    }

    /// Keeps the smallest few cases, and last the largest of all.
    fn keep_example(&mut self, case: CaseLine) {
        if case != self.case && !self.examples.contains(&case) {
            self.examples.push(case);
            self.examples.sort_by_cached_key(CaseLine::size);
            if self.examples.len() > EXAMPLES_KEPT {
                self.examples.remove(EXAMPLES_KEPT - 1);
            }
        }
    }

    /// Whether two findings are taken to have one cause.
    pub fn duplicates(&self, other: &Self) -> bool {
        // Each false expectation is a line of its own to mend.
        self.kind != Kind::Expectation
            && (self.kind, &self.cause) == (other.kind, &other.cause)
            && (self.is_at_same_list(other) || self.fails_alike(other))
    }

    /// One bug can shrink to many cases, so only what shows another bug keeps two findings apart:
    /// a failure that needs ℕ, earlier cases, an id, or several invariants at once.
    fn fails_alike(&self, other: &Self) -> bool {
        let needs = |finding: &Self| {
            let case = finding.minimal.parse();
            let more = case.is_some_and(|case| case.id.is_some() || case.names().len() > 1);
            (finding.only_naturals, finding.repeats_alone, more)
        };
        let is_same_failure = match other.name() {
            Some("error") => self.difference == other.difference,
            Some(name) => self.names().any(|ours| ours == name),
            None => self.kind != Kind::Garbage || self.message == other.message,
        };
        is_same_failure && needs(self) == needs(other)
    }

    /// Whether both were shrunk to the same list, whatever they ask of it.
    fn is_at_same_list(&self, other: &Self) -> bool {
        let subject = |finding: &Self| {
            let case = finding.minimal.parse()?;
            let is_value = finding
                .name()
                .is_none_or(|name| name.parse::<Name>().is_ok());
            is_value.then_some((case.id, case.form, case.numbers))
        };
        (self.name(), &self.minimal) == (other.name(), &other.minimal)
            || (self.source == COMMANDS && other.source == COMMANDS)
            || subject(self).is_some_and(|ours| Some(ours) == subject(other))
    }
}

/// A saved finding that `--known` names.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct KnownDivergence {
    /// Its file and line.
    pub origin: String,
    pub case: CaseLine,
    pub kind: Kind,
    /// How many cases of the run showed it.
    pub cases: u64,
    /// Whether it still diverges. `None` where the options keep its case from the candidate.
    pub diverges: Option<bool>,
    /// Whether it is a mismatch whose file gives no wrong value.
    #[serde(default)]
    pub takes_any_value: bool,
}

/// The place where two values part, with a bounded window of each around it.
///
/// Entries are JSON text, so that a reader of the report cannot round them. A value that is no
/// list is a window of one entry, and a missing value is an empty one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    /// A name from `ask`, or `error` where either answer is one.
    pub name: String,
    /// The index, from 0, of the first entry that differs, where both values are lists.
    pub position: Option<u64>,
    /// The index of the first entry of both windows.
    pub window_start: u64,
    /// The oracle's entries.
    pub oracle: Vec<String>,
    /// The candidate's entries, or those of the stored value or the claim.
    pub candidate: Vec<String>,
    /// The length of the oracle's whole list.
    pub oracle_length: Option<u64>,
    /// The length of the other whole list.
    pub candidate_length: Option<u64>,
}

/// A case's line. In JSON it is the case's own object, or a string where the line is no object.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CaseLine(pub String);

impl CaseLine {
    /// A report that was read from a file has only this text of a case.
    fn parse(&self) -> Option<Case> {
        Case::parse(self.0.as_bytes()).ok()
    }

    /// The largest number of its list, and then its length. What is no case comes last.
    fn size(&self) -> impl Ord + use<> {
        let largest = self.parse().map(|case| case.numbers.into_iter().max());
        (largest.is_none(), largest, self.0.len())
    }
}

impl Serialize for CaseLine {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serde_json::from_str::<&RawValue>(&self.0) {
            Ok(raw) if raw.get().starts_with('{') => raw.serialize(serializer),
            _ => self.0.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for CaseLine {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = Box::<RawValue>::deserialize(deserializer)?;
        let line = serde_json::from_str(raw.get()).unwrap_or_else(|_| raw.get().to_owned());
        Ok(Self(line))
    }
}
