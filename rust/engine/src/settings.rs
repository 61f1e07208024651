//! The limits of an engine, and the path that it is kept to.

use std::num::NonZeroUsize;

use numsg::huge::{self, Method};
use numsg::{Builder, EntryWidth, InstructionSet};
use numsg_cases::wire;

/// Which algorithms answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithms {
    /// The table of residues or the lattice: every invariant, at any size within the limits.
    #[default]
    Fast,
    /// The paper's enumeration: the eight core invariants, for small cases.
    Paper,
}

/// The options of `numsg serve`. What is `None` has its default, or is chosen for speed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settings {
    /// Which algorithms answer.
    pub algorithms: Algorithms,
    /// The largest multiplicity. By default only the table has such a limit.
    pub max_multiplicity: Option<u64>,
    /// The most integers and booleans in one value, at all depths.
    pub max_list: u64,
    /// The limit on the work of whichever method answers.
    pub max_work: Option<u64>,
    /// The largest genus that gives a family.
    pub max_genus: u64,
    /// The largest Frobenius number of which a family may include every semigroup.
    pub max_frobenius: u64,
    /// The largest genus of a semigroup that a family is to contain.
    pub max_contained_genus: u64,
    /// The table alone, or the lattice wherever it can answer.
    pub method: Option<Method>,
    /// The vector instructions of the table.
    pub instruction_set: Option<InstructionSet>,
    /// The least width of its entries.
    pub entry_width: Option<EntryWidth>,
    /// The threads that share it. A family is counted in as many shards, each on as many threads.
    pub threads: Option<NonZeroUsize>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            algorithms: Algorithms::Fast,
            max_multiplicity: None,
            max_list: wire::MAX_ENTRIES as u64,
            max_work: None,
            max_genus: 70,
            max_frobenius: 120,
            max_contained_genus: 200,
            method: None,
            instruction_set: None,
            entry_width: None,
            threads: None,
        }
    }
}

impl Settings {
    /// The builder of tables of machine words.
    pub(crate) fn builder(&self) -> Builder {
        let mut builder = Builder::new();
        builder = (self.max_multiplicity.into_iter()).fold(builder, Builder::max_multiplicity);
        builder = (self.max_work.into_iter()).fold(builder, Builder::max_work);
        builder = (self.instruction_set.into_iter()).fold(builder, Builder::instruction_set);
        builder = (self.entry_width.into_iter()).fold(builder, Builder::entry_width);
        (self.threads.into_iter()).fold(builder, Builder::threads)
    }

    /// The builder for huge generators. It has no limit on the multiplicity.
    pub(crate) fn huge_builder(&self) -> huge::Builder {
        huge::Builder::new().max_work(self.max_lattice_work())
    }

    pub(crate) fn max_lattice_work(&self) -> u64 {
        self.max_work.unwrap_or(huge::Builder::DEFAULT_MAX_WORK)
    }

    /// Whether a setting of the kernel is given, which asks for the table of machine words.
    pub(crate) fn forces_kernel(&self) -> bool {
        self.instruction_set.is_some() || self.entry_width.is_some() || self.threads.is_some()
    }
}
