//! The semigroups of a family, one at a time.
//!
//! The search runs without the interpreter's lock, which is slow to get back from a busy thread. So
//! once it has the next semigroup, it goes on for a moment and keeps what else it finds.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use numsg::interrupt::{checkpoint, interruptible};
use numsg::{NumericalSemigroup, Semigroups};
use numsg_cases::Rejection;
use numsg_engine::Search;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::exception;
use crate::limits::Limits;
use crate::semigroup::Semigroup;
use crate::signals::long;

/// The clock and the signals are looked at once for so many candidates.
const STRIDE: usize = 32;

/// The search goes ahead by at most this many candidates, and for about this long.
const MAX_AHEAD: usize = 256;
const TIME_AHEAD: Duration = Duration::from_millis(1);

#[pyclass(module = "numsg._native")]
pub struct FamilyIterator {
    search: Search,
    limits: Arc<Limits>,
    /// It is whole at each of its checkpoints, so it goes on after an interruption.
    candidates: Semigroups,
    /// The candidate whose test was interrupted.
    untested: Option<NumericalSemigroup>,
    found: VecDeque<Result<NumericalSemigroup, Rejection>>,
}

impl FamilyIterator {
    pub fn new(search: Search, limits: Arc<Limits>) -> Self {
        Self {
            candidates: search.candidates().semigroups(),
            search,
            limits,
            untested: None,
            found: VecDeque::new(),
        }
    }

    /// Tests one more candidate, if there is one.
    fn advance(&mut self) -> Option<()> {
        if self.untested.is_none() {
            self.untested = self.candidates.next();
        }
        let is_kept = self.search.keeps(self.untested.as_ref()?);
        let candidate = self.untested.take();
        let found = is_kept.map(|is_kept| candidate.filter(|_| is_kept));
        self.found.extend(found.transpose());
        Some(())
    }

    fn find_some(&mut self) -> Option<()> {
        for tested in 1_usize.. {
            self.advance()?;
            if !self.found.is_empty() {
                break;
            }
            if tested.is_multiple_of(STRIDE) {
                checkpoint();
            }
        }
        // Work that comes to a checkpoint may be long, and must not hold back what was found.
        interruptible(|| true, || self.go_ahead())?
    }

    fn go_ahead(&mut self) -> Option<()> {
        let start = Instant::now();
        let strides = (0..MAX_AHEAD / STRIDE).take_while(|_| start.elapsed() < TIME_AHEAD);
        strides
            .flat_map(|_| 0..STRIDE)
            .try_for_each(|_| self.advance())
    }
}

#[pymethods]
impl FamilyIterator {
    fn __iter__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        this
    }

    fn __next__(this: &Bound<'_, Self>) -> PyResult<Option<Semigroup>> {
        let busy = |_| PyValueError::new_err("this iterator is running already, in another thread");
        let (py, this) = (this.py(), &mut *this.try_borrow_mut().map_err(busy)?);
        if this.found.is_empty() {
            py.check_signals()?;
            long(py, || Ok(this.find_some()))?;
        }
        let table = this.found.pop_front().transpose().map_err(exception)?;
        Ok(table.map(|table| Semigroup::of_table(table, this.limits.clone())))
    }
}
