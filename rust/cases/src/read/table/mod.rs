//! Tables: CSV and TSV with any usual separator, those of Markdown and LaTeX, and flat JSON records.

mod cells;
mod content;
mod counts;
mod detect;
mod field;
mod header;
mod headerless;
mod layout;
mod records;
mod sample;

use super::columns::Role;
use super::context::Context;
use super::lines::Line;
use super::options::{malformed, too_large};
use super::row::Row;
use super::{notation, one_per_line};
use crate::Rejection;
use crate::error::excerpt;
use cells::{Delimiter, MAX_CELLS};
pub(super) use counts::Counts;
use detect::Preceding;
pub(super) use detect::holds_data;
use layout::Grid;
pub(super) use records::Records;

/// The most lines that a quoted cell may take.
const CELL_LINES: usize = 1000;

/// The tables under the latest header.
pub(super) struct Tables {
    grid: Grid,
    /// Whether an empty line, or the end of a LaTeX table, has come since the last row.
    after_break: bool,
    has_rows: bool,
}

impl Tables {
    fn new(grid: Grid) -> Self {
        Self {
            grid,
            after_break: false,
            has_rows: false,
        }
    }

    /// Takes any title and header from the start of a text, if it is a table.
    pub fn at_start(cx: &mut Context<'_>) -> Option<Self> {
        detect::at_start(cx).map(Self::new)
    }

    /// Takes any title and header that come next, after lines that were no table.
    pub fn after_lists(cx: &mut Context<'_>) -> Option<Self> {
        detect::further_on(Preceding::Lists, cx).map(Self::new)
    }

    /// Reads the next line: a row of each table, or the header of the next. False at the end.
    pub fn read_line(&mut self, cx: &mut Context<'_>) -> bool {
        if let (false, [layout]) = (self.has_rows, &self.grid.layouts[..])
            && let [column] = &layout.table().columns[..]
            && let Role::List(form) = column.role
            && let Some(row) = one_per_line::row(form, cx)
        {
            cx.rows.push_back(row);
        }
        if self.grid.delimiter == Delimiter::Char('&') {
            cx.lines.split_latex_rows(0);
        }
        let Some(mut line) = cx.lines.next() else {
            return false;
        };
        if line.fault.is_none() && self.holds_no_row(&line.text) {
            self.after_break |= content::is_break(&line.text);
            if line.text.starts_with('#') {
                self.start_next(line, cx);
            }
            return true;
        }
        let number = line.number;
        let cells = match self.cells(&mut line, cx) {
            Ok(cells) if cells == self.grid.titles => return true,
            Ok(cells) => cells,
            Err(fault) => {
                cx.rows.push_back(Row::new(cx.place(number), Err(fault)));
                return true;
            }
        };
        let rows = self.grid.rows(&cells, number, cx);
        // A data frame's header `0, 1, 2` reads as a row, and so does any header under `gaps`.
        let may_be_header = |row: &Row| {
            row.case.as_ref().map_or(true, |case| {
                case.numbers.first().is_none_or(|x| x.to_u64() == Some(0))
            })
        };
        if rows.iter().all(may_be_header) {
            let Some(Line { text, .. }) = self.start_next(line, cx) else {
                return true;
            };
            let is_document = matches!(self.grid.delimiter, Delimiter::Char('|' | '&'));
            if is_document && self.after_break && cells.len() == 1 && content::is_prose(&text) {
                cx.pass_over(
                    number,
                    format!("{} is taken for text below the table", excerpt(&text)),
                );
                return true;
            }
        }
        cx.rows.extend(rows);
        (self.after_break, self.has_rows) = (false, true);
        true
    }

    /// Goes on to the next table, if its title or header is this line. Otherwise gives the line back.
    fn start_next(&mut self, line: Line, cx: &mut Context<'_>) -> Option<Line> {
        cx.lines.put_back(line);
        let preceding = match self.after_break {
            true => Preceding::Break,
            false => Preceding::Rows(self.grid.delimiter),
        };
        let Some(grid) = detect::further_on(preceding, cx) else {
            return cx.lines.next();
        };
        *self = Self::new(grid);
        None
    }

    /// An empty row, a rule or a comment. A name may start with `#`, as `#1` does, so a line that
    /// has every column is a comment only if a space follows the sign.
    fn holds_no_row(&self, line: &str) -> bool {
        let is_row = || {
            let cells = cells::split(line, self.grid.delimiter).unwrap_or_default();
            let columns = &self.grid.layouts[0].table().columns;
            matches!(columns[0].role, Role::Id | Role::Ignore)
                && cells.len() >= columns.len()
                && !line.trim_start_matches(['#', '%', '/']).starts_with(' ')
        };
        content::is_blank(line)
            || (notation::is_empty(line) && !content::heads_index(line) && !is_row())
    }

    /// The cells of a row, which takes further lines if a quoted cell has line breaks.
    fn cells(&self, line: &mut Line, cx: &mut Context<'_>) -> Result<Vec<String>, Rejection> {
        let (lines, delimiter) = (&mut cx.lines, self.grid.delimiter);
        if let Some(fault) = line.fault.take() {
            return Err(*fault);
        }
        let mut cells = cells::split(&line.text, delimiter);
        if cells.is_none() {
            // A quote that opens a later cell is not the partner of this one.
            let odd = |line: &Line| line.text.matches('"').count() % 2 == 1;
            let has_quote = |line: &Line| line.text.replace("\"\"", "").contains('"');
            let last = (0..CELL_LINES).find(|&index| lines.peek(index).is_none_or(has_quote));
            let last = last.filter(|&index| lines.peek(index).is_some_and(odd));
            for _ in 0..last.map_or(0, |last| last + 1) {
                let more = lines.next().unwrap_or_default();
                lines.append(&mut line.text, " ")?;
                lines.append(&mut line.text, &more.text)?;
            }
            cells = cells::split(&line.text, delimiter);
        }
        match cells {
            None => Err(malformed("a quote is opened and never closed")),
            Some(cells) if cells.len() > MAX_CELLS => Err(too_large(format!(
                "the row has more cells than the limit of {MAX_CELLS}"
            ))),
            Some(cells) => Ok(cells::texts(cells)),
        }
    }
}
