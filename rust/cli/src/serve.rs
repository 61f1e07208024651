//! `numsg serve`: one case a line in, one answer a line out.

use std::io::{self, Read, Write};

use numsg_cases::wire::{self, CaseReader};
use numsg_engine::{Algorithms, Engine, Request};

use crate::limits::{FamilyLimits, Limits};
use crate::paths::{Path, write_path};
use crate::write::{Output, json};

/// Which algorithms answer.
#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum EngineName {
    /// The table of residues or the lattice: every invariant, at any size within the limits
    #[default]
    Fast,
    /// The paper's enumeration: the eight core invariants, for small cases
    Paper,
}

/// The arguments of `serve`.
#[derive(Clone, Debug, clap::Args)]
pub struct Serve {
    /// Which algorithms answer
    #[arg(long, value_enum, default_value_t)]
    engine: EngineName,

    #[command(flatten)]
    limits: Limits,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    path: Path,

    /// Follow each answer with a line that gives the path that was taken
    #[arg(long, hide = true)]
    show_path: bool,
}

impl Serve {
    pub fn run(&self) -> io::Result<()> {
        let mut settings = self.limits.settings();
        settings.algorithms = match self.engine {
            EngineName::Fast => Algorithms::Fast,
            EngineName::Paper => Algorithms::Paper,
        };
        self.path.force(&mut settings);
        serve_stdin(&self.family_limits.engine(settings), self.show_path)
    }
}

/// Answers standard input to its end.
pub fn serve_stdin(engine: &Engine, show_path: bool) -> io::Result<()> {
    answer_lines(engine, show_path, &mut io::stdin().lock(), Output::stdout())
}

/// Answers `input` as `numsg serve` answers standard input.
pub fn serve(engine: &Engine, mut input: impl Read, output: impl Write) -> io::Result<()> {
    answer_lines(engine, false, &mut input, Output::new(output))
}

fn answer_lines(
    engine: &Engine,
    show_path: bool,
    input: &mut dyn Read,
    mut out: Output<'_>,
) -> io::Result<()> {
    let mut cases = CaseReader::new(input);
    while let Some(request) = cases.next_any_case(|| out.flush())? {
        match &mut request.and_then(|request| engine.answer(Request::try_from(request)?)) {
            Ok(answer) => {
                json::write_answer(answer, &mut out)?;
                if show_path {
                    write_path(answer, &mut out)?;
                }
            }
            Err(rejection) => wire::write_rejection(rejection, &mut out)?,
        }
    }
    out.flush()
}
