//! A long count: whole, in shards, and by another build of the port.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::families::printed;
use crate::engine::Engine;
use crate::{Finding, table};

/// The jobs take turns this many times, so that a change of load hits all alike.
const ROUNDS: usize = 3;

/// The options of the part `counting`.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Options {
    /// The genus that the part `counting` counts
    #[arg(long, value_name = "G", default_value_t = 63)]
    large_genus: u32,
    /// How many shards it counts that in
    #[arg(long, value_name = "N", default_value_t = 500)]
    shards: u32,
    /// Another build of numsg, for it to time too
    #[arg(long, value_name = "PATH")]
    base: Option<PathBuf>,
}

pub fn run(port: &Path, options: &Options) -> Result<()> {
    let genus = options.large_genus.to_string();
    let in_shards = format!("port, {} shards in turn", options.shards);
    let mut jobs = vec![("port", port, 1), (&in_shards, port, options.shards)];
    jobs.extend(options.base.as_deref().map(|base| ("base", base, 1)));
    let (mut times, mut counts) = (vec![Duration::MAX; jobs.len()], Vec::new());
    for _ in 0..ROUNDS {
        for (&(_, program, shards), time) in jobs.iter().zip(&mut times) {
            let start = Instant::now();
            counts.push(count(program, &genus, shards)?);
            *time = start.elapsed().min(*time);
        }
    }
    counts.dedup();
    ensure!(
        counts.len() == 1,
        Finding(format!("the counts differ: {counts:?}"))
    );
    table::head(
        &format!(
            "Counting the {} semigroups of genus {genus}, on one thread.",
            counts[0]
        ),
        &["job", "least time, ms", "job / port"],
    );
    for ((name, ..), time) in jobs.iter().zip(&times) {
        let ratio = format!("{:.2}", time.div_duration_f64(times[0]));
        table::row(&[*name, &table::milliseconds(*time), &ratio]);
    }
    Ok(())
}

fn count(program: &Path, genus: &str, shards: u32) -> Result<u128> {
    let count_shard = |index| {
        let shard = format!("{index}/{shards}");
        let options = [
            "count",
            "--genus",
            genus,
            "--threads",
            "1",
            "--shard",
            &shard,
        ];
        Ok(printed(&Engine::new(program, &options))?
            .trim()
            .parse::<u128>()?)
    };
    (1..=shards).map(count_shard).sum()
}
