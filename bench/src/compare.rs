//! The port against another build of it, in alternation, so that a change of load hits both alike.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::engine::Engine;
use crate::workload::Workload;
use crate::{Finding, table};

/// Each workload gets at least this many pairs of runs, and more until this time has passed.
const PAIRS: usize = 9;
const TIME: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
pub struct Args {
    /// The numsg program to compare with
    base: PathBuf,
    /// Fail where the median time is more than this many times the base's, as in 1.1 or 10%
    #[arg(long, value_name = "RATIO", value_parser = threshold)]
    threshold: Option<f64>,
}

fn threshold(text: &str) -> Result<f64, &'static str> {
    let ratio = match text.strip_suffix('%') {
        Some(percent) => percent.parse().map(|percent: f64| 1.0 + percent / 100.0),
        None => text.parse(),
    };
    let ratio = ratio.ok().filter(|&ratio| ratio.is_finite() && ratio > 0.0);
    ratio.ok_or("give a ratio such as 1.1, or a slowdown such as 10%")
}

pub fn run(args: &Args, programs: &Path, workloads: &[Workload]) -> Result<()> {
    let engines = [
        Engine::table(&args.base, &[]),
        Engine::table(&programs.join("numsg"), &[]),
    ];
    table::head(
        "The working tree's time over the base's: below 1 is faster. Times are medians.",
        &[
            "workload",
            "base, ms",
            "working tree, ms",
            "ratio",
            "middle half of the ratios",
            "pairs",
        ],
    );
    let mut slower = Vec::new();
    for workload in workloads {
        let mut answers = [Vec::new(), Vec::new()];
        for (engine, sink) in engines.iter().zip(&mut answers) {
            engine.answer(workload, sink)?;
        }
        ensure!(
            answers[0] == answers[1],
            Finding(format!(
                "the base and the working tree answer {} differently",
                workload.name
            ))
        );
        let pairs = alternate(&engines, workload)?;
        let [base, tree] = [0, 1].map(|side| quartiles(pairs.iter().map(|pair| pair[side]))[1]);
        let [low, ratio, high] = quartiles(pairs.iter().map(|[base, tree]| tree / base));
        table::row(&[
            workload.name.clone(),
            table::figure(base * 1e3),
            table::figure(tree * 1e3),
            format!("{ratio:.3}"),
            format!("{low:.3} to {high:.3}"),
            pairs.len().to_string(),
        ]);
        if let Some(threshold) = args.threshold.filter(|&threshold| ratio > threshold) {
            slower.push(format!("{} ({ratio:.3} > {threshold})", workload.name));
        }
    }
    ensure!(
        slower.is_empty(),
        Finding(format!(
            "slower than the threshold allows: {}",
            slower.join(", ")
        ))
    );
    Ok(())
}

/// Pairs of times in seconds. The engines take turns to go first.
fn alternate(engines: &[Engine; 2], workload: &Workload) -> Result<Vec<[f64; 2]>> {
    let (start, mut pairs) = (Instant::now(), Vec::new());
    while pairs.len() < PAIRS || start.elapsed() < TIME {
        let (first, mut pair) = (pairs.len() % 2, [0.0; 2]);
        for side in [first, 1 - first] {
            pair[side] = engines[side].time(workload.open()?)?.as_secs_f64();
        }
        pairs.push(pair);
    }
    Ok(pairs)
}

fn quartiles(values: impl Iterator<Item = f64>) -> [f64; 3] {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| values[(values.len() - 1) * quarter / 4])
}
