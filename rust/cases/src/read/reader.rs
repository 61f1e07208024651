//! A whole file: its sheets in turn, and in each its lists, transcripts and tables.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::columns::{Choices, Column, Table};
use super::context::Context;
use super::lines::Lines;
use super::notation::{Entry, Notation, Step};
use super::options::Options;
use super::row::{Note, Row, printable};
use super::source::{self, Text};
use super::table::{self, Counts, Records, Tables};
use super::{claim, json, one_per_line, transcript};
use crate::{ErrorCode, Rejection};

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
    /// The sheets after the one that is being read.
    texts: std::vec::IntoIter<Text<'a>>,
    cx: Context<'a>,
    notation: Notation,
    /// `Some` from a text's first table on.
    tables: Option<Tables>,
    /// `Some` if the text is a table of counts.
    counts: Option<Counts>,
    records: Records,
    /// Whether the text has given an entry yet.
    has_entries: bool,
    /// Whether the notation has nothing open, so that the next line may be of another kind.
    is_between_lines: bool,
    /// How many of the notation's guesses are in the notes.
    guesses_noted: usize,
    /// How many of the tables [`Self::take_guesses`] has dealt with.
    tables_shown: usize,
}

impl<'a> Reader<'a> {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        Self::open_with(path.as_ref(), options, &Choices::default())
    }

    /// The same, with the roles that a user has chosen for columns.
    pub fn open_with(path: &Path, options: &Options, choices: &Choices) -> Result<Self, Error> {
        if path == Path::new("-") {
            return Self::new_with("standard input", Box::new(io::stdin()), options, choices);
        }
        let file = printable(&path.to_string_lossy());
        match File::open(path) {
            Ok(source) => Self::new_with(&file, Box::new(source), options, choices),
            Err(cause) => Err(Error { file, cause }),
        }
    }

    /// Reads from `source`, and calls it `file` in messages.
    pub fn new(file: &str, source: impl Read + 'a, options: &Options) -> Result<Self, Error> {
        Self::new_with(file, Box::new(source), options, &Choices::default())
    }

    /// The same, with the roles that a user has chosen for columns.
    pub fn new_with(
        file: &str,
        source: Box<dyn Read + 'a>,
        options: &Options,
        choices: &Choices,
    ) -> Result<Self, Error> {
        let file: Arc<str> = printable(file).into();
        let texts = source::texts(source, options.max_line).map_err(|cause| Error {
            file: file.to_string(),
            cause,
        })?;
        let cx = Context {
            file: Arc::clone(&file),
            is_spreadsheet: false,
            lines: Lines::of_text("", 0),
            no_header_until: 0,
            options: *options,
            choices: choices.clone(),
            rows: VecDeque::new(),
            notes: Vec::new(),
            tables: Vec::new(),
        };
        let mut reader = Self {
            file,
            texts: texts.into_iter(),
            cx,
            notation: Notation::new(options),
            tables: None,
            counts: None,
            records: Records::default(),
            has_entries: false,
            is_between_lines: false,
            guesses_noted: 0,
            tables_shown: 0,
        };
        reader.next_text();
        Ok(reader)
    }

    /// What messages call the file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// What has been assumed so far, such as that the first line is a title. Show these.
    pub fn notes(&self) -> &[Note] {
        &self.cx.notes
    }

    /// The tables that have been met so far.
    pub fn tables(&self) -> &[Table] {
        &self.cx.tables
    }

    /// Takes the notes, and adds how each further table was read where that was a guess. It is for a
    /// program that shows them between the rows.
    pub fn take_guesses(&mut self) -> Vec<String> {
        let shown = std::mem::replace(&mut self.tables_shown, self.cx.tables.len());
        let guessed = self.cx.tables[shown..]
            .iter()
            .filter(|table| table.is_guessed && table.doubt.is_none());
        let notes = self.cx.notes.drain(..).map(|note| note.to_string());
        notes
            .chain(guessed.map(|table| format!("{}: {}", table.place, table.summary())))
            .collect()
    }

    /// The columns of the tables met so far, apart from those that describe the case.
    pub fn columns(&self) -> Vec<Column> {
        let of_table = |table: &Table| {
            let is_listed = |column: &&Column| {
                let is_unchecked = || table.unchecked().any(|other| other == *column);
                column.name.is_some() || (!column.is_guessed_generator && is_unchecked())
            };
            table
                .columns
                .iter()
                .filter(is_listed)
                .cloned()
                .collect::<Vec<_>>()
        };
        self.cx.tables.iter().flat_map(of_table).collect()
    }

    /// Starts on the next sheet, or on the text of a file that has none. False if there is no more.
    fn next_text(&mut self) -> bool {
        let Some(text) = self.texts.next() else {
            return false;
        };
        let cx = &mut self.cx;
        let name = self.file.to_lowercase();
        let name = name.strip_suffix(".gz").unwrap_or(&name);
        cx.is_spreadsheet =
            text.sheet.is_some() || name.ends_with(".csv") || name.ends_with(".tsv");
        (cx.lines, cx.no_header_until) = (Lines::new(text.bytes, cx.options.max_line), 0);
        let is_sheet = text.sheet.is_some();
        if let Some(sheet) = text.sheet {
            cx.file = format!("{}[{}]", self.file, printable(&sheet)).into();
        }
        self.counts = Counts::at_start(cx);
        if is_sheet && self.counts.is_none() && !table::holds_data(cx) {
            cx.pass_over(1, "the sheet holds no semigroup, and is passed over".into());
            cx.lines = Lines::of_text("", 0);
        }
        (self.notation, self.records) = (Notation::new(&cx.options), Records::default());
        (self.has_entries, self.is_between_lines, self.guesses_noted) = (false, false, 0);
        self.tables = self
            .counts
            .is_none()
            .then(|| Tables::at_start(cx))
            .flatten();
        true
    }

    /// Reads on in the text. False at its end.
    fn read_on(&mut self) -> bool {
        if let Some(counts) = &self.counts {
            return counts.read_line(&mut self.cx);
        }
        if let Some(tables) = &mut self.tables {
            return tables.read_line(&mut self.cx);
        }
        let at_prompt = |cx: &mut Context<'_>| {
            cx.lines
                .peek(0)
                .is_some_and(|line| transcript::has_prompt(&line.text))
        };
        if !self.is_between_lines {
            match self.notation.next(&mut self.cx.lines) {
                Some(Step::Entry(line, entry)) => self.add(line, entry),
                Some(Step::BetweenLines) => self.is_between_lines = true,
                None => return false,
            }
        } else if at_prompt(&mut self.cx) {
            let (line, entries) = transcript::statement(&mut self.notation, &mut self.cx);
            entries.into_iter().for_each(|entry| self.add(line, entry));
        } else if !self.has_entries
            && let Some(row) = one_per_line::row(self.cx.options.form, &mut self.cx)
        {
            self.cx.rows.push_back(row);
        } else {
            self.tables = Tables::after_lists(&mut self.cx);
            self.is_between_lines = false;
        }
        true
    }

    fn add(&mut self, line: u64, entry: Result<Entry, Rejection>) {
        let (cx, guesses) = (&mut self.cx, self.notation.assumed());
        for guess in &guesses[std::mem::replace(&mut self.guesses_noted, guesses.len())..] {
            cx.assume(line, *guess);
        }
        self.has_entries |= entry.is_ok();
        let mut row = Row::new(
            cx.place(line),
            Err(Rejection::new(ErrorCode::Malformed, "")),
        );
        match entry {
            Ok(Entry::Json(text)) => {
                row = json::row(row.place, text);
                if let (Err(fault), Some(text)) = (&row.case, &row.json)
                    && fault.code == ErrorCode::Malformed
                    && row.conditions.is_none()
                {
                    row = self.records.row(text, line, cx).unwrap_or(row);
                }
            }
            Ok(Entry::List(mut list)) => {
                claim::from_list(&mut list, &mut row, &cx.options);
                (row.label, row.is_repeat) = (list.label.take(), list.is_repeat);
                row.case = Ok(list.into_case(cx.options.form));
            }
            Err(fault) => row.case = Err(fault),
        }
        if !(row.is_repeat
            && row.claims.is_empty()
            && row.equal_to.is_empty()
            && row.unreadable.is_empty())
        {
            cx.rows.push_back(row);
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        while self.cx.rows.is_empty() && (self.read_on() || self.next_text()) {}
        self.cx.rows.pop_front()
    }
}
