//! Every order of magnitude, of each thing that can be large.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::group::Group;
use super::{description, question, shapes};
use crate::sources::{Model, NumericCase};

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

pub fn multiplicity(group: &mut Group) {
    let (m, width) = (group.draw.spread(1, 3000), group.draw.step(4));
    let generators = of_width(&mut group.draw, m, 9, width);
    group.add_generated(&generators);
}

pub fn large_multiplicity(group: &mut Group) {
    let (m, width) = (group.draw.spread(3000, 180_000), group.draw.step(4));
    let model = shapes::model(&of_width(&mut group.draw, m, 4, width));
    group.max_length = 3 * m;
    group.add_asking_all(&model, Form::Generators);
    // At another member, since an Apéry set at a gap is far too long here.
    let n = [2 * m, model.generators()[1]]
        .into_iter()
        .filter(|&n| n <= group.max_length)
        .min();
    group.narrow_to(&[Name::Apery, Name::AperyByResidue]);
    at(group, &model, n.unwrap_or(m));
}

/// A multiplicity past 10^5 with so many generators that the gaps can be listed, in each form.
pub fn long_rows(group: &mut Group) {
    let m = group.draw.between(100_001, 105_000);
    let model = shapes::model(&shapes::uniform(&mut group.draw, m, 80, m, 3 * m / 2));
    group.max_length = 10 * m;
    let allowed = group.names.clone();
    group.narrow_to(&[Name::Gaps, Name::SmallElements]);
    group.add_asking_all(&model, Form::Generators);
    group.names = allowed;
    group.narrow_to(&[
        Name::Apery,
        Name::Frobenius,
        Name::Genus,
        Name::Multiplicity,
    ]);
    group.add_asking_all(&model, Form::Gaps);
    group.add_asking_all(&model, Form::SmallElements);
}

pub fn long_lists(group: &mut Group) {
    let genus = group.draw.spread(3000, 250_000);
    let model = if group.draw.step(3) == 0 {
        // Few rows, each of them long.
        let m = genus / 20;
        shapes::model(&shapes::uniform(&mut group.draw, m, 7, m, 2 * m))
    } else {
        shapes::of_genus(&mut group.draw, genus)
    };
    group.max_length = 3 * genus;
    group.add_three(&model);
    let gap = group.draw.between(1, model.multiplicity() - 1);
    group.narrow_to(&[Name::Apery]);
    at(group, &model, gap);
}

/// A long list of generators of which few matter, and a long list of members.
pub fn long_input(group: &mut Group) {
    let draw = &mut group.draw;
    let (length, m) = (draw.spread(300, 200_000), draw.scale(3, 200));
    let model = shapes::model(&shapes::any(draw, m, 4, 20 * m));
    let mut needed = model.generators().to_vec();
    let last = needed.remove(draw.step_through(&[0, needed.len() - 1]));
    // The rest are sums that do without one generator, which comes last of all.
    let mut list: Vec<_> = (0..length)
        .map(|_| draw.pick(&needed) * draw.scale(1, length) + draw.pick(&needed))
        .collect();
    list.extend(needed);
    description::disorder(draw, &mut list);
    list.push(last);
    let mut case = NumericCase::new(Form::Generators, list);
    question::everything(&mut group.choices(), &mut case, &model);
    group.add(case, Some(&model));

    let mut case = group.describe(&model, Form::Generators);
    question::everything(&mut group.choices(), &mut case, &model);
    case.members = (0..length)
        .map(|_| group.draw.between(0, model.conductor() + m))
        .collect();
    group.add(case, Some(&model));
}

pub fn large_values(group: &mut Group) {
    let draw = &mut group.draw;
    let m = if draw.step(2) == 0 {
        draw.between(2, 12)
    } else {
        draw.scale(2, 600)
    };
    let high = draw.spread(1 << 10, 1 << 62).min((1 << 63) / m.isqrt());
    let generators = shapes::any(draw, m, 7, high);
    group.add_generated(&generators);
}

/// An engine may refuse these, but must not wrap or round them.
pub fn past_the_range(group: &mut Group) {
    let draw = &mut group.draw;
    let m = draw.scale(2, 200);
    let high = draw.step_through(&[1 << 63, 1 << 64, 1 << 66, 1 << 100, (1 << 66) / m]);
    let model = shapes::model(&shapes::any(draw, m, 4, high));
    group.add_asking_all(&model, Form::Generators);

    // Each of these numbers is small once it has lost its top bit.
    let model = shapes::model(&shapes::any(&mut group.draw, m, 4, 4 * m));
    let wide = (1 << group.draw.step_through(&[63, 64])) + m - 1;
    for in_list in [true, false] {
        let mut case = group.describe(&model, Form::Generators);
        question::everything(&mut group.choices(), &mut case, &model);
        if in_list {
            &mut case.list
        } else {
            &mut case.members
        }
        .push(wide);
        group.add(case, Some(&model));
    }
}

pub fn far_n(group: &mut Group) {
    let n = group.draw.spread(1000, 300_000);
    group.max_length = 4 * n;
    let m = group.draw.scale(1, 100);
    let near = shapes::model(&shapes::any(&mut group.draw, m, 4, 5 * m));
    at(group, &near, n);
    // Below the conductor: a gap, and then a generator.
    let m = group.draw.between(2, 5);
    let far = shapes::model(&shapes::uniform(&mut group.draw, m, 3, n + 2, 3 * n / 2));
    group.narrow_to(&[Name::Apery, Name::AperyByResidue]);
    at(group, &far, n + u128::from(n.is_multiple_of(m)));
    at(group, &far, far.generators()[1]);
}

/// The multiplicity, each long list and `n` past 2^20, asked for little else.
pub fn a_million(group: &mut Group) {
    let size = (1 << 20) + group.draw.between(1, 50_000);
    group.max_length = 2 * size;
    let (generators, n, names): (_, _, &[Name]) = match group.draw.step(4) {
        0 => {
            let names = &[
                Name::Frobenius,
                Name::Genus,
                Name::Multiplicity,
                Name::Contains,
                Name::AperyByResidue,
            ];
            (
                shapes::uniform(&mut group.draw, size, 2, 1 << 44, 1 << 45),
                None,
                names,
            )
        }
        1 => {
            let m = group.draw.scale(2, 1000);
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
            shapes::uniform(&mut group.draw, 6, 2, 7, 30),
            Some(size),
            &[Name::Apery, Name::AperyByResidue],
        ),
    };
    group.narrow_to(names);
    let model = shapes::model(&generators);
    let mut case = NumericCase {
        n,
        ..NumericCase::new(Form::Generators, generators)
    };
    question::everything(&mut group.choices(), &mut case, &model);
    group.add(case, Some(&model));
}

/// Adds a case that asks for all that fits at this `n`.
pub fn at(group: &mut Group, model: &Model, n: u128) {
    let form = if model.genus() < 1000 {
        group.draw.pick(&Form::ALL)
    } else {
        Form::Generators
    };
    let mut case = NumericCase {
        n: Some(n),
        ..group.describe(model, form)
    };
    question::everything(&mut group.choices(), &mut case, model);
    group.add(case, Some(model));
}
