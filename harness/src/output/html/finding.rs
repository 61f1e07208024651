//! A divergence as the page shows it: both answers, entry beside entry.

use serde::Serialize;
use similar::{Algorithm, DiffTag};

use crate::findings::{CaseLine, Difference, Divergence};
use crate::text::excerpt;

/// How much of a case's line the page holds. The JSON report holds all of it.
const CASE_BYTES: usize = 2000;
/// How many of the cases before a divergence the page holds.
const BEFORE: usize = 20;

#[derive(Serialize)]
pub struct Finding<'a> {
    divergence: &'a Divergence,
    minimal: String,
    /// The case as it was met, if it was shrunk.
    original: Option<String>,
    also_minimal: Vec<String>,
    examples: Vec<String>,
    before: Vec<String>,
    columns: Vec<Column<'a>>,
    /// Whether the lists go on after the columns.
    goes_on: bool,
}

/// An entry of each answer. One that only one answer has stands opposite a blank.
#[derive(Debug, PartialEq, Serialize)]
struct Column<'a> {
    oracle: Option<&'a str>,
    other: Option<&'a str>,
}

impl<'a> Finding<'a> {
    pub fn new(divergence: &'a Divergence) -> Self {
        let short = |line: &CaseLine| excerpt(&line.0, CASE_BYTES);
        let before = &divergence.before;
        let difference = divergence.difference.as_ref();
        Self {
            divergence,
            minimal: short(&divergence.minimal),
            original: (divergence.case != divergence.minimal).then(|| short(&divergence.case)),
            also_minimal: divergence.also_minimal.iter().map(short).collect(),
            examples: divergence.examples.iter().map(short).collect(),
            before: before[before.len().saturating_sub(BEFORE)..]
                .iter()
                .map(short)
                .collect(),
            columns: difference.map(columns).unwrap_or_default(),
            goes_on: difference.is_some_and(goes_on),
        }
    }
}

fn goes_on(difference: &Difference) -> bool {
    let is_cut = |window: &[String], length: Option<u64>| {
        length > Some(difference.window_start + window.len() as u64)
    };
    is_cut(&difference.oracle, difference.oracle_length)
        || is_cut(&difference.candidate, difference.candidate_length)
}

fn columns(difference: &Difference) -> Vec<Column<'_>> {
    let (oracle, other) = (&difference.oracle, &difference.candidate);
    let mut changes = similar::capture_diff_slices(Algorithm::Myers, oracle, other);
    // After a missing entry one window reaches further than the other, which is no difference.
    let unequal = changes
        .iter()
        .filter(|change| change.tag() != DiffTag::Equal)
        .count();
    if unequal > 1 && goes_on(difference) {
        changes.pop_if(|change| matches!(change.tag(), DiffTag::Insert | DiffTag::Delete));
    }
    let mut columns = Vec::new();
    for change in changes {
        let (ours, theirs) = (&oracle[change.old_range()], &other[change.new_range()]);
        columns.extend((0..ours.len().max(theirs.len())).map(|index| Column {
            oracle: ours.get(index).map(String::as_str),
            other: theirs.get(index).map(String::as_str),
        }));
    }
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_entry_is_one_difference_wherever_the_windows_end() {
        let window = |missing| (46..59).filter(move |&x| x != missing).take(12);
        let difference = Difference {
            name: "gaps".to_owned(),
            position: Some(50),
            window_start: 46,
            oracle: window(0).map(|x| x.to_string()).collect(),
            candidate: window(50).map(|x| x.to_string()).collect(),
            oracle_length: Some(100),
            candidate_length: Some(99),
        };
        let mut columns = columns(&difference);
        columns.retain(|column| column.oracle != column.other);
        let lone = Column {
            oracle: Some("50"),
            other: None,
        };
        assert_eq!(columns, [lone]);
    }
}
