//! The large cases, at the top of the guaranteed range.
//!
//! They are the same for every seed, so the oracle's answers to them can be cached.

mod cases;
mod numbers;

use numsg_cases::{Case, Name};

use self::cases::Large;
use super::selection::{ABOVE_MAX_NUMBER, Batch, Batches, Selection, TOO_LONG};
use crate::trial::{Size, Subject, Trial};

const LARGE: &str = "large";

pub fn total(selection: &Selection) -> u64 {
    chosen(selection).count() as u64
}

/// One batch for each case.
pub fn batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    Box::new(chosen(&selection).map(move |large| {
        let selection = selection.clone();
        Box::new(move || vec![large.into_trial(&selection)]) as Batch
    }))
}

fn chosen(selection: &Selection) -> impl Iterator<Item = Large> + use<> {
    let mut all = selection.large.then(cases::all).unwrap_or_default();
    if selection.large && selection.allows_huge {
        all.extend(cases::past_the_oracles_table());
    }
    selection.shard.deal(all.into_iter())
}

impl Large {
    fn into_trial(mut self, selection: &Selection) -> Trial {
        self.ask.retain(|name| selection.names.contains(name));
        if u128::from(self.ceiling) > selection.max_number {
            return Trial::skipped(ABOVE_MAX_NUMBER);
        } else if self.ask.is_empty() {
            return Trial::skipped(TOO_LONG);
        }
        let mut case = Case::new(self.form, self.numbers.collect());
        if self.ask.contains(&Name::Contains) {
            case.members = self.members.collect();
        }
        (case.id, case.n, case.ask) = (Some(self.id.to_owned()), self.n, Some(self.ask));
        let mut trial = Trial::from_case(case);
        if self.is_malformed {
            let end = trial.line.find(']').unwrap_or(0);
            let comma = trial.line[..end].rfind(',').unwrap_or(0);
            trial.line.insert(comma + 1, '-');
            trial.subject = Subject::Malformed(Some(self.id.to_owned()));
        }
        Trial {
            source: LARGE,
            size: Some(Size {
                multiplicity: self.multiplicity.into(),
                dimension: self.dimension.into(),
                ..Size::default()
            }),
            is_large: true,
            is_cached: true,
            is_invalid: self.is_invalid,
            paths: self.paths,
            ..trial
        }
    }
}
