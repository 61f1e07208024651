//! Flattening that is as quick through `next` as nested loops are.
//!
//! The standard `Flatten` is that quick only through `try_fold`, which an iterator that wraps it
//! cannot pass on. Here the outer iterator is boxed, so the inner one can stay in registers.

use std::hint::cold_path;
use std::iter::{Fuse, FusedIterator};

#[derive(Clone)]
pub(crate) struct Flatten<I: Iterator> {
    inner: I::Item,
    outer: Box<Fuse<I>>,
}

/// The items of each iterator in turn. The default inner iterator must be empty.
pub(crate) fn flatten<I: Iterator<Item: Default>>(outer: I) -> Flatten<I> {
    Flatten {
        inner: I::Item::default(),
        outer: Box::new(outer.fuse()),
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
            self.inner = self.outer.next()?;
        }
    }
}

impl<I: Iterator<Item: FusedIterator>> FusedIterator for Flatten<I> {}
