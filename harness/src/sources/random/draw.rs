//! The choices of one group. They depend on the seed, the source and the turn, and nothing else.

use fastrand::Rng;

use super::slot::Slot;
use crate::digest::Digest;

pub struct Draw {
    rng: Rng,
    /// The turn, less the digits that [`Draw::step`] has taken.
    turn: u64,
    /// Where [`Draw::spread`] falls, as a fraction of 2^32.
    fraction: u64,
}

impl Draw {
    pub(super) fn new(seed: u64, slot: &Slot) -> Self {
        let source = Digest::of(slot.source.name).and_number(seed);
        let mut rng = Rng::with_seed(source.and_number(slot.turn).value());
        // A stride that is prime to the number of groups takes every stratum once in a round, and
        // one near the golden section spreads the first few.
        let groups = slot.source.groups;
        let is_prime_to =
            |stride: &u64| crate::sources::model::gcd(u128::from(*stride), groups.into()) == 1;
        let stride = (groups * 618 / 1000..).find(is_prime_to).unwrap_or(1);
        let stratum = (slot.turn % groups * stride + source.value() % groups) % groups;
        let fraction = ((stratum << 32) + u64::from(rng.u32(..))) / groups;
        Self {
            rng,
            turn: slot.turn + (source.and("turn").value() >> 40),
            fraction,
        }
    }

    /// The next of `count` choices in turn. Successive calls go through every combination, given
    /// as many groups.
    pub fn step(&mut self, count: u128) -> u128 {
        let digit = u128::from(self.turn) % count;
        self.turn = (u128::from(self.turn) / count) as u64;
        digit
    }

    pub fn step_through<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.step(choices.len() as u128) as usize]
    }

    /// Log-uniform, and over a round's groups once in each equal part of the scale.
    pub fn spread(&mut self, low: u128, high: u128) -> u128 {
        self.at(self.fraction, low, high)
    }

    /// Log-uniform from `low` to `high`.
    pub fn scale(&mut self, low: u128, high: u128) -> u128 {
        let fraction = self.rng.u32(..).into();
        self.at(fraction, low, high)
    }

    /// Uniform from `low` to `high`, or `low` where that is more.
    pub fn between(&mut self, low: u128, high: u128) -> u128 {
        self.rng.u128(low..=high.max(low))
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.rng.u64(..length as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.index(choices.len())]
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.index(count) == 0
    }

    /// `x`, or the number on either side.
    pub fn beside(&mut self, x: u128) -> u128 {
        (x + self.between(0, 2)).saturating_sub(1)
    }

    pub fn shuffle<T>(&mut self, list: &mut [T]) {
        for last in 1..list.len() {
            list.swap(last, self.index(last + 1));
        }
    }

    /// The bits of a float are close to its logarithm and, unlike `powf`, the same everywhere.
    fn at(&mut self, fraction: u64, low: u128, high: u128) -> u128 {
        let high = high.max(low);
        let bits = |x: u128| u128::from((x as f64).to_bits());
        let (from, to) = (bits(low.max(1)), bits(high + 1));
        let x =
            f64::from_bits((from + (((to - from) * u128::from(fraction)) >> 32)) as u64) as u128;
        (x + self.between(0, x >> 24)).clamp(low, high)
    }
}
