//! Sets of lengths.
//!
//! With `m` the multiplicity, `l` is a length of `x` exactly when `x - lm` is a sum of at most `l`
//! of the differences `a - m` of the other generators. So one table, of the fewest differences that
//! add up to each number, holds every set of lengths. The differences are divided by their greatest
//! common divisor, which also divides the distance between any two lengths of a member.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::iter::FusedIterator;
use std::sync::Arc;

use crate::arithmetic::{Congruence, gcd};
use crate::budget::{Budget, reserve};
use crate::{Error, Limit, NumericalSemigroup};

/// In the table, a number that is no sum of differences.
const NO_SUM: u32 = u32::MAX;

/// For each number, the fewest of some parts that add up to it.
struct Fewest {
    table: Vec<u32>,
    /// The largest part. Past the table, each number takes one part more than the one so far below.
    period: u64,
}

impl Fewest {
    /// The table up to `last`, or as far as it needs to go. The parts ascend and are coprime.
    fn new(parts: &[u64], last: u64, budget: &mut Budget) -> Result<Self, Limit> {
        let period = parts[parts.len() - 1];
        budget.room_for(period.min(last), 4)?;
        // An entry depends on the `period` before it, so once that many repeat, all later ones do.
        let (mut table, mut repeats) = (vec![0_u32], 0);
        while repeats < period && table.len() as u64 <= last {
            let y = table.len() as u64;
            budget.spend(parts.len(), 1)?;
            budget.room_for(y, 4)?;
            let with =
                |part| (y.checked_sub(part)).map(|rest| table[rest as usize].saturating_add(1));
            let fewest = parts
                .iter()
                .copied()
                .map_while(with)
                .min()
                .unwrap_or(NO_SUM);
            let repeats_too = fewest != NO_SUM && with(period) == Some(fewest);
            repeats = if repeats_too { repeats + 1 } else { 0 };
            reserve(&mut table, 1)?;
            table.push(fewest);
        }
        Ok(Self { table, period })
    }

    #[inline]
    fn get(&self, y: u64) -> Option<u64> {
        let periods = (y.saturating_sub(self.table.len() as u64 - 1)).div_ceil(self.period);
        let fewest = self.table[(y - periods * self.period) as usize];
        (fewest != NO_SUM).then(|| u64::from(fewest) + periods)
    }
}

impl NumericalSemigroup {
    /// The distinct lengths of the factorizations of `n`, ascending.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([6, 9, 20])?;
    /// assert!(s.length_set(60)?.eq([3, 7, 8, 9, 10]));
    /// assert_eq!(s.delta_set()?, [1, 2, 3, 4]);
    /// assert_eq!(s.elasticity(), (10, 3));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if its table is past [`max_work`](crate::Builder::max_work).
    pub fn length_set(
        &self,
        n: u64,
    ) -> Result<impl FusedIterator<Item = u64> + Clone + Debug + use<>, Error> {
        let m = self.multiplicity;
        let (parts, divisor) = self.differences();
        let largest = self.minimal_generators[self.minimal_generators.len() - 1];
        let shortest = n.div_ceil(largest);
        let excess = n.saturating_sub(shortest.saturating_mul(m));
        let fewest = Arc::new(Fewest::new(&parts, excess / divisor, &mut self.budget())?);
        let first = shortest + Congruence::new(m, divisor).solve(excess);
        let lengths = (first..=n / m).step_by(divisor as usize).fuse();
        Ok(lengths.filter(move |&l| fewest.get((n - l * m) / divisor).is_some_and(|k| k <= l)))
    }

    /// Every difference of two neighbouring lengths of a member, ascending.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn delta_set(&self) -> Result<Vec<u64>, Error> {
        let (m, mut budget) = (self.multiplicity, self.budget());
        if m == 1 {
            return Ok(Vec::new());
        }
        let (parts, divisor) = self.differences();
        let fewest = Fewest::new(&parts, u64::MAX, &mut budget)?;
        let periodic_from = fewest.table.len() as u64 - fewest.period;
        let (mut gaps, mut repeats) = (BTreeSet::new(), 0);
        // A length l that leaves y for the differences is at least `own`. Then l + k × divisor is
        // a length of the same member if l is at least `needed`, and the next one if l is also too
        // small for every lesser k.
        for y in m.. {
            let (mut least_needed, mut k, mut is_periodic) = (i128::MAX, 0, false);
            let own = fewest.get(y).map_or(i128::MAX, i128::from);
            while least_needed > own
                && let Some(rest) = y.checked_sub((k + 1) * m)
            {
                k += 1;
                let needed = (fewest.get(rest)).map_or(i128::MAX, |terms| {
                    i128::from(terms) - i128::from(k) * i128::from(divisor)
                });
                if needed < least_needed {
                    gaps.insert(k * divisor);
                    least_needed = needed;
                    is_periodic = needed <= own && rest >= periodic_from;
                }
            }
            budget.spend(k as usize + 1, 4)?;
            // If so, the same happens a period later.
            repeats = if is_periodic { repeats + 1 } else { 0 };
            if repeats == fewest.period {
                break;
            }
        }
        Ok(gaps.into_iter().collect())
    }

    /// The largest ratio of two lengths of a non-zero member, as numerator and denominator in
    /// lowest terms.
    pub fn elasticity(&self) -> (u64, u64) {
        let largest = self.minimal_generators[self.minimal_generators.len() - 1];
        let divisor = gcd(largest, self.multiplicity);
        (largest / divisor, self.multiplicity / divisor)
    }

    /// The other generators less the multiplicity, over their greatest common divisor; and that
    /// divisor. With no other generator, the only length leaves 0, and any part will do.
    fn differences(&self) -> (Vec<u64>, u64) {
        let differences = (self.minimal_generators[1..].iter()).map(|a| a - self.multiplicity);
        match differences.clone().reduce(gcd) {
            Some(divisor) => (differences.map(|d| d / divisor).collect(), divisor),
            None => (vec![1], 1),
        }
    }
}
