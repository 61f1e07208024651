//! The limits on a case, and their flags.

use std::hint::black_box;

use numsg::{Builder, Error, Limit, NumericalSemigroup, huge};
use numsg_cases::{ErrorCode, Form, Name, Natural, Rejection, wire};

/// The limits that a user can move.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits", about = None, long_about = None)]
pub struct Limits {
    /// Refuse a larger multiplicity [default: 200000000 where a table is needed, and else none]
    #[arg(long, value_name = "N")]
    pub max_multiplicity: Option<u64>,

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
            max_multiplicity: None,
            max_list: wire::MAX_ENTRIES as u64,
            max_work: None,
        }
    }
}

impl Limits {
    /// A builder of semigroups within these limits.
    pub fn builder(&self) -> Builder {
        Builder::new()
            .max_multiplicity(
                self.max_multiplicity
                    .unwrap_or(Builder::DEFAULT_MAX_MULTIPLICITY),
            )
            .max_work(self.max_work.unwrap_or(Builder::DEFAULT_MAX_WORK))
    }

    /// The same for huge generators, which [`check_multiplicity`](Self::check_multiplicity) must pass.
    pub(super) fn huge_builder(&self) -> huge::Builder {
        huge::Builder::new().max_work(self.max_lattice_work())
    }

    pub(super) fn max_lattice_work(&self) -> u64 {
        self.max_work.unwrap_or(huge::Builder::DEFAULT_MAX_WORK)
    }

    /// A limit on the multiplicity that the user gives holds for every method.
    pub(super) fn check_multiplicity(&self, generators: &[Natural]) -> Result<(), Rejection> {
        let positive = generators.iter().filter(|a| a.to_u64() != Some(0));
        match self.max_multiplicity {
            Some(max) if positive.min() > Some(&max.into()) => {
                Err(rejection(Limit::Multiplicity(max).into()))
            }
            _ => Ok(()),
        }
    }
}

/// The refusal of a list that has at least `size` entries.
pub(super) fn too_long(name: Name, size: u64, max: u64) -> Rejection {
    let message = format!(
        "{name} has at least {size} entries, above the limit of {max}; --max-list raises it"
    );
    Rejection::new(ErrorCode::TooLarge, message)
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
