//! The ladders of the catalogue: for each invariant, cases that grow to what the port can answer.
//!
//! The low rungs vary with the seed. The high ones are large cases, and the same for every seed, so
//! the oracle's answers to them can be cached.

mod case;
mod patterns;
mod rung;

use dashu_int::UBig;
use fastrand::Rng;
use numsg_cases::Name;
use numsg_cases::growth::Ladder;

use self::rung::Rung;
use super::ROUND;
use super::selection::{ABOVE_MAX_NUMBER, Batch, Batches, Selection, in_batches};
use crate::digest::Digest;
use crate::trial::{Paths, Size, Trial};

pub const LADDERS: &str = "ladders";

/// How many low rungs a ladder has in a default run, and the height below which they lie.
const LOW_RUNGS: u64 = 12;
const LOW_HEIGHT: f64 = 0.55;
const HIGH_RUNGS: [f64; 5] = [0.6, 0.68, 0.76, 0.84, 1.0];
const BATCH: usize = 200;

/// A ladder, and the names that a run asks on it.
#[derive(Clone)]
struct Asked {
    ladder: Ladder,
    names: Vec<Name>,
}

/// Each ladder once, however many invariants have it.
fn asked(names: &[Name]) -> Vec<Asked> {
    let mut all: Vec<Asked> = Vec::new();
    for &name in names {
        for ladder in name.growth().ladders() {
            match all.iter_mut().find(|asked| asked.ladder == ladder) {
                Some(asked) => asked.names.push(name),
                None => all.push(Asked {
                    ladder,
                    names: vec![name],
                }),
            }
        }
    }
    all
}

pub fn total(selection: &Selection) -> u64 {
    (low_rungs(selection).count() + high_ladders(selection).count() * HIGH_RUNGS.len()) as u64
}

pub fn low_batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    in_batches(low_rungs(&selection), BATCH, move |rungs| {
        let trial = |(asked, index, count): (Asked, _, _)| asked.low_rung(&selection, index, count);
        rungs.into_iter().map(trial).collect()
    })
}

/// One batch for each ladder.
pub fn high_batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    Box::new(high_ladders(&selection).map(move |asked| {
        let selection = selection.clone();
        let rungs = (0..HIGH_RUNGS.len()).map(move |index| asked.high_rung(&selection, index));
        Box::new(|| rungs.collect()) as Batch
    }))
}

/// Each with its index, and the number of low rungs on its ladder.
fn low_rungs(selection: &Selection) -> impl Iterator<Item = (Asked, u64, u64)> + use<> {
    let cases = selection.ladders.map_or(0, |_| selection.ladder_cases);
    let rungs = asked(&selection.names).into_iter().flat_map(move |asked| {
        let count = LOW_RUNGS
            .max(asked.ladder.draws.into())
            .saturating_mul(cases)
            / ROUND;
        (0..count).map(move |index| (asked.clone(), index, count))
    });
    selection.shard.deal(rungs)
}

fn high_ladders(selection: &Selection) -> impl Iterator<Item = Asked> + use<> {
    let mut all = asked(&selection.names);
    all.retain(|asked| selection.ladders == Some(true) && asked.ladder.draws == 0);
    selection.shard.deal(all.into_iter())
}

impl Asked {
    fn digest(&self) -> Digest {
        Digest::of(format!("{:?}", self.ladder))
    }

    fn low_rung(mut self, selection: &Selection, index: u64, count: u64) -> Trial {
        let digest = self.digest().and_number(selection.seed).and_number(index);
        let rng = &mut Rng::with_seed(digest.value());
        let reach = if self.ladder.draws > 0 {
            1.0
        } else {
            LOW_HEIGHT
        };
        let height = reach * (index as f64 + rng.f64()) / count as f64;
        // The port may take another way to an invariant that is asked alone.
        if rng.u8(..4) == 0 {
            self.names = vec![self.names[rng.usize(..self.names.len())]];
        }
        self.trial(selection, height, digest, rng)
    }

    fn high_rung(&self, selection: &Selection, index: usize) -> Trial {
        let (digest, height) = (self.digest().and_number(index as u64), HIGH_RUNGS[index]);
        let mut trial = self.trial(
            selection,
            height,
            digest,
            &mut Rng::with_seed(digest.value()),
        );
        if trial.skip().is_none() {
            (trial.is_large, trial.is_cached, trial.is_top) = (true, true, height == 1.0);
        }
        // The paths differ only in how they build the table, which the table's own ladders test.
        if matches!(trial.paths, Paths::One(_)) && !self.names.iter().any(|name| name.takes_huge())
        {
            trial.paths = Paths::None;
        }
        trial
    }

    fn trial(&self, selection: &Selection, height: f64, digest: Digest, rng: &mut Rng) -> Trial {
        let rung = Rung::new(&self.ladder, height, rng);
        let (mut case, generators) = case::case(&rung, &self.names, rng);
        let (least, greatest) = (&generators[0], &generators[generators.len() - 1]);
        let bound = (least * greatest).max(UBig::from(2 * rung.n));
        if selection.max_number < u128::MAX && bound > selection.max_number.into() {
            return Trial::skipped(ABOVE_MAX_NUMBER);
        }
        case.id = Some(digest.hex());
        let by_lattice = rung.multiplicity == 0;
        Trial {
            source: LADDERS,
            size: Some(Size {
                multiplicity: if by_lattice {
                    0
                } else {
                    least.try_into().unwrap_or(0)
                },
                dimension: generators.len() as u128,
                conductor: None,
                spread: match rung.digits {
                    0 => (greatest / least).try_into().unwrap_or(0),
                    _ => 0,
                },
                digits: greatest.to_string().len() as u64,
            }),
            paths: match rung.digits {
                0 => Paths::One(digest.value()),
                _ if by_lattice => Paths::Lattice,
                _ => Paths::None,
            },
            ..Trial::from_case(case)
        }
    }
}

#[cfg(test)]
mod tests {
    use numsg_cases::Argument;

    use super::*;
    use crate::sources::Model;

    /// A dimension, and a size that is not small in it.
    type Dimension = (&'static str, fn(&Ladder) -> bool);
    const DIMENSIONS: [Dimension; 4] = [
        ("multiplicity", |it| it.multiplicity >= 60),
        ("generators", |it| it.generators >= 12),
        ("spread", |it| it.spread >= 20),
        ("n", |it| it.n >= 700),
    ];

    #[test]
    fn every_invariant_climbs_each_dimension_and_each_pair() {
        for &name in Name::ALL {
            let ladders: Vec<_> = name.growth().ladders().filter(|it| it.draws == 0).collect();
            let dimensions = &DIMENSIONS[..3 + usize::from(name.argument() == Some(Argument::N))];
            for (first, is_large) in dimensions {
                for (second, is_large_too) in dimensions {
                    let has_both = ladders.iter().any(|it| is_large(it) && is_large_too(it));
                    assert!(has_both, "{name} has no ladder in {first} and {second}");
                }
            }
            for count in (3..=12).filter(|_| name.takes_huge()) {
                let has = |it: &Ladder| it.multiplicity == 0 && it.generators == count;
                assert!(ladders.iter().any(has), "{name} has no digits for {count}");
            }
        }
    }

    #[test]
    fn the_generators_of_a_rung_are_minimal() {
        let rng = &mut Rng::with_seed(1);
        for Asked { ladder, .. } in asked(Name::ALL) {
            // The lowest rungs leave the least room for a pattern.
            for height in (0..200).map(|step| 0.4 * (f64::from(step) / 200.0).powi(2)) {
                let generators = patterns::generators(&Rung::new(&ladder, height, rng), rng);
                let words = generators.iter().map(|a| a.try_into().unwrap_or(u128::MAX));
                let words: Vec<u128> = words.collect();
                if ladder.digits == 0 {
                    let model = Model::generated(&words).unwrap();
                    assert_eq!(model.generators(), words, "{ladder:?}");
                }
            }
        }
    }
}
