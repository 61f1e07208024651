//! Which engines a run compares.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::domain::Domain;
use super::forced_paths;
use super::known::Known;
use super::options::Options;
use crate::engine::Engine;
use crate::installation;
use crate::trial::{Paths, Trial};

const PAPER: &str = "--engine paper";

/// An engine under test, and the oracle that it must agree with.
pub struct Candidate {
    pub engine: Engine,
    pub oracle: Engine,
    pub is_paper: bool,
    pub domain: Arc<Domain>,
    /// Whether its refusals are skipped, wherever they come.
    pub may_refuse: bool,
    pub known: Arc<[Known]>,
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

pub struct Engines {
    pub oracle: Engine,
    pub candidates: Vec<Candidate>,
    /// The arguments that force each path of the port.
    paths: Vec<String>,
}

impl Engines {
    /// The one candidate that the options name, or else the port on each of its paths.
    pub fn new(args: &Options, oracle: Engine) -> Result<Self> {
        let domain = Arc::new(args.domain());
        let fast = |engine| Candidate {
            engine,
            oracle: oracle.clone(),
            is_paper: false,
            domain: Arc::clone(&domain),
            may_refuse: args.allow_refusals,
            known: Arc::new([]),
            turn: None,
        };
        let (mut candidates, mut paths) = (Vec::new(), Vec::new());
        if let Some(command) = &args.candidate {
            candidates.push(fast(Engine::parse("candidate", command)?));
        } else if let Some((words, name)) = args.program()? {
            candidates.push(fast(Engine::adapt(&words, name.as_str())?));
        } else {
            let program = args.port.clone().map_or_else(installation::port, Ok)?;
            let port = Engine::serve("port", &program)?;
            candidates.push(fast(port.clone()));
            paths = forced_paths::list(&program)?;
            for (place, path) in (0..).zip(&paths) {
                candidates.push(Candidate {
                    turn: Some((place, paths.len() as u64)),
                    ..fast(port.with(path)?)
                });
            }
            // Another oracle need not have a paper engine.
            if args.oracle.is_none() {
                candidates.push(Candidate {
                    oracle: oracle.with(PAPER)?,
                    is_paper: true,
                    ..fast(port.with(PAPER)?)
                });
            }
        }
        Ok(Self {
            oracle,
            candidates,
            paths,
        })
    }

    /// Fails unless the port takes each path that is forced. Gives the step to report as left out,
    /// if `--port` names a program too old to show its path.
    pub fn confirm_paths(&self, args: &Options) -> Result<Option<String>> {
        let port = &self.candidates[0].engine;
        if args.is_outside() || forced_paths::confirm(port, &self.paths)? {
            return Ok(None);
        }
        let reason = "`serve --show-path` reports no path";
        ensure!(
            args.port.is_some(),
            "cannot confirm the port's forced paths: {reason}"
        );
        Ok(Some(format!(
            "the check that each forced path is taken, since {reason}"
        )))
    }

    pub fn paper_oracle(&self) -> Option<&Engine> {
        self.candidates
            .iter()
            .find(|candidate| candidate.is_paper)
            .map(|candidate| &candidate.oracle)
    }
}
