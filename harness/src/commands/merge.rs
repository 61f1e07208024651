//! `merge`: the reports of a run's shards, joined into the report of the whole run.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;

use crate::findings::{ExitCode, FORMAT, Report};
use crate::output::{ReportFiles, terminal};
use crate::shard::Shard;

#[derive(clap::Args)]
pub struct Args {
    /// The JSON report of each shard
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    #[command(flatten)]
    files: ReportFiles,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let shards = read_all(&args.reports)?;
    let first = &shards[0].1;
    let suffix = first
        .shard
        .map_or(String::new(), |shard| format!(" --shard {shard}"));
    let mut whole = Report::new(
        first
            .command
            .strip_suffix(&suffix)
            .unwrap_or(&first.command)
            .to_owned(),
    );
    (whole.seed, whole.run) = (first.seed, first.run.clone());
    whole.asked.clone_from(&first.asked);
    // The findings of the shards that are here are still reported.
    if let Err(missing) = ensure_complete(&shards) {
        whole.fail(&missing);
    }
    for (path, shard) in shards {
        absorb(&mut whole, path, shard);
    }
    whole.divergences.iter().for_each(terminal::divergence);
    terminal::summary(&whole);
    args.files.write(&whole)?;
    Ok(whole.exit_code())
}

/// The reports in the order of their shards, provided that they are of one run and none is repeated.
fn read_all(paths: &[PathBuf]) -> Result<Vec<(&Path, Report)>> {
    let mut shards: BTreeMap<u64, (&Path, Report)> = BTreeMap::new();
    let mut count = 0;
    for path in paths {
        let report =
            read(path).with_context(|| format!("cannot read the report {}", path.display()))?;
        let shard = report.shard.unwrap_or(Shard::WHOLE);
        if let Some((first_path, first)) = shards.values().next()
            && (first.run != report.run || shard.count != count)
        {
            let (ours, theirs) = (&first.command, &report.command);
            bail!(
                "{} is a foreign shard: it is of another run than {}\n  {theirs}\n  {ours}",
                path.display(),
                first_path.display()
            );
        }
        count = shard.count;
        if let Some((other, _)) = shards.insert(shard.index, (path, report)) {
            bail!(
                "shard {shard} is repeated: {} and {}",
                other.display(),
                path.display()
            );
        }
    }
    Ok(shards.into_values().collect())
}

fn ensure_complete(shards: &[(&Path, Report)]) -> Result<()> {
    let mut given = shards
        .iter()
        .map(|(_, report)| report.shard.unwrap_or(Shard::WHOLE));
    let count = shards[0].1.shard.unwrap_or(Shard::WHOLE).count;
    let mut expected = (1..=count).map(|index| Shard { index, count });
    match expected.find(|&shard| given.next() != Some(shard)) {
        Some(shard) => bail!(
            "shard {shard} is missing: {} of {count} were given",
            shards.len()
        ),
        None => Ok(()),
    }
}

fn read(path: &Path) -> Result<Report> {
    #[derive(Deserialize)]
    struct Head {
        format: u32,
    }
    let text = fs::read_to_string(path)?;
    let Head { format } = serde_json::from_str(&text)?;
    ensure!(
        format == FORMAT,
        "it has format {format}, and this harness reads format {FORMAT}"
    );
    let report: Report = serde_json::from_str(&text)?;
    if let Some(shard) = report.shard {
        ensure!(
            (1..=shard.count).contains(&shard.index),
            "there is no shard {shard}"
        );
    }
    Ok(report)
}

fn absorb(whole: &mut Report, path: &Path, shard: Report) {
    let path = path.display();
    if let Some(failure) = &shard.failure {
        whole.fail(&anyhow!("the run of {path} failed: {failure}"));
    } else if !shard.complete {
        let reason = format!(
            "{path} is incomplete: {}",
            shard.stopped.as_deref().unwrap_or("it ended early")
        );
        // A shard that stopped for its findings has a verdict. Any other leaves cases unjudged.
        if shard.divergences.is_empty() {
            whole.fail(&anyhow!(reason));
        } else {
            whole.stop(reason);
        }
    }
    whole.interrupted |= shard.interrupted;
    whole.seconds += shard.seconds;
    whole.prover_sample += shard.prover_sample;
    whole.tally.absorb(&shard.tally);
    // The paths may differ from one machine to the next, though the cases do not.
    for (index, corpus) in shard.corpora.into_iter().enumerate() {
        match whole.corpora.get_mut(index) {
            Some(so_far) => so_far.compared += corpus.compared,
            None => whole.corpora.push(corpus),
        }
    }
    for step in shard.left_out {
        if !whole.left_out.contains(&step) {
            whole.left_out.push(step);
        }
    }
    for engine in shard.engines {
        match whole
            .engines
            .iter_mut()
            .find(|known| known.name == engine.name)
        {
            Some(known) => known.answered += engine.answered,
            None => whole.engines.push(engine),
        }
    }
    for known in shard.known {
        match (whole.known.iter_mut()).find(|so_far| so_far.origin == known.origin) {
            Some(so_far) => {
                so_far.cases += known.cases;
                so_far.diverges = so_far.diverges.max(known.diverges);
            }
            None => whole.known.push(known),
        }
    }
    for finding in shard.divergences {
        whole.add(finding);
    }
}
