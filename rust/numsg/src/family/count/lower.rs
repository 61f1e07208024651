//! The search among the numbers below half the conductor, with sets of only that width.
//!
//! A number y of the upper half is stored as F − y, where F is the Frobenius number.

use super::stack::Stack;
use super::upper::Order;
use crate::family::bits::Bits;
use crate::family::root::Root;

/// Members that are closed under addition, and the numbers of the lower half that may join them.
#[derive(Clone, Copy)]
pub struct Node<B> {
    /// The members in the lower half.
    pub members: B,
    /// F − s for each member s of the upper half.
    mirror: B,
    /// F − s, less half the conductor, for each member s of the lower half.
    high_mirror: B,
    pub open: B,
}

/// What the nodes below one [`Root`] share.
#[derive(Clone, Copy)]
pub struct LowerHalf<B> {
    pub conductor: u32,
    /// Half the conductor, rounded up.
    half: u32,
    /// The most members below the conductor that the least genus allows.
    most_members: u32,
    most_genus: u32,
    /// The numbers of the lower half.
    range: B,
    /// F − y for each y of the upper half.
    upper_range: B,
    /// The numbers of the lower half that must be gaps.
    avoided: B,
    /// F − y for each y of the upper half that must be a gap.
    avoided_mirror: B,
}

impl<B: Bits> LowerHalf<B> {
    /// The search and its first node, unless that has no semigroup.
    pub fn new(root: &Root) -> Option<(Self, Node<B>)> {
        let (conductor, half) = (root.conductor, root.conductor.div_ceil(2));
        let (lower, upper) = root.gaps.split_at(root.gaps.partition_point(|&x| x < half));
        let search = Self {
            conductor,
            half,
            most_members: conductor - root.least_genus,
            most_genus: root.most_genus,
            range: B::below(half),
            upper_range: B::below(conductor - half),
            avoided: B::of(lower.iter().copied()),
            avoided_mirror: B::of(upper.iter().map(|y| conductor - 1 - y)),
        };
        let members = B::single(0) & search.range;
        let mut node = Node {
            members,
            mirror: B::EMPTY,
            high_mirror: members << (conductor - half).saturating_sub(1),
            open: search.upper_range.minus(members | search.avoided),
        };
        for &member in &root.members {
            node = search.add(node, member);
        }
        search.is_possible(&node).then_some((search, node))
    }

    /// Makes the least open number of `node` a gap. Gives whether it may be a member instead, and
    /// the node in which it is.
    #[inline(always)]
    pub fn split(&self, node: &mut Node<B>) -> (bool, Node<B>) {
        let with = self.add(*node, node.open.lowest());
        node.open = node.open.without_lowest();
        (self.is_possible(&with), with)
    }

    /// For each open number of each node of `batch`, gives `others` the node in which it is the first
    /// to be a member. What is left of a node is its leaf, in which all of them are gaps.
    #[inline(always)]
    pub fn split_all(self, batch: &[Node<B>], others: &mut Stack<Node<B>>) {
        let Some(&filler) = batch.first() else {
            return;
        };
        let all_open = batch.iter().fold(B::EMPTY, |open, node| open | node.open);
        others.extend(
            batch.len() * all_open.len() as usize,
            filler,
            #[inline(always)]
            |others| {
                for &(mut node) in batch {
                    while node.open != B::EMPTY {
                        let (is_possible, with) = self.split(&mut node);
                        others.push_if(is_possible, with);
                    }
                }
            },
        );
    }

    /// Adds the multiples of `generator` to the members, by doubling.
    #[inline(always)]
    fn add(&self, mut node: Node<B>, generator: u32) -> Node<B> {
        let mut multiple = generator;
        while multiple < self.half {
            let crossing = node.high_mirror << (self.half - multiple);
            node.members = node.members | ((node.members << multiple) & self.range);
            node.mirror = node.mirror | (node.mirror >> multiple) | (crossing & self.range);
            node.high_mirror = node.high_mirror | (node.high_mirror >> multiple);
            multiple *= 2;
        }
        node.mirror = node.mirror | (node.high_mirror >> (multiple - self.half));
        node.open = node.open.minus(node.members | node.mirror);
        node
    }

    #[inline(always)]
    fn is_possible(&self, node: &Node<B>) -> bool {
        let clashes =
            (node.members & (node.mirror | self.avoided)) | (node.mirror & self.avoided_mirror);
        (clashes == B::EMPTY) & ((node.members | node.mirror).len() <= self.most_members)
    }

    /// The numbers of the upper half that are open at a leaf, and those that the root makes gaps.
    #[inline(always)]
    pub fn upper_half(&self, leaf: &Node<B>) -> (B, B) {
        let open = self.upper_range.minus(leaf.members | leaf.mirror);
        if self.avoided_mirror == B::EMPTY {
            return (open, B::EMPTY);
        }
        let below = self.avoided_mirror.elements().map(|z| leaf.members << z);
        let gaps = open & below.fold(B::EMPTY, B::bitor);
        (open.minus(gaps), gaps)
    }

    /// How many more gaps there may be than those, and than one of each pair x, F − x.
    #[inline(always)]
    pub fn spare(&self, gaps: B) -> Option<u32> {
        self.most_genus.checked_sub(self.half + gaps.len())
    }

    /// Adds what is left to decide at the leaf of each node, in a family whose largest genus is
    /// `most_genus`.
    #[inline(always)]
    pub fn add_orders(self, nodes: &[Node<B>], most_genus: u32, orders: &mut Vec<Order<B>>) {
        for node in nodes {
            let (open, gaps) = self.upper_half(node);
            if let Some(spare) = self.spare(gaps) {
                orders.push(Order {
                    open: if spare == 0 { B::EMPTY } else { open },
                    members: node.members,
                    spare: spare + most_genus - self.most_genus,
                    isolated: 0,
                });
            }
        }
    }
}
