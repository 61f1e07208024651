//! The paper engine: the eight core invariants, by the paper's algorithms.

use std::io;

use numsg::Error;
use numsg::paper::{DEFAULT_MAX_WORK, Semigroup};
use numsg_cases::{Case, ErrorCode, Form, Name, Rejection};

use super::limits::rejection;
use super::value::{Value, write_answer};
use super::{Limits, Output, Style};

/// Answers a case with a line of JSON. Every value is found before anything is written.
pub fn answer(
    case: &Case<u64>,
    limits: &Limits,
    out: &mut Output<'_>,
) -> Result<io::Result<()>, Rejection> {
    let values = values(case, limits).map_err(|rejection| rejection.with_id(case.id.clone()))?;
    Ok(write_answer(case, values, Style::Json, out))
}

fn values(case: &Case<u64>, limits: &Limits) -> Result<Vec<Value<'static>>, Rejection> {
    let numbers = case.numbers.iter().copied();
    let max_work = limits.max_work.unwrap_or(DEFAULT_MAX_WORK);
    let s = match case.form {
        Form::Generators => Semigroup::from_generators(numbers, max_work),
        Form::Gaps => Semigroup::from_gaps(numbers),
        Form::SmallElements => Semigroup::from_small_elements(numbers),
    }
    .map_err(rejection)?;
    let n = case.n.unwrap_or(s.multiplicity());

    // The library's errors rank above `unsupported`, wherever the invariant stands in the list.
    let mut values = Vec::new();
    for &name in case.names() {
        let unsupported = || {
            let message = format!("the paper engine does not answer {name}; the fast engine does");
            Rejection::new(ErrorCode::Unsupported, message)
        };
        let value = value(&s, n, name).map_err(rejection)?;
        values.push(value.ok_or_else(unsupported));
    }
    values.into_iter().collect()
}

/// `None` for an invariant that the paper does not compute.
fn value(s: &Semigroup, n: u64, name: Name) -> Result<Option<Value<'static>>, Error> {
    let list = |numbers: Vec<u64>| Value::naturals(numbers.into_iter());
    Ok(Some(match name {
        Name::Gaps => list(s.gaps().to_vec()),
        Name::SmallElements => list(s.small_elements()),
        Name::Apery => list(s.apery(n)?),
        Name::AperyByResidue => list(s.apery_2(n)?),
        Name::Multiplicity => s.multiplicity().into(),
        Name::Conductor => s.conductor().into(),
        Name::Frobenius => s.frobenius().into(),
        Name::Genus => (s.gaps().len() as u64).into(),
        _ => return Ok(None),
    }))
}
