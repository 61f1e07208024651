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
mod json_text;
mod lines;
mod notation;
mod options;
mod row;
mod table;
mod vocabulary;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use crate::{Case, Form, Natural, Rejection};
#[cfg(feature = "clap")]
pub use flags::Limits;
use lines::Lines;
use notation::{Entry, Notation};
pub use options::Options;
pub use row::{Claim, Note, Place, Row, printable};
pub use table::Column;
use table::Table;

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
    form: Form,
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
        let (table, notes) = Table::detect(&file, &mut lines, options);
        let syntax = match table {
            Some(table) => Syntax::Table(table),
            None => Syntax::Notation(Notation::new(options)),
        };
        Ok(Self {
            file,
            lines,
            syntax,
            form: options.form,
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
            Syntax::Notation(notation) => {
                let (line, entry) = notation.next(&mut self.lines)?;
                let place = Place::new(&self.file, line);
                Some(match entry {
                    Ok(Entry::Json(text)) => json::row(place, text),
                    Ok(Entry::List(mut list)) => Row {
                        label: list.label.take(),
                        ..Row::new(place, Ok(list.into_case(self.form)))
                    },
                    Err(fault) => Row::new(place, Err(fault)),
                })
            }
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
