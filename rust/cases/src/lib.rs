//! Cases and answers as data. No mathematics lives here.
//!
//! A [`Case`] describes a numerical semigroup and [names](Name) what is wanted of it. Engines
//! exchange cases as lines of strict JSON, which [`wire`] reads and writes. People save them in
//! many notations, which [`read`] takes.
//!
//! ```
//! use numsg_cases::{Case, Form, Name};
//!
//! let case: Case = Case::parse(br#"{"generators": [4, 7, 10], "ask": ["genus"]}"#)?;
//! assert_eq!(case.form, Form::Generators);
//! assert_eq!(case.names(), [Name::Genus]);
//! assert_eq!(case.to_string(), r#"{"generators":[4,7,10],"ask":["genus"]}"#);
//! # Ok::<(), numsg_cases::Rejection>(())
//! ```

#![warn(missing_docs)]

mod case;
mod conditions;
mod error;
mod family;
#[doc(hidden)]
pub mod growth;
mod name;
mod number;
pub mod read;
mod sized;
pub mod wire;

pub use case::{Case, Form};
pub use conditions::{AnyCase, Conditions, ConditionsCase};
pub use error::{ErrorCode, Rejection};
pub use family::{Family, FamilyCase, FamilyName, Request};
pub use name::{Argument, Name, Shape, Topic, UnknownName};
pub use number::{Natural, NotANatural, Number};
pub use sized::SizedCase;
