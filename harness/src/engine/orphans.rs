//! An engine's descendants that left its process group, as `timeout` and `setsid` make them do.
//!
//! On Linux they become our children once their parents die, and so can be found and ended. Those
//! that end by themselves are reaped whenever an engine ends, so that zombies do not pile up.

use std::mem::MaybeUninit;
use std::sync::{Mutex, PoisonError};
use std::{fs, io};

use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};

/// The engines that have not been stopped. Their exit statuses are not ours to take.
static ENGINES: Mutex<Vec<u32>> = Mutex::new(Vec::new());

/// Starts an engine. Any child that runs at the same time as an engine must be started here, or
/// [`reap_after`] may take its exit status.
pub(super) fn start(command: &duct::Expression) -> io::Result<duct::Handle> {
    let mut engines = ENGINES.lock().unwrap_or_else(PoisonError::into_inner);
    let child = command.start()?;
    engines.extend(child.pids());
    Ok(child)
}

/// Forgets an engine that has been waited for, and reaps the orphans that have ended.
pub(super) fn reap_after(engine: &duct::Handle) {
    let mut engines = ENGINES.lock().unwrap_or_else(PoisonError::into_inner);
    let ended = engine.pids();
    engines.retain(|id| !ended.contains(id));
    // An engine that has exited hides the zombies behind it, until it is stopped in its turn.
    while let Some(zombie) = first_zombie()
        && !engines.contains(&zombie.as_raw_pid().cast_unsigned())
        && waitpid(Some(zombie), WaitOptions::NOHANG).is_ok()
    {}
}

/// A child that has exited. It is left to be waited for.
fn first_zombie() -> Option<Pid> {
    let mut info = MaybeUninit::<libc::siginfo_t>::zeroed();
    let options = libc::WEXITED | libc::WNOHANG | libc::WNOWAIT;
    // SAFETY: the call only fills in `info`. Where it finds no child, the id stays 0.
    Pid::from_raw(unsafe {
        libc::waitid(libc::P_ALL, 0, info.as_mut_ptr(), options);
        info.assume_init().si_pid()
    })
}

/// Dropping it ends every process that has become our child since it was made.
pub struct Orphans {
    /// A shell that replaces itself by the harness leaves it children, which are not ours to end.
    inherited: Vec<Pid>,
}

impl Orphans {
    pub fn adopt() -> Self {
        // Where this fails, process groups are all that we have.
        #[cfg(target_os = "linux")]
        let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
        Self {
            inherited: children(),
        }
    }
}

impl Drop for Orphans {
    fn drop(&mut self) {
        // The death of one hands us its own children.
        while let Some(orphan) = children()
            .into_iter()
            .find(|child| !self.inherited.contains(child))
        {
            if kill_process(orphan, Signal::KILL)
                .and_then(|()| waitpid(Some(orphan), WaitOptions::empty()))
                .is_err()
            {
                self.inherited.push(orphan);
            }
        }
    }
}

fn children() -> Vec<Pid> {
    let us = std::process::id().to_string();
    let child = |entry: fs::DirEntry| {
        let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
        let stat = fs::read_to_string(entry.path().join("stat")).ok()?;
        // After the program's name, which may hold anything, come its state and its parent.
        (stat.rsplit_once(')')?.1.split_whitespace().nth(1)? == us).then_some(pid)
    };
    fs::read_dir("/proc")
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(child)
        .collect()
}
