//! Factorizations: the ways to write a member as a sum of the minimal generators.
//!
//! A factorization is a vector with a count for each generator, and its length is their sum. Only
//! `list` enumerates factorizations. The other invariants are read from tables.

mod betti;
mod denumerant;
mod lengths;
mod list;
mod presentation;
mod tame;

pub(crate) use betti::BettiElement;

/// The distance of two factorizations: the larger length, once their common part is taken out.
///
/// ```
/// assert_eq!(numsg::distance(&[1, 6, 0], &[4, 4, 0]), 3);
/// ```
pub fn distance(y: &[u64], z: &[u64]) -> u64 {
    let excess = |y: &[u64], z: &[u64]| y.iter().zip(z).map(|(a, b)| a.saturating_sub(*b)).sum();
    u64::max(excess(y, z), excess(z, y))
}
