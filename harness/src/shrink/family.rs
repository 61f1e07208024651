//! Making a divergent family small.

use std::mem::discriminant;

use anyhow::Result;
use numsg_cases::{FamilyCase, FamilyName};

use super::reproduce::{Reproducer, Shrunk};
use crate::findings::Kind;
use crate::judge::Symptom;
use crate::sources::families;
use crate::trial::Trial;

/// The first of the smallest families of the same kind that shows the symptom, asked only for the
/// name that differs. A timeout is left as it is, since each try would be a wait.
pub fn shrink(
    reproducer: &mut Reproducer,
    case: &FamilyCase,
    wanted: &Symptom,
) -> Result<Option<Shrunk>> {
    if wanted.kind == Kind::Timeout {
        return Ok(None);
    }
    let name = wanted.name().and_then(FamilyName::parse);
    let names = name.map_or(case.names().to_vec(), |name| vec![name]);
    let smaller = families::smallest().map(|family| families::case(&family, &names));
    let mut itself = FamilyCase::new(case.family.clone());
    itself.ask = Some(names.clone());
    for other in smaller.chain([itself]) {
        let is_same_kind = discriminant(&other.family) == discriminant(&case.family);
        let trial = Trial::from_family(other);
        if is_same_kind && let Some(seen) = reproducer.shows(&trial, wanted)? {
            return Ok(Some((trial, seen)));
        }
    }
    Ok(None)
}
