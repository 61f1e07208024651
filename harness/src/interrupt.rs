//! Ending a run early: by a signal, at a deadline, or because enough was found.
//!
//! A signal only raises a flag. Whatever waits for a child looks at the flag and returns
//! [`Halted`], so children are killed by their destructors and the reports are still written.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Instant;
use std::{fmt, io};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

static SIGNALLED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Makes Ctrl-C, SIGTERM and SIGHUP raise the flag, in place of ending the process.
pub fn install() -> io::Result<()> {
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        signal_hook::flag::register(signal, Arc::clone(&SIGNALLED))?;
    }
    Ok(())
}

/// Whether a signal has asked the harness to end.
pub fn requested() -> bool {
    SIGNALLED.load(Ordering::Relaxed)
}

/// Tells a group of workers when to stop. A signal stops every group.
#[derive(Clone, Default)]
pub struct Halt {
    raised: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

impl Halt {
    pub fn at(deadline: Option<Instant>) -> Self {
        Self {
            raised: Arc::default(),
            deadline,
        }
    }

    pub fn raise(&self) {
        self.raised.store(true, Ordering::Relaxed);
    }

    pub fn check(&self) -> Result<(), Halted> {
        let late = self
            .deadline
            .is_some_and(|deadline| Instant::now() >= deadline);
        if late || requested() || self.raised.load(Ordering::Relaxed) {
            return Err(Halted);
        }
        Ok(())
    }
}

/// The error of work that was told to stop.
#[derive(Debug)]
pub struct Halted;

impl fmt::Display for Halted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the run was interrupted")
    }
}

impl std::error::Error for Halted {}
