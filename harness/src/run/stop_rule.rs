//! How much may go wrong before a run stops.

use crate::findings::Kind;
use crate::judge::Symptom;

/// Divergent cases of any kind.
const MAX_CASES: u32 = 1000;
/// Those after which the engine must be restarted.
const MAX_RESTARTS: u32 = 100;
/// Those that cost a whole timeout.
const MAX_TIMEOUTS: u32 = 10;

/// Counts divergent cases against the limits above.
#[derive(Clone, Copy, Default)]
pub struct StopRule {
    fail_fast: bool,
    cases: u32,
    restarts: u32,
    timeouts: u32,
}

impl StopRule {
    pub fn new(fail_fast: bool) -> Self {
        Self {
            fail_fast,
            ..Self::default()
        }
    }

    pub fn count(&mut self, symptom: &Symptom) {
        self.count_kind(symptom.kind);
        self.restarts += u32::from(symptom.needs_restart);
    }

    pub fn count_kind(&mut self, kind: Kind) {
        self.cases += 1;
        self.timeouts += u32::from(kind == Kind::Timeout);
    }

    /// The reason to stop, once there is one.
    pub fn reason(&self) -> Option<String> {
        if self.fail_fast && self.cases > 0 {
            Some("--fail-fast stops at the first divergence".to_owned())
        } else if self.timeouts >= MAX_TIMEOUTS {
            Some(format!("a run stops after {MAX_TIMEOUTS} timeouts"))
        } else if self.restarts >= MAX_RESTARTS {
            Some(format!(
                "a run stops after {MAX_RESTARTS} restarts of an engine"
            ))
        } else if self.cases >= MAX_CASES {
            Some(format!("a run stops after {MAX_CASES} divergent cases"))
        } else {
            None
        }
    }
}
