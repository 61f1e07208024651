//! The factorizations of one number, in lexicographic order.
//!
//! The counts are chosen from the least generator up. A count is tried only if it leaves a multiple
//! of the later generators' common divisor, and kept only if it leaves a sum of them. So every
//! choice that is kept leads to a factorization.

use std::fmt::Debug;
use std::iter::FusedIterator;

use crate::arithmetic::{Congruence, gcd};
use crate::budget::filled;
use crate::interrupt::checkpoint_at;
use crate::{Error, Limit, NumericalSemigroup};

/// In a table of least sums, a residue with none. No count that is tried leaves such a residue.
const NO_SUM: u64 = u64::MAX;

/// The choice of one generator's count.
#[derive(Clone, Debug)]
struct Level {
    generator: u64,
    /// The greatest common divisor of this generator and the later ones.
    divisor: u64,
    /// Which counts leave a multiple of the later generators' common divisor.
    counts: Congruence,
    /// The least sum of the later generators in each residue modulo the last.
    least_sums: Vec<u64>,
    count: u64,
    /// What this count leaves for the later generators.
    rest: u64,
}

#[derive(Clone, Debug)]
struct Factorizations {
    /// A level for each generator before `last`.
    levels: Vec<Level>,
    /// The largest generator that is no larger than the number, or else the multiplicity.
    last: u64,
    embedding_dimension: usize,
    /// The number, until the first factorization is asked for.
    start: Option<u64>,
    /// How many of the levels have a count.
    depth: usize,
}

impl NumericalSemigroup {
    /// The vectors of a count for each minimal generator whose sums are `n`, in lexicographic
    /// order. There are [`denumerant`](Self::denumerant) many.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([3, 5, 7])?;
    /// assert!(s.factorizations(15)?.eq([[0, 3, 0], [1, 1, 1], [5, 0, 0]]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if its tables are past [`max_work`](crate::Builder::max_work). Each has
    /// as many entries as the largest generator up to `n`.
    pub fn factorizations(
        &self,
        n: u64,
    ) -> Result<impl FusedIterator<Item = Vec<u64>> + Clone + Debug + use<>, Error> {
        let generators = &self.minimal_generators;
        let earlier = generators[1..].partition_point(|&a| a <= n);
        let last = generators[earlier];
        // Tables that fit the limit on memory are within the limit on steps.
        self.budget().room_for(last, 8 * earlier)?;
        let mut levels: Vec<Level> = Vec::with_capacity(earlier);
        for &generator in generators[..earlier].iter().rev() {
            let later = levels.last().map_or(last, |level| level.divisor);
            let divisor = gcd(generator, later);
            levels.push(Level {
                generator,
                divisor,
                counts: Congruence::new(generator / divisor, later / divisor),
                least_sums: least_sums(levels.last(), last as usize)?,
                count: 0,
                rest: 0,
            });
        }
        levels.reverse();
        Ok(Factorizations {
            levels,
            last,
            embedding_dimension: generators.len(),
            start: self.contains(n).then_some(n),
            depth: 0,
        })
    }
}

/// The least sums of the generators from `next` on, modulo `last`.
fn least_sums(next: Option<&Level>, last: usize) -> Result<Vec<u64>, Limit> {
    let mut sums = filled(last, NO_SUM)?;
    let Some(next) = next else {
        sums[0] = 0;
        return Ok(sums);
    };
    sums.copy_from_slice(&next.least_sums);
    // Twice round each cycle of residues, to pass its least entry and then all the others.
    let cycles = gcd(next.generator, last as u64) as usize;
    for start in 0..cycles {
        let mut residue = start;
        for _ in 0..2 * last / cycles {
            checkpoint_at(residue as u64);
            let sum = sums[residue].saturating_add(next.generator);
            residue = (residue + next.generator as usize) % last;
            sums[residue] = sums[residue].min(sum);
        }
    }
    Ok(sums)
}

impl Level {
    /// Raises the count by `step`, and on until it leaves a sum of the later generators.
    #[inline]
    fn advance(&mut self, mut step: u64) -> Option<()> {
        loop {
            self.rest = self.rest.checked_sub(step.checked_mul(self.generator)?)?;
            self.count += step;
            let least = self.least_sums[(self.rest % self.least_sums.len() as u64) as usize];
            if least <= self.rest {
                return Some(());
            }
            step = self.counts.modulus;
        }
    }

    /// Takes the least count for a sum of this generator and the later ones.
    #[inline]
    fn begin(&mut self, sum: u64) -> Option<()> {
        (self.count, self.rest) = (0, sum);
        self.advance(self.counts.solve(sum / self.divisor))
    }
}

impl FusedIterator for Factorizations {}

impl Iterator for Factorizations {
    type Item = Vec<u64>;

    fn next(&mut self) -> Option<Vec<u64>> {
        let mut rest = match self.start.take() {
            Some(n) => n,
            None => loop {
                let level = self.levels[..self.depth].last_mut()?;
                if level.advance(level.counts.modulus).is_some() {
                    break level.rest;
                }
                self.depth -= 1;
            },
        };
        for level in &mut self.levels[self.depth..] {
            level.begin(rest)?;
            rest = level.rest;
        }
        self.depth = self.levels.len();
        let mut counts = Vec::with_capacity(self.embedding_dimension);
        counts.extend(self.levels.iter().map(|level| level.count));
        counts.push(rest / self.last);
        counts.resize(self.embedding_dimension, 0);
        Some(counts)
    }
}
