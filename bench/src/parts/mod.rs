//! The parts of `make bench`, one table or two each.

mod counting;
mod families;
mod growth;
mod huge;
mod kernel;
mod output;
mod python;
mod speed;
mod sweep;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use clap::ValueEnum;

use crate::workload::Workload;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// The port, the oracle, GAP and the round robin on each workload
    Speed,
    /// Huge generators, beside 4ti2 and Frobby
    Huge,
    /// The kernel against the bandwidth of memory
    Kernel,
    /// Long lists against the rate of writing their bytes
    Output,
    /// Each workload against one ten times its size
    Growth,
    /// The harness with two jobs against one oracle alone
    Sweep,
    /// Counting against a walk of the tree of semigroups, and listing against GAP
    Families,
    /// A long count: whole, in shards, and by the port of --base
    Counting,
    /// The Python package against Rust and GAP
    Python,
}

#[derive(clap::Args)]
pub struct Args {
    /// The parts to run, separated by commas [default: all]
    #[arg(value_delimiter = ',')]
    parts: Vec<Part>,
    /// The command that starts GAP with its memory capped
    #[arg(long, value_name = "PATH", default_value = "scripts/gap.sh")]
    gap: PathBuf,
    /// A Python that has the package numsg
    #[arg(long, value_name = "PATH", default_value = "target/python/bin/python")]
    python: PathBuf,
    /// Stop a program that takes longer on one workload
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    cap: u32,
    #[command(flatten)]
    sizes: families::Sizes,
    #[command(flatten)]
    counting: counting::Options,
}

pub fn run(args: &Args, programs: &Path, workloads: &[Workload]) -> Result<()> {
    println!("{}", hardware());
    let (port, cap) = (programs.join("numsg"), Duration::from_secs(args.cap.into()));
    let wanted = |part: &&Part| args.parts.is_empty() || args.parts.contains(part);
    Part::value_variants()
        .iter()
        .filter(wanted)
        .try_for_each(|part| match part {
            Part::Speed => speed::run(programs, &args.gap, cap, workloads),
            Part::Huge => huge::run(programs),
            Part::Kernel => kernel::run(),
            Part::Output => output::run(&port, workloads),
            Part::Growth => growth::run(&port, workloads),
            Part::Counting => counting::run(&port, &args.counting),
            Part::Families => families::run(&port, &args.gap, cap, &args.sizes),
            Part::Python => python::run(&args.python, &args.gap, cap),
            Part::Sweep => sweep::run(programs),
        })
}

fn hardware() -> String {
    let description = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = description
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or(std::env::consts::ARCH, |(_, model)| model);
    let processors = std::thread::available_parallelism().map_or(1, usize::from);
    format!("Hardware: {model}, {processors} processors.")
}
