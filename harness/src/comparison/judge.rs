//! The verdict on one answer of one candidate.

use std::time::Duration;

use anyhow::Result;
use numsg_cases::read::Claim;
use numsg_cases::{ErrorCode, Name};

use super::candidates::Candidate;
use super::difference;
use super::range;
use crate::answer::Answer;
use crate::engine::{Fault, Limit, Oracle, abridged_length};
use crate::findings::{Difference, Kind};
use crate::text::excerpt;
use crate::trial::Trial;

const PAST_THE_ORACLE: &str = "the oracle refused it";
const PAST_THE_RANGE: &str = "the candidate refused it, outside the guaranteed range";

pub enum Verdict {
    Agreed,
    Skipped(&'static str),
    Diverged(Symptom),
}

/// What is wrong with an answer.
#[derive(Clone, Debug)]
pub struct Symptom {
    pub kind: Kind,
    pub message: String,
    pub difference: Option<Box<Difference>>,
}

impl Symptom {
    /// What stays the same while a case is shrunk.
    pub fn signature(&self) -> (Kind, Option<&str>) {
        (
            self.kind,
            self.difference
                .as_ref()
                .map(|difference| difference.name.as_str()),
        )
    }

    fn differing(kind: Kind, difference: Difference) -> Self {
        let name = &difference.name;
        let message = match (difference.position, kind) {
            (Some(position), Kind::Expectation) => {
                format!("the stored {name} is not the oracle's at position {position}")
            }
            (None, Kind::Expectation) => format!("the stored {name} is not the oracle's"),
            (Some(position), _) => format!("{name} differs at position {position}"),
            (None, _) => format!("{name} differs"),
        };
        Self {
            kind,
            message,
            difference: Some(Box::new(difference)),
        }
    }

    fn plain(kind: Kind, what_it_did: &str) -> Self {
        Self {
            kind,
            message: format!("the engine {what_it_did}"),
            difference: None,
        }
    }
}

impl From<Fault> for Symptom {
    fn from(fault: Fault) -> Self {
        Self::plain(fault.kind(), &fault.to_string())
    }
}

/// The oracle's answer to a case.
pub struct Reference {
    pub line: String,
    pub error: Option<ErrorCode>,
    /// The length of each list in it.
    pub lengths: Vec<(Name, u64)>,
}

impl Reference {
    /// Reads the oracle's line, which is abridged if the trial is large.
    pub fn new(trial: &Trial, line: String) -> Result<Self> {
        let length = if trial.is_large {
            abridged_length
        } else {
            difference::length
        };
        let answer = Answer::parse(&line)?;
        let lengths = (trial.names.iter())
            .filter_map(|&name| Some((name, length(answer.get(name.as_str())?)?)))
            .collect();
        Ok(Self {
            error: answer.error(),
            lengths,
            line,
        })
    }

    pub fn is_refusal(&self) -> bool {
        matches!(
            self.error,
            Some(ErrorCode::TooLarge | ErrorCode::Unsupported)
        )
    }

    /// What a candidate may take for this case.
    ///
    /// Its line has room for any spacing, and for a wrong answer. Its time is `timeout`, and as much
    /// again for each 10^6 entries of the table and the lists, and for each 10^8 of work.
    pub fn limit(&self, trial: &Trial, timeout: Duration) -> Limit {
        let listed: u64 = self.lengths.iter().map(|&(_, length)| length).sum();
        let entries = u128::from(listed + trial.given.map_or(0, |given| given.entries));
        let table = (trial.size).map_or(0, |it| it.multiplicity * (100 + it.dimension) / 100);
        let factor = u32::try_from(1 + (entries + table) / 1_000_000).unwrap_or(u32::MAX);
        Limit {
            bytes: 2 * self.line.len() + (16 << 20),
            time: timeout.saturating_mul(factor),
        }
    }

    /// The first of a stored case's claims that the oracle contradicts.
    pub fn contradiction(&self, claims: &[Claim]) -> Result<Option<Symptom>> {
        if claims.is_empty() || self.is_refusal() {
            return Ok(None);
        }
        let answer = Answer::parse(&self.line)?;
        let difference = claims.iter().find_map(|claim| {
            let (key, claimed) = claim_text(claim);
            match answer.error() {
                Some(_) if key != "error" => difference::values("error", answer.get("error"), None),
                _ => difference::values(key, answer.get(key), Some(&claimed)),
            }
        });
        Ok(difference.map(|difference| Symptom::differing(Kind::Expectation, difference)))
    }
}

/// Holds one candidate's answers against its oracle's.
pub struct Judge<'a> {
    candidate: &'a Candidate,
    /// For the questions that a refusal raises.
    pub oracle: Oracle<'a>,
}

impl<'a> Judge<'a> {
    pub fn new(candidate: &'a Candidate, timeout: Duration) -> Self {
        Self {
            candidate,
            oracle: Oracle::new(&candidate.oracle, timeout),
        }
    }

    pub fn verdict(
        &mut self,
        trial: &Trial,
        reference: &Reference,
        reply: &Result<String, Fault>,
    ) -> Result<Verdict> {
        let line = match reply {
            Ok(line) => line,
            Err(Fault::Endless(_)) if reference.is_refusal() => {
                return Ok(Verdict::Skipped(PAST_THE_ORACLE));
            }
            Err(fault) => return Ok(Verdict::Diverged(fault.clone().into())),
        };
        if *line == reference.line && !reference.is_refusal() {
            return Ok(Verdict::Agreed);
        }
        let garbage = |what: String| Ok(Verdict::Diverged(Symptom::plain(Kind::Garbage, &what)));
        let answer = match Answer::parse(line) {
            Ok(answer) => answer,
            Err(cause) => {
                let cause = excerpt(&cause.to_string(), 120);
                return garbage(format!(
                    "wrote {:?}, which is no answer: {cause}",
                    excerpt(line, 120)
                ));
            }
        };
        if !answer.belongs_to(trial.id.as_deref()) {
            return garbage(format!(
                "wrote a line without this case's id: {}",
                excerpt(line, 120)
            ));
        }
        self.compare(trial, reference, &answer)
    }

    /// The verdict on a well-formed answer.
    fn compare(
        &mut self,
        trial: &Trial,
        reference: &Reference,
        answer: &Answer,
    ) -> Result<Verdict> {
        let truth = Answer::parse(&reference.line)?;
        let mismatch = |mut difference: Difference| {
            if trial.is_large {
                hide_hashes(&mut difference);
            }
            Verdict::Diverged(Symptom::differing(Kind::Mismatch, difference))
        };
        let refused = |what: &str| {
            let reason = answer.string("message").map_or(String::new(), |message| {
                format!(": {}", excerpt(&message, 200))
            });
            Verdict::Diverged(Symptom::plain(Kind::Refused, &format!("{what}{reason}")))
        };
        // The two paper engines state one limit, so they must even refuse alike.
        if !self.candidate.is_paper {
            match answer.error() {
                Some(ErrorCode::TooLarge | ErrorCode::Unsupported) if reference.is_refusal() => {
                    return Ok(Verdict::Skipped(PAST_THE_ORACLE));
                }
                _ if reference.is_refusal() => {
                    return Ok(unmet(&trial.claims, answer)
                        .map_or(Verdict::Skipped(PAST_THE_ORACLE), mismatch));
                }
                _ if reference.error == Some(ErrorCode::Malformed) => {}
                Some(ErrorCode::Unsupported) => return Ok(refused("said unsupported")),
                Some(ErrorCode::TooLarge)
                    if (trial.is_large && reference.error.is_none())
                        || range::is_inside(&trial.line, &truth, &mut self.oracle)? =>
                {
                    return Ok(refused("said too_large inside the guaranteed range"));
                }
                Some(ErrorCode::TooLarge) => return Ok(Verdict::Skipped(PAST_THE_RANGE)),
                _ => {}
            }
        }
        Ok(difference::answers(&trial.names, &truth, answer).map_or(Verdict::Agreed, mismatch))
    }
}

/// Of a difference between abridged lists, keeps what is true of the lists: their lengths.
fn hide_hashes(difference: &mut Difference) {
    (difference.position, difference.window_start) = (None, 0);
    for (window, length) in [
        (&mut difference.oracle, &mut difference.oracle_length),
        (&mut difference.candidate, &mut difference.candidate_length),
    ] {
        if length.is_some() {
            *length = std::mem::take(window)
                .first()
                .and_then(|it| it.parse().ok());
        }
    }
}

/// The first claim that a candidate misses, for a case on which the oracle is silent.
fn unmet(claims: &[Claim], answer: &Answer) -> Option<Difference> {
    // An expected refusal binds nobody: past the range an engine may also answer.
    let binding = claims
        .iter()
        .filter(|claim| !matches!(claim, Claim::Error(ErrorCode::TooLarge)));
    binding
        .map(claim_text)
        .find_map(|(key, claimed)| difference::values(key, Some(&claimed), answer.get(key)))
}

/// A claim as the key and the JSON text that an answer would hold.
fn claim_text(claim: &Claim) -> (&'static str, String) {
    match claim {
        Claim::Value(name, value) => (name.as_str(), value.clone()),
        Claim::Error(code) => ("error", format!("\"{code}\"")),
    }
}
