//! Semigroups as people write and save them.
//!
//! One [`Reader`] takes the notations of papers, LaTeX, GAP, Sage and Rocq, JSON, and tables, in
//! any usual encoding. Every row of a file comes out, as a case or as the reason that it is none.
//! What the reader had to assume about the file as a whole is in its [notes](Reader::notes).
//!
//! ```
//! use numsg_cases::read::{Options, Reader};
//!
//! let text = "S = ⟨4, 7, 10⟩\nNumericalSemigroup([15 .. 19]);\n4.7\n";
//! let rows: Vec<_> = Reader::new("notes.txt", text.as_bytes(), &Options::default())?.collect();
//! assert_eq!(rows[1].case.as_ref().unwrap().to_string(), r#"{"generators":[15,16,17,18,19]}"#);
//! assert!(rows[2].case.is_err());
//! assert_eq!(rows[2].place.to_string(), "notes.txt:3");
//! # Ok::<(), numsg_cases::read::Error>(())
//! ```

mod claim;
#[cfg(feature = "clap")]
mod flags;
mod json;
mod lines;
mod notation;
mod row;
mod table;
mod vocabulary;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use crate::{Case, ErrorCode, Form, Natural, Rejection, wire};
pub use claim::Claim;
#[cfg(feature = "clap")]
pub use flags::Limits;
use lines::Lines;
use notation::Notation;
pub use row::{Note, Place, Row, printable};
pub use table::Column;
use table::Table;

/// The limits of a [`Reader`], and what it takes a bare list for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What a list is, where the file does not say. The default is generators.
    pub form: Form,
    /// The most bytes of a line, or of a JSON case or table row that takes several lines.
    pub max_line: usize,
    /// The most entries of a list, once its ranges are written out.
    pub max_entries: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            form: Form::Generators,
            max_line: 512 << 20,
            max_entries: wire::MAX_ENTRIES,
        }
    }
}

/// A file that cannot be read at all.
#[derive(Debug, thiserror::Error)]
#[error("{file}: {cause}")]
pub struct Error {
    file: String,
    cause: io::Error,
}

/// The rows of a file, read as they are asked for.
pub struct Reader<'a> {
    file: Arc<str>,
    lines: Lines<'a>,
    syntax: Syntax,
    notes: Vec<Note>,
}

enum Syntax {
    Notation(Notation),
    Table(Table),
}

impl<'a> Reader<'a> {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let path = path.as_ref();
        if path == Path::new("-") {
            return Self::new("standard input", io::stdin(), options);
        }
        let file = printable(&path.to_string_lossy());
        match File::open(path) {
            Ok(source) => Self::new(&file, source, options),
            Err(cause) => Err(Error { file, cause }),
        }
    }

    /// Reads from `source`, and calls it `file` in messages.
    pub fn new(file: &str, source: impl Read + 'a, options: &Options) -> Result<Self, Error> {
        let file: Arc<str> = printable(file).into();
        let mut lines = Lines::decode(source, options.max_line).map_err(|cause| Error {
            file: file.to_string(),
            cause,
        })?;
        let (table, notes) = table::detect(&file, &mut lines, options);
        let syntax = match table {
            Some(table) => Syntax::Table(table),
            None => Syntax::Notation(Notation::new(options)),
        };
        Ok(Self {
            file,
            lines,
            syntax,
            notes,
        })
    }

    /// What messages call the file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// What was assumed about the file, such as that its first line is a title. Show these.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The columns of a table, apart from those that describe the semigroup.
    pub fn columns(&self) -> Vec<Column> {
        match &self.syntax {
            Syntax::Table(table) => table.columns(),
            Syntax::Notation(_) => Vec::new(),
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        match &mut self.syntax {
            Syntax::Notation(notation) => notation.next_row(&self.file, &mut self.lines),
            Syntax::Table(table) => table.next_row(&self.file, &mut self.lines),
        }
    }
}

/// Reads one semigroup in any notation, as a command line gives it.
///
/// With a `form`, the list is taken in that form, and a notation for another is refused.
pub fn semigroup(text: &str, form: Option<Form>, options: &Options) -> Result<Case, Rejection> {
    let list = notation::parse(text, options)?;
    match form {
        Some(form) => list.into_case_of(form),
        None => Ok(list.into_case(options.form)),
    }
}

/// Reads one natural number.
pub fn number(text: &str) -> Result<Natural, Rejection> {
    notation::number(text.trim_matches(notation::is_space))
}

/// Reads one list of numbers in any notation.
pub fn numbers(text: &str, options: &Options) -> Result<Vec<Natural>, Rejection> {
    Ok(notation::parse(text, options)?.numbers)
}

fn malformed(message: impl Into<String>) -> Rejection {
    Rejection::new(ErrorCode::Malformed, message)
}

fn too_large(message: impl Into<String>) -> Rejection {
    Rejection::new(ErrorCode::TooLarge, message)
}
