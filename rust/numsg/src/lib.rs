//! Numerical semigroups: the sets of natural numbers that hold 0, are closed under addition and
//! leave out finitely many numbers, their *gaps*.
//!
//! ```
//! use numsg::NumericalSemigroup;
//!
//! let s = NumericalSemigroup::from_generators([4, 7, 10])?;
//! assert_eq!(s.frobenius(), 13);
//! assert!(s.gaps().eq([1, 2, 3, 5, 6, 9, 13]));
//! assert!(s.apery(4)?.eq([0, 7, 10, 17]));
//! # Ok::<(), numsg::Error>(())
//! ```
//!
//! A [`NumericalSemigroup`] keeps one entry for each residue modulo its multiplicity, so its
//! memory does not depend on the Frobenius number, and long lists are iterators. A [`Builder`]
//! changes the limits on that table, and how it is computed. A [`Family`] lists or counts all the
//! semigroups of a genus or a Frobenius number.
//!
//! The feature `huge` adds the module `huge`, for generators of any size. Without it the crate has
//! no dependency.

#![warn(missing_docs)]

mod apery;
mod arf;
mod arithmetic;
mod budget;
mod builder;
mod error;
mod factorization;
mod family;
mod generate;
mod hilbert;
#[cfg(feature = "huge")]
pub mod huge;
mod integer;
mod invariants;
mod kernel;
mod listing;
mod maximal;
pub mod paper;
mod semigroup;
mod structure;
mod table;

pub use builder::Builder;
pub use error::{Error, Limit};
pub use factorization::distance;
pub use family::Family;
pub use integer::Integer;
pub use kernel::{EntryWidth, InstructionSet, PathTaken};
pub use semigroup::NumericalSemigroup;
