//! Running the prover on a file.

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::installation;
use crate::interrupt::Halt;

/// How long a wait lasts before it looks at the clock and the signals.
const TICK: Duration = Duration::from_millis(50);

pub fn is_installed() -> bool {
    installation::has_prover()
}

/// The prover, with our compiled library on its load path.
pub struct Prover {
    words: Vec<String>,
}

/// What the prover made of a file.
pub struct Verdict {
    pub accepted: bool,
    pub output: String,
}

impl Prover {
    pub fn find() -> Result<Self> {
        let mut words = installation::prover()?;
        let library = std::path::absolute(installation::library()?)?;
        words.extend(["-Q", utf8(&library)?, "Numsg"]);
        Ok(Self {
            words: words.into_iter().map(str::to_owned).collect(),
        })
    }

    /// The command that checks a file, as a shell reads it.
    pub fn command(&self, file: &str) -> String {
        shell_words::join(self.words.iter().map(String::as_str).chain([file]))
    }

    /// Checks `text` as a file called `name`, in a folder of its own that is then removed.
    pub fn check(&self, name: &str, text: &str, timeout: Duration) -> Result<Verdict> {
        let folder = TempDir::with_prefix("numsg-").context("cannot make a temporary folder")?;
        fs::write(folder.path().join(name), text).context("cannot write a temporary file")?;
        let arguments = self.words[1..].iter().map(String::as_str).chain([name]);
        let child = duct::cmd(&self.words[0], arguments)
            .dir(folder.path())
            .stdin_null()
            .stderr_to_stdout()
            .stdout_capture()
            .unchecked()
            .start()
            .with_context(|| format!("cannot run {}", self.words[0]))?;
        let verdict = wait(&child, timeout);
        if verdict.is_err() {
            child.kill()?;
        }
        verdict
    }
}

fn wait(child: &duct::Handle, timeout: Duration) -> Result<Verdict> {
    let start = Instant::now();
    loop {
        let ended = child.wait_timeout(TICK)?;
        // Ctrl-C reaches the prover too, and its death is then no verdict.
        Halt::default().check()?;
        if let Some(ended) = ended {
            let output = String::from_utf8_lossy(&ended.stdout).trim().to_owned();
            ensure!(
                ended.status.code().is_some(),
                "the prover ended with {}",
                ended.status
            );
            return Ok(Verdict {
                accepted: ended.status.success(),
                output,
            });
        }
        ensure!(
            start.elapsed() < timeout,
            "the prover did not finish in {} s",
            timeout.as_secs()
        );
    }
}

pub fn utf8(path: &Path) -> Result<&str> {
    path.to_str()
        .with_context(|| format!("{} is not valid UTF-8", path.display()))
}
