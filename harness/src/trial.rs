//! A case that is ready to be sent, with what is needed to judge and count its answers.

use numsg_cases::read::Claim;
use numsg_cases::{Case, FamilyCase, FamilyName, Form, Name, Request};

/// Which of the port's forced paths take a case. The port as it runs by itself takes every one.
#[derive(Clone, Copy, Debug, Default)]
pub enum Paths {
    #[default]
    All,
    /// The one whose turn this is.
    One(u64),
    None,
}

/// The size of a case's semigroup, as its source knows it.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub multiplicity: u128,
    /// The embedding dimension.
    pub dimension: u128,
    pub conductor: Option<u128>,
}

/// What a well-formed case holds. Its numbers stop at 2^64 - 1.
#[derive(Clone, Copy, Debug)]
pub struct Given {
    pub form: Form,
    /// The length of its list.
    pub entries: u64,
    pub n: Option<u64>,
    /// The largest of its numbers.
    pub largest: u64,
}

impl Given {
    pub fn of<N>(case: &Case<N>, narrow: fn(&N) -> u64) -> Self {
        let numbers = case.numbers.iter().chain(&case.members);
        Self {
            form: case.form,
            entries: case.numbers.len() as u64,
            n: case.n.as_ref().map(narrow),
            largest: numbers.map(narrow).max().unwrap_or(0),
        }
    }
}

/// One line for the engines.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    pub line: String,
    pub id: Option<String>,
    /// The names that the line asks for.
    pub names: Vec<Name>,
    pub source: &'static str,
    pub given: Option<Given>,
    pub size: Option<Size>,
    /// Whether it is a large case. Such a case is a batch by itself, and its answers are abridged.
    pub is_large: bool,
    /// Whether it is a large case whose right answer is an error.
    pub is_invalid: bool,
    /// Whether the paper engines take it too.
    pub for_paper: bool,
    pub paths: Paths,
    /// Why no engine is to see it.
    pub skip: Option<&'static str>,
    /// The file and line of a stored case.
    pub origin: Option<String>,
    /// What a stored case expects.
    pub claims: Vec<Claim>,
    /// The case, where it gives a family. `names` is then empty, and nothing is `given`.
    pub family: Option<Box<FamilyCase>>,
    /// The values that a stored family expects, as JSON.
    pub family_claims: Vec<(FamilyName, String)>,
}

impl Trial {
    pub fn skipped(reason: &'static str) -> Self {
        Self {
            skip: Some(reason),
            ..Self::default()
        }
    }

    pub fn from_case(case: &Case) -> Self {
        Self {
            line: case.to_string(),
            id: case.id.clone(),
            names: case.names().to_vec(),
            given: Some(Given::of(case, |x| x.to_u64().unwrap_or(u64::MAX))),
            ..Self::default()
        }
    }

    pub fn from_family(case: &FamilyCase) -> Self {
        Self {
            line: case.to_string(),
            id: case.id.clone(),
            family: Some(Box::new(case.clone())),
            ..Self::default()
        }
    }

    /// What the line asks of a family.
    pub fn family_names(&self) -> &[FamilyName] {
        self.family.as_ref().map_or(&[], |case| case.names())
    }

    /// The keys of an answer that is no error.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        let names = self.names.iter().map(|name| name.as_str());
        names.chain(self.family_names().iter().map(|name| name.as_str()))
    }

    /// The trial that sends this very line, which may be malformed.
    pub fn from_line(line: &str) -> Self {
        let parsed = match Request::parse(line.as_bytes()) {
            Ok(Request::Semigroup(case)) => Self::from_case(&case),
            Ok(Request::Family(case)) => Self::from_family(&case),
            Err(rejection) => Self {
                id: rejection.id,
                ..Self::default()
            },
        };
        Self {
            line: line.to_owned(),
            ..parsed
        }
    }
}
