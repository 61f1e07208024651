//! Small families with several conditions: every combination of the smallest, and random ones.

use fastrand::Rng;
use serde_json::json;

use super::numeric::{Family, Questions, family, properties};
use crate::sources::Model;

pub(super) fn questions(rng: &mut Rng, with_larger: bool) -> Questions {
    let mut listed = [numbers(), members_and_gaps(), with_properties()].concat();
    listed.extend((0..300).map(|_| random(rng, 10)));
    let mut counted = Vec::new();
    if with_larger {
        listed.extend((0..300).map(|_| random(rng, 14)));
        counted.extend((0..300).map(|_| random(rng, 19)));
    }
    Questions { listed, counted }
}

/// Each small genus, Frobenius number and multiplicity with each of the others, or without it.
fn numbers() -> Vec<Family> {
    let up_to = |most: u64| [None].into_iter().chain((0..=most).map(Some));
    let mut families = Vec::new();
    for (g, f) in up_to(4).flat_map(|g| up_to(8).map(move |f| (g, f))) {
        let members = (g.is_none() && f.is_none()).then_some([4, 5]);
        families.extend(up_to(6).map(|m| {
            family(json!({"genus": g, "frobenius": f, "multiplicity": m, "containing": members}))
        }));
    }
    families.retain(|family| family.to_family().is_none());
    families
}

/// Each small number as a member, as a gap and as both, up to and past the conductor.
fn members_and_gaps() -> Vec<Family> {
    let mut families = Vec::new();
    for x in 0..=12 {
        for (g, f) in [
            (Some(0), None),
            (Some(5), None),
            (None, Some(9)),
            (None, Some(10)),
        ] {
            families.push(family(
                json!({"genus": g, "frobenius": f, "containing": [x]}),
            ));
            families.push(family(json!({"genus": g, "frobenius": f, "avoiding": [x]})));
        }
        families.push(family(json!({"containing": [4, 5], "avoiding": [x]})));
        families.push(family(json!({"containing": [4, 5], "genus": x})));
        families.push(family(json!({"containing": [4, 5], "frobenius": x})));
        families.extend((2..=9).map(|y| {
            family(json!({"genus": 6, "multiplicity": (x % 2 == 1).then_some(4), "containing": [y], "avoiding": [x]}))
        }));
    }
    families
}

/// Each yes-or-no invariant on each kind of family, ℕ included, and each pair of them.
fn with_properties() -> Vec<Family> {
    let mut families = Vec::new();
    for name in properties() {
        let names = [name.as_str()];
        families.extend((0..=9).map(|g| family(json!({"genus": g, "where": names}))));
        families.extend((0..=16).map(|f| family(json!({"frobenius": f, "where": names}))));
        for members in [&[1][..], &[4, 7], &[6, 9, 20]] {
            families.push(family(json!({"containing": members, "where": names})));
        }
        for other in properties().filter(|&other| other > name) {
            let names = [other.as_str(), name.as_str()];
            families.extend([14, 15].map(|f| family(json!({"frobenius": f, "where": names}))));
        }
    }
    families
}

/// Conditions of which most hold of one random semigroup, so that few families are empty.
fn random(rng: &mut Rng, max_genus: u128) -> Family {
    let model = semigroup(rng, max_genus);
    let near = |rng: &mut Rng, value: u128| match rng.u8(..16) {
        0 => value.saturating_sub(1),
        1 => value + 1,
        _ => value,
    };
    let some = |rng: &mut Rng, are_members| {
        let (count, end) = (rng.usize(..4), model.conductor() + 3);
        let mut numbers: Vec<_> = (0..12).map(|_| rng.u128(..end)).collect();
        numbers.retain(|&x| model.contains(x) == are_members || rng.u8(..32) == 0);
        numbers.truncate(count);
        numbers
    };
    let bounded_by = rng.u8(1..8);
    let genus = (bounded_by & 1 != 0).then(|| near(rng, model.genus()));
    let frobenius = (bounded_by & 2 != 0).then(|| near(rng, model.conductor().saturating_sub(1)));
    let mut members = some(rng, true);
    if bounded_by == 4 {
        members.extend(model.generators());
        rng.shuffle(&mut members);
    }
    let names: Vec<_> = properties().map(|name| name.as_str()).collect();
    let names: Vec<_> = (0..[0, 0, 0, 1, 1, 2][rng.usize(..6)])
        .map(|_| names[rng.usize(..names.len())])
        .collect();
    family(json!({
        "genus": genus,
        "frobenius": frobenius,
        "multiplicity": (rng.u8(..3) == 0).then(|| near(rng, model.multiplicity())),
        "containing": (bounded_by & 4 != 0).then_some(members),
        "avoiding": rng.bool().then(|| some(rng, false)),
        "where": names,
    }))
}

/// A semigroup whose genus is in the upper half of those up to `max_genus`.
fn semigroup(rng: &mut Rng, max_genus: u128) -> Model {
    loop {
        let least = rng.u128(2..=max_genus.min(12));
        let others = (0..rng.u128(1..=least)).map(|_| rng.u128(least + 1..=2 * max_genus + 1));
        let list: Vec<_> = [least].into_iter().chain(others).collect();
        if let Ok(model) = Model::generated(&list)
            && (max_genus / 2..=max_genus).contains(&model.genus())
        {
            return model;
        }
    }
}
