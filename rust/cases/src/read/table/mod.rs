//! Tables: CSV and TSV with any usual separator, and those of Markdown and LaTeX.

mod cells;
mod content;
mod detect;
mod header;

use std::sync::Arc;

use super::lines::{Line, Lines};
use super::options::{Options, malformed, too_large};
use super::row::{Note, Place, Row};
use super::{claim, notation};
use crate::error::excerpt;
use crate::{Case, Form, Name, Rejection};
use cells::{Cell, Delimiter, MAX_CELLS};
use content::is_blank;
use header::{Layout, Role};

/// The most lines that a quoted cell may take.
const CELL_LINES: usize = 1000;

/// A column of a table that does not describe the semigroup.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// The title as written, or "column 3" for want of one.
    pub title: String,
    /// The name whose values it claims, if the title is known.
    pub name: Option<Name>,
}

pub(super) struct Table {
    delimiter: Delimiter,
    layout: Layout,
    options: Options,
}

impl Table {
    /// Takes any title and header from `lines`. Gives the table if there is one, and what was assumed.
    pub fn detect(
        file: &Arc<str>,
        lines: &mut Lines<'_>,
        options: &Options,
    ) -> (Option<Self>, Vec<Note>) {
        let (found, notes) = detect::detect(file, lines, options.form);
        let options = *options;
        (
            found.map(|(delimiter, layout)| Self {
                delimiter,
                layout,
                options,
            }),
            notes,
        )
    }

    pub fn columns(&self) -> Vec<Column> {
        let column = |(column, role): (usize, &Role)| {
            let name = match role {
                Role::Claim(name) => Some(*name),
                Role::Label | Role::Unused => None,
                Role::N if !self.layout.roles.iter().any(|role| role.needs_n()) => None,
                _ => return None,
            };
            let title = self.layout.title(column);
            Some(Column { title, name })
        };
        self.layout
            .roles
            .iter()
            .enumerate()
            .filter_map(column)
            .collect()
    }

    pub fn next_row(&mut self, file: &Arc<str>, lines: &mut Lines<'_>) -> Option<Row> {
        loop {
            let line = lines.next()?;
            let place = Place::new(file, line.number);
            if line.fault.is_none() && self.holds_no_row(&line.text) {
                continue;
            }
            match self.cells(line, lines) {
                Ok(cells) if self.repeats_header(&cells) => {}
                Ok(cells) => return Some(self.row(place, &cells)),
                Err(fault) => return Some(Row::new(place, Err(fault))),
            }
        }
    }

    /// An empty row, a rule or a comment. A name may start with `#`, as `#1` does, so a line that
    /// has every column is a comment only if a space follows the sign.
    fn holds_no_row(&self, line: &str) -> bool {
        let is_row = || {
            let cells = cells::split(line, self.delimiter).unwrap_or_default();
            matches!(self.layout.roles[0], Role::Label | Role::Unused)
                && cells.len() >= self.layout.roles.len()
                && !line.trim_start_matches(['#', '%', '/']).starts_with(' ')
        };
        is_blank(line) || (notation::is_empty(line) && !is_row())
    }

    fn repeats_header(&self, cells: &[Cell]) -> bool {
        !cells.is_empty() && cells.iter().map(|cell| &cell.text).eq(&self.layout.titles)
    }

    /// The cells of a row, which takes further lines if a quoted cell has line breaks.
    fn cells(&self, line: Line, lines: &mut Lines<'_>) -> Result<Vec<Cell>, Rejection> {
        if let Some(fault) = line.fault {
            return Err(*fault);
        }
        let mut text = line.text;
        let mut cells = cells::split(&text, self.delimiter);
        if cells.is_none() {
            // A quote that opens a later cell is not the partner of this one.
            let odd = |line: &Line| line.text.matches('"').count() % 2 == 1;
            let has_quote = |line: &Line| line.text.replace("\"\"", "").contains('"');
            let last = (0..CELL_LINES).find(|&index| lines.peek(index).is_none_or(has_quote));
            let last = last.filter(|&index| lines.peek(index).is_some_and(odd));
            for _ in 0..last.map_or(0, |last| last + 1) {
                let more = lines.next().unwrap_or_default();
                lines.append(&mut text, " ")?;
                lines.append(&mut text, &more.text)?;
            }
            cells = cells::split(&text, self.delimiter);
        }
        match cells {
            None => Err(malformed("a quote is opened and never closed")),
            Some(cells) if cells.len() > MAX_CELLS => Err(too_large(format!(
                "the row has more cells than the limit of {MAX_CELLS}"
            ))),
            Some(cells) => Ok(cells),
        }
    }

    fn row(&self, place: Place, cells: &[Cell]) -> Row {
        let mut row = Row::new(place, self.case(cells));
        for (column, (cell, role)) in cells.iter().zip(&self.layout.roles).enumerate() {
            match *role {
                Role::Label if !cell.text.is_empty() => row.label = Some(cell.text.clone()),
                Role::Claim(name) => match claim::from_cell(name, &cell.text, &self.options) {
                    Ok(claim) => row.claims.extend(claim),
                    Err(cause) => row.unreadable.push(self.layout.under(column, &cause)),
                },
                _ => {}
            }
        }
        row
    }

    fn case(&self, cells: &[Cell]) -> Result<Case, Rejection> {
        let layout = &self.layout;
        if !layout
            .roles
            .iter()
            .any(|role| matches!(role, Role::List | Role::Number))
        {
            return Err(malformed(
                "no column is titled generators, gaps or small elements; title one so, or title \
                 several g1, g2, g3",
            ));
        }
        let mut case = Case::new(layout.form.unwrap_or(self.options.form), Vec::new());
        case.n.clone_from(&layout.n);
        let mut lists = Lists::None;
        for (column, cell) in cells.iter().enumerate() {
            let Some(role) = layout.role(column) else {
                return Err(malformed(format!(
                    "the row has {} cells, but the table has {} columns; put quotes round a list",
                    cells.len(),
                    layout.roles.len()
                )));
            };
            if !cell.text.is_empty() {
                let taken = self.take_cell(&cell.text, role, &mut case, &mut lists);
                taken.map_err(|fault| {
                    Rejection::new(fault.code, layout.under(column, &fault.message))
                })?;
            }
        }
        // ℕ has no gaps, so there an empty cell is a list.
        if case.numbers.is_empty() && lists != Lists::Whole && case.form != Form::Gaps {
            return Err(malformed(format!("the row has no {}", case.form)));
        }
        Ok(case)
    }

    fn take_cell(
        &self,
        text: &str,
        role: Role,
        case: &mut Case,
        lists: &mut Lists,
    ) -> Result<(), Rejection> {
        let is_missing = || {
            ["na", "nan", "n/a", "null", "none", "-"]
                .iter()
                .any(|word| text.eq_ignore_ascii_case(word))
        };
        match role {
            Role::List => {
                let list = notation::parse(text, &self.options)?;
                let list = match self.layout.form {
                    Some(form) => list.into_case_of(form)?,
                    None => list.into_case(self.options.form),
                };
                *lists = if notation::number(text).is_ok() {
                    Lists::Spread
                } else {
                    Lists::Whole
                };
                (case.form, case.numbers) = (list.form, list.numbers);
            }
            // A data frame pads its shorter rows.
            Role::Number if is_missing() => *lists = Lists::Padded,
            Role::Number if *lists == Lists::Padded => {
                return Err(malformed("a number before this one is marked as missing"));
            }
            Role::Number if *lists == Lists::Whole => {
                return Err(malformed(format!(
                    "{} is ambiguous: a further generator, or a column with no title",
                    excerpt(text)
                )));
            }
            Role::Number => {
                case.numbers.push(notation::number(text.trim_matches('$'))?);
                *lists = Lists::Spread;
            }
            Role::N => case.n = Some(notation::number(text.trim_matches('$'))?),
            Role::Members => case.members = notation::parse(text, &self.options)?.numbers,
            Role::Label | Role::Claim(_) | Role::Unused => {}
        }
        Ok(())
    }
}

/// How much of the semigroup's list a row has given so far.
#[derive(PartialEq)]
enum Lists {
    None,
    /// Numbers in cells of their own.
    Spread,
    /// A list in one cell.
    Whole,
    /// A cell such as `NaN` has ended the list.
    Padded,
}
