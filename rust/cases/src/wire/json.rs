//! The grammar of RFC 8259, over the bytes of one line.

use super::input::{Input, Stop};
use super::{MAX_DEPTH, MAX_DIGITS, MAX_ENTRIES, MAX_STRING_BYTES};

/// Any number of this many digits fits in a `u64`.
const WORD_DIGITS: usize = 19;

/// Enough for any key of a case and any name of an invariant.
pub(super) const NAME_BYTES: usize = 32;

/// The most entries that [`Input::list_in_runs`] reads at a time.
pub(super) const RUN: usize = 32;

impl Input<'_> {
    /// The next byte that is not white space, left unread. `None` at the end of the line.
    #[inline(always)]
    pub(super) fn token(&mut self) -> Result<Option<u8>, Stop> {
        let is_space = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\r');
        loop {
            match self.peek()? {
                Some(byte) if is_space(&byte) => {
                    self.advance(self.buffered().iter().take_while(|b| is_space(b)).count());
                }
                other => return Ok(other),
            }
        }
    }

    /// The error for a line that does not go on with `wanted`.
    #[cold]
    pub(super) fn expected(&mut self, wanted: &str) -> Stop {
        let found = match self.peek() {
            Err(stop) => return stop,
            Ok(None) => "the end of the line".to_owned(),
            Ok(Some(byte)) if byte.is_ascii() => format!("{:?}", char::from(byte)),
            Ok(Some(byte)) => format!("the byte {byte:#04x}"),
        };
        let column = self.column();
        Stop::NotJson(format!("expected {wanted} at byte {column}, found {found}"))
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> Result<bool, Stop> {
        let found = self.peek()? == Some(byte);
        self.advance(usize::from(found));
        Ok(found)
    }

    fn literal(&mut self, text: &str) -> Result<(), Stop> {
        for byte in text.bytes() {
            if !self.eat(byte)? {
                return Err(self.expected(&format!("`{text}`")));
            }
        }
        Ok(())
    }

    /// Reads the list or object that opens here. `entries` reads one entry, or several with the
    /// commas between them, and says how many. It is told how many the limit allows.
    #[inline]
    fn entries(
        &mut self,
        close: u8,
        mut entries: impl FnMut(&mut Self, usize) -> Result<usize, Stop>,
    ) -> Result<(), Stop> {
        self.advance(1);
        self.token()?;
        if self.eat(close)? {
            return Ok(());
        }
        let mut room = MAX_ENTRIES;
        while room > 0 {
            room -= entries(self, room)?;
            match self.token()? {
                Some(b',') => self.advance(1),
                _ if self.eat(close)? => return Ok(()),
                _ => return Err(self.expected(&format!("`,` or `{}`", char::from(close)))),
            }
        }
        Err(Stop::Limit(format!(
            "a list in the case has more entries than the limit of {MAX_ENTRIES}"
        )))
    }

    /// Reads the list that opens here, and has `item` read each value.
    #[inline]
    pub(super) fn list(
        &mut self,
        mut item: impl FnMut(&mut Self) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        self.entries(b']', |input, _| item(input).map(|()| 1))
    }

    /// Reads the list that opens here, faster than [`Input::list`] if it holds mostly short natural
    /// numbers. `item` gets a run of those, which may be empty, and reads the value after them.
    pub(super) fn list_in_runs(
        &mut self,
        mut item: impl FnMut(&mut Self, &[u64]) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let mut run = [0; RUN];
        self.entries(b']', |input, room| {
            let (bytes, mut at, mut count) = (input.buffered(), 0, 0);
            // The last entry is left for `item`.
            for slot in &mut run[..room.min(RUN) - 1] {
                let start = at + usize::from(bytes.get(at) == Some(&b' '));
                let Some((value, length, b',')) = short_natural(&bytes[start..]) else {
                    break;
                };
                (*slot, at, count) = (value, start + length + 1, count + 1);
            }
            input.advance(at);
            item(input, &run[..count]).map(|()| count + 1)
        })
    }

    /// Reads the object that opens here, and has `member` read the value of each key.
    pub(super) fn object(
        &mut self,
        mut member: impl FnMut(&mut Self, &str) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let mut text = Vec::with_capacity(NAME_BYTES);
        self.entries(b'}', |input, _| {
            if input.token()? != Some(b'"') {
                return Err(input.expected("a key in double quotes"));
            }
            let key = input.string(&mut text)?;
            input.token()?;
            input.literal(":")?;
            member(input, key).map(|()| 1)
        })
    }

    /// Passes over any value that stands inside `depth` lists and objects.
    pub(super) fn skip_value(&mut self, depth: usize) -> Result<(), Stop> {
        match self.token()? {
            Some(b'[' | b'{') if depth == MAX_DEPTH => Err(Stop::TooDeep),
            Some(b'[') => self.list_in_runs(|input, _| input.skip_value(depth + 1)),
            Some(b'{') => self.object(|input, _| input.skip_value(depth + 1)),
            Some(b'"') => self.string(&mut Vec::new()).map(drop),
            Some(b'-' | b'0'..=b'9') => self.number().map(drop),
            Some(b't') => self.literal("true"),
            Some(b'f') => self.literal("false"),
            Some(b'n') => self.literal("null"),
            _ => Err(self.expected("a value")),
        }
    }

    /// Reads the string that opens here, with `text` as its storage.
    pub(super) fn string<'t>(&mut self, text: &'t mut Vec<u8>) -> Result<&'t str, Stop> {
        let start = self.column();
        text.clear();
        self.advance(1);
        loop {
            match self.peek()? {
                Some(b'"') => break,
                Some(b'\\') => {
                    text.extend_from_slice(self.escape()?.encode_utf8(&mut [0; 4]).as_bytes());
                }
                None | Some(..b' ') => return Err(self.expected("the rest of a string")),
                Some(_) => {
                    let ends = |byte: &u8| matches!(byte, b'"' | b'\\' | ..b' ');
                    let bytes = self.buffered();
                    let length = bytes.iter().position(ends).unwrap_or(bytes.len());
                    text.extend_from_slice(&bytes[..length]);
                    self.advance(length);
                }
            }
            if text.len() > MAX_STRING_BYTES {
                return Err(Stop::Limit(format!(
                    "the string at byte {start} is longer than the limit of {MAX_STRING_BYTES} bytes"
                )));
            }
        }
        self.advance(1);
        str::from_utf8(text)
            .map_err(|_| Stop::NotJson(format!("the string at byte {start} is not UTF-8")))
    }

    fn escape(&mut self) -> Result<char, Stop> {
        self.advance(1);
        let meant = match self.peek()? {
            Some(byte @ (b'"' | b'\\' | b'/')) => char::from(byte),
            Some(b'b') => '\u{8}',
            Some(b'f') => '\u{c}',
            Some(b'n') => '\n',
            Some(b'r') => '\r',
            Some(b't') => '\t',
            Some(b'u') => return self.unicode_escape(),
            _ => return Err(self.expected("an escape")),
        };
        self.advance(1);
        Ok(meant)
    }

    fn unicode_escape(&mut self) -> Result<char, Stop> {
        let start = self.column() - 1;
        let mut units = [self.code_unit()?, 0];
        if (0xD800..0xDC00).contains(&units[0]) && self.eat(b'\\')? {
            units[1] = self.code_unit()?;
        }
        char::decode_utf16(units)
            .next()
            .and_then(Result::ok)
            .ok_or_else(|| Stop::NotJson(format!("the escape at byte {start} is half a character")))
    }

    fn code_unit(&mut self) -> Result<u16, Stop> {
        self.literal("u")?;
        let mut unit = 0;
        for _ in 0..4 {
            let Some(digit) = self.peek()?.and_then(|byte| char::from(byte).to_digit(16)) else {
                return Err(self.expected("a hexadecimal digit"));
            };
            self.advance(1);
            unit = 16 * unit + digit as u16;
        }
        Ok(unit)
    }

    /// Reads a natural number if it is short and wholly in the buffer, as nearly all are. Otherwise
    /// reads nothing, and [`Input::number`] decides.
    #[inline]
    pub(super) fn short_natural(&mut self) -> Option<u64> {
        let (value, length, after) = short_natural(self.buffered())?;
        matches!(after, b',' | b']' | b'}').then(|| {
            self.advance(length);
            value
        })
    }

    /// Reads the number that starts here, as it is written.
    pub(super) fn number(&mut self) -> Result<String, Stop> {
        let mut text = String::new();
        self.copy_one_of(b"-", &mut text)?;
        if !self.copy_one_of(b"0", &mut text)? {
            self.copy_digits(&mut text)?;
        }
        if self.copy_one_of(b".", &mut text)? {
            self.copy_digits(&mut text)?;
        }
        if self.copy_one_of(b"eE", &mut text)? {
            self.copy_one_of(b"+-", &mut text)?;
            self.copy_digits(&mut text)?;
        }
        Ok(text)
    }

    fn copy_one_of(&mut self, bytes: &[u8], text: &mut String) -> Result<bool, Stop> {
        let Some(byte) = self.peek()?.filter(|byte| bytes.contains(byte)) else {
            return Ok(false);
        };
        text.push(char::from(byte));
        self.advance(1);
        Ok(true)
    }

    fn copy_digits(&mut self, text: &mut String) -> Result<(), Stop> {
        let start = self.column();
        for count in 0..=MAX_DIGITS {
            match self.peek()? {
                Some(digit @ b'0'..=b'9') => text.push(char::from(digit)),
                _ if count == 0 => return Err(self.expected("a digit")),
                _ => return Ok(()),
            }
            self.advance(1);
        }
        Err(Stop::Limit(format!(
            "the number at byte {start} has more digits than the limit of {MAX_DIGITS}"
        )))
    }
}

/// The value and length of the digits that open `bytes`, and the byte after them. `None` if there
/// are none or too many, or they have a leading zero or no end yet.
#[inline]
fn short_natural(bytes: &[u8]) -> Option<(u64, usize, u8)> {
    let mut value = 0_u64;
    for (length, &byte) in bytes.iter().enumerate() {
        if !byte.is_ascii_digit() {
            let is_short = length == 1 || ((2..=WORD_DIGITS).contains(&length) && bytes[0] != b'0');
            return is_short.then_some((value, length, byte));
        }
        value = value.wrapping_mul(10).wrapping_add(u64::from(byte - b'0'));
    }
    None
}
