//! Runs the oracle and a candidate on the same cases and reports where they differ.
//!
//! Data moves one way. [`sources`] make cases, [`engine`]s answer them, [`check`] judges and
//! shrinks, and [`report`] shows the verdict. The port is never linked, so a bug in it cannot
//! choose the cases or judge the answers.

mod answer;
mod audit;
mod check;
mod compare;
mod digest;
mod engine;
mod exit_code;
mod home;
mod html;
mod interrupt;
mod manual;
mod merge;
mod prover;
mod report;
mod shard;
mod sources;
mod trial;
mod verify;
mod words;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

use crate::exit_code::ExitCode;

/// Cross-validates an implementation of numerical semigroups against an oracle proved in Rocq
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 when cases were compared and all agreed; 1 on any divergence or \
                  false claim; 2 when the harness could not do its job."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run stored, exhaustive and random cases on the oracle and a candidate
    Check(Box<check::Args>),
    /// Hold the claims in tables or stored cases against the oracle
    Verify(verify::Args),
    /// What `make audit` runs in a checkout: `check`, with the facts about the proofs
    #[command(hide = true)]
    Audit(Box<check::Args>),
    /// Join the reports of a run's shards
    Merge(merge::Args),
    /// Write a Rocq file that states and proves results about a semigroup, and have the prover check it
    Certify(prover::certify::Args),
    /// Print the manual page
    Man,
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

fn main() -> std::process::ExitCode {
    interrupt::keep_exit_statuses();
    home::on_build(report::terminal::note);
    let code = run(Cli::parse().command).unwrap_or_else(|error| {
        report::terminal::error(&format!("{error:#}"));
        ExitCode::Trouble
    });
    code.into()
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Check(args) => check::run(&args),
        Command::Verify(args) => verify::run(&args),
        Command::Audit(args) => audit::run(&args),
        Command::Merge(args) => merge::run(&args),
        Command::Certify(args) => prover::certify::run(&args),
        Command::Man => manual::page(Cli::command()),
        Command::Completions { shell } => manual::completions(Cli::command(), shell),
    }
}
