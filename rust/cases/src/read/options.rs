//! The limits of a reader, and its two kinds of error.

use crate::{ErrorCode, Form, Name, Rejection, wire};

/// The limits of a [`Reader`](super::Reader), and what it takes a bare list for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What a list is, where the file does not say. The default is generators.
    pub form: Form,
    /// The most bytes of a line, or of a JSON case or table row that takes several lines.
    pub max_line: usize,
    /// The most entries of a list, once its ranges are written out.
    pub max_entries: usize,
    /// With [`Name::Genus`] or [`Name::Frobenius`], a table with no titles for its columns has that
    /// invariant in the first, and in the second how many numerical semigroups have that value.
    pub counts_by: Option<Name>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            form: Form::Generators,
            max_line: 512 << 20,
            max_entries: wire::MAX_ENTRIES,
            counts_by: None,
        }
    }
}

pub(super) fn malformed(message: impl Into<String>) -> Rejection {
    Rejection::new(ErrorCode::Malformed, message)
}

pub(super) fn too_large(message: impl Into<String>) -> Rejection {
    Rejection::new(ErrorCode::TooLarge, message)
}
