//! The further invariants. Each is read from the table; none lists the gaps.

use crate::listing::locate;
use crate::traits::Counted;
use crate::{ListIterator, NumericalSemigroup};

impl NumericalSemigroup {
    /// The non-members `x` for which `x + s` is a member for every non-zero member `s`, ascending.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([3, 5, 7])?;
    /// assert!(s.pseudo_frobenius().eq([2, 4]));
    /// assert!(s.special_gaps().eq([4]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    pub fn pseudo_frobenius(&self) -> impl ListIterator<Item = i64> {
        let (m, bits) = (self.multiplicity, self.maximal());
        let maximal = self.ascending().iter().filter(move |&&least| {
            let (index, bit) = locate(least % m);
            bits[index] & bit != 0
        });
        let numbers = maximal.map(move |least| least.cast_signed() - m.cast_signed());
        Counted::new(numbers, || self.semigroup_type())
    }

    /// The type: how many pseudo-Frobenius numbers there are.
    #[doc(alias = "type")]
    pub fn semigroup_type(&self) -> u64 {
        let counts = self.maximal().iter().map(|word| word.count_ones());
        counts.map(u64::from).sum()
    }

    /// The gaps that can be added to give another numerical semigroup, ascending.
    pub fn special_gaps(&self) -> impl ListIterator<Item = u64> {
        let gaps = (self.pseudo_frobenius()).filter_map(|x| u64::try_from(x).ok());
        let special = gaps.filter(|&gap| self.contains(2 * gap));
        Counted::new(special, || self.special_gaps_len())
    }

    /// For each residue from 1 to the multiplicity less 1, how many gaps are congruent to it.
    pub fn kunz_coordinates(&self) -> impl ListIterator<Item = u64> {
        let quotients = (1..self.multiplicity).map(|residue| self.table.quotient(residue));
        Counted::new(quotients, || self.kunz_coordinates_len())
    }

    /// Whether, for every integer `x`, exactly one of `x` and `frobenius - x` is a member.
    pub fn is_symmetric(&self) -> bool {
        2 * self.genus == self.conductor
    }

    /// Whether the Frobenius number is even, and symmetry fails only at its half.
    pub fn is_pseudo_symmetric(&self) -> bool {
        2 * self.genus == self.conductor + 1
    }

    /// The embedding dimension times the number of members below the conductor, less the conductor.
    /// Wilf's conjecture is that this is never negative.
    pub fn wilf_number(&self) -> i128 {
        i128::from(self.embedding_dimension()) * i128::from(self.conductor - self.genus)
            - i128::from(self.conductor)
    }

    /// Whether the embedding dimension is maximal: equal to the multiplicity.
    pub fn is_med(&self) -> bool {
        self.embedding_dimension() == self.multiplicity
    }
}
