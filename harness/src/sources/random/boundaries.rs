//! Figures on and beside the sizes of words, vectors, buffers and integers.

use numsg_cases::Form;

use super::draw::Draw;
use super::group::Group;
use super::{shapes, sizes};
use crate::sources::Model;

/// Where an integer or a float runs out, a block ends, or a number gains a digit.
const EDGES: [u128; 20] = [
    1 << 5,
    1 << 6,
    1 << 7,
    1 << 8,
    1 << 9,
    1 << 10,
    1 << 12,
    1 << 15,
    1 << 16,
    1 << 24,
    1 << 31,
    1 << 32,
    1 << 53,
    1 << 62,
    1 << 63,
    1 << 64,
    10_000,
    100_000_000,
    10_u128.pow(16),
    10_u128.pow(18),
];

/// Every multiplicity in turn, and so every length of a vector's tail.
pub fn multiplicity(group: &mut Group) {
    let m = match group.draw.step(320) {
        step @ ..272 => step + 1,
        step => {
            let (block, offset) = ((step - 272) / 3, step % 3);
            [
                320, 384, 448, 500, 512, 576, 640, 768, 896, 1000, 1024, 1088, 1280, 1536, 2048,
                3072,
            ][block as usize]
                + offset
                - 1
        }
    };
    group.max_length = group.max_length.max(2 * m);
    // Narrow quotients, and then wide ones, since an engine may have a kernel for each.
    for high in [3 * m, group.draw.scale(300 * m, (1 << 61) / m)] {
        let model = shapes::model(&shapes::any(&mut group.draw, m, 6, high));
        group.add_asking_all(&model, Form::Generators);
    }
}

/// A large multiplicity where a residue, or the product of two, outgrows an integer.
pub fn table(group: &mut Group) {
    let edge = group.draw.step_through(&[
        1 << 12,
        1 << 13,
        10_000,
        1 << 14,
        1 << 15,
        46_341,
        1 << 16,
        1 << 17,
    ]);
    let m = edge + group.draw.step(3) - 1;
    let width = group.draw.between(0, 3);
    let generators = sizes::of_width(&mut group.draw, m, 3, width);
    group.max_length = m;
    group.add_generated(&generators);
}

/// The Frobenius number, or the largest Apéry element, at an edge.
pub fn conductor(group: &mut Group) {
    let draw = &mut group.draw;
    let target = draw.step_through(&EDGES) + draw.step(5) - 2;
    let is_frobenius = draw.step(2) == 0;
    let largest = draw.step_through(&[8, 80]).min(target / 3);
    let m = non_divisor(draw, target, largest);
    let top = if is_frobenius { target + m } else { target };
    // The lists are long only at 2^15 and 2^16, where they are wanted as much.
    if is_frobenius && largest > 8 && target <= 70_000 {
        group.max_length = target;
    }
    reach(group, m, top);
}

/// The largest Kunz coordinate at the edge of a narrow entry.
pub fn quotient(group: &mut Group) {
    let draw = &mut group.draw;
    let quotient = (1 << draw.step_through(&[7, 8, 15, 16, 31, 32, 53])) + draw.step(4) - 2;
    let (low, high) = draw.step_through(&[(2, 2), (3, 4), (5, 15), (16, 33), (34, 63), (64, 140)]);
    let m = draw.between(low, high);
    let any = draw.between(1, m - 1);
    let top = quotient * m + draw.pick(&[1, m - 1, any]);
    reach(group, m, top);
}

/// A generator at an edge: one that is needed, among small or large ones, and one that is not.
pub fn generator(group: &mut Group) {
    let draw = &mut group.draw;
    let edge = draw.step_through(&EDGES) + draw.step(3) - 1;
    let largest = draw.step_through(&[3, 6, 20, 100]).min(edge / 3);
    let m = non_divisor(draw, edge, largest);
    let mut among_large = shapes::uniform(draw, m, 3, edge / 2, edge + edge / 8);
    among_large.push(edge);
    let factor = shapes::prime_to(edge, 2);
    let among_small = shapes::any(draw, m, 3, 3 * m)
        .into_iter()
        .map(|x| x * factor)
        .chain([edge])
        .collect();
    let needless = shapes::any(draw, m, 3, 3 * m)
        .into_iter()
        .chain([edge])
        .collect();
    for list in [among_large, among_small, needless] {
        group.add_list(Form::Generators, list);
    }
}

/// The gaps, the small elements and an Apéry set, each as long as a block or a buffer.
pub fn length(group: &mut Group) {
    let draw = &mut group.draw;
    let edges = [
        16,
        32,
        64,
        100,
        128,
        192,
        256,
        500,
        512,
        768,
        1000,
        1024,
        2000,
        2048,
        3072,
        4096,
        5000,
        8192,
        10_000,
        1 << 14,
        1 << 15,
        50_000,
        1 << 16,
        100_000,
    ];
    let length = draw.step_through(&edges) + draw.step(3) - 1;
    let m = draw.scale(2, length.isqrt().min(60));
    group.max_length = length + 2;

    // The genus is the sum of the Kunz coordinates, and any that differ by one at most will do.
    let kunz = |residue: u128| length / (m - 1) + u128::from(residue <= length % (m - 1));
    let model = shapes::model(
        &[m].into_iter()
            .chain((1..m).map(|residue| kunz(residue) * m + residue))
            .collect::<Vec<_>>(),
    );
    let form = group.draw.pick(&[Form::Generators, Form::Gaps]);
    group.add_asking_all(&model, form);
    // Multiples of `m` alone, and then everything.
    let conductor = (length - 1) * m;
    let model = shapes::model(
        &[m].into_iter()
            .chain(conductor..conductor + m)
            .collect::<Vec<_>>(),
    );
    let form = group.draw.pick(&[Form::Generators, Form::SmallElements]);
    group.add_asking_all(&model, form);
    let model = shapes::model(&shapes::any(&mut group.draw, m, 3, 2 * m));
    sizes::at(group, &model, length);
}

/// As many minimal generators as a mask has bits, or a small counter has values.
pub fn dimension(group: &mut Group) {
    let draw = &mut group.draw;
    let dimension = draw.step_through(&[16, 32, 64, 128, 256, 512, 1024]) + draw.step(3) - 1;
    let m = dimension + draw.scale(1, dimension) - 1;
    let mut others: Vec<_> = (m + 1..2 * m).collect();
    draw.shuffle(&mut others);
    others.truncate(dimension as usize - 1);
    others.push(m);
    group.add_generated(&others);
}

/// The Frobenius number plus the multiplicity plus `n` just below 2^63, where no refusal is right.
pub fn range(group: &mut Group) {
    let draw = &mut group.draw;
    let m = 2 + draw.step(20) * draw.scale(1, 5);
    let top = (1 << 63) - 1 - m - draw.step(3);
    reach(group, m, if top.is_multiple_of(m) { top - 1 } else { top });
}

/// Adds four cases: two whose largest Apéry element is `top`, and two in which that element is a
/// sum of smaller generators, as near to `top` as can be on either side.
fn reach(group: &mut Group, m: u128, top: u128) {
    let exact = shapes::model(&shapes::with_top(&mut group.draw, m, top));
    group.add_asking_all(&exact, Form::Generators);
    group.max_length = group.max_length.min(5000);
    let form = group.draw.pick(&[Form::Gaps, Form::SmallElements]);
    group.add_in_form(&exact, form);

    let base = shapes::any(&mut group.draw, m, 3, 2 * m);
    let lifted = |lift| shapes::model(&shapes::lifted(&base, lift));
    let is_past = |model: Model| model.conductor() + m - 1 > top;
    let past = shapes::least_where(top / m, |lift| is_past(lifted(lift)));
    group.add_asking_all(&lifted(past.saturating_sub(1)), Form::Generators);
    group.add_asking_all(&lifted(past), Form::Generators);
}

/// A multiplicity up to about `largest` that does not divide `x`.
fn non_divisor(draw: &mut Draw, x: u128, largest: u128) -> u128 {
    let mut m = draw.between(2, largest);
    while x.is_multiple_of(m) {
        m += 1;
    }
    m
}
