//! Running batches on several threads.
//!
//! Workers take batches in turn and may end them in any order. Their outcomes are taken in the
//! order of the batches, so the report does not depend on how many workers there are.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use anyhow::Result;

use super::batch::{Comparison, Outcome};
use super::kernel_sample::Sampler;
use super::triage::Triage;
use crate::findings::Report;
use crate::interrupt::{self, Halted};
use crate::options::Options;
use crate::port_commands::Command;
use crate::sources::{Batch, Batches};

/// How many batches each worker may be ahead of the oldest that is unfinished.
const LEAD: usize = 4;
const COMMANDS_IN_BATCH: usize = 16;
const TICK: Duration = Duration::from_millis(100);

/// Is told how many cases are done, and how many findings there are.
type ShowProgress<'a> = &'a mut dyn FnMut(u64, u64);

/// Adds the outcomes of the batches to the report.
pub struct Collector<'a> {
    comparison: &'a Comparison<'a>,
    triage: Triage<'a>,
    pub sampler: Sampler,
    report: &'a mut Report,
}

impl<'a> Collector<'a> {
    pub fn new(
        comparison: &'a Comparison<'a>,
        options: &'a Options,
        report: &'a mut Report,
    ) -> Result<Self> {
        Ok(Self {
            comparison,
            triage: Triage::new(options, comparison.engines)?,
            sampler: comparison.sampler.clone(),
            report,
        })
    }

    pub fn run(&mut self, batches: Batches, jobs: usize, show: ShowProgress) -> Result<()> {
        let comparison = self.comparison;
        self.run_each(batches, |batch: Batch| comparison.run(batch()), jobs, show)
    }

    pub fn run_commands(
        &mut self,
        commands: &[Command],
        max_number: Option<u64>,
        jobs: usize,
        show: ShowProgress,
    ) -> Result<()> {
        let comparison = self.comparison;
        let compare = |batch| comparison.run_commands(batch, max_number);
        self.run_each(commands.chunks(COMMANDS_IN_BATCH), compare, jobs, show)
    }

    /// Runs the batches, unless the run has stopped already.
    fn run_each<B>(
        &mut self,
        batches: impl Iterator<Item = B> + Send,
        compare: impl Fn(B) -> Outcome + Copy + Send,
        jobs: usize,
        show: ShowProgress,
    ) -> Result<()> {
        if !self.report.complete || interrupt::requested() {
            return Ok(());
        }
        let comparison = self.comparison;
        let batches = Mutex::new(batches.enumerate());
        let due = &AtomicUsize::new(0);
        let next = || {
            batches
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .next()
        };
        thread::scope(|scope| {
            // Workers wait for the shrinker rather than pile up outcomes behind it.
            let (sender, receiver) = mpsc::sync_channel(0);
            let started = (0..jobs).try_for_each(|_| {
                let sender = sender.clone();
                let work = move || {
                    while let Some((index, batch)) = next() {
                        // Outcomes wait for their turn, and must not pile up behind a batch that hangs.
                        while index > due.load(Ordering::Relaxed) + LEAD * jobs
                            && comparison.halt.check().is_ok()
                        {
                            thread::sleep(TICK);
                        }
                        let outcome = compare(batch);
                        let is_last = outcome.error.is_some();
                        if sender.send((index, outcome)).is_err() || is_last {
                            break;
                        }
                    }
                };
                thread::Builder::new().spawn_scoped(scope, work).map(drop)
            });
            drop(sender);
            let result = started
                .map_err(anyhow::Error::from)
                .and_then(|()| self.collect(&receiver, due, show));
            if result.is_err() || !self.report.complete {
                comparison.halt.raise();
            }
            result
        })
    }

    fn collect(
        &mut self,
        outcomes: &Receiver<(usize, Outcome)>,
        due: &AtomicUsize,
        show: ShowProgress,
    ) -> Result<()> {
        let mut early = BTreeMap::new();

        loop {
            match outcomes.recv_timeout(TICK) {
                Ok((index, outcome)) => drop(early.insert(index, outcome)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Ok(()),
            }
            while let Some(outcome) = early.remove(&due.load(Ordering::Relaxed)) {
                due.fetch_add(1, Ordering::Relaxed);
                if let Some(reason) = self.absorb(outcome)? {
                    self.report.stop(reason);
                    return Ok(());
                }
            }
            let found = self.report.divergences.len() as u64;
            show(self.comparison.done.load(Ordering::Relaxed), found);
        }
    }

    /// Returns the reason to stop the run, if this outcome gives one.
    fn absorb(&mut self, outcome: Outcome) -> Result<Option<String>> {
        self.report.tally.absorb(&outcome.tally);
        self.sampler.absorb(outcome.sampler);
        for engine in &mut self.report.engines {
            engine.answered += outcome.answered.get(&engine.name).unwrap_or(&0);
        }
        for index in outcome.corpora {
            self.report.corpora[index].compared += 1;
        }
        for index in outcome.known {
            let known = &mut self.report.known[index];
            (known.cases, known.diverges) = (known.cases + 1, Some(true));
        }
        for failure in &outcome.failures {
            if let Some(reason) = self.triage.add(failure, &outcome.trials, self.report)? {
                return Ok(Some(reason));
            }
        }
        for finding in outcome.findings {
            if let Some(reason) = self.triage.add_finding(finding, self.report) {
                return Ok(Some(reason));
            }
        }
        match outcome.error {
            Some(error) if !error.is::<Halted>() => return Err(error),
            Some(_) if !interrupt::requested() => self.report.stop("its time budget was spent"),
            _ => {}
        }
        Ok(outcome.stop)
    }
}
