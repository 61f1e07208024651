//! The paper engines, the kernel sample, certificates, and the roots for other provers.

mod certify;
mod families;
mod paper;
mod roots;
mod sample;
mod values;

use std::process::Output;

/// All that a program printed.
fn printed(output: &Output) -> String {
    String::from_utf8_lossy(&[&output.stdout[..], &output.stderr[..]].concat()).into_owned()
}

/// Holds a run to its exit status, and to some pieces of what it printed.
#[track_caller]
fn assert_ends(output: &Output, status: i32, pieces: &[&str]) {
    let printed = printed(output);
    assert_eq!(output.status.code(), Some(status), "{printed}");
    for piece in pieces {
        assert!(printed.contains(piece), "{piece:?} is not in:\n{printed}");
    }
}
