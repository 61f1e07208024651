//! The division of a count into parts, and their sharing among threads.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use super::lower::{LowerHalf, Node};
use crate::Error;
use crate::family::Family;
use crate::family::bits::Bits;

/// A node with no more open numbers than this is too little work to divide.
const FEW_OPEN: usize = 6;
/// A prime above any number of parts. Taking every so many in turn mixes small parts with large
/// ones, so that the share of the parts that is done tells the share of the work.
const STRIDE: u64 = 2_654_435_761;

pub struct Parts<B> {
    searches: Vec<LowerHalf<B>>,
    /// By the number of open numbers, each node with the index of its search.
    nodes: Vec<Vec<(usize, Node<B>)>>,
}

impl<B: Bits> Parts<B> {
    /// Splits the nodes with the most open numbers, until there are enough.
    pub fn new(family: &Family) -> Result<Self, Error> {
        let (mut searches, mut nodes) = (Vec::new(), vec![Vec::new(); B::BITS as usize]);
        for (search, node) in family.roots().filter_map(|root| LowerHalf::<B>::new(&root)) {
            nodes[node.open.len() as usize].push((searches.len(), node));
            searches.push(search);
        }
        // A larger count has more shards to serve, and each of them more time to find all the parts.
        let enough = 1 << (family.bounds.conductors.end() / 10 + 1).clamp(12, 16);
        let mut count = searches.len();
        for open in (FEW_OPEN + 1..nodes.len()).rev() {
            family
                .progress
                .spend(nodes[open].len() * size_of::<B>() / 4)?;
            while count < enough
                && let Some((index, mut node)) = nodes[open].pop()
            {
                if let (true, with) = searches[index].split(&mut node) {
                    nodes[with.open.len() as usize].push((index, with));
                    count += 1;
                }
                nodes[open - 1].push((index, node));
            }
            nodes[open].shrink_to_fit();
        }
        Ok(Self { searches, nodes })
    }

    /// The parts in a fixed order. Neighbours are of similar work, so shards take them in turn.
    pub fn iter(&self) -> impl Iterator<Item = (&LowerHalf<B>, &Node<B>)> {
        (self.nodes.iter().flatten()).map(|(index, node)| (&self.searches[*index], node))
    }
}

/// Gives each job to one of the family's threads, and returns the state that each thread is left with.
pub fn share<Job: Sync, State: Send>(
    family: &Family,
    jobs: &[Job],
    new: impl Fn() -> State + Sync,
    run: impl Fn(&mut State, &Job) -> Result<(), Error> + Sync,
) -> Result<Vec<State>, Error> {
    family.progress.restart();
    family.progress.set_total(jobs.len() as u64);
    let taken = AtomicUsize::new(0);
    let work = || {
        let mut state = new();
        loop {
            let turn = taken.fetch_add(1, Ordering::Relaxed);
            if turn >= jobs.len() {
                return Ok(state);
            }
            run(
                &mut state,
                &jobs[(turn as u64 * STRIDE % jobs.len() as u64) as usize],
            )?;
            family.progress.advance(1);
        }
    };
    thread::scope(|scope| {
        // A thread that cannot be started leaves its jobs to the others.
        let others: Vec<_> = (1..family.thread_count().min(jobs.len()))
            .map_while(|_| thread::Builder::new().spawn_scoped(scope, work).ok())
            .collect();
        let own = work();
        let joined = (others.into_iter())
            .map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)));
        joined.chain([own]).collect()
    })
}
