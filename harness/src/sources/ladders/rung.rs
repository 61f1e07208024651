//! One rung of a ladder: its sizes, and the case that has them.

use dashu_int::UBig;
use fastrand::Rng;
use numsg_cases::growth::{Ladder, Pattern};
use numsg_cases::{Case, Form, Name};

use super::patterns;
use crate::sources::huge::naturals;

/// The sizes of a case. Those that are 0 in its ladder are 0 here.
pub struct Rung {
    pub pattern: Pattern,
    pub multiplicity: u128,
    pub generators: u128,
    pub spread: f64,
    pub digits: usize,
    pub n: u128,
    n_is_member: bool,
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

    /// The case that asks for these names, and its minimal generators.
    pub fn case(&self, names: &[Name], rng: &mut Rng) -> (Case, Vec<UBig>) {
        let generators = patterns::generators(self, rng);
        let mut case = Case::new(Form::Generators, naturals(&generators));
        rng.shuffle(&mut case.numbers);
        if self.n > 0 {
            let n = match self.n_is_member {
                true => member_near(&self.n.into(), &generators, rng),
                false => UBig::from(self.n + rng.u128(..=self.n / 32)),
            };
            case.n = naturals(&[n]).pop();
        }
        if names.contains(&Name::Contains) {
            case.members = naturals(&members(&generators, rng));
        }
        case.ask = Some(names.to_vec());
        (case, generators)
    }
}

/// A member from `n` up to `n` plus the multiplicity, made of several generators where they fit.
fn member_near(n: &UBig, generators: &[UBig], rng: &mut Rng) -> UBig {
    let mut rest = n.clone();
    for _ in 0..6 {
        let a = &generators[rng.usize(..generators.len())];
        rest -= (&rest / a + 1_u8) / 2_u8 * a;
    }
    let m = &generators[0];
    n + (m - rest % m) % m
}

/// Sums of few and of many generators, each with the two numbers below it in its class and the next.
fn members(generators: &[UBig], rng: &mut Rng) -> Vec<UBig> {
    let (m, others) = (&generators[0], &generators[1..]);
    // The side of a typical staircase.
    let side = m.nth_root(others.len().max(1)) * 2_u8;
    let mut members = Vec::new();
    for eighths in 1..=8_u8 {
        let mut term = || {
            let times = &side * eighths * rng.u8(..) / 2048_u16 + 1_u8;
            &others[rng.usize(..others.len())] * times
        };
        let sum: UBig = (0..others.len().min(eighths.into())).map(|_| term()).sum();
        members.extend([&sum - m, &sum - 1_u8, sum]);
    }
    members.retain(|x| x.to_string().len() <= numsg_cases::wire::MAX_DIGITS);
    members
}
