//! One batch of cases, through every engine.
//!
//! Each batch gets fresh processes. What an engine has seen before a case then depends on the
//! options alone, and not on which worker took which batch.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use numsg_cases::ErrorCode;

use super::kernel_sample::Sampler;
use super::measure::measure;
use super::runner::{Occurrence, Runner};
use super::stop_rule::StopRule;
use crate::answer::Answer;
use crate::candidates::{Engines, known};
use crate::engine::{AnswerCache, Oracle, Stream};
use crate::findings::{Divergence, Kind, Tally};
use crate::interrupt::Halt;
use crate::judge::{ALLOWED, AS_STORED, Reference, Verdict, difference};
use crate::options::Options;
use crate::text::excerpt;
use crate::trial::Trial;

const KNOWN_TIMEOUT: &str = "it is a known timeout";

/// What every batch of a run shares.
pub struct Comparison<'a> {
    pub engines: &'a Engines,
    pub timeout: Duration,
    pub halt: Halt,
    pub stop_rule: StopRule,
    pub sampler: Sampler,
    /// The oracle's answers to large cases in earlier runs.
    pub cache: Option<AnswerCache>,
    /// The cases done so far, for the progress display.
    pub done: AtomicU64,
}

/// A case that went wrong.
pub struct FailedCase {
    pub occurrence: Occurrence,
    /// The indices of the candidates that went wrong. A false expectation has none.
    pub candidates: Vec<usize>,
}

/// What came of a batch.
pub struct Outcome {
    pub tally: Tally,
    /// For each engine's name, the cases that it answered.
    pub answered: BTreeMap<String, u64>,
    pub sampler: Sampler,
    /// In the order of their cases.
    pub failures: Vec<FailedCase>,
    /// What went wrong with the port's commands, which are not shrunk.
    pub findings: Vec<Divergence>,
    /// For each case that showed a known divergence, the index of that.
    pub known: Vec<usize>,
    /// For each compared case of a `--corpus`, the index of that.
    pub corpora: Vec<usize>,
    /// The batch itself, if there are failures.
    pub trials: Vec<Trial>,
    /// Why the run must stop, where too much went wrong in this batch alone.
    pub stop: Option<String>,
    /// Why the batch was not finished, if not for its failures.
    pub error: Option<anyhow::Error>,
}

impl<'a> Comparison<'a> {
    pub fn new(engines: &'a Engines, options: &Options, sample_size: usize, seed: u64) -> Self {
        Self {
            engines,
            timeout: options.timeout(),
            halt: Halt::at(options.time_budget.map(|budget| Instant::now() + budget)),
            stop_rule: StopRule::new(options.fail_fast),
            sampler: Sampler::new(sample_size, seed),
            // A command that `--oracle` gives may run anything, so its content is unknown.
            cache: (options.oracle.is_none())
                .then(|| engines.oracle.answer_cache())
                .flatten(),
            done: AtomicU64::new(0),
        }
    }

    pub fn run(&self, mut trials: Vec<Trial>) -> Outcome {
        let mut run = self.start();
        let error = self
            .admit(&mut trials)
            .and_then(|()| run.run(&trials))
            .err();
        run.into_outcome(trials, error)
    }

    pub(super) fn empty_outcome(&self) -> Outcome {
        self.start().into_outcome(Vec::new(), None)
    }

    fn start(&self) -> BatchRun<'_> {
        BatchRun {
            comparison: self,
            tally: Tally::default(),
            answered: vec![0; self.engines.candidates.len()],
            oracles_answered: [0; 2],
            sampler: self.sampler.clone(),
            stop_rule: self.stop_rule,
            failures: Vec::new(),
            known: Vec::new(),
            corpora: Vec::new(),
        }
    }

    /// The oracle's line, or where that refuses a high rung, its line under a higher limit on work.
    fn with_more_work(&self, trial: &Trial, line: String) -> Result<String> {
        let is_search = trial.names().iter().any(|name| name.is_search());
        match &self.engines.ladder_oracle {
            Some(oracle)
                if trial.is_large
                    && is_search
                    && Answer::parse(&line)?.error() == Some(ErrorCode::TooLarge) =>
            {
                Stream::start(oracle, vec![trial], self.timeout, &self.halt)?.next(trial)
            }
            _ => Ok(line),
        }
    }

    /// Fits the cases to the candidates' domain, and skips those that are known to time out.
    fn admit(&self, trials: &mut [Trial]) -> Result<()> {
        let candidate = &self.engines.candidates[0];
        let has_timeouts = candidate
            .known
            .iter()
            .any(|known| known.kind == Kind::Timeout);
        let mut oracle = Oracle::new(&self.engines.oracle, self.timeout);
        for trial in trials {
            self.halt.check()?;
            if let Some(other) = candidate.domain.replacement(trial, &mut oracle)? {
                *trial = other;
            }
            if has_timeouts && trial.skip().is_none() {
                let known = known::at(&candidate.known, trial, &mut oracle)?;
                if known.iter().any(|(_, known)| known.kind == Kind::Timeout) {
                    *trial = Trial::skipped(KNOWN_TIMEOUT);
                }
            }
        }
        Ok(())
    }
}

/// The state of a batch under way.
struct BatchRun<'a> {
    comparison: &'a Comparison<'a>,
    tally: Tally,
    answered: Vec<u64>,
    /// By the fast oracle and by the paper oracle.
    oracles_answered: [u64; 2],
    sampler: Sampler,
    stop_rule: StopRule,
    failures: Vec<FailedCase>,
    /// The positions of the cases that showed a known divergence, and its index.
    known: Vec<(usize, usize)>,
    corpora: Vec<usize>,
}

impl BatchRun<'_> {
    fn run(&mut self, trials: &[Trial]) -> Result<()> {
        let Comparison {
            engines,
            timeout,
            halt,
            done,
            cache,
            ..
        } = self.comparison;
        let sent = trials
            .iter()
            .enumerate()
            .filter(|(_, trial)| trial.skip().is_none());
        let for_paper: Vec<_> = sent
            .clone()
            .map(|(_, trial)| trial)
            .filter(|trial| trial.for_paper)
            .collect();
        let entry = |trial: &Trial| {
            Some(
                cache
                    .as_ref()
                    .filter(|_| trial.is_cached)?
                    .entry(&trial.line),
            )
        };
        let mut cached: Vec<_> = trials.iter().map(|trial| entry(trial)?.read()).collect();
        let asked = sent
            .filter(|&(position, _)| cached[position].is_none())
            .map(|(_, trial)| trial);
        let mut oracle = Stream::start(&engines.oracle, asked.collect(), *timeout, halt)?;
        let paper_engine = engines.paper_oracle().filter(|_| !for_paper.is_empty());
        let mut paper_oracle = paper_engine
            .map(|engine| Stream::start(engine, for_paper, *timeout, halt))
            .transpose()?;
        let mut with_witness = Oracle::new(&engines.oracle, *timeout).caching(cache.as_ref());
        let mut runners = Vec::new();
        for (index, candidate) in engines.candidates.iter().enumerate() {
            if trials.iter().any(|trial| candidate.takes(trial)) {
                runners.push((index, Runner::start(candidate, trials, *timeout, halt)?));
            }
        }

        for (position, trial) in trials.iter().enumerate() {
            done.fetch_add(1, Ordering::Relaxed);
            if let Some(reason) = trial.skip() {
                self.tally.skip(reason);
                continue;
            }
            self.tally.cached += u64::from(cached[position].is_some());
            let line = match cached[position].take() {
                Some(line) => line,
                None => {
                    let line = self.comparison.with_more_work(trial, oracle.next(trial)?)?;
                    entry(trial).iter().for_each(|entry| entry.write(&line));
                    line
                }
            };
            let fast = Reference::with_witness(trial, line, &mut with_witness)?;
            let paper = match &mut paper_oracle {
                Some(oracle) if trial.for_paper => {
                    Some(Reference::new(trial, oracle.next(trial)?)?)
                }
                _ => None,
            };
            self.take_references(position, trial, &fast, paper.as_ref())?;
            self.compare(position, trial, &fast, paper.as_ref(), &mut runners)?;
            if self.stop_rule.reason().is_some() {
                return Ok(());
            }
        }

        oracle.finish()?;
        paper_oracle.map_or(Ok(()), Stream::finish)?;
        for (index, runner) in &mut runners {
            runner.finish()?;
            self.collect(*index, runner);
        }
        Ok(())
    }

    /// Holds the oracles against each other and against a stored case's claims.
    fn take_references(
        &mut self,
        position: usize,
        trial: &Trial,
        fast: &Reference,
        paper: Option<&Reference>,
    ) -> Result<()> {
        self.oracles_answered[0] += u64::from(!fast.is_refusal());
        if !trial.is_large && fast.witnessed.is_none() {
            self.sampler.offer(trial, &fast.line, false);
        }
        if let Some(paper) = paper.filter(|paper| !paper.is_refusal()) {
            self.oracles_answered[1] += 1;
            self.sampler.offer(trial, &paper.line, true);
            let answers = (Answer::parse(&fast.line)?, Answer::parse(&paper.line)?);
            if let Some(difference) = difference::answers(trial.keys(), &answers.0, &answers.1)
                && !fast.is_refusal()
            {
                let (name, case) = (difference.name, excerpt(&trial.line, 300));
                bail!("the oracle's fast and paper engines differ in {name} at the case {case}");
            }
        }
        if let Some(symptom) = fast.contradiction(trial)? {
            self.stop_rule.count(&symptom);
            let occurrence = Occurrence {
                symptom,
                position,
                cases_before: 0,
            };
            self.failures.push(FailedCase {
                occurrence,
                candidates: Vec::new(),
            });
        }
        Ok(())
    }

    /// Judges each candidate's answer, and counts the case once.
    fn compare(
        &mut self,
        position: usize,
        trial: &Trial,
        fast: &Reference,
        paper: Option<&Reference>,
        runners: &mut [(usize, Runner)],
    ) -> Result<()> {
        let (mut judged, mut was_answered, mut gave_values) = (false, false, false);
        let (mut diverged, mut skipped) = (false, None);
        for (index, runner) in runners
            .iter_mut()
            .filter(|(_, runner)| runner.candidate.takes(trial))
        {
            let reference = paper.filter(|_| runner.candidate.is_paper).unwrap_or(fast);
            let answered = match runner.step(position, trial, reference)? {
                Verdict::Skipped(reason) => {
                    skipped = skipped.filter(|&kept| kept == AS_STORED).or(Some(reason));
                    continue;
                }
                Verdict::Agreed => {
                    gave_values |= reference.error.is_none();
                    !reference.is_refusal()
                }
                Verdict::Diverged(symptom) => {
                    diverged = true;
                    gave_values |= symptom.name().is_some_and(|name| name != "error");
                    symptom.kind == Kind::Mismatch
                }
            };
            judged = true;
            was_answered |= answered;
            self.answered[*index] += u64::from(answered);
        }
        for (index, runner) in runners {
            self.collect(*index, runner);
        }
        if trial.is_top && !(gave_values || diverged || skipped == Some(ALLOWED)) {
            let (case, reason) = (excerpt(&trial.line, 300), excerpt(&fast.line, 200));
            bail!(
                "the top of a ladder was not compared: at the case {case}, the oracle said {reason}"
            );
        }
        match skipped {
            Some(reason) if !judged => self.tally.skip(reason),
            _ => self.tally.compare(trial.source),
        }
        if judged || skipped == Some(AS_STORED) {
            self.corpora.extend(trial.corpus);
        } else if fast.is_refusal() && !trial.expected.is_empty() {
            self.tally.unchecked.extend(trial.origin.clone());
        }
        if was_answered {
            for key in trial.keys().filter(|_| gave_values && fast.error.is_none()) {
                self.tally.name(key, 1);
            }
            measure(&mut self.tally, trial, fast)?;
        }
        Ok(())
    }

    /// Takes a runner's occurrences. Candidates that go wrong alike on one case make one failure.
    fn collect(&mut self, index: usize, runner: &mut Runner) {
        for occurrence in runner.occurrences.drain(..) {
            let alike = |failure: &&mut FailedCase| {
                let seen = &failure.occurrence;
                seen.position == occurrence.position && seen.symptom.is_like(&occurrence.symptom)
            };
            if let Some(known) = occurrence.symptom.known {
                self.known.push((occurrence.position, known));
            } else if let Some(failure) = self.failures.iter_mut().rfind(alike) {
                failure.candidates.push(index);
            } else {
                self.stop_rule.count(&occurrence.symptom);
                self.failures.push(FailedCase {
                    occurrence,
                    candidates: vec![index],
                });
            }
        }
    }

    fn into_outcome(mut self, trials: Vec<Trial>, error: Option<anyhow::Error>) -> Outcome {
        let engines = self.comparison.engines;
        let oracles = [&engines.oracle]
            .into_iter()
            .chain(engines.paper_oracle())
            .zip(self.oracles_answered);
        let candidates = engines
            .candidates
            .iter()
            .map(|candidate| &candidate.engine)
            .zip(self.answered);
        self.failures
            .sort_by_key(|failure| failure.occurrence.position);
        self.known.dedup();
        Outcome {
            known: self.known.into_iter().map(|(_, index)| index).collect(),
            corpora: self.corpora,
            tally: self.tally,
            answered: oracles
                .chain(candidates)
                .map(|(engine, cases)| (engine.name.clone(), cases))
                .collect(),
            sampler: self.sampler,
            trials: if self.failures.is_empty() {
                Vec::new()
            } else {
                trials
            },
            failures: self.failures,
            findings: Vec::new(),
            stop: self.stop_rule.reason(),
            error,
        }
    }
}
