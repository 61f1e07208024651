//! The guaranteed range of each kind of case, inside which a fast engine may not say `too_large`.

mod family;
pub mod huge;
mod semigroup;

use anyhow::Result;

use crate::answer::Answer;
use crate::engine::Oracle;
use crate::trial::{Subject, Trial};

/// Whether an engine must answer a case that the oracle has answered so. The port owes more
/// searches than an outside engine does.
pub fn is_inside(
    trial: &Trial,
    answer: &Answer,
    oracle: &mut Oracle,
    is_port: bool,
) -> Result<bool> {
    Ok(match &trial.subject {
        _ if trial.is_large && answer.error().is_none() => true,
        Subject::Semigroup(given) => semigroup::is_inside(trial, given, answer, oracle, is_port)?,
        Subject::Family(_) => family::is_inside(trial, answer, is_port),
        // Only the port owes answers to huge cases, and `huge::fault` holds it to them.
        Subject::Huge(_) | Subject::Malformed(_) | Subject::Skipped(_) => false,
    })
}
