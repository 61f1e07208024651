//! The distance of two factorizations.

use std::iter::repeat;

/// The distance of two factorizations: the larger length, once their common part is taken out.
///
/// Where one vector is the shorter, its missing entries count as 0. The result stops at `u64::MAX`.
///
/// ```
/// assert_eq!(numsg::distance(&[1, 6, 0], &[4, 4, 0]), 3);
/// assert_eq!(numsg::distance(&[1], &[1, 0, 2]), 2);
/// ```
pub fn distance(y: &[u64], z: &[u64]) -> u64 {
    u64::max(excess(y, z), excess(z, y))
}

/// The length of the part of `y` that `z` lacks.
fn excess(y: &[u64], z: &[u64]) -> u64 {
    let pairs = y.iter().zip(z.iter().chain(repeat(&0)));
    (pairs.map(|(a, b)| a.saturating_sub(*b))).fold(0, u64::saturating_add)
}
