//! Cases past the oracle's table: their reference by way of a witness, and what the port owes there.

use anyhow::Result;
use numsg_cases::{Case, ErrorCode, Name, Natural};

use super::judge::Reference;
use super::symptom::Symptom;
use crate::answer::Answer;
use crate::engine::{Oracle, Witnessed, takes_witness};
use crate::findings::Kind;
use crate::trial::Trial;

/// The port's table stops here, and at numbers of 64 bits. Within that it needs no staircase.
const MAX_TABLE_MULTIPLICITY: u64 = 200_000_000;

/// The oracle's line as a reference. A refusal gives way to its answer from the port's witness.
pub fn reference(trial: &Trial, line: String, oracle: &mut Oracle) -> Result<Reference> {
    let plain = Reference::new(trial, line)?;
    if plain.error != Some(ErrorCode::TooLarge) {
        return Ok(plain);
    }
    let witnessed = oracle.witnessed(trial)?;
    let reference = match &witnessed {
        Some(Witnessed::Answered(line)) => Reference::new(trial, line.clone())?,
        _ => plain,
    };
    Ok(Reference {
        witnessed,
        ..reference
    })
}

/// What is wrong with the port's search or its refusal, where it is free to choose its method.
pub fn fault(
    trial: &Trial,
    reference: &Reference,
    answer: &Answer,
    oracle: &mut Oracle,
) -> Result<Option<Symptom>> {
    let is_refused = answer.error() == Some(ErrorCode::TooLarge);
    let refused = |place: &str| {
        let message = answer.string("message").unwrap_or_default();
        let what = format!("said too_large ({message}) {place}");
        Some(Symptom::new(Kind::Refused, &what, "too_large"))
    };
    let case = || <Case>::parse(trial.line.as_bytes()).ok();
    Ok(match &reference.witnessed {
        Some(Witnessed::Bad(what)) => Some(Symptom::new(Kind::Witness, what, "bad")),
        Some(Witnessed::Refused(message))
            if answer.error().is_none() && !case().is_some_and(|it| fits_a_table(&it)) =>
        {
            let what = format!("answered, but gives no witness: {message}");
            Some(Symptom::new(Kind::Witness, &what, "none"))
        }
        Some(Witnessed::Answered(_)) if is_refused => refused("where it finds a witness"),
        None if is_refused && !reference.is_refusal() && takes_witness(trial) => match case() {
            Some(case) if has_few_generators(&case, oracle)? => {
                refused("for at most three minimal generators")
            }
            _ => None,
        },
        _ => None,
    })
}

fn fits_a_table(case: &Case) -> bool {
    let short: Option<Vec<_>> = case.numbers.iter().map(Natural::to_u64).collect();
    let least = short.and_then(|short| short.into_iter().filter(|&x| x > 0).min());
    least.is_some_and(|m| m <= MAX_TABLE_MULTIPLICITY)
}

fn has_few_generators(case: &Case, oracle: &mut Oracle) -> Result<bool> {
    if case.numbers.len() <= 3 {
        return Ok(true);
    }
    let dimension = oracle.numbers(case, Name::EmbeddingDimension)?;
    Ok(dimension.is_some_and(|it| it[0] <= Natural::from(3_u64)))
}
