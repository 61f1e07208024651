//! The traits of the public types: conversion, comparison, iteration and text. No invariant is
//! computed here.

mod family;
mod integer;
mod list;
mod numbers;
mod semigroup;
#[cfg(feature = "serde")]
mod serde;

pub use family::Semigroups;
pub(crate) use list::Counted;
pub use list::ListIterator;
pub use numbers::IntoNumbers;
