//! The benchmarks. Each prints a table in Markdown, and fails only if answers differ or a program
//! does, or on a slowdown past a threshold that the user gives.

mod compare;
mod engine;
mod gap;
mod parts;
mod table;
mod workload;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(about = "The benchmarks behind `make bench` and `make compare`")]
struct Args {
    /// The folder that holds numsg, numsg-oracle and numsg-harness
    #[arg(
        long,
        value_name = "DIR",
        default_value = "target/release",
        global = true
    )]
    programs: PathBuf,
    /// Run only the workloads whose names start with one of these, separated by commas
    #[arg(long, value_name = "NAMES", value_delimiter = ',', global = true)]
    workloads: Vec<String>,
    #[command(subcommand)]
    job: Job,
}

#[derive(clap::Subcommand)]
enum Job {
    /// Measure the port and the oracle
    Measure(parts::Args),
    /// Time the port against another build of it
    Compare(compare::Args),
}

/// What a run found, as opposed to a run that could not be made. It gives exit status 1, not 2.
#[derive(Debug)]
struct Finding(String);

impl std::fmt::Display for Finding {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Finding {}

fn main() -> ExitCode {
    let args = Args::parse();
    let outcome = workload::select(&args.workloads).and_then(|mut workloads| match &args.job {
        Job::Measure(job) => parts::run(job, &args.programs, &workloads),
        Job::Compare(job) => {
            // An older build may not answer the searches, so they are timed only when named.
            workloads.retain(|workload| !workload.is_search() || !args.workloads.is_empty());
            compare::run(job, &args.programs, &workloads)
        }
    });
    let Err(error) = outcome else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {error:#}");
    ExitCode::from(if error.is::<Finding>() { 1 } else { 2 })
}
