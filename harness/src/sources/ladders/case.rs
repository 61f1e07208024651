//! The case on a rung: its generators, its `n` and its members.

use dashu_int::UBig;
use fastrand::Rng;
use numsg_cases::{Case, Form, Name};

use super::patterns;
use super::rung::Rung;
use crate::sources::huge::naturals;

/// The case that asks for these names, and its minimal generators.
pub fn case(rung: &Rung, names: &[Name], rng: &mut Rng) -> (Case, Vec<UBig>) {
    let generators = patterns::generators(rung, rng);
    let mut case = Case::new(Form::Generators, naturals(&generators));
    rng.shuffle(&mut case.numbers);
    if rung.n > 0 {
        let n = match rung.n_is_member {
            true => member_near(&rung.n.into(), &generators, rng),
            false => UBig::from(rung.n + rng.u128(..=rung.n / 32)),
        };
        case.n = naturals(&[n]).pop();
    }
    if names.contains(&Name::Contains) {
        case.members = naturals(&members(&generators, rng));
    }
    case.ask = Some(names.to_vec());
    (case, generators)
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
