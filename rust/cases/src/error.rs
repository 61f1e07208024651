//! The errors that an engine answers with.

use std::fmt;

/// Why a case has no answer. Where several codes apply, the first in this order wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The line is no case.
    Malformed,
    /// The greatest common divisor of the generators is not 1.
    NotCoprime,
    /// The set described lacks 0 or is not closed under addition.
    NotASemigroup,
    /// `apery_by_residue` was asked with n zero or outside the semigroup.
    NNotMember,
    /// This engine does not answer one of the invariants.
    Unsupported,
    /// The case is past a limit. It may stand in for any code but `Malformed`.
    TooLarge,
}

impl ErrorCode {
    /// Every code, in order of precedence.
    pub const ALL: &[ErrorCode] = &[
        Self::Malformed,
        Self::NotCoprime,
        Self::NotASemigroup,
        Self::NNotMember,
        Self::Unsupported,
        Self::TooLarge,
    ];

    /// The code as an answer gives it.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Malformed => "malformed",
            Self::NotCoprime => "not_coprime",
            Self::NotASemigroup => "not_a_semigroup",
            Self::NNotMember => "n_not_member",
            Self::Unsupported => "unsupported",
            Self::TooLarge => "too_large",
        }
    }

    /// The code with this text, if there is one.
    pub fn parse(text: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.as_str() == text)
    }
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// An error as the whole answer to a case. It displays as its message.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Rejection {
    /// The case's id, where it has a readable one.
    pub id: Option<String>,
    /// What engines must agree on.
    pub code: ErrorCode,
    /// The cause, for people.
    pub message: String,
}

impl Rejection {
    /// A rejection with no id.
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self {
            id: None,
            code,
            message: message.into(),
        }
    }

    /// The same rejection, for the case with this id.
    #[must_use]
    pub fn with_id(self, id: Option<String>) -> Self {
        Self { id, ..self }
    }
}

/// A user's text made fit for a message: quoted, cut short, and with control characters escaped.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{:?}…", &text[..cut]),
        None => format!("{text:?}"),
    }
}
