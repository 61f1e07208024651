//! Making the question of a divergent large case small.

use anyhow::Result;
use numsg_cases::{Case, Name};

use super::reproduce::Reproducer;
use super::symptom::Symptom;
use crate::trial::Trial;

/// A large case cut down to the invariant that differs, and for `contains` to the one number.
///
/// Its answers are then compared in full, which shows where they differ. The semigroup stays: each
/// try would take seconds, and a fault that smaller cases show is met there first.
pub fn narrow(
    reproducer: &mut Reproducer,
    trial: &Trial,
    wanted: &Symptom,
) -> Result<Option<(String, Symptom)>> {
    let Some(name) = wanted.name().and_then(|name| name.parse::<Name>().ok()) else {
        return Ok(None);
    };
    let mut case = Case::<u64>::parse(trial.line.as_bytes())?;
    (case.id, case.ask) = (None, Some(vec![name]));
    if name != Name::Contains {
        case.members = Vec::new();
    }
    let mut attempt = |case: &Case<u64>| -> Result<_> {
        let narrowed = Trial {
            line: case.to_string(),
            names: vec![name],
            given: trial.given,
            size: trial.size,
            ..Trial::default()
        };
        Ok(reproducer
            .alone(&narrowed)?
            .filter(|seen| seen.signature() == wanted.signature())
            .map(|seen| (narrowed.line, seen)))
    };
    let found = attempt(&case)?;
    let position = (found.as_ref()).and_then(|(_, seen)| seen.difference.as_ref()?.position);
    match position.and_then(|position| case.members.get(position as usize)) {
        Some(&member) => {
            case.members = vec![member];
            Ok(attempt(&case)?.or(found))
        }
        None => Ok(found),
    }
}
