//! Trying single cases on a candidate, to learn what a divergence depends on.

use std::time::Duration;

use anyhow::Result;

use crate::candidates::Candidate;
use crate::engine::{Limit, Oracle, Process, Session};
use crate::findings::Kind;
use crate::interrupt::Halt;
use crate::judge::{Judge, Reference, Symptom, Verdict};
use crate::trial::Trial;

/// The limit on an answer that is only read to get past it.
const PASSING_LIMIT: usize = 1 << 28;
/// The most timeouts that the search for the cases before a divergence may wait out.
const HISTORY_TIMEOUTS: u32 = 4;

/// A smaller case that still goes wrong, and how.
pub type Shrunk = (Trial, Symptom);

/// Tries cases on one candidate. A known divergence counts as no symptom.
pub struct Reproducer<'a> {
    candidate: &'a Candidate,
    judge: Judge<'a>,
    pub timeout: Duration,
    /// The process that [`Reproducer::quickly`] keeps.
    kept: Option<Process>,
    /// How many processes it has started.
    pub starts: u64,
    /// Whether a fresh process gets the end of its input at once. A missing line then shows as
    /// that, and not as a timeout.
    pub closes_input: bool,
}

impl<'a> Reproducer<'a> {
    pub fn new(candidate: &'a Candidate, timeout: Duration) -> Self {
        Self {
            candidate,
            judge: Judge::new(candidate, timeout),
            timeout,
            kept: None,
            starts: 0,
            closes_input: false,
        }
    }

    pub fn oracle(&mut self) -> &mut Oracle<'a> {
        &mut self.judge.oracle
    }

    pub fn reference(&mut self, trial: &Trial) -> Result<Reference> {
        let line = self.judge.oracle.answer(trial)?;
        Reference::with_witness(trial, line, &mut self.judge.oracle)
    }

    /// Whether the case, as it is written, is in the candidate's domain.
    pub fn admits(&mut self, trial: &Trial) -> Result<bool> {
        Ok(self
            .candidate
            .domain
            .replacement(trial, &mut self.judge.oracle)?
            .is_none())
    }

    /// Tries the case as the whole input of a fresh process.
    pub fn alone(&mut self, trial: &Trial) -> Result<Option<Symptom>> {
        let reference = self.reference(trial)?;
        let mut process = self.start()?;
        process.send(&trial.line);
        if self.closes_input {
            process.close();
        }
        let reply = process.receive(reference.limit(trial, self.timeout))?;
        let symptom = match self.judge.verdict(trial, &reference, &reply)? {
            Verdict::Diverged(symptom) => Some(symptom),
            _ if reply.is_ok() => process.finish(self.timeout)?.map(Symptom::from),
            _ => None,
        };
        self.unless_known(trial, symptom, process.stderr())
    }

    /// Tries the case on a process that is kept for the next, since an engine may be slow to start.
    pub fn quickly(&mut self, trial: &Trial) -> Result<Option<Symptom>> {
        let reference = self.reference(trial)?;
        let mut process = self.kept.take().map_or_else(|| self.start(), Ok)?;
        process.send(&trial.line);
        let reply = process.receive(reference.limit(trial, self.timeout))?;
        let symptom = self.judge.verdict(trial, &reference, &reply)?.symptom();
        let stderr = process.stderr();
        if reply.is_ok() && !symptom.as_ref().is_some_and(|seen| seen.needs_restart) {
            self.kept = Some(process);
        }
        self.unless_known(trial, symptom, stderr)
    }

    /// The symptom of a case in the candidate's domain, if it is like `wanted` on a fresh process.
    pub fn shows(&mut self, trial: &Trial, wanted: &Symptom) -> Result<Option<Symptom>> {
        let is_alike = |seen: &Symptom| seen.is_like(wanted);
        // A kept process passes over most cases sooner, but cannot show a missing or extra line.
        let is_likely = self.admits(trial)?
            && (matches!(wanted.kind, Kind::Garbage | Kind::Timeout)
                || self.quickly(trial)?.as_ref().is_some_and(is_alike));
        match is_likely {
            true => Ok(self.alone(trial)?.filter(is_alike)),
            false => Ok(None),
        }
    }

    /// The fewest of the cases `before` that it finds to bring the symptom back, if they do at all.
    pub fn history<'t>(
        &mut self,
        before: &[&'t Trial],
        trial: &Trial,
        wanted: &Symptom,
    ) -> Result<Option<Vec<&'t Trial>>> {
        let suffix = |length: usize| &before[before.len() - length..];
        let (mut too_few, mut enough) = (0, before.len().min(1));
        while too_few < enough && !self.after(suffix(enough), trial, wanted)? {
            (too_few, enough) = (enough, before.len().min(4 * enough));
        }
        if too_few == enough {
            return Ok(None);
        }
        let mut timeouts = 0;
        while enough - too_few > 1 && timeouts < HISTORY_TIMEOUTS {
            let middle = too_few.midpoint(enough);
            if self.after(suffix(middle), trial, wanted)? {
                enough = middle;
                timeouts += u32::from(wanted.kind == Kind::Timeout);
            } else {
                too_few = middle;
            }
        }
        let cases = suffix(enough);
        let first_suffices = enough > 1 && self.after(&cases[..1], trial, wanted)?;
        Ok(Some(
            if first_suffices { &cases[..1] } else { cases }.to_vec(),
        ))
    }

    /// Whether the symptom shows when a fresh process gets these cases first.
    fn after(&mut self, before: &[&Trial], trial: &Trial, wanted: &Symptom) -> Result<bool> {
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
        let symptom = match self.judge.verdict(trial, &reference, &reply)?.symptom() {
            None if reply.is_ok() => session.finish()?.map(Symptom::from),
            symptom => symptom,
        };
        Ok(symptom.is_some_and(|seen| (seen.kind, seen.name()) == (wanted.kind, wanted.name())))
    }

    fn start(&mut self) -> Result<Process> {
        self.starts += 1;
        Process::start(&self.candidate.engine, &Halt::default())
    }

    fn unless_known(
        &mut self,
        trial: &Trial,
        symptom: Option<Symptom>,
        stderr: String,
    ) -> Result<Option<Symptom>> {
        let symptom = symptom.map(|seen| self.judge.complete(trial, seen, stderr));
        Ok(symptom.transpose()?.filter(|seen| seen.known.is_none()))
    }
}
