//! The maximal elements of the Apéry set: those that leave it when any generator is added.
//!
//! Adding a generator moves every residue on by the same amount, so one vectorised comparison of
//! the table with a shifted copy of itself tries that generator on all residues. This is done a
//! block at a time, and a block is left as soon as no further generator can matter to it.

use crate::interrupt::checkpoint_at;
use crate::kernel::Entry;
use crate::table::Table;
use crate::{InstructionSet, NumericalSemigroup};

/// How many residues are compared at a time. A multiple of 64.
const BLOCK: usize = 4096;

impl NumericalSemigroup {
    /// A bit for each residue, which is set where its least member is maximal.
    pub(crate) fn maximal(&self) -> &[u64] {
        let others = &self.minimal_generators[1..];
        let set = (self.last_pass).map_or(InstructionSet::Portable, |path| path.instruction_set);
        self.maximal.get_or_init(|| {
            set.run(
                #[inline(always)]
                |_| match &self.table {
                    Table::Bits8(table) => maximal_residues(table, others),
                    Table::Bits16(table) => maximal_residues(table, others),
                    Table::Bits32(table) => maximal_residues(table, others),
                    Table::Bits64(table) => maximal_residues(table, others),
                },
            )
        })
    }
}

#[inline(always)]
fn maximal_residues<E: Entry>(table: &[E], generators: &[u64]) -> Vec<u64> {
    let m = table.len();
    let highest = table.iter().copied().fold(E::from(0), E::max);
    let mut bits = Vec::with_capacity(m.div_ceil(64));
    let mut is_maximal = Vec::new();
    for (start, block) in (0..).step_by(BLOCK).zip(table.chunks(BLOCK)) {
        checkpoint_at(start as u64);
        let lowest = block.iter().copied().fold(E::UNKNOWN, E::min);
        is_maximal.clear();
        is_maximal.resize(block.len(), true);
        let shifts = generators
            .iter()
            .map(|a| (E::narrow(a / m as u64), a % m as u64));
        for (quotient, residue) in shifts.take_while(|&(shift, _)| lowest.plus(shift) <= highest) {
            // Sums that wrap around the end of the table carry one into the quotient.
            let first = start + residue as usize;
            let (carried, straight) = (&table[first.saturating_sub(m)..], &table[first.min(m)..]);
            let cut = straight.len().min(block.len());
            let (before, after) = is_maximal.split_at_mut(cut);
            let any_left = [
                clear_equal(before, block, straight, quotient),
                clear_equal(after, &block[cut..], carried, quotient.plus(E::from(1))),
            ];
            if any_left == [false; 2] {
                break;
            }
        }
        let word = |flags: &[bool]| flags.iter().rfold(0, |sum, &bit| 2 * sum + u64::from(bit));
        bits.extend(is_maximal.chunks(64).map(word));
    }
    bits
}

/// Clears the flag of each entry that, with `quotient` added, equals its entry of `sums`. Returns
/// whether a flag is left.
#[inline(always)]
fn clear_equal<E: Entry>(flags: &mut [bool], entries: &[E], sums: &[E], quotient: E) -> bool {
    let mut any_left = false;
    for ((flag, &entry), &sum) in flags.iter_mut().zip(entries).zip(sums) {
        *flag &= entry.plus(quotient) != sum;
        any_left |= *flag;
    }
    any_left
}
