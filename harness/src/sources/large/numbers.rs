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

/// The bases of four digits, lowest first.
const BASES: [u64; 4] = [10, 97, 97, 97];
/// The multiplicity of [`in_wide`]'s semigroup: the first number that those digits cannot write.
pub const WIDE: u64 = 10 * 97 * 97 * 97;
/// Its embedding dimension.
pub const WIDE_DIMENSION: u64 = 1 + 9 + 3 * 96;

/// Whether `x` is in the semigroup that `WIDE` and each `WIDE + r` generate, where r has one
/// non-zero digit. Its conductor is 4 × `WIDE`, and most of its Apéry elements are maximal.
///
/// The lowest base is small so that most Apéry elements are one of the first few generators plus a
/// member. The oracle searches for such a generator for each of them.
pub fn in_wide(x: u64) -> bool {
    let (mut rest, mut non_zero) = (x % WIDE, 0);
    for base in BASES {
        non_zero += u64::from(rest % base != 0);
        rest /= base;
    }
    non_zero <= x / WIDE
}
