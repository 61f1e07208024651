//! Every semigroup that meets some [`Conditions`].
//!
//! A family is divided by conductor into [roots](root). [`list`] finds the semigroups of a root,
//! [`count`] counts them without finding them, and [`sample`] draws some by their counts.

mod bits;
mod conditions;
mod count;
mod filters;
mod instructions;
mod list;
mod progress;
mod property;
mod root;
mod sample;
mod shard;

use std::collections::BTreeMap;
use std::iter::FusedIterator;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::thread;

use crate::{Builder, EntryWidth, Error, Limit, NumericalSemigroup};
pub use conditions::Conditions;
use filters::Filters;
use instructions::Instructions;
pub use progress::Progress;
pub use property::Property;
use root::{Bounds, Root};
pub use shard::Shard;

/// A finite family of numerical semigroups, to list, count or draw from. [`Conditions`] give others
/// than these three.
///
/// ```
/// use numsg::{Family, NumericalSemigroup};
///
/// assert_eq!(Family::of_genus(30)?.count()?, 5_646_773);
/// assert!(Family::of_frobenius(13)?.semigroups().all(|s| s.wilf_number() >= 0));
///
/// let s = NumericalSemigroup::from_generators([6, 9, 20])?;
/// assert_eq!(Family::containing(&s)?.count()?, 173);
/// # Ok::<(), numsg::Error>(())
/// ```
///
/// Time grows exponentially with the genus or the Frobenius number, and nothing here limits it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Family {
    bounds: Bounds,
    filters: Filters,
    builder: Builder,
    progress: Progress,
    /// Whether the progress is a caller's.
    is_watched: bool,
}

impl Family {
    /// The largest conductor that a semigroup of a family may have.
    pub const MAX_CONDUCTOR: u64 = 2000;

    /// The semigroups with this many gaps.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if twice the genus is above [`MAX_CONDUCTOR`](Self::MAX_CONDUCTOR).
    pub fn of_genus(genus: u64) -> Result<Self, Error> {
        Conditions::new().genus(genus..=genus).family()
    }

    /// The semigroups with this Frobenius number. There is none for 0.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if their conductor is above [`MAX_CONDUCTOR`](Self::MAX_CONDUCTOR).
    pub fn of_frobenius(frobenius: u64) -> Result<Self, Error> {
        Conditions::new().frobenius(frobenius..=frobenius).family()
    }

    /// The semigroups that contain this one, itself and that of all natural numbers included.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if its conductor is above [`MAX_CONDUCTOR`](Self::MAX_CONDUCTOR).
    pub fn containing(semigroup: &NumericalSemigroup) -> Result<Self, Error> {
        (Conditions::new().containing(semigroup.minimal_generators())).family()
    }

    fn new(bounds: Bounds) -> Self {
        Self {
            bounds,
            filters: Filters::default(),
            builder: Builder::new(),
            progress: Progress::default(),
            is_watched: false,
        }
    }

    /// Keeps the semigroups that pass a test. To count them, each one is then visited.
    pub fn filter(
        mut self,
        test: impl Fn(&NumericalSemigroup) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.filters.push(Arc::new(test));
        self
    }

    /// Works on this many threads, in place of one for each processor.
    pub fn threads(mut self, threads: NonZeroUsize) -> Self {
        self.builder.kernel.threads = Some(threads);
        self
    }

    /// Takes a builder's settings: its threads and its instructions for counting, and its limit on
    /// work for the semigroups that are listed. Its four widths of entry stand for the four widths
    /// of the search's sets of bits.
    pub fn with_settings(mut self, builder: &Builder) -> Self {
        self.builder = builder.clone();
        self
    }

    /// Reports to this progress, and stops when that is stopped.
    pub fn with_progress(mut self, progress: &Progress) -> Self {
        (self.progress, self.is_watched) = (progress.clone(), true);
        self
    }

    /// How many semigroups there are. Unless each has to be tested, this is far quicker than listing
    /// them.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] for a count of 2^128 − 1 or more, or [`Error::Stopped`].
    pub fn count(&self) -> Result<u128, Error> {
        self.count_shard(0, 1)
    }

    /// The count of one of `shards` parts of about equal work, numbered from 0. Their counts add up
    /// to [`count`](Self::count), whatever machines and threads run them with this release. Shard
    /// `i` of `n` is made up of the shards `i`, `i + n`, `i + 2n` … of any multiple of `n`.
    ///
    /// # Errors
    ///
    /// As [`count`](Self::count).
    ///
    /// # Panics
    ///
    /// If `index` is not below `shards`.
    pub fn count_shard(&self, index: u64, shards: u64) -> Result<u128, Error> {
        let Some(shard) = Shard::new(index, shards) else {
            panic!("there is no shard {index} of {shards}");
        };
        exact(
            self.count_by_genus(shard)?
                .into_values()
                .fold(0, u128::saturating_add),
        )
    }

    /// The count of each genus that occurs in a shard. They take little longer than the largest alone.
    ///
    /// ```
    /// use numsg::{Conditions, Shard};
    ///
    /// let counts = Conditions::new().genus(..=6).family()?.count_by_genus(Shard::default())?;
    /// assert!(counts.into_values().eq([1, 1, 2, 4, 7, 12, 23]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`count`](Self::count).
    pub fn count_by_genus(&self, shard: Shard) -> Result<BTreeMap<u64, u128>, Error> {
        let counts = match self.must_visit() {
            false => count::by_genus(self, shard)?,
            true => {
                let mut counts = vec![0; self.bounds.genus.end as usize];
                let add = |chunk: &mut Vec<u128>, s: &NumericalSemigroup| {
                    chunk.resize(self.bounds.genus.end as usize, 0);
                    chunk[s.genus() as usize] += 1;
                    false
                };
                self.fold_chunks(shard, add, |chunk| {
                    count::add_counts(&mut counts, chunk);
                    Ok::<_, Error>(())
                })?;
                counts
            }
        };
        let counts = (0..).zip(counts).skip(self.bounds.genus.start as usize);
        (counts.filter(|&(_, count)| count > 0))
            .map(|(genus, count)| Ok((genus, exact(count)?)))
            .collect()
    }

    /// The family divided by conductor, ascending. Some of the parts may be empty.
    pub fn by_conductor(&self) -> impl Iterator<Item = (u64, Self)> {
        self.bounds.conductors.clone().map(|conductor| {
            let mut part = self.clone();
            part.bounds.conductors = conductor..=conductor;
            (conductor.into(), part)
        })
    }

    /// The family divided by multiplicity, ascending. Some of the parts may be empty.
    pub fn by_multiplicity(&self) -> impl Iterator<Item = (u64, Self)> {
        let (range, end) = (&self.bounds.multiplicity, *self.bounds.conductors.end());
        (range.start..range.end.min(self.bounds.multiplicity_end(end))).map(|multiplicity| {
            let mut part = self.clone();
            part.bounds.multiplicity = multiplicity..multiplicity + 1;
            (multiplicity.into(), part)
        })
    }

    /// Whether [`count`](Self::count) takes at most this many steps, each of a few nanoseconds, apart
    /// from its filters. To find out, it is run for that long. The settings do not change the answer.
    pub fn is_counted_within(&self, steps: u64) -> bool {
        let mut trial = Self::new(self.bounds.clone()).threads(NonZeroUsize::MIN);
        trial.progress = Progress::with_steps(steps);
        if self.must_visit() {
            trial = trial.filter(|_| false);
        }
        trial.count() != Err(Error::Stopped)
    }

    fn must_visit(&self) -> bool {
        !self.filters.is_empty() || self.bounds.prunes_list()
    }

    /// They end early if the progress is stopped.
    fn roots(&self) -> impl FusedIterator<Item = Root> + Clone + use<> {
        let progress = self.progress.clone();
        let steps =
            |root: &Root| (1 + root.members.len() + root.gaps.len()) * root.conductor as usize / 16;
        (self.bounds.roots())
            .take_while(move |root| progress.spend(steps(root)).is_ok())
            .fuse()
    }

    /// The narrowest sets that are allowed and have half this many bits.
    fn width(&self, bits: u32) -> EntryWidth {
        self.builder.entry_width.max(match bits {
            ..=128 => EntryWidth::Bits8,
            129..=256 => EntryWidth::Bits16,
            257..=1024 => EntryWidth::Bits32,
            1025.. => EntryWidth::Bits64,
        })
    }

    fn instructions(&self) -> Instructions {
        Instructions::new(self.builder.kernel.instruction_set)
    }

    fn thread_count(&self) -> usize {
        let threads =
            (self.builder.kernel.threads).or_else(|| thread::available_parallelism().ok());
        threads.map_or(1, usize::from)
    }
}

/// Counts saturate, so the largest stands for any that does not fit.
fn exact(count: u128) -> Result<u128, Error> {
    match count {
        u128::MAX => Err(Limit::Count.into()),
        _ => Ok(count),
    }
}
