//! The verdict on one answer of one candidate.

pub mod difference;
mod range;
mod reference;
mod symptom;

use std::time::Duration;

use anyhow::Result;
use numsg_cases::ErrorCode;

pub use reference::Reference;
pub use symptom::{Symptom, last_words};

use crate::answer::Answer;
use crate::candidates::{Candidate, known};
use crate::engine::{Fault, Oracle};
use crate::findings::{Difference, Kind};
use crate::text::excerpt;
use crate::trial::Trial;

const PAST_THE_ORACLE: &str = "the oracle refused it";
/// Why a case is skipped although the candidate gave all that it expects.
pub const AS_STORED: &str = "the oracle refused it, so only its stored values were compared";
const PAST_THE_RANGE: &str = "the candidate refused it, outside the guaranteed range";
pub const ALLOWED: &str = "the candidate refused it, which --allow-refusals allows";

pub enum Verdict {
    Agreed,
    Skipped(&'static str),
    Diverged(Symptom),
}

impl Verdict {
    pub fn symptom(self) -> Option<Symptom> {
        match self {
            Self::Diverged(symptom) => Some(symptom),
            Self::Agreed | Self::Skipped(_) => None,
        }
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
        let garbage = |what: String| Ok(Verdict::Diverged(Symptom::new(Kind::Garbage, &what, "")));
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
        if !answer.belongs_to(trial.id()) {
            return garbage(format!(
                "wrote a line without this case's id: {}",
                excerpt(line, 120)
            ));
        }
        if let Some(exception) = answer.string("exception") {
            let message = answer.string("message").unwrap_or_default();
            let (exception, first) = (excerpt(&exception, 200), message.lines().next());
            let said = first.map_or(String::new(), |line| format!(": {}", excerpt(line, 200)));
            let mut symptom = Symptom::new(
                Kind::Crash,
                &format!("failed with {exception}{said}"),
                &exception,
            );
            if message.contains('\n') {
                symptom.stderr = excerpt(&message, 2000);
            }
            return Ok(Verdict::Diverged(symptom));
        }
        if self.candidate.chooses_method
            && let Some(symptom) = range::huge::fault(trial, reference, &answer, &mut self.oracle)?
        {
            return Ok(Verdict::Diverged(symptom));
        }
        self.compare(trial, reference, &answer)
    }

    /// Adds the engine's standard error to a symptom, and whether it is a known divergence.
    pub fn complete(
        &mut self,
        trial: &Trial,
        mut symptom: Symptom,
        stderr: String,
    ) -> Result<Symptom> {
        if symptom.stderr.is_empty() {
            symptom = symptom.with_stderr(stderr);
        }
        let known = known::at(&self.candidate.known, trial, &mut self.oracle)?;
        let wrong = symptom.wrong_value.as_deref();
        symptom.known = (known.iter())
            .find(|(_, known)| known.covers(symptom.signature(), wrong))
            .map(|&(index, _)| index);
        Ok(symptom)
    }

    /// The verdict on a well-formed answer.
    fn compare(
        &mut self,
        trial: &Trial,
        reference: &Reference,
        answer: &Answer,
    ) -> Result<Verdict> {
        let truth = Answer::parse(&reference.line)?;
        let wrong_value = |key: &str| match answer.get(key) {
            Some(abridged) if trial.is_large && abridged.starts_with('[') => None,
            value => Some(known::as_word(value)),
        };
        let mismatch = |mut difference: Difference| {
            if trial.is_large {
                hide_hashes(&mut difference);
            }
            let mut symptom = Symptom::differing(Kind::Mismatch, difference);
            symptom.wrong_value = symptom.name().and_then(wrong_value);
            if symptom.name() == Some("error") {
                let (ours, theirs) = (outline(trial, &truth), outline(trial, answer));
                symptom.message = format!("the oracle gives {ours}, and the engine {theirs}");
            }
            Verdict::Diverged(symptom)
        };
        let refused = |code: ErrorCode, place: &str| {
            let (ours, theirs) = (outline(trial, &truth), outline(trial, answer));
            let what = format!("said {theirs}{place}, where the oracle gives {ours}");
            Verdict::Diverged(Symptom::new(Kind::Refused, &what, &code.to_string()))
        };
        // The two paper engines state one limit, so they must even refuse alike.
        if !self.candidate.is_paper {
            match answer.error() {
                Some(ErrorCode::TooLarge | ErrorCode::Unsupported) if reference.is_refusal() => {
                    return Ok(Verdict::Skipped(PAST_THE_ORACLE));
                }
                _ if reference.is_refusal() && trial.expected.is_empty() => {
                    return Ok(Verdict::Skipped(PAST_THE_ORACLE));
                }
                _ if reference.is_refusal() => {
                    return Ok(unmet(trial, answer).map_or(Verdict::Skipped(AS_STORED), mismatch));
                }
                Some(ErrorCode::TooLarge | ErrorCode::Unsupported) if self.candidate.may_refuse => {
                    return Ok(Verdict::Skipped(ALLOWED));
                }
                _ if reference.error == Some(ErrorCode::Malformed) => {}
                Some(ErrorCode::Unsupported) => return Ok(refused(ErrorCode::Unsupported, "")),
                Some(ErrorCode::TooLarge)
                    if range::is_inside(
                        trial,
                        &truth,
                        &mut self.oracle,
                        self.candidate.chooses_method,
                    )? =>
                {
                    return Ok(refused(
                        ErrorCode::TooLarge,
                        " inside the range that numsg guarantees",
                    ));
                }
                Some(ErrorCode::TooLarge) => return Ok(Verdict::Skipped(PAST_THE_RANGE)),
                _ => {}
            }
        }
        let Some(first) = difference::answers(trial.keys(), &truth, answer) else {
            return Ok(Verdict::Agreed);
        };
        // A known difference must not hide one in another invariant.
        let known = known::at(&self.candidate.known, trial, &mut self.oracle)?;
        let is_known = |key: &&str| {
            let (signature, wrong) = ((Kind::Mismatch, Some(*key), ""), wrong_value(key));
            (known.iter()).any(|(_, known)| known.covers(signature, wrong.as_deref()))
        };
        let rest = trial.keys().filter(|key| !is_known(key));
        Ok(mismatch(match is_known(&first.name.as_str()) {
            true => difference::answers(rest, &truth, answer).unwrap_or(first),
            false => first,
        }))
    }
}

/// An answer in a few words: its error with the message, or the start of its values.
fn outline(trial: &Trial, answer: &Answer) -> String {
    match (answer.error(), answer.string("message")) {
        (Some(code), Some(message)) => format!("{code} ({})", excerpt(&message, 200)),
        (Some(code), None) => code.to_string(),
        (None, _) => {
            let shown = answer
                .results()
                .filter(|(_, value)| !(trial.is_large && value.starts_with('[')));
            let values = shown
                .take(3)
                .map(|(key, value)| format!("{} {}", excerpt(key, 40), excerpt(value, 60)));
            Some(values.collect::<Vec<_>>().join(", "))
                .filter(|text| !text.is_empty())
                .unwrap_or("no error".to_owned())
        }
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
                .and_then(|entry| entry.parse().ok());
        }
    }
}

/// The first claim that a candidate misses, for a case on which the oracle is silent.
fn unmet(trial: &Trial, answer: &Answer) -> Option<Difference> {
    (trial.expected.iter())
        .find_map(|(key, claimed)| difference::values(key, Some(claimed), answer.get(key)))
}
