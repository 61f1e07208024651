//! Numerical semigroups: the sets of natural numbers that hold 0, are closed under addition and
//! leave out finitely many numbers, their *gaps*.
//!
//! ```
//! use numsg::NumericalSemigroup;
//!
//! let s = NumericalSemigroup::from_generators([4, 7, 10])?;
//! assert_eq!(s.frobenius(), 13);
//! assert!(s.gaps().eq([1, 2, 3, 5, 6, 9, 13]));
//! # Ok::<(), numsg::Error>(())
//! ```
//!
//! # Making a semigroup
//!
//! Give generators, gaps, small elements, an Apéry set or Kunz coordinates, by value or
//! [by reference](IntoNumbers), or parse a text. A [`NumericalSemigroup`] is valid by construction,
//! and an [`Error`] says what was wrong.
//!
//! ```
//! use numsg::{Error, NumericalSemigroup};
//!
//! let s = NumericalSemigroup::from_generators([4, 7, 10, 11])?;
//! assert_eq!(s.to_string(), "⟨4, 7, 10⟩");
//! assert_eq!(s, "<4, 7, 10>".parse()?);
//! assert_eq!(s, NumericalSemigroup::from_gaps([1, 2, 3, 5, 6, 9, 13])?);
//! assert_eq!(NumericalSemigroup::from_generators([6, 9]), Err(Error::NotCoprime { gcd: 3 }));
//! # Ok::<(), Error>(())
//! ```
//!
//! # Invariants
//!
//! A semigroup keeps one entry for each residue modulo its multiplicity, so its memory does not
//! depend on the Frobenius number. Long lists are iterators, and most
//! [know their length](ListIterator).
//!
//! ```
//! let s = numsg::NumericalSemigroup::from_generators([1009, 1013])?;
//! assert_eq!((s.frobenius(), s.gaps().len()), (1_020_095, 510_048));
//! assert!(s.contains(2022) && s.is_symmetric());
//! assert!(s.members().take(4).eq([0, 1009, 1013, 2018]));
//! assert_eq!(s.apery(1009)?.nth(2), Some(2026));
//! # Ok::<(), numsg::Error>(())
//! ```
//!
//! # Factorizations and limits
//!
//! What takes a search returns a `Result`, which is [`Error::TooLarge`] past a limit on work. A
//! [`Builder`] sets the limits. A count that can outgrow a machine word is an [`Integer`].
//!
//! ```
//! use numsg::{Builder, Error, NumericalSemigroup};
//!
//! let s = NumericalSemigroup::from_generators([6, 9, 20])?;
//! assert!(s.factorizations(18)?.eq([[0, 2, 0], [3, 0, 0]]));
//! assert_eq!(s.denumerant(60)?, 5.into());
//! assert_eq!(s.catenary_degree()?, 7);
//!
//! let limited = Builder::new().max_work(20).generated_by(s.minimal_generators())?;
//! assert!(matches!(limited.catenary_degree(), Err(Error::TooLarge(_))));
//! # Ok::<(), Error>(())
//! ```
//!
//! # Families
//!
//! A [`Family`] lists, counts or draws from all the semigroups of a genus, of a Frobenius number, or
//! that meet other [`Conditions`].
//!
//! ```
//! use numsg::Family;
//!
//! assert_eq!(Family::of_genus(20)?.count()?, 37_396);
//! for s in Family::of_frobenius(11)? {
//!     assert!(s.wilf_number() >= 0, "{s} refutes Wilf's conjecture");
//! }
//! # Ok::<(), numsg::Error>(())
//! ```
//!
//! # Features
//!
//! Without these the crate has no dependency.
//!
//! - `huge` adds the module `huge`, for generators of any size.
//! - `serde` writes a semigroup as the list of its minimal generators, and reads one from any
//!   generators, with the checks and limits of `from_generators`. A number of unbounded size is
//!   written as a string of digits.

#![warn(missing_docs)]

mod apery;
mod arf;
mod arithmetic;
mod budget;
mod builder;
mod error;
mod factorization;
mod family;
mod flatten;
mod generate;
mod hilbert;
#[cfg(feature = "huge")]
pub mod huge;
mod integer;
#[doc(hidden)]
pub mod interrupt;
mod invariants;
mod kernel;
mod kunz;
mod listing;
mod maximal;
pub mod paper;
mod semigroup;
mod structure;
mod table;
mod traits;

pub use builder::Builder;
pub use error::{Error, Limit};
pub use factorization::distance;
pub use family::{Conditions, Family, Progress, Property, Shard};
pub use integer::Integer;
pub use kernel::{EntryWidth, InstructionSet, PathTaken};
pub use semigroup::NumericalSemigroup;
pub use traits::{IntoNumbers, ListIterator, Semigroups};
