//! From text to numbered lines, in bounded memory.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use encoding_rs::WINDOWS_1252;

use super::options::{malformed, too_large};
use crate::{Rejection, wire};

/// What a line that is held for looking ahead costs beyond its text.
const LINE_OVERHEAD: usize = 128;

/// The longest stretch of a line in which no number ends. Most endless lines stop here, long
/// before the limit on a line.
const MAX_STRETCH: usize = 1 << 24;

/// What ends a line besides `\n` and `\r`: a word processor's soft break, and Unicode's endings.
const RARE_ENDINGS: [char; 4] = ['\u{b}', '\u{85}', '\u{2028}', '\u{2029}'];

/// A line without its ending.
#[derive(Default)]
pub(super) struct Line {
    pub number: u64,
    pub text: String,
    /// Why the text is missing.
    pub fault: Option<Box<Rejection>>,
}

/// The lines of a source, whatever ends them.
pub(super) struct Lines<'a> {
    source: Box<dyn BufRead + 'a>,
    max_line: usize,
    count: u64,
    state: State,
    ahead: VecDeque<Line>,
    bytes_ahead: usize,
    /// Text that holds [`RARE_ENDINGS`], and how much of it has been handed out.
    unsplit: Option<(String, usize)>,
}

#[derive(PartialEq)]
enum State {
    AtLineStart,
    AfterCarriageReturn,
    /// The line was refused at the limit, and its rest is passed over only when the next is wanted.
    InsideLongLine,
    Ended,
}

impl<'a> Lines<'a> {
    pub fn of_text(text: &'a str, max_line: usize) -> Self {
        Self::new(Box::new(text.as_bytes()), max_line)
    }

    pub fn new(source: Box<dyn BufRead + 'a>, max_line: usize) -> Self {
        Self {
            source,
            max_line,
            count: 0,
            state: State::AtLineStart,
            ahead: VecDeque::new(),
            bytes_ahead: 0,
            unsplit: None,
        }
    }

    pub fn next(&mut self) -> Option<Line> {
        let Some(line) = self.ahead.pop_front() else {
            return self.read();
        };
        self.bytes_ahead -= line.text.len() + LINE_OVERHEAD;
        Some(line)
    }

    /// Makes this the next line.
    pub fn put_back(&mut self, line: Line) {
        self.bytes_ahead += line.text.len() + LINE_OVERHEAD;
        self.ahead.push_front(line);
    }

    /// A line that is still to come. `None` at the end, past a faulty line, or when
    /// [full](Self::is_full).
    pub fn peek(&mut self, index: usize) -> Option<&Line> {
        while self.ahead.len() <= index {
            if self.is_full() || self.ahead.back().is_some_and(|line| line.fault.is_some()) {
                return None;
            }
            let line = self.read()?;
            self.bytes_ahead += line.text.len() + LINE_OVERHEAD;
            self.ahead.push_back(line);
        }
        self.ahead.get(index)
    }

    /// Makes a line of each row, where the line that is still to come holds several rows of LaTeX.
    pub fn split_latex_rows(&mut self, index: usize) {
        let is_rows = |line: &Line| {
            line.text.contains('&')
                && line.text.contains(r"\\")
                && !line.text.contains('"')
                && !line.text.trim_start().starts_with('%')
        };
        if !self.peek(index).is_some_and(is_rows) {
            return;
        }
        let mut later = self.ahead.split_off(index);
        let line = later.pop_front().unwrap_or_default();
        self.bytes_ahead -= line.text.len() + LINE_OVERHEAD;
        let (rows, _comment) = line.text.split_once(" %").unwrap_or((&line.text, ""));
        for row in rows.split(r"\\").filter(|row| !row.trim().is_empty()) {
            self.bytes_ahead += row.len() + LINE_OVERHEAD;
            let (number, text) = (line.number, row.to_owned());
            self.ahead.push_back(Line {
                number,
                text,
                fault: None,
            });
        }
        self.ahead.append(&mut later);
    }

    /// Whether the lines looked ahead at take as much memory as is allowed.
    pub fn is_full(&self) -> bool {
        self.bytes_ahead > self.max_line.clamp(1 << 20, 1 << 26)
    }

    /// Adds a further line to a text that takes several, within the limit for one line.
    pub fn append(&self, text: &mut String, more: &str) -> Result<(), Rejection> {
        if text.len() + more.len() > self.max_line || text.try_reserve(more.len()).is_err() {
            return Err(self.too_long());
        }
        text.push_str(more);
        Ok(())
    }

    fn too_long(&self) -> Rejection {
        let limit = self.max_line;
        too_large(format!(
            "the line is longer than the limit of {limit} bytes (--max-line)"
        ))
    }

    fn read(&mut self) -> Option<Line> {
        let text = self.read_text()?;
        self.count += 1;
        let (text, fault) = match text {
            Ok(text) => (text, None),
            Err(fault) => (String::new(), Some(Box::new(fault))),
        };
        Some(Line {
            number: self.count,
            text,
            fault,
        })
    }

    fn read_text(&mut self) -> Option<Result<String, Rejection>> {
        if let Some((text, start)) = self.unsplit.take() {
            let Some((line, after)) = text[start..].split_once(RARE_ENDINGS) else {
                return Some(Ok(text[start..].to_owned()));
            };
            let (line, start) = (line.to_owned(), text.len() - after.len());
            self.unsplit = Some((text, start));
            return Some(Ok(line));
        }
        let bytes = self.read_bytes().unwrap_or_else(|error| {
            self.state = State::Ended;
            Some(Err(malformed(format!("reading stops here: {error}"))))
        })?;
        match bytes.map(into_text) {
            // In a JSON string or a quoted cell they are text.
            Ok(text) if !text.contains('"') && text.contains(RARE_ENDINGS) => {
                self.unsplit = Some((text, 0));
                self.read_text()
            }
            other => Some(other),
        }
    }

    fn read_bytes(&mut self) -> io::Result<Option<Result<Vec<u8>, Rejection>>> {
        if self.state == State::InsideLongLine {
            let mut left = wire::MAX_LINE_BYTES;
            let ended = self.walk_line(|piece| {
                left = left.saturating_sub(piece.len() as u64);
                left > 0
            })?;
            if !ended {
                return Err(io::Error::other("the line before has no end in sight"));
            }
        }
        if self.state == State::Ended {
            return Ok(None);
        }
        let (mut bytes, limit, mut stretch) = (Vec::new(), self.max_line, 0);
        let ended = self.walk_line(|piece| {
            let ends_number = |pair: &[u8]| pair[0].is_ascii_digit() && !pair[1].is_ascii_digit();
            stretch = if piece.windows(2).any(ends_number) {
                0
            } else {
                stretch + piece.len()
            };
            let fits = stretch <= MAX_STRETCH
                && bytes.len() + piece.len() <= limit
                && bytes.try_reserve(piece.len()).is_ok();
            if fits {
                bytes.extend_from_slice(piece);
            }
            fits
        })?;
        if stretch > MAX_STRETCH {
            return Ok(Some(Err(too_large(format!(
                "the line runs past the limit of {MAX_STRETCH} bytes from one number to the next"
            )))));
        }
        if !ended {
            return Ok(Some(Err(self.too_long())));
        }
        Ok((self.state != State::Ended || !bytes.is_empty()).then_some(Ok(bytes)))
    }

    /// Hands the rest of the line to `take` in pieces. False if `take` refuses one.
    fn walk_line(&mut self, mut take: impl FnMut(&[u8]) -> bool) -> io::Result<bool> {
        loop {
            let bytes = match self.source.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                other => other?,
            };
            let before = std::mem::replace(&mut self.state, State::InsideLongLine);
            if bytes.is_empty() {
                self.state = State::Ended;
                return Ok(true);
            }
            if before == State::AfterCarriageReturn && bytes[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let length = memchr::memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len());
            if !take(&bytes[..length]) {
                return Ok(false);
            }
            self.state = match bytes.get(length) {
                Some(b'\n') => State::AtLineStart,
                Some(_) => State::AfterCarriageReturn,
                None => {
                    self.source.consume(length);
                    continue;
                }
            };
            self.source.consume(length + 1);
            return Ok(true);
        }
    }
}

/// A line that is not UTF-8 is taken for Windows-1252. No digit or separator depends on that.
fn into_text(bytes: Vec<u8>) -> String {
    let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
        let (text, _) = WINDOWS_1252.decode_without_bom_handling(error.as_bytes());
        text.into_owned()
    });
    // Joined files have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.contains('\u{1b}') {
        without_colours(&text)
    } else {
        text
    }
}

/// A line copied from a terminal's log, without the codes that colour it.
fn without_colours(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let after_code = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        match after_code.strip_prefix('m') {
            Some(rest) => plain.push_str(rest),
            None => plain.extend(["\u{1b}[", part]),
        }
    }
    plain
}
