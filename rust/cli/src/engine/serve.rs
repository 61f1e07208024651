//! `numsg serve`: one case a line in, one answer a line out.

use std::io::{self, Write};

use numsg_cases::Request;
use numsg_cases::wire::{self, CaseReader};

use super::paths::{Path, write_path};
use super::{FamilyEngine, FamilyLimits, Limits, Output, Question, Style, family, paper};

/// Which algorithms answer.
#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Engine {
    /// The table of residues: every invariant, at any size within the limits
    #[default]
    Fast,
    /// The paper's enumeration: the eight core invariants, for small cases
    Paper,
}

/// The arguments of `serve`.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Serve {
    /// Which algorithms answer
    #[arg(long, value_enum, default_value_t)]
    engine: Engine,

    #[command(flatten)]
    limits: Limits,

    #[command(flatten)]
    family_limits: FamilyLimits,

    #[command(flatten)]
    path: Path,

    /// Follow each answer with a line that gives the path which the kernel reports having taken
    #[arg(long, hide = true)]
    show_path: bool,
}

impl Serve {
    /// Answers standard input to its end.
    pub fn run(&self) -> io::Result<()> {
        let builder = self.path.force(self.limits.builder());
        let mut cases = CaseReader::new(io::stdin().lock());
        let mut out = Output::stdout();
        let families = FamilyEngine {
            builder: &builder,
            limits: &self.limits,
            family_limits: &self.family_limits,
            shards: self.path.shards(),
        };
        while let Some(request) = cases.next_request(|| out.flush())? {
            let written = request.and_then(|request| match (self.engine, request) {
                (Engine::Fast, Request::Semigroup(case)) => {
                    let question = Question::new(case, &builder, &self.limits);
                    let written = question.answer(Style::Json, &mut out)?;
                    let path = self.show_path.then(|| question.path_taken()).flatten();
                    Ok(written
                        .and_then(|()| path.map_or(Ok(()), |path| write_path(path, &mut out))))
                }
                (Engine::Paper, Request::Semigroup(case)) => {
                    paper::answer(&case, &self.limits, &mut out)
                }
                (Engine::Fast, Request::Family(case)) => families.answer(&case, &mut out),
                (Engine::Paper, Request::Family(case)) => Err(family::unsupported(&case)),
            });
            written.unwrap_or_else(|rejection| wire::write_rejection(&rejection, &mut out))?;
        }
        out.flush()
    }
}
