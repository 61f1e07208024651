//! What a cell, a column or a line looks like, before the file's layout is known.

use super::cells::{self, Cell, Delimiter};
use crate::read::options::Options;
use crate::read::{markup, notation};
use crate::{ErrorCode, Form};

/// How much of each line is looked at.
pub(super) const SAMPLE_BYTES: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Empty,
    Number,
    List,
    Text,
    Other,
}

/// What a sample of a column's cells holds.
#[derive(Default)]
pub struct Holds {
    pub anything: bool,
    pub lists: bool,
    /// Lists, and no bare number.
    pub only_lists: bool,
    /// Lists that all say how they give a semigroup, as `⟨4, 7⟩` does.
    pub semigroups: bool,
    /// The form that they all say, if they agree.
    pub form: Option<Form>,
    /// Bare lists that all start with 0 or 1, as members and gaps do.
    pub unlike_generators: bool,
    pub row_numbers: bool,
}

impl Holds {
    pub(super) fn of<'c>(cells: impl Iterator<Item = &'c Cell> + Clone) -> Self {
        let contents: Vec<_> = cells.clone().map(of).collect();
        let lists = contents.contains(&Content::List);
        // The form and the first number of each list.
        let starts: Vec<_> = (cells.clone().zip(&contents))
            .filter(|(_, content)| **content == Content::List)
            .map(
                |(cell, _)| match notation::parse(&cell.text, &sample_options()) {
                    Ok(list) => (list.form, list.numbers.first().and_then(|x| x.to_u64())),
                    Err(_) => (None, None),
                },
            )
            .collect();
        let form = starts.first().and_then(|start| start.0);
        Self {
            anything: contents.iter().any(|&content| content != Content::Empty),
            lists,
            only_lists: lists && !contents.contains(&Content::Number),
            semigroups: lists && starts.iter().all(|start| start.0.is_some()),
            form: form.filter(|_| starts.iter().all(|start| start.0 == form)),
            unlike_generators: lists && starts.iter().all(|s| matches!(s, (None, Some(0 | 1)))),
            row_numbers: counts_rows(cells.map(|cell| cell.text.as_str())),
        }
    }
}

/// Whether a column of lists cannot be part of a longer list, as `000 1` is in `1,000 1,476`.
pub(super) fn stands_apart(
    rows: &[Vec<Cell>],
    column: usize,
    delimiter: Delimiter,
    named: bool,
    indexed: bool,
) -> bool {
    let enclosed =
        |cell: &Cell| cell.quoted || !cell.text.starts_with(|c: char| c.is_ascii_digit());
    let rest_is_text = |row: &Vec<Cell>| {
        let mut others = row
            .iter()
            .enumerate()
            .filter(|(at, _)| *at != column && !(indexed && *at == 0));
        others.all(|(_, cell)| matches!(of(cell), Content::Empty | Content::Text))
    };
    named
        || (indexed && delimiter != Delimiter::Char(','))
        || !matches!(delimiter, Delimiter::Char(',' | ';'))
        || rows.iter().all(|row| row.get(column).is_none_or(enclosed))
        || (rows.len() > 1 && rows.iter().all(rest_is_text))
}

pub(super) fn list_columns(rows: &[Vec<Cell>]) -> Vec<usize> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let has_list = |column: &usize| {
        rows.iter()
            .any(|row| row.get(*column).map(of) == Some(Content::List))
    };
    (0..width).filter(has_list).collect()
}

/// Whether these are 0, 1, 2, … or 1, 2, 3, …
pub(super) fn counts_rows<'t>(texts: impl Iterator<Item = &'t str> + Clone) -> bool {
    let counts_from = |start: usize| {
        texts
            .clone()
            .zip(start..)
            .all(|(text, count)| text == count.to_string())
    };
    texts.clone().nth(1).is_some() && (counts_from(0) || counts_from(1))
}

pub(super) fn of(cell: &Cell) -> Content {
    let text = &markup::plain_value(&cell.text);
    if text.is_empty() {
        Content::Empty
    } else if notation::number(text).is_ok() {
        Content::Number
    } else if notation::ungrouped(text).is_some() && !cell.quoted {
        Content::Other
    } else if is_list(text) {
        Content::List
    } else if text.starts_with(char::is_alphabetic) && !text.contains(['=', ':']) {
        Content::Text
    } else {
        Content::Other
    }
}

/// Options under which ranges are not written out far.
fn sample_options() -> Options {
    let max_entries = SAMPLE_BYTES;
    Options {
        max_entries,
        ..Options::default()
    }
}

/// Whether the text is one list, and more than a bare number.
pub(super) fn is_list(text: &str) -> bool {
    match notation::parse(text, &sample_options()) {
        Ok(list) => list.numbers.len() > 1 || text.ends_with(['>', '⟩', ']', '}', ')']),
        Err(fault) => fault.code == ErrorCode::TooLarge,
    }
}

/// Whether the line is JSON, or starts a statement or a comment that may take several lines.
pub(super) fn is_program(line: &str) -> bool {
    let line = line.trim();
    let is_open = line.matches(['[', '(', '{']).count() > line.matches([']', ')', '}']).count();
    line.starts_with("{\"")
        || (line.trim_start_matches("return ").strip_prefix('['))
            .is_some_and(|inside| inside.trim_start().starts_with(['[', '{']))
        || line.contains(":=")
        || line.ends_with('=')
        || (line.contains('=') && notation::reads_whole(line, &sample_options()))
        || (line.trim_end_matches(';').ends_with(')')
            && notation::calls_constructor(line)
            && !line
                .split('(')
                .next()
                .unwrap_or("")
                .contains([',', ';', '\t', '|']))
        || notation::opens_comment(line)
        || (is_open && (line.starts_with(['[', '(', '{']) || line.contains('=')))
}

/// Whether a first row shows that the file is no table, or one that reads as a list a line.
pub(super) fn is_plain(line: &str) -> bool {
    let first = line
        .trim_start_matches(['"', ' '])
        .split(|c: char| !c.is_ascii_digit())
        .next();
    is_program(line) || (is_list(line) && !matches!(first, Some("0" | "1")))
}

pub(super) fn is_prose(line: &str) -> bool {
    let start = line.trim_start_matches(|c| c == '"' || notation::is_space(c));
    start.starts_with(char::is_alphabetic) && !line.contains(['=', '<', '⟨', '[', '{'])
        || declared_delimiter(line).is_some()
}

/// Whether a line that looks like a comment is a header, whose first title is `#`.
pub(super) fn heads_index(line: &str) -> bool {
    let rest = line.strip_prefix('#').unwrap_or_default();
    rest.trim_start_matches(' ')
        .starts_with([',', ';', '\t', '|'])
}

/// Excel's first line `sep=;`.
pub(super) fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let mut rest = line.trim_matches('"').strip_prefix("sep=")?.chars();
    rest.next()
        .filter(|_| rest.next().is_none())
        .map(Delimiter::Char)
}

/// Whether a line has only separators and empty cells, or is a rule such as `|:-:|--:|` or `\hline`.
pub(super) fn is_blank(line: &str) -> bool {
    let is_drawing = |c| ",;|&\"-=:+".contains(c) || notation::is_space(c);
    let line = cells::after_rules(line);
    // A lone `=` belongs to an equation.
    line.chars().all(is_drawing) && line.trim() != "="
}

/// Whether a line that holds no row sets what follows apart, as a rule inside a table does not.
pub(super) fn is_break(line: &str) -> bool {
    line.contains(r"\end{")
        || line.starts_with('#')
        || line
            .chars()
            .all(|c| ",;\"".contains(c) || notation::is_space(c))
}
