//! Every order of magnitude, of each thing that can be large.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::scene::Scene;
use super::{question, shapes, spelling};
use crate::sources::{Model, Sketch};

/// Generators with this multiplicity, in the guaranteed range. Their quotients are as small as can
/// be at `width` 0, near a byte's at 1, and of any size above that.
pub fn of_width(draw: &mut Draw, m: u128, others: u128, width: u128) -> Vec<u128> {
    let high = match width {
        0 => 2 * m,
        1 => m * draw.scale(2, 300),
        2 => draw.scale(2 * m, (1 << 61) / m),
        _ => draw.scale(1 << 40, (1 << 61) / m),
    };
    shapes::any(draw, m, others, high)
}

pub fn multiplicity(scene: &mut Scene) {
    let (m, width) = (scene.draw.spread(1, 3000), scene.draw.step(4));
    let generators = of_width(&mut scene.draw, m, 9, width);
    scene.show_generated(&generators);
}

pub fn large_multiplicity(scene: &mut Scene) {
    let (m, width) = (scene.draw.spread(3000, 180_000), scene.draw.step(4));
    let model = shapes::model(&of_width(&mut scene.draw, m, 4, width));
    scene.room = 3 * m;
    scene.show_fully(&model, Form::Generators);
    // At another member, since an Apéry set at a gap is far too long here.
    let n = [2 * m, model.generators()[1]]
        .into_iter()
        .filter(|&n| n <= scene.room)
        .min();
    scene.narrow_to(&[Name::Apery, Name::AperyByResidue]);
    at(scene, &model, n.unwrap_or(m));
}

/// A multiplicity past 10^5 with so many generators that the gaps can be listed, in each form.
pub fn long_rows(scene: &mut Scene) {
    let m = scene.draw.between(100_001, 105_000);
    let model = shapes::model(&shapes::uniform(&mut scene.draw, m, 80, m, 3 * m / 2));
    scene.room = 10 * m;
    let allowed = scene.names.clone();
    scene.narrow_to(&[Name::Gaps, Name::SmallElements]);
    scene.show_fully(&model, Form::Generators);
    scene.names = allowed;
    scene.narrow_to(&[
        Name::Apery,
        Name::Frobenius,
        Name::Genus,
        Name::Multiplicity,
    ]);
    scene.show_fully(&model, Form::Gaps);
    scene.show_fully(&model, Form::SmallElements);
}

pub fn long_lists(scene: &mut Scene) {
    let genus = scene.draw.spread(3000, 250_000);
    let model = if scene.draw.step(3) == 0 {
        // Few rows, each of them long.
        let m = genus / 20;
        shapes::model(&shapes::uniform(&mut scene.draw, m, 7, m, 2 * m))
    } else {
        shapes::of_genus(&mut scene.draw, genus)
    };
    scene.room = 3 * genus;
    scene.show(&model);
    let gap = scene.draw.between(1, model.multiplicity() - 1);
    scene.narrow_to(&[Name::Apery]);
    at(scene, &model, gap);
}

/// A long list of generators of which few matter, and a long list of members.
pub fn long_input(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let (length, m) = (draw.spread(300, 200_000), draw.scale(3, 200));
    let model = shapes::model(&shapes::any(draw, m, 4, 20 * m));
    let mut needed = model.generators().to_vec();
    let last = needed.remove(draw.step_through(&[0, needed.len() - 1]));
    // The rest are sums that do without one generator, which comes last of all.
    let mut list: Vec<_> = (0..length)
        .map(|_| draw.pick(&needed) * draw.scale(1, length) + draw.pick(&needed))
        .collect();
    list.extend(needed);
    spelling::disorder(draw, &mut list);
    list.push(last);
    let mut sketch = Sketch::new(Form::Generators, list);
    question::everything(scene, &mut sketch, &model);
    scene.add(sketch, Some(&model));

    let mut sketch = scene.spell(&model, Form::Generators);
    question::everything(scene, &mut sketch, &model);
    sketch.members = (0..length)
        .map(|_| scene.draw.between(0, model.conductor() + m))
        .collect();
    scene.add(sketch, Some(&model));
}

pub fn large_values(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let m = if draw.step(2) == 0 {
        draw.between(2, 12)
    } else {
        draw.scale(2, 600)
    };
    let high = draw.spread(1 << 10, 1 << 62).min((1 << 63) / m.isqrt());
    let generators = shapes::any(draw, m, 7, high);
    scene.show_generated(&generators);
}

/// An engine may refuse these, but must not wrap or round them.
pub fn past_the_range(scene: &mut Scene) {
    let draw = &mut scene.draw;
    let m = draw.scale(2, 200);
    let high = draw.step_through(&[1 << 63, 1 << 64, 1 << 66, 1 << 100, (1 << 66) / m]);
    let model = shapes::model(&shapes::any(draw, m, 4, high));
    scene.show_fully(&model, Form::Generators);

    // Each of these numbers is small once it has lost its top bit.
    let model = shapes::model(&shapes::any(&mut scene.draw, m, 4, 4 * m));
    let wide = (1 << scene.draw.step_through(&[63, 64])) + m - 1;
    for in_list in [true, false] {
        let mut sketch = scene.spell(&model, Form::Generators);
        question::everything(scene, &mut sketch, &model);
        if in_list {
            &mut sketch.list
        } else {
            &mut sketch.members
        }
        .push(wide);
        scene.add(sketch, Some(&model));
    }
}

pub fn far_n(scene: &mut Scene) {
    let n = scene.draw.spread(1000, 300_000);
    scene.room = 4 * n;
    let m = scene.draw.scale(1, 100);
    let near = shapes::model(&shapes::any(&mut scene.draw, m, 4, 5 * m));
    at(scene, &near, n);
    // Below the conductor: a gap, and then a generator.
    let m = scene.draw.between(2, 5);
    let far = shapes::model(&shapes::uniform(&mut scene.draw, m, 3, n + 2, 3 * n / 2));
    scene.narrow_to(&[Name::Apery, Name::AperyByResidue]);
    at(scene, &far, n + u128::from(n.is_multiple_of(m)));
    at(scene, &far, far.generators()[1]);
}

/// The multiplicity, each long list and `n` past 2^20, asked for little else.
pub fn a_million(scene: &mut Scene) {
    let size = (1 << 20) + scene.draw.between(1, 50_000);
    scene.room = 2 * size;
    let (generators, n, names): (_, _, &[Name]) = match scene.draw.step(4) {
        0 => {
            let names = &[
                Name::Frobenius,
                Name::Genus,
                Name::Multiplicity,
                Name::Contains,
                Name::AperyByResidue,
            ];
            (
                shapes::uniform(&mut scene.draw, size, 2, 1 << 44, 1 << 45),
                None,
                names,
            )
        }
        1 => {
            let m = scene.draw.scale(2, 1000);
            (
                shapes::coprime(vec![m, 2 * size / (m - 1) + 2]),
                None,
                &[Name::Gaps, Name::SmallElements],
            )
        }
        2 => {
            // Counted as if all were needed, these generators would be past the range.
            let a = 20_000 * size + 1;
            let sums = (1..20_000).flat_map(|k| [a + k * size, a * k]);
            (
                [size].into_iter().chain(sums).collect(),
                None,
                &[Name::Frobenius, Name::EmbeddingDimension],
            )
        }
        _ => (
            shapes::uniform(&mut scene.draw, 6, 2, 7, 30),
            Some(size),
            &[Name::Apery, Name::AperyByResidue],
        ),
    };
    scene.narrow_to(names);
    let model = shapes::model(&generators);
    let mut sketch = Sketch {
        n,
        ..Sketch::new(Form::Generators, generators)
    };
    question::everything(scene, &mut sketch, &model);
    scene.add(sketch, Some(&model));
}

/// Adds a case that asks for all that fits at this `n`.
pub fn at(scene: &mut Scene, model: &Model, n: u128) {
    let form = if model.genus() < 1000 {
        scene.draw.pick(&Form::ALL)
    } else {
        Form::Generators
    };
    let mut sketch = Sketch {
        n: Some(n),
        ..scene.spell(model, form)
    };
    question::everything(scene, &mut sketch, model);
    scene.add(sketch, Some(model));
}
