//! Whether the next lines are a table, and where its header is.

use super::cells::{self, Cell, Delimiter};
use super::content::{self, Content, Holds, SAMPLE_BYTES, counts_rows, declared_delimiter};
use super::header::{self, Field};
use super::layout::Layout;
use crate::error::excerpt;
use crate::read::columns::Role;
use crate::read::context::Context;
use crate::read::row::Row;
use crate::read::{notation, transcript, vocabulary};
use crate::{Form, Name};

/// How many rows are looked at, and how far down the first may stand.
const SAMPLE: usize = 40;

/// The most columns of a header, as in a spreadsheet.
const MAX_COLUMNS: usize = 1 << 14;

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

/// A line that is not empty, or its start if it is long.
struct Sample {
    /// How many lines that are still to be read stand above it.
    index: usize,
    number: u64,
    text: String,
}

/// A line that is taken for a header: its place among the samples, and its titles.
struct Header {
    position: usize,
    delimiter: Delimiter,
    titles: Vec<String>,
}

struct Detector<'c, 'a> {
    cx: &'c mut Context<'a>,
    looked_at: usize,
    delimiters: Vec<Delimiter>,
    /// The lines above the first that holds numbers.
    above: Vec<Sample>,
    rows: Vec<Sample>,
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
    let grid = detector.without_header()?;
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
            .filter(|it| preceding == Preceding::Break && it.titles.len() > 1)
    };
    let Some(header) = detector.known_header().or_else(unknown) else {
        detector.cx.no_header_until = if detector.above.len() > 1 { last } else { 0 };
        return None;
    };
    let grid = detector.under(&header);
    let fits = |row: &Sample| {
        let cells = cells::texts(cells::split(&row.text, grid.delimiter).unwrap_or_default());
        let is_read = |row: &Row| {
            row.case.is_ok() || grid.layouts.iter().any(|it| it.table().doubt.is_some())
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

impl<'c, 'a> Detector<'c, 'a> {
    /// Looks as far as the first line with numbers.
    fn new(cx: &'c mut Context<'a>) -> Self {
        let mut this = Self {
            cx,
            looked_at: 0,
            delimiters: Delimiter::USUAL.to_vec(),
            above: Vec::new(),
            rows: Vec::new(),
        };
        while this.above.len() < SAMPLE
            && let Some(line) = this.sample()
        {
            if let Some(delimiter) = declared_delimiter(&line.text) {
                this.delimiters = vec![delimiter];
            } else if this.is_data(&line.text) && !this.is_sentence_over_header(&line) {
                this.rows.push(line);
                break;
            }
            this.above.push(line);
        }
        this
    }

    fn sample(&mut self) -> Option<Sample> {
        loop {
            let index = self.looked_at;
            self.cx.lines.split_latex_rows(index);
            let line = self.cx.lines.peek(index)?;
            self.looked_at += 1;
            let text = &line.text[..line.text.floor_char_boundary(SAMPLE_BYTES)];
            if !content::is_blank(text)
                && (transcript::has_prompt(text)
                    || !notation::is_empty(text)
                    || content::heads_index(text))
            {
                let (number, text) = (line.number, text.to_owned());
                return Some(Sample {
                    index,
                    number,
                    text,
                });
            }
        }
    }

    /// Looks at further rows, up to the next header.
    fn sample_rows(&mut self) {
        while self.rows.len() < SAMPLE
            && let Some(line) = self.sample()
        {
            if !self.is_data(&line.text) && self.titles(&line.text).is_some() {
                break;
            }
            self.rows.push(line);
        }
    }

    fn cells(&self, delimiter: Delimiter) -> Vec<Vec<Cell>> {
        (self.rows.iter())
            .filter_map(|row| cells::split(&row.text, delimiter))
            .collect()
    }

    /// Whether a line with numbers in it is a title all the same.
    fn is_sentence_over_header(&mut self, line: &Sample) -> bool {
        let words = line
            .text
            .split(' ')
            .take_while(|word| word.chars().all(char::is_alphabetic));
        if !self.above.is_empty()
            || words.filter(|word| !word.is_empty()).count() < 2
            || !content::is_prose(&line.text)
        {
            return false;
        }
        let looked_at = self.looked_at;
        let next = self.sample();
        self.looked_at = looked_at;
        next.is_some_and(|line| !self.is_data(&line.text) && self.titles(&line.text).is_some())
    }

    /// Whether the last line above the rows is set apart as a title, and so is no bad row.
    fn last_is_title(&mut self) -> bool {
        self.above.last().is_some_and(|line| {
            let below = self.cx.lines.peek(line.index + 1);
            below.is_some_and(|next| content::is_blank(&next.text))
                || line.text.ends_with([',', ';', '\t', ':'])
                || declared_delimiter(&line.text).is_some()
                || self.cx.is_spreadsheet
        })
    }

    fn is_data(&self, line: &str) -> bool {
        let all_cells = || {
            self.delimiters
                .iter()
                .map(|&delimiter| cells::split(line, delimiter).unwrap_or_default())
        };
        let holds_numbers = |cells: Vec<Cell>| {
            let count = |wanted| {
                cells
                    .iter()
                    .filter(|cell| content::of(cell) == wanted)
                    .count()
            };
            count(Content::List) > 0 || count(Content::Number) > 1
        };
        // `,0,1,2` or `name,0,1,2,genus`, as a data frame is saved.
        let is_numbered_header = |cells: Vec<Cell>| {
            matches!(&cells::texts(cells)[..], [corner, zero, one, ..] if zero == "0" && one == "1"
                && (corner.is_empty() || Field::all(std::slice::from_ref(corner), &self.cx.choices)[0].is_known()))
        };
        !all_cells().any(is_numbered_header)
            && (transcript::has_prompt(line)
                || notation::lone_numeral(line).is_some_and(|it| notation::number(it).is_ok())
                || content::is_program(line)
                || content::is_list(line)
                || all_cells().any(holds_numbers))
    }

    /// The titles of a line, if some of them give the semigroup, split so that the most are known.
    fn titles(&self, line: &str) -> Option<(Delimiter, Vec<String>)> {
        let is_generator = |word| vocabulary::generator_stem(&vocabulary::key(word)).is_some();
        if line.trim().contains(' ')
            && !line.contains([',', ';', '\t'])
            && line.split_whitespace().all(is_generator)
        {
            return Some((Delimiter::None, vec!["generators".into()]));
        }
        let delimiters = self
            .delimiters
            .iter()
            .chain(&[Delimiter::Spaces(2), Delimiter::Spaces(1)]);
        let scored = delimiters.filter_map(|&delimiter| {
            let titles =
                cells::texts(cells::split(line, delimiter).filter(|it| it.len() <= MAX_COLUMNS)?);
            let fields = Field::all(&titles, &self.cx.choices);
            let by_title = |it: &Field| {
                it.chosen == Some(Role::Entry(Form::Generators)) && !self.cx.choices.has_number()
            };
            let own = header::semigroup_columns(&fields)
                .or_else(|| fields.iter().any(by_title).then_some(0..0))?;
            let known = (0..fields.len())
                .filter(|at| own.contains(at) || fields[*at].is_known())
                .count();
            // Single spaces also separate the words of a sentence.
            let is_sentence = known < fields.len() || !fields.iter().any(Field::is_claim);
            (delimiter != Delimiter::Spaces(1) || !is_sentence)
                .then_some((known, delimiter, titles))
        });
        let (_, delimiter, titles) = scored.rev().max_by_key(|it| (it.0, it.2.len() > 1))?;
        Some((
            if titles.len() == 1 {
                Delimiter::None
            } else {
                delimiter
            },
            titles,
        ))
    }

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
            let is_title = |it: &String| {
                it.len() < 2 || (it.contains(char::is_alphabetic) && !it.contains("\\langle"))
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
                .all(|it| it.as_ref().is_some_and(|cells| cells.len() == 1))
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
            && self.rows.iter().chain([line]).all(|it| is_single(&it.text));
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
        let fields = self.fields(&titles, &rows);
        let mut layouts = Layout::all(&fields, line.number, self.cx);
        if line.text.len() + 4 > SAMPLE_BYTES {
            layouts.iter_mut().for_each(|it| {
                it.refuse(format!(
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

    fn fields(&self, titles: &[String], rows: &[Vec<Cell>]) -> Vec<Field> {
        let mut fields = Field::all(titles, &self.cx.choices);
        for (column, field) in fields.iter_mut().enumerate() {
            field.set_holds(Holds::of(rows.iter().filter_map(|row| row.get(column))));
        }
        fields
    }

    /// Records the tables, and takes their header and any titles above it from the lines.
    fn accept(&mut self, grid: Grid, header: Option<&Header>) -> Grid {
        if let Some(header) = header {
            self.pass_titles(header.position, self.above[header.position].index + 1);
        }
        let tables = grid.layouts.iter().map(|layout| layout.table().clone());
        let width = grid.layouts.iter().map(|it| it.table().columns.len()).sum();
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

    /// A table with no header, where its rows hold more than one list each: a name, an index or
    /// further values. Other files are left to the notations.
    fn without_header(&mut self) -> Option<Grid> {
        let line = self
            .rows
            .first()
            .filter(|row| !content::is_program(&row.text) && !transcript::has_prompt(&row.text))?
            .number;
        let is_asked = self.cx.choices.has_number();
        let spaces = is_asked.then_some(Delimiter::Spaces(1));
        let found = self
            .delimiters
            .iter()
            .copied()
            .chain(spaces)
            .find_map(|delimiter| {
                let rows = self.cells(delimiter);
                let divided = rows.iter().filter(|row| row.len() > 1).count();
                (2 * divided > self.rows.len()).then_some((delimiter, rows))
            });
        let Some((delimiter, rows)) = found else {
            if counts_rows(
                self.rows
                    .iter()
                    .map(|row| row.text.split_whitespace().next().unwrap_or("")),
            ) {
                self.cx.assume(line, "the first numbers count the lines, but are taken for generators; write 1. or 1: for a line's number");
            }
            return None;
        };
        let width = rows.iter().map(Vec::len).max()?;
        let mut fields = self.fields(&vec![String::new(); width], &rows);
        let top: Vec<_> = rows[0].iter().map(|cell| cell.text.as_str()).collect();
        let lists = content::list_columns(&rows);
        let named = rows
            .iter()
            .all(|row| row.first().map(content::of) == Some(Content::Text));
        let indexed = fields[0].holds_row_numbers()
            && (!lists.is_empty() || rows.iter().all(|row| row.len() > 2));
        match top[..] {
            ["0", _, _, ..] if counts_rows(top.iter().copied()) => {
                self.cx.assume(
                    line,
                    "0, 1, 2, … is read as a row; if it is a header, write g1, g2, g3",
                );
            }
            ["1", _, _, ..]
                if self.cx.options.form == Form::Generators
                    && !indexed
                    && lists.is_empty()
                    && !is_asked =>
            {
                self.cx.assume(line, "the 1 is taken for a generator; if it numbers the row, add a header such as id,g1,g2");
            }
            _ => {}
        }
        let generator = Role::Entry(Form::Generators);
        let mut roles = match lists[..] {
            [] if named
                || indexed
                || is_asked
                || matches!(delimiter, Delimiter::Char('|' | '&')) =>
            {
                vec![generator; width]
            }
            [0] if delimiter == Delimiter::Arrow && width == 2 => {
                vec![generator, Role::Claim(Name::Frobenius)]
            }
            [column]
                if is_asked || content::stands_apart(&rows, column, delimiter, named, indexed) =>
            {
                (0..width)
                    .map(|at| {
                        if at == column {
                            generator
                        } else {
                            Role::Ignore
                        }
                    })
                    .collect()
            }
            [_, _, ..] if is_asked => vec![Role::Ignore; width],
            _ => return None,
        };
        if named || indexed {
            roles[0] = Role::Id;
        }
        if indexed && lists.is_empty() {
            self.cx.assume(line, "the first column counts the rows, so it is taken for an index; a header such as g1,g2,g3 makes it generators");
        }
        for (field, role) in fields.iter_mut().zip(roles) {
            field.chosen.get_or_insert(role);
        }
        let form = self.cx.options.form;
        let layouts = Layout::all(&fields, line, self.cx)
            .into_iter()
            .map(|it| it.without_header(form));
        Some(Grid {
            delimiter,
            titles: Vec::new(),
            layouts: layouts.collect(),
        })
    }
}
