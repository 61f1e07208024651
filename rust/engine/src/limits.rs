//! Why a case is refused, and the messages that say so.

use std::hint::black_box;

use numsg::{Error, Limit, NumericalSemigroup, huge};
use numsg_cases::{ErrorCode, Name, Natural, Rejection};

/// Why a method gives no value.
pub enum NoValue {
    Library(Error),
    Lattice(Box<huge::Error>),
    /// The value has at least `size` entries, which is above the limit.
    TooLong {
        size: u64,
        max: u64,
    },
    NoMethod,
}

impl From<Error> for NoValue {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<huge::Error> for NoValue {
    fn from(error: huge::Error) -> Self {
        Self::Lattice(error.into())
    }
}

impl NoValue {
    /// The answer to a case that asks for this invariant.
    #[cold]
    pub fn rejection(self, name: Name) -> Rejection {
        match self {
            Self::Library(error) => rejection(error),
            Self::Lattice(error) => huge_rejection(*error),
            Self::TooLong { size, max } => too_large(format!(
                "{name} has at least {size} entries, above the limit of {max}; --max-list raises it"
            )),
            Self::NoMethod => {
                Rejection::new(ErrorCode::Unsupported, format!("{name} has no method"))
            }
        }
    }
}

/// Refuses a value that holds more than `max` integers and booleans, at all depths.
pub fn check_size(size: u64, max: u64) -> Result<(), NoValue> {
    if size > max {
        return Err(NoValue::TooLong { size, max });
    }
    Ok(())
}

pub fn too_large(message: impl Into<String>) -> Rejection {
    Rejection::new(ErrorCode::TooLarge, message)
}

/// The refusal of a case that needs machine words.
pub fn past_64_bits() -> Rejection {
    too_large("a number is past the limit of 2^64 - 1")
}

/// The number in 64 bits, or the refusal of a case that needs it so.
pub fn to_word(number: &Natural) -> Result<u64, Rejection> {
    number.to_u64().ok_or_else(past_64_bits)
}

/// Eight bytes an entry for the sorted Apéry set, and under two for the lists made from it.
pub const LISTING_BYTES: u64 = 10;

/// Refuses now if the memory for listing will not be there, so that no answer stops half way.
pub fn check_listing_memory(semigroup: &NumericalSemigroup) -> Result<(), Error> {
    check_memory(semigroup, LISTING_BYTES)
}

/// Refuses unless there are so many bytes for each unit of the multiplicity.
pub fn check_memory(semigroup: &NumericalSemigroup, bytes: u64) -> Result<(), Error> {
    let bytes = semigroup.multiplicity().saturating_mul(bytes);
    let bytes = usize::try_from(bytes).unwrap_or(usize::MAX);
    let mut probe = Vec::<u8>::new();
    let reserved = probe.try_reserve_exact(bytes);
    black_box(probe);
    reserved.map_err(|_| Limit::Memory.into())
}

/// An error of the library as the answer to a case.
pub fn rejection(error: Error) -> Rejection {
    let (code, advice) = match error {
        Error::NotCoprime { .. } => (ErrorCode::NotCoprime, ""),
        Error::LacksZero
        | Error::NotClosed { .. }
        | Error::SameResidue { .. }
        | Error::AperyInequality { .. }
        | Error::ZeroKunzCoordinate { .. }
        | Error::KunzInequality { .. } => (ErrorCode::NotASemigroup, ""),
        Error::Infinite => (ErrorCode::Malformed, ""),
        Error::NotMember { .. } => (ErrorCode::NNotMember, ""),
        Error::TooLarge(Limit::Multiplicity(_)) => {
            (ErrorCode::TooLarge, "; --max-multiplicity raises it")
        }
        Error::TooLarge(Limit::Work(_) | Limit::PaperWork(_) | Limit::SearchWork(_)) => {
            (ErrorCode::TooLarge, "; --max-work raises it")
        }
        _ => (ErrorCode::TooLarge, ""),
    };
    Rejection::new(code, format!("{error}{advice}"))
}

/// The same for huge generators.
pub fn huge_rejection(error: huge::Error) -> Rejection {
    let (code, advice) = match error {
        huge::Error::NotCoprime { .. } => (ErrorCode::NotCoprime, ""),
        huge::Error::Work(_) => (ErrorCode::TooLarge, "; --max-work raises it"),
        _ => (ErrorCode::TooLarge, ""),
    };
    Rejection::new(code, format!("{error}{advice}"))
}
