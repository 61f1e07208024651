//! Counts at the sizes that the oracle reaches: whole families, parts of far larger ones, small
//! multiplicities, and the properties that prune a search.

use fastrand::Rng;
use numsg_cases::Name;
use serde_json::json;

use super::numeric::{Family, Questions, family};
use super::parts::{self, part};

/// The properties whose semigroups are found without a visit to the others, each with the
/// Frobenius numbers at which it is counted.
const PRUNING: [(Name, [u64; 2]); 6] = [
    (Name::IsIrreducible, [100, 101]),
    (Name::IsSymmetric, [65, 81]),
    (Name::IsPseudoSymmetric, [64, 80]),
    (Name::IsArf, [79, 100]),
    (Name::IsCompleteIntersection, [99, 100]),
    (Name::IsTelescopic, [99, 100]),
];

/// The rungs that no seed changes. Without `with_high`, all take a second together.
pub(super) fn fixed(with_high: bool) -> Questions {
    let mut counted = Vec::new();
    // With no member below F / 2 every choice above it is free, so the count is a power of two or
    // a binomial. These lie on both sides of 2^32 and 2^64, and just below 2^128.
    for f in [63, 65, 67, 127, 128, 129, 130, 131, 255, 256] {
        counted.push(part(f, None, f / 2, &[]));
    }
    for (f, g) in [
        (71, 53),
        (75, 56),
        (109, 80),
        (110, 82),
        (135, 101),
        (141, 105),
        (257, 192),
    ] {
        counted.push(part(f, Some(g), f / 2, &[]));
    }
    for (f, generators) in [(130, &[60, 63][..]), (161, &[71]), (200, &[90, 93, 97])] {
        counted.extend([None, Some(7 * f / 10)].map(|g| part(f, g, f / 2, generators)));
    }
    // Conductors on both sides of each width of a set of bits.
    let mut listed = Vec::new();
    for f in [64, 128, 256, 512, 1024]
        .into_iter()
        .flat_map(|bits| bits - 3..=bits)
    {
        // The multiplicity does not divide the Frobenius number.
        match f % 3 {
            0 if f > 300 => {}
            0 => listed.push(family(json!({"frobenius": f, "multiplicity": 4}))),
            _ => listed.push(family(json!({"frobenius": f, "multiplicity": 3}))),
        }
    }
    listed.push(family(json!({"frobenius": 1999, "multiplicity": 3})));
    listed.push(family(json!({"genus": 1000, "multiplicity": 2})));
    counted.extend([33, 65, 129].map(|g| family(json!({"genus": g, "multiplicity": 4}))));
    if with_high {
        high(&mut listed, &mut counted);
    }
    Questions { listed, counted }
}

fn high(listed: &mut Vec<Family>, counted: &mut Vec<Family>) {
    for (m, f) in [
        (4, 510),
        (4, 1023),
        (4, 1025),
        (5, 254),
        (5, 256),
        (7, 127),
        (7, 128),
    ] {
        counted.push(family(json!({"frobenius": f, "multiplicity": m})));
    }
    for (m, g) in [(3, 999), (4, 500), (5, 130), (6, 82), (8, 64)] {
        counted.push(family(json!({"genus": g, "multiplicity": m})));
    }
    listed.push(family(json!({"genus": 150, "multiplicity": 4})));
    // The port divides it into more parts than any whole family here, which is over 2^13.
    counted.push(family(
        json!({"genus": 101, "frobenius": 201, "multiplicity": 18}),
    ));
    let mut rng = Rng::with_seed(0);
    counted.extend((0..48).map(|turn| record_part(&mut rng, turn, 2 * (turn % 4))));
    for (name, tops) in PRUNING {
        let names = [name.as_str()];
        listed.extend([44, 45].map(|f| family(json!({"frobenius": f, "where": names}))));
        listed.push(family(json!({"genus": 26, "where": names})));
        counted.extend(tops.map(|f| family(json!({"frobenius": f, "where": names}))));
    }
    let where_each_is_tested = json!({"frobenius": 35, "where": ["is_almost_symmetric"]});
    counted.push(family(where_each_is_tested));
    counted.extend([32, 33, 38, 45].map(|g| family(json!({ "genus": g }))));
    counted.extend([63, 64, 65, 85, 100].map(|f| family(json!({ "frobenius": f }))));
}

/// The rungs that vary with the seed. The oracle may refuse a part among them.
pub(super) fn seeded(rng: &mut Rng, with_high: bool) -> Questions {
    let mut counted: Vec<_> = (0..12).map(|turn| record_part(rng, turn, 0)).collect();
    if with_high {
        counted.extend((0..24).map(|turn| record_part(rng, turn, turn % 3)));
        counted.extend([26..=30, 31..=36].map(|g| family(json!({"genus": rng.u64(g)}))));
        counted.extend([37..=50, 51..=62].map(|f| family(json!({"frobenius": rng.u64(f)}))));
        counted.extend((0..48).map(|_| narrowed(rng, None)));
        for (name, _) in PRUNING {
            counted.extend((0..12).map(|_| narrowed(rng, Some(name))));
        }
    }
    let listed = Vec::new();
    Questions { listed, counted }
}

/// In turn, a part of genus 80, 81 or 82, and one of a Frobenius number from 127 to 140.
fn record_part(rng: &mut Rng, turn: u64, undecided: u64) -> Family {
    let bounds = match turn % 2 {
        0 => (rng.u64(100..=140), Some(80 + turn / 2 % 3)),
        _ => (127 + turn / 2 % 14, None),
    };
    let multiplicity = rng.u64(bounds.0 / 5..bounds.0 / 2 - undecided);
    let sparseness = rng.u64(2..=8);
    parts::random(rng, bounds, multiplicity, sparseness, undecided)
}

/// A family that is too large to list, with one or two further conditions besides the property.
/// They are chosen so that it is seldom empty.
fn narrowed(rng: &mut Rng, property: Option<Name>) -> Family {
    let (half, kind, conditions) = (rng.u64(18..=27), rng.u8(..3), rng.u8(1..7));
    let (f, g, max_multiplicity) = match property {
        None => (2 * half - rng.u64(..2), half + rng.u64(1..6), half),
        Some(Name::IsArf) => (2 * half - rng.u64(..2), 3 * half / 2, half / 2),
        Some(Name::IsIrreducible) => (2 * half + rng.u64(..2), half + 1, half),
        Some(Name::IsPseudoSymmetric) => (2 * half, half + 1, half),
        Some(_) => (2 * half + 1, half + 1, half / 2),
    };
    family(json!({
        "genus": (kind != 0).then_some(g),
        "frobenius": (kind != 1).then_some(f),
        "multiplicity": (conditions & 1 != 0).then(|| rng.u64(4..=max_multiplicity)),
        "containing": (conditions & 2 != 0).then(|| [rng.u64(half - 3..f), rng.u64(f - 3..f + 5)]),
        "avoiding": (conditions & 4 != 0).then(|| [rng.u64(1..8), rng.u64(half / 2..half + 5)]),
        "where": property.map(|name| [name.as_str()]),
    }))
}
