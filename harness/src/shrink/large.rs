//! Making the question of a divergent large case small.

use anyhow::Result;
use numsg_cases::{Case, Name, Natural, Number};

use super::reproduce::{Reproducer, Shrunk};
use crate::judge::Symptom;
use crate::trial::Trial;

/// A large case cut down to the invariant that differs, and for `contains` to the one number.
///
/// Its answers are then compared in full, which shows where they differ. The semigroup stays: each
/// try would take seconds, and a fault that smaller cases show is met there first.
pub fn shrink(
    reproducer: &mut Reproducer,
    trial: &Trial,
    wanted: &Symptom,
) -> Result<Option<Shrunk>> {
    let Some(name) = wanted.name().and_then(|name| name.parse::<Name>().ok()) else {
        return Ok(None);
    };
    let mut attempt = |member| -> Result<_> {
        // Machine words take half the memory.
        let mut narrowed = match Case::<u64>::parse(trial.line.as_bytes()) {
            Ok(case) => asking(case, name, member),
            Err(_) => asking(<Case>::parse(trial.line.as_bytes())?, name, member),
        };
        narrowed.size = trial.size;
        let seen = reproducer.alone(&narrowed)?;
        Ok(seen
            .filter(|seen| seen.is_like(wanted))
            .map(|seen| (narrowed, seen)))
    };
    let found = attempt(None)?;
    match (found.as_ref()).and_then(|(_, seen)| seen.difference.as_ref()?.position) {
        Some(position) if name == Name::Contains => Ok(attempt(Some(position as usize))?.or(found)),
        _ => Ok(found),
    }
}

/// The trial that asks one name of a case, and of its members only the one at this place.
fn asking<N: Number + Clone + Into<Natural>>(
    mut case: Case<N>,
    name: Name,
    member: Option<usize>,
) -> Trial {
    (case.id, case.ask) = (None, Some(vec![name]));
    if name != Name::Contains {
        case.members = Vec::new();
    } else if let Some(member) = member.and_then(|place| case.members.get(place)) {
        case.members = vec![member.clone()];
    }
    Trial::from_case(case)
}
