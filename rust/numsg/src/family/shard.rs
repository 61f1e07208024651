//! One of several shares of the work on a family.

/// One of several shares of the work on a [`Family`](crate::Family). The default is all of it.
///
/// The shards of one call take about equal work and hold each semigroup once, whatever machines and
/// threads run them with this release. Another call may divide the same family in another way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// Shard `index` of `count`, numbered from 0, if there is one. It is made up of the shards
    /// `index`, `index + count`, `index + 2 count` … of any multiple of `count`.
    pub fn new(index: u64, count: u64) -> Option<Self> {
        (index < count).then_some(Self { index, count })
    }

    pub(super) fn count(self) -> u64 {
        self.count
    }

    /// This shard's share of some parts, the first of which has the number `first`.
    pub(super) fn select<I: Iterator>(
        self,
        parts: I,
        first: usize,
    ) -> impl Iterator<Item = I::Item> {
        let count = u128::from(self.count);
        let skipped = (u128::from(self.index) + count - first as u128 % count) % count;
        let in_range = |number: u128| usize::try_from(number).unwrap_or(usize::MAX);
        parts.skip(in_range(skipped)).step_by(in_range(count))
    }
}

impl Default for Shard {
    fn default() -> Self {
        Self { index: 0, count: 1 }
    }
}
