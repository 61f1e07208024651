//! Ending a run early: by a signal, at a deadline, or because enough was found.
//!
//! A signal only raises a flag. Whatever waits for a child looks at the flag and returns
//! [`Halted`], so children are killed by their destructors and the reports are still written.

use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Instant;
use std::{fmt, io, ptr};

use libc::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, c_int};

/// The signals by which a terminal, a user or a job scheduler ends a program.
const ENDING: [c_int; 8] = [
    SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU,
];

static SIGNALLED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Makes the signals that would end the process raise the flag. One that was inherited as
/// ignored, as under `nohup`, stays ignored.
pub fn install() -> io::Result<()> {
    for signal in ENDING.into_iter().filter(|&signal| !is_ignored(signal)) {
        signal_hook::flag::register(signal, Arc::clone(&SIGNALLED))?;
    }
    Ok(())
}

/// Undoes an inherited ignored SIGCHLD, under which the system discards each child's exit status.
/// Call it before the first child is started.
pub fn keep_exit_statuses() {
    if is_ignored(libc::SIGCHLD) {
        // SAFETY: the default action runs no code of ours, and replaces no handler.
        unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) };
    }
}

fn is_ignored(signal: c_int) -> bool {
    let mut action = MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: with no new action the call only fills in `action`, for which zeros are valid too.
    unsafe {
        libc::sigaction(signal, ptr::null(), action.as_mut_ptr());
        action.assume_init().sa_sigaction == libc::SIG_IGN
    }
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
