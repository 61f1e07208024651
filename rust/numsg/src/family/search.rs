//! The search among the semigroups of one conductor c, whose Frobenius number is F = c − 1.
//!
//! A [`Node`] has members that are closed under addition. If s is one, F − s is a gap. Any other
//! number below c is *open* until the search decides it, in ascending order: it is a gap, or a new
//! generator, whose sums with the members become members. Those sums are larger than it, so they
//! undo no decision, and a node fails only if F becomes a member or the genus is out of reach.

use std::iter::FusedIterator;

use super::bits::Bits;

/// The semigroups that have these members, perhaps some of the open numbers, and no other number
/// below the conductor.
#[derive(Clone, Copy)]
pub(super) struct Node<B> {
    /// The members below the conductor, 0 among them.
    pub members: B,
    /// F − s for each member s.
    pub mirror: B,
    pub open: B,
}

/// What the nodes of one search share.
#[derive(Clone, Copy)]
pub(super) struct Search<B> {
    pub conductor: u32,
    /// The numbers below the conductor.
    pub range: B,
    /// How many members a semigroup must have below the conductor, if its genus is fixed.
    pub size: Option<u32>,
    pub root: Node<B>,
}

impl<B: Bits> Search<B> {
    /// The search for the semigroups that have at least the members for which `is_member` holds.
    pub fn new(conductor: u32, genus: Option<u32>, is_member: impl Fn(u32) -> bool) -> Self {
        let set = |has: &dyn Fn(u32) -> bool| {
            let elements = (0..conductor).filter(|&x| has(x));
            elements.map(B::single).fold(B::EMPTY, B::bitor)
        };
        let (range, members) = (set(&|_| true), set(&is_member));
        let mirror = set(&|x| is_member(conductor - 1 - x));
        Self {
            conductor,
            range,
            size: genus.map(|genus| conductor - genus),
            root: Node {
                members,
                mirror,
                open: range.minus(members).minus(mirror),
            },
        }
    }

    /// Every way to decide the open numbers of `node` that are below `bound`.
    pub fn decide(&self, node: Node<B>, bound: u32) -> Decisions<B> {
        Decisions {
            search: *self,
            bound,
            pending: vec![node],
        }
    }

    #[inline(always)]
    fn is_possible(&self, node: &Node<B>) -> bool {
        let (least, undecided) = (node.members.len(), node.open.len());
        node.members & node.mirror == B::EMPTY
            && (self.size).is_none_or(|size| (least..=least + undecided).contains(&size))
    }

    /// Adds the multiples of `generator` to the members, by doubling.
    #[inline(always)]
    fn add(&self, node: &mut Node<B>, generator: u32) {
        let mut multiple = generator;
        while (..self.conductor).contains(&multiple) {
            node.members = node.members | ((node.members << multiple) & self.range);
            node.mirror = node.mirror | (node.mirror >> multiple);
            multiple *= 2;
        }
        node.open = node.open.minus(node.members).minus(node.mirror);
    }
}

/// The nodes of [`Search::decide`], depth first.
#[derive(Clone)]
pub(super) struct Decisions<B> {
    search: Search<B>,
    bound: u32,
    pending: Vec<Node<B>>,
}

impl<B: Bits> FusedIterator for Decisions<B> {}

impl<B: Bits> Iterator for Decisions<B> {
    type Item = Node<B>;

    #[inline(always)]
    fn next(&mut self) -> Option<Node<B>> {
        loop {
            let mut node = self.pending.pop()?;
            while self.search.is_possible(&node) {
                if self.search.size == Some(node.members.len()) {
                    node.open = B::EMPTY;
                }
                let x = node.open.lowest();
                if x >= self.bound {
                    return Some(node);
                }
                node.open = node.open.without_lowest();
                self.pending.push(node);
                self.search.add(&mut node, x);
            }
        }
    }
}
