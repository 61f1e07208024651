//! Buffered output, with lists of numbers written at about the rate of copying their bytes.

use std::io::{self, Write};

use numsg_engine::{Sink, Value};

use super::decimal::{MAX_BYTES, format_all, format_short};

/// The buffer is emptied before a batch of numbers once it holds this much.
const CAPACITY: usize = 1 << 18;

/// How many numbers are formatted at a time. The buffer has room for a batch past its capacity.
const BATCH: usize = 256;

/// How a list is written.
#[derive(Clone, Copy)]
pub enum Style {
    /// `[1,2,3]`
    Json,
    /// `[1, 2, 3]`
    Spaced,
    /// `1 2 3`
    Plain,
}

impl Style {
    /// What opens a list, separates its entries and closes it.
    #[inline(always)]
    fn punctuation(self) -> [&'static [u8]; 3] {
        match self {
            Self::Json => [b"[", b",", b"]"],
            Self::Spaced => [b"[", b", ", b"]"],
            Self::Plain => [b"", b" ", b""],
        }
    }
}

/// A buffer in front of a writer. Nothing is written on drop: call [`Write::flush`].
pub struct Output<'w> {
    sink: Box<dyn Write + 'w>,
    buffer: Box<[u8]>,
    filled: usize,
    /// How often the buffer has been emptied.
    drains: u64,
}

impl Output<'static> {
    /// Standard output, without the line buffer that the standard library puts in front of it.
    pub fn stdout() -> Self {
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            #[cfg(target_os = "linux")]
            widen_pipe(&descriptor);
            return Self::new(std::fs::File::from(descriptor));
        }
        Self::new(io::stdout())
    }
}

/// Lets a pipe hold several buffers, so that its reader and this writer need not take turns. It is
/// only a request, and fails harmlessly on anything else.
#[cfg(target_os = "linux")]
fn widen_pipe(descriptor: &impl std::os::fd::AsRawFd) {
    // SAFETY: this command takes an integer and touches none of the process's memory.
    unsafe { libc::fcntl(descriptor.as_raw_fd(), libc::F_SETPIPE_SZ, 1 << 20) };
}

impl<'w> Output<'w> {
    /// An empty buffer in front of `sink`.
    pub fn new(sink: impl Write + 'w) -> Self {
        Self {
            sink: Box::new(sink),
            buffer: vec![0; CAPACITY + BATCH * MAX_BYTES].into(),
            filled: 0,
            drains: 0,
        }
    }

    /// Writes an integer in decimal.
    #[inline]
    fn integer(&mut self, value: i128) -> io::Result<()> {
        let mut digits = itoa::Buffer::new();
        let text = match u64::try_from(value) {
            Ok(word) => digits.format(word),
            Err(_) => digits.format(value),
        };
        self.write_all(text.as_bytes())
    }

    /// Writes a value, and has `write_entry` write the lists in a [`Value::List`]. It is inlined
    /// so that each caller has the code for its own style alone.
    #[inline(always)]
    pub fn value(
        &mut self,
        value: Value<'_>,
        style: Style,
        write_entry: impl Fn(Value<'static>, &mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        let Value::List(entries) = value else {
            return self.flat_value(value, style);
        };
        let [open, separator, close] = style.punctuation();
        self.write_all(open)?;
        for (index, entry) in entries.enumerate() {
            if index != 0 {
                self.write_all(separator)?;
            }
            match entry {
                Value::List(_) => write_entry(entry, self)?,
                _ => self.flat_value(entry, style)?,
            }
        }
        self.write_all(close)
    }

    #[inline(always)]
    fn flat_value(&mut self, value: Value<'_>, style: Style) -> io::Result<()> {
        match value {
            Value::Integer(integer) => self.integer(integer),
            Value::Big(integer) => write!(self, "{integer}"),
            Value::Boolean(true) => self.write_all(b"true"),
            Value::Boolean(false) => self.write_all(b"false"),
            Value::Naturals(numbers) => {
                let [open, separator, close] = style.punctuation();
                self.write_all(open)?;
                let start = (self.filled, self.drains);
                numbers.feed(&mut Numbers { out: self, style })?;
                if (self.filled, self.drains) != start {
                    self.filled -= separator.len();
                }
                self.write_all(close)
            }
            _ => Err(io::Error::other("the engine is newer than this program")),
        }
    }

    /// Puts what `write` writes in double quotes, if it has a comma or is too long to look through.
    pub fn quote_if_comma(
        &mut self,
        write: impl FnOnce(&mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.filled > CAPACITY / 2 {
            self.drain()?;
        }
        let (start, drains) = (self.filled, self.drains);
        self.write_all(b"\"")?;
        write(self)?;
        if self.drains != drains || self.buffer[start..self.filled].contains(&b',') {
            return self.write_all(b"\"");
        }
        self.buffer.copy_within(start + 1..self.filled, start);
        self.filled -= 1;
        Ok(())
    }

    #[cold]
    fn drain(&mut self) -> io::Result<()> {
        self.drains += 1;
        let filled = std::mem::take(&mut self.filled);
        self.sink.write_all(&self.buffer[..filled])
    }
}

/// Puts each number of a list in the buffer, with a separator that stays there until the next.
struct Numbers<'o, 'w> {
    out: &'o mut Output<'w>,
    style: Style,
}

impl Sink for Numbers<'_, '_> {
    type Error = io::Error;

    #[inline(always)]
    fn take(&mut self, mut numbers: impl Iterator<Item = u64>) -> io::Result<()> {
        let first_left = match self.style {
            Style::Json => self.out.short_numbers::<false>(&mut numbers),
            Style::Spaced => self.out.short_numbers::<true>(&mut numbers),
            Style::Plain => numbers.next(),
        };
        first_left.map_or(Ok(()), |first| {
            self.out.in_batches(first, numbers, self.style)
        })
    }
}

impl Output<'_> {
    /// Puts short numbers, which are all that most lists have, and their commas straight in the
    /// buffer. Returns the first number that is long or finds no room.
    #[inline(always)]
    fn short_numbers<const SPACED: bool>(
        &mut self,
        numbers: &mut impl Iterator<Item = u64>,
    ) -> Option<u64> {
        let (text, mut end) = (&mut self.buffer[..CAPACITY], self.filled);
        let first_left = loop {
            let Some(number) = numbers.next() else {
                break None;
            };
            let Some(next) = format_short(number, text, end) else {
                break Some(number);
            };
            if SPACED {
                text[next] = b' ';
            }
            end = next + usize::from(SPACED);
        };
        self.filled = end;
        first_left
    }

    /// Finding numbers and formatting them alternate, which keeps the state of each loop in
    /// registers.
    #[inline(never)]
    fn in_batches(
        &mut self,
        first: u64,
        rest: impl Iterator<Item = u64>,
        style: Style,
    ) -> io::Result<()> {
        let (mut batch, mut count) = ([first; BATCH], 1);
        for number in rest {
            if count >= BATCH {
                self.batch(&batch, style)?;
                count = 0;
            }
            batch[count] = number;
            count += 1;
        }
        self.batch(&batch[..count], style)
    }

    #[inline(never)]
    fn batch(&mut self, numbers: &[u64], style: Style) -> io::Result<()> {
        if self.filled >= CAPACITY {
            self.drain()?;
        }
        let text = &mut self.buffer[self.filled..];
        self.filled += match style.punctuation() {
            [_, &[separator], _] => format_all(numbers, separator, text),
            _ => numbers.iter().fold(0, |start, &number| {
                let end = start + format_all(&[number], b',', &mut text[start..]);
                text[end] = b' ';
                end + 1
            }),
        };
        Ok(())
    }
}

impl Write for Output<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let end = self.filled + bytes.len();
        let Some(free) = self.buffer.get_mut(self.filled..end) else {
            self.drain()?;
            return self.sink.write_all(bytes);
        };
        free.copy_from_slice(bytes);
        self.filled = end;
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.drain()?;
        self.sink.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(style: Style, numbers: &[u64]) -> String {
        let mut text = Vec::new();
        let mut out = Output::new(&mut text);
        out.value(numbers.into(), style, |_, _| unreachable!())
            .unwrap();
        out.flush().unwrap();
        drop(out);
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn numbers_read_as_the_standard_library_prints_them() {
        let powers = (0..20).map(|exponent| 10_u64.pow(exponent));
        let edges = powers.flat_map(|power| [power - 1, power, power + 1, 0]);
        let numbers: Vec<u64> = (0..100_000)
            .chain(edges)
            .chain([u64::MAX, 5, u64::MAX - 700])
            .collect();
        let words: Vec<String> = numbers.iter().map(u64::to_string).collect();
        assert!(written(Style::Json, &numbers) == format!("[{}]", words.join(",")));
        assert!(written(Style::Spaced, &numbers) == format!("[{}]", words.join(", ")));
        assert!(written(Style::Plain, &numbers) == words.join(" "));
    }

    #[test]
    fn a_list_may_end_anywhere_in_the_buffer() {
        assert_eq!(written(Style::Json, &[]), "[]");
        assert_eq!(written(Style::Plain, &[]), "");
        for length in [BATCH, CAPACITY / 2]
            .into_iter()
            .flat_map(|edge| edge - 2..edge + 3)
        {
            assert!(
                written(Style::Json, &vec![7; length])
                    == format!("[{}]", vec!["7"; length].join(","))
            );
        }
    }
}
