//! A semigroup, and what is wanted of it.

use std::fmt;

use crate::{Name, Natural, Number, Rejection, wire};

/// How a list of numbers describes a semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Form {
    /// The semigroup is the set of their sums.
    Generators,
    /// The semigroup is every natural number but these.
    Gaps,
    /// The semigroup is these and every number above the largest.
    SmallElements,
}

impl Form {
    /// The three forms.
    pub const ALL: [Form; 3] = [Form::Generators, Form::Gaps, Form::SmallElements];

    /// The key under which a case holds the list.
    pub const fn as_str(self) -> &'static str {
        match self {
            Form::Generators => "generators",
            Form::Gaps => "gaps",
            Form::SmallElements => "small_elements",
        }
    }
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A well-formed case. Whether it describes a numerical semigroup is for an engine to say.
///
/// It displays as its line of JSON.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Case<N = Natural> {
    /// Repeated in the answer.
    pub id: Option<String>,
    /// What `numbers` are.
    pub form: Form,
    /// The list as it was given, in its order and with its repeats.
    pub numbers: Vec<N>,
    /// The invariants wanted, where the case gives them. See [`Case::names`].
    pub ask: Option<Vec<Name>>,
    /// The number for Apéry sets and factorizations, where it is not the multiplicity.
    pub n: Option<N>,
    /// The numbers that `contains` tests.
    pub members: Vec<N>,
}

impl<N: Number> Case<N> {
    /// The case that gives this list and leaves the rest at its default.
    pub fn new(form: Form, numbers: Vec<N>) -> Self {
        Self {
            id: None,
            form,
            numbers,
            ask: None,
            n: None,
            members: Vec::new(),
        }
    }

    /// Reads one line of strict JSON, as an engine does. A repeated name is kept once. A line that
    /// gives a family is rejected here: [`AnyCase`](crate::AnyCase) takes both kinds.
    pub fn parse(line: &[u8]) -> Result<Self, Rejection> {
        wire::parse_line(line, wire::FamilyKeys::Any)?.into_case()
    }

    /// The invariants wanted, in the order of the answer.
    pub fn names(&self) -> &[Name] {
        self.ask.as_deref().unwrap_or(Name::DEFAULT)
    }

    /// Appends the case as compact JSON, with no line ending.
    pub fn write(&self, out: &mut Vec<u8>) {
        wire::write_case(self, out);
    }
}

impl<N: Number> fmt::Display for Case<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = Vec::new();
        self.write(&mut line);
        f.write_str(&String::from_utf8_lossy(&line))
    }
}
