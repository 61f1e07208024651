//! The oracle. Whatever it does wrong is an error of the run, and never a finding.

use std::time::Duration;

use anyhow::{Context, Error, Result, anyhow, ensure};
use numsg_cases::{Case, ErrorCode, Name, Natural};

use super::witness::{Search, Witnesses, with_witness};
use super::{AnswerCache, Engine, Fault, Limit, Process, Session};
use crate::answer::Answer;
use crate::interrupt::Halt;
use crate::text::excerpt;
use crate::trial::Trial;

/// A bound on the oracle's line: room for 5 × 10^7 entries of 20 bytes.
const MAX_LINE_BYTES: usize = 1 << 30;

/// How many times its usual time an oracle gets for a large case.
const LARGE_FACTOR: u32 = 100;

fn limit(engine: &Engine, timeout: Duration, trial: &Trial) -> Limit {
    let factor = if trial.is_large { LARGE_FACTOR } else { 1 };
    Limit {
        bytes: MAX_LINE_BYTES,
        time: timeout.max(engine.least_timeout) * factor,
    }
}

/// What came of a case that the oracle refused, once the port was asked for a witness.
pub enum Witnessed {
    /// The oracle's answer from the witness. It is abridged if the trial is large.
    Answered(String),
    /// The port's message. Its search is past its limit.
    Refused(String),
    /// What the port did wrong, in words that follow "the engine".
    Bad(String),
}

/// An oracle that is asked one case at a time. It starts with the first.
pub struct Oracle<'a> {
    engine: &'a Engine,
    timeout: Duration,
    process: Option<Process>,
    witnesses: Option<Witnesses<'a>>,
    cache: Option<&'a AnswerCache>,
}

impl<'a> Oracle<'a> {
    pub fn new(engine: &'a Engine, timeout: Duration) -> Self {
        Self {
            engine,
            timeout,
            process: None,
            witnesses: engine.witnesses.as_deref().map(Witnesses::new),
            cache: None,
        }
    }

    /// Keeps its answers from the witnesses of large cases, each for that very witness.
    pub fn caching(self, cache: Option<&'a AnswerCache>) -> Self {
        Self { cache, ..self }
    }

    /// The port's witness for a case. `None` where there is no port to ask.
    pub fn search(&mut self, case: &Case) -> Result<Option<Search>> {
        self.witnesses
            .as_mut()
            .map(|witnesses| witnesses.search(case))
            .transpose()
    }

    /// Tries a refused trial again, with the port's witness. `None` where no witness could help.
    pub fn witnessed(&mut self, trial: &Trial) -> Result<Option<Witnessed>> {
        let Some(case) = self
            .witnesses
            .as_ref()
            .and_then(|_| trial.case_for_witness())
        else {
            return Ok(None);
        };
        let outcome = self.search(&case)?.map(|search| match search {
            Search::Found(witness) => self.judge(&case, &witness, trial.is_large),
            Search::Refused(message) => Ok(Witnessed::Refused(message)),
            Search::Failed(what) => Ok(Witnessed::Bad(format!(
                "was asked for a witness, and {what}"
            ))),
        });
        outcome.transpose()
    }

    fn judge(&mut self, case: &Case, witness: &str, is_large: bool) -> Result<Witnessed> {
        let trial = Trial {
            is_large,
            ..with_witness(case.clone(), witness)
        };
        let entry = (self.cache.filter(|_| is_large)).map(|cache| cache.entry(&trial.line));
        let line = match entry.as_ref().and_then(|entry| entry.read()) {
            Some(line) => line,
            None if is_large => {
                Stream::start(self.engine, vec![&trial], self.timeout, &Halt::default())?
                    .next(&trial)
                    .inspect(|line| entry.iter().for_each(|entry| entry.write(line)))?
            }
            None => self.answer(&trial)?,
        };
        // The case alone is well formed, so only its witness can make it malformed.
        Ok(match Answer::parse(&line)?.error() {
            Some(ErrorCode::TooLarge | ErrorCode::Malformed) => Witnessed::Bad(format!(
                "gives a witness that the oracle does not accept: {}",
                excerpt(witness, 200)
            )),
            _ => Witnessed::Answered(line),
        })
    }

    /// The natural numbers in the values of some invariants of a case's semigroup, one after
    /// another. `None` for an error.
    pub fn numbers(&mut self, case: &Case, names: &[Name]) -> Result<Option<Vec<Natural>>> {
        let mut question = Case::new(case.form, case.numbers.clone());
        question.ask = Some(names.to_vec());
        let line = self.answer(&Trial::from_case(question))?;
        let answer = Answer::parse(&line)?;
        let values = names.iter().filter_map(|name| answer.get(name.as_str()));
        let words = values
            .flat_map(|value| value.split(['[', ']', ',']))
            .map(str::trim_ascii);
        let numbers = words.filter(|word| !word.is_empty()).map(str::parse);
        let numbers = numbers.collect::<Result<_, _>>()?;
        Ok(answer.error().is_none().then_some(numbers))
    }

    /// The answer to a trial, checked to be one. It is never abridged.
    pub fn answer(&mut self, trial: &Trial) -> Result<String> {
        let case = &trial.line;
        let mut process = match self.process.take() {
            Some(process) => process,
            None => Process::start(self.engine, &Halt::default())?,
        };
        process.send(case);
        let reply = process.receive(limit(self.engine, self.timeout, trial))?;
        let line = validate(trial, reply)
            .map_err(|cause| failure(self.engine, case, &cause, &process.stderr()))?;
        self.process = Some(process);
        Ok(line)
    }
}

/// An oracle working through a batch.
pub struct Stream<'a> {
    engine: &'a Engine,
    timeout: Duration,
    session: Session<'a>,
}

impl<'a> Stream<'a> {
    pub fn start(
        engine: &'a Engine,
        trials: Vec<&'a Trial>,
        timeout: Duration,
        halt: &'a Halt,
    ) -> Result<Self> {
        Ok(Self {
            engine,
            timeout,
            session: Session::start(engine, trials, timeout, halt)?,
        })
    }

    /// The answer to the next case, which is `trial`.
    pub fn next(&mut self, trial: &Trial) -> Result<String> {
        let reply = self
            .session
            .receive(limit(self.engine, self.timeout, trial))?;
        validate(trial, reply)
            .map_err(|cause| failure(self.engine, &trial.line, &cause, &self.session.stderr()))
    }

    pub fn finish(mut self) -> Result<()> {
        let Some(fault) = self.session.finish()? else {
            return Ok(());
        };
        let last = self.session.seen().last().map_or("", |trial| &trial.line);
        Err(failure(
            self.engine,
            last,
            &anyhow!("it {fault}"),
            &self.session.stderr(),
        ))
    }
}

/// Holds a reply to the form of an answer, so that two engines cannot agree on nonsense.
fn validate(trial: &Trial, reply: Result<String, Fault>) -> Result<String> {
    let line = reply.map_err(|fault| anyhow!("it {fault}"))?;
    check_form(trial, &line).with_context(|| format!("it wrote {:?}", excerpt(&line, 200)))?;
    Ok(line)
}

fn check_form(trial: &Trial, line: &str) -> Result<()> {
    let answer = Answer::parse(line)?;
    ensure!(answer.belongs_to(trial.id()), "the id is not the case's");
    if answer.error().is_none() {
        ensure!(
            answer.results().count() == trial.keys().count(),
            "the keys are not the names asked"
        );
        for name in trial.keys() {
            let value = answer
                .get(name)
                .with_context(|| format!("{name} is missing"))?;
            // In valid JSON these mark a string, an object, a fraction and null.
            let foreign =
                memchr::memchr3(b'"', b'{', b'.', value.as_bytes()).is_some() || value == "null";
            ensure!(!foreign, "{name} is not made of integers or booleans");
        }
    }
    Ok(())
}

fn failure(engine: &Engine, case: &str, cause: &Error, stderr: &str) -> Error {
    let stderr = if stderr.is_empty() {
        String::new()
    } else {
        format!("\nits standard error ends:\n{stderr}")
    };
    anyhow!(
        "the oracle `{engine}` failed at the case {}: {cause:#}{stderr}",
        excerpt(case, 300)
    )
}
