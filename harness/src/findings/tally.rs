//! The counts of a run. They add up, over batches and over shards.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::largest::Largest;
use super::sizes::Sizes;

/// What was compared, and what was not.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Tally {
    /// Cases on which the oracle and a candidate were compared, each counted once.
    pub compared: u64,
    pub skipped: u64,
    /// The compared cases of each source.
    pub sources: BTreeMap<String, u64>,
    /// The skipped cases, by reason.
    pub skipped_because: BTreeMap<String, u64>,
    /// For each name in `ask`, the cases in which its value was compared.
    pub names: BTreeMap<String, u64>,
    /// The cells that hold a case, in ascending order.
    pub histogram: Vec<Cell>,
    #[serde(default)]
    pub largest: Largest,
    /// The same for each invariant.
    #[serde(default)]
    pub sizes: BTreeMap<String, Sizes>,
    /// The large cases whose answer from the oracle came from the cache of an earlier run.
    #[serde(default)]
    pub cached: u64,
    /// The file and line of each stored case whose `expect` no engine would answer.
    #[serde(default)]
    pub unchecked: Vec<String>,
}

/// The compared cases whose multiplicity and Frobenius number have these bit lengths.
///
/// A bit length b stands for 2^(b-1) to 2^b - 1, and 0 for the Frobenius number -1.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cell {
    pub multiplicity_bits: u32,
    pub frobenius_bits: u32,
    pub cases: u64,
}

impl Tally {
    /// Counts one case as compared.
    pub fn compare(&mut self, source: &str) {
        self.compared += 1;
        add(&mut self.sources, source, 1);
    }

    /// Counts one case as skipped.
    pub fn skip(&mut self, reason: &str) {
        self.skipped += 1;
        add(&mut self.skipped_because, reason, 1);
    }

    /// Counts cases in which a name's value was compared.
    pub fn name(&mut self, name: &str, cases: u64) {
        add(&mut self.names, name, cases);
    }

    /// Records that a name's value was compared at these sizes.
    pub fn reach(&mut self, name: &str, sizes: &Sizes) {
        match self.sizes.get_mut(name) {
            Some(largest) => largest.absorb(sizes),
            None => drop(self.sizes.insert(name.to_owned(), sizes.clone())),
        }
    }

    /// Counts one semigroup in the histogram.
    pub fn plot(&mut self, multiplicity: u128, conductor: u128) {
        let bits = |x: u128| u128::BITS - x.leading_zeros();
        self.add_cell(Cell {
            multiplicity_bits: bits(multiplicity),
            frobenius_bits: bits(conductor.saturating_sub(1)),
            cases: 1,
        });
    }

    /// Adds the counts of another part of the run.
    pub fn absorb(&mut self, other: &Self) {
        self.compared += other.compared;
        self.skipped += other.skipped;
        self.cached += other.cached;
        self.unchecked.extend_from_slice(&other.unchecked);
        self.largest.absorb(&other.largest);
        for (ours, theirs) in [
            (&mut self.sources, &other.sources),
            (&mut self.skipped_because, &other.skipped_because),
            (&mut self.names, &other.names),
        ] {
            for (key, &count) in theirs {
                add(ours, key, count);
            }
        }
        for (name, sizes) in &other.sizes {
            self.reach(name, sizes);
        }
        for &cell in &other.histogram {
            self.add_cell(cell);
        }
    }

    fn add_cell(&mut self, cell: Cell) {
        let key = |cell: &Cell| (cell.multiplicity_bits, cell.frobenius_bits);
        match self.histogram.binary_search_by_key(&key(&cell), key) {
            Ok(index) => self.histogram[index].cases += cell.cases,
            Err(index) => self.histogram.insert(index, cell),
        }
    }
}

/// Adds to a count, and allocates its key only the first time.
fn add(counts: &mut BTreeMap<String, u64>, key: &str, amount: u64) {
    match counts.get_mut(key) {
        Some(count) => *count += amount,
        None => drop(counts.insert(key.to_owned(), amount)),
    }
}
