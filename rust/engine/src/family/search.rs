//! A family within the limits, with the filters that its semigroups must still pass.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use numsg::{Error, Family, Limit, NumericalSemigroup, Progress, Shard};
use numsg_cases::{ErrorCode, Name, Rejection};

use super::filter::{Filter, is_boolean, is_integer, names_of};
use crate::evaluate::{one_by_table, small_integer};
use crate::limits::{rejection, too_large};
use crate::table::{Table, TableCase};

/// A sample is held in memory.
const MAX_DRAWS: usize = 1_000_000;

/// A count for each list of values. No and yes are 0 and 1.
type Counts = BTreeMap<Vec<i128>, u128>;

/// The semigroups of a [`Query`](crate::Query), to list, count or draw from.
#[derive(Clone, Debug)]
pub struct Search {
    family: Family,
    filters: Arc<[Filter]>,
    n: Option<u64>,
    max_list: u64,
}

/// The counts of some semigroups, or the first error among them.
#[derive(Default)]
struct Chunk {
    counts: Counts,
    values: Vec<i128>,
    error: Option<Rejection>,
}

/// An error of the library, or one that already is an answer.
struct Fault(Rejection);

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self(rejection(error))
    }
}

impl Search {
    pub(crate) fn new(family: Family, filters: Vec<Filter>, n: Option<u64>, max_list: u64) -> Self {
        Self {
            family,
            filters: filters.into(),
            n,
            max_list,
        }
    }

    /// Reports to this progress, and stops when that is stopped.
    #[must_use]
    pub fn with_progress(mut self, progress: &Progress) -> Self {
        self.family = self.family.with_progress(progress);
        self
    }

    /// A family that holds these semigroups, and perhaps others that [`keeps`](Self::keeps) leaves out.
    pub fn candidates(&self) -> &Family {
        &self.family
    }

    /// Whether one of the [`candidates`](Self::candidates) meets the query. An error names it.
    #[inline]
    pub fn keeps(&self, semigroup: &NumericalSemigroup) -> Result<bool, Rejection> {
        let case = self.case(semigroup);
        for filter in self.filters.iter() {
            match filter.holds(&case) {
                Ok(true) => {}
                Ok(false) => return Ok(false),
                Err(fault) => return Err(about(semigroup, &fault)),
            }
        }
        Ok(true)
    }

    /// Each semigroup once, lazily and in a fixed order; or an error where a filter has no answer.
    pub fn semigroups(
        &self,
    ) -> impl Iterator<Item = Result<NumericalSemigroup, Rejection>> + Send + Sync + use<> {
        let search = self.clone();
        (self.family.semigroups()).filter_map(move |s| {
            search
                .keeps(&s)
                .map(|is_kept| is_kept.then_some(s))
                .transpose()
        })
    }

    /// How many semigroups a shard has.
    pub fn count(&self, shard: Shard) -> Result<u128, Rejection> {
        Ok(self.count_by(&[], shard)?.into_values().sum())
    }

    /// For each list of values of some integer or yes-or-no invariants that occurs in a shard, how
    /// many semigroups have it. No and yes are 0 and 1.
    pub fn count_by(
        &self,
        names: &[Name],
        shard: Shard,
    ) -> Result<BTreeMap<Vec<i128>, u128>, Rejection> {
        let is_single = |name| is_integer(name) || is_boolean(name);
        if let Some(name) = names.iter().find(|&&name| !is_single(name)) {
            let message = format!(
                "{name} is a list; semigroups are counted by {}",
                names_of(is_single)
            );
            return Err(Rejection::new(ErrorCode::Malformed, message));
        }
        let divides_family = |name| {
            matches!(
                name,
                &(Name::Genus | Name::Conductor | Name::Frobenius | Name::Multiplicity)
            )
        };
        match self.filters.is_empty() && names.iter().all(divides_family) {
            true => count_divided(&self.family, names, shard).map_err(rejection),
            false => self.count_each(names, shard).map_err(|Fault(fault)| fault),
        }
    }

    /// `size` independent draws, each uniform on the semigroups, as [`Family::sample`] makes them.
    pub fn sample(&self, size: usize, seed: u64) -> Result<Vec<NumericalSemigroup>, Rejection> {
        if size > MAX_DRAWS {
            return Err(too_large(format!(
                "a sample has at most {MAX_DRAWS} draws; other seeds give more"
            )));
        }
        let first_error = Arc::default();
        let draws = self
            .filtered_noting(Arc::clone(&first_error))
            .sample(size, seed);
        match (first_error.get(), draws.map_err(rejection)?) {
            (Some(error), _) => Err(error.clone()),
            (None, draws) if draws.len() < size => Err(Rejection::new(
                ErrorCode::NotASemigroup,
                "no semigroup meets the conditions, so none can be drawn",
            )),
            (None, draws) => Ok(draws),
        }
    }

    /// The semigroups as a family, without any for which a filter has no answer.
    pub(crate) fn filtered(&self) -> Family {
        self.filtered_noting(Arc::default())
    }

    fn filtered_noting(&self, first_error: Arc<OnceLock<Rejection>>) -> Family {
        let (family, search) = (self.family.clone(), self.clone());
        match self.filters.is_empty() {
            true => family,
            false => family.filter(move |s| {
                search.keeps(s).map_err(|error| first_error.set(error)) == Ok(true)
            }),
        }
    }

    fn count_each(&self, names: &[Name], shard: Shard) -> Result<Counts, Fault> {
        let mut counts = Counts::new();
        let add = |chunk: &mut Chunk, semigroup: &NumericalSemigroup| {
            let Err(error) = self.add_to(chunk, semigroup, names) else {
                return false;
            };
            chunk.error = Some(error);
            true
        };
        self.family.fold_chunks(shard, add, |chunk| {
            for (values, count) in chunk.counts {
                *counts.entry(values).or_default() += count;
            }
            chunk.error.map_or(Ok(()), |error| Err(Fault(error)))
        })?;
        Ok(counts)
    }

    #[inline]
    fn add_to(
        &self,
        chunk: &mut Chunk,
        semigroup: &NumericalSemigroup,
        names: &[Name],
    ) -> Result<(), Rejection> {
        if !self.keeps(semigroup)? {
            return Ok(());
        }
        chunk.values.clear();
        for &name in names {
            let case = self.case(semigroup);
            let Some(value) = small_integer(&case, name) else {
                let too_long = format!("{name} is past the limit of 2^127 on a value to count by");
                let fault = one_by_table(&case, name)
                    .err()
                    .unwrap_or(too_large(too_long));
                return Err(about(semigroup, &fault));
            };
            chunk.values.push(value);
        }
        match chunk.counts.get_mut(&chunk.values) {
            Some(count) => *count += 1,
            None => chunk.counts.extend([(chunk.values.clone(), 1)]),
        }
        Ok(())
    }

    #[inline]
    fn case<'a>(&self, semigroup: &'a NumericalSemigroup) -> TableCase<'a> {
        TableCase::new(Table::Built(semigroup), self.n, &[], self.max_list)
    }
}

/// Counts by the invariants by which the library divides a family, with no visit to a semigroup.
fn count_divided(family: &Family, names: &[Name], shard: Shard) -> Result<Counts, Error> {
    let has = |name| names.contains(&name);
    let by_conductor = match has(Name::Conductor) || has(Name::Frobenius) {
        true => family.by_conductor().collect(),
        false => vec![(0, family.clone())],
    };
    let mut counts = Counts::new();
    for (conductor, family) in by_conductor {
        let by_multiplicity = match has(Name::Multiplicity) {
            true => family.by_multiplicity().collect(),
            false => vec![(0, family)],
        };
        for (multiplicity, family) in by_multiplicity {
            for (genus, count) in family.count_by_genus(shard)? {
                let value = |&name| match name {
                    Name::Genus => genus.into(),
                    Name::Multiplicity => multiplicity.into(),
                    name => i128::from(conductor) - i128::from(name == Name::Frobenius),
                };
                let sum = counts.entry(names.iter().map(value).collect()).or_default();
                *sum =
                    (sum.checked_add(count).filter(|&sum| sum < u128::MAX)).ok_or(Limit::Count)?;
            }
        }
    }
    Ok(counts)
}

#[cold]
fn about(semigroup: &NumericalSemigroup, fault: &Rejection) -> Rejection {
    Rejection::new(
        fault.code,
        format!("{:?}: {fault}", semigroup.minimal_generators()),
    )
}
