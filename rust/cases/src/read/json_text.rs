//! Where a JSON object ends, and what its keys hold, found by its brackets and quotes alone.
//!
//! Neither `serde_json` nor the strict reader can do this, since both stop at the first error, and
//! a stored case may be malformed on purpose and say so in an `expect` after that point.

use super::lines::{Line, Lines};
use crate::{Rejection, wire};

/// How deep a walk over JSON is in brackets and strings.
#[derive(Default)]
struct Nesting {
    depth: usize,
    in_string: bool,
    escaped: bool,
}

impl Nesting {
    /// Takes a byte, and says whether it stands outside every string.
    fn step(&mut self, byte: u8) -> bool {
        if self.in_string {
            self.in_string = self.escaped || byte != b'"';
            self.escaped = !self.escaped && byte == b'\\';
            return false;
        }
        match byte {
            b'"' => self.in_string = true,
            b'{' | b'[' => self.depth += 1,
            b'}' | b']' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        !self.in_string
    }

    /// Walks on through `text`, and gives the length up to the bracket that closes the first.
    fn close_in(&mut self, text: &str) -> Option<usize> {
        let last = text.bytes().position(|b| self.step(b) && self.depth == 0);
        last.map(|index| index + 1)
    }
}

/// Takes the object that opens at `line[*at..]`, with any further lines that it fills, and
/// leaves `line` and `at` just after it. An object left open ends with the last line that looks
/// like a part of it, so that the next case is read. A line that alone opens too many brackets
/// ends it too, so that its refusal waits for no further line.
pub(super) fn take_object(
    line: &mut Line,
    at: &mut usize,
    lines: &mut Lines<'_>,
) -> Result<String, Rejection> {
    let indent = |text: &str| text.len() - text.trim_start().len();
    let (first_indent, mut nesting) = (indent(&line.text), Nesting::default());
    let mut object = String::new();
    loop {
        let rest = &line.text[*at..];
        let depth = nesting.depth;
        let close = nesting.close_in(rest);
        let part = &rest[..close.unwrap_or(rest.len())];
        *at += part.len();
        lines.append(&mut object, part)?;
        if close.is_some() || nesting.in_string || nesting.depth > depth + wire::MAX_DEPTH {
            return Ok(object);
        }
        let wants_more = object.trim_end().ends_with([',', ':', '[', '{']);
        let goes_on = lines.peek(0).is_some_and(|next| {
            let start = next.text.trim_start();
            next.fault.is_none()
                && (start.is_empty()
                    || indent(&next.text) > first_indent
                    || start.starts_with(['"', '}', ']', ','])
                    || (wants_more && !start.starts_with('{')))
        });
        let Some(next) = goes_on.then(|| lines.next()).flatten() else {
            return Ok(object);
        };
        (*line, *at) = (next, 0);
        if !object.ends_with(' ') {
            lines.append(&mut object, " ")?;
        }
    }
}

/// The keys of an object, each with the text of its value, whether or not that is JSON.
pub(super) fn members(object: &str) -> impl Iterator<Item = (String, &str)> {
    let (mut nesting, mut start, mut colon) = (Nesting::default(), 1, None);
    object.bytes().enumerate().filter_map(move |(at, byte)| {
        let inside = nesting.depth == 1;
        if !(nesting.step(byte) && inside) {
            return None;
        }
        if byte == b':' {
            colon.get_or_insert(at);
        }
        if !matches!(byte, b',' | b'}') {
            return None;
        }
        let (start, colon) = (std::mem::replace(&mut start, at + 1), colon.take()?);
        Some((string(&object[start..colon]), object[colon + 1..at].trim()))
    })
}

/// The text of a JSON string. Any other value stays as it is written.
pub(super) fn string(text: &str) -> String {
    serde_json::from_str(text).unwrap_or_else(|_| text.trim().to_owned())
}
