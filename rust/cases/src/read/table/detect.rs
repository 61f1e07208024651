//! Whether a file is a table, and how it is laid out, from its first lines.

use std::sync::Arc;

use super::cells::{self, Cell, Delimiter};
use super::content::{
    Content, SAMPLE_BYTES, content, counts_rows, declared_delimiter, heads_index, is_blank,
    is_list, is_plain, is_program, is_prose, list_columns, stands_apart,
};
use super::header::{self, Layout, Role};
use crate::Form;
use crate::error::excerpt;
use crate::read::lines::Lines;
use crate::read::row::{Note, Place};
use crate::read::{notation, vocabulary};

/// How many rows are looked at, and how far down the first may stand.
const SAMPLE: usize = 40;

/// A line that is not empty, or its start if it is long.
struct Sample {
    /// How many lines stand above it.
    index: usize,
    text: String,
}

pub(super) fn detect(
    file: &Arc<str>,
    lines: &mut Lines<'_>,
    form: Form,
) -> (Option<(Delimiter, Layout)>, Vec<Note>) {
    let mut detector = Detector {
        file,
        lines,
        form,
        looked_at: 0,
        delimiters: Delimiter::USUAL.to_vec(),
        notes: Vec::new(),
    };
    (detector.run(), detector.notes)
}

struct Detector<'s, 'a> {
    file: &'s Arc<str>,
    lines: &'s mut Lines<'a>,
    form: Form,
    looked_at: usize,
    delimiters: Vec<Delimiter>,
    notes: Vec<Note>,
}

impl Detector<'_, '_> {
    fn run(&mut self) -> Option<(Delimiter, Layout)> {
        let mut above = Vec::new();
        let mut rows = Vec::new();
        while let Some(line) = self.sample().filter(|_| above.len() < SAMPLE) {
            if let Some(delimiter) = declared_delimiter(&line.text) {
                self.delimiters = vec![delimiter];
            } else if self.is_data(&line.text)
                && !(above.is_empty() && self.is_sentence_over_header(&line))
            {
                rows.push(line);
                break;
            }
            above.push(line);
        }
        let header = above.iter().enumerate().rev().find_map(|(position, line)| {
            let (delimiter, layout) = self.header(&line.text)?;
            Some((position, delimiter, layout))
        });
        // A plain first row settles it, so that rows typed or piped in are answered as they come.
        let first = rows.first().map(|row| row.text.as_str());
        let settled = header.is_none() && above.is_empty() && first.is_none_or(is_plain);
        if !settled {
            rows.extend(std::iter::from_fn(|| self.sample()).take(SAMPLE));
        }
        if let Some((position, delimiter, mut layout)) = header {
            self.pass_titles(&above[..position], above[position].index + 1);
            refine(&mut layout, &split_all(&rows, delimiter));
            return Some((delimiter, layout));
        }
        if settled {
            return None;
        }
        let found = self.under_unknown_header(&above, &rows);
        found.or_else(|| {
            let is_title = above.last().is_some_and(|line| self.is_title(line));
            if is_title && above.iter().all(|line| is_prose(&line.text)) {
                self.pass_titles(&above, rows.first()?.index);
            }
            self.without_header(&rows)
        })
    }

    fn sample(&mut self) -> Option<Sample> {
        loop {
            let index = self.looked_at;
            let line = self.lines.peek(index)?;
            self.looked_at += 1;
            let text = &line.text[..line.text.floor_char_boundary(SAMPLE_BYTES)];
            if !is_blank(text) && (!notation::is_empty(text) || heads_index(text)) {
                let text = text.to_owned();
                return Some(Sample { index, text });
            }
        }
    }

    /// Whether a line with numbers in it is a title all the same.
    fn is_sentence_over_header(&mut self, line: &Sample) -> bool {
        let words = line
            .text
            .split(' ')
            .take_while(|word| word.chars().all(char::is_alphabetic));
        if words.filter(|word| !word.is_empty()).count() < 2 || !is_prose(&line.text) {
            return false;
        }
        let looked_at = self.looked_at;
        let next = self.sample();
        self.looked_at = looked_at;
        next.is_some_and(|line| !self.is_data(&line.text) && self.header(&line.text).is_some())
    }

    fn note(&mut self, index: usize, text: String) {
        let place = Place::new(self.file, index as u64 + 1);
        self.notes.push(Note { place, text });
    }

    /// Takes the first `count` lines out of the file, with a note for each title among them.
    fn pass_titles(&mut self, titles: &[Sample], count: usize) {
        for title in titles
            .iter()
            .filter(|line| declared_delimiter(&line.text).is_none())
        {
            let text = excerpt(title.text.trim_end_matches([',', ';', '\t', ' ']));
            self.note(title.index, format!("{text} is taken for a title"));
        }
        for _ in 0..count {
            self.lines.next();
        }
    }

    /// Whether words above a table with no header are set apart as a title, and so are no bad row.
    fn is_title(&mut self, line: &Sample) -> bool {
        let name = self.file.to_lowercase();
        let gap_below = self.lines.peek(line.index + 1);
        gap_below.is_some_and(|next| is_blank(&next.text))
            || line.text.ends_with([',', ';', '\t', ':'])
            || declared_delimiter(&line.text).is_some()
            || name.ends_with(".csv")
            || name.ends_with(".tsv")
    }

    fn is_data(&self, line: &str) -> bool {
        let holds_numbers = |&delimiter: &Delimiter| {
            let cells = cells::split(line, delimiter).unwrap_or_default();
            let count = |wanted| cells.iter().filter(|cell| content(cell) == wanted).count();
            count(Content::List) > 0 || count(Content::Number) > 1
        };
        !self.is_numbered_header(line)
            && (is_program(line) || is_list(line) || self.delimiters.iter().any(holds_numbers))
    }

    /// `,0,1,2` or `name,0,1,2,genus`, as a data frame is saved.
    fn is_numbered_header(&self, line: &str) -> bool {
        self.delimiters.iter().any(|&delimiter| {
            let cells = cells::split(line, delimiter).unwrap_or_default();
            matches!(&cells[..], [corner, zero, one, ..]
                if (corner.text.is_empty() || header::is_known(&corner.text))
                    && zero.text == "0" && one.text == "1")
        })
    }

    /// The delimiter that makes the most of this line as a header, and the layout under it.
    fn header(&self, line: &str) -> Option<(Delimiter, Layout)> {
        let is_generator = |word| vocabulary::is_one_generator(&vocabulary::key(word));
        if line.trim().contains(' ')
            && !line.contains([',', ';', '\t'])
            && line.split_whitespace().all(is_generator)
        {
            return self.header("generators");
        }
        let delimiters = self.delimiters.iter().chain(&[Delimiter::Spaces]);
        let headers = delimiters.filter_map(|&delimiter| {
            let layout = header::layout(&cells::split(line, delimiter)?)?;
            let used = layout
                .roles
                .iter()
                .filter(|role| **role != Role::Unused)
                .count();
            Some((used, delimiter, layout))
        });
        let (_, delimiter, layout) = headers.rev().max_by_key(|header| header.0)?;
        let single = layout.roles.len() == 1;
        Some((if single { Delimiter::None } else { delimiter }, layout))
    }

    /// A header none of whose titles names the semigroup, over rows with one column of lists.
    fn under_unknown_header(
        &mut self,
        above: &[Sample],
        rows: &[Sample],
    ) -> Option<(Delimiter, Layout)> {
        let (line, titles) = above.split_last()?;
        let (delimiter, header) = self.delimiters.iter().find_map(|&delimiter| {
            let cells = cells::split(&line.text, delimiter)?;
            let fits = |row: &Vec<Cell>| row.len() <= cells.len();
            let known = cells.iter().any(|cell| header::is_known(&cell.text));
            let rows = split_all(rows, delimiter);
            let has_list = rows.iter().all(fits) && list_columns(&rows).len() == 1;
            let is_title =
                |cell: &Cell| cell.text.len() < 2 || cell.text.contains(char::is_alphabetic);
            let is_header = cells.iter().all(is_title)
                && !line.text.starts_with(['<', '⟨', '$'])
                && !line.text.contains('=');
            (cells.len() > 1 && (known || (has_list && is_header))).then_some((delimiter, cells))
        })?;
        self.pass_titles(titles, line.index + 1);
        let is_free = |column: &usize| {
            !header
                .get(*column)
                .is_some_and(|cell| header::is_known(&cell.text))
        };
        let lists: Vec<_> = list_columns(&split_all(rows, delimiter))
            .into_iter()
            .filter(is_free)
            .collect();
        let [column] = lists[..] else {
            return Some((delimiter, Layout::without_semigroup(&header)));
        };
        let text = format!(
            "no title says generators, so column {} is taken for them",
            column + 1
        );
        self.note(line.index, text);
        Some((delimiter, header::layout_with_list(&header, column)))
    }

    /// A table with no header, where its rows hold more than one list each: a name, an index or
    /// further values. Other files are left to the notations.
    fn without_header(&mut self, rows: &[Sample]) -> Option<(Delimiter, Layout)> {
        let first_line = rows.first().filter(|row| !is_program(&row.text))?.index;
        let found = self.delimiters.iter().find_map(|&delimiter| {
            let cells = split_all(rows, delimiter);
            let divided = cells.iter().filter(|row| row.len() > 1).count();
            (2 * divided > rows.len()).then_some((delimiter, cells))
        });
        let Some((delimiter, cells)) = found else {
            let words: Vec<_> = rows
                .iter()
                .map(|row| row.text.split_whitespace().next())
                .collect();
            if counts_rows(&words) {
                let text = "the first numbers count the lines, but are taken for generators; \
                            write 1. or 1: for a line's number";
                self.note(first_line, text.into());
            }
            return None;
        };
        let top: Vec<_> = cells
            .first()?
            .iter()
            .map(|cell| Some(cell.text.as_str()))
            .collect();
        if top.len() > 2 && top[0] == Some("0") && counts_rows(&top) {
            let text = "0, 1, 2, … is read as a row; if it is a header, write g1, g2, g3";
            self.note(first_line, text.into());
        }
        let firsts: Vec<_> = cells
            .iter()
            .map(|row| Some(row.first()?.text.as_str()))
            .collect();
        let is_name = |row: &Vec<Cell>| row.first().map(content) == Some(Content::Text);
        let named = cells.iter().all(is_name);
        let lists = list_columns(&cells);
        let indexed =
            counts_rows(&firsts) && (!lists.is_empty() || cells.iter().all(|row| row.len() > 2));
        if self.form == Form::Generators
            && !indexed
            && lists.is_empty()
            && top.len() > 2
            && top[0] == Some("1")
        {
            let text = "the 1 is taken for a generator; if it numbers the row, add a header such as id,g1,g2";
            self.note(first_line, text.into());
        }
        let mut roles = if named || indexed {
            vec![Role::Label]
        } else {
            Vec::new()
        };
        match lists[..] {
            [] if named || indexed || matches!(delimiter, Delimiter::Char('|' | '&')) => {
                roles.push(Role::Number);
            }
            [column] if stands_apart(&cells, column, delimiter, named, indexed) => {
                let width = cells.iter().map(Vec::len).max()?;
                roles.resize(width, Role::Unused);
                roles[column] = Role::List;
                if roles.contains(&Role::Unused) {
                    let text = format!("with no header, only column {} is read", column + 1);
                    self.note(first_line, text);
                }
            }
            _ => return None,
        }
        if indexed && lists.is_empty() {
            let text = "the first column counts the rows, so it is taken for an index; \
                        a header such as g1,g2,g3 makes it generators";
            self.note(first_line, text.into());
        }
        let layout = Layout {
            form: None,
            n: None,
            titles: Vec::new(),
            roles,
        };
        Some((delimiter, layout))
    }
}

/// Mends what a header alone gets wrong.
fn refine(layout: &mut Layout, rows: &[Vec<Cell>]) {
    let column_of = |column: usize| rows.iter().filter_map(move |row| row.get(column));
    let firsts: Vec<_> = column_of(0).map(|cell| Some(cell.text.as_str())).collect();
    if layout.roles[0] == Role::N && counts_rows(&firsts) {
        layout.roles[0] = Role::Label;
    }
    // Under "Semigroup" may stand its name, and the list under "Gaps".
    let Some(list) = layout.roles.iter().position(|role| *role == Role::List) else {
        return;
    };
    let is_named =
        layout.form.is_none() && column_of(list).all(|cell| content(cell) != Content::List);
    let form_of = |title: &String| vocabulary::form(&vocabulary::key(title));
    let other = (layout.titles.iter().enumerate())
        .find_map(|(column, title)| Some((column, form_of(title)?)));
    if let (true, Some((column, form @ (Form::Gaps | Form::SmallElements)))) = (is_named, other) {
        (layout.roles[list], layout.roles[column]) = (Role::Label, Role::List);
        layout.form = Some(form);
    }
}

fn split_all(rows: &[Sample], delimiter: Delimiter) -> Vec<Vec<Cell>> {
    rows.iter()
        .filter_map(|row| cells::split(&row.text, delimiter))
        .collect()
}
