//! A family that several conditions give, and what is wanted of it.

use std::fmt;

use crate::{
    Case, Family, FamilyCase, FamilyName, Name, Natural, Number, Rejection, Request, wire,
};

/// Every numerical semigroup that meets all of these conditions.
///
/// The family is finite if it has a genus, a Frobenius number, or members that generate a
/// numerical semigroup. Whether it is, is for an engine to say.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Conditions<N = Natural> {
    /// The number of gaps.
    pub genus: Option<N>,
    /// The largest gap.
    pub frobenius: Option<N>,
    /// The least member other than 0.
    pub multiplicity: Option<N>,
    /// Numbers that are members.
    pub containing: Option<Vec<N>>,
    /// Numbers that are gaps.
    pub avoiding: Vec<N>,
    /// Yes-or-no invariants that hold. A case has them under the key `where`.
    pub properties: Vec<Name>,
}

impl<N> Default for Conditions<N> {
    fn default() -> Self {
        Self {
            genus: None,
            frobenius: None,
            multiplicity: None,
            containing: None,
            avoiding: Vec::new(),
            properties: Vec::new(),
        }
    }
}

impl<N> From<Family<N>> for Conditions<N> {
    fn from(family: Family<N>) -> Self {
        let mut conditions = Self::default();
        match family {
            Family::Genus(genus) => conditions.genus = Some(genus),
            Family::Frobenius(frobenius) => conditions.frobenius = Some(frobenius),
            Family::Containing(members) => conditions.containing = Some(members),
        }
        conditions
    }
}

impl<N: Clone> Conditions<N> {
    /// The same family as a [`Family`], if it has just one condition and that is of such a kind.
    pub fn to_family(&self) -> Option<Family<N>> {
        if self.multiplicity.is_some() || !self.avoiding.is_empty() || !self.properties.is_empty() {
            return None;
        }
        match (&self.genus, &self.frobenius, &self.containing) {
            (Some(genus), None, None) => Some(Family::Genus(genus.clone())),
            (None, Some(frobenius), None) => Some(Family::Frobenius(frobenius.clone())),
            (None, None, Some(members)) => Some(Family::Containing(members.clone())),
            _ => None,
        }
    }
}

/// A well-formed case that holds `family` in place of a list.
///
/// It displays as its line of JSON.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ConditionsCase<N = Natural> {
    /// Repeated in the answer.
    pub id: Option<String>,
    /// The family.
    pub conditions: Conditions<N>,
    /// What is wanted, where the case says. See [`ConditionsCase::names`].
    pub ask: Option<Vec<FamilyName>>,
}

impl<N> ConditionsCase<N> {
    /// The case that gives this family and leaves the rest at its default.
    pub fn new(conditions: Conditions<N>) -> Self {
        Self {
            id: None,
            conditions,
            ask: None,
        }
    }

    /// What is wanted, in the order of the answer.
    pub fn names(&self) -> &[FamilyName] {
        self.ask.as_deref().unwrap_or(&[FamilyName::Count])
    }
}

impl<N: Clone> ConditionsCase<N> {
    /// The same case as a [`FamilyCase`], if its conditions are [one](Conditions::to_family).
    pub(crate) fn to_family_case(&self) -> Option<FamilyCase<N>> {
        Some(FamilyCase {
            id: self.id.clone(),
            family: self.conditions.to_family()?,
            ask: self.ask.clone(),
        })
    }
}

impl<N> From<FamilyCase<N>> for ConditionsCase<N> {
    fn from(case: FamilyCase<N>) -> Self {
        Self {
            id: case.id,
            conditions: case.family.into(),
            ask: case.ask,
        }
    }
}

impl<N: Number> fmt::Display for ConditionsCase<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = Vec::new();
        wire::write_family_case(self, &mut line);
        f.write_str(&String::from_utf8_lossy(&line))
    }
}

/// Any case that an engine takes.
///
/// ```
/// use numsg_cases::AnyCase;
///
/// let case = AnyCase::<u64>::parse(br#"{"family": {"genus": 20, "avoiding": [7, 11]}}"#)?;
/// assert!(matches!(case, AnyCase::Family(case) if case.conditions.avoiding == [7, 11]));
/// # Ok::<(), numsg_cases::Rejection>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnyCase<N = Natural, C = Case<N>> {
    /// It is about one semigroup.
    Semigroup(C),
    /// It is about a family.
    Family(ConditionsCase<N>),
}

impl<N: Number> AnyCase<N> {
    /// Reads one line of strict JSON, as an engine does. A repeated name is kept once.
    pub fn parse(line: &[u8]) -> Result<Self, Rejection> {
        wire::parse_line(line, wire::FamilyKeys::Any)
    }
}

impl<N: Clone, C> AnyCase<N, C> {
    /// The request, of a case that was read with [`wire::FamilyKeys::One`].
    pub(crate) fn into_request(self) -> Request<N, C> {
        match self {
            Self::Semigroup(case) => Request::Semigroup(case),
            Self::Family(case) => Request::Family(
                case.to_family_case()
                    .expect("the reader has rejected every other family"),
            ),
        }
    }
}

impl<N> AnyCase<N> {
    /// The case, for a reader that takes no family.
    pub(crate) fn into_case(self) -> Result<Case<N>, Rejection> {
        match self {
            Self::Semigroup(case) => Ok(case),
            Self::Family(case) => {
                let message = "this case gives a family, where one semigroup is needed";
                Err(Rejection::new(crate::ErrorCode::Malformed, message).with_id(case.id))
            }
        }
    }
}
