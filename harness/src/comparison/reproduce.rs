//! Trying single cases on a candidate, to learn what a divergence depends on.

use std::time::Duration;

use anyhow::Result;

use super::candidates::Candidate;
use super::judge::{Judge, Reference, Symptom, Verdict};
use crate::engine::{Limit, Process, Session};
use crate::findings::Kind;
use crate::interrupt::Halt;
use crate::trial::Trial;

/// The limit on an answer that is only read to get past it.
const PASSING_LIMIT: usize = 1 << 28;

/// What a candidate did wrong on a case.
pub struct Observation {
    pub symptom: Symptom,
    pub stderr: String,
}

/// Looks for one symptom.
pub struct Reproducer<'a> {
    candidate: &'a Candidate,
    wanted: &'a Symptom,
    judge: Judge<'a>,
    timeout: Duration,
    /// The process that [`Reproducer::quickly`] keeps.
    kept: Option<Process>,
    /// How many processes it has started.
    pub starts: u64,
    /// How many times it has waited out the timeout.
    pub timeouts: u64,
}

impl<'a> Reproducer<'a> {
    pub fn new(candidate: &'a Candidate, wanted: &'a Symptom, timeout: Duration) -> Self {
        Self {
            candidate,
            wanted,
            judge: Judge::new(candidate, timeout),
            timeout,
            kept: None,
            starts: 0,
            timeouts: 0,
        }
    }

    pub fn wanted(&self) -> &'a Symptom {
        self.wanted
    }

    pub fn reference(&mut self, trial: &Trial) -> Result<Reference> {
        Reference::new(trial, self.judge.oracle.answer(trial)?)
    }

    /// Tries the case as the whole input of a fresh process.
    pub fn alone(&mut self, trial: &Trial) -> Result<Option<Observation>> {
        let reference = self.reference(trial)?;
        let mut process = self.start()?;
        process.send(&trial.line);
        if self.wanted.kind == Kind::Garbage {
            // A missing line then shows at once, and not as a timeout.
            process.close();
        }
        let reply = process.receive(reference.limit(trial, self.timeout))?;
        let symptom = match self.judge.verdict(trial, &reference, &reply)? {
            Verdict::Diverged(symptom) => Some(symptom),
            _ if reply.is_ok() => process.finish(self.timeout)?.map(Symptom::from),
            _ => None,
        };
        Ok(self.observe(symptom, process.stderr()))
    }

    /// Tries the case on a process that is kept for the next, since an engine may be slow to start.
    pub fn quickly(&mut self, trial: &Trial) -> Result<Option<Observation>> {
        let reference = self.reference(trial)?;
        let mut process = self.kept.take().map_or_else(|| self.start(), Ok)?;
        process.send(&trial.line);
        let reply = process.receive(reference.limit(trial, self.timeout))?;
        let symptom = symptom(self.judge.verdict(trial, &reference, &reply)?);
        let stderr = process.stderr();
        if reply.is_ok()
            && symptom
                .as_ref()
                .is_none_or(|symptom| symptom.kind != Kind::Garbage)
        {
            self.kept = Some(process);
        }
        Ok(self.observe(symptom, stderr))
    }

    /// The fewest of the cases `before` that it finds to bring the symptom back, if they do at all.
    pub fn history<'t>(
        &mut self,
        before: &[&'t Trial],
        trial: &Trial,
    ) -> Result<Option<Vec<&'t Trial>>> {
        let suffix = |length: usize| &before[before.len() - length..];
        let (mut too_few, mut enough) = (0, before.len().min(1));
        while too_few < enough && !self.after(suffix(enough), trial)? {
            (too_few, enough) = (enough, before.len().min(4 * enough));
        }
        if too_few == enough {
            return Ok(None);
        }
        while enough - too_few > 1 && self.timeouts < 4 {
            let middle = too_few.midpoint(enough);
            *(if self.after(suffix(middle), trial)? {
                &mut enough
            } else {
                &mut too_few
            }) = middle;
        }
        let cases = suffix(enough);
        let first_suffices = enough > 1 && self.after(&cases[..1], trial)?;
        Ok(Some(
            if first_suffices { &cases[..1] } else { cases }.to_vec(),
        ))
    }

    /// Whether the symptom shows when a fresh process gets these cases first.
    fn after(&mut self, before: &[&Trial], trial: &Trial) -> Result<bool> {
        let reference = self.reference(trial)?;
        let (halt, trials) = (Halt::default(), [before, &[trial]].concat());
        let mut session = Session::start(&self.candidate.engine, trials, self.timeout, &halt)?;
        session.keep_in_step_from(before.len());
        let passing = Limit {
            bytes: PASSING_LIMIT,
            time: self.timeout,
        };
        for _ in before {
            if session.receive(passing)?.is_err() {
                return Ok(false);
            }
        }
        let reply = session.receive(reference.limit(trial, self.timeout))?;
        let symptom = match symptom(self.judge.verdict(trial, &reference, &reply)?) {
            None if reply.is_ok() => session.finish()?.map(Symptom::from),
            symptom => symptom,
        };
        Ok(self.observe(symptom, String::new()).is_some())
    }

    fn start(&mut self) -> Result<Process> {
        self.starts += 1;
        Process::start(&self.candidate.engine, &Halt::default())
    }

    fn observe(&mut self, symptom: Option<Symptom>, stderr: String) -> Option<Observation> {
        let symptom = symptom?;
        self.timeouts += u64::from(symptom.kind == Kind::Timeout);
        (symptom.signature() == self.wanted.signature()).then_some(Observation { symptom, stderr })
    }
}

fn symptom(verdict: Verdict) -> Option<Symptom> {
    match verdict {
        Verdict::Diverged(symptom) => Some(symptom),
        Verdict::Agreed | Verdict::Skipped(_) => None,
    }
}
