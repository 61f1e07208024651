//! An [`Integer`] is ordered, parsed and converted as the primitive integers are.

use std::cmp::Ordering;
use std::fmt;
use std::num::{ParseIntError, TryFromIntError};
use std::str::FromStr;

use crate::Integer;
use crate::integer::DECIMAL_DIGITS;

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_size = (self.words.len().cmp(&other.words.len()))
            .then_with(|| self.words.iter().rev().cmp(other.words.iter().rev()));
        let by_sign = other.is_negative.cmp(&self.is_negative);
        by_sign.then(match self.is_negative {
            true => by_size.reverse(),
            false => by_size,
        })
    }
}

/// Decimal digits, with or without a sign.
impl FromStr for Integer {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        // A text with no digits, or a character that is none, gives the standard library's error.
        if digits.is_empty() {
            text.parse::<u8>()?;
        }
        if let Some(other) = digits.matches(|c: char| !c.is_ascii_digit()).next() {
            other.parse::<u8>()?;
        }
        let mut words: Vec<u64> = Vec::new();
        for start in (0..digits.len()).step_by(DECIMAL_DIGITS) {
            let group = &digits[start..digits.len().min(start + DECIMAL_DIGITS)];
            let (scale, mut carry) = (10_u64.pow(group.len() as u32), group.parse()?);
            for word in &mut words {
                (*word, carry) = word.carrying_mul(scale, carry);
            }
            words.extend((carry != 0).then_some(carry));
        }
        let is_negative = text.starts_with('-') && !words.is_empty();
        Ok(Self { is_negative, words })
    }
}

macro_rules! conversions {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            fn from(value: $primitive) -> Self {
                let sign = if value.cmp(&0).is_lt() { u64::MAX } else { 0 };
                Self::signed(&[value as u64, (value as u128 >> 64) as u64, sign])
            }
        }

        impl TryFrom<&Integer> for $primitive {
            type Error = TryFromIntError;

            fn try_from(integer: &Integer) -> Result<Self, TryFromIntError> {
                narrow(integer)
            }
        }

        impl TryFrom<Integer> for $primitive {
            type Error = TryFromIntError;

            fn try_from(integer: Integer) -> Result<Self, TryFromIntError> {
                narrow(&integer)
            }
        }
    )*};
}

conversions!(u8, u16, u32, u64, u128, usize);
conversions!(i8, i16, i32, i64, i128, isize);

fn narrow<T: TryFrom<i128> + TryFrom<u128>>(integer: &Integer) -> Result<T, TryFromIntError> {
    let narrowed = match integer.is_negative {
        true => integer.to_i128().and_then(|x| x.try_into().ok()),
        false => integer.unsigned_abs().and_then(|x| x.try_into().ok()),
    };
    // The standard library has no other way to make its error.
    narrowed.ok_or_else(|| u8::try_from(u16::MAX).unwrap_err())
}
