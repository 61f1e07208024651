//! Progress on standard error: a bar on a terminal, and a plain line now and then elsewhere.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::terminal;
use crate::text::count;

/// The time before the first plain line. It doubles up to the longest, so a log stays short.
const FIRST_PAUSE: Duration = Duration::from_secs(2);
const LONGEST_PAUSE: Duration = Duration::from_secs(30);

pub struct Progress {
    bar: Option<ProgressBar>,
    total: Option<u64>,
    last_line: Instant,
    pause: Duration,
}

impl Progress {
    /// The display for a run of `total` cases, where their number is known.
    pub fn new(total: Option<u64>) -> Self {
        let bar = io::stderr().is_terminal().then(|| {
            let (bar, template) = match total {
                Some(total) => (
                    ProgressBar::new(total),
                    "{wide_bar} {human_pos} of {human_len} cases, {msg}, {elapsed}",
                ),
                None => (
                    ProgressBar::no_length(),
                    "{spinner} {human_pos} cases, {msg}, {elapsed}",
                ),
            };
            bar.with_style(
                ProgressStyle::with_template(template).expect("the templates above are valid"),
            )
        });
        Self {
            bar,
            total,
            last_line: Instant::now(),
            pause: FIRST_PAUSE,
        }
    }

    pub fn show(&mut self, done: u64, status: &str) {
        if let Some(bar) = &self.bar {
            bar.set_position(done);
            bar.set_message(status.to_owned());
        } else if self.last_line.elapsed() >= self.pause {
            (self.last_line, self.pause) = (Instant::now(), LONGEST_PAUSE.min(2 * self.pause));
            let total = self
                .total
                .map_or(String::new(), |total| format!(" of {}", count(total)));
            terminal::note(&format!("{}{total} cases, {status}", count(done)));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
