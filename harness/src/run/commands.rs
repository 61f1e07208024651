//! One batch of the port's own commands.

use std::sync::atomic::Ordering;

use anyhow::Result;
use numsg_cases::FamilyName;

use super::batch::{Comparison, Outcome};
use crate::candidates::additions::{Addition, NOT_KNOWN};
use crate::engine::Oracle;
use crate::findings::{COMMANDS, Kind};
use crate::port_commands::{Command, Runner, Verdict};

impl Comparison<'_> {
    /// A port that knows no conditions on a family in a case has no options for them either.
    fn verdict(&self, command: &Command, runner: &mut Runner) -> Result<Verdict> {
        let additions = &self.engines.candidates[0].domain.additions;
        let mut oracle = Oracle::new(&self.engines.oracle, self.timeout);
        let name = command.keys().find(|key| FamilyName::parse(key).is_some());
        match !command.is_original()
            && additions.is_lacking(Addition::Multiplicity, name, &mut oracle)?
        {
            true => Ok(Verdict::Skipped(NOT_KNOWN)),
            false => runner.verdict(command),
        }
    }

    pub(super) fn run_commands(&self, commands: &[Command], max_number: Option<u64>) -> Outcome {
        let (mut outcome, mut stop_rule) = (self.empty_outcome(), self.stop_rule);
        let (port, oracle) = (&self.engines.candidates[0].engine, &self.engines.oracle);
        let mut runner = Runner::new(port.program(), oracle, self.timeout, max_number, &self.halt);
        for command in commands {
            self.done.fetch_add(1, Ordering::Relaxed);
            let finding = match self.verdict(command, &mut runner) {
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
