//! The oracle as a program, and the build that makes it.

mod build;
mod directives;
mod families;
mod gates;
mod limits;
mod protocol;
mod searches;
mod staircase;

use numsg_e2e::{command, program};
use serde_json::Value;

/// The oracle's answer lines, under an 8 MB stack and a 2 GiB cap on memory.
fn capped(flags: &[&str], input: impl Into<Vec<u8>>) -> Vec<String> {
    capped_at(2048, flags, input)
}

fn capped_at(megabytes: u64, flags: &[&str], input: impl Into<Vec<u8>>) -> Vec<String> {
    let kilobytes = megabytes * 1024;
    let script = format!(r#"ulimit -s 8192 && ulimit -v {kilobytes} && exec "$0" serve "$@""#);
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", &script]).arg(program("numsg-oracle"));
    lines(shell.args(flags).write_stdin(input))
}

/// The answer lines of one of the two engines.
fn served(engine: &str, input: impl Into<Vec<u8>>) -> Vec<String> {
    lines(command(engine).arg("serve").write_stdin(input))
}

fn lines(engine: &mut assert_cmd::Command) -> Vec<String> {
    let output = engine.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{}: {errors}", output.status);
    let text = String::from_utf8(output.stdout).unwrap();
    text.lines().map(str::to_owned).collect()
}

fn json(line: &str) -> Value {
    serde_json::from_str(line).unwrap()
}
