//! The many lists that describe one semigroup. Each variation is drawn independently.

use numsg_cases::Form;

use super::draw::Draw;
use crate::sources::Model;

/// A list for the semigroup. A `modest` one has no number but its minimal generators and zero.
pub fn any(draw: &mut Draw, model: &Model, form: Form, modest: bool) -> Vec<u128> {
    let mut list = model.list(form);
    if draw.one_in(5) {
        return list;
    }
    match form {
        Form::Generators => {
            if !modest {
                add_redundant(draw, model, &mut list);
            }
            if draw.one_in(3) {
                list.extend((0..draw.scale(1, 3)).map(|_| 0));
            }
            list.sort_unstable();
        }
        Form::SmallElements if draw.one_in(2) => {
            let (conductor, m) = (model.conductor(), model.multiplicity());
            let longest = if !modest && draw.one_in(10) { 3000 } else { 70 };
            let further = draw.scale(1, 2 * m + longest);
            list.extend(conductor + 1..=conductor + draw.pick(&[1, m - 1, m, further]));
        }
        _ => {}
    }
    disorder(draw, &mut list);
    list
}

/// Perhaps repeats some entries, and perhaps changes their order.
pub fn disorder(draw: &mut Draw, list: &mut Vec<u128>) {
    if list.is_empty() {
        return;
    }
    if draw.one_in(3) {
        for _ in 0..draw.scale(1, 4) {
            let anywhere = draw.index(list.len());
            let index = draw.pick(&[0, list.len() - 1, anywhere, anywhere]);
            list.insert(index, list[index]);
        }
    }
    let (last, anywhere) = (list.len() - 1, draw.index(list.len()));
    match draw.index(10) {
        0..=2 => draw.shuffle(list),
        3 => list.reverse(),
        4 => list.rotate_left(1),
        5 => list.swap(anywhere, last.min(anywhere + 1)),
        _ => {}
    }
}

fn add_redundant(draw: &mut Draw, model: &Model, list: &mut Vec<u128>) {
    let (generators, m) = (model.generators(), model.multiplicity());
    let mut extra = Vec::new();
    if draw.one_in(3) {
        extra.push(m * draw.scale(2, 9));
    }
    if draw.one_in(2) {
        for _ in 0..draw.scale(1, 5) {
            let (a, b) = (draw.pick(generators), draw.pick(generators));
            let (least, past) = (
                draw.pick(model.table()),
                model.conductor() + draw.between(0, m),
            );
            extra.push(draw.pick(&[a + b, a + m, 2 * a, least, past]));
        }
    }
    if draw.one_in(12) {
        // Cut to a narrower integer, this would be a gap.
        extra.push((1 << draw.pick(&[8, 16, 31, 32, 53, 62])) + m - 1);
    }
    // A redundant generator must not take a case out of the guaranteed range.
    list.extend(
        extra
            .into_iter()
            .filter(|&x| x > 0 && x < 1 << 63 && model.contains(x)),
    );
}
