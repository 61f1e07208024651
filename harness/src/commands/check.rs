//! `check`: the cases go through the oracle and the candidates, and what differs is reported.

use std::num::NonZero;
use std::thread;
use std::time::Instant;

use anyhow::{Result, bail, ensure};

use crate::candidates::Engines;
use crate::engine::{Engine, Limit, Orphans, Process};
use crate::findings::{COMMANDS, CorpusUse, EngineUse, ExitCode, Report};
use crate::installation;
use crate::interrupt::{self, Halt};
use crate::options::Options;
use crate::output::{Progress, ReportFiles, terminal};
use crate::port_commands;
use crate::prover;
use crate::run::{Collector, Comparison, load_known};
use crate::sources::{Part, Plan, uniform};
use crate::text::counted;

const PROVER_SAMPLE: &str = "the check of a sample of the oracle's answers by Rocq's kernel";
const DEFAULT_PROVER_SAMPLE: usize = 200;
/// The most large cases at a time. Each can take an engine a gigabyte or more.
const LARGE_JOBS: usize = 4;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub options: Options,
    #[command(flatten)]
    pub files: ReportFiles,
}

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
    let args = &args.options;
    let seed = args.seed.unwrap_or_else(|| fastrand::u32(..).into());
    let mut report = Report::new(args.command(seed));
    report.seed = seed;
    report.shard = args.shard;
    report.asked = args.named();
    for path in &args.corpus {
        let path = path.display().to_string();
        report.corpora.push(CorpusUse { path, compared: 0 });
    }
    terminal::line(&format!("seed {seed}"));

    let result = check(args, &mut report);
    report.conclude(result, start);
    Ok(report)
}

fn check(args: &Options, report: &mut Report) -> Result<()> {
    let selection = args.selection(report.seed);
    if let (None, [path, ..]) = (&selection.corpus, &args.corpus[..]) {
        let path = path.display();
        bail!("nothing was compared for --corpus {path}, since --only lacks `stored`");
    }
    // Shards that draw no random case belong together even if each was given a fresh seed.
    let seed = Some(report.seed).filter(|_| args.seed.is_some() || selection.cases > 0);
    ensure!(
        !(args.is_outside() && args.runs_commands()),
        "--only commands runs the subcommands of numsg, which a candidate does not have; \
         name another numsg with --port"
    );
    let commands = match args.runs_commands() {
        // Another numsg may be a script that waits for the whole of an endless listing.
        true => port_commands::plan(&selection, args.port.is_none()),
        false => Vec::new(),
    };
    // A port that cannot draw may have faults to show first.
    let (drawn, failed_draw) = match uniform::trials(&selection, port_output) {
        Ok(drawn) => (drawn, None),
        Err(cause) => (Vec::new(), Some(cause)),
    };
    let plan = Plan::new(&selection, drawn)?;
    plan.notes.iter().for_each(|note| terminal::note(note));
    let oracle = Engine::oracle(args.oracle.as_deref())?;
    // Until here a signal may simply end us: the oracle may be building, or a corpus on standard
    // input may keep us waiting.
    interrupt::install()?;
    let _orphans = Orphans::adopt();
    let identity = format!("{} {seed:?} {:?}", report.version, args.engine_options());
    let kind = if args.runs_commands() { COMMANDS } else { "" };
    report.run = plan.digest.and(identity + kind).hex();

    let mut engines = Engines::new(args, oracle)?;
    report.known = load_known(args, &mut engines)?;
    let oracles = [&engines.oracle].into_iter().chain(engines.paper_oracle());
    report.engines = oracles
        .chain(engines.candidates.iter().map(|candidate| &candidate.engine))
        .map(|engine| EngineUse {
            name: engine.name.clone(),
            command: engine.to_string(),
            answered: 0,
        })
        .collect();
    report
        .left_out
        .extend(engines.candidates[0].domain.left_out());
    report.left_out.extend(args.left_out());
    report.left_out.extend(plan.left_out);
    let sample_size = prover_sample_size(args, report)?;
    let comparison = Comparison::new(&engines, args, sample_size, report.seed);
    let mut collector = Collector::new(&comparison, args, report)?;
    let jobs = args
        .jobs
        .or_else(|| thread::available_parallelism().ok())
        .map_or(1, NonZero::get);
    let mut progress = Progress::new(plan.total.map(|cases| cases + commands.len() as u64));
    let mut show = |done, found| progress.show(done, &counted(found, "divergence"));
    let result = (collector.run(plan.batches, jobs, &mut show))
        .and_then(|()| collector.run_commands(&commands, args.max_number, jobs, &mut show))
        .and_then(|()| collector.run(plan.large, jobs.min(LARGE_JOBS), &mut show));
    let sampler = collector.sampler;
    drop(progress);
    report.divergences.iter().for_each(terminal::divergence);
    (report.left_out).extend(engines.candidates[0].domain.additions.left_out());
    result?;

    if let Some(cause) = failed_draw {
        if report.divergences.is_empty() {
            return Err(cause);
        }
        report
            .left_out
            .push(format!("the uniform draws: {cause:#}"));
    }
    if report.divergences.is_empty() && !interrupt::requested() {
        // Another engine owes no answer past the guaranteed range, whatever a file expects.
        if let [origin, ..] = &report.tally.unchecked[..]
            && args.is_ours()
            && !args.allow_refusals
        {
            bail!(
                "{origin}: both engines refuse this case, so what it expects was not checked; \
                 take it out, or pass --allow-refusals"
            );
        }
        report.left_out.extend(engines.confirm_paths(args)?);
    }
    if sample_size > 0 && report.tally.compared > 0 && !interrupt::requested() {
        match sampler.confirm(&engines, args.timeout()) {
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

/// What the project's port prints, given these arguments.
fn port_output(arguments: &str) -> Result<String> {
    let program = installation::port()?;
    let command = format!(
        "{} {arguments}",
        shell_words::quote(&program.to_string_lossy())
    );
    let mut process = Process::start(&Engine::parse("port", &command)?, &Halt::default())?;
    let (bytes, time) = (1 << 28, uniform::DRAW_TIMEOUT);
    match process.run_to_end(Limit { bytes, time })? {
        (output, Some(status)) if status.success() => Ok(String::from_utf8(output)?),
        (_, Some(status)) => bail!("it ended with {status}: {}", process.stderr()),
        (_, None) => bail!("it did not end in time"),
    }
}

fn prover_sample_size(args: &Options, report: &mut Report) -> Result<usize> {
    match args.prover_sample {
        Some(0) => Ok(0),
        Some(size) => installation::prover().map(|_| size),
        None if args.is_outside() || args.oracle.is_some() => Ok(0),
        // The commands add nothing to the sample.
        None if args.only == [Part::Commands] => Ok(0),
        None if prover::is_installed() => Ok(DEFAULT_PROVER_SAMPLE),
        None => {
            let step = format!("{PROVER_SAMPLE}, since no prover is installed");
            report.left_out.push(step);
            Ok(0)
        }
    }
}
