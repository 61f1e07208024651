//! Code as users write it: today, and against each release.

mod idioms;
mod iterators;

#[path = "../../../released/rust/first.rs"]
mod first_release;
#[path = "../../../released/rust/second.rs"]
mod second_release;
