//! A table of big integers, for a small multiplicity with many huge generators.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::{BitTest, Gcd};

use super::Error;
use super::work::{Work, addition};

/// The most memory of a table, in units of 32 bytes.
const MAX_UNITS: usize = 12_000_000;

/// The additions that a visit to an entry is worth, with its miss of the cache.
const VISIT: usize = 3;

/// The least member of each residue class modulo the multiplicity.
#[derive(Clone)]
pub struct Table {
    pub entries: Vec<IBig>,
    pub minimal_generators: Vec<IBig>,
}

impl Table {
    /// The multiplicity of generators that ascend, if their table is not too large.
    pub fn length(generators: &[IBig]) -> Result<usize, Error> {
        let max = MAX_UNITS / (3 + generators[generators.len() - 1].bit_len() / 256);
        let length = usize::try_from(&generators[0]).ok().filter(|&m| m <= max);
        length.ok_or(Error::Multiplicity(max as u64))
    }

    /// The most work that [`new`](Self::new) counts.
    pub fn cost(generators: &[IBig]) -> Result<u64, Error> {
        let m = Self::length(generators)?;
        let steps = addition(&generators[generators.len() - 1]);
        Ok(m as u64 * (2 * VISIT * steps) as u64 * generators.len().min(m) as u64)
    }

    /// Böcker and Lipták's round robin, for coprime generators that ascend.
    pub fn new(generators: &[IBig], work: &mut Work) -> Result<Self, Error> {
        let m = Self::length(generators)?;
        work.spend(m, VISIT * addition(&generators[generators.len() - 1]))?;
        let unreached = &generators[generators.len() - 1] * m;
        let mut table = Self {
            entries: vec![unreached; m],
            minimal_generators: vec![m.into()],
        };
        table.entries[0] = IBig::ZERO;
        for generator in generators {
            if generator < table.apery_element(generator) {
                work.spend(2 * m, VISIT * addition(generator))?;
                table.add(generator);
            }
        }
        Ok(table)
    }

    /// Goes twice round each cycle of residues, so that one whole round starts at its least entry.
    fn add(&mut self, generator: &IBig) {
        let (m, step) = (self.entries.len(), self.residue(generator));
        let cycles = m.gcd(step);
        for start in 0..cycles {
            let (mut residue, mut sum) = (start, self.entries[start].clone());
            for _ in 0..2 * m / cycles {
                residue = (residue + step) % m;
                sum += generator;
                match sum.cmp(&self.entries[residue]) {
                    Ordering::Less => self.entries[residue].clone_from(&sum),
                    _ => sum.clone_from(&self.entries[residue]),
                }
            }
        }
        self.minimal_generators.push(generator.clone());
    }

    fn residue(&self, x: &IBig) -> usize {
        x % self.entries.len()
    }

    /// The least member congruent to the natural number `x`.
    pub fn apery_element(&self, x: &IBig) -> &IBig {
        &self.entries[self.residue(x)]
    }

    /// The entries that no generator leads to another.
    pub fn maximal_entries(&self) -> Vec<IBig> {
        let generators = self.minimal_generators.iter();
        let steps: Vec<_> = generators.map(|a| (a, self.residue(a))).collect();
        let is_maximal = |&(residue, entry): &(usize, &IBig)| {
            let next = |step| &self.entries[(residue + step) % self.entries.len()];
            steps.iter().all(|&(a, step)| entry + a != *next(step))
        };
        let maximal = self.entries.iter().enumerate().filter(is_maximal);
        maximal.map(|(_, entry)| entry.clone()).collect()
    }
}
