//! The tests that each semigroup of a search must pass.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use crate::NumericalSemigroup;

type Test = dyn Fn(&NumericalSemigroup) -> bool + Send + Sync;

#[derive(Clone, Default)]
pub struct Filters(Vec<Arc<Test>>);

// A family is unwind safe. What a caller's test does with state of its own is for that test to mind.
impl UnwindSafe for Filters {}
impl RefUnwindSafe for Filters {}

impl Filters {
    pub fn push(&mut self, test: Arc<Test>) {
        self.0.push(test);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn keep(&self, semigroup: &NumericalSemigroup) -> bool {
        self.0.iter().all(|test| test(semigroup))
    }
}

impl fmt::Debug for Filters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} filters", self.0.len())
    }
}
