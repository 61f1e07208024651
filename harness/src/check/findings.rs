//! From divergent cases to findings: each is confirmed alone, shrunk, grouped and saved.

use anyhow::Result;

use super::allowance::Allowance;
use super::batch::Incident;
use super::judge::Symptom;
use super::lineup::{Candidate, Lineup};
use super::probe::{Observation, Probe};
use super::{Args, save, shrink};
use crate::interrupt::Halted;
use crate::report::{CaseLine, Divergence, Kind, Report};
use crate::trial::Trial;

/// How many cases with one kind and one name are shrunk. Later ones are only counted.
const SHRUNK_PER_SIGNATURE: usize = 5;
/// The same for timeouts, where each step of shrinking is a wait.
const SHRUNK_TIMEOUTS: usize = 2;
/// How many of the cases before a divergence are shown, where no replay of them brings it back.
const UNPROVEN_HISTORY: usize = 5;
/// The most bytes of cases that a replay command spells out.
const REPLAY_BYTES: usize = 1500;

pub struct Findings<'a> {
    args: &'a Args,
    lineup: &'a Lineup,
    allowance: Allowance,
    /// For each case that was shrunk, the place of its finding in the report.
    shrunk: Vec<usize>,
}

impl<'a> Findings<'a> {
    pub fn new(args: &'a Args, lineup: &'a Lineup) -> Result<Self> {
        args.save.as_deref().map_or(Ok(()), save::prepare)?;
        Ok(Self {
            args,
            lineup,
            allowance: Allowance::new(args.fail_fast),
            shrunk: Vec::new(),
        })
    }

    /// Adds an incident of this batch to the report. Returns the reason to stop, if there is one.
    pub fn add(
        &mut self,
        incident: Incident,
        batch: &[Trial],
        report: &mut Report,
    ) -> Result<Option<String>> {
        let symptom = &incident.sighting.symptom;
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
        self.allowance.charge(symptom.kind);
        let most = if symptom.kind == Kind::Timeout {
            SHRUNK_TIMEOUTS
        } else {
            SHRUNK_PER_SIGNATURE
        };
        if alike.len() >= most {
            report.divergences[alike[0]].absorb(1, difference);
        } else {
            self.record(&incident, batch, report)?;
        }

        let limit = self.args.max_findings.get();
        let found = report
            .divergences
            .iter()
            .filter(|it| it.kind != Kind::Expectation)
            .count();
        let enough = (found >= limit).then(|| format!("--max-findings stops it after {limit}"));
        Ok(self.allowance.spent().or(enough))
    }

    fn record(&mut self, incident: &Incident, batch: &[Trial], report: &mut Report) -> Result<()> {
        let Incident {
            sighting,
            candidates,
        } = incident;
        let trial = &batch[sighting.position];
        let mut finding = Divergence::new(sighting.symptom.kind, &trial.line, String::new());
        describe(
            &mut finding,
            Observation {
                symptom: sighting.symptom.clone(),
                stderr: sighting.stderr.clone(),
            },
        );
        finding.differences_met.extend(finding.difference.clone());
        finding.source = trial.source.to_owned();
        finding.origin = trial.origin.clone();
        finding.engines = candidates
            .iter()
            .map(|&index| self.lineup.candidates[index].engine.name.clone())
            .collect();
        finding.replay = report.command.clone();
        let Some(&first) = candidates.first() else {
            report.divergences.push(finding);
            return Ok(());
        };

        let candidate = &self.lineup.candidates[first];
        let mut before: Vec<_> = batch[..sighting.position]
            .iter()
            .filter(|it| candidate.takes(it))
            .collect();
        before.drain(..before.len() - sighting.age);
        // A finding is kept even where the work on it fails or is interrupted.
        let result = self.study(&mut finding, candidate, &sighting.symptom, &before, trial);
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
    fn study(
        &self,
        finding: &mut Divergence,
        candidate: &Candidate,
        symptom: &Symptom,
        before: &[&Trial],
        trial: &Trial,
    ) -> Result<()> {
        let mut probe = Probe::new(candidate, symptom, self.args.timeout());
        if let Some(observation) = probe.alone(trial)? {
            describe(finding, observation);
            if let Some((line, observation)) = shrink::shrink(&mut probe, trial)? {
                finding.minimal = CaseLine(line);
                describe(finding, observation);
            }
        } else {
            finding.repeats_alone = false;
            let recent = &before[before.len().saturating_sub(UNPROVEN_HISTORY)..];
            let history = probe
                .history(before, trial)?
                .unwrap_or_else(|| recent.to_vec());
            finding.before = history
                .iter()
                .map(|trial| CaseLine(trial.line.clone()))
                .collect();
        }

        let lines: Vec<_> = finding
            .before
            .iter()
            .chain([&finding.minimal])
            .map(|case| case.0.as_str())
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
            let stored = lines
                .iter()
                .map(|line| save::stored_case(line, &probe.reference(line)?, finding));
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

fn describe(finding: &mut Divergence, Observation { symptom, stderr }: Observation) {
    finding.message = symptom.message;
    finding.difference = symptom.difference.map(|difference| *difference);
    finding.stderr = stderr;
}
