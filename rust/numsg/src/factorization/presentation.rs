//! The minimal presentation and the catenary degree, which each need the least factorization of
//! every class of every Betti element: least in lexicographic order, or in length.
//!
//! In either order, the least factorization of a member is that of a smaller member plus one
//! generator. So it is found from those of the members below, each of which is computed once. Only
//! generators above the multiplicity are taken off, since a factorization with none of
//! them is plain to see.

use std::collections::HashMap;
use std::mem;

use super::betti::Graphs;
use crate::budget::reserve;
use crate::traits::Counted;
use crate::{Error, Limit, ListIterator, NumericalSemigroup};

/// The least factorizations of the members that divide a Betti element.
#[derive(Clone)]
struct Least<'s> {
    semigroup: &'s NumericalSemigroup,
    /// The words of a factorization: one for each generator, or one in all for its length. The
    /// last word counts its own generator and all later ones.
    width: usize,
    /// Where each member's factorization starts in `words`.
    starts: HashMap<u64, usize>,
    words: Vec<u64>,
}

impl<'s> Least<'s> {
    fn new(semigroup: &'s NumericalSemigroup, width: usize) -> Result<Self, Limit> {
        let (e, mut budget) = (semigroup.minimal_generators.len(), semigroup.budget());
        let mut least = Self {
            semigroup,
            width,
            starts: HashMap::new(),
            words: Vec::new(),
        };
        let mut pending: Vec<u64> = (semigroup.betti()?.iter())
            .map(|betti| betti.member)
            .collect();
        // For the classes of each, which are found later.
        budget.spend(pending.len(), e.saturating_mul(e))?;
        while let Some(&x) = pending.last() {
            budget.spend(e, 16 + width)?;
            budget.room_for((least.starts.len() + pending.len()) as u64, 48 + 8 * width)?;
            let waiting = pending.len();
            let below = (1..e).filter_map(|vertex| least.less(x, vertex));
            pending.extend(below.filter(|rest| !least.starts.contains_key(rest)));
            if pending.len() == waiting {
                pending.pop();
                least.insert(x)?;
            }
        }
        Ok(least)
    }

    /// Records the least factorization of `x`, given those below it.
    fn insert(&mut self, x: u64) -> Result<(), Limit> {
        if !self.starts.contains_key(&x) {
            let factorization = self.using(x, 0..self.semigroup.minimal_generators.len());
            self.starts.try_reserve(1).map_err(|_| Limit::Memory)?;
            self.starts.insert(x, self.words.len());
            reserve(&mut self.words, self.width)?;
            self.words.extend(factorization);
        }
        Ok(())
    }

    /// `x` less a generator, if that is a member.
    fn less(&self, x: u64, vertex: usize) -> Option<u64> {
        let rest = x.checked_sub(self.semigroup.minimal_generators[vertex])?;
        self.semigroup.contains(rest).then_some(rest)
    }

    /// The least factorization of `x` that uses only these generators, which are one or more whole
    /// components of its graph.
    fn using(&self, x: u64, vertices: impl IntoIterator<Item = usize>) -> Vec<u64> {
        let m = self.semigroup.multiplicity;
        let (mut least, mut candidate) = (vec![u64::MAX; self.width], vec![0; self.width]);
        for vertex in vertices {
            if vertex == 0 && x.is_multiple_of(m) {
                candidate.fill(0);
                candidate[0] = x / m;
            } else if let Some(rest) = self.less(x, vertex).filter(|_| vertex != 0) {
                candidate.copy_from_slice(&self.words[self.starts[&rest]..][..self.width]);
                candidate[vertex.min(self.width - 1)] += 1;
            } else {
                continue;
            }
            if candidate.cmp(&least).is_lt() {
                mem::swap(&mut least, &mut candidate);
            }
        }
        least
    }

    /// The least factorization of each class of a Betti element, ascending.
    fn of_classes(&self, graphs: &Graphs<'_>, x: u64) -> Vec<Vec<u64>> {
        let classes = graphs.components(x).into_iter();
        let mut least: Vec<_> = classes.map(|class| self.using(x, class)).collect();
        least.sort_unstable();
        least
    }
}

impl NumericalSemigroup {
    /// A least set of pairs of factorizations from which every relation among factorizations
    /// follows. For each Betti element in turn, the least factorization of all is paired with the
    /// least of each other class, in lexicographic order.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([6, 9, 20])?;
    /// assert!(s.minimal_presentation()?.eq([[[0, 2, 0], [3, 0, 0]], [[0, 0, 3], [1, 6, 0]]]));
    /// assert_eq!(s.catenary_degree()?, 7);
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn minimal_presentation(&self) -> Result<impl ListIterator<Item = [Vec<u64>; 2]>, Error> {
        let least = Least::new(self, self.minimal_generators.len())?;
        let graphs = Graphs::new(self);
        let length = self.minimal_presentation_len()?;
        let relations = self.betti_elements()?.flat_map(move |x| {
            let mut others = least.of_classes(&graphs, x);
            let first = others.remove(0);
            others.into_iter().map(move |other| [first.clone(), other])
        });
        Ok(Counted::new(relations, move || length))
    }

    /// The length of [`minimal_presentation`](Self::minimal_presentation), found without any
    /// factorization.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn minimal_presentation_len(&self) -> Result<u64, Error> {
        Ok(self.betti()?.iter().map(|betti| betti.relations).sum())
    }

    /// The least `d` such that steps of [`distance`](crate::distance) at most `d` join any two
    /// factorizations of any member.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn catenary_degree(&self) -> Result<u64, Error> {
        let (least, graphs) = (Least::new(self, 1)?, Graphs::new(self));
        let lengths = (self.betti_elements()?).flat_map(|x| least.of_classes(&graphs, x));
        Ok(lengths.flatten().max().unwrap_or(0))
    }
}
