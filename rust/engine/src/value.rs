//! The value of an invariant, as data.

use std::borrow::Cow;

use numsg::Integer;
use numsg::huge::{IBig, UBig};

/// An integer, a boolean or a list. The entries of a list are computed as they are read.
#[non_exhaustive]
pub enum Value<'a> {
    /// An integer that fits in 128 bits.
    Integer(i128),
    /// An integer that does not.
    Big(IBig),
    /// Yes or no.
    Boolean(bool),
    /// A list of numbers below 2^64.
    Naturals(Naturals<'a>),
    /// A list of anything, which may be natural numbers too.
    List(List<'a>),
}

/// A value, with the name that it was asked by.
pub type Named<'a> = (&'static str, Value<'a>);

impl<'a> Value<'a> {
    pub(crate) fn list(items: impl Iterator<Item: Into<Value<'static>>> + Send + 'a) -> Self {
        Self::written_as(Notation::Sequence, items)
    }

    pub(crate) fn written_as(
        notation: Notation,
        mut items: impl Iterator<Item: Into<Value<'static>>> + Send + 'a,
    ) -> Self {
        // Unlike `map`, the closure does not name the type of an item, so that needs no lifetime.
        let items = Box::new(std::iter::from_fn(move || items.next().map(Into::into)));
        Self::List(List { notation, items })
    }

    pub(crate) fn pair(
        notation: Notation,
        first: impl Into<Value<'static>>,
        second: impl Into<Value<'static>>,
    ) -> Self {
        Self::written_as(notation, [first.into(), second.into()].into_iter())
    }

    pub(crate) fn naturals(numbers: impl Iterator<Item = u64> + Send + 'a) -> Self {
        Self::Naturals(Naturals(Source::Lazy(Box::new(numbers))))
    }
}

macro_rules! value_from {
    ($($source:ty, $value:ident => $converted:expr;)*) => {$(
        impl<'a> From<$source> for Value<'a> {
            #[inline]
            fn from($value: $source) -> Self {
                $converted
            }
        }
    )*};
}

value_from! {
    bool, holds => Self::Boolean(holds);
    u64, n => Self::Integer(n.into());
    i64, n => Self::Integer(n.into());
    i128, n => Self::Integer(n);
    u128, n => n.try_into().map_or_else(|_| Self::Big(n.into()), Self::Integer);
    IBig, n => i128::try_from(&n).map_or_else(|_| Self::Big(n), Self::Integer);
    &UBig, n => IBig::from(n.clone()).into();
    Integer, n => n.to_i128().map_or_else(|| Self::Big(widened(&n)), Self::Integer);
    Vec<u64>, numbers => Self::Naturals(Naturals(Source::Stored(numbers.into(), 0)));
    &'a [u64], numbers => Self::Naturals(Naturals(Source::Stored(numbers.into(), 0)));
}

fn widened(integer: &Integer) -> IBig {
    (integer.to_string().parse()).expect("an integer displays as its digits")
}

/// How mathematicians write a list. A front may ignore it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// One entry after another.
    Sequence,
    /// A line for each entry.
    Rows,
    /// Two sides, as in `0 2 0 = 3 0 0`.
    Equation,
    /// A numerator and a denominator, as in `10/3`.
    Fraction,
    /// Pairs of an exponent and a coefficient, the constant term first, as in `1 - 2x^18 + x^22`.
    Polynomial,
}

/// An iterator over the entries of a list.
pub struct List<'a> {
    notation: Notation,
    items: Box<dyn Iterator<Item = Value<'static>> + Send + 'a>,
}

impl List<'_> {
    /// What the list stands for.
    pub fn notation(&self) -> Notation {
        self.notation
    }
}

impl Iterator for List<'_> {
    type Item = Value<'static>;

    #[inline]
    fn next(&mut self) -> Option<Value<'static>> {
        self.items.next()
    }
}

/// An iterator over natural numbers. [`try_for_each_chunk`](Self::try_for_each_chunk) reads it fastest.
pub struct Naturals<'a>(Source<'a>);

enum Source<'a> {
    /// The numbers, and how many of them have been read.
    Stored(Cow<'a, [u64]>, usize),
    Lazy(Box<dyn Chunked + Send + 'a>),
}

impl Naturals<'_> {
    /// The most numbers in a chunk.
    pub const MAX_CHUNK: usize = 256;

    /// Hands the numbers to `read` in chunks, none of them empty, until it fails.
    #[inline]
    pub fn try_for_each_chunk<E>(
        self,
        mut read: impl FnMut(&[u64]) -> Result<(), E>,
    ) -> Result<(), E> {
        match self.0 {
            Source::Stored(numbers, start) => {
                numbers[start..].chunks(Self::MAX_CHUNK).try_for_each(read)
            }
            Source::Lazy(numbers) => {
                let mut outcome = Ok(());
                numbers.in_chunks(&mut |chunk| {
                    outcome = read(chunk);
                    outcome.is_ok()
                });
                outcome
            }
        }
    }
}

impl Iterator for Naturals<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        match &mut self.0 {
            Source::Stored(numbers, read) => numbers.get(*read).copied().inspect(|_| *read += 1),
            Source::Lazy(numbers) => numbers.next(),
        }
    }
}

/// An iterator that takes one dynamic call for many numbers.
trait Chunked: Iterator<Item = u64> {
    /// Hands the numbers to `read` in chunks, for as long as it returns true.
    fn in_chunks(self: Box<Self>, read: &mut dyn FnMut(&[u64]) -> bool);
}

impl<I: Iterator<Item = u64>> Chunked for I {
    fn in_chunks(self: Box<Self>, read: &mut dyn FnMut(&[u64]) -> bool) {
        // Out of its box, the iterator can keep its state in registers.
        let (numbers, mut chunk, mut count) = (*self, [0; Naturals::MAX_CHUNK], 0);
        for number in numbers {
            if count >= chunk.len() {
                if !read(&chunk) {
                    return;
                }
                count = 0;
            }
            chunk[count] = number;
            count += 1;
        }
        if count != 0 {
            read(&chunk[..count]);
        }
    }
}
