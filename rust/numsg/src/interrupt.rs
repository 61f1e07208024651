//! Stopping long work from outside, as Ctrl-C must in an interpreter. It serves the Python binding,
//! and is no part of the stable interface.
//!
//! The work leaves by unwinding. So it can stop in a function that returns no error, and a semigroup
//! does not remember the interruption as it remembers a refusal.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// A count of steps passes a checkpoint at each multiple of this: about once a millisecond.
const STEPS_PER_CHECKPOINT: u64 = 1 << 19;

const PLACES_PER_CHECKPOINT: u64 = 1 << 16;

thread_local! {
    static SHOULD_STOP: Cell<Option<fn() -> bool>> = const { Cell::new(None) };
}

struct Interrupted;

/// The result of `work`, or `None` if `should_stop` said yes at one of its checkpoints on this
/// thread. Semigroups stay valid, and the iterator of a family with no filter goes on from there.
pub fn interruptible<T>(should_stop: fn() -> bool, work: impl FnOnce() -> T) -> Option<T> {
    let outer = SHOULD_STOP.replace(Some(should_stop));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    SHOULD_STOP.set(outer);
    match outcome {
        Ok(result) => Some(result),
        Err(cause) if cause.is::<Interrupted>() => None,
        Err(cause) => resume_unwind(cause),
    }
}

/// A place at which [`interruptible`] work can stop. Elsewhere it does nothing.
#[inline]
pub fn checkpoint() {
    if let Some(should_stop) = SHOULD_STOP.get() {
        stop_if(should_stop);
    }
}

#[cold]
fn stop_if(should_stop: fn() -> bool) {
    // It may run other work, which is not to be stopped in its turn.
    SHOULD_STOP.set(None);
    if should_stop() {
        resume_unwind(Box::new(Interrupted));
    }
    SHOULD_STOP.set(Some(should_stop));
}

/// A checkpoint for a count of steps that has gone from `before` to `after`.
#[inline]
pub(crate) fn checkpoint_between(before: u64, after: u64) {
    if before ^ after >= STEPS_PER_CHECKPOINT {
        checkpoint();
    }
}

/// A checkpoint for a few of the places of a table, and for none of a small one.
#[inline]
pub(crate) fn checkpoint_at(place: u64) {
    if place != 0 && place.is_multiple_of(PLACES_PER_CHECKPOINT) {
        checkpoint();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::NumericalSemigroup;

    #[test]
    fn interrupted_work_can_be_done_again() {
        let build = || NumericalSemigroup::from_generators([400_009, 400_031]).unwrap();
        assert!(interruptible(|| true, build).is_none());
        let s = interruptible(|| false, build).unwrap();
        let betti = || Vec::from_iter(s.betti_elements().unwrap());
        let s_type = || s.semigroup_type();
        assert_eq!(interruptible(|| true, s_type), None);
        assert_eq!(interruptible(|| true, betti), None);
        assert_eq!((betti(), s_type()), (vec![400_009 * 400_031], 1));
    }
}
