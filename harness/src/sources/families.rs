//! Cases that give a family, from the smallest up.
//!
//! | cases | for faults in |
//! |---|---|
//! | each small genus, Frobenius number and contained semigroup, counted and listed | the search, and the order of a list |
//! | larger genera and Frobenius numbers, counted | binomials, shards and threads, where each has much to do |
//! | a genus that is past the oracle, with its published count | the sizes of the search that only the port reaches |
//! | semigroups of small multiplicity and a long conductor | sets of bits at the edge of 1, 2 and 4 words |
//! | random contained semigroups | the members that a search starts with |
//! | unusual and malformed lines | the reader |

use numsg_cases::{Family, FamilyCase, FamilyName, Natural};

use super::selection::{ABOVE_MAX_NUMBER, Batches, Selection, in_batches};
use super::{Model, tree};
use crate::trial::{Paths, Subject, Trial};

const FAMILIES: &str = "families";
const RANDOM: usize = 24;

/// A genus and its count, from OEIS A007323. The port takes half a second, on its own path alone.
const PUBLISHED: (u128, &str) = (50, "101090300128");

const UNUSUAL: [&str; 8] = [
    r#"{"family":{"genus":4}}"#,
    r#"{"family":{"genus":4},"ask":[]}"#,
    r#"{"ask":["semigroups","count","semigroups"],"n":3,"members":[1],"family": { "frobenius" : 5 },"id":"last"}"#,
    r#"{"family":{"containing":[7,0,5,7,3,9223372036854775807]},"ask":["count","count"]}"#,
    r#"{"id":"a","family":{"containing":[4,6]}}"#,
    r#"{"family":{"containing":[4000000000,6000000000]},"ask":[]}"#,
    r#"{"family":{"containing":[0]},"ask":["semigroups"]}"#,
    r#"{"family":{"containing":[]}}"#,
];

const MALFORMED: [&str; 16] = [
    r#"{"family":{},"id":"a"}"#,
    r#"{"family":3,"id":"a"}"#,
    r#"{"family":[{"genus":3}]}"#,
    r#"{"family":{"genus":3,"genus":3},"id":"a"}"#,
    r#"{"family":{"genus":3,"frobenius":3}}"#,
    r#"{"family":{"genus":3,"multiplicity":[3]},"id":"a"}"#,
    r#"{"family":{"genus":[3]},"id":"a"}"#,
    r#"{"family":{"genus":3.0}}"#,
    r#"{"family":{"frobenius":-1}}"#,
    r#"{"family":{"containing":3},"id":"a"}"#,
    r#"{"family":{"containing":[3,[5]]},"id":"a"}"#,
    r#"{"family":{"genus":3},"family":{"genus":3}}"#,
    r#"{"family":{"genus":3},"generators":[2,3]}"#,
    r#"{"family":{"genus":3},"ask":["count","genus"]}"#,
    r#"{"family":{"genus":3},"ask":["size"]}"#,
    r#"{"generators":[2,3],"ask":["count"]}"#,
];

/// The smallest families of each kind, in ascending order within it.
pub fn smallest() -> impl Iterator<Item = Family<u128>> {
    let mut contained: Vec<_> = tree::walk(5).collect();
    contained.sort_by_key(tree::Node::genus);
    let contained = contained
        .into_iter()
        .map(|node| Family::Containing(node.generators()));
    ((0..=12).map(Family::Genus))
        .chain((0..=20).map(Family::Frobenius))
        .chain(contained)
}

/// The case that asks these names of a family.
pub fn case(family: &Family<u128>, names: &[FamilyName]) -> FamilyCase {
    let mut case = FamilyCase::new(match *family {
        Family::Genus(genus) => Family::Genus(genus.into()),
        Family::Frobenius(frobenius) => Family::Frobenius(frobenius.into()),
        Family::Containing(ref list) => {
            Family::Containing(list.iter().copied().map(Natural::from).collect())
        }
    });
    case.ask = Some(names.to_vec());
    case
}

/// The cases of this shard.
pub(super) fn trials(selection: &Selection) -> Vec<Trial> {
    let Some(with_larger) = selection.families else {
        return Vec::new();
    };
    let containing = |list: &[u128]| Family::Containing(list.to_vec());
    let mut listed: Vec<_> = smallest().chain([containing(&[6, 9, 20])]).collect();
    listed.extend(random(selection.seed));
    let mut counted = Vec::new();
    if with_larger {
        listed.extend([Family::Genus(17), Family::Frobenius(25)]);
        listed.extend([&[2, 401][..], &[3, 67], &[4, 23], &[9, 10]].map(containing));
        counted.extend((13..=22).chain([25]).map(Family::Genus));
        counted.extend((21..=33).chain([36]).map(Family::Frobenius));
        counted.extend(
            [
                &[3, 131][..],
                &[4, 87],
                &[5, 34],
                &[12, 13],
                &[17, 19, 22, 25, 31],
            ]
            .map(containing),
        );
    }

    let names = &selection.family_names;
    let count = [FamilyName::Count];
    let counted = counted.iter().filter(|_| names.contains(&count[0]));
    let asked = (listed.iter().map(|family| (family, &names[..])))
        .chain(counted.map(|family| (family, &count[..])));
    let mut trials = Vec::new();
    for (position, (family, names)) in asked.enumerate() {
        let mut case = case(family, names);
        case.id = Some(format!("f{position}"));
        trials.push(match largest_number(family) > selection.max_number {
            true => Trial::skipped(ABOVE_MAX_NUMBER),
            false => Trial::from_family(case),
        });
    }
    let (published, value) = (Family::Genus(PUBLISHED.0), PUBLISHED.1);
    let is_asked = with_larger && names.contains(&count[0]);
    if is_asked && largest_number(&published) <= selection.max_number {
        trials.push(Trial {
            paths: Paths::None,
            expected: vec![(count[0].as_str(), value.to_owned())],
            ..Trial::from_family(case(&published, &count))
        });
    }
    let written = UNUSUAL.into_iter().chain(MALFORMED).map(Trial::from_line);
    let written = written.filter(|trial| selection.allows(trial.keys()));
    trials.extend(written.map(|trial| match &trial.subject {
        Subject::Family(FamilyCase {
            family: Family::Containing(list),
            ..
        }) if list.iter().any(|x| *x > selection.max_number.into()) => {
            Trial::skipped(ABOVE_MAX_NUMBER)
        }
        _ => Trial {
            for_paper: true,
            ..trial
        },
    }));
    let trials = trials.into_iter().map(|trial| Trial {
        source: FAMILIES,
        ..trial
    });
    selection.shard.deal(trials).collect()
}

pub(super) fn batches(trials: Vec<Trial>) -> Batches {
    in_batches(trials.into_iter(), usize::MAX, |trials| trials)
}

/// Families that contain a semigroup of genus 6 to 18, given by generators in any order.
fn random(seed: u64) -> impl Iterator<Item = Family<u128>> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let lists = std::iter::repeat_with(move || {
        let least = rng.u128(3..=9);
        let mut list: Vec<_> = (0..rng.usize(1..=5))
            .map(|_| rng.u128(least + 1..=24))
            .collect();
        list.push(least);
        list.sort_unstable();
        list.dedup();
        rng.shuffle(&mut list);
        list
    });
    let is_small = |list: &Vec<u128>| {
        Model::generated(list).is_ok_and(|model| (6..=18).contains(&model.genus()))
    };
    lists.filter(is_small).take(RANDOM).map(Family::Containing)
}

/// The largest number of the case, or conductor of the family.
fn largest_number(family: &Family<u128>) -> u128 {
    match family {
        Family::Genus(genus) => 2 * genus,
        Family::Frobenius(frobenius) => frobenius + 1,
        Family::Containing(list) => {
            let conductor = Model::generated(list).map_or(0, |model| model.conductor());
            list.iter().copied().fold(conductor, u128::max)
        }
    }
}
