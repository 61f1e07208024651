//! Known divergences: findings that were saved, and that do not fail a run.

use std::collections::BTreeSet;

use anyhow::Result;
use numsg_cases::Name;

use crate::digest::Digest;
use crate::engine::Oracle;
use crate::findings::Kind;
use crate::trial::{Subject, Trial};

/// A longer wrong value is saved as its hash.
const MAX_WORD_BYTES: usize = 100;

/// One saved finding. It covers the same failure however the semigroup is written.
pub struct Known {
    /// What [`identity`] gives for its case.
    pub identity: String,
    /// With it, most other cases need no question to the oracle.
    pub multiplicity: Option<u128>,
    pub kind: Kind,
    /// For a mismatch, the invariant that may differ, or `error`.
    pub name: Option<String>,
    /// For a mismatch, the value that it may have. A file that gives none accepts any.
    pub wrong_value: Option<String>,
    /// The cause of its symptom, if it was seen when the run began.
    pub cause: Option<String>,
}

impl Known {
    /// Whether a symptom with this signature and wrong value is this divergence.
    pub fn covers(
        &self,
        (kind, name, cause): (Kind, Option<&str>, &str),
        wrong: Option<&str>,
    ) -> bool {
        let is_same_value = match (&self.wrong_value, wrong) {
            (None, _) => true,
            (Some(saved), Some(wrong)) => saved == wrong,
            // The list is abridged here, but was compared whole when the run began.
            (Some(_), None) => self.cause.is_some(),
        };
        self.kind == kind
            && self.name.as_deref() == name
            && self.cause.as_ref().is_none_or(|seen| seen == cause)
            && is_same_value
    }
}

/// The JSON text of a value as one word for a note: without its white space, or else as a hash.
pub fn as_word(value: Option<&str>) -> String {
    let text = value.unwrap_or("nothing");
    let word: String = match text.contains('"') {
        true => text.to_owned(),
        false => text.split_ascii_whitespace().collect(),
    };
    match word.len() <= MAX_WORD_BYTES && word.bytes().all(|byte| byte.is_ascii_graphic()) {
        true => word,
        false => format!("hash:{}", Digest::of(word).hex()),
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
        found.retain(|(_, known)| known.multiplicity.is_none_or(|m| m == size.multiplicity));
    }
    if !found.is_empty() {
        let identity = identity(trial, oracle)?;
        found.retain(|(_, known)| known.identity == identity);
    }
    Ok(found)
}

/// Text that is the same for all the ways to write one semigroup, or one invalid set.
///
/// It comes from the oracle, since a mistake here could let a wrong answer pass.
pub fn identity(trial: &Trial, oracle: &mut Oracle) -> Result<String> {
    if let Subject::Family(case) = &trial.subject {
        return Ok(format!("{:?}", case.conditions));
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
