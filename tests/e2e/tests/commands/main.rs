//! The commands that are run by hand: those of `numsg`, and the harness's `verify` and `audit`.

mod audit;
mod batch;
mod browser;
mod command_line;
mod factorizations;
mod families;
mod field_files;
mod random_tables;
mod verify;

use assert_cmd::Command;

/// How a program ended, and what it wrote.
struct Run {
    code: i32,
    out: String,
    err: String,
}

fn run(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    Run {
        code: output.status.code().expect("it ended by a signal"),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Run {
    /// Standard output, of a run that must have ended with this status.
    #[track_caller]
    fn ended(&self, code: i32) -> &str {
        assert_eq!(self.code, code, "\n{}\n{}", self.out, self.err);
        &self.out
    }
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in\n{text}");
}
