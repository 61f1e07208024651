//! The `numsg` program: arguments in, and the values of [`numsg_engine`] out as text.
//!
//! It is a library only so that the fuzzer can run it. Other programs should use the engine.

mod args;
mod batch;
mod failure;
mod family;
mod help;
mod input;
mod invariant;
mod limits;
mod manual;
mod paths;
mod picture;
mod serve;
mod summary;
mod witness;
mod write;

use std::ffi::OsString;
use std::process::ExitCode;

use args::Job;
use clap::{Args, FromArgMatches};
use failure::Failure;
use numsg_engine::Engine;
use serve::Serve;
#[doc(hidden)]
pub use serve::serve;

#[doc(hidden)]
pub fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    // Building the whole grammar takes longer than answering a small case, so `serve` builds only
    // its own, or none. Help and errors are left to the whole grammar.
    let outcome = if words == ["serve"] {
        serve::serve_stdin(&Engine::default(), false).map_err(Failure::from)
    } else {
        let serve = valid_serve(&words).map(args::Command::Serve);
        run(serve.map_or_else(Job::parse, Job::Other))
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn valid_serve(words: &[OsString]) -> Option<Serve> {
    words.first().filter(|&first| first == "serve")?;
    let grammar = Serve::augment_args(clap::Command::new("serve"));
    Serve::from_arg_matches(&grammar.try_get_matches_from(words).ok()?).ok()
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
        Job::Other(args::Command::Paths) => Ok(paths::print_paths()?),
        Job::Other(args::Command::Completions { shell }) => Ok(manual::print_completions(shell)?),
        Job::Other(args::Command::Man) => Ok(manual::print_page()?),
    }
}
