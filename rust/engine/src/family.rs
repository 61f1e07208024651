//! Families: their limits, their counts, and the answers about their semigroups.

use std::num::NonZeroUsize;
use std::ops::Range;

use numsg::{Builder, Error, Limit, NumericalSemigroup};
use numsg_cases::{ErrorCode, Family, FamilyCase, FamilyName, Name, Rejection};

use crate::evaluate;
use crate::limits::{rejection, too_large};
use crate::settings::Settings;
use crate::table::{Table, TableCase};
use crate::value::{Named, Notation, Value};

/// Which semigroups of a family are kept, and what is asked of each.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// The invariants wanted, in the order of the answer.
    pub ask: Vec<Name>,
    /// The number for the invariants that take one, where it is not the multiplicity.
    pub n: Option<u64>,
    /// The numbers that `contains` tests.
    pub members: Vec<u64>,
    /// Yes-or-no invariants that must hold.
    pub required: Vec<Name>,
    /// Those that must not.
    pub excluded: Vec<Name>,
}

impl Selection {
    pub(crate) fn values<'a>(
        &'a self,
        semigroup: &'a NumericalSemigroup,
        max_size: u64,
    ) -> Result<Option<Vec<Named<'a>>>, Rejection> {
        let case = TableCase::new(Table::Built(semigroup), self.n, &self.members, max_size);
        for (properties, wanted) in [(&self.required, true), (&self.excluded, false)] {
            for &property in properties {
                if evaluate::holds(&case, property)? != wanted {
                    return Ok(None);
                }
            }
        }
        evaluate::by_table(&case, &self.ask, Vec::new()).map(Some)
    }
}

/// The library's family, if it is within the limits.
pub fn admit(family: &Family<u64>, settings: &Settings) -> Result<numsg::Family, Rejection> {
    let builder = settings.builder();
    let check_frobenius =
        |what, value| within(what, value, settings.max_frobenius, "--max-frobenius");
    let admitted = match *family {
        Family::Genus(genus) => {
            within("the genus", genus, settings.max_genus, "--max-genus")?;
            numsg::Family::of_genus(genus)
        }
        Family::Frobenius(frobenius) => {
            check_frobenius("the Frobenius number", frobenius)?;
            numsg::Family::of_frobenius(frobenius)
        }
        Family::Containing(ref generators) => {
            let what = "the family includes every semigroup whose Frobenius number";
            check_frobenius(what, multiplicity(generators)? - 1)?;
            let contained =
                (builder.generated_by(generators.iter().copied())).map_err(rejection)?;
            let (what, max) = (
                "the genus of the contained semigroup",
                settings.max_contained_genus,
            );
            within(what, contained.genus(), max, "--max-contained-genus")?;
            numsg::Family::containing(&contained)
        }
    };
    Ok(admitted.map_err(rejection)?.with_settings(&builder))
}

fn multiplicity(generators: &[u64]) -> Result<u64, Rejection> {
    let unlimited = Builder::new().max_multiplicity(u64::MAX);
    unlimited.multiplicity_of(generators).map_err(rejection)
}

fn within(what: &str, value: u64, limit: u64, flag: &str) -> Result<(), Rejection> {
    if value > limit {
        let message = format!("{what} is {value}, above the limit of {limit}; {flag} raises it");
        return Err(too_large(message));
    }
    Ok(())
}

pub fn values(
    case: &FamilyCase<u64>,
    settings: &Settings,
) -> Result<Vec<Named<'static>>, Rejection> {
    let family = admit(&case.family, settings)?;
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
pub fn unsupported(family: &Family<u64>) -> Rejection {
    if let Family::Containing(generators) = family
        && let Err(rejection) = multiplicity(generators)
    {
        return rejection;
    }
    let message = "the paper engine answers no family; the fast engine does";
    Rejection::new(ErrorCode::Unsupported, message)
}
