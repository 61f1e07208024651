//! Grouping failed cases into findings, and choosing which of them to shrink.

use anyhow::Result;
use numsg_cases::Form;

use super::batch::FailedCase;
use super::stop_rule::StopRule;
use crate::candidates::Engines;
use crate::findings::{Divergence, Kind, Report};
use crate::interrupt::Halted;
use crate::judge::Symptom;
use crate::options::Options;
use crate::shrink::{Minimiser, describe, reported, save};
use crate::trial::Trial;

/// How many cases with one signature are shrunk whatever they look like. After those, a case is
/// shrunk only if it is the first of its [`Class`].
const ALWAYS_SHRUNK: usize = 3;

/// A coarse description of a case. Failures in different classes often have different causes.
#[derive(Clone, Copy, PartialEq)]
struct Class {
    by_generators: bool,
    /// The bit length of the bit length of the conductor, where the case is a semigroup.
    magnitude: Option<u32>,
    is_large: bool,
}

impl Class {
    fn of(trial: &Trial) -> Self {
        let bits = |x: u128| u128::BITS - x.leading_zeros();
        Self {
            by_generators: trial
                .semigroup()
                .is_some_and(|given| given.form == Form::Generators),
            magnitude: (trial.size.and_then(|size| size.conductor)).map(|c| bits(bits(c).into())),
            is_large: trial.is_large,
        }
    }
}

/// A case that was shrunk, and the index of its finding in the report.
struct Shrunk {
    symptom: Symptom,
    class: Class,
    finding: usize,
}

pub struct Triage<'a> {
    options: &'a Options,
    engines: &'a Engines,
    stop_rule: StopRule,
    shrunk: Vec<Shrunk>,
}

impl<'a> Triage<'a> {
    pub fn new(options: &'a Options, engines: &'a Engines) -> Result<Self> {
        options.save.as_deref().map_or(Ok(()), save::prepare)?;
        Ok(Self {
            options,
            engines,
            stop_rule: StopRule::new(options.fail_fast),
            shrunk: Vec::new(),
        })
    }

    /// Adds a failed case of this batch to the report. Returns the reason to stop, if there is one.
    pub fn add(
        &mut self,
        failure: &FailedCase,
        batch: &[Trial],
        report: &mut Report,
    ) -> Result<Option<String>> {
        let (symptom, trial) = (
            &failure.occurrence.symptom,
            &batch[failure.occurrence.position],
        );
        let (class, difference) = (Class::of(trial), symptom.difference.as_deref());
        let alike: Vec<_> = (self.shrunk.iter())
            .filter(|earlier| earlier.symptom.is_like(symptom))
            .collect();
        let of_class = || alike.iter().filter(|earlier| earlier.class == class);
        let has_met = |earlier: &&&Shrunk| {
            let met = &report.divergences[earlier.finding].differences_met;
            difference.is_some_and(|difference| met.contains(difference))
        };
        let is_general = |earlier: &&&Shrunk| {
            !earlier.class.is_large && !report.divergences[earlier.finding].only_naturals
        };
        let repeated = of_class().find(has_met);
        // The very same difference again costs nothing, so it must not cut short the search for others.
        if repeated.is_none() {
            self.stop_rule.count(symptom);
        }
        let joins = match symptom.kind {
            // Each step of shrinking a timeout is a wait.
            Kind::Timeout => alike.first(),
            // Where a small case fails alike, a large one would only repeat it at great cost.
            _ if trial.is_large => {
                (repeated.or(of_class().next_back())).or(alike.iter().find(is_general))
            }
            _ if alike.len() >= ALWAYS_SHRUNK => repeated.or(of_class().next_back()),
            _ => repeated,
        };
        match joins.map(|earlier| earlier.finding) {
            Some(index) => report.divergences[index].add(reported(trial, &trial.line), difference),
            None => self.record(failure, batch, report)?,
        }

        let too_slow = (trial.is_large && symptom.kind == Kind::Timeout)
            .then(|| "a run stops after a timeout on a large case".to_owned());
        Ok(self.reason_to_stop(report).or(too_slow))
    }

    /// The same for a finding that needs no more work.
    pub fn add_finding(&mut self, finding: Divergence, report: &mut Report) -> Option<String> {
        self.stop_rule.count_kind(finding.kind);
        report.add(finding);
        self.reason_to_stop(report)
    }

    fn reason_to_stop(&self, report: &Report) -> Option<String> {
        let limit = self.options.max_findings.get();
        let found = (report.divergences.iter()).filter(|finding| finding.kind != Kind::Expectation);
        let enough =
            (found.count() >= limit).then(|| format!("--max-findings stops it after {limit}"));
        self.stop_rule.reason().or(enough)
    }

    fn record(&mut self, failure: &FailedCase, batch: &[Trial], report: &mut Report) -> Result<()> {
        let occurrence = &failure.occurrence;
        let (symptom, trial) = (&occurrence.symptom, &batch[occurrence.position]);
        let candidates = failure.candidates.iter();
        let mut candidates = candidates.map(|&index| &self.engines.candidates[index]);
        let mut finding =
            Divergence::new(symptom.kind, &reported(trial, &trial.line).0, String::new());
        describe(&mut finding, symptom);
        finding.differences_met.extend(finding.difference.clone());
        finding.source = trial.source.to_owned();
        finding.origin.clone_from(&trial.origin);
        finding.engines = candidates
            .clone()
            .map(|candidate| candidate.engine.name.clone())
            .collect();
        finding.replay.clone_from(&report.command);
        let Some(candidate) = candidates.next().filter(|_| !self.options.no_shrink) else {
            report.divergences.push(finding);
            return Ok(());
        };

        let before = batch[..occurrence.position].iter();
        let mut before: Vec<_> = before.filter(|trial| candidate.takes(trial)).collect();
        before.drain(..before.len() - occurrence.cases_before);
        let mut minimiser = Minimiser::new(self.options, candidate);
        // A finding is kept even where the work on it fails or is interrupted.
        let result = minimiser.run(&mut finding, symptom, &before, trial);
        for mut other in minimiser.others {
            if finding.duplicates(&other) {
                finding.absorb(Divergence { count: 0, ..other });
            } else if !report
                .divergences
                .iter()
                .any(|earlier| earlier.duplicates(&other))
            {
                (other.case, other.origin) = (other.minimal.clone(), None);
                other.source = "shrinking".to_owned();
                report.divergences.push(other);
            }
        }
        self.shrunk.push(Shrunk {
            symptom: symptom.clone(),
            class: Class::of(trial),
            finding: report.add(finding),
        });
        result.or_else(|error| {
            if error.is::<Halted>() {
                Ok(())
            } else {
                Err(error)
            }
        })
    }
}
