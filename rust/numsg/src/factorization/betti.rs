//! Betti elements, from the table alone.
//!
//! The graph of a member `x` has a vertex for each generator `a` with `x - a` a member, and joins
//! two where `x - a - b` is one. Its components are the classes of the factorizations of `x`, and a
//! minimal presentation has one relation for each component but the first. Such a component lacks
//! the multiplicity, so with `a` its least vertex, `x - a` is in the Apéry set. Each element of the
//! Apéry set is therefore tried with each generator, in the order of the table.

use std::collections::BTreeMap;

use crate::budget::Budget;
use crate::interrupt::checkpoint_at;
use crate::{Error, Limit, ListIterator, NumericalSemigroup};

/// A Betti element, and how many classes of factorizations it has beyond the first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BettiElement {
    pub member: u64,
    pub relations: u64,
}

/// A number, divided by the multiplicity.
#[derive(Clone, Copy)]
struct Split {
    quotient: u64,
    residue: u64,
}

/// The graphs of the members. A vertex is the index of a generator.
#[derive(Clone)]
pub(super) struct Graphs<'s> {
    semigroup: &'s NumericalSemigroup,
    generators: Vec<Split>,
}

impl<'s> Graphs<'s> {
    pub fn new(semigroup: &'s NumericalSemigroup) -> Self {
        let generators = semigroup.minimal_generators.iter();
        Self {
            semigroup,
            generators: generators.map(|&a| split(semigroup, a)).collect(),
        }
    }

    /// `x` less a generator, if that is a member.
    #[inline]
    fn less(&self, x: Split, vertex: usize) -> Option<Split> {
        let (s, a) = (self.semigroup, self.generators[vertex]);
        let (residue, borrow) = match x.residue.checked_sub(a.residue) {
            Some(residue) => (residue, 0),
            None => (x.residue + s.multiplicity - a.residue, 1),
        };
        let quotient = x.quotient.checked_sub(a.quotient + borrow)?;
        (quotient >= s.table.quotient(residue)).then_some(Split { quotient, residue })
    }

    /// `x` plus a generator.
    #[inline]
    fn plus(&self, x: Split, vertex: usize) -> Split {
        let (m, a) = (self.semigroup.multiplicity, self.generators[vertex]);
        let carry = u64::from(x.residue + a.residue >= m);
        Split {
            quotient: x.quotient + a.quotient + carry,
            residue: x.residue + a.residue - carry * m,
        }
    }

    /// The components of the graph of `x`.
    pub fn components(&self, x: u64) -> Vec<Vec<usize>> {
        let x = split(self.semigroup, x);
        let is_vertex = |&vertex: &usize| self.less(x, vertex).is_some();
        let mut unseen: Vec<usize> = (0..self.generators.len()).filter(is_vertex).collect();
        let mut components = Vec::new();
        while let Some(first) = unseen.pop() {
            let (mut component, mut visited) = (vec![first], 0);
            while let Some(rest) = component.get(visited).and_then(|&v| self.less(x, v)) {
                component.extend(unseen.extract_if(.., |&mut v| self.less(rest, v).is_some()));
                visited += 1;
            }
            components.push(component);
        }
        components
    }

    /// Calls `found` with the Betti element of each relation, until it returns an error.
    fn relations(
        &self,
        budget: &mut Budget,
        mut found: impl FnMut(u64, &Budget) -> Result<(), Limit>,
    ) -> Result<(), Limit> {
        let (s, e) = (self.semigroup, self.generators.len());
        let mut search = Search::default();
        budget.spend(s.multiplicity as usize, e)?;
        for residue in 1..s.multiplicity {
            checkpoint_at(residue);
            let quotient = s.table.quotient(residue);
            let w = Split { quotient, residue };
            // The generators in w are the neighbours of the one that is added, and may not be less.
            for vertex in 1..e {
                let x = self.plus(w, vertex);
                if self.starts_later_component(x, vertex, &mut search, budget)? {
                    found(x.quotient * s.multiplicity + x.residue, budget)?;
                }
                if self.less(w, vertex).is_some() {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Whether the graph of `x` has a vertex before `first`, but none in the component of `first`.
    #[inline]
    fn starts_later_component(
        &self,
        x: Split,
        first: usize,
        Search { component, unseen }: &mut Search,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        budget.spend(first, 1)?;
        if (0..first).all(|vertex| self.less(x, vertex).is_none()) {
            return Ok(false);
        }
        component.clear();
        component.push(first);
        unseen.clear();
        unseen.extend(first + 1..self.generators.len());
        while let Some(rest) = component.pop().and_then(|vertex| self.less(x, vertex)) {
            budget.spend(first + unseen.len(), 1)?;
            if (0..first).any(|vertex| self.less(rest, vertex).is_some()) {
                return Ok(false);
            }
            component.extend(unseen.extract_if(.., |&mut v| self.less(rest, v).is_some()));
        }
        Ok(true)
    }
}

/// The lists of a search through one component, kept for the next.
#[derive(Default)]
struct Search {
    /// The vertices that have been reached, and whose neighbours have not.
    component: Vec<usize>,
    unseen: Vec<usize>,
}

fn split(semigroup: &NumericalSemigroup, x: u64) -> Split {
    Split {
        quotient: x / semigroup.multiplicity,
        residue: x % semigroup.multiplicity,
    }
}

impl NumericalSemigroup {
    /// The members with two or more classes of factorizations, ascending. Two factorizations are
    /// in one class when a chain joins them in which neighbours share a generator.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([6, 9, 20])?;
    /// assert!(s.betti_elements()?.eq([18, 60]));
    /// assert!(s.is_complete_intersection());
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn betti_elements(&self) -> Result<impl ListIterator<Item = u64>, Error> {
        Ok(self.betti()?.iter().map(|element| element.member))
    }

    /// Whether a minimal presentation has one relation fewer than there are minimal generators.
    pub fn is_complete_intersection(&self) -> bool {
        // A complete intersection is symmetric, and its multiplicity is at least 2 to the power of
        // its relations. That keeps the search short enough to need no limit.
        let fewest = self.embedding_dimension() - 1;
        if !self.is_symmetric() || fewest > self.multiplicity.ilog2().into() {
            return false;
        }
        // No presentation has fewer relations, so the search stops at one more.
        let mut left = fewest;
        let count = |_, _: &Budget| {
            left = left.checked_sub(1).ok_or(Limit::SearchWork(fewest))?;
            Ok(())
        };
        (Graphs::new(self).relations(&mut Budget::new(u64::MAX), count)).is_ok()
    }

    pub(super) fn betti(&self) -> Result<&[BettiElement], Limit> {
        let search = || {
            let mut counts = BTreeMap::new();
            Graphs::new(self).relations(&mut self.budget(), |member, budget| {
                *counts.entry(member).or_insert(0) += 1;
                budget.room_for(counts.len() as u64, 48).map(drop)
            })?;
            let element = |(member, relations)| BettiElement { member, relations };
            Ok(counts.into_iter().map(element).collect())
        };
        (self.betti.get_or_init(search).as_deref()).map_err(|&limit| limit)
    }
}
