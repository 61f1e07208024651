//! From the cells of a line to a row, by the roles of their columns.

use super::cells::Delimiter;
use super::field::Field;
use super::header;
use crate::error::excerpt;
use crate::read::columns::{Column, Role, Table};
use crate::read::context::Context;
use crate::read::options::{Options, malformed};
use crate::read::row::Row;
use crate::read::{claim, markup, notation};
use crate::{Argument, Case, Form, Natural, Rejection};

/// How lines are split, and the tables that stand side by side in them.
pub struct Grid {
    pub delimiter: Delimiter,
    /// Empty where there is no header.
    pub titles: Vec<String>,
    pub layouts: Vec<Layout>,
}

impl Grid {
    pub fn rows(&self, cells: &[String], line: u64, cx: &Context<'_>) -> Vec<Row> {
        (self.layouts.iter())
            .filter_map(|layout| layout.row(cells, line, cx))
            .collect()
    }
}

/// How to read the rows of one table.
pub struct Layout {
    /// Its place among the reader's tables.
    index: usize,
    table: Table,
    /// The cells of a line that belong to it start here.
    start: usize,
    /// Whether all further cells of a line belong to it too.
    is_last: bool,
    has_header: bool,
    /// The form of the lists, where the header says.
    form: Option<Form>,
    n: Option<Natural>,
}

/// How much of the semigroup's list a row has given so far.
#[derive(PartialEq)]
enum Given {
    Nothing,
    /// Numbers in cells of their own.
    Entries,
    /// A list in one cell.
    Whole,
    /// A cell such as `NaN` has ended the list.
    Padding,
}

impl Layout {
    /// The tables that stand side by side under these fields, from this line on.
    pub fn all(fields: &[Field], line: u64, cx: &Context<'_>) -> Vec<Self> {
        let (mut layouts, mut start) = (Vec::new(), 0);
        while start < fields.len() {
            let end = start + header::first_table_width(&fields[start..]);
            let reading = header::read(&fields[start..end], start, cx.options.form);
            let table = Table {
                place: cx.place(line),
                columns: reading.columns,
                doubt: reading.doubt,
                is_guessed: reading.is_guessed || end - start < fields.len(),
            };
            let index = cx.tables.len() + layouts.len();
            layouts.push(Self {
                index,
                table,
                start,
                is_last: end == fields.len(),
                has_header: true,
                form: reading.form,
                n: reading.n,
            });
            start = end;
        }
        layouts
    }

    /// The same, where no header says that the lists are generators.
    pub fn without_header(mut self, form: Form) -> Self {
        for column in &mut self.table.columns {
            if let Role::List(it @ Form::Generators) | Role::Entry(it @ Form::Generators) =
                &mut column.role
            {
                *it = form;
            }
        }
        self.form = self.form.filter(|&form| form != Form::Generators);
        (self.has_header, self.table.is_guessed) = (false, true);
        self
    }

    /// Makes this the error of every row.
    pub fn refuse(&mut self, cause: String) {
        self.table.doubt = Some(cause);
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The row in the cells of a line. `None` where this table has ended and its neighbour goes on.
    pub fn row(&self, cells: &[String], line: u64, cx: &Context<'_>) -> Option<Row> {
        let columns = &self.table.columns;
        let cells = cells.get(self.start..).unwrap_or_default();
        let cells = &cells[..if self.is_last {
            cells.len()
        } else {
            columns.len().min(cells.len())
        }];
        if cells.iter().all(String::is_empty) {
            return None;
        }
        let mut row = Row::new(cx.place(line), Err(malformed("")));
        row.table = Some(self.index);
        row.case = self.case(cells, &mut row, &cx.options);
        for (cell, column) in cells.iter().zip(columns) {
            match column.role {
                Role::Id if !cell.is_empty() => row.label = Some(cell.clone()),
                Role::Claim(name) => match claim::from_cell(name, cell, &cx.options) {
                    Ok(claim) => row.claims.extend(claim),
                    Err(cause) => row.unreadable.push(under(column, &cause)),
                },
                _ => {}
            }
        }
        Some(row)
    }

    /// The column that takes the cells past the last title. Such a cell may be a claim with no title,
    /// unless one title stands for the whole list.
    fn overflow(&self) -> Option<Column> {
        let last = self.table.columns.last()?;
        let has_claims = self
            .table
            .columns
            .iter()
            .any(|column| column.name.is_some());
        match last.role {
            Role::Entry(_) if has_claims || self.has_header => None,
            Role::List(form) | Role::Entry(form) => Some(Column {
                role: Role::Entry(form),
                ..last.clone()
            }),
            _ => None,
        }
    }

    fn case(&self, cells: &[String], row: &mut Row, options: &Options) -> Result<Case, Rejection> {
        if let Some(doubt) = &self.table.doubt {
            return Err(malformed(doubt));
        }
        let columns = &self.table.columns;
        let overflow = (cells.len() > columns.len()).then(|| self.overflow());
        if let Some(None) = overflow {
            return Err(malformed(format!(
                "the row has {} cells, but the table has {} columns; put quotes round a list, and a title over each column",
                cells.len(),
                columns.len()
            )));
        }
        let mut case = Case::new(self.form.unwrap_or(options.form), Vec::new());
        case.n.clone_from(&self.n);
        let mut given = Given::Nothing;
        for (cell, column) in cells
            .iter()
            .zip(columns.iter().chain(overflow.iter().flatten().cycle()))
        {
            if !cell.is_empty() {
                let taken =
                    self.take_cell(cell, column.role, (&mut case, &mut given), row, options);
                taken.map_err(|fault| Rejection::new(fault.code, under(column, &fault.message)))?;
            }
        }
        // ℕ has no gaps, so there an empty cell is a list.
        if case.numbers.is_empty() && given != Given::Whole && case.form != Form::Gaps {
            return Err(malformed(format!("the row has no {}", case.form)));
        }
        Ok(case)
    }

    fn take_cell(
        &self,
        text: &str,
        role: Role,
        (case, given): (&mut Case, &mut Given),
        row: &mut Row,
        options: &Options,
    ) -> Result<(), Rejection> {
        let number = || notation::number(&markup::plain_value(text));
        let is_missing = || {
            ["na", "nan", "n/a", "null", "none", "-"]
                .iter()
                .any(|word| text.eq_ignore_ascii_case(word))
        };
        match role {
            Role::List(_) => {
                let mut list = notation::parse(text, options)?;
                claim::from_list(&mut list, row, options);
                *given = if list.numbers.len() == 1 && number().is_ok() {
                    Given::Entries
                } else {
                    Given::Whole
                };
                let list = match self.form {
                    Some(form) => list.into_case_of(form)?,
                    None => list.into_case(options.form),
                };
                (case.form, case.numbers) = (list.form, list.numbers);
            }
            // A data frame pads its shorter rows.
            Role::Entry(_) if is_missing() => *given = Given::Padding,
            Role::Entry(_) if *given == Given::Padding => {
                return Err(malformed("a number before this one is marked as missing"));
            }
            Role::Entry(_) if *given == Given::Whole => {
                let text = excerpt(text);
                return Err(malformed(format!(
                    "{text} is ambiguous: a further generator, or a column with no title; give it a title"
                )));
            }
            Role::Entry(_) => {
                notation::reserve(&mut case.numbers, 1, options)?;
                case.numbers.push(number()?);
                *given = Given::Entries;
            }
            Role::Argument(Argument::N) => case.n = Some(number()?),
            Role::Argument(Argument::Members) => {
                case.members = notation::parse(text, options)?.numbers
            }
            Role::Id | Role::Claim(_) | Role::Ignore => {}
        }
        Ok(())
    }
}

fn under(column: &Column, cause: &str) -> String {
    format!("under {}: {cause}", excerpt(&column.title))
}
