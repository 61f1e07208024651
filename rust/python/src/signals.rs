//! Long work, during which other threads run and Ctrl-C is heard.

use std::cell::Cell;
use std::panic::resume_unwind;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{io, thread};

use numsg::Progress;
use numsg::interrupt::interruptible;
use numsg_cases::Rejection;
use pyo3::prelude::*;

use crate::errors::exception;

/// How often long work looks for a signal. Each look may wait 5 ms for another thread.
const INTERVAL: Duration = Duration::from_millis(50);

/// A loop that needs the interpreter's lock gives it up after so many steps.
const STEPS_PER_PAUSE: u32 = 1 << 17;

thread_local! {
    static LAST_LOOK: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Runs `work` without the interpreter's lock. If a signal's handler raises, the work stops.
pub fn long<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Rejection> + Send,
) -> PyResult<T> {
    match py.detach(|| interruptible(handler_raised, work)) {
        Some(outcome) => outcome.map_err(exception),
        None => Err(PyErr::fetch(py)),
    }
}

/// As [`long`], unless the work is known to be short. It then keeps the lock, since getting that
/// back from a busy thread would take far longer than the work.
pub fn long_unless<T: Send>(
    is_short: bool,
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Rejection> + Send,
) -> PyResult<T> {
    match is_short {
        true => work().map_err(exception),
        false => long(py, work),
    }
}

/// For work that has threads of its own. If a signal's handler raises, this stops the work through
/// `progress`, and waits for its end.
pub fn on_another_thread<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Rejection> + Send,
    progress: &Progress,
) -> PyResult<T> {
    let outcome = py.detach(|| {
        thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let worker = thread::Builder::new().spawn_scoped(scope, move || {
                let _until_the_end = running;
                work()
            })?;
            while ended.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                if handler_raised() {
                    progress.stop();
                    return Ok(None);
                }
            }
            io::Result::Ok(Some(
                worker.join().unwrap_or_else(|cause| resume_unwind(cause)),
            ))
        })
    })?;
    outcome.ok_or_else(|| PyErr::fetch(py))?.map_err(exception)
}

/// Runs the handlers of pending signals, and leaves an exception of theirs as the current one.
fn handler_raised() -> bool {
    if LAST_LOOK
        .get()
        .is_some_and(|time| time.elapsed() < INTERVAL)
    {
        return false;
    }
    let raised = Python::try_attach(|py| py.check_signals().map_err(|cause| cause.restore(py)));
    LAST_LOOK.set(Some(Instant::now()));
    raised == Some(Err(()))
}

/// Counts the steps of a loop that holds the interpreter's lock.
#[derive(Default)]
pub struct Steps(u32);

impl Steps {
    /// Now and then lets other threads and the handlers of signals run.
    #[inline]
    pub fn take(&mut self, py: Python<'_>) -> PyResult<()> {
        self.0 = self.0.wrapping_add(1);
        if self.0.is_multiple_of(STEPS_PER_PAUSE) {
            // Any Python code does both, and gives up the lock only to a thread that has asked.
            py.eval(c"None", None, None)?;
        }
        Ok(())
    }
}
