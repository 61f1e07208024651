//! The checkout under audit: its files, its commit and the tools that built it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Serialize;

use crate::installation;

/// Where the proofs are built.
pub const PROOFS: &str = "target/rocq";

pub struct Checkout {
    root: PathBuf,
}

/// A file, or a part of one.
#[derive(Clone, Debug, Serialize)]
pub struct Excerpt {
    pub file: String,
    /// Where the text starts, counted from 1.
    pub line: usize,
    pub text: String,
}

impl Excerpt {
    /// The part between two byte offsets.
    pub fn part(&self, start: usize, end: usize) -> Self {
        Self {
            file: self.file.clone(),
            line: self.line + self.text[..start].matches('\n').count(),
            text: self.text[start..end].to_owned(),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Tool {
    name: &'static str,
    version: Option<String>,
}

impl Checkout {
    pub fn find() -> Result<Self> {
        let root = installation::checkout()
            .context("an audit reads the sources; run `make audit` in a checkout")?;
        Ok(Self { root })
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.root.join(file)
    }

    pub fn read(&self, file: &str) -> Result<Excerpt> {
        let text =
            fs::read_to_string(self.path(file)).with_context(|| format!("cannot read {file}"))?;
        Ok(Excerpt {
            file: file.to_owned(),
            line: 1,
            text,
        })
    }

    /// The files with these extensions anywhere under a folder, in order of name.
    pub fn files(&self, folder: &str, extensions: &[&str]) -> Result<Vec<Excerpt>> {
        let entries =
            fs::read_dir(self.path(folder)).with_context(|| format!("cannot read {folder}"))?;
        let mut files = Vec::new();
        for entry in entries {
            let file = format!("{folder}/{}", entry?.file_name().display());
            let extension = Path::new(&file).extension().unwrap_or_default();
            if self.path(&file).is_dir() {
                files.extend(self.files(&file, extensions)?);
            } else if extensions.iter().any(|wanted| extension == *wanted) {
                files.push(self.read(&file)?);
            }
        }
        files.sort_by(|a, b| a.file.cmp(&b.file));
        Ok(files)
    }

    /// Checks the proofs as they stand, and gives what `Print Assumptions` and `coqchk` printed.
    pub fn check_proofs(&self) -> Result<(String, String)> {
        let build = duct::cmd!(self.path("extraction/build.sh"), "check", self.path(PROOFS));
        build
            .stdin_null()
            .run()
            .context("the proofs do not check")?;
        let output = |file| {
            anyhow::Ok(
                self.read(&format!("{PROOFS}/{file}"))?
                    .text
                    .trim()
                    .to_owned(),
            )
        };
        Ok((output("assumptions.txt")?, output("coqchk.txt")?))
    }

    /// The commit, if this is a git checkout, and whether the files differ from it.
    pub fn commit(&self) -> (Option<String>, bool) {
        // An unpacked copy may stand inside some other repository.
        let commit = self
            .output(&["git", "rev-parse", "HEAD"])
            .filter(|_| self.path(".git").exists());
        let status = self.output(&["git", "status", "--porcelain"]);
        let dirty = commit.is_some() && status.is_none_or(|changes| !changes.is_empty());
        (commit, dirty)
    }

    pub fn tools(&self) -> Vec<Tool> {
        let prover = installation::prover().map_or("coqc", |words| words[0]);
        let commands: [(_, &[&str]); 6] = [
            ("prover", &[prover, "--version"]),
            ("OCaml", &["ocamlfind", "ocamlopt", "-version"]),
            ("Zarith", &["ocamlfind", "query", "-format", "%v", "zarith"]),
            ("dune", &["dune", "--version"]),
            ("Rust", &["rustc", "--version"]),
            ("system", &["uname", "-sm"]),
        ];
        let first_line = |text: String| text.lines().next().map(str::to_owned);
        let tool = |(name, words)| Tool {
            name,
            version: self.output(words).and_then(first_line),
        };
        commands.map(tool).into()
    }

    /// What a command prints in the checkout, if it succeeds.
    fn output(&self, words: &[&str]) -> Option<String> {
        let command = duct::cmd(words[0], &words[1..]).dir(&self.root);
        command.stdin_null().stderr_null().read().ok()
    }
}
