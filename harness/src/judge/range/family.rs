//! The families that an engine must answer.

use crate::answer::Answer;
use crate::sources::families::{self, Family};
use crate::trial::{MAX_NUMBER, Trial};

const MAX_CONTAINED_GENUS: u128 = 200;

/// One of the family's bounding keys must be within its limit. The port's limits are the oracle's,
/// and it also owes the fixed rungs of the ladders.
pub fn is_inside(trial: &Trial, answer: &Answer, is_port: bool) -> bool {
    let (max_genus, max_frobenius) = if is_port { (50, 100) } else { (35, 50) };
    let is_bounded = |family: &Family| {
        family.genus.is_some_and(|genus| genus <= max_genus)
            || family.frobenius.is_some_and(|it| it <= max_frobenius)
            || families::contained(family).is_some_and(|model| {
                model.multiplicity() - 1 <= max_frobenius.into()
                    && model.genus() <= MAX_CONTAINED_GENUS
            })
    };
    // The line may also hold an `n` or members, which must fit as well.
    families::in_line(&trial.line).is_some_and(|family| {
        let is_owed = trial.is_top || answer.error().is_some() || is_bounded(&family);
        is_owed && families::largest_number(&family) <= MAX_NUMBER.into()
    })
}
