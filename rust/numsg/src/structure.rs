//! Facts of structure that the generators, the genus and the table decide.

use crate::arithmetic::gcd;
use crate::flatten::flatten;
use crate::listing::Listing;
use crate::traits::Counted;
use crate::{ListIterator, NumericalSemigroup};

impl NumericalSemigroup {
    /// Whether it is no intersection of two larger numerical semigroups.
    pub fn is_irreducible(&self) -> bool {
        self.is_symmetric() || self.is_pseudo_symmetric()
    }

    /// Whether twice the genus is the Frobenius number plus the type.
    pub fn is_almost_symmetric(&self) -> bool {
        2 * self.genus + 1 == self.conductor + self.semigroup_type()
    }

    /// Whether, with `d[i]` the greatest common divisor of the minimal generators up to `a[i]`,
    /// each `a[i] / d[i]` is a sum of the earlier generators divided by `d[i - 1]`.
    ///
    /// ```
    /// use numsg::NumericalSemigroup;
    ///
    /// assert!(NumericalSemigroup::from_generators([8, 12, 14, 15])?.is_telescopic());
    /// assert!(!NumericalSemigroup::from_generators([4, 5, 6])?.is_telescopic());
    /// # Ok::<(), numsg::Error>(())
    /// ```
    pub fn is_telescopic(&self) -> bool {
        // The sums that take each a[i] fewer than d[i - 1] / d[i] times meet every residue once.
        // The semigroup is telescopic when they are its Apéry set, as they are if the largest is
        // in it.
        let (mut divisor, mut largest) = (self.multiplicity, 0);
        for &a in &self.minimal_generators {
            let next = gcd(divisor, a);
            largest += u128::from(divisor / next - 1) * u128::from(a);
            divisor = next;
        }
        largest == u128::from(self.conductor + self.multiplicity - 1)
    }

    /// The gaps `x` for which `2x` and `3x` are members, ascending.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([4, 7, 10])?;
    /// assert!(s.fundamental_gaps().eq([5, 6, 9, 13]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    pub fn fundamental_gaps(&self) -> impl ListIterator<Item = u64> {
        let m = self.multiplicity;
        let mut first = Vec::with_capacity(m as usize);
        first.extend((0..m).map(|residue| self.first_fundamental(residue) * m + residue));
        first.sort_unstable();
        let gaps = Listing::between(m, first, self.ascending(), 0);
        Counted::new(flatten(gaps), || self.fundamental_gaps_len())
    }

    /// The length of [`fundamental_gaps`](Self::fundamental_gaps), found without listing them.
    pub fn fundamental_gaps_len(&self) -> u64 {
        (0..self.multiplicity)
            .map(|residue| self.table.quotient(residue) - self.first_fundamental(residue))
            .sum()
    }

    /// The quotient of the least number with this residue whose double and triple are members.
    fn first_fundamental(&self, residue: u64) -> u64 {
        let m = self.multiplicity;
        let from = |times: u64| {
            let (carry, residue) = (times * residue / m, times * residue % m);
            (self.table.quotient(residue).saturating_sub(carry)).div_ceil(times)
        };
        from(2).max(from(3))
    }

    /// With `c` the conductor, `m` the multiplicity and `q = ⌈c / m⌉`: the generators below `c`
    /// times the members below `c`, less `q` times the non-generators from `c` to `c + m - 1`, plus
    /// `qm - c`. Where it is not negative, Wilf's conjecture holds.
    pub fn eliahou_number(&self) -> i128 {
        let (c, generators) = (self.conductor, &self.minimal_generators);
        let below = generators.iter().filter(|&&a| a < c).count();
        let (below, above) = (below as i128, (generators.len() - below) as i128);
        // The non-generators number m less the generators above, so qm cancels.
        below * i128::from(c - self.genus) + above * i128::from(c.div_ceil(self.multiplicity))
            - i128::from(c)
    }
}
