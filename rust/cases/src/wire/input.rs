//! The bytes of the current line, read from a stream in pieces.

use std::io;

use super::MAX_LINE_BYTES;

/// Why a line cannot be read to its end.
pub(super) enum Stop {
    Io(io::Error),
    /// The line is not JSON, for this reason.
    NotJson(String),
    /// The line is nested too deeply to be a case.
    TooDeep,
    /// The line is past the limit that this text names.
    Limit(String),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Stop::Io(error)
    }
}

/// What has been read from the stream and not yet used. It outlives each line.
pub(super) struct Buffer {
    bytes: Box<[u8]>,
    at: usize,
    end: usize,
    /// The place in the stream of `bytes[0]`.
    offset: u64,
    /// The place in the stream where the current line starts.
    line_start: u64,
    /// Once the stream has ended it is not read again, since a terminal would wait for more.
    ended: bool,
}

impl Buffer {
    pub(super) fn new(capacity: usize) -> Self {
        Self {
            bytes: vec![0; capacity].into(),
            at: 0,
            end: 0,
            offset: 0,
            line_start: 0,
            ended: false,
        }
    }
}

type Source<'a> = &'a mut dyn FnMut(&mut [u8]) -> io::Result<usize>;

pub(super) struct Input<'a> {
    buffer: &'a mut Buffer,
    source: Source<'a>,
}

impl<'a> Input<'a> {
    pub(super) fn new(buffer: &'a mut Buffer, source: Source<'a>) -> Self {
        Self { buffer, source }
    }

    /// The bytes that can be had without waiting. They may run past the end of the line.
    #[inline]
    pub(super) fn buffered(&self) -> &[u8] {
        &self.buffer.bytes[self.buffer.at..self.buffer.end]
    }

    #[inline]
    pub(super) fn advance(&mut self, count: usize) {
        self.buffer.at += count;
    }

    /// The place of the next byte in the stream.
    fn position(&self) -> u64 {
        self.buffer.offset + self.buffer.at as u64
    }

    /// How many bytes of the line have been used.
    fn line_length(&self) -> u64 {
        self.position() - self.buffer.line_start
    }

    /// The place of the next byte in its line, counted from 1.
    pub(super) fn column(&self) -> u64 {
        self.line_length() + 1
    }

    /// The next byte, or `None` at the end of the line.
    #[inline]
    pub(super) fn peek(&mut self) -> Result<Option<u8>, Stop> {
        if self.buffer.at == self.buffer.end {
            self.continue_line()?;
        }
        Ok(self.buffered().first().copied().filter(|&b| b != b'\n'))
    }

    #[cold]
    fn continue_line(&mut self) -> Result<(), Stop> {
        if self.line_length() <= MAX_LINE_BYTES {
            return Ok(self.refill()?);
        }
        Err(Stop::Limit(format!(
            "the line is longer than the limit of {MAX_LINE_BYTES} bytes"
        )))
    }

    /// Passes over the rest of the line and its ending. False if the stream ends first.
    pub(super) fn next_line(&mut self) -> io::Result<bool> {
        loop {
            if let Some(length) = memchr::memchr(b'\n', self.buffered()) {
                self.advance(length + 1);
                self.buffer.line_start = self.position();
                return Ok(true);
            }
            self.refill()?;
            if self.buffer.ended {
                return Ok(false);
            }
        }
    }

    fn refill(&mut self) -> io::Result<()> {
        let buffer = &mut *self.buffer;
        buffer.offset += buffer.end as u64;
        (buffer.at, buffer.end) = (0, 0);
        while buffer.end == 0 && !buffer.ended {
            match (self.source)(&mut buffer.bytes) {
                Ok(0) => buffer.ended = true,
                Ok(count) => buffer.end = count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}
