//! The picture on a terminal. Brackets carry the meaning, and colour only repeats it.

use anstyle::{AnsiColor, Style};
use numsg_engine::picture::{Kind, Picture};

const MAX_ROWS: u64 = 25;
const MAX_WIDTH: u64 = 120;

/// What a cell takes beyond its digits: two brackets, a star and a space.
const MARKS: u64 = 4;

/// The picture as coloured text, if it fits on a screen.
pub fn draw(picture: &Picture) -> Option<String> {
    if picture.rows > MAX_ROWS || picture.columns * (picture.digits() + MARKS) > MAX_WIDTH {
        return None;
    }
    let width = picture.digits() as usize;
    let mut text = String::new();
    for row in 0..picture.rows {
        let mut line = String::new();
        for column in 0..picture.columns {
            let cell = picture.cell(row, column);
            let digits = cell.number.to_string();
            line += &" ".repeat(1 + width - digits.len());
            line += &marked(&digits, cell.kind);
            line.push(if cell.is_generator { '*' } else { ' ' });
        }
        text += line.trim_end();
        text.push('\n');
    }
    Some(format!(
        "{text}\n{}  {}  {}  generator*\n",
        marked("gap", Kind::Gap),
        marked("member", Kind::Member),
        marked("Apéry element", Kind::Apery),
    ))
}

fn marked(text: &str, kind: Kind) -> String {
    let (open, close, style) = match kind {
        Kind::Gap => (' ', ' ', Style::new().dimmed()),
        Kind::Member => ('(', ')', AnsiColor::Green.on_default()),
        Kind::Apery => ('[', ']', AnsiColor::Magenta.on_default().bold()),
    };
    format!("{open}{style}{text}{style:#}{close}")
}
