//! Parts of large families. A part has a Frobenius number F, perhaps a genus, and every number up to
//! about F / 2 decided as a member or a gap.

use fastrand::Rng;
use serde_json::json;

use super::numeric::{Family, family};

/// The part whose members up to `decided` are the sums of `generators`.
pub fn part(frobenius: u64, genus: Option<u64>, decided: u64, generators: &[u64]) -> Family {
    let is_member = sums(generators, frobenius);
    let (members, gaps): (Vec<_>, Vec<_>) = (1..=decided).partition(|&x| is_member[x as usize]);
    family(json!({"frobenius": frobenius, "genus": genus, "containing": members, "avoiding": gaps}))
}

/// A part with a semigroup in it, whose multiplicity is about `multiplicity`. One number in
/// `sparseness` from there on is a generator, and the last `undecided` up to F / 2 are left open.
pub fn random(
    rng: &mut Rng,
    (frobenius, genus): (u64, Option<u64>),
    multiplicity: u64,
    sparseness: u64,
    undecided: u64,
) -> Family {
    let (decided, mut generators) = (frobenius / 2 - undecided, Vec::new());
    for x in multiplicity..=decided {
        if generators.is_empty() || rng.u64(..sparseness) == 0 {
            generators.push(x);
            let is_member = sums(&generators, frobenius);
            // The sums alone have the most gaps, and an irreducible semigroup has the fewest.
            let gaps = is_member.iter().filter(|&&is_member| !is_member).count() as u64;
            if is_member[frobenius as usize] || genus.is_some_and(|genus| gaps < genus + 3) {
                generators.pop();
            }
        }
    }
    part(frobenius, genus, decided, &generators)
}

/// For each number up to `last`, whether it is a sum of the generators.
fn sums(generators: &[u64], last: u64) -> Vec<bool> {
    let mut is_sum = vec![true];
    for x in 1..=last {
        let mut smaller = generators
            .iter()
            .filter_map(|&generator| x.checked_sub(generator));
        is_sum.push(smaller.any(|rest| is_sum[rest as usize]));
    }
    is_sum
}
