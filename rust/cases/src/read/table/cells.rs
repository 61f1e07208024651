//! From a line of a table to its cells.
//!
//! This is CSV's quoting and more, which is why the `csv` crate does not do it: a hand-written table
//! leaves `<4, 7, 10>` unquoted between commas and puts a space before a quote, and a quote that is
//! never closed must spoil one row and not the rest of the file.

use crate::read::notation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Delimiter {
    Char(char),
    /// At least this many spaces, as in a table aligned by hand.
    Spaces(usize),
    /// As in `[5, 8, 11] -> 17`.
    Arrow,
    /// The line is one cell.
    None,
}

impl Delimiter {
    /// From the least likely to stand inside a cell.
    pub const USUAL: [Self; 6] = [
        Self::Char('\t'),
        Self::Char('|'),
        Self::Char('&'),
        Self::Arrow,
        Self::Char(';'),
        Self::Char(','),
    ];

    fn length_at(self, rest: &str) -> Option<usize> {
        match self {
            Self::Char(c) => rest.starts_with(c).then_some(c.len_utf8()),
            Self::Arrow => ["->", "-->", "=>", "→", "↦"]
                .into_iter()
                .find(|arrow| rest.starts_with(arrow))
                .map(str::len),
            Self::Spaces(least) => {
                Some(rest.len() - rest.trim_start_matches(' ').len()).filter(|&n| n >= least)
            }
            Self::None => None,
        }
    }
}

#[derive(Default)]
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
        Delimiter::Char('&') => after_rules(line),
        Delimiter::Spaces(_) => line.trim_start(),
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
        let span = columns_spanned(&text);
        cells.push(Cell { text, quoted });
        cells.extend((1..span).map(|_| Cell::default()));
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

pub(super) fn texts(cells: Vec<Cell>) -> Vec<String> {
    cells.into_iter().map(|cell| cell.text).collect()
}

/// The n of LaTeX's `\multicolumn{n}`, and otherwise 1.
fn columns_spanned(cell: &str) -> u8 {
    let span = cell
        .strip_prefix(r"\multicolumn{")
        .and_then(|rest| rest.split_once('}'));
    span.and_then(|(count, _)| count.parse().ok()).unwrap_or(1)
}

/// A line of a LaTeX table, without the commands at its start that draw or describe the table.
pub(super) fn after_rules(mut line: &str) -> &str {
    let commands = "begin end hline cline toprule midrule bottomrule cmidrule addlinespace centering \
                    caption label rowcolor endhead endfirsthead endfoot endlastfoot small footnotesize";
    // The room below the last row, as in `\\[2pt]`.
    if let Some((room, rest)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        && room.ends_with(char::is_alphabetic)
    {
        line = rest;
    }
    loop {
        line = line.trim_start();
        let Some(command) = line.strip_prefix('\\') else {
            return line;
        };
        let arguments = command.trim_start_matches(char::is_alphabetic);
        let name = &command[..command.len() - arguments.len()];
        if !commands.split(' ').any(|command| command == name) {
            return line;
        }
        let mut depth = 0_usize;
        line = arguments.trim_start_matches(|c| {
            let is_inside = depth > 0 || "{[(".contains(c);
            depth = (depth + usize::from("{[(".contains(c)))
                .saturating_sub(usize::from("}])".contains(c)));
            is_inside
        });
    }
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
