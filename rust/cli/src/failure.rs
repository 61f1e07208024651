//! Why the program did not answer, and the exit status that says so.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub enum Failure {
    /// A semigroup got an error in place of its answer, and that has been shown.
    Rejected,
    /// A bad option or file.
    Trouble(String),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<numsg::Error> for Failure {
    fn from(error: numsg::Error) -> Self {
        Self::Trouble(error.to_string())
    }
}

impl Failure {
    /// Says what has not been said yet.
    pub fn report(self) -> ExitCode {
        match self {
            Self::Rejected => return ExitCode::FAILURE,
            // The reader has what it wanted, as with `numsg gaps 5001 5002 | head`.
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            Self::Output(error) => say("error", error),
            Self::Trouble(message) => say("error", message),
        }
        ExitCode::from(2)
    }
}

/// One line on standard error, which may be closed.
pub fn say(label: &str, message: impl Display) {
    let _ = io::stderr().write_all(format!("{label}: {message}\n").as_bytes());
}
