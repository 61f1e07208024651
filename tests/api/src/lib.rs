//! The Rust examples of the manual's page on the library, as doctests.

#![cfg_attr(doctest, doc = include_str!("../../../docs/library.md"))]
