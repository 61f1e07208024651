//! Making a divergent family small.

use anyhow::Result;
use numsg_cases::{ConditionsCase, FamilyName};

use super::reproduce::{Reproducer, Shrunk};
use crate::findings::Kind;
use crate::judge::Symptom;
use crate::sources::families::{self, Family};
use crate::trial::Trial;

const MAX_TRIES: usize = 2000;
/// Up to this conductor a family is quick to search, whatever its other conditions are.
const SMALL_CONDUCTOR: u128 = 40;

/// A family with smaller numbers and fewer conditions that shows the symptom, asked only for the
/// name that differs. A timeout is left as it is, since each try would be a wait.
pub fn shrink(
    reproducer: &mut Reproducer,
    case: &ConditionsCase,
    wanted: &Symptom,
) -> Result<Option<Shrunk>> {
    if wanted.kind == Kind::Timeout {
        return Ok(None);
    }
    let name = wanted.name().and_then(FamilyName::parse);
    let mut plain = ConditionsCase::new(case.conditions.clone());
    plain.ask = Some(name.map_or(case.names().to_vec(), |name| vec![name]));
    let itself = Trial::from_family(plain.clone());
    let Some(seen) = reproducer.shows(&itself, wanted)? else {
        return Ok(None);
    };
    let mut best = (itself, seen);

    let (mut current, mut tried) = (families::in_line(&plain.to_string()), Vec::new());
    while let Some(family) = current.take() {
        tried.push(family.clone());
        for other in simpler(&family) {
            if tried.len() >= MAX_TRIES || tried.contains(&other) {
                continue;
            }
            let trial = families::trial(&other, plain.names(), None);
            if let Some(seen) = reproducer.shows(&trial, wanted)? {
                (best, current) = ((trial, seen), Some(other));
                break;
            }
            tried.push(other);
        }
    }
    Ok(Some(best))
}

/// The families one step simpler, the simplest first. To drop a condition can make a search
/// endless, so a large family only has its genus or its Frobenius number lowered.
fn simpler(family: &Family) -> Vec<Family> {
    let changed = |change: &dyn Fn(&mut Family)| {
        let mut other = family.clone();
        change(&mut other);
        other
    };
    let below = |number: Option<u64>| 0..number.unwrap_or(0).min(MAX_TRIES as u64 / 2);
    let mut others = vec![
        changed(&|it| it.properties.clear()),
        changed(&|it| it.avoiding.clear()),
        changed(&|it| it.containing = None),
        changed(&|it| it.multiplicity = None),
        changed(&|it| it.frobenius = None),
        changed(&|it| it.genus = None),
    ];
    others.retain(is_small);
    others.extend(below(family.genus).map(|g| changed(&|it| it.genus = Some(g))));
    others.extend(below(family.frobenius).map(|f| changed(&|it| it.frobenius = Some(f))));

    let mut rest = Vec::new();
    if family.genus.is_none() && family.frobenius.is_none() {
        let smaller = families::smallest_contained().map(|it| it.containing);
        let smaller = smaller.take_while(|members| *members != family.containing);
        rest.extend(smaller.map(|members| changed(&|it| it.containing.clone_from(&members))));
    }
    rest.extend(below(family.multiplicity).map(|m| changed(&|it| it.multiplicity = Some(m))));
    for (place, _) in family.properties.iter().enumerate() {
        rest.push(changed(&|it| _ = it.properties.remove(place)));
    }
    for (place, _) in family.avoiding.iter().enumerate() {
        rest.push(changed(&|it| _ = it.avoiding.remove(place)));
    }
    for (place, _) in family.containing.iter().flatten().enumerate() {
        rest.push(changed(&|it| {
            _ = it.containing.get_or_insert_default().remove(place)
        }));
    }
    others.extend(rest.into_iter().filter(is_small));
    others
}

fn is_small(family: &Family) -> bool {
    families::max_conductor(family).is_some_and(|conductor| conductor <= SMALL_CONDUCTOR)
}
