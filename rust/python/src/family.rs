//! A family of semigroups.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use numsg::{Progress, Shard};
use numsg_cases::{ErrorCode, Name, Rejection};
use numsg_engine::{Filter, Query, Search};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::errors::exception;
use crate::family_iterator::FamilyIterator;
use crate::limits::{Limits, OF_FAMILY};
use crate::semigroup::Semigroup;
use crate::signals::on_another_thread;

#[pyclass(frozen, module = "numsg._native")]
pub struct Family {
    search: Search,
    limits: Arc<Limits>,
}

impl Family {
    fn run<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Search) -> Result<T, Rejection> + Send,
    ) -> PyResult<T> {
        let progress = Progress::default();
        let search = self.search.clone().with_progress(&progress);
        on_another_thread(py, || work(search), &progress)
    }
}

#[pymethods]
impl Family {
    /// Each range is its first and its last number.
    #[new]
    fn new(conditions: &Bound<'_, PyDict>, limits: &Bound<'_, PyDict>) -> PyResult<Self> {
        let (py, limits) = (limits.py(), Limits::new(Some(limits), OF_FAMILY)?);
        let range = |key| -> PyResult<Option<RangeInclusive<u64>>> {
            Ok(get(conditions, key)?.map(|(first, last)| first..=last))
        };
        let mut query = Query::default();
        query.genus = range("genus")?;
        query.frobenius = range("frobenius")?;
        query.multiplicity = range("multiplicity")?;
        query.containing = get(conditions, "containing")?;
        query.avoiding = get(conditions, "avoiding")?.unwrap_or_default();
        query.n = get(conditions, "n")?;
        for (key, is_negated) in [("where", false), ("where_not", true)] {
            for text in get::<Vec<String>>(conditions, key)?.unwrap_or_default() {
                let filter: Filter = (text.parse())
                    .map_err(|fault| malformed(format!("{key}={text:?}: {fault}")))?;
                query
                    .filters
                    .push(if is_negated { filter.negated() } else { filter });
            }
        }
        let search = py
            .detach(|| limits.engine.search(&query))
            .map_err(exception)?;
        Ok(Self { search, limits })
    }

    fn semigroups(&self) -> FamilyIterator {
        FamilyIterator::new(self.search.clone(), self.limits.clone())
    }

    /// The count for each list of values in one of some shards, which are numbered from 1.
    fn count_by(
        &self,
        py: Python<'_>,
        names: Vec<String>,
        shard: (u64, u64),
    ) -> PyResult<Vec<(Vec<i128>, u128)>> {
        let names: Result<Vec<Name>, _> = names.iter().map(|name| name.parse()).collect();
        let names = names.map_err(|fault| malformed(fault.to_string()))?;
        let (index, count) = shard;
        let shard = (index.checked_sub(1)).and_then(|index| Shard::new(index, count));
        let shard =
            shard.ok_or_else(|| malformed(format!("shard: {index} is not from 1 to {count}")))?;
        let counts = self.run(py, |search| search.count_by(&names, shard))?;
        Ok(counts.into_iter().collect())
    }

    fn sample(&self, py: Python<'_>, size: usize, seed: u64) -> PyResult<Vec<Semigroup>> {
        let draws = self.run(py, |search| search.sample(size, seed))?;
        let kept = |table| Semigroup::of_table(table, self.limits.clone());
        Ok(draws.into_iter().map(kept).collect())
    }

    fn limits(&self) -> BTreeMap<&'static str, u64> {
        self.limits.given(OF_FAMILY)
    }
}

fn get<'py, T: FromPyObjectOwned<'py>>(
    dict: &Bound<'py, PyDict>,
    key: &str,
) -> PyResult<Option<T>> {
    let value = dict
        .get_item(key)?
        .map(|value| value.extract().map_err(Into::into));
    value.transpose()
}

fn malformed(message: String) -> PyErr {
    exception(Rejection::new(ErrorCode::Malformed, message))
}
