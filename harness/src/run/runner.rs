//! One candidate working through one batch: finding the case behind each fault, and going on.

use std::time::{Duration, Instant};

use anyhow::Result;

use crate::answer::Answer;
use crate::candidates::Candidate;
use crate::engine::{Fault, Limit, Session};
use crate::findings::Kind;
use crate::interrupt::Halt;
use crate::judge::{Judge, Reference, Symptom, Verdict};
use crate::trial::Trial;

/// How many wrong answers with no id are rechecked, in case they answer another case. Each recheck
/// costs two starts of the engine.
const MAX_RECHECKS: u32 = 3;

/// A symptom, and where it was seen.
pub struct Occurrence {
    pub symptom: Symptom,
    /// The case's place in its batch.
    pub position: usize,
    /// How many cases the same process had seen before it.
    pub cases_before: usize,
}

pub struct Runner<'a> {
    pub candidate: &'a Candidate,
    batch: &'a [Trial],
    session: Session<'a>,
    judge: Judge<'a>,
    timeout: Duration,
    halt: &'a Halt,
    /// The place in the batch of the case before, and the limit on its line.
    previous: (usize, Limit),
    /// A fault seen while cases were sent ahead, which has not come again one case at a time.
    unconfirmed: Option<Occurrence>,
    /// The time spent waiting for answers since then.
    waited: Duration,
    /// How many wrong answers to cases with no id were looked into, and were just wrong.
    rechecks: u32,
    pub occurrences: Vec<Occurrence>,
}

impl<'a> Runner<'a> {
    pub fn start(
        candidate: &'a Candidate,
        batch: &'a [Trial],
        timeout: Duration,
        halt: &'a Halt,
    ) -> Result<Self> {
        let trials = batch
            .iter()
            .filter(|trial| candidate.takes(trial))
            .collect();
        Ok(Self {
            candidate,
            batch,
            session: Session::start(&candidate.engine, trials, timeout, halt)?,
            judge: Judge::new(candidate, timeout),
            timeout,
            halt,
            previous: (0, Limit::default()),
            unconfirmed: None,
            waited: Duration::ZERO,
            rechecks: 0,
            occurrences: Vec::new(),
        })
    }

    /// Judges the candidate's next answer, which is to the batch's case at `position`.
    pub fn step(
        &mut self,
        position: usize,
        trial: &Trial,
        reference: &Reference,
    ) -> Result<Verdict> {
        let limit = reference.limit(trial, self.timeout);
        let mut reply = self.receive(position, limit)?;
        let mut verdict = self.judge.verdict(trial, reference, &reply)?;
        // With no id, the answer to another case looks like a wrong answer to this one.
        let needs_recheck = trial.id().is_none()
            && self.rechecks < MAX_RECHECKS
            && matches!(&verdict, Verdict::Diverged(symptom) if symptom.kind == Kind::Mismatch);

        if needs_recheck && self.passes_over(trial, limit)? {
            reply = Err(Fault::Missing);
            verdict = Verdict::Diverged(Fault::Missing.into());
        }
        let out_of_step = reply.is_err()
            || matches!(&verdict, Verdict::Diverged(symptom) if symptom.kind == Kind::Garbage);
        if (out_of_step || needs_recheck)
            && let Some(fault) = self.fault_of_previous(&reply)?
        {
            let mut occurrence = self.occurrence(self.previous.0, fault.into())?;
            occurrence.cases_before -= 1;
            self.occurrences.push(occurrence);
            self.session.retry()?;
            return self.step(position, trial, reference);
        }
        if let Verdict::Diverged(symptom) = &verdict {
            let occurrence = self.occurrence(position, symptom.clone())?;
            self.occurrences.push(occurrence);
        }
        if out_of_step {
            self.session.restart()?;
        } else {
            self.rechecks += u32::from(needs_recheck);
        }
        self.previous = (position, limit);
        Ok(verdict)
    }

    /// Ends the engine's input, after the batch's last case.
    pub fn finish(&mut self) -> Result<()> {
        if !self.session.seen().is_empty()
            && let Some(fault) = self.session.finish()?
        {
            let occurrence = self.occurrence(self.previous.0, fault.into())?;
            self.occurrences.push(occurrence);
        }
        // An engine may hold back the answers to many slow cases, and none of them is a timeout.
        let was_busy = self.waited > self.timeout / 2;
        let unexplained = self
            .unconfirmed
            .take()
            .filter(|fault| !(fault.symptom.kind == Kind::Timeout && was_busy));
        self.occurrences.extend(unexplained);
        Ok(())
    }

    fn receive(&mut self, position: usize, limit: Limit) -> Result<Result<String, Fault>> {
        let mut start = Instant::now();
        let mut reply = self.session.receive(limit)?;
        if let Err(fault) = &reply
            && fault.may_be_ahead()
            && !self.session.is_in_step()
        {
            self.unconfirmed = Some(self.occurrence(position, fault.clone().into())?);
            start = Instant::now();
            reply = self.session.repeat_in_step(limit)?;
        }
        match &reply {
            Err(fault) if fault.may_be_ahead() => self.unconfirmed = None,
            _ if self.unconfirmed.is_some() => self.waited += start.elapsed(),
            _ => {}
        }
        Ok(reply)
    }

    /// Whether the engine, given this case alone, ends without a line for it.
    fn passes_over(&self, trial: &Trial, limit: Limit) -> Result<bool> {
        let mut alone =
            Session::start(&self.candidate.engine, vec![trial], self.timeout, self.halt)?;
        alone.send_all();
        Ok(matches!(alone.receive(limit)?, Err(Fault::Missing)))
    }

    /// What the engine does after it answers the case before, where that explains this reply.
    fn fault_of_previous(&mut self, reply: &Result<String, Fault>) -> Result<Option<Fault>> {
        let &[.., previous, current] = self.session.seen() else {
            return Ok(None);
        };
        let mut alone = Session::start(
            &self.candidate.engine,
            vec![previous],
            self.timeout,
            self.halt,
        )?;
        if alone.receive(self.previous.1)?.is_ok()
            && let Some(fault) = alone.finish()?
        {
            return Ok(Some(fault));
        }
        let repeats = |line: &&String| {
            previous.id().is_some()
                && previous.id() != current.id()
                && Answer::parse(line)
                    .is_ok_and(|answer| answer.string("id").as_deref() == previous.id())
        };
        Ok(reply
            .as_ref()
            .ok()
            .filter(repeats)
            .map(|line| Fault::Extra(crate::text::excerpt(line, 120))))
    }

    fn occurrence(&mut self, position: usize, symptom: Symptom) -> Result<Occurrence> {
        let (trial, stderr) = (&self.batch[position], self.session.stderr());
        Ok(Occurrence {
            symptom: self.judge.complete(trial, symptom, stderr)?,
            position,
            cases_before: self.session.seen().len() - 1,
        })
    }
}
