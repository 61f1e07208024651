//! Witnesses: the port searches for one, and the oracle checks it before it answers from it.
//!
//! Only the witness is taken from the port's line. The case around it is written here.

use std::time::Duration;

use anyhow::Result;
use numsg_cases::{Case, ErrorCode};

use super::{Engine, Limit, Process};
use crate::answer::Answer;
use crate::interrupt::Halt;
use crate::text::excerpt;
use crate::trial::Trial;

/// The key of a case that holds its witness.
pub const WITNESS: &str = "witness";

/// The oracle keeps no longer witness.
const MAX_LINE_BYTES: usize = 1 << 28;
/// The search ends at a limit on its work, so this is for a port that hangs.
const TIMEOUT: Duration = Duration::from_secs(300);

/// The trial of a case, with the JSON text of a witness added to it.
pub fn with_witness(case: Case, witness: &str) -> Trial {
    let mut trial = Trial::from_case(case);
    trial.line.pop();
    trial.line += &format!(",\"{WITNESS}\":{witness}}}");
    trial
}

/// What came of asking the port for a witness.
pub enum Search {
    /// Its JSON text.
    Found(String),
    /// The port's message. The search is past its limit.
    Refused(String),
    /// What the port did instead, in words that follow its name.
    Failed(String),
}

/// `numsg witness`, asked one case at a time. It starts with the first.
pub struct Witnesses<'a> {
    engine: &'a Engine,
    process: Option<Process>,
}

impl<'a> Witnesses<'a> {
    pub fn new(engine: &'a Engine) -> Self {
        Self {
            engine,
            process: None,
        }
    }

    pub fn search(&mut self, case: &Case) -> Result<Search> {
        let mut process = match self.process.take() {
            Some(process) => process,
            None => Process::start(self.engine, &Halt::default())?,
        };
        process.send(&case.to_string());
        let limit = Limit {
            bytes: MAX_LINE_BYTES,
            time: TIMEOUT,
        };
        let line = match process.receive(limit)? {
            Ok(line) => line,
            Err(fault) => return Ok(Search::Failed(fault.to_string())),
        };
        let search = match Answer::parse(&line) {
            Ok(answer) if answer.error() == Some(ErrorCode::TooLarge) => {
                Search::Refused(excerpt(&answer.string("message").unwrap_or_default(), 200))
            }
            Ok(answer) if answer.get(WITNESS).is_some() => {
                Search::Found(answer.get(WITNESS).unwrap_or_default().to_owned())
            }
            _ => return Ok(Search::Failed(format!("wrote {:?}", excerpt(&line, 120)))),
        };
        self.process = Some(process);
        Ok(search)
    }
}
