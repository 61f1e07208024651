//! What decides the cases of a run, and the batches in which the sources hand them over.

use numsg_cases::{FamilyName, Name};

use super::model::Model;
use super::numeric_case::NumericCase;
use crate::shard::Shard;
use crate::trial::{Size, Trial};

pub const ABOVE_MAX_NUMBER: &str = "it is past --max-number";
pub const TOO_LONG: &str = "every name in --ask is too long to list for it";

/// The cases that one process of each engine sees. The worker that takes a batch makes them.
pub type Batch = Box<dyn FnOnce() -> Vec<Trial> + Send>;
pub type Batches = Box<dyn Iterator<Item = Batch> + Send>;

/// The parts of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Part {
    Stored,
    Exhaustive,
    Random,
    Draws,
    Huge,
    Families,
    Commands,
    Large,
    Ladders,
}

impl Part {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Stored => "stored",
            Self::Exhaustive => "exhaustive",
            Self::Random => "random",
            Self::Draws => "draws",
            Self::Huge => "huge",
            Self::Families => "families",
            Self::Commands => "commands",
            Self::Large => "large",
            Self::Ladders => "ladders",
        }
    }
}

/// All that decides the cases of a run.
#[derive(Clone)]
pub struct Selection {
    pub seed: u64,
    /// The stored cases, if any are run. No path means the project's own.
    pub corpus: Option<Vec<std::path::PathBuf>>,
    pub columns: numsg_cases::read::Choices,
    pub reading: numsg_cases::read::Options,
    pub genus: Option<u32>,
    /// How many random cases.
    pub cases: u64,
    /// Whether the project's stored cases with huge generators run.
    pub allows_huge: bool,
    /// How many random cases with huge generators.
    pub huge_cases: u64,
    /// About how many semigroups the port draws uniformly.
    pub draws: u64,
    /// Whether the large cases run.
    pub large: bool,
    /// Whether the ladders run, and if so whether their high rungs do.
    pub ladders: Option<bool>,
    /// The value of `--cases`, in proportion to which a ladder has low rungs.
    pub ladder_cases: u64,
    /// The names that a case may ask for.
    pub names: Vec<Name>,
    /// Those of them that cost too much to ask of every case: the searches that `--ask` does not
    /// name one by one.
    pub costly: Vec<Name>,
    /// Whether the families run, and if so whether the larger ones do.
    pub families: Option<bool>,
    /// Whether the ladders for counting run, and if so whether their high rungs do.
    pub counting_ladders: Option<bool>,
    /// The names that a family may be asked for. With none, no family is sent.
    pub family_names: Vec<FamilyName>,
    pub max_number: u128,
    pub shard: Shard,
}

impl Selection {
    /// Whether every one of these keys of an answer may be asked for.
    pub fn allows(&self, mut keys: impl Iterator<Item = &'static str>) -> bool {
        let names = self.names.iter().map(|name| name.as_str());
        let names = names.chain(self.family_names.iter().map(|name| name.as_str()));
        keys.all(|key| names.clone().any(|name| name == key))
    }

    /// The names for a case that is, or is not, one of those that get the costly names.
    pub(super) fn names_with(&self, searches: bool) -> Vec<Name> {
        let is_asked = |name: &Name| searches || !self.costly.contains(name);
        self.names.iter().copied().filter(is_asked).collect()
    }

    /// The trial for a case, whose semigroup is `model` if it describes one.
    pub(super) fn trial(
        &self,
        source: &'static str,
        case: &NumericCase,
        model: Option<&Model>,
    ) -> Trial {
        self.sized_trial(source, case, model.map(Model::size))
    }

    pub(super) fn sized_trial(
        &self,
        source: &'static str,
        case: &NumericCase,
        size: Option<Size>,
    ) -> Trial {
        let largest = case
            .largest()
            .max(size.and_then(|size| size.conductor).unwrap_or(0));
        if largest > self.max_number {
            return Trial::skipped(ABOVE_MAX_NUMBER);
        }
        Trial {
            source,
            size,
            ..Trial::from_case(case.to_case())
        }
    }
}

/// Cuts items into batches of `size`, of which `make` makes the cases.
pub fn in_batches<T: Send + 'static>(
    mut items: impl Iterator<Item = T> + Send + 'static,
    size: usize,
    make: impl Fn(Vec<T>) -> Vec<Trial> + Clone + Send + 'static,
) -> Batches {
    Box::new(std::iter::from_fn(move || {
        let (chunk, make): (Vec<T>, _) = (items.by_ref().take(size).collect(), make.clone());
        (!chunk.is_empty()).then(|| Box::new(move || make(chunk)) as Batch)
    }))
}
