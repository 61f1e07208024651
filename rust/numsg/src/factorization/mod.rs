//! Factorizations: the ways to write a member as a sum of the minimal generators.
//!
//! A factorization is a vector with a count for each generator, and its length is their sum. Only
//! `list` enumerates factorizations. The other invariants are read from tables.

mod betti;
mod denumerant;
mod distance;
mod lengths;
mod list;
mod presentation;
mod tame;

pub(crate) use betti::BettiElement;
pub use distance::distance;
