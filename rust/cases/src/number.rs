//! The numbers in a case, exact at any size.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::error::excerpt;

/// A type that can hold the numbers of a [`Case`](crate::Case): [`Natural`], or `u64` for an
/// engine that refuses anything larger.
pub trait Number: Clone + From<u64> + TryFrom<Natural> + sealed::Digits {}

impl Number for u64 {}
impl Number for Natural {}

pub(crate) mod sealed {
    pub trait Digits {
        /// Appends the number in decimal.
        fn push_digits(&self, out: &mut Vec<u8>);
    }
}

impl sealed::Digits for u64 {
    #[inline]
    fn push_digits(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
    }
}

impl sealed::Digits for Natural {
    #[inline]
    fn push_digits(&self, out: &mut Vec<u8>) {
        match &self.0 {
            Size::Word(value) => value.push_digits(out),
            Size::Long(digits) => out.extend_from_slice(digits.as_bytes()),
        }
    }
}

/// A natural number of any size. It can be compared and printed, and has no arithmetic.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Natural(Size);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Size {
    Word(u64),
    /// The digits of a number above `u64::MAX`, with no leading zero.
    Long(Box<str>),
}

impl Natural {
    /// The value, if it fits in 64 bits.
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Size::Word(value) => Some(value),
            Size::Long(_) => None,
        }
    }
}

impl From<u64> for Natural {
    fn from(value: u64) -> Self {
        Self(Size::Word(value))
    }
}

impl From<u128> for Natural {
    fn from(value: u128) -> Self {
        u64::try_from(value).map_or_else(|_| Self(Size::Long(value.to_string().into())), Self::from)
    }
}

impl TryFrom<Natural> for u64 {
    /// The number that does not fit.
    type Error = Natural;

    fn try_from(number: Natural) -> Result<u64, Natural> {
        number.to_u64().ok_or(number)
    }
}

/// Text that is not a run of decimal digits.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0} is not a natural number")]
pub struct NotANatural(String);

impl FromStr for Natural {
    type Err = NotANatural;

    fn from_str(text: &str) -> Result<Self, NotANatural> {
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(NotANatural(excerpt(text)));
        }
        Ok(Self(match text.parse() {
            Ok(value) => Size::Word(value),
            Err(_) => Size::Long(text.trim_start_matches('0').into()),
        }))
    }
}

impl Ord for Natural {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Size::Word(a), Size::Word(b)) => a.cmp(b),
            (Size::Word(_), Size::Long(_)) => Ordering::Less,
            (Size::Long(_), Size::Word(_)) => Ordering::Greater,
            (Size::Long(a), Size::Long(b)) => (a.len(), a).cmp(&(b.len(), b)),
        }
    }
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Word(value) => value.fmt(f),
            Size::Long(digits) => f.pad_integral(true, "", digits),
        }
    }
}

impl fmt::Debug for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
