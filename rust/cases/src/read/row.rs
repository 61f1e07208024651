//! What a reader hands out.

use std::fmt;
use std::sync::Arc;

use crate::{AnyCase, Case, ConditionsCase, ErrorCode, FamilyCase, FamilyName, Name, Rejection};

/// A line of a file. It displays as `file:line`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The file's name, made [`printable`].
    pub file: Arc<str>,
    /// Counted from 1.
    pub line: u64,
}

impl Place {
    pub(super) fn new(file: &Arc<str>, line: u64) -> Self {
        let file = Arc::clone(file);
        Self { file, line }
    }

    /// The rejection, with this place at the head of its message.
    pub fn locate(&self, mut rejection: Rejection) -> Rejection {
        rejection.message = format!("{self}: {}", rejection.message);
        rejection
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// One statement about the answer to a case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The value of a name, as compact JSON. It is true when an answer has the same bytes.
    Value(Name, String),
    /// The whole answer is this error.
    Error(ErrorCode),
}

/// One semigroup of a file, or what stood in the place of one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// Where it starts.
    pub place: Place,
    /// What the file calls it, as written.
    pub label: Option<String>,
    /// The case, or why there is none. The message leaves out the place.
    pub case: Result<Case, Rejection>,
    /// A JSON case as it was written, on one line, even if it is malformed.
    pub json: Option<String>,
    /// What the row says of the answer: its `expect`, or its cells under invariants' names.
    pub claims: Vec<Claim>,
    /// The case, where it gives a family, as JSON or in a table of counts. `case` is then an error.
    pub conditions: Option<ConditionsCase>,
    /// The same case, where its family has one key.
    pub family: Option<FamilyCase>,
    /// What it says of a family, as compact JSON.
    pub family_claims: Vec<(FamilyName, String)>,
    /// Why each further claim could not be read.
    pub unreadable: Vec<String>,
    /// Lists of generators that the row claims to give the same semigroup.
    pub equal_to: Vec<Case>,
    /// Whether the row only adds claims to an earlier row's semigroup, as `F(S) = 13` does.
    pub is_repeat: bool,
    /// Which of the reader's [tables](super::Reader::tables) it is in.
    pub table: Option<usize>,
}

impl Row {
    pub(super) fn new(place: Place, case: Result<Case, Rejection>) -> Self {
        Self {
            place,
            label: None,
            case,
            json: None,
            claims: Vec::new(),
            conditions: None,
            family: None,
            family_claims: Vec::new(),
            unreadable: Vec::new(),
            equal_to: Vec::new(),
            is_repeat: false,
            table: None,
        }
    }

    /// The row of a case that may give a family.
    pub(super) fn of_case(place: Place, case: Result<AnyCase, Rejection>) -> Self {
        let conditions = match &case {
            Ok(AnyCase::Family(case)) => Some(case.clone()),
            _ => None,
        };
        Self {
            family: conditions.as_ref().and_then(ConditionsCase::to_family_case),
            conditions,
            ..Self::new(place, case.and_then(AnyCase::into_case))
        }
    }

    /// Whether the row claims that its answer is this error.
    pub fn expects(&self, code: ErrorCode) -> bool {
        self.claims.contains(&Claim::Error(code))
    }
}

/// Something that a reader assumed about a file. It displays with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    place: Place,
    text: String,
    is_omission: bool,
}

impl Note {
    pub(super) fn new(place: Place, text: String, is_omission: bool) -> Self {
        Self {
            place,
            text,
            is_omission,
        }
    }

    /// Whether it is about text that was left unread, and may claim something.
    pub fn is_omission(&self) -> bool {
        self.is_omission
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.text)
    }
}

/// A user's text with the characters escaped that could steer a terminal or reorder a line.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}
