//! Buffered output, with lists of numbers written at about the rate of copying their bytes.

use std::io::{self, Write};

use numsg_engine::{Naturals, Value};

use super::decimal::{self, MAX_BYTES};

/// The buffer is emptied before a chunk of numbers once it holds this much. It has room for one
/// chunk more.
const CAPACITY: usize = 1 << 18;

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
            buffer: vec![0; CAPACITY + Naturals::MAX_CHUNK * MAX_BYTES].into(),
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

    /// Writes a value, and has `write_entry` write the entries of a [`Value::List`]. It is inlined
    /// so that each caller has the code for its own style alone.
    #[inline(always)]
    pub fn value(
        &mut self,
        value: Value<'_>,
        style: Style,
        write_entry: impl Fn(Value<'static>, &mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        let [open, separator, close] = style.punctuation();
        match value {
            Value::Integer(integer) => return self.integer(integer),
            Value::Big(integer) => return write!(self, "{integer}"),
            Value::Boolean(true) => return self.write_all(b"true"),
            Value::Boolean(false) => return self.write_all(b"false"),
            Value::Naturals(numbers) => {
                self.write_all(open)?;
                let mut surplus = 0;
                numbers.try_for_each_chunk(|chunk| {
                    surplus = separator.len();
                    self.numbers(chunk, style)
                })?;
                self.filled -= surplus;
            }
            Value::List(entries) => {
                self.write_all(open)?;
                for (index, entry) in entries.enumerate() {
                    if index != 0 {
                        self.write_all(separator)?;
                    }
                    write_entry(entry, self)?;
                }
            }
            _ => return Err(io::Error::other("the engine is newer than this program")),
        }
        self.write_all(close)
    }

    /// Puts each number and a separator in the buffer.
    #[inline(always)]
    fn numbers(&mut self, chunk: &[u64], style: Style) -> io::Result<()> {
        if self.filled >= CAPACITY {
            self.drain()?;
        }
        let text = &mut self.buffer[self.filled..];
        self.filled += match style {
            Style::Json => decimal::format_with_commas(chunk, text),
            Style::Spaced => decimal::format_with_commas_and_spaces(chunk, text),
            Style::Plain => decimal::format_all(chunk, b' ', text),
        };
        Ok(())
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
        for length in [Naturals::MAX_CHUNK, CAPACITY / 2]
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
