//! Listing: [`search`] decides every number, and each node that is left is one semigroup.

mod parallel;
mod search;
pub mod semigroup;

use super::bits::{Bits, Words};
use super::root::Root;
use super::{Family, Shard};
use crate::{EntryWidth, Error, NumericalSemigroup, Semigroups};
use search::Search;
use semigroup::{blank, overwrite};

/// A part has at most this many open numbers, so that it takes no more than a moment.
const MOST_OPEN: u32 = 24;

/// Shows each semigroup of one part of a search to a function, until that fails.
type Part = Box<dyn FnOnce(Visitor<'_>) -> Result<(), Error> + Send>;
type Visitor<'a> = &'a mut dyn FnMut(&NumericalSemigroup) -> Result<(), Error>;

/// Calls a method with the narrowest sets that are allowed and hold the conductor of a root.
macro_rules! with_sets {
    ($family:ident.$method:ident($root:ident $(, $argument:expr)*)) => {
        match $family.width(2 * $root.conductor + 1) {
            EntryWidth::Bits8 => $family.$method::<u64>(&$root $(, $argument)*),
            EntryWidth::Bits16 => $family.$method::<u128>(&$root $(, $argument)*),
            EntryWidth::Bits32 => $family.$method::<Words<8>>(&$root $(, $argument)*),
            EntryWidth::Bits64 => $family.$method::<Words<32>>(&$root $(, $argument)*),
        }
    };
}

impl Family {
    /// Each semigroup once, in a fixed order in which conductors ascend. Only one branch of the
    /// search is in memory. A `for` loop over the family does the same.
    pub fn semigroups(&self) -> Semigroups {
        let (family, filters) = (self.clone(), self.filters.clone());
        let found = self
            .roots()
            .flat_map(move |root| with_sets!(family.semigroups_of(root)));
        match filters.is_empty() {
            true => Semigroups::new(found),
            false => Semigroups::new(found.filter(move |s| filters.keep(s))),
        }
    }

    fn semigroups_of<B: Bits>(&self, root: &Root) -> Semigroups {
        let (search, node) = Search::<B>::new(root, &self.bounds);
        let max_work = self.builder.max_work;
        Semigroups::new(search.decide(node, 0, &self.progress).map(move |leaf| {
            let mut semigroup = blank(max_work);
            overwrite(&mut semigroup, search.range.minus(leaf.members));
            semigroup
        }))
    }

    /// The parts of a shard, in the order of [`semigroups`](Self::semigroups). They do not apply the
    /// filters.
    fn parts(&self, shard: Shard) -> impl Iterator<Item = Part> + Send {
        let roots = self.roots().enumerate();
        roots.flat_map(move |(number, root)| with_sets!(self.parts_of(root, shard, number)))
    }

    fn parts_of<B: Bits>(
        &self,
        root: &Root,
        shard: Shard,
        number: usize,
    ) -> Box<dyn Iterator<Item = Part> + Send + '_> {
        let (search, node) = Search::<B>::new(root, &self.bounds);
        let nodes = search.decide(node, MOST_OPEN.min(root.conductor / 3), &self.progress);
        let (instructions, max_work) = (self.instructions(), self.builder.max_work);
        Box::new(shard.select(nodes, number).map(move |node| -> Part {
            let leaves = search.decide(node, 0, &self.progress);
            Box::new(move |visit| {
                instructions.run(
                    #[inline(always)]
                    || {
                        let mut semigroup = blank(max_work);
                        for leaf in leaves {
                            overwrite(&mut semigroup, search.range.minus(leaf.members));
                            visit(&semigroup)?;
                        }
                        Ok(())
                    },
                )
            })
        }))
    }
}
