//! Cases that give a family, from the smallest up.
//!
//! | cases | for faults in |
//! |---|---|
//! | [`one_key`] | the search, the order of a list, and the members that a search starts with |
//! | [`combined`] | each condition, alone and beside each other one |
//! | [`written`] | the reader |
//! | [`ladders`] | counters, sets of bits and numbers of parts that are too narrow |

mod combined;
mod ladders;
mod numeric;
mod one_key;
mod parts;
mod written;

use fastrand::Rng;
use numsg_cases::FamilyName;
use serde_json::json;

pub use numeric::{Family, contained, in_line, largest_number, max_conductor, properties, trial};
pub use one_key::smallest_contained;

use self::numeric::{Questions, family};
use super::selection::{ABOVE_MAX_NUMBER, Batches, Selection, in_batches};
use crate::trial::{Paths, Subject, Trial};

const FAMILIES: &str = "families";
const COUNTING_LADDERS: &str = "counting ladders";
const BATCH: usize = 1000;
const COUNT: &[FamilyName] = &[FamilyName::Count];

/// A genus and its count, from OEIS A007323. It is past the oracle, and the port takes it on its own
/// path alone.
const PUBLISHED: (u64, &str) = (52, "266815155103");

/// The cases of this shard, but for the ladders.
pub(super) fn trials(selection: &Selection) -> Vec<Trial> {
    let Some(with_larger) = selection.families else {
        return Vec::new();
    };
    let mut rng = Rng::with_seed(selection.seed);
    let sources = [
        one_key::questions(&mut rng, with_larger),
        combined::questions(&mut rng, with_larger),
    ];
    let mut trials = Vec::new();
    for (family, names) in sources.iter().flat_map(|it| it.asked(selection)) {
        trials.push(trial(family, names, Some(format!("f{}", trials.len()))));
    }
    if with_larger && selection.family_names.contains(&FamilyName::Count) {
        trials.push(Trial {
            paths: Paths::None,
            expected: vec![(FamilyName::Count.as_str(), PUBLISHED.1.to_owned())],
            ..trial(&family(json!({"genus": PUBLISHED.0})), COUNT, None)
        });
    }
    trials.extend(written::trials().filter(|trial| selection.allows(trial.keys())));
    dealt(trials, FAMILIES, selection)
}

/// The rungs of this shard. Those that no seed changes are cached, and must be compared.
pub(super) fn rungs(selection: &Selection) -> Vec<Trial> {
    let Some(with_high) = selection.counting_ladders else {
        return Vec::new();
    };
    let seeded = ladders::seeded(&mut Rng::with_seed(selection.seed), with_high);
    let mut trials = Vec::new();
    for (questions, is_fixed) in [(seeded, false), (ladders::fixed(with_high), true)] {
        trials.extend(questions.asked(selection).map(|(family, names)| Trial {
            is_cached: is_fixed && with_high && names == COUNT,
            is_top: is_fixed,
            ..trial(family, names, None)
        }));
    }
    dealt(trials, COUNTING_LADDERS, selection)
}

pub(super) fn batches(trials: Vec<Trial>) -> Batches {
    in_batches(trials.into_iter(), BATCH, |trials| trials)
}

/// A rung can take seconds, so few share a batch.
pub(super) fn rung_batches(rungs: Vec<Trial>) -> Batches {
    in_batches(rungs.into_iter(), 16, |trials| trials)
}

impl Questions {
    fn asked<'a>(
        &'a self,
        selection: &'a Selection,
    ) -> impl Iterator<Item = (&'a Family, &'a [FamilyName])> {
        let names = &selection.family_names[..];
        let counted = (self.counted.iter()).filter(|_| names.contains(&FamilyName::Count));
        (self.listed.iter().map(move |family| (family, names)))
            .chain(counted.map(|family| (family, COUNT)))
    }
}

fn dealt(trials: Vec<Trial>, source: &'static str, selection: &Selection) -> Vec<Trial> {
    let is_past = |trial: &Trial| {
        matches!(trial.subject, Subject::Family(_))
            && in_line(&trial.line).map_or(u128::MAX, |it| largest_number(&it))
                > selection.max_number
    };
    let trials = selection.shard.deal(trials.into_iter());
    trials
        .map(|trial| match is_past(&trial) {
            true => Trial::skipped(ABOVE_MAX_NUMBER),
            false => Trial { source, ..trial },
        })
        .collect()
}
