//! Counting by genus against a walk of the tree of semigroups, and listing against GAP.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::engine::{Engine, Observation, best_time};
use crate::{Finding, table};

const BASELINE: &str = include_str!("../../tree_walk.c");

/// The sizes of the part `families`.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Sizes {
    /// The genus that the part `families` counts
    #[arg(long, value_name = "G", default_value_t = 37, value_parser = clap::value_parser!(u32).range(2..=42))]
    counted_genus: u32,
    /// The genus that the part `families` lists
    #[arg(long, value_name = "G", default_value_t = 24)]
    listed_genus: u32,
}

pub fn run(port: &Path, gap: &Path, cap: Duration, sizes: &Sizes) -> Result<()> {
    counting(port, &sizes.counted_genus.to_string())?;
    listing(port, gap, cap, &sizes.listed_genus.to_string())
}

fn counting(port: &Path, genus: &str) -> Result<()> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("tree_walk.c"), BASELINE)?;
    let mut compiler = Command::new("cc");
    compiler.args(["-O3", "-march=native", "tree_walk.c", "-o", "tree_walk"]);
    let compiled = compiler
        .current_dir(&folder)
        .status()
        .context("cannot start cc")?;
    ensure!(compiled.success(), "cc cannot compile the baseline");

    let start = Instant::now();
    let count = printed(&Engine::new(&folder.path().join("tree_walk"), &[genus]))?;
    let baseline = start.elapsed();
    table::head(
        &format!("Counting the {} semigroups of genus {genus}.", count.trim()),
        &["program", "time, ms", "tree walk / program"],
    );
    row("tree walk, one thread", baseline, baseline);
    for (name, threads) in [("port, one thread", "1"), ("port, two threads", "2")] {
        let port = Engine::new(port, &["count", "--genus", genus, "--threads", threads]);
        ensure!(
            printed(&port)? == count,
            Finding("the tree walk and the port count differently".into())
        );
        row(name, time(&port)?, baseline);
    }
    Ok(())
}

fn listing(port: &Path, gap: &Path, cap: Duration, genus: &str) -> Result<()> {
    // GAP's clock stops when it has the semigroups, before their generators are asked for.
    let program = format!(
        "LoadPackage(\"numericalsgps\");;
         start := NanosecondsSinceEpoch();; all := NumericalSemigroupsWithGenus({genus});;
         time_taken := NanosecondsSinceEpoch() - start;;
         Print(Length(all), \" \", Sum(all, s -> Sum(MinimalGenerators(s))), \"\\n\", time_taken, \"\\n\");\n"
    );
    let lines = printed(&Engine::new(port, &["list", "--genus", genus]))?;
    let numbers = lines
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|word| word.parse::<u64>().ok());
    let (count, sum) = (lines.lines().count(), numbers.sum::<u64>());
    table::head(
        &format!("Listing the {count} semigroups of genus {genus}."),
        &["program", "time, ms", "GAP / program"],
    );
    let mut output = Vec::new();
    let gap_time = match Engine::new(gap, &[]).observe(program.as_bytes(), 2, cap, &mut output)? {
        Observation::Answered { .. } => {
            let output = String::from_utf8_lossy(&output);
            let clock = output.strip_prefix(&format!("{count} {sum}\n"));
            let clock = clock
                .ok_or_else(|| Finding("GAP and the port list different semigroups".into()))?;
            let time = Duration::from_nanos(clock.trim().parse()?);
            row("GAP", time, time);
            time
        }
        Observation::TimedOut => {
            table::row(&["GAP", "hit the time cap", "the ratios below take the cap"]);
            cap
        }
        Observation::Ended(errors) => bail!("GAP ended while it listed: {errors}"),
    };
    for (name, options) in [
        ("port", &[][..]),
        ("port, as CSV", &["--format", "csv"]),
        ("port, with wilf_number", &["--ask", "wilf_number"]),
    ] {
        row(
            name,
            time(&Engine::new(
                port,
                &[&["list", "--genus", genus], options].concat(),
            ))?,
            gap_time,
        );
    }
    Ok(())
}

pub fn printed(program: &Engine) -> Result<String> {
    let output = program.command().output()?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8(output.stdout)?)
}

fn time(program: &Engine) -> Result<Duration> {
    best_time(|| program.time(File::open("/dev/null")?))
}

fn row(name: &str, time: Duration, baseline: Duration) {
    let ratio = table::times(baseline.div_duration_f64(time));
    table::row(&[name, &table::milliseconds(time), &ratio]);
}
