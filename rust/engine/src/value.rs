//! The value of an invariant, as data.

use numsg::Integer;
use numsg::huge::{IBig, UBig};

use crate::naturals::{Naturals, Source};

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
        Source::Lazy(Box::new(numbers)).into()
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
    Source<'a>, source => Self::Naturals(Naturals(source));
    Vec<u64>, numbers => Source::Stored(numbers.into()).into();
    &'a [u64], numbers => Source::Stored(numbers.into()).into();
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
