//! A case in machine words where its numbers allow that, since a list may have millions.

use crate::{Case, Natural};

/// A case in the smaller of two types that holds its numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SizedCase {
    /// Every number is below 2^64.
    Narrow(Case<u64>),
    /// Some number is not.
    Wide(Case<Natural>),
}

/// A number of 2^64 or more, and its place among the generators or the members.
pub(crate) struct LongNumber {
    pub is_member: bool,
    pub place: usize,
    pub number: Natural,
}

impl SizedCase {
    /// The case with these numbers put in their places.
    pub(crate) fn join(case: Case<u64>, long: Vec<LongNumber>) -> Self {
        if long.is_empty() {
            return Self::Narrow(case);
        }
        let mut case = case.map(Natural::from);
        for entry in long {
            match entry.is_member {
                true => case.members[entry.place] = entry.number,
                false => case.numbers[entry.place] = entry.number,
            }
        }
        Self::Wide(case)
    }
}

impl From<Case> for SizedCase {
    fn from(case: Case) -> Self {
        let mut numbers = case.numbers.iter().chain(&case.members).chain(&case.n);
        match numbers.all(|number| number.to_u64().is_some()) {
            true => Self::Narrow(case.map(|number| number.to_u64().unwrap_or(u64::MAX))),
            false => Self::Wide(case),
        }
    }
}

impl<N> Case<N> {
    /// The same case, with each of its numbers converted.
    pub fn map<M>(self, convert: impl Fn(N) -> M) -> Case<M> {
        Case {
            id: self.id,
            form: self.form,
            numbers: self.numbers.into_iter().map(&convert).collect(),
            ask: self.ask,
            n: self.n.map(&convert),
            members: self.members.into_iter().map(&convert).collect(),
        }
    }
}
