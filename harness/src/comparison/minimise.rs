//! From one failed case to its findings: confirmed alone, shrunk, given a replay and saved.

use anyhow::Result;
use numsg_cases::Request;

use super::candidates::Candidate;
use super::narrow::narrow;
use super::options::Options;
use super::reproduce::Reproducer;
use super::symptom::Symptom;
use super::{hints, save, shrink, shrink_family};
use crate::findings::{CaseLine, Divergence, Kind};
use crate::text::excerpt;
use crate::trial::Trial;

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
    /// Findings at other cases, which were met while shrinking and have a cause of their own.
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
        let mut shrunk = None;
        if trial.is_large {
            finding.replay = self.options.large_command();
            shrunk = narrow(&mut self.reproducer, trial, symptom)?;
        } else if let Some(alone) = self.reproducer.alone(trial)?.filter(is_alike) {
            describe(finding, &alone);
            shrunk = match &trial.family {
                Some(case) => shrink_family::shrink(&mut self.reproducer, case, &alone)?,
                None => self.shrink(finding, trial, &alone)?,
            };
        } else {
            finding.repeats_alone = false;
            let recent = &before[before.len().saturating_sub(UNPROVEN_HISTORY)..];
            let history = self.reproducer.history(before, trial, symptom)?;
            let history = history.as_deref().unwrap_or(recent).iter();
            finding.before = history.map(|it| CaseLine(it.line.clone())).collect();
        }
        match shrunk {
            Some((line, symptom)) => {
                describe(finding, &symptom);
                self.finish(finding, &line, trial)
            }
            None => self.finish(finding, &trial.line, trial),
        }
    }

    /// Shrinks the case, and then again with the result set aside. A second result that is far from
    /// the first has another cause, which the first would have hidden.
    fn shrink(
        &mut self,
        finding: &Divergence,
        trial: &Trial,
        symptom: &Symptom,
    ) -> Result<Option<(String, Symptom)>> {
        let mut aside = Vec::new();
        let mut shrunk = shrink::shrink(&mut self.reproducer, trial, symptom, &aside)?;
        let looks_further = !self.options.fail_fast && symptom.kind != Kind::Timeout;
        while looks_further
            && aside.len() + 1 < MAX_CAUSES
            && let Some((line, seen)) = &shrunk
            && let Some(generators) = shrink::minimal_generators(line)
            && !shrink::is_near(&trial.line, line)
        {
            aside.push(generators);
            let next = shrink::shrink(&mut self.reproducer, trial, symptom, &aside)?;
            if shrink::is_near(next.as_ref().map_or(&trial.line, |it| &it.0), line) {
                break;
            }
            let mut other = Divergence {
                case: CaseLine(line.clone()),
                source: "shrinking".to_owned(),
                origin: None,
                differences_met: seen.difference.iter().map(|it| (**it).clone()).collect(),
                ..finding.clone()
            };
            describe(&mut other, seen);
            self.finish(&mut other, line, trial)?;
            self.others.push(other);
            shrunk = next;
        }
        Ok(shrunk)
    }

    /// Gives the finding its minimal case, and the hints, the replay and the file for that case.
    fn finish(&mut self, finding: &mut Divergence, minimal: &str, trial: &Trial) -> Result<()> {
        finding.minimal = reported(trial, minimal);
        let history = finding.before.clone();
        let lines: Vec<_> = (history.iter().map(|case| case.0.as_str()))
            .chain([minimal])
            .collect();
        if self.options.is_outside() && !trial.is_large {
            let reference = self.reproducer.reference(&Trial::from_line(minimal))?;
            finding.hints = hints::suggest(finding, &reference);
        }
        if lines.iter().map(|line| line.len()).sum::<usize>() <= REPLAY_BYTES {
            let is_case = |line: &&str| <Request>::parse(line.as_bytes()).is_ok();
            let reader = match !self.candidate.is_paper && lines.iter().all(is_case) {
                true => self.options.replay_command(),
                false => self.candidate.engine.to_string(),
            };
            finding.replay = format!("printf '%s\\n' {} | {reader}", shell_words::join(&lines));
        }
        if let Some(folder) = &self.options.save {
            let mut text = String::new();
            for line in lines {
                text += &if trial.is_large {
                    save::with_note(line, finding)
                } else {
                    let reference = self.reproducer.reference(&Trial::from_line(line))?;
                    save::stored_case(line, &reference, finding)?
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
    finding.cause.clone_from(&symptom.cause);
    finding.stderr.clone_from(&symptom.stderr);
}
