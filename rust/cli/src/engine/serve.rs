//! `numsg serve`: one case a line in, one answer a line out.

use std::io::{self, Write};

use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{Request, SizedCase};

use super::paths::{Path, write_path};
use super::solver::past_64_bits;
use super::{FamilyEngine, FamilyLimits, Limits, Output, Solver, Style, family, paper};

/// Which algorithms answer.
#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Engine {
    /// The table of residues or the lattice: every invariant, at any size within the limits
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

    /// Follow each answer with a line that gives the path that was taken
    #[arg(long, hide = true)]
    show_path: bool,
}

impl Serve {
    /// Answers standard input to its end.
    pub fn run(&self) -> io::Result<()> {
        let solver = Solver::on_path(&self.limits, self.path.clone());
        let mut cases = CaseReader::new(io::stdin().lock());
        let mut out = Output::stdout();
        let families = FamilyEngine {
            builder: &solver.builder,
            limits: &self.limits,
            family_limits: &self.family_limits,
            shards: self.path.shards(),
        };
        while let Some(request) = cases.next_sized_case(|| out.flush())? {
            let written = request.and_then(|request| match (self.engine, request) {
                (Engine::Fast, Request::Semigroup(case)) => {
                    let taken = solver.answer(case, Style::Json, &mut out)?;
                    Ok(taken.and_then(|taken| match self.show_path {
                        true => write_path(taken, &mut out),
                        false => Ok(()),
                    }))
                }
                (Engine::Paper, Request::Semigroup(SizedCase::Narrow(case))) => {
                    paper::answer(&case, &self.limits, &mut out)
                }
                (Engine::Paper, Request::Semigroup(SizedCase::Wide(case))) => {
                    Err(past_64_bits().with_id(case.id))
                }
                (Engine::Fast, Request::Family(case)) => families.answer(&case, &mut out),
                (Engine::Paper, Request::Family(case)) => Err(family::unsupported(&case)),
            });
            written.unwrap_or_else(|rejection| wire::write_rejection(&rejection, &mut out))?;
        }
        out.flush()
    }
}
