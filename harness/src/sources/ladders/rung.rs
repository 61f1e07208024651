//! One rung of a ladder: its sizes.

use fastrand::Rng;
use numsg_cases::growth::{Ladder, Pattern};

/// The sizes of a case. Those that are 0 in its ladder are 0 here.
pub struct Rung {
    pub pattern: Pattern,
    pub multiplicity: u128,
    pub generators: u128,
    pub spread: f64,
    pub digits: usize,
    pub n: u128,
    pub n_is_member: bool,
    pub is_top: bool,
}

impl Rung {
    /// The rung at a height from 0 to 1, on a logarithmic scale in every dimension.
    pub fn new(ladder: &Ladder, height: f64, rng: &mut Rng) -> Self {
        let is_top = height == 1.0;
        let at = |height: f64, foot: f64, top: u64| match top as f64 {
            top if is_top || top <= foot => top,
            top => foot * (top / foot).powf(height),
        };
        // Only fewer generators keep a rung cheaper than those above it, since `n` suits the rest.
        let fewer = if ladder.draws > 0 { 0.7 } else { 0.2 } * rng.f64();
        let generators = at(height * (1.0 - fewer), 4.0, ladder.generators).round() as u128;
        let foot = rng.u32(6..12).into();
        let multiplicity = match at(height, foot, ladder.multiplicity) as u128 {
            0 => 0,
            // No round number, and room for the generators' residues.
            m => (m + rng.u128(..=m / 32)).max(generators + 1),
        };
        Self {
            pattern: ladder.pattern,
            multiplicity,
            generators,
            spread: at(height, 2.0, ladder.spread),
            digits: at(
                height,
                if multiplicity > 0 { 20.0 } else { 3.0 },
                ladder.digits,
            ) as usize,
            n: at(height, 4.0 * foot, ladder.n) as u128,
            n_is_member: ladder.n_is_member,
            is_top,
        }
    }
}
