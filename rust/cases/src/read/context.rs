//! What every part of a reader shares: the text still to be read, and all that has been found.

use std::collections::VecDeque;
use std::sync::Arc;

use super::columns::{Choices, Table};
use super::lines::Lines;
use super::options::Options;
use super::row::{Note, Place, Row};

pub(super) struct Context<'a> {
    /// The file, or the sheet, that `lines` are of.
    pub file: Arc<str>,
    /// Whether a spreadsheet wrote it, so that text above its numbers is a title and no bad row.
    pub is_spreadsheet: bool,
    pub lines: Lines<'a>,
    /// No header has been found up to the line of this number, so none is looked for again.
    pub no_header_until: u64,
    pub options: Options,
    pub choices: Choices,
    /// The rows that have been read and not yet handed out.
    pub rows: VecDeque<Row>,
    pub notes: Vec<Note>,
    pub tables: Vec<Table>,
}

impl Context<'_> {
    pub fn place(&self, line: u64) -> Place {
        Place::new(&self.file, line)
    }

    /// Records a guess.
    pub fn assume(&mut self, line: u64, text: impl Into<String>) {
        self.notes
            .push(Note::new(self.place(line), text.into(), false));
    }

    /// Records that text which may claim something is left unread.
    pub fn pass_over(&mut self, line: u64, text: String) {
        self.notes.push(Note::new(self.place(line), text, true));
    }
}
