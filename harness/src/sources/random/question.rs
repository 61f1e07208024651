//! What a case asks: its names, its `n` and its `members`.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use crate::sources::{Model, NumericCase};

/// The largest `n` of the guaranteed range.
const MAX_N: u128 = 10_000_000;
const MAX_MEMBER: u128 = (1 << 63) - 1;

/// What a question is drawn from.
pub struct Choices<'a> {
    pub draw: &'a mut Draw,
    /// The invariants that may be asked for.
    pub names: &'a [Name],
    /// The longest list that may be asked for.
    pub max_length: u128,
    pub for_paper: bool,
}

/// Asks for every name that is short enough to list, at the case's own `n`.
pub fn everything(choices: &mut Choices, case: &mut NumericCase, model: &Model) {
    let mut names = fitting(choices, case.n, model);
    if case.n.is_some_and(|n| n == 0 || !model.contains(n)) {
        names.retain(|&name| name != Name::AperyByResidue);
    }
    case.ask = Some(names);
    if case.names().contains(&Name::Contains) {
        case.members = members(choices.draw, model);
    }
}

/// Asks anything at any `n`. With no model the list is invalid, so no answer is long.
pub fn any(choices: &mut Choices, case: &mut NumericCase, model: Option<&Model>) {
    if let Some(model) = model {
        case.n = any_n(choices, case, model);
        everything(choices, case, model);
    } else {
        case.n = choices.draw.one_in(3).then(|| choices.draw.between(0, 12));
        case.ask = Some(choices.names.to_vec());
    }
    let draw = &mut *choices.draw;
    let mut names = case.ask.take().unwrap_or_default();
    let is_default_allowed = Name::DEFAULT.iter().all(|name| names.contains(name));
    match draw.index(10) {
        0 if is_default_allowed => return,
        0..=2 => {
            draw.shuffle(&mut names);
            let length = if draw.one_in(2) {
                1
            } else {
                1 + draw.index(names.len() + 1)
            };
            names.truncate(length);
        }
        3 => draw.shuffle(&mut names),
        _ => {}
    }
    // The error that this may bring hides every other name, so it is asked for now and then.
    let is_refusable = model
        .zip(case.n)
        .is_some_and(|(model, n)| n == 0 || (n <= MAX_N && !model.contains(n)));
    if is_refusable
        && choices.names.contains(&Name::AperyByResidue)
        && (names.is_empty() || draw.one_in(6))
    {
        names.push(Name::AperyByResidue);
    }
    if draw.one_in(20) {
        case.members.clear();
    }
    case.ask = Some(names);
}

fn fitting(choices: &Choices, n: Option<u128>, model: &Model) -> Vec<Name> {
    choices
        .names
        .iter()
        .copied()
        .filter(|&name| model.length_of(name, n) <= choices.max_length.max(1))
        .collect()
}

/// A notable `n`, and nearly always one whose Apéry set can be listed.
fn any_n(choices: &mut Choices, case: &NumericCase, model: &Model) -> Option<u128> {
    if choices.draw.one_in(4) {
        return None;
    }
    for _ in 0..6 {
        let n = notable_n(choices.draw, case, model, choices.max_length);
        let fits =
            n <= choices.max_length && model.length_of(Name::Apery, Some(n)) <= choices.max_length;
        if fits || (n <= MAX_N && !choices.for_paper && choices.draw.one_in(12)) {
            return Some(n);
        }
    }
    None
}

fn notable_n(draw: &mut Draw, case: &NumericCase, model: &Model, max_length: u128) -> u128 {
    let (m, conductor, generators) = (model.multiplicity(), model.conductor(), model.generators());
    let least = draw.pick(model.table());
    match draw.index(18) {
        0 => 0,
        1 => 1,
        2 => m,
        3 => draw.beside(m),
        4 => conductor.saturating_sub(1),
        5 => conductor,
        6 => draw.pick(generators),
        7 => generators[generators.len() - 1],
        8 | 9 if case.form == Form::Generators => draw.pick(&case.list),
        8..=10 => draw.pick(generators) + draw.pick(generators),
        11 => m * draw.scale(2, 20),
        12 => least,
        13 => least.saturating_sub(m),
        14 => draw.between(0, conductor),
        15 => draw.beside(conductor + m),
        16 => conductor + draw.scale(1, max_length),
        _ => {
            let power = 1 << draw.scale(2, max_length).ilog2();
            draw.beside(power)
        }
    }
}

/// Numbers on either side of where membership changes, and numbers that a narrow integer mangles.
fn members(draw: &mut Draw, model: &Model) -> Vec<u128> {
    let (m, conductor) = (model.multiplicity(), model.conductor());
    let count = if draw.one_in(60) {
        draw.scale(10, 1100)
    } else {
        draw.between(3, 12)
    };
    let one = |_| {
        let least = draw.pick(model.table());
        let power: u128 = 1 << draw.pick(&[8, 16, 31, 32, 53, 62, 63]);
        match draw.index(40) {
            0..=7 => least,
            8..=15 => least.saturating_sub(m),
            16..=21 => draw.beside(conductor),
            22..=24 => draw.beside(m),
            25..=27 => draw.between(0, 1),
            28 => draw.pick(&[
                power - 1,
                power,
                power + m - 1,
                power * m + m - 1,
                power + least.saturating_sub(m),
            ]),
            _ => draw.between(0, conductor + m),
        }
    };
    let limit = if conductor > MAX_MEMBER {
        u128::MAX
    } else {
        MAX_MEMBER
    };
    (0..count).map(one).map(|x| x.min(limit)).collect()
}
