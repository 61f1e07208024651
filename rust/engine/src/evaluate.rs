//! The values of a case by one method, with its errors in their order of precedence.

use numsg::{huge, paper};
use numsg_cases::{Case, ErrorCode, Form, Name, Natural, Rejection};

use crate::huge::HugeCase;
use crate::limits::{NoValue, rejection};
use crate::methods::methods;
use crate::settings::Settings;
use crate::table::TableCase;
use crate::value::{Named, Value};

/// In the order of the case, the value of each invariant that has been found so far.
pub type Known = Vec<Option<Value<'static>>>;

/// Takes from the table what is not `known`.
pub fn by_table<'a>(
    case: &TableCase<'a>,
    names: &[Name],
    known: Known,
) -> Result<Vec<Named<'a>>, Rejection> {
    if names.is_empty() {
        // No method will find out whether the case describes a semigroup.
        case.semigroup().map_err(rejection)?;
    }
    for &name in names {
        check(case, name).map_err(|cause| cause.rejection(name))?;
    }
    let mut values = Vec::with_capacity(names.len());
    let mut known = known.into_iter();
    for &name in names {
        let value = match known.next().flatten() {
            Some(value) => value,
            None => compute(case, name).map_err(|cause| cause.rejection(name))?,
        };
        values.push((name.as_str(), value));
    }
    Ok(values)
}

/// One invariant from the table.
pub fn one_by_table<'a>(case: &TableCase<'a>, name: Name) -> Result<Value<'a>, Rejection> {
    let value = check(case, name).and_then(|()| compute(case, name));
    value.map_err(|cause| cause.rejection(name))
}

/// An integer invariant, or 0 and 1 for no and yes. `None` if it is neither, or does not fit. A
/// search asks this billions of times, so it moves no value.
#[inline]
pub fn small_integer(case: &TableCase<'_>, name: Name) -> Option<i128> {
    let methods = methods(name).ok()?;
    methods.check.map_or(Ok(()), |check| check(case)).ok()?;
    match (methods.table)(case) {
        Ok(Value::Integer(number)) => Some(number),
        Ok(Value::Boolean(holds)) => Some(holds.into()),
        _ => None,
    }
}

/// Whether a yes-or-no invariant holds.
pub fn holds(case: &TableCase<'_>, name: Name) -> Result<bool, Rejection> {
    match check(case, name).and_then(|()| compute(case, name)) {
        Ok(Value::Boolean(holds)) => Ok(holds),
        Ok(_) => Err(Rejection::new(
            ErrorCode::Malformed,
            format!("{name} is no yes-or-no invariant"),
        )),
        Err(cause) => Err(cause.rejection(name)),
    }
}

#[inline]
fn check(case: &TableCase<'_>, name: Name) -> Result<(), NoValue> {
    methods(name)?.check.map_or(Ok(()), |check| check(case))
}

#[inline]
fn compute<'a>(case: &TableCase<'a>, name: Name) -> Result<Value<'a>, NoValue> {
    (methods(name)?.table)(case)
}

/// The values of the invariants that take huge generators.
pub fn for_huge(
    semigroup: &huge::Semigroup,
    case: &Case,
    max_size: u64,
) -> Result<Known, Rejection> {
    let value = |&name| one_for_huge(semigroup, &case.members, max_size, name);
    case.names().iter().map(value).collect()
}

/// One invariant, if it takes huge generators.
pub fn one_for_huge(
    semigroup: &huge::Semigroup,
    members: &[Natural],
    max_size: u64,
    name: Name,
) -> Result<Option<Value<'static>>, Rejection> {
    let huge = HugeCase {
        semigroup,
        members,
        max_size,
    };
    let value = methods(name).and_then(|row| row.huge.map(|method| method(&huge)).transpose());
    value.map_err(|cause| cause.rejection(name))
}

/// The values by the paper's algorithms.
pub fn by_paper(case: &Case<u64>, settings: &Settings) -> Result<Vec<Named<'static>>, Rejection> {
    let numbers = case.numbers.iter().copied();
    let max_work = settings.max_work.unwrap_or(paper::DEFAULT_MAX_WORK);
    let s = match case.form {
        Form::Generators => paper::Semigroup::from_generators(numbers, max_work),
        Form::Gaps => paper::Semigroup::from_gaps(numbers),
        Form::SmallElements => paper::Semigroup::from_small_elements(numbers),
    }
    .map_err(rejection)?;
    let n = case.n.unwrap_or(s.multiplicity());

    // The library's errors rank above `unsupported`, wherever the invariant stands in the list.
    let mut values = Vec::new();
    for &name in case.names() {
        let row = methods(name).map_err(|cause| cause.rejection(name))?;
        values.push(match row.paper {
            Some(method) => Ok((name.as_str(), method(&s, n).map_err(rejection)?)),
            None => Err(Rejection::new(
                ErrorCode::Unsupported,
                format!("the paper engine does not answer {name}; the fast engine does"),
            )),
        });
    }
    values.into_iter().collect()
}
