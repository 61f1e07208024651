//! A look at the next lines: those above the first that holds numbers, and some rows.

use super::cells::{self, Cell, Delimiter};
use super::content::{self, Content, Holds, SAMPLE_BYTES, declared_delimiter};
use super::field::Field;
use super::header;
use crate::Form;
use crate::read::columns::Role;
use crate::read::context::Context;
use crate::read::{notation, transcript, vocabulary};

/// How many rows are looked at, and how far down the first may stand.
const SAMPLE: usize = 40;

/// The most columns of a header, as in a spreadsheet.
pub const MAX_COLUMNS: usize = 1 << 14;

/// A line that is not empty, or its start if it is long.
pub struct Sample {
    /// How many lines that are still to be read stand above it.
    pub index: usize,
    pub number: u64,
    pub text: String,
}

pub struct Detector<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    looked_at: usize,
    pub delimiters: Vec<Delimiter>,
    /// The lines above the first that holds numbers.
    pub above: Vec<Sample>,
    pub rows: Vec<Sample>,
}

impl<'c, 'a> Detector<'c, 'a> {
    /// Looks as far as the first line with numbers.
    pub fn new(cx: &'c mut Context<'a>) -> Self {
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

    pub fn sample(&mut self) -> Option<Sample> {
        loop {
            let index = self.looked_at;
            self.cx.lines.split_latex_rows(index);
            let line = self.cx.lines.peek(index)?;
            self.looked_at += 1;
            let text = &line.text[..line.text.floor_char_boundary(SAMPLE_BYTES)];
            if content::is_blank(text) {
                continue;
            }
            let is_text = transcript::has_prompt(text)
                || !notation::is_empty(text)
                || content::heads_index(text);
            let (number, text) = (line.number, text.to_owned());
            let text = match is_text {
                true => Some(text),
                false => self.header_in_comment(&text, index),
            };
            if let Some(text) = text {
                return Some(Sample {
                    index,
                    number,
                    text,
                });
            }
        }
    }

    /// The header in a line that starts with `#`, as NumPy writes one and as `#gaps,S` is. It must
    /// have a claim, and a title for each cell of the next line.
    fn header_in_comment(&mut self, line: &str, index: usize) -> Option<String> {
        let rest = line.strip_prefix('#')?;
        let first = rest.split(|c: char| !c.is_alphabetic()).next()?;
        let counts =
            vocabulary::form(&vocabulary::key(first)).is_some() && self.titles(line).is_some();
        let text = if counts { line } else { rest.trim_start() };
        let (delimiter, titles) = self.titles(text)?;
        let has_claim = counts
            || Field::all(&titles, &self.cx.choices)
                .iter()
                .any(Field::is_claim);
        let below = cells::split(&self.cx.lines.peek(index + 1)?.text, delimiter)?;
        let is_row = below
            .iter()
            .any(|cell| content::of(cell) == Content::Number);
        (has_claim && is_row && below.len() == titles.len()).then(|| text.to_owned())
    }

    /// Looks at further rows, up to the next header.
    pub fn sample_rows(&mut self) {
        while self.rows.len() < SAMPLE
            && let Some(line) = self.sample()
        {
            if !self.is_data(&line.text) && self.titles(&line.text).is_some() {
                break;
            }
            self.rows.push(line);
        }
    }

    pub fn cells(&self, delimiter: Delimiter) -> Vec<Vec<Cell>> {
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
    pub fn last_is_title(&mut self) -> bool {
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
                || notation::lone_numeral(line).is_some_and(|text| notation::number(text).is_ok())
                || content::is_program(line)
                || content::is_list(line)
                || all_cells().any(holds_numbers))
    }

    /// The titles of a line, if some of them give the semigroup, split so that the most are known.
    pub fn titles(&self, line: &str) -> Option<(Delimiter, Vec<String>)> {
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
                cells::texts(cells::split(line, delimiter).filter(|row| row.len() <= MAX_COLUMNS)?);
            let fields = Field::all(&titles, &self.cx.choices);
            let by_title = |field: &Field| {
                field.chosen == Some(Role::Entry(Form::Generators)) && !self.cx.choices.has_number()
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
        let (_, delimiter, titles) =
            (scored.rev()).max_by_key(|(known, _, titles)| (*known, titles.len() > 1))?;
        Some((
            if titles.len() == 1 {
                Delimiter::None
            } else {
                delimiter
            },
            titles,
        ))
    }

    pub fn fields(&self, titles: &[String], rows: &[Vec<Cell>]) -> Vec<Field> {
        let mut fields = Field::all(titles, &self.cx.choices);
        for (column, field) in fields.iter_mut().enumerate() {
            field.set_holds(Holds::of(rows.iter().filter_map(|row| row.get(column))));
        }
        fields
    }
}
