//! Integers of any size, for the counts and coefficients that outgrow a machine word.

use std::fmt;

/// The largest power of ten in a word, and its number of zeros.
const DECIMAL_BASE: u128 = 10_u128.pow(DECIMAL_DIGITS as u32);
pub(crate) const DECIMAL_DIGITS: usize = 19;

/// An integer of any size. It is printed, parsed, ordered and converted, and has no arithmetic.
///
/// ```
/// let s = numsg::NumericalSemigroup::from_generators([6, 9, 20])?;
/// assert_eq!(u64::try_from(s.denumerant(60)?), Ok(5));
/// assert!(s.denumerant(120)? > 5.into());
/// assert_eq!(s.denumerant(10_u64.pow(12))?.to_string(), "462962962964814814815");
/// # Ok::<(), numsg::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Integer {
    pub(crate) is_negative: bool,
    /// The absolute value, lowest word first, with no zero at the end.
    pub(crate) words: Vec<u64>,
}

impl Integer {
    /// The natural number with these words, lowest first.
    pub(crate) fn unsigned(words: &[u64]) -> Self {
        let last = words.iter().rposition(|&word| word != 0);
        Self {
            is_negative: false,
            words: last.map_or_else(Vec::new, |last| words[..=last].to_vec()),
        }
    }

    /// The same, in two's complement.
    pub(crate) fn signed(words: &[u64]) -> Self {
        if words.last().is_none_or(|top| top.cast_signed() >= 0) {
            return Self::unsigned(words);
        }
        let mut size = vec![0; words.len()];
        subtract(&mut size, words);
        Self {
            is_negative: true,
            ..Self::unsigned(&size)
        }
    }

    /// The value, if it fits.
    pub fn to_i128(&self) -> Option<i128> {
        let size = self.unsigned_abs()?;
        match self.is_negative {
            true => 0_i128.checked_sub_unsigned(size),
            false => size.try_into().ok(),
        }
    }

    /// The absolute value, if it fits.
    pub(crate) fn unsigned_abs(&self) -> Option<u128> {
        (self.words.iter()).try_rfold(0_u128, |high, &word| {
            Some(high.checked_mul(1 << 64)? + u128::from(word))
        })
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut rest, mut groups) = (self.words.clone(), Vec::new());
        while rest.iter().any(|&word| word != 0) {
            let remainder = rest.iter_mut().rfold(0, |carried, word| {
                let dividend = (carried << 64) + u128::from(*word);
                *word = (dividend / DECIMAL_BASE) as u64;
                dividend % DECIMAL_BASE
            });
            groups.push(remainder);
        }
        let mut digits = groups.pop().unwrap_or(0).to_string();
        digits.extend((groups.iter().rev()).map(|group| format!("{group:0DECIMAL_DIGITS$}")));
        f.pad_integral(!self.is_negative, "", &digits)
    }
}

/// Adds `term` to `sum`, which has as many words, and returns whether a carry is left over.
#[inline]
pub(crate) fn add(sum: &mut [u64], term: &[u64]) -> bool {
    let mut carry = false;
    for (word, &other) in sum.iter_mut().zip(term) {
        (*word, carry) = word.carrying_add(other, carry);
    }
    carry
}

/// Subtracts `term` from `difference`, which has as many words, in two's complement.
#[inline]
pub(crate) fn subtract(difference: &mut [u64], term: &[u64]) {
    let mut borrow = false;
    for (word, &other) in difference.iter_mut().zip(term) {
        (*word, borrow) = word.borrowing_sub(other, borrow);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_convert_and_print_as_the_standard_library_does() {
        let powers = (0..39).map(|exponent| 10_i128.pow(exponent));
        let edges = [0, 1 << 63, 1 << 64, i128::MAX, i128::MIN];
        for value in powers.flat_map(|power| [power, -power]).chain(edges) {
            let words = [value as u64, (value >> 64) as u64, (value >> 127) as u64];
            let integer = Integer::signed(&words);
            assert_eq!(integer.to_i128(), Some(value));
            assert_eq!(format!("{integer:>5?}"), format!("{value:>5}"));
        }
        assert_eq!(Integer::unsigned(&[0, 1 << 63]).to_i128(), None);
        let power = Integer::signed(&[0, 0, u64::MAX]);
        assert_eq!(power.to_i128(), None);
        assert_eq!(
            power.to_string(),
            "-340282366920938463463374607431768211456"
        );
    }
}
