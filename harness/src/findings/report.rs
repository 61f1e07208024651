//! The outcome of a whole run.
//!
//! [`Report`] is a stored format: `merge` reads it back and other people's scripts read it. Keys
//! may be added, but none may change its meaning while [`FORMAT`] is 1.

use std::time::Instant;

use serde::{Deserialize, Serialize};

use super::{Divergence, ExitCode, KnownDivergence, Tally};
use crate::interrupt;
use crate::shard::Shard;

/// The version of the JSON report.
pub const FORMAT: u32 = 1;

/// The outcome of `check`, `verify` or `merge`.
#[derive(Debug, Serialize, Deserialize)]
pub struct Report {
    pub format: u32,
    /// The version of the harness that wrote it.
    pub version: String,
    /// The command that repeats the run.
    pub command: String,
    pub seed: u64,
    /// A digest of all that decides the cases and the engines. The shards of one run share it.
    pub run: String,
    pub shard: Option<Shard>,
    /// Whether every case that the options call for was run.
    pub complete: bool,
    /// Why the run ended early, where nothing was wrong with the harness.
    pub stopped: Option<String>,
    /// Why the harness could not do its job.
    pub failure: Option<String>,
    pub interrupted: bool,
    pub seconds: f64,
    #[serde(flatten)]
    pub tally: Tally,
    /// The invariants that `--ask` names. The whole run must compare each.
    #[serde(default)]
    pub asked: Vec<String>,
    /// The paths of `--corpus`. The whole run must compare a case of each.
    #[serde(default)]
    pub corpora: Vec<CorpusUse>,
    pub engines: Vec<EngineUse>,
    /// How many of the oracle's answers Rocq's kernel confirmed.
    pub prover_sample: u64,
    /// The steps that were not taken, each with its reason.
    pub left_out: Vec<String>,
    pub divergences: Vec<Divergence>,
    #[serde(default)]
    pub known: Vec<KnownDivergence>,
    /// How many claims `verify` checked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub claims: Option<u64>,
    /// How `verify` read each table.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tables: Vec<TableReading>,
    /// What else `verify` assumed, and the other readings under which false claims would hold.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// What `audit` adds.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub audit: Option<serde_json::Value>,
}

/// One file or folder that `--corpus` names.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CorpusUse {
    pub path: String,
    pub compared: u64,
}

/// One engine of a run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct EngineUse {
    pub name: String,
    pub command: String,
    /// The cases that it answered with anything but a refusal.
    pub answered: u64,
}

/// One table of a file, column by column.
#[derive(Debug, Serialize, Deserialize)]
pub struct TableReading {
    /// The file and line of its header.
    pub place: String,
    pub columns: Vec<ColumnReading>,
}

/// What one column was taken for.
#[derive(Debug, Serialize, Deserialize)]
pub struct ColumnReading {
    pub title: String,
    /// As `--column` takes it.
    pub role: String,
    /// The same in words.
    pub meaning: String,
}

impl Report {
    /// The report of a run that has compared nothing yet.
    pub fn new(command: String) -> Self {
        Self {
            format: FORMAT,
            version: env!("CARGO_PKG_VERSION").to_owned(),
            command,
            seed: 0,
            run: String::new(),
            shard: None,
            complete: true,
            stopped: None,
            failure: None,
            interrupted: false,
            seconds: 0.0,
            tally: Tally::default(),
            asked: Vec::new(),
            corpora: Vec::new(),
            engines: Vec::new(),
            prover_sample: 0,
            left_out: Vec::new(),
            divergences: Vec::new(),
            known: Vec::new(),
            claims: None,
            tables: Vec::new(),
            notes: Vec::new(),
            audit: None,
        }
    }

    /// Adds a finding, or joins it to the one that it duplicates. Returns the index of that.
    pub fn add(&mut self, finding: Divergence) -> usize {
        let index = (self.divergences.iter()).position(|earlier| earlier.duplicates(&finding));
        match index {
            Some(index) => self.divergences[index].absorb(finding),
            None => self.divergences.push(finding),
        }
        index.unwrap_or(self.divergences.len() - 1)
    }

    /// Records that the run ended before its last case. The first reason stands.
    pub fn stop(&mut self, reason: impl Into<String>) {
        self.complete = false;
        self.stopped.get_or_insert(reason.into());
    }

    /// Records that the harness could not do its job. The first cause stands.
    pub fn fail(&mut self, cause: &anyhow::Error) {
        self.complete = false;
        self.failure.get_or_insert(format!("{cause:#}"));
    }

    /// Records how the run that began at `start` ended. An interruption explains any error.
    pub fn conclude(&mut self, result: anyhow::Result<()>, start: Instant) {
        if interrupt::requested() {
            self.interrupted = true;
            self.stop("it was interrupted");
        } else if let Err(cause) = result {
            self.fail(&cause);
        }
        self.seconds = start.elapsed().as_secs_f64();
    }

    /// The verdict, as the exit status gives it.
    pub fn exit_code(&self) -> ExitCode {
        match self.trouble() {
            Some(_) => ExitCode::Trouble,
            None if self.divergences.is_empty() => ExitCode::Agreed,
            None => ExitCode::Diverged,
        }
    }

    /// Why there is no verdict, where there is none.
    pub fn trouble(&self) -> Option<String> {
        if self.failure.is_some() || !self.divergences.is_empty() {
            self.failure.clone()
        } else if self.interrupted {
            Some("the run was interrupted".to_owned())
        } else if self.tally.compared == 0 {
            Some("nothing was compared".to_owned())
        } else {
            let missed = self.not_compared().join(", ");
            let is_whole = self.shard.is_none_or(|shard| shard == Shard::WHOLE);
            (is_whole && !missed.is_empty()).then(|| {
                format!("nothing was compared for {missed}; the summary says what was skipped or left out")
            })
        }
    }

    /// The options that name something of which no case was compared.
    fn not_compared(&self) -> Vec<String> {
        let names = (self.asked.iter())
            .filter(|&name| !self.tally.names.contains_key(name))
            .map(|name| format!("--ask {name}"));
        let corpora = (self.corpora.iter())
            .filter(|corpus| corpus.compared == 0)
            .map(|corpus| format!("--corpus {}", corpus.path));
        names.chain(corpora).collect()
    }
}
