//! Semigroups whose factorizations or structure give the rare answers, and others just beside them.

use numsg_cases::Form;

use super::draw::Draw;
use super::group::Group;
use super::{question, shapes};
use crate::sources::Model;
use crate::sources::model::gcd;

/// Adds one case that asks for all that fits, at an `n` that mostly has several factorizations.
fn add(group: &mut Group, generators: &[u128]) {
    let model = shapes::model(generators);
    let (draw, generators) = (&mut group.draw, model.generators());
    let (a, b) = (draw.pick(generators), draw.pick(generators));
    let n = match draw.index(4) {
        0 => a * b / gcd(a, b),
        1 => a + b + draw.pick(model.table()),
        2 => draw.between(0, model.conductor() + a),
        _ => model.conductor() + draw.scale(1, 8 * a),
    };
    add_at(group, &model, n);
}

fn add_at(group: &mut Group, model: &Model, n: u128) {
    let form = group.draw.pick(&Form::ALL);
    let mut case = group.describe(model, form);
    case.n = Some(n);
    question::everything(&mut group.choices(), &mut case, model);
    group.add(case, Some(model));
}

/// Up to five generators up to 100, at an `n` up to 500: the range in which all must be answered.
pub fn few_generators(group: &mut Group) {
    let draw = &mut group.draw;
    let high = draw.spread(8, 100);
    let (m, others) = (draw.between(3, high * 3 / 4), 2 + draw.step(3));
    let model = shapes::model(&shapes::uniform(draw, m, others, m, high));
    let n = draw.between(0, 5 * high);
    add_at(group, &model, n);
}

/// A sum of at least two of the generators.
fn sum(draw: &mut Draw, generators: &[u128]) -> u128 {
    (0..draw.scale(2, 4)).map(|_| draw.pick(generators)).sum()
}

/// Each semigroup times a member of the other. It is a complete intersection if both are.
pub fn gluing(group: &mut Group) {
    const PARTS: [&[u128]; 8] = [
        &[1],
        &[2, 3],
        &[2, 5],
        &[3, 4],
        &[3, 5],
        &[4, 5, 6],
        &[3, 4, 5],
        &[5, 6, 7, 8],
    ];
    let draw = &mut group.draw;
    let (left, right) = (
        draw.step_through(&PARTS[..5]),
        draw.step_through(&PARTS[1..]),
    );
    let y = sum(draw, right);
    // If this is no member, the semigroup only resembles a gluing.
    let x = shapes::prime_to(y, sum(draw, left));
    let scaled = (left.iter().map(|a| a * y)).chain(right.iter().map(|b| b * x));
    add(group, &scaled.collect::<Vec<_>>());
}

/// A tower of gluings with the natural numbers. Where each new generator is the largest and a
/// member of what it is glued to, the semigroup is telescopic.
pub fn telescopic(group: &mut Group) {
    let draw = &mut group.draw;
    let (steps, is_near_miss) = (2 + draw.step(3), draw.step(3) == 0);
    let mut generators = vec![1];
    for _ in 0..steps {
        let factor = draw.scale(2, 6 - steps.min(4));
        let (model, largest) = (shapes::model(&generators), generators.iter().max());
        let above = largest.map_or(0, |largest| largest * factor);
        let start = draw.between(if is_near_miss { above / 2 } else { above }, above + 4);
        let fits = |&x: &u128| gcd(x, factor) == 1 && (is_near_miss || model.contains(x));
        let next = (start..).find(fits);
        generators.iter_mut().for_each(|a| *a *= factor);
        generators.extend(next);
    }
    add(group, &generators);
}

/// 0 and a semigroup shifted by one of its members, again and again. That has maximal embedding
/// dimension, and is Arf exactly when the first semigroup is.
pub fn arf(group: &mut Group) {
    let draw = &mut group.draw;
    let mut model = shapes::model(draw.step_through(&[&[1][..], &[1], &[1], &[3, 4], &[4, 5, 7]]));
    for _ in 0..draw.spread(1, 7) {
        let m = model.multiplicity();
        let members: Vec<u128> = (m..m + 4).filter(|&x| model.contains(x)).collect();
        let shift = draw.pick(&members);
        let members = (0..=model.conductor() + shift).filter(|&x| model.contains(x));
        model = shapes::model(&members.map(|x| x + shift).collect::<Vec<_>>());
    }
    add(group, model.generators());
}

/// An irreducible semigroup less some generators above half its Frobenius number F. It is almost
/// symmetric unless x + y - F is left in it, for two of those.
pub fn almost_symmetric(group: &mut Group) {
    let draw = &mut group.draw;
    let frobenius = draw.spread(7, 32);
    let mut members = shapes::irreducible(draw, frobenius);
    members.extend(frobenius + 1..=3 * frobenius);
    let mut removed = shapes::model(&members).generators().to_vec();
    removed.retain(|&x| 2 * x > frobenius && x < frobenius);
    draw.shuffle(&mut removed);
    removed.truncate(1 + draw.step(3) as usize);
    members.retain(|x| !removed.contains(x));
    add(group, &members);
}

/// Each generator lacks one of some coprime factors, whose product is the only Betti element.
pub fn single_betti_element(group: &mut Group) {
    let draw = &mut group.draw;
    let count = draw.step_through(&[3, 3, 3, 4]);
    let (mut factors, mut product) = (Vec::new(), 1);
    for _ in 0..count {
        factors.push(shapes::prime_to(product, draw.scale(2, 18 - 4 * count)));
        product = factors.iter().product();
    }
    let generators: Vec<_> = factors.iter().map(|factor| product / factor).collect();
    add_at(group, &shapes::model(&generators), product);
}

/// Bresinsky's semigroups, whose four generators need any number of relations; and semigroups with
/// a generator in nearly every residue class, which need the most.
pub fn many_relations(group: &mut Group) {
    let draw = &mut group.draw;
    if draw.step(4) == 0 {
        let q = 4 + 2 * draw.step(4);
        return add(group, &[q * q - q, q * q - 1, q * q + q, q * q + 2 * q - 1]);
    }
    let m = draw.spread(4, 20);
    let top = m * draw.between(2, 4) + draw.between(1, m - 1);
    let mut generators = shapes::with_top(draw, m, top);
    generators.truncate(generators.len() - draw.index(2));
    add(group, &shapes::coprime(generators));
}

/// The delta set of n, n + 1 and n² - n - 1 is 1 to n - 2, and 2n - 5. Most semigroups with two
/// small generators and a large one have holes in theirs too.
pub fn delta_set_with_holes(group: &mut Group) {
    let draw = &mut group.draw;
    let n = 5 + draw.step(7);
    let next = shapes::prime_to(n, n + 1 + draw.step(3));
    let gap = n * next - n * draw.scale(1, 2) - next * draw.scale(1, 2);
    add(group, &[n, next, gap]);
}
