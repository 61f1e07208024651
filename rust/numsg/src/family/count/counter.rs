//! The count of one thread, which takes each search in batches.
//!
//! Each loop is given to [`Instructions::run`] by itself, and so has the registers to itself.

#[cfg(target_arch = "x86_64")]
use super::avx2::Vectors;
use super::lower::{LowerHalf, Node};
use super::stack::Stack;
use super::tally::{Tally, short_span};
use super::upper::{Order, Packed};
use crate::Error;
use crate::family::Family;
use crate::family::bits::Bits;
use crate::family::instructions::Instructions;

/// How many nodes or orders are taken at a time.
const BATCH: usize = 256;
/// An order shorter than this fits one word, and so does a shift by its length.
const WORD_SPAN: u32 = 63;

pub struct Counter<'a, B> {
    family: &'a Family,
    nodes: Stack<Node<B>>,
    node_batch: Vec<Node<B>>,
    /// The orders that may be longer than [`WORD_SPAN`].
    long: Stack<Order<B>>,
    long_batch: Vec<Order<B>>,
    short: WordCounter,
}

impl<'a, B: Bits> Counter<'a, B> {
    pub fn new(family: &'a Family) -> Self {
        Self {
            family,
            nodes: Stack::new(),
            node_batch: Vec::new(),
            long: Stack::new(),
            long_batch: Vec::new(),
            short: WordCounter::new(family),
        }
    }

    /// Adds the semigroups of a node.
    pub fn add(&mut self, search: &LowerHalf<B>, mut node: Node<B>) -> Result<(), Error> {
        while node.open.lowest() < node.members.least_positive() {
            if let (true, with) = search.split(&mut node) {
                self.add_of_one_multiplicity(search, with)?;
            }
        }
        self.add_of_one_multiplicity(search, node)
    }

    /// The counts since the last call, as [`by_genus`](super::by_genus) gives them.
    pub fn take(&mut self) -> Vec<u128> {
        self.short.tally.take()
    }

    fn add_of_one_multiplicity(
        &mut self,
        search: &LowerHalf<B>,
        node: Node<B>,
    ) -> Result<(), Error> {
        // Past the length of an order, the multiplicity makes no difference.
        self.short.multiplicity = node.members.least_positive().min(WORD_SPAN);
        self.short.length = WORD_SPAN.min(search.conductor / 2);
        self.nodes
            .extend(1, node, |nodes| nodes.push_if(true, node));
        while self.nodes.len() + self.long.len() > 0 {
            let steps = self.split_batch(search);
            self.family.progress.spend(steps * size_of::<B>() / 2)?;
            while self.short.waiting() >= BATCH {
                self.family.progress.spend(self.short.split_batch())?;
            }
        }
        while self.short.waiting() > 0 {
            self.family.progress.spend(self.short.split_batch())?;
        }
        Ok(())
    }

    /// Turns some long orders, or else some nodes, into orders of one word. Gives the number of steps.
    fn split_batch(&mut self, search: &LowerHalf<B>) -> usize {
        let (instructions, orders) = (self.short.instructions, &mut self.long_batch);
        self.long.take(BATCH, orders);
        self.nodes.take(BATCH - orders.len(), &mut self.node_batch);
        instructions.run(
            #[inline(always)]
            || search.split_all(&self.node_batch, &mut self.nodes),
        );
        instructions.run(
            #[inline(always)]
            || {
                let (most_genus, mut steps) =
                    (self.family.bounds.most_genus(), self.node_batch.len());
                search.add_orders(&self.node_batch, most_genus, orders);
                if B::BITS > u64::BITS {
                    let spans = (WORD_SPAN, search.conductor / 2);
                    steps += Order::shorten_all(orders, spans, self.short.genera, &mut self.long);
                }
                for order in orders {
                    self.short.batch.push(order.in_word());
                }
                steps
            },
        )
    }
}

/// Counts orders of one word.
struct WordCounter {
    instructions: Instructions,
    /// That of every order that waits.
    multiplicity: u32,
    /// No such order is longer.
    length: u32,
    /// How many genera are counted.
    genera: u32,
    orders: Stack<Order<u64>>,
    /// The orders that are next, if there are any.
    batch: Vec<Order<u64>>,
    packed: Vec<Packed>,
    #[cfg(target_arch = "x86_64")]
    vectors: Option<Vectors>,
    tally: Tally,
}

impl WordCounter {
    fn new(family: &Family) -> Self {
        let (instructions, most_genus) = (family.instructions(), family.bounds.most_genus());
        Self {
            instructions,
            multiplicity: 0,
            length: 0,
            genera: family.bounds.genus.len() as u32,
            orders: Stack::new(),
            batch: Vec::new(),
            packed: Vec::new(),
            #[cfg(target_arch = "x86_64")]
            vectors: Vectors::new(instructions, most_genus),
            tally: Tally::new(most_genus),
        }
    }

    fn waiting(&self) -> usize {
        self.batch.len() + self.orders.len()
    }

    /// Counts some orders, or splits them. Gives the number of steps.
    fn split_batch(&mut self) -> usize {
        let lowered = self.multiplicity.min(Packed::WINDOW);
        #[cfg(target_arch = "x86_64")]
        if self.vectors.is_some() {
            let steps = self.pack_batch(self.multiplicity + Packed::WINDOW);
            let count =
                |vectors: &mut Vectors| vectors.count(&self.packed, lowered, &mut self.tally);
            return steps + self.vectors.as_mut().map_or(0, count);
        }
        let steps = self.pack_batch(short_span(self.multiplicity));
        self.instructions.run(
            #[inline(always)]
            || self.tally.add(self.packed.iter().copied(), lowered),
        );
        steps
    }

    /// Fills `packed` with orders shorter than `span`.
    fn pack_batch(&mut self, span: u32) -> usize {
        if self.batch.is_empty() {
            self.orders.take(BATCH, &mut self.batch);
        }
        let (multiplicity, spans) = (self.multiplicity, (span, self.length));
        let steps = self.instructions.run(
            #[inline(always)]
            || Order::shorten_all(&mut self.batch, spans, self.genera, &mut self.orders),
        );
        self.packed.clear();
        self.instructions.run(
            #[inline(always)]
            || {
                (self.packed).extend(
                    self.batch
                        .iter()
                        .map(|&order| Packed::new(order, multiplicity)),
                )
            },
        );
        self.batch.clear();
        steps
    }
}
