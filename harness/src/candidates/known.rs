//! Known divergences: findings that were saved, and that do not fail a run.

use std::collections::BTreeSet;

use anyhow::Result;
use numsg_cases::Name;

use crate::engine::Oracle;
use crate::findings::Kind;
use crate::trial::{Subject, Trial};

/// One saved finding. It covers every way to write its semigroup, at any `n` and `members`.
pub struct Known {
    /// What [`identity`] gives for its case.
    pub identity: String,
    /// With it, most other cases need no question to the oracle.
    pub multiplicity: Option<u128>,
    pub kind: Kind,
    /// For a mismatch, the invariant that may differ, or `error`.
    pub name: Option<String>,
    /// The cause of its symptom, if it was seen when the run began.
    pub cause: Option<String>,
}

impl Known {
    /// Whether a symptom with this signature is this divergence.
    pub fn covers(&self, (kind, name, cause): (Kind, Option<&str>, &str)) -> bool {
        self.kind == kind
            && self.name.as_deref() == name
            && self.cause.as_ref().is_none_or(|it| it == cause)
    }
}

/// The known divergences at a trial's semigroup, with their indices.
pub fn at<'a>(
    known: &'a [Known],
    trial: &Trial,
    oracle: &mut Oracle,
) -> Result<Vec<(usize, &'a Known)>> {
    let mut found: Vec<_> = known.iter().enumerate().collect();
    if let Some(size) = trial.size {
        found.retain(|(_, it)| it.multiplicity.is_none_or(|m| m == size.multiplicity));
    }
    if !found.is_empty() {
        let identity = identity(trial, oracle)?;
        found.retain(|(_, it)| it.identity == identity);
    }
    Ok(found)
}

/// Text that is the same for all the ways to write one semigroup, or one invalid set.
///
/// It comes from the oracle, since a mistake here could let a wrong answer pass.
pub fn identity(trial: &Trial, oracle: &mut Oracle) -> Result<String> {
    if let Subject::Family(case) = &trial.subject {
        return Ok(format!("{:?}", case.family));
    }
    let Some(case) = trial.case() else {
        return Ok(trial.line.clone());
    };
    if let Some(generators) = oracle.numbers(&case, &[Name::MinimalGenerators])? {
        return Ok(format!("{generators:?}"));
    }
    Ok(format!(
        "{} {:?}",
        case.form,
        BTreeSet::from_iter(&case.numbers)
    ))
}
