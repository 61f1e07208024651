//! Lists of numbers, by value or by reference.
//!
//! The bound `IntoIterator<Item: Borrow<u64>>` would take both, but the compiler could then infer
//! no type for `[]` or `.map(Into::into)`. Here it can, since the borrowed lists are named one by one.

use std::collections::{btree_set, hash_set, vec_deque};
use std::iter::{Chain, Filter, Rev, Skip, Take};
use std::slice;

/// A list of numbers of type `T`: anything that yields them by value, a borrowed collection, or the
/// `iter()` of a slice or a set, perhaps reversed, cut, filtered or chained. The compiler infers `By`.
///
/// ```
/// use numsg::NumericalSemigroup;
///
/// let v = vec![4, 7, 10];
/// let s = NumericalSemigroup::from_generators(&v)?;
/// assert_eq!(s, NumericalSemigroup::from_generators(v.iter())?);
/// assert_eq!(s, NumericalSemigroup::from_generators(v.iter().filter(|&&a| a > 3))?);
/// assert_eq!(s, NumericalSemigroup::from_generators(v)?);
/// # Ok::<(), numsg::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no list of `{T}`",
    note = "an iterator of references may need `.cloned()`, and one of other integers `.map(Into::into)`"
)]
pub trait IntoNumbers<T, By> {
    /// The numbers, by value.
    fn into_numbers(self) -> impl Iterator<Item = T>;
}

pub enum Value {}

pub enum Reference {}

impl<T, I: IntoIterator<Item = T>> IntoNumbers<T, Value> for I {
    fn into_numbers(self) -> impl Iterator<Item = T> {
        self.into_iter()
    }
}

impl<'a, T: Clone + 'a, I: Borrowed + IntoIterator<Item = &'a T>> IntoNumbers<T, Reference> for I {
    fn into_numbers(self) -> impl Iterator<Item = T> {
        self.into_iter().cloned()
    }
}

pub trait Borrowed {}

impl<C: ?Sized> Borrowed for &C {}
impl<T> Borrowed for slice::Iter<'_, T> {}
impl<T> Borrowed for vec_deque::Iter<'_, T> {}
impl<T> Borrowed for btree_set::Iter<'_, T> {}
impl<T> Borrowed for hash_set::Iter<'_, T> {}
impl<I: Borrowed> Borrowed for Rev<I> {}
impl<I: Borrowed> Borrowed for Skip<I> {}
impl<I: Borrowed> Borrowed for Take<I> {}
impl<I: Borrowed, P> Borrowed for Filter<I, P> {}
impl<I: Borrowed, J> Borrowed for Chain<I, J> {}
