//! Families that the literature names. Implementations give them short cuts, and get those wrong.

use numsg_cases::{Form, Name};

use super::group::Group;
use super::{invalid, shapes};
use crate::sources::Model;

pub fn small(group: &mut Group) {
    let m = group.draw.spread(1, 40) + group.draw.between(0, 2);
    let high = m * group.draw.scale(2, 8) + 3;
    let generators = shapes::any(&mut group.draw, m, 6, high);
    group.add_generated(&generators);
}

/// What both paper engines answer: four generators up to 70, one of them at most 14.
pub fn paper_sized(group: &mut Group) {
    let draw = &mut group.draw;
    let (m, others) = (1 + draw.step(14), 1 + draw.step(3));
    let high = draw.spread(m + 2, 70);
    let generators: Vec<_> = [m]
        .into_iter()
        .chain((0..others).map(|_| draw.between(m + 1, high)))
        .collect();
    group.for_paper = group.narrow_to(Name::CORE);
    group.add_generated(&generators);
    if let Ok(model) = Model::generated(&generators) {
        let form = group.draw.pick(&[Form::Gaps, Form::SmallElements]);
        let list = invalid::off_by_one(&mut group.draw, &model, form, false);
        group.add_list(form, list);
    }
}

pub fn two_generators(group: &mut Group) {
    let m = group.draw.spread(2, 2000);
    let any = group.draw.scale(m + 1, m << 20);
    let other = group
        .draw
        .step_through(&[m + 1, m + 2, 2 * m - 1, 2 * m + 1, any, any]);
    group.add_generated(&shapes::coprime(vec![m, other]));
}

pub fn interval(group: &mut Group) {
    let m = group.draw.spread(1, 1000);
    let any = group.draw.scale(1, m.min(40));
    let width = if m <= 150 {
        group
            .draw
            .step_through(&[any, any, m.saturating_sub(2), m - 1, m])
    } else {
        any
    };
    group.add_generated(&(m..=m + width).collect::<Vec<_>>());
}

/// `m`, and `hm + d`, `hm + 2d` and so on.
pub fn arithmetic(group: &mut Group) {
    let draw = &mut group.draw;
    let m = draw.spread(2, 1000);
    let (h, largest_step) = (
        draw.step_through(&[1, 1, 2, 5]),
        draw.step_through(&[10, 1000, 1 << 40]),
    );
    let step = shapes::prime_to(m, draw.scale(1, largest_step));
    let terms = (1..=draw.scale(1, m.min(30))).map(|k| h * m + k * step);
    group.add_generated(&[m].into_iter().chain(terms).collect::<Vec<_>>());
}

pub fn symmetric(group: &mut Group) {
    let draw = &mut group.draw;
    if draw.step(3) == 0 {
        let frobenius = draw.spread(1, 600) | 1;
        return irreducible(group, frobenius);
    }
    // Gluing a multiple of a symmetric semigroup to one of its members keeps it symmetric.
    let mut generators = vec![1];
    let (size, stretch) = (draw.spread(2, 500), draw.step_through(&[4, 4, 1 << 10]));
    while generators[0] < size && generators.len() < 5 {
        let factor = draw.scale(2, size / generators[0] + 1);
        let member = shapes::model(&generators).conductor()
            + generators[0] * factor
            + draw.scale(1, stretch);
        generators.iter_mut().for_each(|x| *x *= factor);
        generators.push(shapes::prime_to(factor, member));
    }
    group.add_generated(&generators);
}

pub fn pseudo_symmetric(group: &mut Group) {
    let draw = &mut group.draw;
    if draw.step(2) == 0 {
        let frobenius = 2 * draw.spread(1, 300);
        return irreducible(group, frobenius);
    }
    // Herzog's matrix with one row of ones gives those with three generators.
    let (a, b) = (draw.spread(1, 60), draw.scale(1, 60));
    let largest = draw.step_through(&[60, 1 << 50]);
    let c = draw.scale(1, largest);
    group.add_generated(&[a * b + a + 1, b * c + b + 1, c * a + c + 1]);
}

fn irreducible(group: &mut Group, frobenius: u128) {
    let mut members = shapes::irreducible(&mut group.draw, frobenius);
    members.extend(frobenius + 1..=2 * frobenius + 2);
    group.add_generated(&members);
}

pub fn maximal_dimension(group: &mut Group) {
    let draw = &mut group.draw;
    let m = draw.spread(2, 150);
    let rows = draw.step_through(&[4, 40, 1 << 50]);
    let top = m * draw.scale(2, rows) + draw.between(1, m - 1);
    let generators = shapes::with_top(draw, m, top);
    group.add_generated(&generators);
}

/// Each generator lacks one prime of a product, so only all of them together are coprime.
pub fn no_coprime_pair(group: &mut Group) {
    let draw = &mut group.draw;
    let mut primes = [2, 3, 5, 7, 11, 13, 17, 19];
    let (count, pool) = draw.step_through(&[(3, 4), (3, 8), (3, 8), (4, 5), (4, 6), (5, 5)]);
    draw.shuffle(&mut primes[..pool]);
    let product: u128 = primes[..count].iter().product();
    let stretch = draw.step_through(&[1, 8, 1 << 30]);
    let mut generators: Vec<_> = primes[..count]
        .iter()
        .map(|prime| product / prime)
        .collect();
    for generator in &mut generators[1..] {
        *generator *= shapes::prime_to(product, draw.scale(1, stretch));
    }
    group.add_generated(&generators);
}

pub fn many_generators(group: &mut Group) {
    let draw = &mut group.draw;
    let others = draw.spread(100, 900);
    let m = others + draw.scale(1, 1200);
    let low = m * draw.step_through(&[1, 1, 3, 300, 1 << 33]);
    let high = low * draw.between(2, 3);
    let generators = shapes::uniform(draw, m, others, low, high);
    group.add_generated(&generators);
}
