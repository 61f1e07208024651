//! The search among the semigroups of one conductor c, whose Frobenius number is F = c − 1.
//!
//! A [`Node`] has members that are closed under addition. If s is one and y must be a gap, as F must,
//! then y − s is a gap. Any other number below c is *open* until the search decides it, in ascending
//! order: it is a gap, or a new generator, whose sums with the members become members. Those sums are
//! larger than it, so they undo no decision.

use std::iter::FusedIterator;

use crate::family::bits::Bits;
use crate::family::root::{Bounds, Root};
use crate::family::{Progress, Property};
use crate::interrupt::checkpoint;

/// The search looks at its [`Progress`] once in so many nodes.
const CHECK_INTERVAL: usize = 1024;

/// The semigroups that have these members, perhaps some of the open numbers, and no other number
/// below the conductor.
#[derive(Clone, Copy)]
pub struct Node<B> {
    /// The members below the conductor, 0 among them.
    pub members: B,
    /// y − s, for each y that must be a gap and each member s.
    excluded: B,
    open: B,
    /// How many open numbers were made members. Each is a minimal generator.
    generators: u32,
    /// The Arf rule has been applied to the members below this.
    arf_below: u32,
}

/// What the nodes of one search share.
#[derive(Clone, Copy)]
pub struct Search<B> {
    pub conductor: u32,
    /// The numbers below the conductor.
    pub range: B,
    /// The least and the most members below the conductor that the genus allows.
    sizes: (u32, u32),
    most_generators: u32,
    is_gluing: bool,
    is_arf: bool,
}

impl<B: Bits> Search<B> {
    /// The search and its first node.
    pub fn new(root: &Root, bounds: &Bounds) -> (Self, Node<B>) {
        let conductor = root.conductor;
        let search = Self {
            conductor,
            range: B::below(conductor),
            sizes: (
                conductor.saturating_sub(root.most_genus),
                conductor - root.least_genus,
            ),
            most_generators: bounds.most_generators.unwrap_or(u32::MAX),
            is_gluing: bounds.requires(Property::is_gluing),
            is_arf: bounds.requires(|property| property == Property::Arf),
        };
        let members = B::single(0) & search.range;
        let excluded = B::of(root.gaps.iter().copied().chain(conductor.checked_sub(1)));
        let mut node = Node {
            members,
            excluded,
            open: search.range.minus(members | excluded),
            generators: 0,
            arf_below: 0,
        };
        for &member in &root.members {
            search.add(&mut node, member);
        }
        (search, node)
    }

    /// Every way to decide the open numbers of `node` until at most `left` are open.
    pub fn decide(self, node: Node<B>, left: u32, progress: &Progress) -> Decisions<B> {
        Decisions {
            search: self,
            left,
            pending: vec![node],
            unchecked: 0,
            progress: progress.clone(),
        }
    }

    /// About what a node costs, with its semigroup.
    fn node_steps(&self) -> usize {
        size_of::<B>() * (self.conductor as usize + 32) / 64
    }

    #[inline(always)]
    fn is_possible(&self, node: &Node<B>) -> bool {
        let (size, (least, most)) = (node.members.len(), self.sizes);
        node.members & node.excluded == B::EMPTY && size <= most && size + node.open.len() >= least
    }

    /// Adds the multiples of `generator` to the members, by doubling.
    #[inline(always)]
    fn add(&self, node: &mut Node<B>, generator: u32) {
        let mut multiple = generator;
        while multiple < self.conductor {
            node.members = node.members | ((node.members << multiple) & self.range);
            node.excluded = node.excluded | (node.excluded >> multiple);
            multiple *= 2;
        }
        node.open = node.open.minus(node.members | node.excluded);
    }

    /// Whether every number that is still open must be a gap.
    #[inline(always)]
    fn is_full(&self, node: &Node<B>) -> bool {
        node.members.len() == self.sizes.1
            || node.generators >= self.most_generators
            || (self.is_gluing && node.generators > node.members.least_positive().ilog2())
    }

    /// Adds 2x − y for the members x > y that are below every open number. False if one of those
    /// is a gap.
    fn apply_arf_rule(&self, node: &mut Node<B>) -> bool {
        loop {
            let x = node.members.minus(B::below(node.arf_below)).lowest();
            if x >= node.open.lowest() {
                return true;
            }
            node.arf_below = x + 1;
            for z in (node.members & B::below(x)).elements().map(|y| 2 * x - y) {
                if z < self.conductor && !node.members.has(z) {
                    if !node.open.has(z) {
                        return false;
                    }
                    self.add(node, z);
                }
            }
        }
    }
}

/// The nodes of [`Search::decide`], depth first. They end early if the progress is stopped.
#[derive(Clone)]
pub struct Decisions<B> {
    search: Search<B>,
    left: u32,
    pending: Vec<Node<B>>,
    unchecked: usize,
    progress: Progress,
}

impl<B: Bits> FusedIterator for Decisions<B> {}

impl<B: Bits> Iterator for Decisions<B> {
    type Item = Node<B>;

    #[inline(always)]
    fn next(&mut self) -> Option<Node<B>> {
        let search = &self.search;
        loop {
            self.unchecked += 1;
            if self.unchecked >= CHECK_INTERVAL || self.pending.is_empty() {
                checkpoint();
                let steps = std::mem::take(&mut self.unchecked) * search.node_steps();
                if self.progress.spend(steps).is_err() {
                    self.pending.clear();
                }
            }
            let mut node = self.pending.pop()?;
            loop {
                if search.is_full(&node) {
                    node.open = B::EMPTY;
                }
                if (search.is_arf && !search.apply_arf_rule(&mut node))
                    || !search.is_possible(&node)
                {
                    break;
                }
                if node.open.len() <= self.left {
                    return Some(node);
                }
                let x = node.open.lowest();
                node.open = node.open.without_lowest();
                self.pending.push(node);
                search.add(&mut node, x);
                node.generators += 1;
            }
        }
    }
}
