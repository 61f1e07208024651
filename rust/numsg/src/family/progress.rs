//! How far a count or a search has come, and a way to stop it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use crate::Error;

/// Watches or stops the work on a [`Family`](crate::Family), from any thread. Its clones are the
/// same `Progress`.
///
/// ```
/// use numsg::{Error, Family, Progress};
///
/// let progress = Progress::default();
/// let family = Family::of_genus(90)?.with_progress(&progress);
/// let count = std::thread::spawn(move || family.count());
/// progress.stop();
/// assert_eq!(count.join().unwrap(), Err(Error::Stopped));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<State>);

#[derive(Debug, Default)]
struct State {
    is_stopped: AtomicBool,
    done: AtomicU64,
    /// 0 while it is not known.
    total: AtomicU64,
    /// The steps after which the work stops, if it has a limit.
    steps_left: Option<AtomicU64>,
}

impl Progress {
    /// Soon after this a count or a search gives [`Error::Stopped`], and an iterator ends.
    pub fn stop(&self) {
        self.0.is_stopped.store(true, Relaxed);
    }

    /// Whether [`stop`](Self::stop) was called.
    pub fn is_stopped(&self) -> bool {
        self.0.is_stopped.load(Relaxed)
    }

    /// Roughly how much of the running count or search is done, from 0 to 1, where that is known.
    pub fn fraction(&self) -> Option<f64> {
        let (done, total) = (self.0.done.load(Relaxed), self.0.total.load(Relaxed));
        (total > 0).then(|| done.min(total) as f64 / total as f64)
    }

    pub(super) fn with_steps(steps: u64) -> Self {
        Self(Arc::new(State {
            steps_left: Some(steps.into()),
            ..State::default()
        }))
    }

    pub(super) fn restart(&self) {
        self.0.done.store(0, Relaxed);
        self.set_total(0);
    }

    pub(super) fn set_total(&self, total: u64) {
        self.0.total.store(total, Relaxed);
    }

    pub(super) fn advance(&self, done: u64) {
        self.0.done.fetch_add(done, Relaxed);
    }

    /// Accounts for some steps, each of a few nanoseconds.
    #[inline(always)]
    pub(super) fn spend(&self, steps: usize) -> Result<(), Error> {
        let is_past = |left: &AtomicU64| left.fetch_sub(steps as u64, Relaxed) < steps as u64;
        if self.0.steps_left.as_ref().is_some_and(is_past) {
            self.stop();
        }
        match self.is_stopped() {
            true => Err(Error::Stopped),
            false => Ok(()),
        }
    }
}
