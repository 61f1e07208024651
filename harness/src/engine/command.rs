//! The command that starts an engine.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::answer_cache::AnswerCache;
use crate::installation;

/// The time that the project's oracle gets for a case, however short `--timeout` is.
const OUR_ORACLE_TIMEOUT: Duration = Duration::from_secs(300);
/// The same for an oracle that `--oracle` names.
const OTHER_ORACLE_TIMEOUT: Duration = Duration::from_secs(10);

/// The command that starts an engine. It displays as a shell would read it.
#[derive(Clone, Debug)]
pub struct Engine {
    /// What the reports call it.
    pub name: String,
    pub(super) words: Vec<String>,
    /// `--timeout` is there to catch candidates, and must not fail a sound oracle on a busy machine.
    pub(super) least_timeout: Duration,
    /// For an oracle, the command that finds witnesses for the cases that it refuses.
    pub(super) witnesses: Option<Box<Engine>>,
}

impl Engine {
    /// The engine that a command line starts. No shell runs it.
    pub fn parse(name: &str, command: &str) -> Result<Self> {
        let words = shell_words::split(command)
            .with_context(|| format!("cannot split the {name}'s command {command:?}"))?;
        ensure!(!words.is_empty(), "the {name}'s command is empty");
        Ok(Self {
            name: name.to_owned(),
            words,
            least_timeout: Duration::ZERO,
            witnesses: None,
        })
    }

    /// `PROGRAM serve`.
    pub fn serve(name: &str, program: &Path) -> Result<Self> {
        let program = program
            .to_str()
            .with_context(|| format!("{} is not valid UTF-8", program.display()))?;
        let words = vec![program.to_owned(), "serve".to_owned()];
        Ok(Self {
            name: name.to_owned(),
            words,
            least_timeout: Duration::ZERO,
            witnesses: None,
        })
    }

    /// This program as an engine that runs `words` for each case, and reads `name` from its output.
    pub fn adapt(words: &[String], name: &str) -> Result<Self> {
        which::which(&words[0])
            .with_context(|| format!("cannot start the candidate `{}`", words[0]))?;
        let mut engine = Self::serve("candidate", &std::env::current_exe()?)?;
        engine
            .words
            .splice(1.., ["adapt", name, "--"].map(str::to_owned));
        engine.words.extend_from_slice(words);
        Ok(engine)
    }

    /// The oracle that `--oracle` names, or else the project's own.
    pub fn oracle(command: Option<&str>) -> Result<Self> {
        let (engine, least_timeout) = match command {
            Some(command) => (Self::parse("oracle", command)?, OTHER_ORACLE_TIMEOUT),
            None => (
                Self::serve("oracle", &installation::oracle()?)?,
                OUR_ORACLE_TIMEOUT,
            ),
        };
        Ok(Self {
            least_timeout,
            ..engine
        })
    }

    /// The same oracle, with `PORT witness` to find witnesses for it.
    pub fn with_witnesses_from(mut self, port: &Path) -> Result<Self> {
        let mut search = Self::serve("search for witnesses", port)?;
        search.words[1] = "witness".to_owned();
        self.witnesses = Some(Box::new(search));
        Ok(self)
    }

    /// The same with the project's own port, if that is installed.
    pub fn with_our_witnesses(self) -> Result<Self> {
        match installation::port() {
            Ok(port) => self.with_witnesses_from(&port),
            Err(_) => Ok(self),
        }
    }

    /// The cache of this oracle's answers, if there is a place for one.
    pub fn answer_cache(&self) -> Option<AnswerCache> {
        AnswerCache::open(
            &installation::oracle_answers().ok()?,
            Path::new(&self.words[0]),
        )
    }

    pub fn program(&self) -> &str {
        &self.words[0]
    }

    /// The same program with further arguments.
    pub fn with(&self, arguments: &str) -> Result<Self> {
        let mut engine = self.clone();
        engine.name = format!("{} {arguments}", self.name).trim_end().to_owned();
        engine.words.extend(shell_words::split(arguments)?);
        Ok(engine)
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&shell_words::join(&self.words))
    }
}
