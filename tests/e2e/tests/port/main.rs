//! `numsg serve` at scale: what it answers, what it refuses, and in how much memory.

mod catalogue;
mod early_refusals;
mod families;
mod faults;
mod huge;
mod limits;
mod messages;
mod paths;
mod scale;
mod searches;
mod tables;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

#[track_caller]
fn assert_error(answer: &Value, code: &str, words: &str) {
    assert_eq!(answer["error"], code, "{answer}");
    assert!(
        answer["message"].as_str().unwrap().contains(words),
        "{answer}"
    );
    assert_eq!(answer.as_object().unwrap().len(), 2, "{answer}");
}

/// The cap on an engine's processor time. It only turns a hang into a failure.
const CAP_SECONDS: u32 = 600;

/// The port with these arguments, under caps on its memory and on its processor time.
fn capped(megabytes: u64, arguments: &[&str]) -> Command {
    let caps = format!(
        "ulimit -v {} && ulimit -t {CAP_SECONDS} && exec \"$@\"",
        megabytes << 10
    );
    let mut shell = Command::new("sh");
    shell.args(["-c", &caps, "sh"]);
    shell.arg(numsg_e2e::program("numsg")).args(arguments);
    shell
}

/// The arguments for a test of the table, where the port would choose the lattice.
const TABLE: &[&str] = &["--method", "table"];

/// A running engine, under those caps.
struct Port {
    child: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Port {
    fn start(megabytes: u64, arguments: &[&str]) -> Self {
        let mut child = capped(megabytes, &["serve"])
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        Self {
            child,
            input,
            output: BufReader::new(output),
        }
    }

    fn send(&mut self, text: &str) {
        self.input.write_all(text.as_bytes()).unwrap();
    }

    fn receive(&mut self) -> Value {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        assert!(
            line.ends_with('\n'),
            "the port ended: {:?}",
            self.child.wait()
        );
        serde_json::from_str(&line).unwrap()
    }

    fn ask(&mut self, case: impl std::fmt::Display) -> Value {
        self.send(&format!("{case}\n"));
        self.receive()
    }

    /// The most memory that the process has held so far, in bytes.
    fn peak(&self) -> u64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let mut words = status
            .split_whitespace()
            .skip_while(|&word| word != "VmHWM:");
        1024 * words.nth(1).unwrap().parse::<u64>().unwrap()
    }

    /// Checks that the next case is answered, and that the end of input is a success.
    fn finish(mut self) {
        let answer = self.ask(json!({"generators": [2, 3], "ask": ["frobenius"]}));
        assert_eq!(answer, json!({"frobenius": 1}));
        drop(self.input);
        assert!(self.child.wait().unwrap().success());
    }
}
