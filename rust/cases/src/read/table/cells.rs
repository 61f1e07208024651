//! From a line of a table to its cells.
//!
//! This is CSV's quoting and more: a hand-written table leaves `<4, 7, 10>` unquoted between
//! commas, and puts a space before a quote.

use crate::read::notation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Delimiter {
    Char(char),
    /// Two spaces or more, as in a table aligned by hand.
    Spaces,
    /// The line is one cell.
    None,
}

impl Delimiter {
    /// From the least likely to stand inside a cell.
    pub const USUAL: [Self; 5] = [
        Self::Char('\t'),
        Self::Char('|'),
        Self::Char('&'),
        Self::Char(';'),
        Self::Char(','),
    ];

    fn length_at(self, rest: &str) -> Option<usize> {
        match self {
            Self::Char(c) => rest.starts_with(c).then_some(c.len_utf8()),
            Self::Spaces => {
                Some(rest.len() - rest.trim_start_matches(' ').len()).filter(|&n| n > 1)
            }
            Self::None => None,
        }
    }
}

pub(super) struct Cell {
    pub text: String,
    pub quoted: bool,
}

/// The most cells of a row. A spreadsheet has far fewer.
pub(super) const MAX_CELLS: usize = 1 << 20;

/// The trimmed cells, without the empty ones at the end, and one too many if there are more than
/// [`MAX_CELLS`]. `None` if a quote is left open.
pub(super) fn split(line: &str, delimiter: Delimiter) -> Option<Vec<Cell>> {
    let mut rest = match delimiter {
        Delimiter::Char('|') => line.trim_start().strip_prefix('|').unwrap_or(line),
        Delimiter::Char('&') => line.split("\\\\").next().unwrap_or(line),
        Delimiter::Spaces => line.trim_start(),
        _ => line,
    };
    let mut cells = Vec::new();
    while cells.len() <= MAX_CELLS {
        let padding = |c| notation::is_space(c) && Delimiter::Char(c) != delimiter;
        rest = rest.trim_start_matches(padding);
        let mut text = String::new();
        let quoted = rest.starts_with('"');
        if quoted {
            rest = unquote(&rest[1..], &mut text)?;
        }
        let (end, next) = cell_end(rest, delimiter);
        text.push_str(&rest[..end]);
        let text = text.trim_matches(notation::is_space).to_owned();
        cells.push(Cell { text, quoted });
        match next {
            Some(next) => rest = &rest[next..],
            None => {
                while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
                break;
            }
        }
    }
    Some(cells)
}

/// Copies up to the closing quote, and gives what follows it.
fn unquote<'t>(mut rest: &'t str, text: &mut String) -> Option<&'t str> {
    loop {
        let (part, after) = rest.split_once('"')?;
        text.push_str(part);
        match after.strip_prefix('"') {
            Some(after) => rest = after,
            None => return Some(after),
        }
        text.push('"');
    }
}

/// Where the cell ends, and where the next starts. Brackets round a list of numbers shield it.
fn cell_end(rest: &str, delimiter: Delimiter) -> (usize, Option<usize>) {
    let mut shielded_to = 0;
    for (at, c) in rest.char_indices() {
        if at < shielded_to {
            continue;
        }
        if let Some(length) = delimiter.length_at(&rest[at..]) {
            return (at, Some(at + length));
        }
        if delimiter != Delimiter::Char('\t')
            && (OPEN.contains(c) || rest[at..].starts_with("\\langle"))
        {
            shielded_to = at + bracketed(&rest[at..]);
        }
    }
    (rest.len(), None)
}

const OPEN: &str = "<⟨\u{2329}\u{3008}‹«[({“";
const CLOSE: &str = ">⟩\u{232a}\u{3009}›»])}”";

/// The length up to the closing bracket, or 0 if another opens first or none comes.
fn bracketed(text: &str) -> usize {
    let mut inside = text.char_indices().skip(1);
    let is_close = |at: usize, c| CLOSE.contains(c) || text[at..].starts_with("\\rangle");
    let is_open = |at: usize, c| OPEN.contains(c) || c == '"' || text[at..].starts_with("\\langle");
    match inside.find(|&(at, c)| is_close(at, c) || is_open(at, c)) {
        Some((at, c)) if is_close(at, c) => at,
        _ => 0,
    }
}
