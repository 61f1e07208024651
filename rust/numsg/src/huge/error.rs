//! Why a semigroup with huge generators, or a value of one, cannot be given.

use std::fmt;

use dashu_int::UBig;

/// Why a semigroup with huge generators, or a value of one, cannot be given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The generators share a factor, so they leave infinitely many gaps.
    NotCoprime {
        /// Their greatest common divisor; 0 when there is no non-zero generator.
        gcd: UBig,
    },
    /// The steps are past this value of [`max_work`](super::Builder::max_work).
    Work(u64),
    /// [`Method::Table`](super::Method::Table) was forced, and the multiplicity is above this value,
    /// which falls as the generators grow.
    Multiplicity(u64),
    /// A text is no list of generators.
    Syntax {
        /// Where it goes wrong, in characters from 1.
        column: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotCoprime { gcd } => match u64::try_from(gcd) {
                Ok(gcd) => crate::Error::NotCoprime { gcd }.fmt(f),
                Err(_) => write!(
                    f,
                    "every generator is divisible by {gcd}, so there are infinitely many gaps"
                ),
            },
            Self::Syntax { column } => write!(
                f,
                "expected a generator at character {column} of a list such as <4, 7, 10>"
            ),
            Self::Work(max) => write!(
                f,
                "these generators need more than the limit of {max} steps"
            ),
            Self::Multiplicity(max) => write!(
                f,
                "the multiplicity is above the limit of {max} for a table of numbers this long"
            ),
        }
    }
}

impl std::error::Error for Error {}
