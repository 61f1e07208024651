//! Flattening that is as quick through `next` as nested loops are.
//!
//! The standard `Flatten` is that quick only through `try_fold`, which an iterator that wraps it
//! cannot pass on. Here the outer iterator is boxed, so the inner one can stay in registers.

use std::hint::cold_path;
use std::iter::FusedIterator;

#[derive(Clone)]
pub(crate) struct Flatten<I: Iterator> {
    inner: I::Item,
    /// `None` once it has ended.
    outer: Option<Box<I>>,
}

/// The items of each iterator in turn. The default inner iterator must be empty.
pub(crate) fn flatten<I: Iterator<Item: Default>>(outer: I) -> Flatten<I> {
    Flatten {
        inner: I::Item::default(),
        outer: Some(Box::new(outer)),
    }
}

impl<I: Iterator<Item: Iterator>> Iterator for Flatten<I> {
    type Item = <I::Item as Iterator>::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(item) = self.inner.next() {
                return Some(item);
            }
            cold_path();
            match I::next(self.outer.as_mut()?) {
                Some(inner) => self.inner = inner,
                None => self.outer = None,
            }
        }
    }
}

impl<I: Iterator<Item: FusedIterator>> FusedIterator for Flatten<I> {}
