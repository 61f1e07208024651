//! Cases that look like the one before, for caches with too short a key and buffers left dirty.

use numsg_cases::Form;

use super::group::Group;
use super::{invalid, question, shapes};
use crate::sources::{Model, NumericCase};

/// Three pairs: a case, and right after it a similar one.
pub fn neighbours(group: &mut Group) {
    let m = if group.draw.step(5) == 0 {
        group.draw.spread(2, 2000)
    } else {
        group.draw.spread(2, 60)
    };
    let high = m * group.draw.pick(&[3, 3, 10, 1 << 34]);
    let model = shapes::model(&shapes::any(&mut group.draw, m, 5, high));
    group.max_length = group.max_length.max(2 * m);
    for _ in 0..3 {
        let form = group.draw.pick(&[
            Form::Generators,
            Form::Generators,
            Form::Gaps,
            Form::SmallElements,
        ]);
        let mut first = group.describe(&model, form);
        question::any(&mut group.choices(), &mut first, Some(&model));
        group.add(first.clone(), Some(&model));
        let mut second = relative(group, &first, &model);
        let other = Model::of(second.form, &second.list).ok();
        // The question stays word for word where it can, so that only the list tells them apart.
        let is_too_long = |other: &Model| {
            second
                .names()
                .iter()
                .any(|&name| other.length_of(name, second.n) > 4 * group.max_length)
        };
        if other.as_ref().is_some_and(is_too_long) {
            question::any(&mut group.choices(), &mut second, other.as_ref());
        }
        group.add(second, other.as_ref());
    }
}

fn relative(group: &mut Group, first: &NumericCase, model: &Model) -> NumericCase {
    let (m, mut second) = (model.multiplicity(), first.clone());
    let draw = &mut group.draw;
    let is_generated = first.form == Form::Generators;
    let (list, last) = (&mut second.list, first.list.len() - 1);
    match draw.index(14) {
        0 => {}
        1 => {
            second.n = if first.n.is_some() {
                None
            } else {
                Some(m * draw.between(1, 2) + m)
            }
        }
        2 => second.members.reverse(),
        3 | 4 => question::any(&mut group.choices(), &mut second, Some(model)),
        5 if first.largest() < 100_000 => second.form = draw.pick(&Form::ALL),
        6 => drop(list.pop()),
        _ if !is_generated => *list = invalid::off_by_one(draw, model, first.form, true),
        7 => list.push(draw.between(m, model.conductor().min(1 << 62))),
        8 => list.iter_mut().for_each(|x| *x *= 2),
        9 => list[last] += draw.pick(&[1, m, 1 << 32, m << 32]),
        // The length, the ends or the sum stay the same, as a cache might key on those.
        10 => list[last / 2] += 1,
        11 if list[last] > m => {
            list[last] -= 1;
            list[last.saturating_sub(1)] += 1;
        }
        12 => {
            let smaller = draw.between(1, m);
            *list = shapes::any(draw, smaller, 4, 3 * m);
        }
        _ => *list = shapes::uniform(draw, m, (last as u128).max(1), m, 4 * m),
    }
    second
}
