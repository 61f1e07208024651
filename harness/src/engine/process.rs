//! One running engine, and its three pipes.
//!
//! No pipe ever blocks. Whoever waits for a line also feeds the input and drains standard error,
//! so the engine cannot deadlock with us, and nothing that it writes is kept without a bound.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, PipeReader, PipeWriter, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::CommandExt;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process_group};

use super::abridge::Abridger;
use super::{Engine, Fault, orphans};
use crate::interrupt::Halt;
use crate::text::excerpt;

/// How much of the start of standard error is kept, and how much of its end.
const KEPT_BYTES: usize = 990;
/// How much standard error one case may cause. Less is logging, and no fault.
const FLOOD_BYTES: usize = 256 << 20;
/// How long a wait lasts before it looks at the clock and the signals.
const TICK: Timespec = Timespec {
    tv_sec: 0,
    tv_nsec: 50_000_000,
};
/// How long an engine that has closed its output gets to exit.
const EXIT_WAIT: Duration = Duration::from_secs(2);
/// The size of one read.
const CHUNK_BYTES: usize = 1 << 16;

/// How much of one line may be left out by abridging it.
const OMITTED_BYTES: usize = u32::MAX as usize;

/// What an engine may take for one answer.
#[derive(Clone, Copy, Default)]
pub struct Limit {
    pub bytes: usize,
    pub time: Duration,
}

/// A child in a process group of its own. Dropping it kills the group.
pub struct Process {
    child: duct::Handle,
    stdin: Option<PipeWriter>,
    stdout: Option<PipeReader>,
    stderr: Option<PipeReader>,
    /// Input that the engine has not taken yet.
    unsent: VecDeque<u8>,
    /// Whether the input ends once `unsent` is empty.
    closing: bool,
    /// Output, of which the first `taken` bytes have been handed out.
    output: Vec<u8>,
    taken: usize,
    abridger: Option<Abridger>,
    head: Vec<u8>,
    /// The end of standard error, after `head`.
    tail: VecDeque<u8>,
    /// Whether anything between the two is lost.
    has_gap: bool,
    /// Bytes of standard error since the last line.
    stderr_bytes: usize,
    chunk: Vec<u8>,
    halt: Halt,
}

impl Process {
    pub fn start(engine: &Engine, halt: &Halt) -> Result<Self> {
        halt.check()?;
        let (their_stdin, stdin) = io::pipe()?;
        let (stdout, their_stdout) = io::pipe()?;
        let (stderr, their_stderr) = io::pipe()?;
        for pipe in [stdin.as_fd(), stdout.as_fd(), stderr.as_fd()] {
            rustix::io::ioctl_fionbio(pipe, true)?;
        }
        let command = duct::cmd(&engine.words[0], &engine.words[1..])
            .stdin_file(their_stdin)
            .stdout_file(their_stdout)
            .stderr_file(their_stderr)
            .unchecked()
            .before_spawn(|command| {
                command.process_group(0);
                Ok(())
            });
        let child = orphans::start(&command)
            .with_context(|| format!("cannot start the {} `{engine}`", engine.name))?;
        Ok(Self {
            child,
            stdin: Some(stdin),
            stdout: Some(stdout),
            stderr: Some(stderr),
            unsent: VecDeque::new(),
            closing: false,
            output: Vec::new(),
            taken: 0,
            abridger: None,
            head: Vec::new(),
            tail: VecDeque::new(),
            has_gap: false,
            stderr_bytes: 0,
            chunk: vec![0; CHUNK_BYTES],
            halt: halt.clone(),
        })
    }

    /// From now on, abridges the lists in the output.
    pub fn abridge(&mut self) {
        self.abridger = Some(Abridger::default());
    }

    /// Queues one line of input.
    pub fn send(&mut self, line: &str) {
        self.unsent.reserve(line.len() + 1);
        self.unsent.extend(line.as_bytes());
        self.unsent.push_back(b'\n');
    }

    /// How many queued bytes the engine has not taken.
    pub fn backlog(&self) -> usize {
        self.unsent.len()
    }

    /// Ends the input after what is queued.
    pub fn close(&mut self) {
        self.closing = true;
    }

    /// The start and the end of what the engine has written to standard error.
    pub fn stderr(&mut self) -> String {
        // A full pipe holds one chunk, so this empties it unless the engine is still writing.
        self.read_stderr();
        let gap = if self.has_gap { "\n…\n" } else { "" };
        String::from_utf8_lossy(&[&self.head, gap.as_bytes(), self.tail.make_contiguous()].concat())
            .trim_end()
            .to_owned()
    }

    /// The next line of output.
    pub fn receive(&mut self, limit: Limit) -> Result<Result<String, Fault>> {
        let start = Instant::now();
        let mut searched = 0;
        self.stderr_bytes = 0;
        loop {
            let unread = &self.output[self.taken..];
            if let Some(offset) = memchr::memchr(b'\n', &unread[searched..]) {
                let line = self.take_line(searched + offset);
                return Ok(String::from_utf8(line).map_err(|_| Fault::NotText));
            }
            searched = unread.len();
            if searched > limit.bytes {
                return Ok(Err(Fault::Endless(limit.bytes)));
            } else if (self.abridger.as_ref())
                .is_some_and(|abridger| abridger.omitted > OMITTED_BYTES)
            {
                return Ok(Err(Fault::Endless(OMITTED_BYTES)));
            } else if self.stdout.is_none() {
                return Ok(Err(match self.exit_status(EXIT_WAIT)? {
                    Some(status) if status.success() && self.closing => Fault::Missing,
                    status => Fault::Ended(status),
                }));
            } else if self.stderr_bytes > FLOOD_BYTES {
                return Ok(Err(Fault::Flood(FLOOD_BYTES)));
            } else if start.elapsed() > limit.time {
                return Ok(Err(Fault::Silent(limit.time)));
            }
            self.exchange()?;
        }
    }

    /// Hands out the next `length` bytes. A long line takes the buffer with it.
    fn take_line(&mut self, length: usize) -> Vec<u8> {
        if self.taken == 0 && length > CHUNK_BYTES {
            let rest = self.output.split_off(length + 1);
            self.output.pop();
            return std::mem::replace(&mut self.output, rest);
        }
        let line = self.output[self.taken..][..length].to_vec();
        self.taken += length + 1;
        line
    }

    /// Ends the input. The engine must then write nothing more, and exit 0.
    pub fn finish(&mut self, timeout: Duration) -> Result<Option<Fault>> {
        self.close();
        let start = Instant::now();
        while self.stdout.is_some() && self.taken == self.output.len() && start.elapsed() < timeout
        {
            self.exchange()?;
        }
        if let Some(line) = self.output[self.taken..]
            .split_inclusive(|&byte| byte == b'\n')
            .next()
        {
            return Ok(Some(Fault::Extra(excerpt(
                String::from_utf8_lossy(line).trim_end(),
                120,
            ))));
        }
        Ok(
            match self.exit_status(timeout.saturating_sub(start.elapsed()))? {
                Some(status) if status.success() => None,
                Some(status) => Some(Fault::Failed(status)),
                None => Some(Fault::Lingered(timeout)),
            },
        )
    }

    /// Ends the input, and gives all the output and the exit status, if that comes in time. The
    /// output is closed once it passes the limit, as `head` would close it.
    pub fn run_to_end(&mut self, limit: Limit) -> Result<(Vec<u8>, Option<ExitStatus>)> {
        self.close();
        let start = Instant::now();
        while self.stdout.is_some() && start.elapsed() < limit.time {
            self.exchange()?;
            self.stdout.take_if(|_| self.output.len() > limit.bytes);
        }
        let status = self.exit_status(limit.time.saturating_sub(start.elapsed()))?;
        Ok((std::mem::take(&mut self.output), status))
    }

    fn exit_status(&mut self, timeout: Duration) -> Result<Option<ExitStatus>> {
        let start = Instant::now();
        loop {
            if let Some(output) = self.child.try_wait()? {
                return Ok(Some(output.status));
            } else if start.elapsed() > timeout {
                return Ok(None);
            }
            self.halt.check()?;
            self.write_stdin();
            if !self.read_stderr() {
                std::thread::sleep(
                    Duration::from_micros(200) + start.elapsed().min(EXIT_WAIT) / 50,
                );
            }
        }
    }

    /// Moves what bytes can be moved, and waits one tick at most for some.
    fn exchange(&mut self) -> Result<()> {
        self.halt.check()?;
        self.write_stdin();
        if self.read_stdout() {
            return Ok(());
        }
        let stdin = self.stdin.iter().filter(|_| !self.unsent.is_empty());
        let outputs = self.stdout.iter().chain(&self.stderr);
        let mut pipes: Vec<_> = stdin
            .map(|pipe| PollFd::new(pipe, PollFlags::OUT))
            .chain(outputs.map(|pipe| PollFd::new(pipe, PollFlags::IN)))
            .collect();
        let idle = match poll(&mut pipes, Some(&TICK)) {
            Err(rustix::io::Errno::INTR) => false,
            ready => ready? == 0,
        };
        self.read_stderr();
        // A child of the engine can hold the pipe open after the engine itself has died.
        let failed = idle && self.child.try_wait()?.is_some();
        if !self.read_stdout() && failed {
            self.stdout = None;
        }
        Ok(())
    }

    fn write_stdin(&mut self) {
        while let Some(stdin) = &mut self.stdin
            && !self.unsent.is_empty()
        {
            match stdin.write(self.unsent.as_slices().0) {
                Ok(written) => drop(self.unsent.drain(..written)),
                Err(error) if is_transient(&error) => return,
                // The engine has stopped reading. Its output will tell why.
                Err(_) => self.stdin = None,
            }
        }
        if self.unsent.is_empty() && self.abridger.is_some() {
            self.unsent.shrink_to_fit();
        }
        if self.closing {
            self.stdin = None;
        }
    }

    /// Returns whether anything happened: more output, or its end.
    fn read_stdout(&mut self) -> bool {
        let bytes = read_some(&mut self.stdout, &mut self.chunk);
        if !bytes.is_empty() {
            self.output.drain(..std::mem::take(&mut self.taken));
            match &mut self.abridger {
                Some(abridger) => abridger.feed(bytes, &mut self.output),
                None => self.output.extend_from_slice(bytes),
            }
        }
        !bytes.is_empty() || self.stdout.is_none()
    }

    /// Returns whether there was anything to read.
    fn read_stderr(&mut self) -> bool {
        let bytes = read_some(&mut self.stderr, &mut self.chunk);
        self.stderr_bytes += bytes.len();
        let (first, rest) = bytes.split_at(bytes.len().min(KEPT_BYTES - self.head.len()));
        self.head.extend(first);
        self.tail.extend(rest);
        self.has_gap |= self.tail.len() > KEPT_BYTES;
        self.tail
            .drain(..self.tail.len().saturating_sub(KEPT_BYTES));
        !bytes.is_empty()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Each call fails only where there is nothing left to kill or to wait for.
        for group in self
            .child
            .pids()
            .into_iter()
            .filter_map(|pid| Pid::from_raw(pid.cast_signed()))
        {
            let _ = kill_process_group(group, Signal::KILL);
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
        orphans::reap_after(&self.child);
    }
}

/// What a pipe holds just now. A pipe that has ended is dropped.
fn read_some<'a>(pipe: &mut Option<PipeReader>, chunk: &'a mut [u8]) -> &'a [u8] {
    match pipe.as_mut().map(|pipe| pipe.read(chunk)) {
        Some(Ok(length)) if length > 0 => return &chunk[..length],
        Some(Err(error)) if is_transient(&error) => {}
        _ => *pipe = None,
    }
    &[]
}

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}
