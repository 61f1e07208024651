//! The long lists in the large cases. Each has a closed form, so none is held in memory twice.

use fastrand::Rng;

/// `count` ascending numbers between `low` and `high`, one from each equal part of that range.
pub fn scattered(count: u64, low: u64, high: u64) -> impl Iterator<Item = u64> + Clone {
    let (mut rng, width) = (Rng::with_seed(count), (high - low) / count);
    (0..count).map(move |part| low + part * width + rng.u64(1..width))
}

/// The numbers from 0 to `count` - 1, far out of order.
pub fn permuted(count: u64) -> impl Iterator<Item = u64> {
    const PRIME: u64 = 1_000_000_007;
    (0..count).map(move |index| index * PRIME % count)
}

/// Whether `x` is in ⟨m, m + 1⟩, whose conductor is m(m - 1).
pub fn in_pair(m: u64, x: u64) -> bool {
    x % m <= x / m
}

/// The base of the digits in [`in_digit_semigroup`]. Three of them reach past 10^7.
pub const BASE: u64 = 216;

/// Whether `x` is in the semigroup that m and each m + r generate, where r has one non-zero digit.
///
/// Its conductor is 3m. Few semigroups with a multiplicity of 10^7 and an embedding dimension below
/// 1,000 have fewer gaps.
pub fn in_digit_semigroup(m: u64, x: u64) -> bool {
    let (quotient, residue) = (x / m, x % m);
    let digits = [residue % BASE, residue / BASE % BASE, residue / BASE / BASE];
    digits.iter().filter(|&&digit| digit != 0).count() as u64 <= quotient
}
