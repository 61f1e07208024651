//! Buffered output, with lists of numbers written at about the rate of copying their bytes.

use std::io::{self, Write};

use numsg_cases::{Name, wire};

/// The buffer is emptied once it holds this much.
const CAPACITY: usize = 1 << 16;

/// The most that one number stores past the end of the text: its leading digits, then the rest.
const LEADING: usize = 32;
const SLACK: usize = LEADING + 4;

/// The last three digits of a number, as bytes from the low end up.
static LAST_DIGITS: [u32; 1000] = {
    let mut table = [0; 1000];
    let mut n = 0;
    while n < 1000 {
        table[n as usize] = 0x30_30_30 | (n / 100) | (n / 10 % 10) << 8 | (n % 10) << 16;
        n += 1;
    }
    table
};

/// How a list is punctuated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// `[1,2,3]`
    Json,
    /// `1 2 3`
    #[allow(dead_code)]
    Plain,
}

impl Style {
    /// What opens a list, parts its entries and closes it.
    fn punctuation(self) -> (&'static [u8], u8, &'static [u8]) {
        match self {
            Self::Json => (b"[", b',', b"]"),
            Self::Plain => (b"", b' ', b""),
        }
    }
}

/// A buffer in front of a writer. Nothing is written on drop: call [`Write::flush`].
pub struct Output<W> {
    sink: W,
    buffer: Box<[u8]>,
    filled: usize,
}

impl Output<Box<dyn Write>> {
    /// Standard output, without the line buffer that the standard library puts in front of it.
    pub fn stdout() -> Self {
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Self::new(Box::new(std::fs::File::from(descriptor)));
        }
        Self::new(Box::new(io::stdout()))
    }
}

impl<W: Write> Output<W> {
    /// An empty buffer in front of `sink`.
    pub fn new(sink: W) -> Self {
        Self {
            sink,
            buffer: vec![0; CAPACITY + SLACK].into(),
            filled: 0,
        }
    }

    /// Writes an answer line: the id, then each name with what `value` writes for it.
    pub fn answer(
        &mut self,
        id: Option<&str>,
        names: &[Name],
        mut value: impl FnMut(&mut Self, Name) -> io::Result<()>,
    ) -> io::Result<()> {
        self.write_all(b"{")?;
        if let Some(id) = id {
            wire::write_id(id, self)?;
        }
        for (index, &name) in names.iter().enumerate() {
            self.write_all(if index > 0 || id.is_some() {
                b",\""
            } else {
                b"\""
            })?;
            self.write_all(name.as_str().as_bytes())?;
            self.write_all(b"\":")?;
            value(self, name)?;
        }
        self.write_all(b"}\n")
    }

    /// Writes an integer in decimal.
    pub fn integer(&mut self, value: impl itoa::Integer) -> io::Result<()> {
        self.write_all(itoa::Buffer::new().format(value).as_bytes())
    }

    /// Writes `true` or `false`.
    pub fn boolean(&mut self, value: bool) -> io::Result<()> {
        self.write_all(if value { b"true" } else { b"false" })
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
            if index > 0 {
                self.write_all(&[separator])?;
            }
            write(self, item)?;
        }
        self.write_all(close)
    }

    /// Writes a list of natural numbers. Neighbours in an ascending list mostly share all but
    /// their last three digits, so the leading ones are kept and the last come from a table.
    pub fn naturals(&mut self, style: Style, numbers: impl Iterator<Item = u64>) -> io::Result<()> {
        let (open, separator, close) = style.punctuation();
        self.write_all(open)?;
        let separator = u32::from(separator) << 24;
        let (mut thousands, mut leading, mut leading_length) = (0, [0; LEADING], 0);
        let (mut filled, mut any) = (self.filled, false);
        for number in numbers {
            if filled >= CAPACITY {
                self.filled = filled;
                self.drain()?;
                filled = 0;
            }
            if number.wrapping_sub(thousands) >= 1000 || number < thousands {
                thousands = number - number % 1000;
                (leading, leading_length) = leading_digits(number / 1000);
            }
            let last = LAST_DIGITS[(number - thousands) as usize] | separator;
            let zeros = usize::from(number < 100) + usize::from(number < 10);
            let room = &mut self.buffer[filled..filled + SLACK];
            room[..LEADING].copy_from_slice(&leading);
            room[leading_length..leading_length + 4]
                .copy_from_slice(&(last >> (8 * zeros)).to_le_bytes());
            filled += leading_length + 4 - zeros;
            any = true;
        }
        // The last separator is still in the buffer, which is only emptied before a number.
        self.filled = filled - usize::from(any);
        self.write_all(close)
    }

    fn drain(&mut self) -> io::Result<()> {
        let filled = std::mem::take(&mut self.filled);
        self.sink.write_all(&self.buffer[..filled])
    }
}

/// The digits of `thousands` and how many they are: none for 0.
fn leading_digits(thousands: u64) -> ([u8; LEADING], usize) {
    let mut buffer = itoa::Buffer::new();
    let text = if thousands == 0 {
        ""
    } else {
        buffer.format(thousands)
    };
    let mut digits = [0; LEADING];
    digits[..text.len()].copy_from_slice(text.as_bytes());
    (digits, text.len())
}

impl<W: Write> Write for Output<W> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.filled + bytes.len() > CAPACITY {
            self.drain()?;
            if bytes.len() > CAPACITY {
                return self.sink.write_all(bytes);
            }
        }
        self.buffer[self.filled..][..bytes.len()].copy_from_slice(bytes);
        self.filled += bytes.len();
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
        let mut out = Output::new(Vec::new());
        out.naturals(style, numbers.iter().copied()).unwrap();
        out.flush().unwrap();
        String::from_utf8(out.sink).unwrap()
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
        for length in CAPACITY / 2 - 3..CAPACITY / 2 + 3 {
            assert!(
                written(Style::Json, &vec![7; length])
                    == format!("[{}]", vec!["7"; length].join(","))
            );
        }
    }
}
