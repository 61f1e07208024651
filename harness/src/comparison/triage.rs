//! From divergent cases to findings: each is confirmed alone, shrunk, grouped and saved.

use anyhow::Result;

use super::batch::FailedCase;
use super::candidates::{Candidate, Engines};
use super::judge::Symptom;
use super::reproduce::{Observation, Reproducer};
use super::stop_rule::StopRule;
use super::{Options, save, shrink};
use crate::findings::{CaseLine, Divergence, Kind, Report};
use crate::interrupt::Halted;
use crate::text::excerpt;
use crate::trial::Trial;

/// How many cases with one kind and one name are shrunk. Later ones are only counted.
const SHRUNK_PER_SIGNATURE: usize = 5;
/// The same for timeouts, where each step of shrinking is a wait.
const SHRUNK_TIMEOUTS: usize = 2;
/// How many of the cases before a divergence are shown, where no replay of them brings it back.
const UNPROVEN_HISTORY: usize = 5;
/// The most bytes of cases that a replay command holds.
const REPLAY_BYTES: usize = 1500;

/// The longest line of a large case that a report holds whole.
const REPORTED_BYTES: usize = 4 << 20;

pub struct Triage<'a> {
    args: &'a Options,
    engines: &'a Engines,
    stop_rule: StopRule,
    /// For each case that was shrunk, the place of its finding in the report.
    shrunk: Vec<usize>,
}

impl<'a> Triage<'a> {
    pub fn new(args: &'a Options, engines: &'a Engines) -> Result<Self> {
        args.save.as_deref().map_or(Ok(()), save::prepare)?;
        Ok(Self {
            args,
            engines,
            stop_rule: StopRule::new(args.fail_fast),
            shrunk: Vec::new(),
        })
    }

    /// Adds a failed case of this batch to the report. Returns the reason to stop, if there is one.
    pub fn add(
        &mut self,
        failure: FailedCase,
        batch: &[Trial],
        report: &mut Report,
    ) -> Result<Option<String>> {
        let symptom = &failure.occurrence.symptom;
        let difference = symptom.difference.as_deref();
        let alike: Vec<_> = (self.shrunk.iter().copied())
            .filter(|&index| {
                (
                    report.divergences[index].kind,
                    report.divergences[index].name(),
                ) == symptom.signature()
            })
            .collect();
        let has_met = |&index: &usize| {
            difference.is_some_and(|it| report.divergences[index].differences_met.contains(it))
        };
        // The very same difference again costs nothing, so it must not cut short the search for others.
        if let Some(index) = alike.iter().copied().find(has_met) {
            report.divergences[index].absorb(1, None);
            return Ok(None);
        }
        self.stop_rule.count(symptom.kind);
        let is_large = batch[failure.occurrence.position].is_large;
        let most = if is_large {
            1
        } else if symptom.kind == Kind::Timeout {
            SHRUNK_TIMEOUTS
        } else {
            SHRUNK_PER_SIGNATURE
        };
        if alike.len() >= most {
            report.divergences[alike[0]].absorb(1, difference);
        } else {
            self.record(&failure, batch, report)?;
        }

        let limit = self.args.max_findings.get();
        let found = report
            .divergences
            .iter()
            .filter(|it| it.kind != Kind::Expectation)
            .count();
        let enough = (found >= limit).then(|| format!("--max-findings stops it after {limit}"));
        let too_slow = (is_large && symptom.kind == Kind::Timeout)
            .then(|| "a run stops after a timeout on a large case".to_owned());
        Ok(self.stop_rule.reason().or(enough).or(too_slow))
    }

    fn record(&mut self, failure: &FailedCase, batch: &[Trial], report: &mut Report) -> Result<()> {
        let FailedCase {
            occurrence,
            candidates,
        } = failure;
        let trial = &batch[occurrence.position];
        let case = reported(trial, &trial.line);
        let mut finding = Divergence::new(occurrence.symptom.kind, &case.0, String::new());
        describe(
            &mut finding,
            Observation {
                symptom: occurrence.symptom.clone(),
                stderr: occurrence.stderr.clone(),
            },
        );
        finding.differences_met.extend(finding.difference.clone());
        finding.source = trial.source.to_owned();
        finding.origin = trial.origin.clone();
        finding.engines = candidates
            .iter()
            .map(|&index| self.engines.candidates[index].engine.name.clone())
            .collect();
        finding.replay = report.command.clone();
        let Some(&first) = candidates.first().filter(|_| !self.args.no_shrink) else {
            report.divergences.push(finding);
            return Ok(());
        };

        let candidate = &self.engines.candidates[first];
        let mut before: Vec<_> = batch[..occurrence.position]
            .iter()
            .filter(|it| candidate.takes(it))
            .collect();
        before.drain(..before.len() - occurrence.cases_before);
        // A finding is kept even where the work on it fails or is interrupted.
        let result = self.minimise(&mut finding, candidate, &occurrence.symptom, &before, trial);
        let known = report
            .divergences
            .iter()
            .position(|known| known.duplicates(&finding));
        self.shrunk.push(known.unwrap_or(report.divergences.len()));
        match known {
            Some(index) => report.divergences[index].absorb(1, &finding.differences_met),
            None => report.divergences.push(finding),
        }
        result.or_else(|error| {
            if error.is::<Halted>() {
                Ok(())
            } else {
                Err(error)
            }
        })
    }

    /// Finds the least that brings the symptom back: a smaller case, or else the cases before it.
    fn minimise(
        &self,
        finding: &mut Divergence,
        candidate: &Candidate,
        symptom: &Symptom,
        before: &[&Trial],
        trial: &Trial,
    ) -> Result<()> {
        let mut reproducer = Reproducer::new(candidate, symptom, self.args.timeout());
        let mut shrunk = None;
        if trial.is_large {
            finding.replay = self.args.large_command();
            shrunk = shrink::narrow(&mut reproducer, trial)?;
        } else if let Some(observation) = reproducer.alone(trial)? {
            describe(finding, observation);
            shrunk = shrink::shrink(&mut reproducer, trial)?;
        } else {
            finding.repeats_alone = false;
            let recent = &before[before.len().saturating_sub(UNPROVEN_HISTORY)..];
            let history = reproducer
                .history(before, trial)?
                .unwrap_or_else(|| recent.to_vec());
            finding.before = history
                .iter()
                .map(|trial| CaseLine(trial.line.clone()))
                .collect();
        }
        let minimal = shrunk.map(|(line, observation)| {
            finding.minimal = reported(trial, &line);
            describe(finding, observation);
            line
        });

        let lines: Vec<_> = (finding.before.iter().map(|case| &case.0))
            .chain([minimal.as_ref().unwrap_or(&trial.line)])
            .collect();
        if lines.iter().map(|line| line.len()).sum::<usize>() <= REPLAY_BYTES {
            let is_corpus = !candidate.is_paper
                && lines
                    .iter()
                    .all(|line| <numsg_cases::Case>::parse(line.as_bytes()).is_ok());
            let reader = if is_corpus {
                self.args.replay_command()
            } else {
                candidate.engine.to_string()
            };
            finding.replay = format!("printf '%s\\n' {} | {reader}", shell_words::join(&lines));
        }
        if let Some(folder) = &self.args.save {
            let stored = lines.iter().map(|line| match trial.is_large {
                true => Ok(save::with_note(line, finding)),
                false => save::stored_case(
                    line,
                    &reproducer.reference(&Trial::from_line(line))?,
                    finding,
                ),
            });
            let text: String = stored.collect::<Result<_>>()?;
            finding.saved = Some(
                save::write(folder, finding.kind, &text)?
                    .display()
                    .to_string(),
            );
        }
        Ok(())
    }
}

/// A line as a report holds it.
fn reported(trial: &Trial, line: &str) -> CaseLine {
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

fn describe(finding: &mut Divergence, Observation { symptom, stderr }: Observation) {
    finding.message = symptom.message;
    finding.difference = symptom.difference.map(|difference| *difference);
    finding.stderr = stderr;
}
