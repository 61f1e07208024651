//! The ways in which an engine can break the protocol.

use std::fmt;
use std::process::ExitStatus;
use std::time::Duration;

use crate::findings::Kind;

/// Something other than one line for one case. It displays as the end of "the engine …".
#[derive(Clone, Debug)]
pub enum Fault {
    /// It ended, or closed its output, while it owed an answer.
    Ended(Option<ExitStatus>),
    /// It read to the end of its input and exited 0, and never answered.
    Missing,
    /// It answered, and then ended with a status other than 0.
    Failed(ExitStatus),
    Silent(Duration),
    /// It outlived its input.
    Lingered(Duration),
    /// Its line passed this many bytes.
    Endless(usize),
    /// It wrote this many bytes to standard error for one case.
    Flood(usize),
    NotText,
    /// It wrote this after its last answer.
    Extra(String),
}

impl Fault {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Ended(_) | Self::Failed(_) => Kind::Crash,
            Self::Silent(_) | Self::Lingered(_) => Kind::Timeout,
            Self::Missing | Self::Endless(_) | Self::Flood(_) | Self::NotText | Self::Extra(_) => {
                Kind::Garbage
            }
        }
    }

    /// Whether the cause may be a later case, with the answers between still in the engine's buffer.
    pub fn may_be_ahead(&self) -> bool {
        matches!(self, Self::Ended(_) | Self::Silent(_) | Self::Flood(_))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ended(Some(status)) => write!(f, "ended without an answer ({status})"),
            Self::Ended(None) => write!(f, "closed its output without an answer"),
            Self::Missing => write!(f, "wrote no line for this case"),
            Self::Failed(status) => write!(f, "answered, and then failed ({status})"),
            Self::Silent(time) => write!(f, "gave no answer in {time:?}"),
            Self::Lingered(time) => write!(f, "was still running {time:?} after its input ended"),
            Self::Endless(bytes) => write!(f, "wrote over {} MiB with no line ending", bytes >> 20),
            Self::Flood(bytes) => write!(f, "wrote over {} MiB to standard error", bytes >> 20),
            Self::NotText => write!(f, "wrote a line that is not UTF-8"),
            Self::Extra(text) => write!(f, "wrote an extra line after its answer: {text:?}"),
        }
    }
}
