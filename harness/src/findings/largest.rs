//! The largest value that a run compared in each dimension of the guaranteed range.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Zero means that no case had the dimension. Values stop at 2^64 - 1.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Largest {
    pub multiplicity: u64,
    pub embedding_dimension: u64,
    /// The product of those two.
    pub work: u64,
    /// The `n` of an Apéry set, where it is a member.
    pub n_member: u64,
    pub n_gap: u64,
    /// A number in a case, or the Frobenius number plus the multiplicity.
    pub number: u64,
    /// The lengths of the lists in cases, by key.
    pub case_lists: BTreeMap<String, u64>,
    /// The same for cases that describe no numerical semigroup.
    pub invalid_lists: BTreeMap<String, u64>,
    /// The lengths of the lists in answers, by invariant.
    pub answer_lists: BTreeMap<String, u64>,
    /// The `genus` and `frobenius` of a whole family, and the `count_bits` of its count.
    pub families: BTreeMap<String, u64>,
    /// The same for a family that has further conditions and is not empty.
    pub families_with_conditions: BTreeMap<String, u64>,
}

impl Largest {
    pub fn absorb(&mut self, other: &Self) {
        for (ours, theirs) in [
            (&mut self.multiplicity, other.multiplicity),
            (&mut self.embedding_dimension, other.embedding_dimension),
            (&mut self.work, other.work),
            (&mut self.n_member, other.n_member),
            (&mut self.n_gap, other.n_gap),
            (&mut self.number, other.number),
        ] {
            *ours = theirs.max(*ours);
        }
        for (ours, theirs) in [
            (&mut self.case_lists, &other.case_lists),
            (&mut self.invalid_lists, &other.invalid_lists),
            (&mut self.answer_lists, &other.answer_lists),
            (&mut self.families, &other.families),
            (
                &mut self.families_with_conditions,
                &other.families_with_conditions,
            ),
        ] {
            for (key, &length) in theirs {
                raise(ours, key, length);
            }
        }
    }

    /// The dimensions that some case had, with their names for people, in titled groups.
    pub fn groups(&self) -> [(&str, Vec<(&str, u64)>); 6] {
        fn lists(lengths: &BTreeMap<String, u64>) -> Vec<(&str, u64)> {
            (lengths.iter())
                .map(|(key, &length)| (key.as_str(), length))
                .collect()
        }
        let numbers = vec![
            ("multiplicity", self.multiplicity),
            ("embedding dimension", self.embedding_dimension),
            ("work", self.work),
            ("n as a member", self.n_member),
            ("n as a gap", self.n_gap),
            ("number", self.number),
        ];
        let mut groups = [
            ("", numbers),
            ("in a case", lists(&self.case_lists)),
            ("in an invalid case", lists(&self.invalid_lists)),
            ("in an answer", lists(&self.answer_lists)),
            ("in a whole family", lists(&self.families)),
            (
                "in a family with conditions",
                lists(&self.families_with_conditions),
            ),
        ];
        for (_, rows) in &mut groups {
            rows.retain(|&(_, value)| value > 0);
        }
        groups
    }
}

/// Raises the length under a key, and allocates the key only the first time.
pub fn raise(lengths: &mut BTreeMap<String, u64>, key: &str, length: u64) {
    match lengths.get_mut(key) {
        Some(longest) => *longest = length.max(*longest),
        None => drop(lengths.insert(key.to_owned(), length)),
    }
}
