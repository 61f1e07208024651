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

/// Whether `x` is in the semigroup that m and each m + r generate, where r < m has one non-zero
/// digit in this base.
///
/// With three digits its conductor is 3m. Few semigroups with a multiplicity of 10^7 and an
/// embedding dimension below 1,000 have fewer gaps.
pub fn in_digit_semigroup<const BASE: u64>(m: u64, x: u64) -> bool {
    let (quotient, mut rest, mut non_zero) = (x / m, x % m, 0);
    while rest > 0 && non_zero <= quotient {
        non_zero += u64::from(rest % BASE != 0);
        rest /= BASE;
    }
    non_zero <= quotient
}
