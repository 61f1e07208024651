//! The limits on a case, and their flags.

use std::hint::black_box;

use numsg::{Builder, Error, Limit, NumericalSemigroup};
use numsg_cases::{ErrorCode, Form, Rejection, wire};

/// The limits that a user can move.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits", about = None, long_about = None)]
pub struct Limits {
    /// Refuse a larger multiplicity
    #[arg(long, value_name = "N", default_value_t = Self::default().max_multiplicity)]
    pub max_multiplicity: u64,

    /// Refuse to answer with a longer list
    #[arg(long, value_name = "N", default_value_t = Self::default().max_list)]
    pub max_list: u64,

    /// Refuse a larger multiplicity × embedding dimension [default: 20000000000], a longer search
    /// among factorizations, or more steps of the paper engine
    #[arg(long, value_name = "N")]
    pub max_work: Option<u64>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_multiplicity: Builder::DEFAULT_MAX_MULTIPLICITY,
            max_list: wire::MAX_ENTRIES as u64,
            max_work: None,
        }
    }
}

impl Limits {
    /// A builder of semigroups within these limits.
    pub fn builder(&self) -> Builder {
        Builder::new()
            .max_multiplicity(self.max_multiplicity)
            .max_work(self.max_work.unwrap_or(Builder::DEFAULT_MAX_WORK))
    }
}

/// The semigroup that a list describes.
pub fn semigroup(
    builder: &Builder,
    form: Form,
    numbers: Vec<u64>,
) -> Result<NumericalSemigroup, Error> {
    match form {
        Form::Generators => builder.generated_by(numbers),
        Form::Gaps => builder.with_gaps(numbers),
        Form::SmallElements => builder.with_small_elements(numbers),
    }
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
        Error::LacksZero | Error::NotClosed { .. } => (ErrorCode::NotASemigroup, ""),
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
