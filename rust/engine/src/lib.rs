//! The engine behind `numsg`: a case in, typed and lazy values out. It applies the limits and
//! chooses a method. The mathematics is in [`numsg`], and nothing here reads or prints.
//!
//! ```
//! use numsg_cases::Case;
//! use numsg_engine::{Engine, Value};
//!
//! let case: Case = Case::parse(br#"{"generators": [3, 5], "ask": ["frobenius", "gaps"]}"#)?;
//! let mut answer = Engine::default().answer(case)?;
//! let mut values = answer.take_values();
//! assert!(matches!(values.next(), Some(("frobenius", Value::Integer(7)))));
//! let Some(("gaps", Value::Naturals(gaps))) = values.next() else { panic!() };
//! assert!(gaps.into_iter().eq([1, 2, 4, 7]));
//! # Ok::<(), numsg_cases::Rejection>(())
//! ```
//!
//! Every error comes before the first value, so an answer never stops half way. An [`Answer`]
//! borrows nothing, and it and its lists can be sent to another thread.

#![warn(missing_docs)]

mod answer;
mod engine;
mod evaluate;
mod family;
mod huge;
mod limits;
mod methods;
mod naturals;
#[doc(hidden)]
pub mod picture;
mod request;
mod semigroup;
mod settings;
mod table;
mod value;

pub use answer::Answer;
pub use engine::Engine;
pub use family::{Filter, Query, Search, Selection, sum_of_counts};
pub use limits::{check_listing_memory, rejection, to_word};
pub use naturals::{Naturals, Sink};
pub use request::Request;
#[doc(hidden)]
pub use semigroup::Semigroup;
pub use settings::{Algorithms, Settings};
pub use value::{List, Named, Notation, Value};
