//! Families that the literature names. Implementations give them short cuts, and get those wrong.

use numsg_cases::{Form, Name};

use super::scene::Scene;
use super::{invalid, shapes};
use crate::sources::Model;

pub fn small(scene: &mut Scene) {
    let m = scene.draw.spread(1, 40) + scene.draw.between(0, 2);
    let high = m * scene.draw.scale(2, 8) + 3;
    let generators = shapes::any(&mut scene.draw, m, 6, high);
    scene.show_generated(&generators);
}

/// What both paper engines answer: four generators up to 70, one of them at most 14.
pub fn paper_sized(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let (m, others) = (1 + draw.step(14), 1 + draw.step(3));
    let high = draw.spread(m + 2, 70);
    let generators: Vec<_> = [m]
        .into_iter()
        .chain((0..others).map(|_| draw.between(m + 1, high)))
        .collect();
    scene.for_paper = scene.narrow_to(Name::CORE);
    scene.show_generated(&generators);
    if let Ok(model) = Model::generated(&generators) {
        let form = scene.draw.pick(&[Form::Gaps, Form::SmallElements]);
        let list = invalid::off_by_one(&mut scene.draw, &model, form, false);
        scene.show_list(form, list);
    }
}

pub fn two_generators(scene: &mut Scene) {
    let m = scene.draw.spread(2, 2000);
    let any = scene.draw.scale(m + 1, m << 20);
    let other = scene
        .draw
        .step_through(&[m + 1, m + 2, 2 * m - 1, 2 * m + 1, any, any]);
    scene.show_generated(&shapes::coprime(vec![m, other]));
}

pub fn interval(scene: &mut Scene) {
    let m = scene.draw.spread(1, 1000);
    let any = scene.draw.scale(1, m.min(40));
    let width = if m <= 150 {
        scene
            .draw
            .step_through(&[any, any, m.saturating_sub(2), m - 1, m])
    } else {
        any
    };
    scene.show_generated(&(m..=m + width).collect::<Vec<_>>());
}

/// `m`, and `hm + d`, `hm + 2d` and so on.
pub fn arithmetic(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let m = draw.spread(2, 1000);
    let (h, largest_step) = (
        draw.step_through(&[1, 1, 2, 5]),
        draw.step_through(&[10, 1000, 1 << 40]),
    );
    let step = shapes::prime_to(m, draw.scale(1, largest_step));
    let terms = (1..=draw.scale(1, m.min(30))).map(|k| h * m + k * step);
    scene.show_generated(&[m].into_iter().chain(terms).collect::<Vec<_>>());
}

pub fn symmetric(scene: &mut Scene) {
    let draw = &mut scene.draw;
    if draw.step(3) == 0 {
        let frobenius = draw.spread(1, 600) | 1;
        return irreducible(scene, frobenius);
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
    scene.show_generated(&generators);
}

pub fn pseudo_symmetric(scene: &mut Scene) {
    let draw = &mut scene.draw;
    if draw.step(2) == 0 {
        let frobenius = 2 * draw.spread(1, 300);
        return irreducible(scene, frobenius);
    }
    // Herzog's matrix with one row of ones gives those with three generators.
    let (a, b) = (draw.spread(1, 60), draw.scale(1, 60));
    let largest = draw.step_through(&[60, 1 << 50]);
    let c = draw.scale(1, largest);
    scene.show_generated(&[a * b + a + 1, b * c + b + 1, c * a + c + 1]);
}

fn irreducible(scene: &mut Scene, frobenius: u128) {
    let mut members = shapes::irreducible(&mut scene.draw, frobenius);
    members.extend(frobenius + 1..=2 * frobenius + 2);
    scene.show_generated(&members);
}

pub fn maximal_dimension(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let m = draw.spread(2, 150);
    let rows = draw.step_through(&[4, 40, 1 << 50]);
    let top = m * draw.scale(2, rows) + draw.between(1, m - 1);
    let generators = shapes::with_top(draw, m, top);
    scene.show_generated(&generators);
}

/// Each generator lacks one prime of a product, so only all of them together are coprime.
pub fn no_coprime_pair(scene: &mut Scene) {
    let draw = &mut scene.draw;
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
    scene.show_generated(&generators);
}

pub fn many_generators(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let others = draw.spread(100, 900);
    let m = others + draw.scale(1, 1200);
    let low = m * draw.step_through(&[1, 1, 3, 300, 1 << 33]);
    let high = low * draw.between(2, 3);
    let generators = shapes::uniform(draw, m, others, low, high);
    scene.show_generated(&generators);
}
