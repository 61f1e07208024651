//! Iterators that know how many items they have left.

use std::fmt;
use std::iter::FusedIterator;
use std::mem::ManuallyDrop;
use std::sync::OnceLock;

use crate::NumericalSemigroup;
use crate::listing::Numbers;

/// An iterator that knows its length, and can be cloned and shown.
///
/// On a 32-bit target a length can pass `usize::MAX`, and `len` then panics.
pub trait ListIterator: ExactSizeIterator + FusedIterator + Clone + fmt::Debug {}

impl<I: ExactSizeIterator + FusedIterator + Clone + fmt::Debug> ListIterator for I {}

/// An iterator and a way to find its length. That can take a pass over the table, so it waits
/// until the length is asked for.
#[derive(Clone)]
pub(crate) struct Counted<I, F> {
    items: I,
    taken: u64,
    find_length: F,
    /// It owns nothing, and a destructor would keep the other fields out of registers.
    length: ManuallyDrop<OnceLock<u64>>,
}

impl<I: FusedIterator, F: Fn() -> u64> Counted<I, F> {
    pub fn new(items: I, find_length: F) -> Self {
        Self {
            items,
            taken: 0,
            find_length,
            length: ManuallyDrop::default(),
        }
    }

    fn left(&self) -> u64 {
        self.length.get_or_init(&self.find_length) - self.taken
    }
}

impl<I: FusedIterator, F: Fn() -> u64> Iterator for Counted<I, F> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        let item = self.items.next()?;
        self.taken += 1;
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(self.left()).ok();
        (left.unwrap_or(usize::MAX), left)
    }

    #[inline]
    fn fold<B, G: FnMut(B, I::Item) -> B>(self, start: B, step: G) -> B {
        self.items.fold(start, step)
    }
}

impl<I: FusedIterator, F: Fn() -> u64> ExactSizeIterator for Counted<I, F> {}

impl<I: FusedIterator, F: Fn() -> u64> FusedIterator for Counted<I, F> {}

impl<I: FusedIterator, F: Fn() -> u64> fmt::Debug for Counted<I, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Iterator").field("len", &self.left())).finish_non_exhaustive()
    }
}

/// The lengths that nothing but a `size_hint` needs.
impl NumericalSemigroup {
    pub(crate) fn kunz_coordinates_len(&self) -> u64 {
        self.multiplicity - 1
    }

    /// Visits only the maximal residues, so it costs less than the list.
    pub(crate) fn special_gaps_len(&self) -> u64 {
        let words = (0..).step_by(64).zip(self.maximal());
        let residues = words.flat_map(|(base, &bits)| Numbers { base, bits });
        let gaps = residues.filter_map(|r| self.least_member(r).checked_sub(self.multiplicity));
        gaps.filter(|&gap| self.contains(2 * gap)).count() as u64
    }
}
