//! Families: the answer to a case that gives one.

mod filter;
mod query;
mod search;
mod selection;

use std::num::NonZeroUsize;
use std::ops::Range;

use numsg::{Error, Limit};
use numsg_cases::{Conditions, ConditionsCase, ErrorCode, FamilyName, Rejection};

pub use filter::Filter;
pub use query::Query;
pub use search::Search;
pub use selection::Selection;

use crate::limits::{rejection, too_large};
use crate::settings::Settings;
use crate::value::{Named, Notation, Value};

/// The library's family, if it is within the limits.
pub fn admit(
    conditions: &Conditions<u64>,
    settings: &Settings,
) -> Result<numsg::Family, Rejection> {
    Ok(Query::from(conditions.clone()).admit(settings)?.filtered())
}

pub fn values(
    case: &ConditionsCase<u64>,
    settings: &Settings,
) -> Result<Vec<Named<'static>>, Rejection> {
    let family = admit(&case.conditions, settings)?;
    // A list that is too long is refused before a count that may take hours.
    let is_listed = case.names().contains(&FamilyName::Semigroups);
    let size = is_listed.then(|| listed_size(&family, settings.max_list));
    let size = size.transpose()?.unwrap_or_default();
    let shards = settings.threads.map_or(1, NonZeroUsize::get) as u64;
    let value = |name| match name {
        FamilyName::Count => {
            sum_of_counts((0..shards).map(|shard| family.count_shard(shard, shards)))
                .map(Value::from)
        }
        FamilyName::Semigroups => sorted_generators(&family, size),
    };
    (case
        .names()
        .iter()
        .map(|&name| Ok((name.as_str(), value(name)?))))
    .collect()
}

/// The sum of the counts of some [shards](numsg::Family::count_shard).
pub fn sum_of_counts(
    mut counts: impl Iterator<Item = Result<u128, Error>>,
) -> Result<u128, Rejection> {
    let sum = counts.try_fold(0_u128, |sum, count| {
        sum.checked_add(count?).ok_or(Error::from(Limit::Count))
    });
    sum.map_err(rejection)
}

/// How many semigroups there are, and how many minimal generators in all, if those are at most `max`.
fn listed_size(family: &numsg::Family, max: u64) -> Result<(usize, usize), Rejection> {
    let size = (family.semigroups()).try_fold((0, 0), |(count, total), s| {
        let total = total + s.minimal_generators().len();
        (total as u64 <= max).then_some((count + 1, total))
    });
    size.ok_or_else(|| {
        too_large(format!(
            "semigroups has more entries than the limit of {max}; --max-list raises it, and `numsg list` has none"
        ))
    })
}

fn sorted_generators(
    family: &numsg::Family,
    (count, total): (usize, usize),
) -> Result<Value<'static>, Rejection> {
    // No generator is above twice `numsg::Family::MAX_CONDUCTOR`.
    let (mut generators, mut places) = (Vec::<u16>::new(), Vec::<Range<usize>>::new());
    let reserved = (generators.try_reserve_exact(total)).and(places.try_reserve_exact(count));
    reserved.map_err(|_| rejection(Limit::Memory.into()))?;
    for s in family.semigroups() {
        let start = generators.len();
        generators.extend(s.minimal_generators().iter().map(|&a| a as u16));
        places.push(start..generators.len());
    }
    places.sort_unstable_by_key(|place| &generators[place.clone()]);
    let widened =
        move |place: Range<usize>| Vec::from_iter(generators[place].iter().map(|&a| u64::from(a)));
    Ok(Value::written_as(
        Notation::Rows,
        places.into_iter().map(widened),
    ))
}

/// What the paper engine says to a family.
pub fn unsupported(conditions: &Conditions<u64>) -> Rejection {
    if let (None, None, Some(generators)) = (
        conditions.genus,
        conditions.frobenius,
        &conditions.containing,
    ) && let Err(rejection) = query::multiplicity(generators)
    {
        return rejection;
    }
    let message = "the paper engine answers no family; the fast engine does";
    Rejection::new(ErrorCode::Unsupported, message)
}
