//! Child processes: their answers, their peak memory and their time.

use std::fs;
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::workload::Workload;

/// A program that answers each line of its standard input with a line.
pub struct Engine {
    program: PathBuf,
    arguments: Vec<String>,
}

/// What a run that is not timed showed.
pub enum Observation {
    /// Every line came. The peak memory is in bytes, where the system tells it.
    Answered { peak: Option<u64> },
    /// The program was stopped at the cap on its time.
    TimedOut,
    /// The program ended first, with this on its standard error.
    Ended(String),
}

impl Engine {
    pub fn new(program: &Path, arguments: &[&str]) -> Self {
        Self {
            program: program.to_owned(),
            arguments: arguments.iter().map(|&word| word.to_owned()).collect(),
        }
    }

    /// The `serve` command of `program`.
    pub fn serve(program: &Path) -> Self {
        Self::new(program, &["serve"])
    }

    /// The same for a port, kept to the table. A port that lists no such path has no other method.
    pub fn table(port: &Path, limits: &[&str]) -> Self {
        let paths = Command::new(port).arg("paths").output();
        let can_choose = paths
            .is_ok_and(|output| String::from_utf8_lossy(&output.stdout).contains("--method table"));
        let method = if can_choose {
            &["--method", "table"][..]
        } else {
            &[]
        };
        Self::new(port, &[&["serve"], method, limits].concat())
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments);
        command
    }

    fn start(&self, command: &mut Command) -> Result<Child> {
        let started = command.stdout(Stdio::piped()).spawn();
        started.with_context(|| format!("cannot start {}", self.program.display()))
    }

    /// The time of a whole process that reads `input` and writes its answers to a pipe.
    pub fn time(&self, input: fs::File) -> Result<Duration> {
        let mut buffer = vec![1; 1 << 18];
        let mut command = self.command();
        command.stdin(input);
        let start = Instant::now();
        let mut child = self.start(&mut command)?;
        let mut output = child.stdout.take().context("no pipe")?;
        while output.read(&mut buffer)? > 0 {}
        let status = child.wait()?;
        let time = start.elapsed();
        ensure!(
            status.success(),
            "{} failed: {status}",
            self.program.display()
        );
        Ok(time)
    }

    /// Copies the first `lines` lines of the answer to `sink`. The input stays open meanwhile, so
    /// the process is still there to be asked for its peak memory.
    pub fn observe(
        &self,
        input: impl Read + Send,
        lines: usize,
        cap: Duration,
        sink: &mut (impl Write + Send),
    ) -> Result<Observation> {
        let errors = tempfile::NamedTempFile::new()?;
        let mut child = self.start(
            self.command()
                .stdin(Stdio::piped())
                .stderr(errors.reopen()?),
        )?;
        let (mut stdin, stdout) = child
            .stdin
            .take()
            .zip(child.stdout.take())
            .context("no pipe")?;
        let (sender, receiver) = mpsc::channel();
        let (outcome, peak) = thread::scope(|scope| {
            scope.spawn(|| io::copy(&mut BufReader::with_capacity(1 << 16, input), &mut stdin));
            scope.spawn(move || sender.send(copy_lines(stdout, lines, sink)));
            let seen = (receiver.recv_timeout(cap), peak_memory(child.id()));
            child.kill().map(|()| seen)
        })?;
        child.wait()?;
        Ok(match outcome.ok().transpose()? {
            Some(true) => Observation::Answered { peak },
            Some(false) => {
                Observation::Ended(String::from_utf8_lossy(&fs::read(&errors)?).into_owned())
            }
            None => Observation::TimedOut,
        })
    }

    /// Copies the answers to a workload to `sink`, and gives the peak memory.
    pub fn answer(
        &self,
        workload: &Workload,
        sink: &mut (impl Write + Send),
    ) -> Result<Option<u64>> {
        let program = self.program.display();
        match self.observe(
            workload.open()?,
            workload.cases.len(),
            Duration::from_secs(600),
            sink,
        )? {
            Observation::Answered { peak } => Ok(peak),
            Observation::TimedOut => {
                bail!("{program} did not answer {} in ten minutes", workload.name)
            }
            Observation::Ended(errors) => bail!("{program} ended in {}: {errors}", workload.name),
        }
    }
}

/// The least of the times that `run` gives, when it is repeated for a second and at least thrice.
pub fn best_time(mut run: impl FnMut() -> Result<Duration>) -> Result<Duration> {
    let start = Instant::now();
    let mut best = run()?.min(run()?).min(run()?);
    while start.elapsed() < Duration::from_secs(1) {
        best = best.min(run()?);
    }
    Ok(best)
}

/// False if `source` ends before that many lines.
fn copy_lines(mut source: impl Read, mut lines: usize, sink: &mut impl Write) -> io::Result<bool> {
    let mut buffer = vec![0; 1 << 18];
    while lines > 0 {
        let length = source.read(&mut buffer)?;
        if length == 0 {
            return Ok(false);
        }
        let bytes = &buffer[..length];
        lines = lines.saturating_sub(bytes.iter().filter(|&&byte| byte == b'\n').count());
        sink.write_all(bytes)?;
    }
    Ok(true)
}

/// The peak resident size. The figure of `getrusage` would include this process's own.
fn peak_memory(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let size = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(size.trim().strip_suffix(" kB")?.parse::<u64>().ok()? * 1024)
}
