//! A family of semigroups, and what is wanted of it.

use std::fmt;

use crate::{AnyCase, Case, ConditionsCase, Natural, Number, Rejection, wire};

/// Every numerical semigroup with some property. [`Conditions`](crate::Conditions) combines several.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Family<N = Natural> {
    /// Those of this genus.
    Genus(N),
    /// Those with this Frobenius number.
    Frobenius(N),
    /// Those that contain the semigroup with these generators.
    Containing(Vec<N>),
}

/// What a case can ask of a family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum FamilyName {
    /// How many semigroups it has.
    Count,
    /// The minimal generators of each, in lexicographic order.
    Semigroups,
}

impl FamilyName {
    /// Both names.
    pub const ALL: &[Self] = &[Self::Count, Self::Semigroups];

    /// The name as a case and its answer give it.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Count => "count",
            Self::Semigroups => "semigroups",
        }
    }

    /// The name with this text, if there is one.
    pub fn parse(text: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|name| name.as_str() == text)
    }
}

/// A well-formed case that holds `family` in place of a list.
///
/// It displays as its line of JSON.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FamilyCase<N = Natural> {
    /// Repeated in the answer.
    pub id: Option<String>,
    /// The family.
    pub family: Family<N>,
    /// What is wanted, where the case says. See [`FamilyCase::names`].
    pub ask: Option<Vec<FamilyName>>,
}

impl<N> FamilyCase<N> {
    /// The case that gives this family and leaves the rest at its default.
    pub fn new(family: Family<N>) -> Self {
        Self {
            id: None,
            family,
            ask: None,
        }
    }

    /// What is wanted, in the order of the answer.
    pub fn names(&self) -> &[FamilyName] {
        self.ask.as_deref().unwrap_or(&[FamilyName::Count])
    }
}

impl<N: Number> fmt::Display for FamilyCase<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ConditionsCase::from(self.clone()).fmt(f)
    }
}

/// A case of either kind, whose family has one key. [`AnyCase`] takes every family.
///
/// ```
/// use numsg_cases::{Family, Request};
///
/// let request = Request::<u64>::parse(br#"{"family": {"genus": 20}}"#)?;
/// assert!(matches!(request, Request::Family(case) if case.family == Family::Genus(20)));
/// # Ok::<(), numsg_cases::Rejection>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Request<N = Natural, C = Case<N>> {
    /// It is about one semigroup.
    Semigroup(C),
    /// It is about a family.
    Family(FamilyCase<N>),
}

impl<N: Number> Request<N> {
    /// Reads one line of strict JSON, as an engine does. A repeated name is kept once.
    pub fn parse(line: &[u8]) -> Result<Self, Rejection> {
        wire::parse_line(line, wire::FamilyKeys::One).map(AnyCase::into_request)
    }
}
