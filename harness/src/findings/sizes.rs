//! The largest sizes at which a run compared one invariant.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::largest::raise;

/// Each is the largest over all cases, so no one case need have them all. Zero means that no case
/// had the dimension, and values stop at 2^64 - 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sizes {
    pub multiplicity: u64,
    /// The number of minimal generators.
    pub generators: u64,
    /// The largest minimal generator over the multiplicity.
    pub spread: u64,
    pub n: u64,
    /// The entries of its value.
    pub length: u64,
    /// The multiplicity beside generators of over 64 bits.
    pub big_table: u64,
    /// Where the port takes the lattice: the digits of the generators, by their number.
    pub digits: BTreeMap<String, u64>,
}

impl Sizes {
    pub fn absorb(&mut self, other: &Self) {
        for (ours, theirs) in [
            (&mut self.multiplicity, other.multiplicity),
            (&mut self.generators, other.generators),
            (&mut self.spread, other.spread),
            (&mut self.n, other.n),
            (&mut self.length, other.length),
            (&mut self.big_table, other.big_table),
        ] {
            *ours = theirs.max(*ours);
        }
        for (count, &digits) in &other.digits {
            raise(&mut self.digits, count, digits);
        }
    }
}
