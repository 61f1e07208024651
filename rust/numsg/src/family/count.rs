//! Counting, without visiting the semigroups.
//!
//! The search decides only the numbers below half the conductor. No sum of two of the others is
//! below the conductor, so one condition on them is left: if x is a member, so is x + s for each
//! member s so far. The semigroups are then the upper sets of a partial order on the open numbers,
//! and those are counted from the top:
//!
//! ```text
//! count(open, isolated, wanted):
//!     if no two open numbers are comparable:  C(isolated + |open|, wanted)
//!     y = the largest open number;  lower = the open numbers y − s, for the members s
//!     if lower = {y}:  count(open − y, isolated + 1, wanted)
//!     else:            count(open − y, isolated, wanted − 1)
//!                      + count(open − lower, isolated, wanted)
//! ```
//!
//! Where the genus is not fixed, the binomial coefficient becomes a power of two. Sums saturate.

use std::iter::successors;

use super::bits::Bits;
use super::search::{Node, Search};
use crate::InstructionSet;

/// How many ways there are to choose members among isolated numbers: those comparable to no other.
pub(super) struct Choices {
    /// By the number that are isolated, and then the number that are wanted.
    rows: Vec<Vec<u128>>,
    /// What one more member takes off the number wanted.
    step: u32,
}

impl Choices {
    /// For a fixed number of members, among at most `most`.
    pub fn binomials(most: u32) -> Self {
        Self::new(most, 1, |row| {
            let inner = row
                .array_windows()
                .map(|&[a, b]| u128::saturating_add(a, b));
            [1].into_iter().chain(inner).chain([1]).collect()
        })
    }

    /// For any number of members. The number wanted is always zero.
    pub fn powers_of_two(most: u32) -> Self {
        Self::new(most, 0, |row| vec![row[0].saturating_mul(2)])
    }

    fn new(most: u32, step: u32, next: fn(&[u128]) -> Vec<u128>) -> Self {
        let rows = successors(Some(vec![1]), |row| Some(next(row)));
        let rows = (0..=most).zip(rows).map(|(_, row)| row).collect();
        Self { rows, step }
    }
}

/// Counts the semigroups in those parts of a search that `takes` accepts. It is asked once for each
/// part, in a fixed order. `Half` must hold half the conductor.
pub(super) fn count<B: Bits, Half: Bits>(
    search: Search<B>,
    choices: &Choices,
    set: InstructionSet,
    takes: &mut dyn FnMut() -> bool,
) -> u128 {
    with_bit_instructions(
        set,
        #[inline(always)]
        || {
            let (mut total, mut pending) = (0_u128, Vec::new());
            for part in search.decide(search.root, part_bound(search.conductor)) {
                if takes() {
                    for node in search.decide(part, search.conductor.div_ceil(2)) {
                        let more = upper_sets::<B, Half>(&search, node, choices, &mut pending);
                        total = total.saturating_add(more);
                    }
                }
            }
            total
        },
    )
}

/// A part of a search has decided the numbers below this: enough for thousands of parts where there
/// is work to share, and so few that every thread and every shard can go through them all.
fn part_bound(conductor: u32) -> u32 {
    conductor.strict_mul(2).div_euclid(5)
}

/// The arguments of `count` in the pseudocode above.
#[derive(Clone, Copy)]
struct Branch<Half> {
    open: Half,
    isolated: u32,
    wanted: u32,
}

/// The semigroups of a node whose open numbers are at least half the conductor.
#[inline(always)]
fn upper_sets<B: Bits, Half: Bits>(
    search: &Search<B>,
    node: Node<B>,
    choices: &Choices,
    pending: &mut Vec<Branch<Half>>,
) -> u128 {
    // Both sets are moved so that the Frobenius number is the top bit. Those of ℕ are empty.
    let room = node.mirror.room_above() % B::BITS;
    let align = |set: B| ((set << room) >> (B::BITS - Half::BITS)).narrow();
    let (mirror, top): (Half, _) = (align(node.mirror), Half::single(Half::BITS - 1));
    let multiplicity = mirror.minus(top).room_above();
    let mut total = 0_u128;
    let mut branch = Branch::<Half> {
        open: align(node.open),
        isolated: 0,
        wanted: search.size.map_or(0, |size| size - node.members.len()),
    };
    loop {
        let Branch {
            mut open,
            mut isolated,
            mut wanted,
        } = branch;
        // Comparable numbers differ by at least the multiplicity.
        while open.room_above() + multiplicity + open.lowest() < Half::BITS
            && wanted >= choices.step
        {
            let distance = open.room_above();
            let rest = open.minus(mirror >> distance);
            open = open.minus(top >> distance);
            if rest == open {
                isolated += 1;
                continue;
            }
            if rest.len() + isolated >= wanted {
                pending.push(Branch {
                    open: rest,
                    isolated,
                    wanted,
                });
            }
            wanted -= choices.step;
        }
        total =
            total.saturating_add(choices.rows[(isolated + open.len()) as usize][wanted as usize]);
        match pending.pop() {
            Some(next) => branch = next,
            None => return total,
        }
    }
}

/// Runs `work`, which must inline, with the processor's instructions for counting and finding bits,
/// unless it lacks them or `set` is the portable one.
fn with_bit_instructions<R>(set: InstructionSet, work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "popcnt,lzcnt,bmi1,bmi2")]
        fn compiled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        let needed = [
            !matches!(set, InstructionSet::Portable),
            is_x86_feature_detected!("popcnt"),
            is_x86_feature_detected!("lzcnt"),
            is_x86_feature_detected!("bmi1"),
            is_x86_feature_detected!("bmi2"),
        ];
        if !needed.contains(&false) {
            // SAFETY: the processor has each of those features.
            return unsafe { compiled(work) };
        }
    }
    let _ = set;
    work()
}
