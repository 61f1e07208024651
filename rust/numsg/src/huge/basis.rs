//! A set of positive lattice vectors, and reduction by them.

use super::Error;
use super::key::Key;
use super::vector::Vector;
use super::work::Work;

/// A reduction takes the first divisor for this many steps, which is enough as a rule.
const HASTY_STEPS: usize = 8;

/// A divisor fits nearly most often if it is within this many bits of that.
const NEARLY_BITS: usize = 8;

#[derive(Clone, Default)]
pub struct Basis {
    pub vectors: Vec<Vector>,
    pub keys: Vec<Key>,
}

impl Basis {
    pub fn push(&mut self, vector: Vector) {
        self.keys.push(Key::of(&vector));
        self.vectors.push(vector);
    }

    /// Takes out the vectors whose leads that of `divisor` divides.
    pub fn remove_multiples(&mut self, divisor: &Vector) -> Vec<Vector> {
        let (key, mut removed) = (Key::of(divisor), Vec::new());
        for i in (0..self.keys.len()).rev() {
            if key.divides(&self.keys[i]) && divisor.divides(&self.vectors[i]) {
                self.keys.remove(i);
                removed.push(self.vectors.remove(i));
            }
        }
        removed
    }

    /// The vectors whose leads divide that of `vector`.
    pub fn divisors<'a, 'v>(
        &'a self,
        vector: &'v Vector,
        work: &mut Work,
    ) -> Result<impl Iterator<Item = &'a Vector> + use<'a, 'v>, Error> {
        work.spend(self.keys.len(), 1)?;
        work.add(vector.entries())?;
        let (key, mut keys) = (Key::of(vector), self.keys.iter());
        // The search among the keys is a loop of its own, which keeps it in registers.
        let likely = std::iter::from_fn(move || {
            keys.find(|candidate| candidate.divides(&key))?;
            self.vectors.get(self.keys.len() - keys.len() - 1)
        });
        Ok(likely.filter(|candidate| candidate.divides(vector)))
    }

    /// Subtracts a vector as often as its lead fits in that of `vector`. False if none does.
    ///
    /// Short vectors could take turns for as long as the coordinates are large, so once a few steps
    /// have been `taken` it chooses, of those that fit nearly most often, the one that takes most weight.
    fn step(&self, vector: &mut Vector, taken: usize, work: &mut Work) -> Result<bool, Error> {
        let tried = if taken < HASTY_STEPS { 1 } else { usize::MAX };
        let mut fits = Vec::new();
        for divisor in self.divisors(vector, work)?.take(tried) {
            work.add(vector.entries())?;
            fits.push((divisor.times_in(vector), divisor));
        }
        let most_often = fits.iter().max_by_key(|(times, _)| times);
        // Fitting often need not lower the weight much.
        let heaviest = fits
            .iter()
            .filter(|(times, _)| most_often.is_some_and(|(most, _)| times << NEARLY_BITS >= *most));
        let chosen = heaviest.max_by_key(|(times, divisor)| (times * divisor.weight(), times));
        let Some((times, divisor)) = chosen else {
            return Ok(false);
        };
        work.multiply(vector.entries().len(), times)?;
        vector.subtract(times, divisor);
        Ok(true)
    }

    /// Subtracts vectors until no lead divides that of `vector`. Its negative part can only shrink.
    ///
    /// It stops early if some of its steps add up to a vector that the basis cannot reduce, and
    /// returns that vector: without it, those steps might repeat for as long as the coordinates are
    /// large. A Gröbner basis never stops early.
    pub fn reduce(&self, vector: &mut Vector, work: &mut Work) -> Result<Option<Vector>, Error> {
        let (mut taken, mut earlier) = (0, None);
        while vector.lead().next().is_some() && self.step(vector, taken, work)? {
            taken += 1;
            if let Some(sum) = earlier.as_ref().map(|earlier| earlier - &*vector)
                && self.divisors(&sum, work)?.next().is_none()
            {
                return Ok(Some(sum));
            }
            if taken >= HASTY_STEPS && taken.is_power_of_two() {
                earlier = Some(vector.clone());
            }
        }
        Ok(None)
    }
}
