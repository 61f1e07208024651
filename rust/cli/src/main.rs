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
use clap::{Args, FromArgMatches};
use engine::Serve;
use failure::Failure;

fn main() -> ExitCode {
    let job = valid_serve().map_or_else(Job::parse, |it| Job::Other(args::Command::Serve(it)));
    run(job).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

/// Building the whole grammar takes longer than answering a small case, so `serve` builds only its
/// own, or none. Help and errors are left to the whole grammar.
fn valid_serve() -> Option<Serve> {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    match &words[..] {
        [only] if only == "serve" => Some(Serve::default()),
        [first, ..] if first == "serve" => {
            let grammar = Serve::augment_args(clap::Command::new("serve"));
            Serve::from_arg_matches(&grammar.try_get_matches_from(&words).ok()?).ok()
        }
        _ => None,
    }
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
