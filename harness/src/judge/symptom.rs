//! What is wrong with one answer, and when two answers are wrong in the same way.

use crate::engine::Fault;
use crate::findings::{Difference, Kind};

/// How much of a line of standard error tells one crash from another.
const CAUSE_CHARS: usize = 80;

#[derive(Clone, Debug)]
pub struct Symptom {
    pub kind: Kind,
    pub message: String,
    pub difference: Option<Box<Difference>>,
    /// The value that differs, as [`as_word`](crate::candidates::known::as_word) gives it. A list
    /// in the answer to a large case has none, since it is abridged.
    pub wrong_value: Option<String>,
    /// What tells it from others of its kind: an exception's type and place, how an engine ended
    /// and its last words, or the code of a refusal.
    pub cause: String,
    /// Whether the engine must be started again after it.
    pub needs_restart: bool,
    pub stderr: String,
    /// Its index among the known divergences, if it is one.
    pub known: Option<usize>,
}

impl Symptom {
    /// A symptom with no values to show. `what_it_did` follows "the engine".
    pub fn new(kind: Kind, what_it_did: &str, cause: &str) -> Self {
        Self {
            kind,
            message: format!("the engine {what_it_did}"),
            difference: None,
            wrong_value: None,
            cause: cause.to_owned(),
            needs_restart: kind == Kind::Garbage,
            stderr: String::new(),
            known: None,
        }
    }

    pub fn differing(kind: Kind, difference: Difference) -> Self {
        let name = &difference.name;
        let place = (difference.position).map_or(String::new(), |at| format!(" at position {at}"));
        let message = match kind {
            Kind::Expectation => format!("the stored {name} is not the oracle's{place}"),
            _ => format!("{name} differs{place}"),
        };
        Self {
            message,
            difference: Some(Box::new(difference)),
            ..Self::new(kind, "", "")
        }
    }

    /// The invariant whose values differ, or `error`.
    pub fn name(&self) -> Option<&str> {
        self.difference
            .as_ref()
            .map(|difference| difference.name.as_str())
    }

    /// What stays the same while a case is shrunk.
    pub fn signature(&self) -> (Kind, Option<&str>, &str) {
        (self.kind, self.name(), &self.cause)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.signature() == other.signature()
    }

    pub fn with_stderr(mut self, stderr: String) -> Self {
        if self.kind == Kind::Crash && self.needs_restart {
            self.cause = format!("{} {}", self.cause, last_words(&stderr))
                .trim_end()
                .to_owned();
        }
        Self { stderr, ..self }
    }
}

impl From<Fault> for Symptom {
    fn from(fault: Fault) -> Self {
        let cause = match &fault {
            Fault::Ended(Some(status)) | Fault::Failed(status) => status.to_string(),
            _ => String::new(),
        };
        Self {
            needs_restart: true,
            ..Self::new(fault.kind(), &fault.to_string(), &cause)
        }
    }
}

/// The last line of standard error, without the numbers and lists that vary with the case.
pub fn last_words(stderr: &str) -> String {
    // Rust ends the message of a panic with a note on backtraces.
    let says_something = |line: &&str| !line.trim().is_empty() && !line.starts_with("note: ");
    let line = stderr.lines().rfind(says_something).unwrap_or_default();
    let before_list = line.split(['[', '{']).next().unwrap_or_default();
    let words = before_list.split(|c: char| !c.is_alphanumeric() && c != '_');
    let words = words.filter(|word| !word.is_empty() && !word.contains(char::is_numeric));
    let text = words.collect::<Vec<_>>().join(" ");
    text.chars().take(CAUSE_CHARS).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn last_words_leave_out_what_varies_with_the_case() {
        let panic = "panicked at a.rs:3:5:\nthe len is 3 but the index is -7\nnote: run with …\n";
        assert_eq!(last_words(panic), "the len is but the index is");
        assert_eq!(
            last_words("log\nValueError: r12 has [4, 7]\n\n"),
            "ValueError has"
        );
        assert_eq!(last_words(""), "");
    }
}
