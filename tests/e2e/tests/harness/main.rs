//! `numsg-harness check` and `merge`, with faults planted in the engines.

mod cases;
mod conditions;
mod extent;
mod families;
mod findings;
mod huge;
mod known;
mod ladders;
mod large;
mod misbehaviour;
mod outside;
mod port_commands;
mod power;
mod reports;
mod searches;
mod shards;
mod signals;

use std::fs;
use std::path::{Path, PathBuf};

use numsg_e2e::{command, program, read_json, root};
use serde_json::Value;
use tempfile::TempDir;

/// The options of a run with a few hundred random cases and nothing else.
const FEW: &[&str] = &[
    "--seed",
    "7",
    "--only",
    "random",
    "--cases",
    "300",
    "--max-number",
    "5000",
];

/// A finished run of the harness.
struct Run {
    status: i32,
    stdout: String,
    stderr: String,
    /// `Null` where none was written.
    report: Value,
}

impl Run {
    #[track_caller]
    fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    fn divergences(&self) -> &[Value] {
        self.report["divergences"].as_array().unwrap()
    }

    /// The one finding of a run that failed.
    #[track_caller]
    fn finding(&self) -> &Value {
        assert_eq!(
            (self.status, self.divergences().len()),
            (1, 1),
            "{}{}",
            self.stdout,
            self.stderr
        );
        &self.divergences()[0]
    }
}

/// Runs a subcommand with these groups of arguments and a JSON report.
fn harness(subcommand: &str, arguments: &[&[&str]]) -> Run {
    let folder = TempDir::new().unwrap();
    let json = folder.path().join("report.json");
    let output = command("numsg-harness")
        .arg(subcommand)
        .args(arguments.concat())
        .arg("--json")
        .arg(&json)
        .output()
        .unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
        report: if json.exists() {
            read_json(&json)
        } else {
            Value::Null
        },
    }
}

fn check(arguments: &[&[&str]]) -> Run {
    harness("check", arguments)
}

/// The first of ever longer time limits, in seconds, that was `enough` for a run, or else the last.
/// A slow machine then costs time, and does not fail the test.
fn with_enough_time(run: impl Fn(&str) -> Run, enough: impl Fn(&Run) -> bool) -> Run {
    let found = ["1", "4", "16"].into_iter().map(&run).find(enough);
    found.unwrap_or_else(|| run("64"))
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

fn script(name: &str) -> PathBuf {
    root().join("tests/e2e/tests/harness").join(name)
}

/// The port, as a candidate's command.
fn port() -> String {
    shell_words::join([text(&program("numsg")), "serve"])
}

/// The command of the port with a fault. `planted.py` says what the two may hold.
fn planted(when: &str, fault: &str) -> String {
    shell_words::join([
        "python3",
        "-S",
        text(&script("planted.py")),
        text(&program("numsg")),
        when,
        fault,
    ])
}

/// A file of stored cases in a folder of its own.
struct Corpus {
    folder: TempDir,
    path: PathBuf,
}

impl Corpus {
    fn new(content: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("cases.jsonl");
        fs::write(&path, content).unwrap();
        Self { folder, path }
    }

    /// ⟨m, m + 1⟩ for each m from 2 to 13, with no ids.
    fn of_pairs() -> Self {
        Self::new(
            (2..14)
                .map(|m| format!("{{\"generators\":[{m},{}]}}\n", m + 1))
                .collect::<String>(),
        )
    }

    fn options(&self) -> [&str; 4] {
        ["--only", "stored", "--corpus", text(&self.path)]
    }

    /// A path beside the file.
    fn beside(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}
