//! Sets of small numbers, as the bits of a fixed number of words.

use std::array;
use std::ops::{BitAnd, BitOr, Not, Shl, Shr};

/// A set of numbers below `BITS`. A shift is by less than `BITS`, and drops what leaves the range.
pub trait Bits:
    Copy
    + Eq
    + Send
    + Sync
    + 'static
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;
    const EMPTY: Self;

    /// The set whose words, from the lowest, are `word(0)`, `word(1)` and so on.
    fn from_words(word: impl Fn(usize) -> u64) -> Self;

    fn word(self, index: usize) -> u64;

    fn len(self) -> u32;

    /// The least element, or `BITS` if there is none.
    fn lowest(self) -> u32;

    /// One more than the largest element, or 0 if there is none.
    fn end(self) -> u32;

    #[inline(always)]
    fn single(x: u32) -> Self {
        Self::from_words(|index| u64::from(index == 0)) << x
    }

    fn of(elements: impl IntoIterator<Item = u32>) -> Self {
        (elements.into_iter().map(Self::single)).fold(Self::EMPTY, Self::bitor)
    }

    /// The numbers below `end`.
    #[inline(always)]
    fn below(end: u32) -> Self {
        match end < Self::BITS {
            true => !(!Self::EMPTY << end),
            false => !Self::EMPTY,
        }
    }

    #[inline(always)]
    fn has(self, x: u32) -> bool {
        self.word(x as usize / 64) >> (x % 64) & 1 == 1
    }

    /// The set less its least element, number by number.
    #[inline(always)]
    fn moved_to_zero(self) -> Self {
        self >> (self.lowest() % Self::BITS)
    }

    /// The least element other than 0, or `BITS` if there is none.
    #[inline(always)]
    fn least_positive(self) -> u32 {
        self.minus(Self::single(0)).lowest()
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self & !other
    }

    /// The set must not be empty.
    #[inline(always)]
    fn without_lowest(self) -> Self {
        self.minus(Self::single(self.lowest()))
    }

    /// The elements, ascending.
    #[inline(always)]
    fn elements(mut self) -> impl Iterator<Item = u32> {
        (0..self.len()).map(move |_| {
            let x = self.lowest();
            self = self.without_lowest();
            x
        })
    }
}

macro_rules! integer_bits {
    ($($int:ty),*) => {$(
        impl Bits for $int {
            const BITS: u32 = <$int>::BITS;
            const EMPTY: Self = 0;

            #[inline(always)]
            fn from_words(word: impl Fn(usize) -> u64) -> Self {
                let words = 0..size_of::<Self>() / 8;
                words.map(|index| Self::from(word(index)) << (64 * index)).sum()
            }

            #[inline(always)]
            fn word(self, index: usize) -> u64 {
                (self >> (64 * index)) as u64
            }

            #[inline(always)]
            fn len(self) -> u32 {
                self.count_ones()
            }

            #[inline(always)]
            fn lowest(self) -> u32 {
                self.trailing_zeros()
            }

            #[inline(always)]
            fn end(self) -> u32 {
                Self::BITS - self.leading_zeros()
            }

            #[inline(always)]
            fn without_lowest(self) -> Self {
                self & (self - 1)
            }
        }
    )*};
}
integer_bits!(u64, u128);

/// A set of `N` words, the lowest first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Words<const N: usize>([u64; N]);

impl<const N: usize> Bits for Words<N> {
    const BITS: u32 = u64::BITS.strict_mul(N as u32);
    const EMPTY: Self = Self([0; N]);

    #[inline]
    fn from_words(word: impl Fn(usize) -> u64) -> Self {
        Self(array::from_fn(word))
    }

    #[inline]
    fn word(self, index: usize) -> u64 {
        self.0[index]
    }

    #[inline]
    fn len(self) -> u32 {
        self.0.into_iter().map(u64::count_ones).sum()
    }

    #[inline]
    fn lowest(self) -> u32 {
        match self.0.iter().position(|&word| word != 0) {
            Some(index) => 64 * index as u32 + self.0[index].trailing_zeros(),
            None => Self::BITS,
        }
    }

    #[inline]
    fn end(self) -> u32 {
        match self.0.iter().rposition(|&word| word != 0) {
            Some(index) => 64 * index as u32 + self.0[index].end(),
            None => 0,
        }
    }
}

impl<const N: usize> Not for Words<N> {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0.map(u64::not))
    }
}

impl<const N: usize> BitAnd for Words<N> {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self::from_words(|index| self.0[index] & other.0[index])
    }
}

impl<const N: usize> BitOr for Words<N> {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self::from_words(|index| self.0[index] | other.0[index])
    }
}

impl<const N: usize> Words<N> {
    /// The word at an index and the next. The index may have wrapped below zero.
    #[inline]
    fn pair(&self, index: usize) -> u128 {
        let word = |index| self.0.get(index).copied().unwrap_or(0);
        u128::from_words(|offset| word(index.wrapping_add(offset)))
    }
}

impl<const N: usize> Shl<u32> for Words<N> {
    type Output = Self;

    #[inline]
    fn shl(self, shift: u32) -> Self {
        let (words, bits) = (shift as usize / 64, shift % 64);
        Self::from_words(|index| (self.pair(index.wrapping_sub(words + 1)) << bits).word(1))
    }
}

impl<const N: usize> Shr<u32> for Words<N> {
    type Output = Self;

    #[inline]
    fn shr(self, shift: u32) -> Self {
        let (words, bits) = (shift as usize / 64, shift % 64);
        Self::from_words(|index| (self.pair(index + words) >> bits).word(0))
    }
}
