//! Which engines a run compares, and what each of them takes.

pub mod additions;
mod domain;
mod forced_paths;
pub mod known;

use std::sync::Arc;

use anyhow::{Result, ensure};
use numsg_cases::{Form, Name};

use self::additions::Additions;
use self::domain::Domain;
use self::forced_paths::{LATTICE, TABLE};
use self::known::Known;
use crate::engine::Engine;
use crate::installation;
use crate::options::Options;
use crate::trial::{Paths, Trial};

const PAPER: &str = "--engine paper";
const LADDER_WORK: &str = "--max-work 100000000000000000";

/// An engine under test, and the oracle that it must agree with.
pub struct Candidate {
    pub engine: Engine,
    pub oracle: Engine,
    pub is_paper: bool,
    /// Whether it is the port, free to take the lattice method and held to what that promises.
    pub chooses_method: bool,
    pub domain: Arc<Domain>,
    /// Whether its refusals are skipped, wherever they come.
    pub may_refuse: bool,
    pub known: Arc<[Known]>,
    share: Share,
}

/// Which of the trials a candidate takes.
#[derive(Clone, Copy)]
enum Share {
    All,
    /// A forced path through the table, with its place among them and their number.
    Kernel {
        place: u64,
        count: u64,
    },
    /// The forced table takes what the port would answer by the lattice, so that the table is
    /// compared there too.
    Table,
    /// The forced lattice takes small cases, which the port would answer by the table.
    Lattice,
}

impl Share {
    /// The port never chooses the lattice for a longer list of generators that a table can take.
    const MOST_GENERATORS: u64 = 12;
    /// With more, the lattice is too slow for many cases.
    const FEW_GENERATORS: u64 = 6;

    fn has(self, trial: &Trial) -> bool {
        let by_at_most = |most| {
            trial
                .semigroup()
                .is_some_and(|given| given.form == Form::Generators && given.entries <= most)
        };
        let is_huge = |name: &Name| name.takes_huge();
        match (self, trial.paths) {
            (Self::All, _) | (Self::Kernel { .. }, Paths::All) => true,
            (Self::Kernel { place, count }, Paths::One(turn)) => turn % count == place,
            (Self::Kernel { .. }, Paths::None)
            | (Self::Kernel { .. } | Self::Table, Paths::Lattice) => false,
            // With a larger multiplicity the port has no other choice.
            (Self::Lattice, Paths::Lattice) => {
                trial.semigroup().is_some_and(|it| it.least < Some(1 << 32))
            }
            (Self::Table, Paths::All) if !trial.is_large => true,
            (Self::Table, _) => {
                by_at_most(Self::MOST_GENERATORS) && trial.names().iter().all(is_huge)
            }
            (Self::Lattice, Paths::One(turn)) if turn % 4 != 0 => false,
            (Self::Lattice, Paths::None) => false,
            (Self::Lattice, _) => !trial.is_large && by_at_most(Self::FEW_GENERATORS),
        }
    }
}

impl Candidate {
    pub fn takes(&self, trial: &Trial) -> bool {
        trial.skip().is_none() && self.share.has(trial) && (trial.for_paper || !self.is_paper)
    }
}

pub struct Engines {
    pub oracle: Engine,
    /// Ours with a higher limit on work, for the high rungs of the ladders. The limit allows for the
    /// worst semigroup of a size, and those are known to be quick.
    pub ladder_oracle: Option<Engine>,
    pub candidates: Vec<Candidate>,
    /// The arguments that force each path of the port.
    paths: Vec<String>,
}

impl Engines {
    /// The one candidate that the options name, or else the port on each of its paths.
    pub fn new(args: &Options, oracle: Engine) -> Result<Self> {
        let program = || args.port.clone().map_or_else(installation::port, Ok);
        let first = match (&args.candidate, args.program()?) {
            (Some(command), _) => Engine::parse("candidate", command)?,
            (None, Some((words, name))) => Engine::adapt(&words, name.as_str())?,
            (None, None) => Engine::serve("port", &program()?)?,
        };
        let domain = Arc::new(Domain::new(args, Additions::new(args, &first)));
        let paper_oracle = oracle.with(PAPER)?;
        let oracle = match &args.port {
            _ if !args.allows_huge() || args.oracle.is_some() => oracle,
            Some(port) => oracle.with_witnesses_from(port)?,
            None => oracle.with_our_witnesses()?,
        };
        let fast = |engine| Candidate {
            engine,
            oracle: oracle.clone(),
            is_paper: false,
            chooses_method: false,
            domain: Arc::clone(&domain),
            may_refuse: args.allow_refusals,
            known: Arc::new([]),
            share: Share::All,
        };
        let (mut candidates, mut paths) = (Vec::new(), Vec::new());
        if args.is_outside() {
            candidates.push(fast(first));
        } else {
            let (port, program) = (first, program()?);
            candidates.push(Candidate {
                chooses_method: args.allows_huge() && !args.allow_refusals,
                ..fast(port.clone())
            });
            paths = forced_paths::list(&program)?;
            let is_kernel = |path: &&String| ![TABLE, LATTICE].contains(&path.as_str());
            let count = paths.iter().filter(is_kernel).count() as u64;
            let mut kernels = (0..count).map(|place| Share::Kernel { place, count });
            for path in &paths {
                let share = match path.as_str() {
                    TABLE => Share::Table,
                    LATTICE => Share::Lattice,
                    _ => kernels.next().unwrap_or(Share::All),
                };
                candidates.push(Candidate {
                    share,
                    ..fast(port.with(path)?)
                });
            }
            // Another oracle need not have a paper engine.
            if args.oracle.is_none() {
                candidates.push(Candidate {
                    oracle: paper_oracle,
                    is_paper: true,
                    ..fast(port.with(PAPER)?)
                });
            }
        }
        Ok(Self {
            ladder_oracle: args
                .oracle
                .is_none()
                .then(|| oracle.with(LADDER_WORK))
                .transpose()?,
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
