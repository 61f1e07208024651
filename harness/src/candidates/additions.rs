//! The conditions on a family that an engine written for an earlier release may not know.
//!
//! Each is tried once, on a small family, before the first case that needs it is sent. An engine
//! that knows it there is held to it everywhere.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use anyhow::Result;
use numsg_cases::{ErrorCode, FamilyName, Name};

use crate::answer::Answer;
use crate::engine::{Engine, Limit, Oracle, Process};
use crate::interrupt::Halt;
use crate::options::Options;
use crate::trial::{Subject, Trial};

pub const NOT_KNOWN: &str = "its family has a condition that an engine does not know";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Addition {
    /// More than one of `genus`, `frobenius` and `containing`.
    SeveralKeys,
    Multiplicity,
    Avoiding,
    Where,
    Property(Name),
}

impl Addition {
    /// A family whose answer depends on it, as far as any can.
    fn family(self) -> String {
        match self {
            Self::SeveralKeys => r#"{"genus":4,"frobenius":5}"#.to_owned(),
            Self::Multiplicity => r#"{"genus":4,"multiplicity":3}"#.to_owned(),
            Self::Avoiding => r#"{"genus":4,"avoiding":[3]}"#.to_owned(),
            Self::Where => r#"{"genus":4,"where":[]}"#.to_owned(),
            Self::Property(name) => format!(r#"{{"genus":6,"where":["{name}"]}}"#),
        }
    }

    fn description(self) -> String {
        match self {
            Self::SeveralKeys => "more than one of genus, frobenius and containing".to_owned(),
            Self::Multiplicity => "the key multiplicity".to_owned(),
            Self::Avoiding => "the key avoiding".to_owned(),
            Self::Where => "the key where".to_owned(),
            Self::Property(name) => format!("{name} in where"),
        }
    }

    /// Those in a case as it is written. An empty list has its key all the same.
    fn all_in(trial: &Trial) -> Vec<Self> {
        let Subject::Family(case) = &trial.subject else {
            return Vec::new();
        };
        let keys = (Answer::parse(&trial.line).ok())
            .and_then(|line| Answer::parse(line.get("family")?).ok());
        let has = |key: &&str| keys.as_ref().is_some_and(|keys| keys.get(key).is_some());
        let bounds = ["genus", "frobenius", "containing"].into_iter().filter(has);
        let additions = [
            (bounds.count() > 1, Self::SeveralKeys),
            (has(&"multiplicity"), Self::Multiplicity),
            (has(&"avoiding"), Self::Avoiding),
            (has(&"where"), Self::Where),
        ];
        (additions.into_iter())
            .filter_map(|(is_used, addition)| is_used.then_some(addition))
            .chain(
                case.conditions
                    .properties
                    .iter()
                    .map(|&name| Self::Property(name)),
            )
            .collect()
    }
}

/// What has been learnt of the engines that may be of an earlier release.
pub struct Additions {
    /// The candidate, unless it is this release's port.
    candidate: Option<Engine>,
    has_other_oracle: bool,
    /// Whether the candidate takes valid input only, and so need not say `malformed`.
    valid_only: bool,
    timeout: Duration,
    /// For each one that was tried, the reason to leave it out, if there is one.
    tried: Mutex<BTreeMap<Addition, Option<&'static str>>>,
}

impl Additions {
    pub fn new(options: &Options, candidate: &Engine) -> Self {
        let may_be_older =
            options.is_outside() || (options.port.is_some() && !options.same_release);
        Self {
            candidate: may_be_older.then(|| candidate.clone()),
            has_other_oracle: options.oracle.is_some(),
            valid_only: options.valid_only,
            timeout: options.timeout(),
            tried: Mutex::default(),
        }
    }

    /// Whether the case has something that an engine does not know.
    pub fn exclude(&self, trial: &Trial, oracle: &mut Oracle) -> Result<bool> {
        let name = trial.keys().next();
        for addition in Addition::all_in(trial) {
            if self.is_lacking(addition, name, oracle)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// `name` is what the family is asked for, if it has not been yet.
    pub fn is_lacking(
        &self,
        addition: Addition,
        name: Option<&str>,
        oracle: &mut Oracle,
    ) -> Result<bool> {
        if self.candidate.is_none() && !self.has_other_oracle {
            return Ok(false);
        }
        let mut tried = self.tried.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(reason) = tried.get(&addition) {
            return Ok(reason.is_some());
        }
        let name = name.unwrap_or(FamilyName::Count.as_str());
        let line = format!(r#"{{"family":{},"ask":["{name}"]}}"#, addition.family());
        let reason = self.reason(&Trial::from_line(&line), name, oracle)?;
        tried.insert(addition, reason);
        Ok(reason.is_some())
    }

    /// Any other fault is left for the cases to show.
    fn reason(
        &self,
        trial: &Trial,
        name: &str,
        oracle: &mut Oracle,
    ) -> Result<Option<&'static str>> {
        let truth = oracle.answer(trial)?;
        let truth = Answer::parse(&truth)?;
        if self.has_other_oracle && truth.error() == Some(ErrorCode::Malformed) {
            return Ok(Some("the oracle answers malformed"));
        }
        let Some(candidate) = &self.candidate else {
            return Ok(None);
        };
        let mut process = Process::start(candidate, &Halt::default())?;
        process.send(&trial.line);
        process.close();
        let (bytes, time) = (1 << 20, self.timeout);
        let line = process.receive(Limit { bytes, time })?.unwrap_or_default();
        let answer = Answer::parse(&line).ok();
        let value = |answer: &Answer| Some(answer.get(name)?.replace(char::is_whitespace, ""));
        Ok(match answer {
            Some(answer) if answer.error() == Some(ErrorCode::Malformed) => {
                Some("the candidate answers malformed")
            }
            _ if self.valid_only && answer.as_ref().and_then(value) != value(&truth) => {
                Some("the candidate takes valid input only, and gets the first such family wrong")
            }
            _ => None,
        })
    }

    /// What the run has left out, for the reports.
    pub fn left_out(&self) -> Vec<String> {
        let tried = self.tried.lock().unwrap_or_else(PoisonError::into_inner);
        let step = |(addition, reason): (&Addition, &Option<&str>)| {
            Some(format!(
                "families with {}, since {}",
                addition.description(),
                (*reason)?
            ))
        };
        tried.iter().filter_map(step).collect()
    }
}
