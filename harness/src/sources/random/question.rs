//! What a case asks: its names, its `n` and its `members`.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::scene::Scene;
use crate::sources::{Model, Sketch};

/// The largest `n` of the guaranteed range.
const MAX_N: u128 = 10_000_000;
const MAX_MEMBER: u128 = (1 << 63) - 1;

/// Asks for every name that is short enough to list, at the sketch's own `n`.
pub fn everything(scene: &mut Scene, sketch: &mut Sketch, model: &Model) {
    let mut names = fitting(scene, sketch.n, model);
    if sketch.n.is_some_and(|n| n == 0 || !model.contains(n)) {
        names.retain(|&name| name != Name::AperyByResidue);
    }
    sketch.ask = Some(names);
    if sketch.names().contains(&Name::Contains) {
        sketch.members = members(&mut scene.draw, model);
    }
}

/// Asks anything at any `n`. With no model the list is invalid, so no answer is long.
pub fn any(scene: &mut Scene, sketch: &mut Sketch, model: Option<&Model>) {
    if let Some(model) = model {
        sketch.n = any_n(scene, sketch, model);
        everything(scene, sketch, model);
    } else {
        sketch.n = scene.draw.one_in(3).then(|| scene.draw.between(0, 12));
        sketch.ask = Some(scene.names.clone());
    }
    let draw = &mut scene.draw;
    let mut names = sketch.ask.take().unwrap_or_default();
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
        .zip(sketch.n)
        .is_some_and(|(model, n)| n == 0 || (n <= MAX_N && !model.contains(n)));
    if is_refusable
        && scene.names.contains(&Name::AperyByResidue)
        && (names.is_empty() || draw.one_in(6))
    {
        names.push(Name::AperyByResidue);
    }
    if draw.one_in(20) {
        sketch.members.clear();
    }
    sketch.ask = Some(names);
}

fn fitting(scene: &Scene, n: Option<u128>, model: &Model) -> Vec<Name> {
    scene
        .names
        .iter()
        .copied()
        .filter(|&name| model.length_of(name, n) <= scene.room.max(1))
        .collect()
}

/// A notable `n`, and nearly always one whose Apéry set can be listed.
fn any_n(scene: &mut Scene, sketch: &Sketch, model: &Model) -> Option<u128> {
    if scene.draw.one_in(4) {
        return None;
    }
    for _ in 0..6 {
        let n = notable_n(&mut scene.draw, sketch, model, scene.room);
        let fits = n <= scene.room && model.length_of(Name::Apery, Some(n)) <= scene.room;
        if fits || (n <= MAX_N && !scene.for_paper && scene.draw.one_in(12)) {
            return Some(n);
        }
    }
    None
}

fn notable_n(draw: &mut Draw, sketch: &Sketch, model: &Model, room: u128) -> u128 {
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
        8 | 9 if sketch.form == Form::Generators => draw.pick(&sketch.list),
        8..=10 => draw.pick(generators) + draw.pick(generators),
        11 => m * draw.scale(2, 20),
        12 => least,
        13 => least.saturating_sub(m),
        14 => draw.between(0, conductor),
        15 => draw.beside(conductor + m),
        16 => conductor + draw.scale(1, room),
        _ => {
            let power = 1 << draw.scale(2, room).ilog2();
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
