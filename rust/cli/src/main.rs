//! The `numsg` program.

mod args;
mod batch;
mod csv_table;
mod engine;
mod failure;
mod family;
mod help;
mod input;
mod invariant;
mod manual;
mod picture;
mod summary;
mod witness;

use std::process::ExitCode;

use args::Job;
use failure::Failure;

fn main() -> ExitCode {
    // Building the grammar takes longer than answering a small case, so plain `serve` skips it.
    let job = match std::env::args_os().skip(1).eq(["serve"]) {
        true => Job::Other(args::Command::Serve(engine::Serve::default())),
        false => Job::parse(),
    };
    run(job).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(job: Job) -> Result<(), Failure> {
    match job {
        Job::Summary(summary) => summary.run(),
        Job::Invariant(request) => request.run(),
        Job::Other(args::Command::Batch(batch)) => batch.run(),
        Job::Other(args::Command::List(list)) => list.run(),
        Job::Other(args::Command::Count(count)) => count.run(),
        Job::Other(args::Command::Serve(serve)) => Ok(serve.run()?),
        Job::Other(args::Command::Witness(witness)) => witness.run(),
        Job::Other(args::Command::Paths) => Ok(engine::print_paths()?),
        Job::Other(args::Command::Completions { shell }) => Ok(manual::print_completions(shell)?),
        Job::Other(args::Command::Man) => Ok(manual::print_page()?),
    }
}
