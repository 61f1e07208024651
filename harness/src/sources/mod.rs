//! Where cases come from: stored files, the tree of all semigroups, a seed, and a list of large ones.

mod exhaustive;
mod large;
mod model;
mod random;
mod sketch;
mod stored;
pub mod tree;

use anyhow::Result;
use numsg_cases::Name;

pub use exhaustive::EXHAUSTIVE;
pub use model::{Model, NoModel};
pub use random::ROUND;
pub use sketch::Sketch;
pub use stored::{VERBATIM, verbatim};
pub use tree::MAX_GENUS;

use crate::digest::Digest;
use crate::shard::Shard;
use crate::trial::{Size, Trial};

const ABOVE_MAX_NUMBER: &str = "it is past --max-number";
const TOO_LONG: &str = "every name in --ask is too long to list for it";

/// The cases that one process of each engine sees. The worker that takes a batch makes them.
pub type Batch = Box<dyn FnOnce() -> Vec<Trial> + Send>;
pub type Batches = Box<dyn Iterator<Item = Batch> + Send>;

/// The parts of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Part {
    Stored,
    Exhaustive,
    Random,
    Large,
}

impl Part {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Stored => "stored",
            Self::Exhaustive => "exhaustive",
            Self::Random => "random",
            Self::Large => "large",
        }
    }
}

/// All that decides the cases of a run.
#[derive(Clone)]
pub struct Selection {
    pub seed: u64,
    /// The stored cases, if any are run. No path means the project's own.
    pub corpus: Option<Vec<std::path::PathBuf>>,
    pub reading: numsg_cases::read::Options,
    pub genus: Option<u32>,
    /// How many random cases.
    pub cases: u64,
    /// Whether the large cases run.
    pub large: bool,
    /// The names that a case may ask for.
    pub names: Vec<Name>,
    pub max_number: u128,
    pub shard: Shard,
}

impl Selection {
    /// The trial for a case, whose semigroup is `model` if it describes one.
    fn trial(&self, source: &'static str, sketch: &Sketch, model: Option<&Model>) -> Trial {
        self.sized_trial(source, sketch, model.map(Model::size))
    }

    fn sized_trial(&self, source: &'static str, sketch: &Sketch, size: Option<Size>) -> Trial {
        let largest = sketch
            .largest()
            .max(size.and_then(|size| size.conductor).unwrap_or(0));
        if largest > self.max_number {
            return Trial::skipped(ABOVE_MAX_NUMBER);
        }
        Trial {
            source,
            size,
            ..Trial::from_case(&sketch.to_case())
        }
    }
}

/// The batches of one shard of a run.
pub struct Plan {
    /// The same for every shard of a run, and different where the cases are, the seed apart.
    pub digest: Digest,
    /// How many cases there are, unless counting them would take long.
    pub total: Option<u64>,
    /// What the reader assumed about the stored files.
    pub notes: Vec<String>,
    pub batches: Batches,
    /// The batches of the large cases, which come last.
    pub large: Batches,
}

impl Plan {
    pub fn new(selection: &Selection) -> Result<Self> {
        let Selection {
            genus,
            cases,
            large,
            names,
            max_number,
            ..
        } = selection;
        let stored = stored::Corpus::read(selection)?;
        let totals = [
            Some(stored.total()),
            exhaustive::total(selection),
            random::total(selection),
            Some(large::total(selection)),
        ];
        Ok(Self {
            digest: stored
                .digest
                .and(format!("{genus:?} {cases} {large} {names:?} {max_number}")),
            total: totals.into_iter().sum(),
            notes: stored.notes.clone(),
            batches: Box::new(
                stored
                    .batches()
                    .chain(exhaustive::batches(selection))
                    .chain(random::batches(selection)),
            ),
            large: large::batches(selection),
        })
    }
}

/// Cuts items into batches of `size`, of which `make` makes the cases.
fn in_batches<T: Send + 'static>(
    mut items: impl Iterator<Item = T> + Send + 'static,
    size: usize,
    make: impl Fn(Vec<T>) -> Vec<Trial> + Clone + Send + 'static,
) -> Batches {
    Box::new(std::iter::from_fn(move || {
        let (chunk, make): (Vec<T>, _) = (items.by_ref().take(size).collect(), make.clone());
        (!chunk.is_empty()).then(|| Box::new(move || make(chunk)) as Batch)
    }))
}
