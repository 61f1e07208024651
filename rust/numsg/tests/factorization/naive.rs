//! The definitions, computed by listing and searching. Nothing here uses the library.

use std::collections::{BTreeMap, BTreeSet};

pub type Vector = Vec<u64>;

/// Every factorization of every number up to some bound.
pub struct Naive {
    pub generators: Vec<u64>,
    pub factorizations: Vec<Vec<Vector>>,
}

pub fn length(z: &[u64]) -> u64 {
    z.iter().sum()
}

pub fn distance(y: &[u64], z: &[u64]) -> u64 {
    length(y).max(length(z)) - y.iter().zip(z).map(|(a, b)| a.min(b)).sum::<u64>()
}

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Whether each number up to `bound` is a sum of the generators.
pub fn sieve(generators: &[u64], bound: u64) -> Vec<bool> {
    let mut is_sum = vec![true];
    for x in 1..=bound {
        let from = |&a: &u64| a <= x && is_sum[(x - a) as usize];
        is_sum.push(generators.iter().any(from));
    }
    is_sum
}

/// The classes of a list under the least equivalence that holds `joined`, each in its order.
fn classes(list: &[Vector], joined: impl Fn(&[u64], &[u64]) -> bool) -> Vec<Vec<&Vector>> {
    let (mut rest, mut classes): (Vec<_>, _) = (list.iter().collect(), Vec::new());
    while !rest.is_empty() {
        let (mut class, mut done) = (vec![rest.remove(0)], 0);
        while let Some(&y) = class.get(done) {
            class.extend(rest.extract_if(.., |z| joined(y, z)));
            done += 1;
        }
        classes.push(class);
    }
    classes
}

impl Naive {
    pub fn new(generators: &[u64], bound: u64) -> Self {
        let mut all = vec![(0, Vec::new())];
        for &a in generators {
            let longer = |(x, z): (u64, Vector)| {
                (0..=(bound - x) / a).map(move |count| (x + count * a, [&z[..], &[count]].concat()))
            };
            all = all.into_iter().flat_map(longer).collect();
        }
        let mut factorizations = vec![Vec::new(); bound as usize + 1];
        for (x, z) in all {
            factorizations[x as usize].push(z);
        }
        Self {
            generators: generators.to_vec(),
            factorizations,
        }
    }

    fn has(&self, x: u64, less: u64) -> bool {
        x >= less && !self.factorizations[(x - less) as usize].is_empty()
    }

    /// Each number with its factorizations, with each generator that one of them uses.
    fn divisible(&self) -> impl Iterator<Item = (u64, &Vec<Vector>, usize)> {
        let each = (0..).zip(&self.factorizations);
        each.flat_map(|(x, all)| (0..self.generators.len()).map(move |i| (x, all, i)))
            .filter(|&(x, _, i)| self.has(x, self.generators[i]))
    }

    /// The relations, each with its Betti element.
    pub fn presentation(&self) -> Vec<(u64, [Vector; 2])> {
        let share = |y: &[u64], z: &[u64]| y.iter().zip(z).any(|(a, b)| a * b != 0);
        let mut relations = Vec::new();
        for (x, all) in (0..).zip(&self.factorizations) {
            for class in classes(all, share).iter().skip(1) {
                relations.push((x, [all[0].clone(), class[0].clone()]));
            }
        }
        relations
    }

    pub fn catenary_degree(&self) -> u64 {
        self.factorizations.iter().fold(0, |least, all| {
            let joins = |&d: &u64| classes(all, |y, z| distance(y, z) <= d).len() <= 1;
            (least..).find(joins).unwrap()
        })
    }

    pub fn tame_degree(&self) -> u64 {
        let distances = self.divisible().flat_map(|(_, all, i)| {
            let using = all.iter().filter(move |z| z[i] != 0);
            (all.iter().filter(move |y| y[i] == 0))
                .map(move |y| using.clone().map(|z| distance(y, z)).min().unwrap())
        });
        distances.max().unwrap_or(0)
    }

    /// The greatest length of a sum that exceeds a generator by a member, and has no term to spare.
    pub fn omega_primality(&self) -> u64 {
        let a = &self.generators;
        let lengths = self.divisible().flat_map(|(x, all, i)| {
            let is_minimal =
                move |z: &&Vector| (0..a.len()).all(|j| z[j] == 0 || !self.has(x, a[i] + a[j]));
            all.iter().filter(is_minimal).map(|z| length(z))
        });
        lengths.max().unwrap()
    }
}

/// The differences of neighbouring lengths of the numbers up to `bound`.
pub fn delta_set(generators: &[u64], bound: u64) -> Vec<u64> {
    let (mut sets, mut gaps) = (vec![vec![0]], BTreeSet::new());
    for x in 1..=bound {
        let earlier = generators.iter().filter_map(|&a| x.checked_sub(a));
        let mut lengths: Vec<u64> = earlier
            .flat_map(|y| &sets[y as usize])
            .map(|l| l + 1)
            .collect();
        lengths.sort();
        lengths.dedup();
        gaps.extend(lengths.windows(2).map(|pair| pair[1] - pair[0]));
        sets.push(lengths);
    }
    gaps.into_iter().collect()
}

/// The product of the series and the factors, up to a degree that the numerator does not pass.
pub fn hilbert_numerator(generators: &[u64], conductor: u64) -> BTreeMap<u128, i128> {
    let members = sieve(generators, conductor + length(generators));
    let mut series: Vec<i128> = members.into_iter().map(i128::from).collect();
    for &a in generators {
        for x in (a as usize..series.len()).rev() {
            series[x] -= series[x - a as usize];
        }
    }
    (0..).zip(series).filter(|term| term.1 != 0).collect()
}

/// The least set below `bound` that holds the members, and `x + y - z` for all its `x ≥ y ≥ z`.
pub fn arf_closure(mut has: Vec<bool>) -> Vec<bool> {
    for sum in 0..has.len() {
        let gives = |x: usize, y: usize| has[x] && has[y] && x + y >= sum && has[x + y - sum];
        has[sum] = has[sum] || (0..sum).any(|x| (0..=x).any(|y| gives(x, y)));
    }
    has
}

pub fn multiplicity_sequence(generators: &[u64]) -> Vec<u64> {
    let (mut generators, mut sequence) = (generators.to_vec(), Vec::new());
    while sequence.last() != Some(&1) {
        let m = *generators.iter().min().unwrap();
        generators.iter_mut().for_each(|a| *a -= m);
        generators.retain(|&a| a != 0);
        generators.push(m);
        sequence.push(m);
    }
    sequence
}

pub fn is_telescopic(a: &[u64]) -> bool {
    let divisor = |count: usize| a[..count].iter().copied().fold(0, gcd);
    (1..a.len()).all(|i| {
        let earlier: Vec<u64> = a[..i].iter().map(|it| it / divisor(i)).collect();
        sieve(&earlier, a[i] / divisor(i + 1)).pop().unwrap()
    })
}
