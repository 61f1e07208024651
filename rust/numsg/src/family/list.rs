//! Listing: the search decides every number, and each node that is left is one semigroup.

use std::sync::OnceLock;

use super::bits::Bits;
use super::search::Search;
use crate::table::Table;
use crate::{NumericalSemigroup, Semigroups};

/// The semigroups of a search. `B` must hold the conductor itself.
pub(super) fn semigroups<B: Bits>(search: Search<B>, max_work: u64) -> Semigroups {
    let nodes = search.decide(search.root, search.conductor);
    Semigroups::new(
        nodes.map(move |node| {
            semigroup(search.conductor, search.range.minus(node.members), max_work)
        }),
    )
}

fn semigroup<B: Bits>(conductor: u32, gaps: B, max_work: u64) -> NumericalSemigroup {
    let multiplicity = (!gaps).minus(B::single(0)).lowest();
    // In these sets each number stands less the multiplicity, so that an Apéry set fits.
    let positive = !(gaps >> multiplicity);
    let apery = positive.minus(positive << multiplicity);
    // The smaller of two terms of an element of the Apéry set is in that set, and below this.
    let half = (conductor + multiplicity).div_ceil(2);
    let terms = apery.elements().map(|x| x + multiplicity);
    let terms = terms.take_while(|x| (..half).contains(x));
    let generators = terms.fold(apery, |rest, x| rest.minus(positive << x));

    let mut quotients = vec![1; multiplicity as usize];
    quotients[0] = 0;
    for x in (apery >> multiplicity).elements() {
        quotients[(x % multiplicity) as usize] = (x / multiplicity + 2) as u16;
    }
    let generators = generators.elements().map(|x| u64::from(x + multiplicity));
    NumericalSemigroup {
        multiplicity: multiplicity.into(),
        conductor: conductor.into(),
        genus: gaps.len().into(),
        minimal_generators: generators.collect(),
        table: Table::Bits16(quotients),
        ascending: OnceLock::new(),
        maximal: OnceLock::new(),
        betti: OnceLock::new(),
        max_work,
        last_pass: None,
    }
}
