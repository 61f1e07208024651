//! The paper engine: the eight core names, by the paper's algorithms.

use std::io::{self, Write};

use numsg::Error;
use numsg::paper::{DEFAULT_MAX_WORK, Semigroup};
use numsg_cases::{Case, ErrorCode, Form, Name, Rejection};

use super::limits::rejection;
use super::{Limits, Output, Style};

enum Value {
    List(Vec<u64>),
    Integer(i128),
}

/// Answers a case with a line of JSON. Every value is found before anything is written.
pub fn answer(
    case: &Case<u64>,
    limits: &Limits,
    out: &mut Output<impl Write>,
) -> Result<io::Result<()>, Rejection> {
    let values = values(case, limits).map_err(|rejection| rejection.with_id(case.id.clone()))?;
    let mut values = values.into_iter();
    Ok(out.answer(case.id.as_deref(), case.names(), |out, _| {
        match values.next() {
            Some(Value::List(list)) => out.naturals(Style::Json, list.into_iter()),
            Some(Value::Integer(integer)) => out.integer(integer),
            None => Err(io::Error::other("a name has no value")),
        }
    }))
}

fn values(case: &Case<u64>, limits: &Limits) -> Result<Vec<Value>, Rejection> {
    let numbers = case.numbers.iter().copied();
    let max_work = limits.max_work.unwrap_or(DEFAULT_MAX_WORK);
    let s = match case.form {
        Form::Generators => Semigroup::from_generators(numbers, max_work),
        Form::Gaps => Semigroup::from_gaps(numbers),
        Form::SmallElements => Semigroup::from_small_elements(numbers),
    }
    .map_err(rejection)?;
    let n = case.n.unwrap_or(s.multiplicity());

    // The library's errors rank above `unsupported`, wherever its name stands in the list.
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

fn value(s: &Semigroup, n: u64, name: Name) -> Result<Option<Value>, Error> {
    Ok(Some(match name {
        Name::Gaps => Value::List(s.gaps().to_vec()),
        Name::SmallElements => Value::List(s.small_elements()),
        Name::Apery => Value::List(s.apery(n)?),
        Name::AperyByResidue => Value::List(s.apery_2(n)?),
        Name::Multiplicity => Value::Integer(s.multiplicity().into()),
        Name::Conductor => Value::Integer(s.conductor().into()),
        Name::Frobenius => Value::Integer(s.frobenius().into()),
        Name::Genus => Value::Integer(s.gaps().len() as i128),
        _ => return Ok(None),
    }))
}
