//! The families of a genus, of a Frobenius number, and that contain a semigroup.

use fastrand::Rng;
use serde_json::json;

use super::numeric::{Family, Questions, family};
use crate::sources::{Model, tree};

const RANDOM: usize = 24;

pub(super) fn questions(rng: &mut Rng, with_larger: bool) -> Questions {
    let genus = |genus: u64| family(json!({ "genus": genus }));
    let frobenius = |frobenius: u64| family(json!({ "frobenius": frobenius }));
    let mut listed: Vec<_> = (0..=12).map(genus).chain((0..=20).map(frobenius)).collect();
    listed.extend(smallest_contained().chain([containing(&[6, 9, 20])]));
    listed.extend(random(rng));
    let mut counted = Vec::new();
    if with_larger {
        listed.extend([genus(17), frobenius(25)]);
        // Small multiplicities give conductors at the edge of 1, 2 and 4 words.
        listed.extend([&[2, 401][..], &[3, 67], &[4, 23], &[9, 10]].map(containing));
        counted.extend([[3, 131], [4, 87], [5, 34], [12, 13]].map(|list| containing(&list)));
        counted.push(containing(&[17, 19, 22, 25, 31]));
        counted.extend((13..=25).map(genus).chain((21..=36).map(frobenius)));
    }
    Questions { listed, counted }
}

/// The families that contain a semigroup of genus at most 5, in ascending order of that.
pub fn smallest_contained() -> impl Iterator<Item = Family> {
    let mut nodes: Vec<_> = tree::walk(5).collect();
    nodes.sort_by_key(tree::Node::genus);
    nodes.into_iter().map(|node| containing(&node.generators()))
}

fn containing(generators: &[u128]) -> Family {
    family(json!({ "containing": generators }))
}

/// Families that contain a semigroup of genus 6 to 18, given by generators in any order.
fn random(rng: &mut Rng) -> impl Iterator<Item = Family> {
    let lists = std::iter::repeat_with(|| {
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
    lists
        .filter(is_small)
        .take(RANDOM)
        .map(|list| containing(&list))
}
