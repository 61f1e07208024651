//! A family in a `for` loop.

use std::fmt;
use std::iter::FusedIterator;

use crate::{Family, NumericalSemigroup};

/// The iterator of [`Family::semigroups`]. It does not know its length; [`Family::count`] does.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Semigroups(Box<dyn Source>);

/// An iterator of semigroups that can be cloned behind a pointer.
trait Source: FusedIterator<Item = NumericalSemigroup> + Send + Sync {
    fn boxed_clone(&self) -> Box<dyn Source>;
}

impl<I> Source for I
where
    I: FusedIterator<Item = NumericalSemigroup> + Clone + Send + Sync + 'static,
{
    fn boxed_clone(&self) -> Box<dyn Source> {
        Box::new(self.clone())
    }
}

impl Semigroups {
    pub(crate) fn new(
        source: impl FusedIterator<Item = NumericalSemigroup> + Clone + Send + Sync + 'static,
    ) -> Self {
        Self(Box::new(source))
    }
}

impl Iterator for Semigroups {
    type Item = NumericalSemigroup;

    #[inline]
    fn next(&mut self) -> Option<NumericalSemigroup> {
        self.0.next()
    }
}

impl FusedIterator for Semigroups {}

impl Clone for Semigroups {
    fn clone(&self) -> Self {
        Self(self.0.boxed_clone())
    }
}

impl fmt::Debug for Semigroups {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Semigroups").finish_non_exhaustive()
    }
}

impl IntoIterator for Family {
    type Item = NumericalSemigroup;
    type IntoIter = Semigroups;

    fn into_iter(self) -> Semigroups {
        self.semigroups()
    }
}

impl IntoIterator for &Family {
    type Item = NumericalSemigroup;
    type IntoIter = Semigroups;

    fn into_iter(self) -> Semigroups {
        self.semigroups()
    }
}
