//! An engine's descendants that left its process group, as `timeout` and `setsid` make them do.
//!
//! On Linux they become our children once their parents die, and so can be found and ended.

use std::fs;

use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};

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
