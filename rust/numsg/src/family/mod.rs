//! Every semigroup of a genus or a Frobenius number, or that contains a given one.
//!
//! A family is split by conductor. [`search`] says how the semigroups of one conductor are found,
//! and [`count`] how they are counted without being found.

mod bits;
mod count;
mod list;
mod search;

use std::num::NonZeroUsize;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use crate::{Builder, EntryWidth, Error, Limit, NumericalSemigroup, Semigroups};
use bits::{Bits, Words};
use count::{Choices, count};
use search::Search;

/// A finite family of numerical semigroups, to list or to count.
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
    /// Those that a semigroup of the family may have, ascending.
    conductors: Vec<u32>,
    genus: Option<u32>,
    contained: Option<NumericalSemigroup>,
    builder: Builder,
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
        let largest = checked(genus.saturating_mul(2))?;
        let genus = genus as u32;
        Ok(Self {
            genus: Some(genus),
            ..Self::of_conductors(genus..=largest)
        })
    }

    /// The semigroups with this Frobenius number. There is none for 0.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if their conductor is above [`MAX_CONDUCTOR`](Self::MAX_CONDUCTOR).
    pub fn of_frobenius(frobenius: u64) -> Result<Self, Error> {
        Ok(Self::of_conductors([checked(frobenius.saturating_add(1))?]))
    }

    /// The semigroups that contain this one, itself and that of all natural numbers included.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if its conductor is above [`MAX_CONDUCTOR`](Self::MAX_CONDUCTOR).
    pub fn containing(semigroup: &NumericalSemigroup) -> Result<Self, Error> {
        Ok(Self {
            contained: Some(semigroup.clone()),
            ..Self::of_conductors(0..=checked(semigroup.conductor())?)
        })
    }

    fn of_conductors(conductors: impl IntoIterator<Item = u32>) -> Self {
        Self {
            conductors: conductors.into_iter().collect(),
            genus: None,
            contained: None,
            builder: Builder::new(),
        }
    }

    /// Counts on this many threads, in place of one for each processor.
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

    /// Each semigroup once, in a fixed order in which conductors ascend. Only one branch of the
    /// search is in memory. A `for` loop over the family does the same.
    pub fn semigroups(&self) -> Semigroups {
        let family = self.clone();
        let conductors = self.conductors.clone().into_iter();
        let of_conductor = move |c: u32| match family.width(c.strict_mul(2).strict_add(1)) {
            EntryWidth::Bits8 => list::semigroups(family.search::<u64>(c), family.builder.max_work),
            EntryWidth::Bits16 => {
                list::semigroups(family.search::<u128>(c), family.builder.max_work)
            }
            EntryWidth::Bits32 => {
                list::semigroups(family.search::<Words<8>>(c), family.builder.max_work)
            }
            EntryWidth::Bits64 => {
                list::semigroups(family.search::<Words<32>>(c), family.builder.max_work)
            }
        };
        Semigroups::new(conductors.flat_map(of_conductor))
    }

    /// How many semigroups there are. This is far quicker than listing them.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] for a count of 2^128 − 1 or more.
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
        assert!(index < shards, "there is no shard {index} of {shards}");
        let most_isolated = self.conductors.last().copied().unwrap_or(0);
        let choices = match self.genus {
            Some(_) => Choices::binomials(most_isolated),
            None => Choices::powers_of_two(most_isolated),
        };
        // Every thread goes through the parts, and takes those that it is the first to reach.
        let reached = AtomicU64::new(0);
        let work = || {
            let mut part = 0;
            self.count_parts(&choices, &mut || {
                part += 1;
                part % shards == index && reached.fetch_max(part, Ordering::Relaxed) < part
            })
        };
        let threads =
            (self.builder.kernel.threads).or_else(|| thread::available_parallelism().ok());
        let total = thread::scope(|scope| {
            // A thread that cannot be started leaves its parts to the others.
            let others: Vec<_> = (1..threads.map_or(1, usize::from))
                .map_while(|_| thread::Builder::new().spawn_scoped(scope, work).ok())
                .collect();
            let joined = (others.into_iter())
                .map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)));
            joined.fold(work(), u128::saturating_add)
        });
        match total {
            u128::MAX => Err(Limit::Count.into()),
            exact => Ok(exact),
        }
    }

    fn count_parts(&self, choices: &Choices, takes: &mut dyn FnMut() -> bool) -> u128 {
        let set = self.builder.kernel.instruction_set;
        let counts = self.conductors.iter().map(|&c| match self.width(c) {
            EntryWidth::Bits8 => count::<u128, u64>(self.search(c), choices, set, takes),
            EntryWidth::Bits16 => count::<Words<4>, u128>(self.search(c), choices, set, takes),
            EntryWidth::Bits32 => count::<Words<16>, Words<8>>(self.search(c), choices, set, takes),
            EntryWidth::Bits64 => {
                count::<Words<64>, Words<32>>(self.search(c), choices, set, takes)
            }
        });
        counts.fold(0, u128::saturating_add)
    }

    /// The narrowest sets that are allowed and have this many bits. Listing takes sets half as wide.
    fn width(&self, bits: u32) -> EntryWidth {
        self.builder.entry_width.max(match bits {
            ..=128 => EntryWidth::Bits8,
            129..=256 => EntryWidth::Bits16,
            257..=1024 => EntryWidth::Bits32,
            1025.. => EntryWidth::Bits64,
        })
    }

    fn search<B: Bits>(&self, conductor: u32) -> Search<B> {
        Search::new(conductor, self.genus, |x| match &self.contained {
            Some(semigroup) => semigroup.contains(x.into()),
            None => x == 0,
        })
    }
}

fn checked(conductor: u64) -> Result<u32, Limit> {
    match conductor {
        ..=Family::MAX_CONDUCTOR => Ok(conductor as u32),
        _ => Err(Limit::FamilyConductor(Family::MAX_CONDUCTOR)),
    }
}
