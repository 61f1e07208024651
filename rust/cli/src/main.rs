//! The `numsg` program.

mod engine;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;

/// Gaps, Apéry sets and invariants of numerical semigroups
#[derive(Parser)]
#[command(name = "numsg", version)]
enum Command {
    /// Answer one JSON case a line from standard input
    Serve(engine::Serve),
    /// List the arguments of `serve` that force each path this machine has
    Paths,
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Serve(serve) => serve.run(),
        Command::Paths => engine::print_paths(),
    };
    match outcome {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
        _ => ExitCode::SUCCESS,
    }
}
