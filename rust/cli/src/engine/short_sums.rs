//! How many residue classes modulo the multiplicity the short sums of generators can meet.
//!
//! They are few if the generators are few, or lie in steps along a line, or are mostly large.

use num_integer::Integer;

/// How far [`counts_by_size`] counts.
const GRAINS: usize = 256;

/// What the generators that the multiplicity does not divide show of their sums.
pub struct ShortSums {
    m: u64,
    /// How many of them there are, with any repeats.
    pub count: u64,
    /// The least of them.
    pub second: u64,
    /// The least of them that, with those below it, is coprime to the multiplicity.
    pub last_needed: u64,
    /// For some d, each is congruent to t × d with t at most this.
    steps_from_zero: u64,
    /// For some d, each is `second` + t × d with t at most this.
    steps_from_second: u64,
}

impl ShortSums {
    /// `None` unless the generators are coprime, and their multiplicity `m` is from 2 to 2^32 − 1.
    /// A product of two residues then fits in 64 bits.
    pub fn new(generators: &[u64], m: u64) -> Option<Self> {
        u32::try_from(m).ok()?;
        let others = || generators.iter().copied().filter(|a| a % m != 0);
        let (second, largest) = (others().min()?, others().max()?);
        // The least generator that the divisor so far does not divide at least halves it.
        let (mut divisor, mut last_needed) = (m, 0);
        while divisor > 1 {
            last_needed = others().filter(|a| a % divisor != 0).min()?;
            divisor = divisor.gcd(&last_needed);
        }
        let step = others().fold(0, |d, a| match d {
            1 => 1,
            _ => d.gcd(&(a - second)),
        });
        let steps_from_zero = [1, step % m, m - step % m]
            .into_iter()
            .filter_map(|d| {
                let inverse = inverse(d, m)?;
                others().map(|a| a % m * inverse % m).max()
            })
            .min()?;
        Some(Self {
            m,
            count: others().count() as u64,
            second,
            last_needed,
            steps_from_zero,
            steps_from_second: (largest - second) / step.max(1),
        })
    }

    /// The sums of at most `terms` generators meet at most this many classes.
    pub fn classes(&self, terms: u64) -> u64 {
        let along = |steps: u64| terms.saturating_mul(steps).saturating_add(1);
        let in_steps = along(self.steps_from_second).saturating_mul(terms + 1);
        (self.choices(terms))
            .min(along(self.steps_from_zero))
            .min(in_steps)
    }

    /// It takes at least this many terms to meet every class. That is from 1 to m − 1.
    pub fn terms_needed(&self) -> u64 {
        let (mut too_few, mut enough) = (0, self.m - 1);
        while too_few + 1 < enough {
            let terms = too_few.midpoint(enough);
            if self.classes(terms) < self.m {
                too_few = terms;
            } else {
                enough = terms;
            }
        }
        enough
    }

    /// The ways to choose at most `terms` generators with repeats, or m if that is less.
    fn choices(&self, terms: u64) -> u64 {
        let (fewer, more) = (terms.min(self.count), terms.max(self.count));
        let step = |ways: u64, i| Some(ways.checked_mul(more + i)? / i).filter(|&w| w < self.m);
        (1..=fewer).try_fold(1, step).unwrap_or(self.m)
    }
}

/// Entry r is at least the number of sums below (r + 1) × `grain`, of the generators that `m` does
/// not divide. None of those is below `grain`.
pub fn counts_by_size(generators: &[u64], m: u64, grain: u64) -> [u64; GRAINS] {
    let mut counts = [1_u64; GRAINS];
    for a in generators.iter().filter(|&a| a % m != 0) {
        let size = (a / grain).min(GRAINS as u64) as usize;
        for r in size..GRAINS {
            counts[r] = counts[r].saturating_add(counts[r - size]);
        }
    }
    counts
}

fn inverse(d: u64, m: u64) -> Option<u64> {
    let bezout = d.cast_signed().extended_gcd(&m.cast_signed());
    (bezout.gcd == 1).then(|| bezout.x.rem_euclid(m.cast_signed()).cast_unsigned())
}
