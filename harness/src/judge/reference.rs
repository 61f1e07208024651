//! The oracle's answer to a case, against which the candidates and a stored case are judged.

use std::time::Duration;

use anyhow::Result;
use numsg_cases::{ErrorCode, Name};

use super::difference;
use super::symptom::Symptom;
use crate::answer::Answer;
use crate::engine::{Limit, Oracle, Witnessed, abridged_length};
use crate::findings::Kind;
use crate::trial::Trial;

/// The oracle's answer to a case.
pub struct Reference {
    pub line: String,
    pub error: Option<ErrorCode>,
    /// The length of each list in it.
    pub lengths: Vec<(Name, u64)>,
    /// What came of a witness, where the oracle refused the case alone.
    pub witnessed: Option<Witnessed>,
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
        let lengths = (trial.names().iter())
            .filter_map(|&name| Some((name, length(answer.get(name.as_str())?)?)))
            .collect();
        Ok(Self {
            error: answer.error(),
            lengths,
            witnessed: None,
            line,
        })
    }

    /// The same, but a refusal gives way to the oracle's answer from the port's witness.
    pub fn with_witness(trial: &Trial, line: String, oracle: &mut Oracle) -> Result<Self> {
        let mut reference = Self::new(trial, line)?;
        if reference.error == Some(ErrorCode::TooLarge) {
            let witnessed = oracle.witnessed(trial)?;
            if let Some(Witnessed::Answered(line)) = &witnessed {
                reference = Self::new(trial, line.clone())?;
            }
            reference.witnessed = witnessed;
        }
        Ok(reference)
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
        let entries = u128::from(listed) + trial.work();
        let factor = u32::try_from(1 + entries / 1_000_000).unwrap_or(u32::MAX);
        Limit {
            bytes: 2 * self.line.len() + (16 << 20),
            time: timeout.saturating_mul(factor),
        }
    }

    /// The first of a stored case's claims that the oracle contradicts.
    pub fn contradiction(&self, trial: &Trial) -> Result<Option<Symptom>> {
        if trial.expected.is_empty() || self.is_refusal() {
            return Ok(None);
        }
        let answer = Answer::parse(&self.line)?;
        let difference =
            trial
                .expected
                .iter()
                .find_map(|&(key, ref claimed)| match answer.error() {
                    Some(_) if key != "error" => {
                        difference::values("error", answer.get("error"), None)
                    }
                    _ => difference::values(key, answer.get(key), Some(claimed)),
                });
        Ok(difference.map(|difference| Symptom::differing(Kind::Expectation, difference)))
    }
}
