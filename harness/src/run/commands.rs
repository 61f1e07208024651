//! One batch of the port's own commands.

use std::sync::atomic::Ordering;

use super::batch::{Comparison, Outcome};
use crate::findings::{COMMANDS, Kind};
use crate::port_commands::{Command, Runner, Verdict};

impl Comparison<'_> {
    pub(super) fn run_commands(&self, commands: &[Command], max_number: Option<u64>) -> Outcome {
        let (mut outcome, mut stop_rule) = (self.empty_outcome(), self.stop_rule);
        let (port, oracle) = (&self.engines.candidates[0].engine, &self.engines.oracle);
        let mut runner = Runner::new(port.program(), oracle, self.timeout, max_number, &self.halt);
        for command in commands {
            self.done.fetch_add(1, Ordering::Relaxed);
            let finding = match runner.verdict(command) {
                Ok(Verdict::Agreed) => None,
                Ok(Verdict::Diverged(finding)) => Some(*finding),
                Ok(Verdict::Skipped(reason)) => {
                    outcome.tally.skip(reason);
                    continue;
                }
                Err(error) => {
                    outcome.error = Some(error);
                    break;
                }
            };
            outcome.tally.compare(COMMANDS);
            if finding
                .as_ref()
                .is_none_or(|finding| finding.kind == Kind::Mismatch)
            {
                command.keys().for_each(|key| outcome.tally.name(key, 1));
                for engine in [port, oracle] {
                    *outcome.answered.entry(engine.name.clone()).or_default() += 1;
                }
            }
            finding
                .iter()
                .for_each(|finding| stop_rule.count_kind(finding.kind));
            outcome.findings.extend(finding);
            outcome.stop = stop_rule.reason();
            if outcome.stop.is_some() {
                break;
            }
        }
        outcome
    }
}
