//! The guaranteed range of each kind of case, inside which a fast engine may not say `too_large`.

pub mod huge;
mod semigroup;

use anyhow::Result;
use numsg_cases::{Family, Request};

use crate::answer::Answer;
use crate::engine::Oracle;
use crate::trial::{MAX_NUMBER, Subject, Trial};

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
        // A family's line may hold an `n` or members, which it does not keep.
        Subject::Family(_) if Request::<u64>::parse(trial.line.as_bytes()).is_err() => false,
        // For families, the range is what the oracle answers.
        Subject::Family(case) => match &case.family {
            Family::Containing(list) => list.iter().all(|x| *x <= MAX_NUMBER.into()),
            Family::Genus(_) | Family::Frobenius(_) => true,
        },
        // Only the port owes answers to huge cases, and `huge::fault` holds it to them.
        Subject::Huge(_) | Subject::Malformed(_) | Subject::Skipped(_) => false,
    })
}
