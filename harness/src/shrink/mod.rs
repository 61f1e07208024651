//! From one failed case to its findings: confirmed alone, shrunk, given a replay and saved.

mod family;
mod hints;
mod huge;
mod large;
mod reproduce;
pub mod save;
mod semigroup;

use anyhow::Result;

pub use reproduce::Reproducer;

use self::reproduce::Shrunk;
use crate::candidates::Candidate;
use crate::findings::{CaseLine, Divergence, Kind};
use crate::judge::Symptom;
use crate::options::Options;
use crate::text::excerpt;
use crate::trial::{Subject, Trial};

/// How many of the cases before a divergence are shown, where no replay of them brings it back.
const UNPROVEN_HISTORY: usize = 5;
/// The most bytes of cases that a replay command holds.
const REPLAY_BYTES: usize = 1500;
/// The longest line of a large case that a report holds whole.
const REPORTED_BYTES: usize = 4 << 20;
/// The most causes that are looked for behind one case.
const MAX_CAUSES: usize = 3;

pub struct Minimiser<'a> {
    options: &'a Options,
    candidate: &'a Candidate,
    reproducer: Reproducer<'a>,
    /// Findings at other cases, which were met while shrinking and may have a cause of their own.
    pub others: Vec<Divergence>,
}

impl<'a> Minimiser<'a> {
    pub fn new(options: &'a Options, candidate: &'a Candidate) -> Self {
        Self {
            options,
            candidate,
            reproducer: Reproducer::new(candidate, options.timeout()),
            others: Vec::new(),
        }
    }

    /// Finds the least that brings the symptom back: a smaller case, or else the cases before it.
    pub fn run(
        &mut self,
        finding: &mut Divergence,
        symptom: &Symptom,
        before: &[&Trial],
        trial: &Trial,
    ) -> Result<()> {
        self.reproducer.closes_input = symptom.kind == Kind::Garbage;
        let is_alike = |seen: &Symptom| (seen.kind, seen.name()) == (symptom.kind, symptom.name());
        let (mut shrunk, mut history) = (None, Vec::new());
        if trial.is_large {
            finding.replay = self.options.large_command(trial.source);
            shrunk = large::shrink(&mut self.reproducer, trial, symptom)?;
            if let Some((narrowed, seen)) = &shrunk
                && matches!(narrowed.subject, Subject::Huge(_))
            {
                shrunk = huge::shrink(&mut self.reproducer, narrowed, seen)?.or(shrunk);
            }
        } else if let Some(alone) = self.reproducer.alone(trial)?.filter(is_alike) {
            describe(finding, &alone);
            shrunk = match &trial.subject {
                Subject::Semigroup(_) => self.shrink(finding, trial, &alone)?,
                // What is left of it may be small enough for a table.
                Subject::Huge(_) => match huge::shrink(&mut self.reproducer, trial, &alone)? {
                    Some(less) => self.shrink(finding, &less.0, &less.1)?.or(Some(less)),
                    None => self.shrink(finding, trial, &alone)?,
                },
                Subject::Family(case) => family::shrink(&mut self.reproducer, case, &alone)?,
                Subject::Malformed(_) | Subject::Skipped(_) => None,
            };
        } else {
            finding.repeats_alone = false;
            let recent = &before[before.len().saturating_sub(UNPROVEN_HISTORY)..];
            let proven = self.reproducer.history(before, trial, symptom)?;
            history = proven.unwrap_or_else(|| recent.to_vec());
            finding.before = history
                .iter()
                .map(|case| CaseLine(case.line.clone()))
                .collect();
        }
        let (minimal, symptom) = match &shrunk {
            Some((minimal, seen)) => {
                describe(finding, seen);
                (minimal, seen)
            }
            None => (trial, symptom),
        };
        self.finish(finding, &history, minimal, symptom, trial)
    }

    /// Shrinks the case, and then again with the result excluded. A second result that is far from
    /// the first may have another cause, which the first would have hidden.
    fn shrink(
        &mut self,
        finding: &Divergence,
        trial: &Trial,
        symptom: &Symptom,
    ) -> Result<Option<Shrunk>> {
        let mut excluded = Vec::new();
        let mut shrunk = semigroup::shrink(&mut self.reproducer, trial, symptom, &excluded)?;
        let looks_further = !self.options.fail_fast && symptom.kind != Kind::Timeout;
        while looks_further
            && excluded.len() + 1 < MAX_CAUSES
            && let Some((minimal, seen)) = &shrunk
            && let Some(generators) = semigroup::minimal_generators(minimal)
            && !semigroup::is_near(trial, minimal)
        {
            excluded.push(generators);
            let next = semigroup::shrink(&mut self.reproducer, trial, symptom, &excluded)?;
            if semigroup::is_near(next.as_ref().map_or(trial, |(next, _)| next), minimal) {
                break;
            }
            let mut other = Divergence {
                differences_met: Vec::from_iter(seen.difference.as_deref().cloned()),
                ..finding.clone()
            };
            describe(&mut other, seen);
            self.finish(&mut other, &[], minimal, seen, trial)?;
            self.others.push(other);
            shrunk = next;
        }
        Ok(shrunk)
    }

    /// Gives the finding its minimal case, and the hints, the replay and the file for that case.
    fn finish(
        &mut self,
        finding: &mut Divergence,
        history: &[&Trial],
        minimal: &Trial,
        symptom: &Symptom,
        trial: &Trial,
    ) -> Result<()> {
        finding.minimal = reported(trial, &minimal.line);
        finding.only_naturals = finding.repeats_alone
            && !trial.is_large
            && semigroup::is_only_at_naturals(&mut self.reproducer, minimal, symptom)?;
        let cases = [history, &[minimal]].concat();
        let lines: Vec<_> = cases.iter().map(|case| &case.line).collect();
        if self.options.is_outside() && !trial.is_large {
            finding.hints = hints::suggest(finding, minimal, &self.reproducer.reference(minimal)?);
        }
        if lines.iter().map(|line| line.len()).sum::<usize>() <= REPLAY_BYTES {
            let is_case = |case: &&Trial| !matches!(case.subject, Subject::Malformed(_));
            let reader = match !self.candidate.is_paper && cases.iter().all(is_case) {
                true => self.options.replay_command(minimal),
                false => self.candidate.engine.to_string(),
            };
            finding.replay = format!("printf '%s\\n' {} | {reader}", shell_words::join(&lines));
        }
        if let Some(folder) = &self.options.save {
            let mut text = String::new();
            for case in cases {
                text += &if trial.is_large {
                    save::with_note(&case.line, finding)
                } else {
                    save::stored_case(case, &self.reproducer.reference(case)?, finding)?
                };
            }
            let path = save::write(folder, finding.kind, &text)?;
            finding.saved = Some(path.display().to_string());
        }
        Ok(())
    }
}

/// A line as a report holds it.
pub fn reported(trial: &Trial, line: &str) -> CaseLine {
    let is_too_long = trial.is_large && line.len() > REPORTED_BYTES;
    CaseLine(excerpt(
        line,
        if is_too_long {
            REPLAY_BYTES
        } else {
            usize::MAX
        },
    ))
}

pub fn describe(finding: &mut Divergence, symptom: &Symptom) {
    finding.message.clone_from(&symptom.message);
    finding.difference = symptom.difference.as_deref().cloned();
    finding.wrong_value.clone_from(&symptom.wrong_value);
    finding.cause.clone_from(&symptom.cause);
    finding.stderr.clone_from(&symptom.stderr);
}
