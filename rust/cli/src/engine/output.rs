//! Buffered output, with lists of numbers written at about the rate of copying their bytes.

use std::io::{self, Write};

use super::decimal::{MAX_BYTES, format_all, format_short};

/// The buffer is emptied before a batch of numbers once it holds this much.
const CAPACITY: usize = 1 << 18;

/// How many numbers are formatted at a time. The buffer has room for a batch past its capacity.
const BATCH: usize = 256;

/// How an answer is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// `{"gaps":[1,2,3]}`
    Json,
    /// `1 2 3`
    Plain,
}

impl Style {
    /// What opens a list, separates its entries and closes it.
    fn punctuation(self) -> (&'static [u8], u8, &'static [u8]) {
        match self {
            Self::Json => (b"[", b',', b"]"),
            Self::Plain => (b"", b' ', b""),
        }
    }
}

/// A buffer in front of a writer. Nothing is written on drop: call [`Write::flush`].
pub struct Output<'w> {
    sink: Box<dyn Write + 'w>,
    buffer: Box<[u8]>,
    filled: usize,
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
        }
    }

    /// Writes an integer in decimal.
    #[inline]
    pub fn integer(&mut self, value: i128) -> io::Result<()> {
        let mut digits = itoa::Buffer::new();
        let text = match u64::try_from(value) {
            Ok(word) => digits.format(word),
            Err(_) => digits.format(value),
        };
        self.write_all(text.as_bytes())
    }

    /// Writes a list of anything.
    pub fn list<T>(
        &mut self,
        style: Style,
        items: impl Iterator<Item = T>,
        write: impl Fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        let (open, separator, close) = style.punctuation();
        self.write_all(open)?;
        for (index, item) in items.enumerate() {
            if index != 0 {
                self.write_all(&[separator])?;
            }
            write(self, item)?;
        }
        self.write_all(close)
    }

    /// Writes a list of natural numbers.
    pub fn naturals(
        &mut self,
        style: Style,
        mut numbers: impl Iterator<Item = u64>,
    ) -> io::Result<()> {
        let (open, separator, close) = style.punctuation();
        self.write_all(open)?;
        let start = self.filled;
        let first_long = match style {
            Style::Json => self.short_numbers(&mut numbers),
            Style::Plain => numbers.next(),
        };
        if let Some(first) = first_long {
            self.in_batches(first, numbers, separator)?;
        }
        if first_long.is_some() || self.filled != start {
            self.filled -= 1;
        }
        self.write_all(close)
    }

    /// Puts short numbers, which are all that most lists have, and their commas straight in the
    /// buffer. Returns the first number that is long or finds no room.
    #[inline]
    fn short_numbers(&mut self, numbers: &mut impl Iterator<Item = u64>) -> Option<u64> {
        let text = &mut self.buffer[..CAPACITY];
        let outcome = numbers.try_fold(self.filled, move |end, number| {
            format_short(number, text, end).ok_or((end, number))
        });
        let (Ok(end) | Err((end, _))) = outcome;
        self.filled = end;
        outcome.err().map(|(_, number)| number)
    }

    /// Puts each number and a separator in the buffer. Finding them and formatting them alternate,
    /// which keeps the state of each loop in registers.
    #[inline(never)]
    fn in_batches(
        &mut self,
        first: u64,
        mut rest: impl Iterator<Item = u64>,
        separator: u8,
    ) -> io::Result<()> {
        let mut batch = [first; BATCH];
        // Folding lets a nested iterator run as nested loops.
        let count = rest.try_fold(1, |mut count, number| {
            if count >= BATCH {
                self.batch(&batch, separator)?;
                count = 0;
            }
            batch[count] = number;
            io::Result::Ok(count + 1)
        })?;
        self.batch(&batch[..count], separator)
    }

    /// Puts each number and a separator in the buffer.
    #[inline(never)]
    fn batch(&mut self, numbers: &[u64], separator: u8) -> io::Result<()> {
        if self.filled >= CAPACITY {
            self.drain()?;
        }
        self.filled += format_all(numbers, separator, &mut self.buffer[self.filled..]);
        Ok(())
    }

    fn drain(&mut self) -> io::Result<()> {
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
        out.naturals(style, numbers.iter().copied()).unwrap();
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
