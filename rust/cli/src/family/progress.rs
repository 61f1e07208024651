//! The progress of a long count or search, on standard error.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use numsg::Progress;

/// The time between two reports. Away from a terminal it doubles up to the longest, so that a log
/// stays short.
const FIRST_PAUSE: Duration = Duration::from_secs(1);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);
const ERASE_LINE: &str = "\r\x1b[K";

#[derive(Default)]
pub struct Display {
    pub progress: Progress,
    /// Whether a report stands on the terminal's current line.
    is_on_line: AtomicBool,
}

impl Display {
    /// Runs `work`, and reports on it as `activity` once it has taken a second.
    pub fn during<T>(&self, activity: &str, work: impl FnOnce() -> T) -> T {
        let outcome = thread::scope(|scope| {
            let (_running, ended) = mpsc::channel();
            // The work goes on without its display if no thread can be started for that.
            let _ =
                thread::Builder::new().spawn_scoped(scope, move || self.report(activity, &ended));
            work()
        });
        self.erase();
        outcome
    }

    /// Leaves the terminal's line free for other output.
    pub fn erase(&self) {
        if self.is_on_line.swap(false, Ordering::Relaxed) {
            let _ = io::stderr().write_all(ERASE_LINE.as_bytes());
        }
    }

    /// Reports until the sender of `ended` is dropped.
    fn report(&self, activity: &str, ended: &Receiver<()>) {
        let (start, mut pause, mut out) = (Instant::now(), FIRST_PAUSE, io::stderr());
        while ended.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
            let seconds = start.elapsed().as_secs();
            let report = match self.progress.fraction() {
                Some(done) => format!("{activity}: {}% after {seconds} s", (100.0 * done) as u32),
                None => format!("{activity}: {seconds} s so far"),
            };
            let text = if out.is_terminal() {
                self.is_on_line.store(true, Ordering::Relaxed);
                format!("{ERASE_LINE}{report}")
            } else {
                pause = LONGEST_PAUSE.min(2 * pause);
                format!("{report}\n")
            };
            let _ = out.write_all(text.as_bytes());
        }
    }
}
