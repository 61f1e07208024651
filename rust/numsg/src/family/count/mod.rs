//! Counting by genus, without visiting the semigroups.
//!
//! For each conductor, [`lower`] decides the numbers below half of it. What is left is a partial
//! order, which [`upper`] splits until [`tally`] has its polynomial in a table. [`parts`] divides
//! the first of these searches among shards and threads, and [`counter`] runs them on one thread.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod counter;
pub mod lower;
pub mod parts;
mod stack;
mod tally;
mod upper;

use super::bits::Bits;
use super::{Family, Shard};
use crate::Error;
use counter::Counter;
use parts::{Parts, share};
pub use tally::add_counts;

/// Calls a function with the narrowest sets that are allowed and hold half of each conductor.
macro_rules! with_half_sets {
    ($function:ident($family:ident $(, $argument:expr)*)) => {{
        use $crate::{EntryWidth, family::bits::Words};
        match $family.width(*$family.bounds.conductors.end()) {
            EntryWidth::Bits8 => $function::<u64>($family $(, $argument)*),
            EntryWidth::Bits16 => $function::<u128>($family $(, $argument)*),
            EntryWidth::Bits32 => $function::<Words<8>>($family $(, $argument)*),
            EntryWidth::Bits64 => $function::<Words<16>>($family $(, $argument)*),
        }
    }};
}
pub(super) use with_half_sets;

/// The count of each genus from 0 to the family's largest, with no filter. Counts saturate, and
/// those below its least genus are incomplete.
pub fn by_genus(family: &Family, shard: Shard) -> Result<Vec<u128>, Error> {
    with_half_sets!(by_genus_with(family, shard))
}

fn by_genus_with<B: Bits>(family: &Family, shard: Shard) -> Result<Vec<u128>, Error> {
    let parts = Parts::<B>::new(family)?;
    let parts: Vec<_> = shard.select(parts.iter(), 0).collect();
    let new = || Counter::new(family);
    let counters = share(family, &parts, new, |counter, &(search, &node)| {
        counter.add(search, node)
    })?;
    let mut counts = vec![0; family.bounds.genus.end as usize];
    for mut counter in counters {
        add_counts(&mut counts, counter.take());
    }
    Ok(counts)
}
