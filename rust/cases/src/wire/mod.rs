//! The engines' protocol: one line of strict JSON for each case and each answer.
//!
//! The reader is our own because a line may be a gigabyte long, or endless, and holds integers of
//! any size. It takes a line in pieces, keeps only the case, and stops at the limits below. A
//! property test holds what it accepts equal to what `serde_json` accepts.

mod input;
mod json;
mod parse;
mod write;

use std::io::{self, Read};

use crate::sized::LongNumber;
use crate::{AnyCase, Case, ErrorCode, Number, Rejection, Request, SizedCase};
use input::Input;

pub(crate) use parse::FamilyKeys;
pub(crate) use write::{write_case, write_family_case};
pub use write::{write_id, write_rejection};

/// The most entries of a list in a case.
pub const MAX_ENTRIES: usize = 60_000_000;
/// The most digits of a number.
pub const MAX_DIGITS: usize = 10_000;
/// The most bytes of a string, once its escapes are decoded.
pub const MAX_STRING_BYTES: usize = 1 << 20;
/// The most bytes of a line.
pub const MAX_LINE_BYTES: u64 = 1 << 32;
/// The deepest nesting of lists and objects. The case's own object is at depth 1.
pub const MAX_DEPTH: usize = 64;

/// Reads cases from a stream, one a line.
///
/// ```
/// use numsg_cases::{ErrorCode, wire::CaseReader};
///
/// let mut reader = CaseReader::new(&b"oops\n\n{\"gaps\":[1]}\n"[..]);
/// let mut next = || reader.next_case::<u64>(|| Ok(())).unwrap();
/// assert_eq!(next().unwrap().unwrap_err().code, ErrorCode::Malformed);
/// assert_eq!(next().unwrap().unwrap().numbers, [1]);
/// assert!(next().is_none());
/// ```
pub struct CaseReader<R> {
    source: R,
    buffer: input::Buffer,
    /// Whether the rest of the last line, and its ending, are still to be passed over.
    inside_line: bool,
}

impl<R: Read> CaseReader<R> {
    /// A reader with a buffer of its own.
    pub fn new(source: R) -> Self {
        Self::with_capacity(source, 1 << 16)
    }

    fn with_capacity(source: R, capacity: usize) -> Self {
        Self {
            source,
            buffer: input::Buffer::new(capacity),
            inside_line: false,
        }
    }

    /// The next line that is not blank, as a case or as the error that answers it. `None` at the
    /// end of the stream.
    ///
    /// `before_waiting` runs before each read of the stream: an engine flushes its answers there.
    /// A line past a limit is rejected at once, and the next call passes over the rest of it.
    /// A line that gives a family is malformed here.
    pub fn next_case<N: Number>(
        &mut self,
        before_waiting: impl FnMut() -> io::Result<()>,
    ) -> io::Result<Option<Result<Case<N>, Rejection>>> {
        let request = self.next(before_waiting, None, FamilyKeys::Any)?;
        Ok(request.map(|request| request?.into_case()))
    }

    /// As [`next_case`](Self::next_case) for `u64`, but generators and members may be larger, and
    /// a line may give a family with one key.
    pub fn next_sized_case(
        &mut self,
        before_waiting: impl FnMut() -> io::Result<()>,
    ) -> io::Result<Option<Result<Request<u64, SizedCase>, Rejection>>> {
        let line = self.next_sized(before_waiting, FamilyKeys::One)?;
        Ok(line.map(|case| case.map(AnyCase::into_request)))
    }

    /// As [`next_sized_case`](Self::next_sized_case), but a family may have any conditions.
    pub fn next_any_case(
        &mut self,
        before_waiting: impl FnMut() -> io::Result<()>,
    ) -> io::Result<Option<Result<AnyCase<u64, SizedCase>, Rejection>>> {
        self.next_sized(before_waiting, FamilyKeys::Any)
    }

    fn next_sized(
        &mut self,
        before_waiting: impl FnMut() -> io::Result<()>,
        keys: FamilyKeys,
    ) -> io::Result<Option<Result<AnyCase<u64, SizedCase>, Rejection>>> {
        let mut long = Vec::new();
        let line = self.next(before_waiting, Some(&mut long), keys)?;
        let sized = |case| match case {
            AnyCase::Semigroup(case) => AnyCase::Semigroup(SizedCase::join(case, long)),
            AnyCase::Family(case) => AnyCase::Family(case),
        };
        Ok(line.map(|case| case.map(sized)))
    }

    fn next<N: Number>(
        &mut self,
        mut before_waiting: impl FnMut() -> io::Result<()>,
        mut long: Option<&mut Vec<LongNumber>>,
        keys: FamilyKeys,
    ) -> io::Result<Option<Result<AnyCase<N>, Rejection>>> {
        let source = &mut self.source;
        let mut read = |bytes: &mut [u8]| {
            before_waiting()?;
            source.read(bytes)
        };
        let mut input = Input::new(&mut self.buffer, &mut read);
        loop {
            if self.inside_line && !input.next_line()? {
                return Ok(None);
            }
            self.inside_line = true;
            if let Some(case) = parse::line(&mut input, long.as_deref_mut(), keys)? {
                return Ok(Some(case));
            }
        }
    }
}

pub(crate) fn parse_line<N: Number>(
    line: &[u8],
    keys: FamilyKeys,
) -> Result<AnyCase<N>, Rejection> {
    let malformed = |message: &str| Rejection::new(ErrorCode::Malformed, message);
    let mut reader = CaseReader::with_capacity(line, line.len().clamp(1, 1 << 16));
    let mut next = || {
        reader
            .next(|| Ok(()), None, keys)
            .map_err(|error| malformed(&error.to_string()))
    };
    let case = next()?.ok_or_else(|| malformed("the line is blank"))??;
    match next()? {
        None => Ok(case),
        Some(_) => Err(malformed("a case takes one line")),
    }
}
