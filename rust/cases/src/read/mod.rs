//! Semigroups as people write and save them.
//!
//! One [`Reader`] takes the notations of papers, LaTeX, GAP, Sage and Rocq, JSON, tables and workbooks,
//! in any usual encoding. Every row of a file comes out, as a case or as the reason that it is none.
//! What the reader had to assume is in its [notes](Reader::notes), and how it read each column in its
//! [tables](Reader::tables).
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
mod columns;
mod context;
#[cfg(feature = "clap")]
mod flags;
mod json;
mod json_text;
mod lines;
mod markup;
mod notation;
mod one_per_line;
mod options;
mod reader;
mod row;
mod source;
mod table;
mod transcript;
mod vocabulary;

use crate::{Case, Form, Natural, Rejection};
pub use columns::{Choices, Column, Role, Table};
#[cfg(feature = "clap")]
pub use flags::Limits;
pub use options::Options;
pub use reader::{Error, Reader};
pub use row::{Claim, Note, Place, Row, printable};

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
