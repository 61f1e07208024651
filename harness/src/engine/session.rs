//! An engine working through a fixed list of cases, over as many processes as that takes.

use std::time::Duration;

use anyhow::Result;

use super::{Engine, Fault, Limit, Process};
use crate::interrupt::Halt;
use crate::trial::Trial;

/// How many bytes of cases are queued ahead of the engine.
const READ_AHEAD: usize = 1 << 17;
/// How long a silent engine gets to end, once its input has, or a tenth of its time if that is more.
const EXIT_WAIT: Duration = Duration::from_millis(250);

/// Feeds an engine ahead of its answers, and hands the answers out in order.
pub struct Session<'a> {
    engine: &'a Engine,
    trials: Vec<&'a Trial>,
    timeout: Duration,
    halt: &'a Halt,
    process: Process,
    /// The first case that this process saw.
    first_sent: usize,
    sent: usize,
    /// The case whose answer comes next.
    next: usize,
    /// From this case on, each is sent only once the one before it is answered.
    in_step_from: Option<usize>,
    /// The largest limits on an answer so far.
    largest_limit: Limit,
}

impl<'a> Session<'a> {
    pub fn start(
        engine: &'a Engine,
        trials: Vec<&'a Trial>,
        timeout: Duration,
        halt: &'a Halt,
    ) -> Result<Self> {
        Ok(Self {
            engine,
            timeout: timeout.max(engine.least_timeout),
            halt,
            process: start_for(&trials, engine, halt)?,
            first_sent: 0,
            sent: 0,
            next: 0,
            in_step_from: is_large(&trials).then_some(0),
            largest_limit: Limit::default(),
            trials,
        })
    }

    /// The cases that this process has answered, or failed to.
    pub fn seen(&self) -> &[&'a Trial] {
        &self.trials[self.first_sent..self.next]
    }

    pub fn is_in_step(&self) -> bool {
        self.in_step_from.is_some()
    }

    /// Sends the cases from this one on only once the case before is answered.
    pub fn keep_in_step_from(&mut self, position: usize) {
        self.in_step_from = Some(position);
    }

    pub fn stderr(&mut self) -> String {
        self.process.stderr()
    }

    /// The line for the next case.
    pub fn receive(&mut self, limit: Limit) -> Result<Result<String, Fault>> {
        self.next += 1;
        self.largest_limit.bytes = self.largest_limit.bytes.max(limit.bytes);
        self.largest_limit.time = self.largest_limit.time.max(limit.time);
        let end = self
            .in_step_from
            .map_or(self.trials.len(), |from| from.max(self.next));
        while self.sent < end && (self.sent < self.next || self.process.backlog() < READ_AHEAD) {
            self.process.send(&self.trials[self.sent].line);
            self.sent += 1;
        }
        let reply = self.process.receive(limit)?;
        if let Err(Fault::Silent(_)) = reply {
            // An engine that has passed over the case is only waiting for the next, and ends when told.
            self.process.close();
            let time = self.timeout.min(EXIT_WAIT).max(self.timeout / 10);
            if let Err(Fault::Missing) = self.process.receive(Limit { time, ..limit })? {
                return Ok(Err(Fault::Missing));
            }
        }
        Ok(reply)
    }

    /// Sends every case, and ends the input.
    pub fn send_all(&mut self) {
        for trial in &self.trials[self.sent..] {
            self.process.send(&trial.line);
        }
        self.sent = self.trials.len();
        self.process.close();
    }

    /// Goes on with a fresh process, after the case last received.
    pub fn restart(&mut self) -> Result<()> {
        self.restart_at(self.next)
    }

    /// Goes on with a fresh process, from the case last received.
    pub fn retry(&mut self) -> Result<()> {
        self.restart_at(self.next - 1)
    }

    /// Asks for the case last received again, of a fresh process with the same past, and from then
    /// on sends one case at a time. A fault then belongs to the case that is waiting.
    pub fn repeat_in_step(&mut self, limit: Limit) -> Result<Result<String, Fault>> {
        let current = self.next - 1;
        self.keep_in_step_from(current);
        self.restart_at(self.first_sent)?;
        while self.next < current {
            if let Err(fault) = self.receive(self.largest_limit)? {
                self.next = current + 1;
                return Ok(Err(fault));
            }
        }
        self.receive(limit)
    }

    /// Ends the input, once every case is answered.
    pub fn finish(&mut self) -> Result<Option<Fault>> {
        self.process.finish(self.timeout)
    }

    fn restart_at(&mut self, position: usize) -> Result<()> {
        self.process = start_for(&self.trials, self.engine, self.halt)?;
        (self.first_sent, self.sent, self.next) = (position, position, position);
        Ok(())
    }
}

fn is_large(trials: &[&Trial]) -> bool {
    trials.iter().all(|trial| trial.is_large)
}

fn start_for(trials: &[&Trial], engine: &Engine, halt: &Halt) -> Result<Process> {
    let mut process = Process::start(engine, halt)?;
    if is_large(trials) {
        process.abridge();
    }
    Ok(process)
}
