//! Divisors and congruences.

pub(crate) fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// The solutions `z` of `z * factor ≡ x` modulo a number that is coprime to the factor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Congruence {
    /// The distance from each solution to the next.
    pub modulus: u64,
    inverse: u128,
}

impl Congruence {
    pub fn new(factor: u64, modulus: u64) -> Self {
        // Euclid's algorithm. Each remainder is its coefficient times the factor.
        let (mut this, mut next) = ((i128::from(factor), 1), (i128::from(modulus), 0));
        while next.0 != 0 {
            let quotient = this.0 / next.0;
            let rest = (this.0 % next.0, this.1 - quotient * next.1);
            (this, next) = (next, rest);
        }
        let inverse = i128::rem_euclid(this.1, modulus.into()).cast_unsigned();
        Self { modulus, inverse }
    }

    /// The least solution for `x`.
    #[inline]
    pub fn solve(self, x: u64) -> u64 {
        (u128::from(x) * self.inverse % u128::from(self.modulus)) as u64
    }
}
