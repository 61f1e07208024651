//! `check`: batches of cases go through the engines, and what goes wrong becomes findings.
//!
//! Workers take batches in turn and may end them in any order. Their outcomes are taken in the
//! order of the batches, so the report does not depend on how many workers there are.

mod allowance;
mod args;
mod batch;
mod findings;
mod forced_paths;
mod judge;
mod lineup;
mod measure;
mod probe;
mod range;
mod runner;
mod sample;
mod save;
mod shrink;

use std::collections::BTreeMap;
use std::num::NonZero;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

pub use args::Args;

use self::allowance::Allowance;
use self::batch::{Bench, Outcome};
use self::findings::Findings;
use self::lineup::Lineup;
use self::sample::Sampler;
use crate::engine::{Engine, Orphans};
use crate::exit_code::ExitCode;
use crate::interrupt::{self, Halt, Halted};
use crate::report::{EngineUse, Progress, Report, terminal};
use crate::sources::{Batches, Plan};
use crate::{prover, words};

const PROVER_SAMPLE: &str = "the check of a sample of the oracle's answers by Rocq's kernel";
const DEFAULT_PROVER_SAMPLE: usize = 200;
/// How many batches each worker may be ahead of the oldest that is unfinished.
const LEAD: usize = 4;
/// The most large cases at a time. Each can take an engine a gigabyte or more.
const LARGE_JOBS: usize = 4;
const TICK: Duration = Duration::from_millis(100);

pub fn run(args: &Args) -> Result<ExitCode> {
    let report = compare(args)?;
    terminal::summary(&report);
    args.files.write(&report)?;
    Ok(report.exit_code())
}

/// Runs the cases and shows the divergences, but not yet the verdict.
pub fn compare(args: &Args) -> Result<Report> {
    let start = Instant::now();
    args.files.prepare()?;
    let seed = args.seed.unwrap_or_else(|| fastrand::u32(..).into());
    let mut report = Report::new(args.command(seed));
    report.seed = seed;
    report.shard = args.shard;
    terminal::line(&format!("seed {seed}"));

    let result = check(args, &mut report);
    report.conclude(result, start);
    Ok(report)
}

fn check(args: &Args, report: &mut Report) -> Result<()> {
    let selection = args.selection(report.seed);
    // Shards that draw no random case belong together even if each was given a fresh seed.
    let seed = Some(report.seed).filter(|_| args.seed.is_some() || selection.cases > 0);
    let plan = Plan::new(&selection)?;
    plan.notes.iter().for_each(|note| terminal::note(note));
    let oracle = Engine::oracle(args.oracle.as_deref())?;
    // Until here a signal may simply end us: the oracle may be building, or a corpus on standard
    // input may keep us waiting.
    interrupt::install()?;
    let _orphans = Orphans::adopt();
    let identity = format!(
        "{} {seed:?} {:?} {:?} {:?}",
        report.version, args.candidate, args.port, args.oracle
    );
    report.run = plan.digest.and(identity).hex();

    let lineup = Lineup::new(args, oracle)?;
    let oracles = [&lineup.oracle].into_iter().chain(lineup.paper_oracle());
    report.engines = oracles
        .chain(lineup.candidates.iter().map(|candidate| &candidate.engine))
        .map(|engine| EngineUse {
            name: engine.name.clone(),
            command: engine.to_string(),
            answered: 0,
        })
        .collect();
    if args.candidate.is_none() && lineup.paper_oracle().is_none() {
        report
            .left_out
            .push("the paper engines, since --oracle names another oracle".to_owned());
    }
    report.left_out.extend(
        args.why_no_large()
            .map(|why| format!("the large cases, {why}")),
    );
    let sample_size = prover_sample_size(args, report)?;
    let bench = Bench {
        lineup: &lineup,
        timeout: args.timeout(),
        halt: Halt::at(args.time_budget.map(|budget| Instant::now() + budget)),
        allowance: Allowance::new(args.fail_fast),
        sampler: Sampler::new(sample_size, report.seed),
        // A command that `--oracle` gives may run anything, so its content is unknown.
        cache: (selection.large && args.oracle.is_none())
            .then(|| lineup.oracle.answer_cache())
            .flatten(),
        done: AtomicU64::new(0),
    };
    let mut collector = Collector {
        bench: &bench,
        findings: Findings::new(args, &lineup)?,
        sampler: bench.sampler.clone(),
        progress: Progress::new(plan.total),
        report,
    };
    let jobs = args
        .jobs
        .or_else(|| thread::available_parallelism().ok())
        .map_or(1, NonZero::get);
    let mut result = collector.run(plan.batches, jobs);
    if result.is_ok() && collector.report.complete && !interrupt::requested() {
        result = collector.run(plan.large, jobs.min(LARGE_JOBS));
    }
    let Collector {
        sampler, progress, ..
    } = collector;
    drop(progress);
    report.divergences.iter().for_each(terminal::divergence);
    result?;

    if report.divergences.is_empty() && !interrupt::requested() {
        report.left_out.extend(lineup.confirm_paths(args)?);
    }
    if sample_size > 0 && report.tally.compared > 0 && !interrupt::requested() {
        match sampler.confirm(&lineup, args.timeout()) {
            Err(cause) if cause.is::<prover::Unusable>() && args.prover_sample.is_none() => {
                report
                    .left_out
                    .push(format!("{PROVER_SAMPLE}, since {cause:#}"));
            }
            confirmed => report.prover_sample = confirmed? as u64,
        }
    }
    Ok(())
}

fn prover_sample_size(args: &Args, report: &mut Report) -> Result<usize> {
    match args.prover_sample {
        Some(0) => Ok(0),
        Some(size) => crate::home::prover().map(|_| size),
        None if args.candidate.is_some() || args.oracle.is_some() => Ok(0),
        None if prover::is_installed() => Ok(DEFAULT_PROVER_SAMPLE),
        None => {
            let step = format!("{PROVER_SAMPLE}, since no prover is installed");
            report.left_out.push(step);
            Ok(0)
        }
    }
}

/// Adds the outcomes of the batches to the report.
struct Collector<'a> {
    bench: &'a Bench<'a>,
    findings: Findings<'a>,
    sampler: Sampler,
    progress: Progress,
    report: &'a mut Report,
}

impl Collector<'_> {
    fn run(&mut self, batches: Batches, jobs: usize) -> Result<()> {
        let bench = self.bench;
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
                            && bench.halt.check().is_ok()
                        {
                            thread::sleep(TICK);
                        }
                        let outcome = bench.run(batch());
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
                .and_then(|()| self.collect(&receiver, due));
            if result.is_err() || !self.report.complete {
                bench.halt.raise();
            }
            result
        })
    }

    fn collect(&mut self, outcomes: &Receiver<(usize, Outcome)>, due: &AtomicUsize) -> Result<()> {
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
            self.progress.show(
                self.bench.done.load(Ordering::Relaxed),
                &words::counted(found, "divergence"),
            );
        }
    }

    /// Returns the reason to stop the run, if this outcome gives one.
    fn absorb(&mut self, outcome: Outcome) -> Result<Option<String>> {
        self.report.tally.absorb(&outcome.tally);
        self.sampler.absorb(outcome.sampler);
        for engine in &mut self.report.engines {
            engine.answered += outcome.answered.get(&engine.name).unwrap_or(&0);
        }
        for incident in outcome.incidents {
            if let Some(reason) = self.findings.add(incident, &outcome.trials, self.report)? {
                return Ok(Some(reason));
            }
        }
        match outcome.error {
            Some(error) if !error.is::<Halted>() => return Err(error),
            Some(_) if !interrupt::requested() => self.report.stop("its time budget was spent"),
            _ => {}
        }
        Ok(outcome.spent)
    }
}
