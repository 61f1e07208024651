//! The multiplicity sequence, and the Arf closure, whose members are its partial sums.

use std::iter::{self, FusedIterator};
use std::mem;

use crate::flatten::flatten;
use crate::traits::Counted;
use crate::{ListIterator, NumericalSemigroup};

/// Equal terms of the multiplicity sequence.
#[derive(Clone, Default)]
struct Run {
    term: u64,
    count: u64,
}

impl Iterator for Run {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        self.count = self.count.checked_sub(1)?;
        Some(self.term)
    }
}

impl FusedIterator for Run {}

impl NumericalSemigroup {
    /// The multiplicity `m`, then the sequence of the semigroup that `m` and each other generator
    /// less `m` generate, down to the first 1.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([6, 9, 20])?;
    /// assert!(s.multiplicity_sequence().eq([6, 3, 3, 3, 3, 2, 1]));
    /// assert!(s.arf_closure().eq([6, 9, 20, 22, 23, 25]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    pub fn multiplicity_sequence(&self) -> impl ListIterator<Item = u64> {
        let terms = flatten(self.runs().chain([Run { term: 1, count: 1 }]));
        Counted::new(terms, || self.multiplicity_sequence_len())
    }

    /// The length of [`multiplicity_sequence`](Self::multiplicity_sequence), found without listing
    /// it.
    pub fn multiplicity_sequence_len(&self) -> u64 {
        self.runs().map(|run| run.count).sum::<u64>() + 1
    }

    /// Whether `x + y - z` is a member for all members `x ≥ y ≥ z`.
    pub fn is_arf(&self) -> bool {
        let genus_of_closure: u64 = self.runs().map(|run| (run.term - 1) * run.count).sum();
        genus_of_closure == self.genus
    }

    /// The minimal generators of the least Arf semigroup that holds this one, ascending. There are
    /// as many as the multiplicity.
    pub fn arf_closure(&self) -> impl ListIterator<Item = u64> {
        // They are the least non-zero member of each residue. After m terms a run meets no new one.
        let m = self.multiplicity;
        let runs = self.runs().chain([Run { term: 1, count: m }]);
        let members = runs.scan(0, move |sum, Run { term, count }| {
            let start = mem::replace(sum, *sum + term * count);
            Some((1..=count.min(m)).map(move |index| start + index * term))
        });
        let mut is_met = vec![false; m as usize];
        let is_new = move |x: &u64| !mem::replace(&mut is_met[(x % m) as usize], true);
        Counted::new(members.fuse().flatten().filter(is_new), move || m)
    }

    /// The terms above 1. As in Euclid's algorithm, two runs more than halve the term.
    fn runs(&self) -> impl Iterator<Item = Run> + Clone {
        let (mut term, mut others) = (self.multiplicity, self.minimal_generators.clone());
        iter::from_fn(move || {
            others.retain(|a| !a.is_multiple_of(term));
            let least = *others.iter().min()?;
            let count = least / term;
            others.iter_mut().for_each(|a| *a -= count * term);
            others.push(term);
            let next = least % term;
            let term = mem::replace(&mut term, next);
            Some(Run { term, count })
        })
    }
}
