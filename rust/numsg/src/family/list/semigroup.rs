//! A semigroup from the set of its gaps, in the memory of an earlier one.

use std::sync::OnceLock;

use crate::NumericalSemigroup;
use crate::family::bits::Bits;
use crate::table::Table;

/// The memory for [`overwrite`]. It is no semigroup until then.
pub fn blank(max_work: u64) -> NumericalSemigroup {
    NumericalSemigroup {
        multiplicity: 0,
        conductor: 0,
        genus: 0,
        minimal_generators: Vec::new(),
        table: Table::Bits16(Vec::new()),
        ascending: OnceLock::new(),
        maximal: OnceLock::new(),
        betti: OnceLock::new(),
        max_work,
        last_pass: None,
    }
}

/// Makes `s`, which began as [`blank`], the semigroup with these gaps. `B` must hold the conductor
/// itself.
#[inline(always)]
pub fn overwrite<B: Bits>(s: &mut NumericalSemigroup, gaps: B) {
    let (conductor, multiplicity) = (gaps.end(), (!gaps).least_positive());
    // In these sets each number stands less the multiplicity, so that an Apéry set fits.
    let positive = !(gaps >> multiplicity);
    let apery = positive.minus(positive << multiplicity);
    // The smaller of two terms of an element of the Apéry set is in that set, and below half of it.
    let half = (conductor + multiplicity).div_ceil(2);
    let terms = (apery & B::below(half.saturating_sub(multiplicity))).elements();
    let generators = terms.fold(apery, |rest, x| rest.minus(positive << (x + multiplicity)));

    let Table::Bits16(quotients) = &mut s.table else {
        unreachable!("a blank has entries of 16 bits");
    };
    quotients.clear();
    quotients.resize(multiplicity as usize, 1);
    quotients[0] = 0;
    // It divides exactly while a number times the multiplicity is below 2^32, and far more quickly.
    let reciprocal = u64::from(u32::MAX / multiplicity) + 1;
    let quotients = &mut quotients[..];
    for x in (apery >> multiplicity).elements() {
        let quotient = ((u64::from(x) * reciprocal) >> 32) as u32;
        quotients[(x - quotient * multiplicity) as usize] = quotient as u16 + 2;
    }
    s.minimal_generators.clear();
    (s.minimal_generators).extend(generators.elements().map(|x| u64::from(x + multiplicity)));
    (s.multiplicity, s.conductor, s.genus) =
        (multiplicity.into(), conductor.into(), gaps.len().into());
    s.ascending.take();
    s.maximal.take();
    s.betti.take();
}
