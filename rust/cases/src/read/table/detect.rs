//! Whether the next lines are a table, and where its header is.

use std::ops::Range;

use super::cells::{self, Delimiter};
use super::content::{self, SAMPLE_BYTES, declared_delimiter};
use super::field::Field;
use super::layout::{Grid, Layout};
use super::sample::{Detector, MAX_COLUMNS, Sample};
use super::{header, headerless};
use crate::error::excerpt;
use crate::read::context::Context;
use crate::read::row::Row;
use crate::read::{notation, transcript};

/// What stands above the place where a further table may start.
#[derive(Clone, Copy, PartialEq)]
pub enum Preceding {
    /// A row of a table.
    Rows(Delimiter),
    /// An empty line after a table.
    Break,
    /// Lines that are no table.
    Lists,
}

/// A line that is taken for a header: its place among the samples, and its titles.
struct Header {
    position: usize,
    delimiter: Delimiter,
    titles: Vec<String>,
}

/// The table that a text starts with, if it does. Its title and header are taken from the lines.
pub fn at_start(cx: &mut Context<'_>) -> Option<Grid> {
    let mut detector = Detector::new(cx);
    // A plain first row settles it, so that rows typed or piped in are answered as they come.
    let is_plain = |row: &Sample| transcript::has_prompt(&row.text) || content::is_plain(&row.text);
    if detector.above.is_empty()
        && detector.rows.first().is_none_or(is_plain)
        && !detector.cx.choices.has_number()
    {
        return None;
    }
    detector.sample_rows();
    if let Some(header) = detector
        .known_header()
        .or_else(|| detector.unknown_header())
    {
        let grid = detector.under(&header);
        return Some(detector.accept(grid, Some(&header)));
    }
    let is_titled = detector.last_is_title()
        && detector
            .above
            .iter()
            .all(|line| content::is_prose(&line.text));
    if let (true, Some(first)) = (is_titled, detector.rows.first()) {
        detector.pass_titles(detector.above.len(), first.index);
    }
    let grid = headerless::table(&mut detector)?;
    Some(detector.accept(grid, None))
}

/// The table whose title or header comes next, further on in a text. A bad row must not pass for
/// either, so with no empty line above, the titles have to be known and to fit the first row.
pub fn further_on(preceding: Preceding, cx: &mut Context<'_>) -> Option<Grid> {
    let next = cx.lines.peek(0)?;
    let (number, text) = (next.number, next.text.trim_start());
    let is_list = || {
        text.contains(['=', '<', '⟨', '['])
            || text.starts_with(|c: char| c.is_ascii_digit() || c == '{')
    };
    if number <= cx.no_header_until
        || (preceding == Preceding::Lists && (is_list() || notation::is_empty(text)))
    {
        return None;
    }
    let mut detector = Detector::new(cx);
    let last = detector.above.last()?.number;
    detector.sample_rows();
    let unknown = || {
        detector
            .unknown_header()
            .filter(|header| preceding == Preceding::Break && header.titles.len() > 1)
    };
    let Some(header) = detector.known_header().or_else(unknown) else {
        detector.cx.no_header_until = if detector.above.len() > 1 { last } else { 0 };
        return None;
    };
    let grid = detector.under(&header);
    let fits = |row: &Sample| {
        let cells = cells::texts(cells::split(&row.text, grid.delimiter).unwrap_or_default());
        let is_read = |row: &Row| {
            row.case.is_ok()
                || grid
                    .layouts
                    .iter()
                    .any(|layout| layout.table().doubt.is_some())
        };
        grid.rows(&cells, row.number, detector.cx)
            .iter()
            .any(is_read)
    };
    let is_header = match preceding {
        Preceding::Break => true,
        Preceding::Lists => header.titles.len() > 1 && detector.rows.first().is_some_and(fits),
        Preceding::Rows(delimiter) => {
            let is_title = |line: &Sample| {
                cells::split(&line.text, delimiter).is_some_and(|cells| cells.len() == 1)
            };
            detector.above[..header.position].iter().all(is_title)
                && detector.rows.first().is_some_and(fits)
        }
    };
    is_header.then(|| detector.accept(grid, Some(&header)))
}

/// Whether any line holds numbers. A workbook's sheet of remarks has none.
pub fn holds_data(cx: &mut Context<'_>) -> bool {
    let mut detector = Detector::new(cx);
    let has_digit = |line: Sample| line.text.contains(|c: char| c.is_ascii_digit());
    !detector.rows.is_empty()
        || detector.known_header().is_some()
        || std::iter::from_fn(|| detector.sample()).any(has_digit)
}

impl Detector<'_, '_> {
    /// The lowest line above the rows that has a title for the semigroup.
    fn known_header(&self) -> Option<Header> {
        self.above
            .iter()
            .enumerate()
            .rev()
            .find_map(|(position, line)| {
                let (delimiter, titles) = self.titles(&line.text)?;
                Some(Header {
                    position,
                    delimiter,
                    titles,
                })
            })
    }

    /// The line just above the rows, if it has a known title, or is a line of words over a column of
    /// lists.
    fn unknown_header(&self) -> Option<Header> {
        let (position, line) = self.above.iter().enumerate().next_back()?;
        let is_words = !line.text.starts_with(['<', '⟨']) && !line.text.contains('=');
        let found = self.delimiters.iter().find_map(|&delimiter| {
            let titles = cells::texts(cells::split(&line.text, delimiter)?);
            let rows = self.cells(delimiter);
            let has_list = rows.iter().all(|row| row.len() <= titles.len())
                && !content::list_columns(&rows).is_empty();
            let is_title = |title: &String| {
                title.len() < 2
                    || (title.contains(char::is_alphabetic) && !title.contains("\\langle"))
            };
            let is_known = Field::all(&titles, &self.cx.choices)
                .iter()
                .any(Field::is_known);
            let is_header = is_known || (has_list && is_words && titles.iter().all(is_title));
            ((2..=MAX_COLUMNS).contains(&titles.len()) && is_header).then_some(Header {
                position,
                delimiter,
                titles,
            })
        });
        // In a spreadsheet one cell just above one column of lists is that column's title.
        let is_single = |text: &str| {
            [',', '\t']
                .map(|c| cells::split(text, Delimiter::Char(c)))
                .iter()
                .all(|split| split.as_ref().is_some_and(|cells| cells.len() == 1))
        };
        let is_adjacent = self
            .rows
            .first()
            .is_some_and(|row| row.number == line.number + 1 && content::is_list(&row.text));
        let is_title = is_words
            && content::is_prose(&line.text)
            && !line.text.ends_with([',', ';', '\t', ':'])
            && declared_delimiter(&line.text).is_none();
        let is_column = self.cx.is_spreadsheet
            && is_adjacent
            && is_title
            && self
                .rows
                .iter()
                .chain([line])
                .all(|row| is_single(&row.text));
        let titles = cells::texts(cells::split(&line.text, Delimiter::None)?);
        found.or(is_column.then_some(Header {
            position,
            delimiter: Delimiter::None,
            titles,
        }))
    }

    /// The tables under a header.
    fn under(&self, header: &Header) -> Grid {
        let (line, delimiter) = (&self.above[header.position], header.delimiter);
        let (rows, mut titles) = (self.cells(delimiter), header.titles.clone());
        // A printed data frame has no title over its index.
        let is_indented = matches!(delimiter, Delimiter::Spaces(_)) && line.text.starts_with(' ');
        if is_indented && rows.iter().all(|row| row.len() == titles.len() + 1) {
            titles.insert(0, String::new());
        }
        let mut fields = self.fields(&titles, &rows);
        // Cells past the last generator's title get columns, so that `--column` can give their role.
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let ends_header = |run: Range<usize>| run.len() > 1 && run.end == titles.len();
        if width > titles.len() && header::semigroup_columns(&fields).is_some_and(ends_header) {
            titles.resize(width, String::new());
            fields = self.fields(&titles, &rows);
        }
        let mut layouts = Layout::all(&fields, line.number, self.cx);
        if line.text.len() + 4 > SAMPLE_BYTES {
            layouts.iter_mut().for_each(|layout| {
                layout.refuse(format!(
                    "the header is longer than the limit of {SAMPLE_BYTES} bytes"
                ))
            });
        }
        Grid {
            delimiter,
            titles,
            layouts,
        }
    }

    /// Records the tables, and takes their header and any titles above it from the lines.
    fn accept(&mut self, grid: Grid, header: Option<&Header>) -> Grid {
        if let Some(header) = header {
            self.pass_titles(header.position, self.above[header.position].index + 1);
        }
        let tables = grid.layouts.iter().map(|layout| layout.table().clone());
        let width = grid
            .layouts
            .iter()
            .map(|layout| layout.table().columns.len())
            .sum();
        let mut titles = grid.titles.clone();
        titles.resize(width, String::new());
        self.cx.choices.mark_used(&titles);
        self.cx.tables.extend(tables);
        grid
    }

    /// Takes the next `count` lines, with a note for each of the first `titles` samples.
    fn pass_titles(&mut self, titles: usize, count: usize) {
        for line in self.above[..titles]
            .iter()
            .filter(|line| declared_delimiter(&line.text).is_none())
        {
            let text = excerpt(line.text.trim_end_matches([',', ';', '\t', ' ']));
            self.cx
                .pass_over(line.number, format!("{text} is taken for a title"));
        }
        for _ in 0..count {
            self.cx.lines.next();
        }
    }
}
