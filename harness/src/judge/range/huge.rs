//! What the port owes on a case that takes a witness, where it is free to choose its method.

use anyhow::Result;
use numsg_cases::{ErrorCode, Name};

use crate::answer::Answer;
use crate::engine::{Oracle, Witnessed};
use crate::findings::Kind;
use crate::judge::{Reference, Symptom};
use crate::trial::{Semigroup, Trial};

/// The port's table stops here, and at numbers of 64 bits. Within that it needs no staircase.
const MAX_TABLE_MULTIPLICITY: u64 = 200_000_000;

/// What is wrong with the port's search for a witness, or with its refusal.
pub fn fault(
    trial: &Trial,
    reference: &Reference,
    answer: &Answer,
    oracle: &mut Oracle,
) -> Result<Option<Symptom>> {
    let Some(given) = trial.semigroup().filter(|given| given.takes_witness()) else {
        return Ok(None);
    };
    let is_refused = answer.error() == Some(ErrorCode::TooLarge);
    let refused = |place: &str| {
        let message = answer.string("message").unwrap_or_default();
        let what = format!("said too_large ({message}) {place}");
        Some(Symptom::new(Kind::Refused, &what, "too_large"))
    };
    Ok(match &reference.witnessed {
        Some(Witnessed::Bad(what)) => Some(Symptom::new(Kind::Witness, what, "bad")),
        Some(Witnessed::Refused(message))
            if answer.error().is_none() && !fits_a_table(trial, given) =>
        {
            let what = format!("answered, but gives no witness: {message}");
            Some(Symptom::new(Kind::Witness, &what, "none"))
        }
        Some(Witnessed::Answered(_)) if is_refused => refused("where it finds a witness"),
        None if is_refused && !reference.is_refusal() && has_few_generators(trial, oracle)? => {
            refused("for at most three minimal generators")
        }
        _ => None,
    })
}

fn fits_a_table(trial: &Trial, given: &Semigroup) -> bool {
    given.least.is_some_and(|m| m <= MAX_TABLE_MULTIPLICITY)
        && (trial.case()).is_some_and(|case| case.numbers.iter().all(|x| x.to_u64().is_some()))
}

fn has_few_generators(trial: &Trial, oracle: &mut Oracle) -> Result<bool> {
    let Some(case) = trial.case().filter(|case| case.numbers.len() > 3) else {
        return Ok(true);
    };
    let dimension = oracle.numbers(&case, &[Name::EmbeddingDimension])?;
    Ok(dimension.is_some_and(|value| value[0] <= 3_u64.into()))
}
