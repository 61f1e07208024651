//! Which engines a run compares.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use super::Args;
use crate::engine::{Engine, Process};
use crate::home;
use crate::interrupt::Halt;
use crate::trial::{Paths, Trial};

const PAPER: &str = "--engine paper";
const MAX_PATHS: usize = 256;

/// An engine under test, and the oracle that it must agree with.
pub struct Candidate {
    pub engine: Engine,
    pub oracle: Engine,
    pub is_paper: bool,
    /// For a forced path, its place among them and their number.
    turn: Option<(u64, u64)>,
}

impl Candidate {
    pub fn takes(&self, trial: &Trial) -> bool {
        let has_turn = self.turn.is_none_or(|(place, count)| match trial.paths {
            Paths::All => true,
            Paths::One(turn) => turn % count == place,
            Paths::None => false,
        });
        trial.skip.is_none() && has_turn && (trial.for_paper || !self.is_paper)
    }
}

pub struct Lineup {
    pub oracle: Engine,
    pub candidates: Vec<Candidate>,
}

impl Lineup {
    /// The one candidate that the options name, or else the port on each of its paths.
    pub fn new(args: &Args, oracle: Engine) -> Result<Self> {
        let fast = |engine| Candidate {
            engine,
            oracle: oracle.clone(),
            is_paper: false,
            turn: None,
        };
        let mut candidates = Vec::new();
        if let Some(command) = &args.candidate {
            candidates.push(fast(Engine::parse("candidate", command)?));
        } else {
            let program = args.port.clone().map_or_else(home::port, Ok)?;
            let port = Engine::serve("port", &program)?;
            candidates.push(fast(port.clone()));
            let paths = forced_paths(&program)?;
            for (place, path) in (0..).zip(&paths) {
                candidates.push(Candidate {
                    turn: Some((place, paths.len() as u64)),
                    ..fast(port.with(path)?)
                });
            }
            // Another oracle need not have a paper engine.
            if args.oracle.is_none() {
                candidates.push(Candidate {
                    engine: port.with(PAPER)?,
                    oracle: oracle.with(PAPER)?,
                    is_paper: true,
                    turn: None,
                });
            }
        }
        Ok(Self { oracle, candidates })
    }

    pub fn paper_oracle(&self) -> Option<&Engine> {
        self.candidates
            .iter()
            .find(|candidate| candidate.is_paper)
            .map(|candidate| &candidate.oracle)
    }
}

/// The arguments of `serve` that force each path which this machine has.
fn forced_paths(program: &Path) -> Result<Vec<String>> {
    let command = shell_words::join([&program.to_string_lossy(), "paths"]);
    let mut process = Process::start(&Engine::parse("port", &command)?, &Halt::default())?;
    process.close();
    let mut paths = Vec::new();
    loop {
        match process
            .receive(1 << 20, Duration::from_secs(60))
            .context("cannot list the port's paths")?
        {
            Ok(path) if paths.len() < MAX_PATHS => paths.push(path),
            Ok(_) => bail!("`{command}` lists too many paths"),
            Err(crate::engine::Fault::Missing) => return Ok(paths),
            Err(fault) => bail!("`{command}` {fault}\n{}", process.stderr()),
        }
    }
}
