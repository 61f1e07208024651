//! From ascending generators to the table.
//!
//! To add a generator `a`, the table becomes the entrywise minimum of itself and itself shifted by
//! `a`, then by `2a`, `4a` and so on, until that multiple is a member already: further copies of
//! `a` can then be exchanged for what the table knows. The doubling does not start if `2a` is a
//! later generator plus a non-zero member, as it is inside an interval or any arithmetic sequence.
//!
//! Nothing is lost by either stop. Of the ways to write a member as a sum of generators, take one
//! with the most terms, and of those one with the largest sum of squares. Each exchange would give
//! more terms, or as many with a larger sum of squares, so this sum has only what the passes add.
//!
//! Entries saturate. The parts of a sum are no larger than the sum, so every quotient that fits an
//! entry comes out exact, whatever overflowed on the way. The narrowest entries are tried first,
//! and wider ones only if some residue is left unknown.

use std::collections::HashSet;
use std::mem;
use std::sync::OnceLock;

use crate::interrupt::checkpoint;
use crate::kernel::Entry;
use crate::table::Table;
use crate::{Builder, EntryWidth, Limit, NumericalSemigroup};

/// The largest element that a table may describe. The sum of any two then fits 64 bits.
const MAX_ELEMENT: u64 = i64::MAX as u64;

pub(crate) fn check_magnitude(x: u64) -> Result<(), Limit> {
    (x <= MAX_ELEMENT).then_some(()).ok_or(Limit::Magnitude)
}

/// A search for an exchange tries one generator for so many entries of the table. It then costs
/// less than the pass that it may save.
const ENTRIES_PER_TRY: usize = 1024;

/// Coprime, ascending, distinct and non-zero generators, and what is known of them beforehand.
pub(crate) struct Generators<I> {
    pub multiplicity: u64,
    /// Those after the multiplicity.
    pub others: I,
    /// A lower bound on the largest element of the Apéry set.
    pub lower_bound: u64,
}

impl<I: Iterator<Item = u64> + Clone> Generators<I> {
    pub fn generate(&self, builder: &Builder) -> Result<NumericalSemigroup, Limit> {
        self.check_limits(builder)?;
        let widths = [
            EntryWidth::Bits8,
            EntryWidth::Bits16,
            EntryWidth::Bits32,
            EntryWidth::Bits64,
        ];
        for width in widths
            .into_iter()
            .filter(|&width| width >= builder.entry_width)
        {
            let attempt = match width {
                EntryWidth::Bits8 => self.attempt(builder, Table::Bits8),
                EntryWidth::Bits16 => self.attempt(builder, Table::Bits16),
                EntryWidth::Bits32 => self.attempt(builder, Table::Bits32),
                EntryWidth::Bits64 => self.attempt(builder, Table::Bits64),
            };
            if let Some(semigroup) = attempt? {
                return Ok(semigroup);
            }
        }
        Err(Limit::Magnitude)
    }

    /// Refuses what the generators alone show to be too large.
    fn check_limits(&self, builder: &Builder) -> Result<(), Limit> {
        let m = self.multiplicity;
        check_magnitude(self.lower_bound)?;
        // There is at most one minimal generator for each residue.
        if builder.check_work(m, m).is_ok() {
            return Ok(());
        }
        // A lower bound on the embedding dimension: each residue that has a generator below twice
        // the second minimal generator has a minimal generator.
        let mut others = self
            .others
            .clone()
            .filter(|a| !a.is_multiple_of(m))
            .peekable();
        let second = others.peek().copied().unwrap_or(m);
        let mut residues = HashSet::from([0]);
        builder.check_work(m, 1)?;
        others.take_while(|a| a / 2 < second).try_for_each(|a| {
            residues.insert(a % m);
            builder.check_work(m, residues.len() as u64)
        })
    }

    /// The semigroup, or `None` if entries of type `E` are too narrow for it.
    fn attempt<E: Entry>(
        &self,
        builder: &Builder,
        into_table: fn(Vec<E>) -> Table,
    ) -> Result<Option<NumericalSemigroup>, Limit> {
        let m = self.multiplicity;
        let split = |x: u64| (E::narrow(x / m), (x % m) as usize);
        if split(self.lower_bound).0 == E::UNKNOWN {
            return Ok(None);
        }
        let (mut table, mut next) = (unknown_entries::<E>(m)?, unknown_entries(m)?);
        table[0] = E::from(0);
        let kernel = builder.kernel;
        let (share, mut last_pass) = (kernel.share(&table), None);
        let mut minimal_generators = Vec::with_capacity(16);
        minimal_generators.push(m);
        let mut later = self.others.clone();
        while let Some(generator) = later.next() {
            let (mut multiple, double) = (Some(generator), generator.checked_mul(2));
            while let Some(shift) = multiple {
                let (quotient, residue) = split(shift);
                // This also ends the doubling at a quotient too wide for an entry.
                if table[residue] <= quotient {
                    break;
                }
                if shift == generator {
                    minimal_generators.push(generator);
                    builder.check_work(m, minimal_generators.len() as u64)?;
                } else if multiple == double && is_part_plus_member(&table, shift, later.clone()) {
                    break;
                }
                checkpoint();
                last_pass = Some(kernel.pass(&table, &mut next, quotient, residue, share));
                mem::swap(&mut table, &mut next);
                multiple = shift.checked_mul(2);
            }
        }
        let totals = kernel.instruction_set.run(
            #[inline(always)]
            |_| largest_and_genus(&table),
        );
        Ok(totals.map(|(largest, genus)| NumericalSemigroup {
            multiplicity: m,
            conductor: largest + 1 - m,
            genus,
            minimal_generators,
            table: into_table(table),
            ascending: OnceLock::new(),
            maximal: OnceLock::new(),
            betti: OnceLock::new(),
            max_work: builder.max_work,
            last_pass,
        }))
    }
}

/// Whether `sum` is one of the first ascending `parts` plus a non-zero member that the table knows.
/// The quotient of `sum` fits an entry.
fn is_part_plus_member<E: Entry>(table: &[E], sum: u64, parts: impl Iterator<Item = u64>) -> bool {
    let m = table.len() as u64;
    (parts.take(table.len().div_ceil(ENTRIES_PER_TRY)))
        .map_while(|part| sum.checked_sub(part).filter(|&rest| rest >= m))
        .any(|rest| table[(rest % m) as usize] <= E::narrow(rest / m))
}

fn unknown_entries<E: Entry>(length: u64) -> Result<Vec<E>, Limit> {
    let length = usize::try_from(length).map_err(|_| Limit::Memory)?;
    let mut entries = Vec::new();
    entries
        .try_reserve_exact(length)
        .map_err(|_| Limit::Memory)?;
    entries.resize(length, E::UNKNOWN);
    Ok(entries)
}

/// The largest element that the table describes and the sum of its quotients, unless some entry is
/// unknown or past [`MAX_ELEMENT`].
#[inline(always)]
fn largest_and_genus<E: Entry>(table: &[E]) -> Option<(u64, u64)> {
    // A block at a time, because a search for the last maximum does not vectorise.
    const BLOCK: usize = 4096;
    let (mut top, mut top_start, mut genus) = (E::from(0), 0, 0_u64);
    for (start, block) in (0..).step_by(BLOCK).zip(table.chunks(BLOCK)) {
        let mut highest = E::from(0);
        for &quotient in block {
            highest = highest.max(quotient);
            // The genus is at most the largest element, so a sum that wraps is never returned.
            genus = genus.wrapping_add(quotient.into());
        }
        if highest == E::UNKNOWN {
            return None;
        }
        if highest >= top {
            (top, top_start) = (highest, start);
        }
    }
    let residue = top_start
        + table[top_start..]
            .chunks(BLOCK)
            .next()?
            .iter()
            .rposition(|&q| q == top)?;
    let largest = top
        .into()
        .checked_mul(table.len() as u64)?
        .checked_add(residue as u64)?;
    (largest <= MAX_ELEMENT).then_some((largest, genus))
}
