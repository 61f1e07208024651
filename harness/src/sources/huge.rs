//! Random cases whose generators are too large for a table.
//!
//! They ask only for what a staircase gives. Each is small enough in its number of generators for
//! the port to find the staircase, and for the oracle to check it, in some hundredths of a second.

use dashu_int::UBig;
use fastrand::Rng;
use numsg_cases::{Case, Form, Name, Natural};

use super::selection::{ABOVE_MAX_NUMBER, Batches, Selection, TOO_LONG, in_batches};
use crate::digest::Digest;
use crate::trial::{Paths, Trial};

const BATCH: usize = 200;

type Generators = fn(&mut Rng) -> Vec<UBig>;

/// Each source, under the faults that it is meant to show. They take turns.
const SOURCES: &[(&str, Generators)] = &[
    // The lattice reduction, the completion and the sums over boxes.
    ("huge, random", random),
    // Long runs in a continued fraction, and lattices with one very short vector.
    ("huge, near-arithmetic", near_arithmetic),
    // A search that starts from two coprime generators, or that never tests for a common divisor.
    ("huge, common factors", common_factors),
    // The order among points of one weight, and corners that are no pseudo-Frobenius numbers.
    ("huge, ties in weight", ties),
    // A generator kept when it is a sum of others, or dropped when it is not.
    ("huge, redundant generators", redundant),
    // A change from machine integers to long ones.
    ("huge, beside a power of two", beside_a_power),
    // A table of long entries, and a staircase that is long in one direction.
    ("huge, small multiplicity", small_multiplicity),
];

pub fn total(selection: &Selection) -> u64 {
    selection.shard.share_of(selection.huge_cases)
}

pub fn batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    let indices = selection.shard.deal(0..selection.huge_cases);
    in_batches(indices, BATCH, move |indices| {
        (indices.into_iter().map(|index| trial(&selection, index))).collect()
    })
}

fn trial(selection: &Selection, index: u64) -> Trial {
    if selection.max_number < u128::MAX {
        return Trial::skipped(ABOVE_MAX_NUMBER);
    }
    let (source, generators) = SOURCES[(index % SOURCES.len() as u64) as usize];
    let seed = Digest::of(source).and_number(selection.seed);
    let rng = &mut Rng::with_seed(seed.and_number(index).value());
    let mut names = Name::HUGE.to_vec();
    names.retain(|name| selection.names.contains(name));
    if names.is_empty() {
        return Trial::skipped(TOO_LONG);
    }
    rng.shuffle(&mut names);
    if rng.bool() {
        names.truncate(rng.u32(1..=3) as usize);
    }
    let mut generators = generators(rng);
    rng.shuffle(&mut generators);
    let mut case = Case::new(Form::Generators, naturals(&generators));
    if names.contains(&Name::Contains) {
        case.members = naturals(&members(rng, &generators));
    }
    (case.id, case.ask) = (Some(format!("h{index}")), Some(names));
    Trial {
        source,
        paths: Paths::None,
        ..Trial::from_case(case)
    }
}

pub fn naturals(numbers: &[UBig]) -> Vec<Natural> {
    let natural = |x: &UBig| x.to_string().parse().expect("it is written in digits");
    numbers.iter().map(natural).collect()
}

/// A number of exactly this many bits.
fn number(rng: &mut Rng, bits: u32) -> UBig {
    (1..bits).fold(UBig::ONE, |x, _| (x << 1) + u8::from(rng.bool()))
}

/// A number whose length in bits is drawn from a range.
fn between(rng: &mut Rng, shortest: u32, longest: u32) -> UBig {
    let bits = rng.u32(shortest..=longest);
    number(rng, bits)
}

/// A sum of the generators, each taken up to 2^bits times.
fn sum_of(rng: &mut Rng, generators: &[UBig], bits: u32) -> UBig {
    (generators.iter().map(|g| g * (between(rng, 1, bits) - 1u8))).sum()
}

/// Members, and their neighbours in the same class and the next, on both sides of the conductor.
fn members(rng: &mut Rng, generators: &[UBig]) -> Vec<UBig> {
    let non_zero = generators.iter().filter(|g| !g.is_zero());
    let least = non_zero.min().cloned().unwrap_or_default();
    // The side of a typical staircase.
    let bits = (least.to_string().len() * 10 / 3 / (generators.len().max(2) - 1) + 2) as u32;
    let mut members = vec![UBig::ZERO, least.clone(), &least - 1u8];
    for _ in 0..4 {
        let others: Vec<_> = (generators.iter().filter(|&g| *g > least).cloned()).collect();
        let sum = sum_of(rng, &others, bits).max(least.clone());
        members.extend([&sum - &least, &sum + 1u8, sum]);
    }
    members.push(between(rng, 60, 800));
    members
}

fn random(rng: &mut Rng) -> Vec<UBig> {
    let count = rng.u32(2..=6);
    let bits = rng.u32(30..=[600, 600, 300, 120, 50][count as usize - 2]);
    let spread = [0, 0, 2, 12][rng.u32(..4) as usize];
    (0..count)
        .map(|_| between(rng, bits, bits + spread))
        .collect()
}

fn near_arithmetic(rng: &mut Rng) -> Vec<UBig> {
    let m = between(rng, 30, 200);
    if rng.u32(..4) == 0 {
        let (first, last) = (rng.u32(1..4), rng.u32(1..4));
        return vec![&m + first, &m * rng.u32(2..5) - last, m];
    }
    let count = rng.u32(3..=5);
    // From four generators on, a long step with noise can need as many vectors as the step is long.
    let (step, noise) = match (count, rng.bool()) {
        (3, _) => (between(rng, 1, 24), 2),
        (_, true) => (between(rng, 1, 24), 0),
        (_, false) => (between(rng, 1, 4), 2),
    };
    let mut offset = 0;
    let next = |_| {
        offset += rng.u32(1..=3);
        &m + &step * offset + rng.u32(..=noise)
    };
    (0..count).map(next).collect()
}

/// Each generator lacks one of several factors, so no two are coprime. Some lists share a last one.
fn common_factors(rng: &mut Rng) -> Vec<UBig> {
    let (count, bits) = (rng.u32(3..=4) as usize, rng.u32(14..70));
    let factors: Vec<_> = (0..count).map(|_| number(rng, bits) * 2u8 + 1u8).collect();
    let product: UBig = factors.iter().product();
    let shared = if rng.u32(..6) == 0 {
        between(rng, 2, 70)
    } else {
        UBig::ONE
    };
    let generator = |factor| &product / factor * &shared * [1u32, 1, 1, 101][rng.u32(..4) as usize];
    factors.iter().map(generator).collect()
}

/// One or two runs of multiples of a large number. The relations within a run have weight 0.
fn ties(rng: &mut Rng) -> Vec<UBig> {
    let bits = rng.u32(30..140);
    let mut generators = vec![number(rng, bits)];
    for &count in [&[2][..], &[3], &[4], &[2, 2]][rng.u32(..4) as usize] {
        let (unit, least) = (between(rng, bits, bits + 8), rng.u32(3..10));
        generators.extend((0..count).map(|_| &unit * rng.u32(least..3 * least)));
    }
    generators
}

/// Two to four generators, a zero, a repeat, some sums, and sometimes a near miss of a sum.
fn redundant(rng: &mut Rng) -> Vec<UBig> {
    let (count, bits) = (rng.u32(2..=4), rng.u32(30..150));
    let mut generators: Vec<_> = (0..count).map(|_| between(rng, bits, bits + 3)).collect();
    let sums: Vec<_> = (0..rng.u32(1..8))
        .map(|_| {
            let times = rng.u32(1..=bits / (count - 1) + 2);
            sum_of(rng, &generators, times)
        })
        .collect();
    let near_miss = &generators[0] * 3u8 + &generators[1] + 1u8;
    generators.extend([UBig::ZERO, generators[0].clone()]);
    generators.extend(sums.into_iter().chain(rng.bool().then_some(near_miss)));
    generators
}

/// The generators, or with two of them the conductor, on both sides of 2^64 or 2^128 or their halves.
fn beside_a_power(rng: &mut Rng) -> Vec<UBig> {
    let power = UBig::ONE << [32, 63, 64, 64, 127, 128, 128][rng.u32(..7) as usize];
    let count = rng.u32(2..=4);
    let distance = if rng.bool() { 8 } else { 1 << 28 };
    (0..count)
        .map(|_| &power + rng.u32(..2 * distance) - distance)
        .collect()
}

fn small_multiplicity(rng: &mut Rng) -> Vec<UBig> {
    let (m, count) = (between(rng, 1, 9), rng.u32(1..=9));
    // With short generators, only the members are huge.
    let bits = [12, 62, 64, 65, 128, 400][rng.u32(..6) as usize];
    let others = (0..count).map(|_| between(rng, bits, bits + 2));
    others.chain([m]).collect()
}
