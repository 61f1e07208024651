//! Apéry sets at any number, read from the table at the multiplicity.

use std::fmt::Debug;
use std::iter::{self, FusedIterator};
use std::ops::Range;

use crate::flatten::flatten;
use crate::generate::check_magnitude;
use crate::listing::Listing;
use crate::traits::Counted;
use crate::{Error, ListIterator, NumericalSemigroup};

/// An Apéry set is put in order of residue a slice at a time, so that memory does not grow with
/// `n`. Each slice costs one walk through the set.
const SLICES: u64 = 4;
const LONGEST_SLICE: u64 = 1_000_000;

impl NumericalSemigroup {
    /// The members `x` for which `x - n` is not a member, ascending. `n` need not be a member.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([3, 5, 7])?;
    /// assert!(s.apery(5)?.eq([0, 3, 6, 7, 9]));
    /// assert!(s.apery(1)?.eq([0, 3, 5]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if `n` is 2^63 or more.
    pub fn apery(&self, n: u64) -> Result<impl ListIterator<Item = u64>, Error> {
        check_magnitude(n)?;
        let (m, least) = (self.multiplicity, self.ascending());
        let mut listing = (n != m).then(|| flatten(Listing::between(m, least, least, n)));
        let mut at_multiplicity = least.iter().copied();
        let elements = iter::from_fn(move || match &mut listing {
            Some(listing) => listing.next(),
            None => at_multiplicity.next(),
        });
        Ok(Counted::new(elements.fuse(), move || self.apery_len(n)))
    }

    /// The pairs of elements of [`apery`](Self::apery) that differ by a minimal generator. They are
    /// the covering pairs of the order in which `x` precedes `y` when `y - x` is a member.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([4, 7, 10])?;
    /// assert!(s.apery_covers(4)?.eq([(0, 7), (0, 10), (10, 17), (7, 17)]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`apery`](Self::apery).
    pub fn apery_covers(
        &self,
        n: u64,
    ) -> Result<impl FusedIterator<Item = (u64, u64)> + Clone + Debug, Error> {
        // A member that precedes an element of the set is in the set too.
        Ok(self.apery(n)?.flat_map(|y| {
            let rests = (self.minimal_generators.iter()).map_while(move |&a| y.checked_sub(a));
            rests.filter(|&x| self.contains(x)).map(move |x| (x, y))
        }))
    }

    /// The length of [`apery`](Self::apery), found without listing it: `n` when `n` is a member.
    pub fn apery_len(&self, n: u64) -> u64 {
        if self.contains(n) {
            return n;
        }
        self.apery_ranges(n)
            .map(|range| range.end.saturating_sub(range.start) / self.multiplicity)
            .sum()
    }

    /// For each residue modulo `n` in turn, the least member congruent to it.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([3, 5, 7])?;
    /// assert!(s.apery_by_residue(5)?.eq([0, 6, 7, 3, 9]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotMember`] unless `n` is a non-zero member; [`Error::TooLarge`] if it is 2^63 or
    /// more.
    pub fn apery_by_residue(&self, n: u64) -> Result<impl ListIterator<Item = u64>, Error> {
        if n == 0 || !self.contains(n) {
            return Err(Error::NotMember { n });
        }
        check_magnitude(n)?;
        let length = n.div_ceil(SLICES).min(LONGEST_SLICE);
        let starts = (0..n).step_by(length as usize);
        let slice = move |start| self.apery_slice(n, start..n.min(start + length));
        Ok(Counted::new(
            flatten(starts.map(slice).map(Vec::into_iter)),
            move || n,
        ))
    }

    /// The least member congruent to each of `residues` modulo the member `n`.
    fn apery_slice(&self, n: u64, residues: Range<u64>) -> Vec<u64> {
        if n == self.multiplicity {
            return residues.map(|residue| self.least_member(residue)).collect();
        }
        let mut slice = vec![0; (residues.end - residues.start) as usize];
        for x in self
            .apery_ranges(n)
            .flat_map(|range| range.step_by(self.multiplicity as usize))
        {
            let residue = x % n;
            if residues.contains(&residue) {
                slice[(residue - residues.start) as usize] = x;
            }
        }
        slice
    }

    /// For each residue modulo the multiplicity, the range in which its members are in the Apéry
    /// set at `n`. It ends at the first one that is `n` above a member.
    fn apery_ranges(&self, n: u64) -> impl Iterator<Item = Range<u64>> {
        self.least_members().map(move |least| {
            let end = least + n;
            self.least_member(end % self.multiplicity)..end
        })
    }
}
