//! The generators of a rung. They are minimal, nearly always by construction.

use std::collections::HashSet;

use dashu_int::UBig;
use dashu_int::ops::Gcd;
use fastrand::Rng;
use numsg_cases::growth::Pattern;

use super::rung::Rung;
use crate::sources::model::{Model, gcd};

/// From this many generators on, the largest would seldom change an answer unless it is made to.
const MANY: u128 = 16;
/// With more digits, the port takes seconds if the two least generators have a common factor.
const QUICK_DIGITS: usize = 1_200;

/// Ascending, and the multiplicity is at least the rung's.
pub fn generators(rung: &Rung, rng: &mut Rng) -> Vec<UBig> {
    let (m, e) = (rung.multiplicity, rung.generators);
    let range = |low: u128, width: u128| low..low + width.max(2 * e);
    loop {
        let words = match rung.pattern {
            _ if rung.digits > 0 => None,
            Pattern::Scattered => {
                let low = (m as f64 * rung.spread / 2.0).ceil() as u128;
                Some(scattered(rung, range(low.max(m), low), rng))
            }
            Pattern::Staggered => Some(staggered(rung, rng)),
            Pattern::Close => Some(scattered(rung, range(m, m.isqrt()), rng)),
            Pattern::Stretched => {
                let close = scattered(rung, m..2 * m, rng);
                let mut times = rung.spread as u128 + rng.u128(..=rung.spread as u128 / 8);
                while gcd(times, close[0]) != 1 {
                    times += 1;
                }
                Some(
                    close
                        .iter()
                        .map(|a| close[0] + (a - close[0]) * times)
                        .collect(),
                )
            }
            Pattern::Clustered => {
                let m = m.max(16 * e);
                let far = (2..e).map(|k| m + m / 16 + 3 * k + rng.u128(..3));
                Some(far.chain([m, m + 1]).collect())
            }
            Pattern::Telescopic => Some(telescopic(m, e, rung.spread as u128, rng)),
            Pattern::PseudoSymmetric => Some(pseudo_symmetric(m, rng)),
            Pattern::Irreducible => Some(irreducible(m, rung.is_top, rng)),
            Pattern::Arf => Some(arf(m, rung.spread as u128, rng)),
        };
        let mut found = match words {
            Some(words) => words.into_iter().map(UBig::from).collect(),
            None => long(rung, rng),
        };
        found.sort_unstable();
        let divisor = found.iter().fold(found[0].clone(), |it, a| it.gcd(a));
        let is_slow = rung.digits > QUICK_DIGITS
            && rung.multiplicity == 0
            && !(&found[0]).gcd(&found[1]).is_one();
        if divisor.is_one() && !is_slow {
            return found;
        }
    }
}

/// What a random list would have too seldom.
#[derive(Clone, Copy, PartialEq)]
enum Feature {
    None,
    /// Pairs of generators with a common factor.
    CommonFactors,
    /// A common factor of the differences between the generators.
    CommonDifference,
    /// A generator in the first or the last residue class.
    OuterResidue,
    /// Only the largest generator is odd.
    LastIsOdd,
}

/// The multiplicity, and others from a range that holds no sum of two of them, in distinct classes.
fn scattered(rung: &Rung, range: std::ops::Range<u128>, rng: &mut Rng) -> Vec<u128> {
    use Feature::{CommonDifference, CommonFactors, LastIsOdd, OuterResidue};
    let e = rung.generators;
    let feature = match (rung.is_top, e >= MANY) {
        (true, true) => LastIsOdd,
        (true, false) => Feature::None,
        (false, _) => {
            [Feature::None, CommonFactors, CommonDifference, OuterResidue][rng.usize(..4)]
        }
    };
    let factor = |rng: &mut Rng| [1, 2, 3, 4, 6, 10][rng.usize(..6)];
    let m = rung.multiplicity.next_multiple_of(match feature {
        CommonFactors => factor(rng),
        LastIsOdd => 2,
        _ => 1,
    });
    let (low, width) = (range.start + m - rung.multiplicity, range.end - range.start);
    let (step, last_part) = (rng.u128(2..6), width / 16 + 2);
    let (mut found, mut residues) = (vec![m], HashSet::from([0]));
    let mut attempts = 0;
    while (found.len() as u128) < e {
        let a = low + rng.u128(..width);
        // A short range may have too few numbers with the feature.
        attempts += 1;
        let a = match feature {
            _ if attempts > 50 => a,
            CommonFactors => a.next_multiple_of(factor(rng)),
            CommonDifference => m + (a - m).next_multiple_of(step),
            OuterResidue if found.len() == 1 => a / m * m + [1, m - 1][rng.usize(..2)],
            LastIsOdd if found.len() as u128 == e - 1 => (low + width - 1 - a % last_part) | 1,
            LastIsOdd => (low + a % (width - last_part - 1)).next_multiple_of(2),
            _ => a,
        };
        if (low..(low + width).min(2 * low)).contains(&a) && residues.insert(a % m) {
            found.push(a);
            attempts = 0;
        }
    }
    found
}

/// One generator is near the multiplicity, and the others are uniform on a logarithmic scale.
fn staggered(rung: &Rung, rng: &mut Rng) -> Vec<u128> {
    let m = rung.multiplicity;
    let mut found = vec![m, m + rng.u128(1..=m.isqrt())];
    let draw = |_| (m as f64 * rung.spread.powf(rng.f64())) as u128;
    found.extend((2..rung.generators).map(draw));
    Model::generated(&found).map_or(found, |model| model.generators().to_vec())
}

/// Numbers of the rung's digits, within a factor of two, and its multiplicity if it has one.
fn long(rung: &Rung, rng: &mut Rng) -> Vec<UBig> {
    let low = UBig::from(10_u8).pow(rung.digits - 1);
    let mut draw = || {
        let bytes: Vec<u8> = (0..rung.digits / 2 + 8).map(|_| rng.u8(..)).collect();
        &low + UBig::from_le_bytes(&bytes) % &low
    };
    let m = match rung.multiplicity {
        0 => draw(),
        m => m.into(),
    };
    let (mut found, mut residues) = (vec![m.clone()], HashSet::from([UBig::ZERO]));
    while (found.len() as u128) < rung.generators {
        let a = draw();
        if residues.insert(&a % &m) {
            found.push(a);
        }
    }
    found
}

/// Each step multiplies the generators so far by a factor, and adds a larger sum of the old ones.
fn telescopic(m: u128, e: u128, spread: u128, rng: &mut Rng) -> Vec<u128> {
    let mut found = vec![1];
    for steps in (1..e).rev() {
        let even_share = (m as f64 / found[0] as f64).powf(1.0 / steps as f64);
        let jitter = if steps > 1 {
            0.7 + 0.6 * rng.f64()
        } else {
            1.0
        };
        let factor = ((even_share * jitter).ceil() as u128).max(2);
        let times = if steps > 1 { 0 } else { (spread - 2) * factor };
        let mut next = (times + rng.u128(..factor)) * found[0];
        while next <= factor * found[found.len() - 1] || gcd(next, factor) != 1 {
            next += found[rng.usize(..found.len())];
        }
        found = found.iter().map(|a| a * factor).chain([next]).collect();
    }
    found
}

/// Komeda's parametrisation, with a multiplicity that is not far above `m`.
fn pseudo_symmetric(m: u128, rng: &mut Rng) -> Vec<u128> {
    let side = (m as f64).cbrt() as u128 + 2;
    loop {
        let [a, b, c, d] = [(); 4].map(|()| rng.u128(side / 2 + 2..=2 * side));
        let part = rng.u128(1..a - 1);
        let rest = a - part - 1;
        let found = [
            b * c * (d - 1) + 1,
            part * c * d + rest * (c - 1) + c,
            a * d + rest * (b - 1) * (d - 1) - d + 1,
            a * b * (c - 1) + part * (b - 1) + b,
        ];
        if (found.iter().min()).is_some_and(|least| (m..m + m / 8 + 40).contains(least)) {
            return found.into();
        }
    }
}

/// Below 3m, any members under half the Frobenius number F will do, with each F - x for the rest.
fn irreducible(m: u128, is_even: bool, rng: &mut Rng) -> Vec<u128> {
    let frobenius = (5 * m / 4) * 2 + u128::from(!is_even && rng.bool());
    let low: HashSet<u128> = (m..frobenius.div_ceil(2))
        .filter(|&x| x == m || rng.bool())
        .collect();
    let has = |x: u128| match frobenius.checked_sub(x) {
        Some(rest) if rest >= x => low.contains(&x),
        Some(rest) => rest != 0 && !low.contains(&rest),
        None => true,
    };
    let is_sum = |x: u128| (m..=x / 2).any(|a| has(a) && has(x - a));
    (m..=frobenius + m)
        .filter(|&x| has(x) && !is_sum(x))
        .collect()
}

/// A saturated semigroup: from each of four numbers on, it has the multiples of 12, 6, 2 and 1.
fn arf(m: u128, spread: u128, rng: &mut Rng) -> Vec<u128> {
    let m = m.next_multiple_of(12);
    let mut starts = [(); 4].map(|()| rng.u128(1..spread.max(2)));
    starts.sort_unstable();
    starts[3] = starts[3].max(spread - 1);
    let least = |residue: u128| {
        let level = [12, 6, 2]
            .iter()
            .take_while(|&&d| !residue.is_multiple_of(d))
            .count();
        starts[level] * m + residue
    };
    (1..m).map(least).chain([m]).collect()
}
