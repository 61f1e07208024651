//! Semigroups with generators of any size. This module needs the feature `huge`.
//!
//! ```
//! use numsg::huge::{Semigroup, UBig};
//!
//! let m = UBig::from(10_u8).pow(30);
//! let s = Semigroup::from_generators([m.clone(), &m + 1_u8])?;
//! assert_eq!(*s.conductor(), &m * (&m - 1_u8));
//! assert!(s.is_symmetric());
//! # Ok::<(), numsg::huge::Error>(())
//! ```
//!
//! With m the multiplicity and w the k other minimal generators, the integer vectors v with
//! w · v ≡ 0 modulo m form a lattice. A Gröbner basis of it leaves m *standard* points of ℕᵏ, whose
//! weights w · x are the Apéry set. They make a few boxes, on which each invariant has a closed form.
//!
//! Up to three minimal generators this always succeeds, in time polynomial in the digits. With more,
//! the basis can be as large as the generators, so a [`Builder`] limits the work.

mod basis;
mod builder;
mod completion;
mod error;
mod key;
mod lattice;
mod lll;
mod plane;
mod semigroup;
mod staircase;
mod table;
mod vector;
mod witness;
mod work;

pub use builder::{Builder, Method};
pub use dashu_int::{IBig, UBig};
pub use error::Error;
pub use semigroup::Semigroup;
pub use witness::Witness;
