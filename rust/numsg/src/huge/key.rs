//! A point of ℕᵏ in a few machine words, which settle nearly every comparison of two points without
//! a look at their big integers.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::vector::Vector;

const LANES: usize = 8;

/// The leading bits of a coordinate that its key keeps.
const PRECISION: usize = 14;

/// If one point is at most another in every coordinate, then so is its key in every lane.
#[derive(Clone, Copy)]
pub struct Key([i32; LANES]);

impl Key {
    /// The key of a point, from its places with values that grow with its coordinates.
    pub fn new(values: impl Iterator<Item = (usize, i32)>) -> Self {
        let mut lanes = [0; LANES];
        for (i, value) in values {
            lanes[i % LANES] = value.max(lanes[i % LANES]);
        }
        Self(lanes)
    }

    /// The key of a vector's lead. An odd lane shows that bits were dropped.
    pub fn of(vector: &Vector) -> Self {
        Self::new(vector.lead().map(|(i, x)| (i, rounded(x))))
    }

    #[inline]
    pub fn divides(&self, other: &Self) -> bool {
        // The form that compiles to a few vector instructions.
        (0..LANES).fold(0, |signs, i| signs | (other.0[i] - self.0[i])) >= 0
    }

    /// Whether two keys from [`of`](Self::of) prove that one lead divides the other.
    #[inline]
    pub fn surely_divides(&self, other: &Self, dimension: usize) -> bool {
        dimension <= LANES && Self(self.0.map(|lane| lane + (lane & 1))).divides(other)
    }

    /// The key of the least point that both divide.
    #[inline]
    pub fn join(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].max(other.0[i])))
    }
}

/// A positive number in floating point, doubled, and plus 1 if it is too long to be exact.
fn rounded(x: &IBig) -> i32 {
    let shift = x.bit_len().saturating_sub(PRECISION);
    let leading = usize::try_from(x >> shift).unwrap_or_default();
    let value = 2 * ((shift << PRECISION) + leading) + usize::from(shift != 0);
    // Any odd value will do as the largest, if 1 can be added to it.
    value.min(2_000_000_001) as i32
}
