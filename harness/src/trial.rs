//! A case that is ready to be sent, with what is needed to judge and count its answers.

use numsg_cases::read::Claim;
use numsg_cases::{Case, Name};

/// Which of the port's forced paths take a case. The port as it runs by itself takes every one.
#[derive(Clone, Copy, Debug, Default)]
pub enum Paths {
    #[default]
    All,
    /// The one whose turn this is.
    One(u64),
    None,
}

/// One line for the engines.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    pub line: String,
    pub id: Option<String>,
    /// The names that the line asks for.
    pub names: Vec<Name>,
    pub source: &'static str,
    /// The multiplicity and the conductor, where the source knows them.
    pub size: Option<(u128, u128)>,
    /// Whether the paper engines take it too.
    pub for_paper: bool,
    pub paths: Paths,
    /// Why no engine is to see it.
    pub skip: Option<&'static str>,
    /// The file and line of a stored case.
    pub origin: Option<String>,
    /// What a stored case expects.
    pub claims: Vec<Claim>,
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
            ..Self::default()
        }
    }

    /// The trial that sends this very line, which may be malformed.
    pub fn from_line(line: &str) -> Self {
        let (id, names) = match <Case>::parse(line.as_bytes()) {
            Ok(case) => (case.id.clone(), case.names().to_vec()),
            Err(rejection) => (rejection.id, Vec::new()),
        };
        Self {
            line: line.to_owned(),
            id,
            names,
            ..Self::default()
        }
    }
}
