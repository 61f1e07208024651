//! Lists that just fail to describe a semigroup, beside lists that just succeed.

use numsg_cases::Form;

use super::draw::Draw;
use super::group::Group;
use super::{description, shapes};
use crate::sources::Model;

const LISTED_FORMS: [Form; 2] = [Form::Gaps, Form::SmallElements];

/// Any set of small numbers, in each form.
pub fn small_set(group: &mut Group) {
    let draw = &mut group.draw;
    let (end, rarity) = (draw.spread(1, 24) - 1, draw.between(2, 4) as usize);
    let m = draw.between(1, end);
    let has_zero = !draw.one_in(10);
    let (members, gaps) = (0..=end).partition::<Vec<_>, _>(|&x| {
        if x == 0 {
            has_zero
        } else {
            x >= m && !draw.one_in(rarity)
        }
    });
    for (form, mut list) in [
        (Form::Gaps, gaps),
        (Form::SmallElements, members.clone()),
        (Form::Generators, members),
    ] {
        description::disorder(&mut group.draw, &mut list);
        group.add_list(form, list);
    }
}

pub fn near_miss(group: &mut Group) {
    let genus = group.draw.spread(2, 3000);
    let model = shapes::of_genus(&mut group.draw, genus);
    for form in LISTED_FORMS.repeat(2) {
        let list = off_by_one(&mut group.draw, &model, form, true);
        group.add_list(form, list);
    }
}

/// Long lists with one wrong entry, placed so that a check of only the first entries, or of only
/// the sums with the multiplicity, would accept them.
pub fn long_near_miss(group: &mut Group) {
    let draw = &mut group.draw;
    let (genus, way) = (draw.spread(3000, 260_000), draw.step(5) as usize);
    if way == 4 {
        let model = shapes::of_genus(draw, genus);
        for form in LISTED_FORMS {
            let list = off_by_one(&mut group.draw, &model, form, false);
            group.add_list(form, list);
        }
        return;
    }
    // The even members are dense, and the odd ones start at `odd`.
    let half = draw.between(2, 30);
    let evens = shapes::any(draw, half, 4, 3 * half);
    let odd = (2 * genus) | 1;
    let model = shapes::model(&evens.iter().map(|x| 2 * x).chain([odd]).collect::<Vec<_>>());
    let (m, largest) = (
        model.multiplicity(),
        model.conductor() - 1 + model.multiplicity(),
    );
    let x = [largest, odd - m, 2 * odd, odd + m][way];
    let mut members = model.list(Form::SmallElements);
    members.extend(model.conductor() + 1..=x.max(model.conductor()) + 1);
    toggle(&mut members, x);
    show_members(group, &members);
}

/// A symmetric semigroup and one more member, so that just one sum is missing. Its terms may be
/// anywhere among hundreds of generators.
pub fn lone_violation(group: &mut Group) {
    let draw = &mut group.draw;
    let frobenius = draw.spread(20, 3000);
    let mut members = shapes::irreducible(draw, frobenius);
    members.push(frobenius + 1);
    let lower = &members[1..members.partition_point(|&x| 2 * x < frobenius)];
    let term = match draw.step(3) {
        _ if lower.is_empty() => frobenius / 2,
        0 if frobenius.is_multiple_of(2) => frobenius / 2,
        0 | 1 => lower[lower.len() - 1],
        _ => draw.pick(lower),
    };
    let valid = members.clone();
    toggle(&mut members, frobenius - term);
    show_members(group, &members);
    group.add_list(Form::SmallElements, valid);
}

/// A list with a common factor, then with one entry that lacks it, then with that entry last.
pub fn common_factor(group: &mut Group) {
    let draw = &mut group.draw;
    let length = draw.spread(1, 20_000);
    let any = draw.scale(2, 1 << 20);
    let factor = draw.step_through(&[2, 2, 3, 7, 97, 257, 65_537, (1 << 32) + 1, any, any]);
    let least = draw.scale(1, 12);
    let high = (least + length) * draw.pick(&[1, 2, 1 << 12]);
    let mut list: Vec<_> = (1..length)
        .map(|_| factor * draw.between(least, high))
        .chain([factor * least])
        .collect();
    list.sort_unstable();
    let largest = list[list.len() - 1];
    description::disorder(draw, &mut list);
    if draw.one_in(5) {
        list.insert(draw.index(list.len()), 0);
    }
    group.add_list(Form::Generators, list.clone());

    // A large factor needs a small generator beside it, or the table would be as large.
    let is_small = factor * least <= 3000;
    let divisor = list
        .iter()
        .fold(0, |divisor, &x| crate::sources::model::gcd(divisor, x));
    for start in [
        if is_small { largest } else { 2 },
        group.draw.between(2, 300),
    ] {
        let mut list = list.clone();
        let place = if start == largest {
            list.len()
        } else {
            group.draw.index(list.len() + 1)
        };
        list.insert(place, shapes::prime_to(divisor, start));
        group.add_list(Form::Generators, list);
    }
}

/// A semigroup's gaps or small elements with one number moved in or out. Some are still valid.
/// `far` allows a number of any size.
pub fn off_by_one(draw: &mut Draw, model: &Model, form: Form, far: bool) -> Vec<u128> {
    let (m, conductor, generators) = (model.multiplicity(), model.conductor(), model.generators());
    let (least, largest) = (draw.pick(model.table()), generators[generators.len() - 1]);
    let x = match draw.index(16) {
        0 => 0,
        1 => draw.pick(generators),
        2 => draw.pick(generators) + draw.pick(generators),
        3 => 2 * largest,
        4..=6 => least,
        7..=9 => least.saturating_sub(m),
        10 => conductor + m - 1,
        11 => conductor.saturating_sub(1) / draw.between(1, 2),
        12 => conductor + draw.between(0, 2 * m),
        13 if far => {
            let mut list = model.list(form);
            list.push((1 << draw.pick(&[16, 31, 32, 53, 62])) + draw.pick(&[1, conductor + 1, m]));
            return list;
        }
        _ => draw.between(1, conductor),
    };
    let mut list = model.list(form);
    if form == Form::SmallElements {
        list.extend(conductor + 1..=x + 1);
    }
    toggle(&mut list, x);
    description::disorder(draw, &mut list);
    list
}

/// Adds the set of these ascending members and all above them, in both forms.
fn show_members(group: &mut Group, members: &[u128]) {
    let gaps = members
        .windows(2)
        .flat_map(|pair| pair[0] + 1..pair[1])
        .collect();
    for (form, mut list) in LISTED_FORMS.into_iter().zip([gaps, members.to_vec()]) {
        description::disorder(&mut group.draw, &mut list);
        group.add_list(form, list);
    }
}

/// Takes a number out of an ascending list, or puts it in.
fn toggle(list: &mut Vec<u128>, x: u128) {
    match list.binary_search(&x) {
        Ok(index) => drop(list.remove(index)),
        Err(index) => list.insert(index, x),
    }
}
