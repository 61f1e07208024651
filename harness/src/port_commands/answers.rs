//! An engine's answers, as JSON text without white space.

use std::collections::HashMap;
use std::fmt;

use anyhow::Result;
use numsg_cases::{Case, ErrorCode, FamilyName, Name};

use crate::answer::Answer;
use crate::engine::{Oracle, Witnessed};
use crate::interrupt::Halt;
use crate::sources::families::{self, Family};
use crate::trial::Trial;

pub type Values = HashMap<Name, String>;
pub type Reply = Result<Values, ErrorCode>;

/// The error of a command for which the oracle lacks an answer.
#[derive(Debug)]
pub struct Refused;

impl fmt::Display for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the oracle refuses a case of the command")
    }
}

impl std::error::Error for Refused {}

pub struct Answers<'a> {
    pub oracle: Oracle<'a>,
    pub halt: &'a Halt,
    /// The answers so far, by their cases: each style of a command asks the same.
    lines: HashMap<String, String>,
}

impl<'a> Answers<'a> {
    pub fn new(oracle: Oracle<'a>, halt: &'a Halt) -> Self {
        let lines = HashMap::new();
        Self {
            oracle,
            halt,
            lines,
        }
    }

    pub fn of(&mut self, case: &Case) -> Result<Reply> {
        let (mut question, mut names) = (case.clone(), case.names().to_vec());
        names.sort_unstable();
        names.dedup();
        question.ask = Some(names);
        let answer = self.answer(&Trial::from_case(question))?;
        let value = |&name: &Name| (name, compact(answer.get(name.as_str()).unwrap_or_default()));
        match answer.error() {
            Some(ErrorCode::TooLarge | ErrorCode::Unsupported | ErrorCode::Malformed) => {
                Err(Refused.into())
            }
            Some(code) => Ok(Err(code)),
            None => Ok(Ok(case.names().iter().map(value).collect())),
        }
    }

    pub fn of_family(&mut self, family: &Family, name: FamilyName) -> Result<String> {
        let answer = self.answer(&families::trial(family, &[name], None))?;
        Ok(compact(answer.get(name.as_str()).ok_or(Refused)?))
    }

    fn answer(&mut self, trial: &Trial) -> Result<Answer<'_>> {
        self.halt.check()?;
        if !self.lines.contains_key(&trial.line) {
            let mut line = self.oracle.answer(trial)?;
            if trial.case_for_witness().is_some()
                && Answer::parse(&line)?.error() == Some(ErrorCode::TooLarge)
                && let Some(Witnessed::Answered(witnessed)) = self.oracle.witnessed(trial)?
            {
                line = witnessed;
            }
            self.lines.insert(trial.line.clone(), line);
        }
        Answer::parse(&self.lines[&trial.line])
    }
}

pub fn compact(json: &str) -> String {
    json.split_ascii_whitespace().collect()
}
