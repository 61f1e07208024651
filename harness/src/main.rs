//! Runs the oracle and a candidate on the same cases and reports where they differ.
//!
//! [`sources`] make cases, and a [`run`](mod@run) has each [`engine`] answer them. [`judge`] gives the
//! verdicts, [`shrink`] makes a failed case small, and [`output`] shows the [`findings`]. The port
//! is never linked, so a bug in it cannot choose the cases or judge the answers.
//!
//! Imports run one way: a module may use only those in the groups after its own.

mod commands;

mod output;
mod run;

mod shrink;

mod judge;
mod port_commands;

mod candidates;

mod options;

mod engine;
mod prover;
mod sources;

mod findings;
mod installation;

mod answer;

mod digest;
mod interrupt;
mod shard;
mod text;
mod trial;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

use crate::commands::{adapt, audit, certify, check, man_page, merge, verify};
use crate::findings::ExitCode;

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
    /// The engine that `check --command` starts
    #[command(hide = true)]
    Adapt(adapt::Args),
    /// Join the reports of a run's shards
    Merge(merge::Args),
    /// Write a Rocq file that states and proves results about a semigroup or a family, and have the prover check it
    Certify(Box<certify::Args>),
    /// Print the manual page
    Man,
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

fn main() -> std::process::ExitCode {
    interrupt::keep_exit_statuses();
    installation::on_build(output::terminal::note);
    let mut code = run(Cli::parse().command).unwrap_or_else(|error| {
        output::terminal::error(&format!("{error:#}"));
        ExitCode::Trouble
    });
    if let Some(cause) = output::terminal::lost_output() {
        output::terminal::error(&format!("cannot write to standard output: {cause}"));
        if code == ExitCode::Agreed {
            code = ExitCode::Trouble;
        }
    }
    code.into()
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Check(args) => check::run(&args),
        Command::Verify(args) => verify::run(&args),
        Command::Audit(args) => audit::run(&args),
        Command::Adapt(args) => adapt::run(&args),
        Command::Merge(args) => merge::run(&args),
        Command::Certify(args) => certify::run(&args),
        Command::Man => man_page::page(Cli::command()),
        Command::Completions { shell } => man_page::completions(Cli::command(), shell),
    }
}
