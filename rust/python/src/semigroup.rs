//! One semigroup.

use std::collections::BTreeMap;
use std::sync::Arc;

use numsg::NumericalSemigroup;
use numsg_cases::{Case, Form, Name, Natural, SizedCase};
use numsg_engine::picture::{MAX_CELLS, Picture};
use numsg_engine::{Value, rejection};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arguments::{list, natural, unless_negative, word};
use crate::catalogue::invariant;
use crate::limits::{Limits, OF_SEMIGROUP};
use crate::signals::{long, long_unless};
use crate::values::{Started, to_python};

/// Up to this multiplicity, a table and all but the searches on it take about a millisecond at most.
const SMALL: u64 = 1024;

/// From this multiplicity on, the oracle's table takes far longer than its check of a witness.
const WITNESSED: u64 = 10_000_000;

#[pyclass(frozen, module = "numsg._native")]
pub struct Semigroup {
    kept: numsg_engine::Semigroup,
    /// The list as the user gave it. The oracle is asked about that, so that no step of the port
    /// comes between. A family's semigroup has none.
    given: Option<Box<SizedCase>>,
    limits: Arc<Limits>,
}

impl Semigroup {
    pub fn of_table(table: NumericalSemigroup, limits: Arc<Limits>) -> Self {
        Self {
            kept: table.into(),
            given: None,
            limits,
        }
    }

    fn is_small(&self) -> bool {
        (self.kept.as_table()).is_some_and(|table| table.multiplicity() <= SMALL)
    }

    fn case(&self) -> Case {
        match (self.given.as_deref(), self.kept.as_table()) {
            (Some(SizedCase::Wide(case)), _) => case.clone(),
            (Some(SizedCase::Narrow(case)), _) => case.clone().map(Natural::from),
            (None, table) => {
                let generators = table.into_iter().flat_map(|s| s.minimal_generators());
                Case::new(Form::Generators, generators.map(|&a| a.into()).collect())
            }
        }
    }
}

#[pymethods]
impl Semigroup {
    /// `form` is a form of case, `apery` or `kunz`.
    #[new]
    pub fn new(
        form: &str,
        numbers: &Bound<'_, PyAny>,
        limits: Option<&Bound<'_, PyDict>>,
    ) -> PyResult<Self> {
        let (py, limits) = (numbers.py(), Limits::new(limits, OF_SEMIGROUP)?);
        let engine = &limits.engine;
        let Some(&form) = Form::ALL.iter().find(|known| known.as_str() == form) else {
            let (builder, numbers) = (engine.builder(), list(numbers, form, word)?);
            let table = match form {
                "apery" => long(py, || builder.with_apery(numbers).map_err(rejection))?,
                "kunz" => long(py, || builder.with_kunz(numbers).map_err(rejection))?,
                _ => return Err(PyValueError::new_err(format!("{form} is no form"))),
            };
            return Ok(Self::of_table(table, limits));
        };
        let case = SizedCase::from(Case::new(form, list(numbers, form.as_str(), natural)?));
        let is_small = matches!(&case, SizedCase::Narrow(Case { numbers, .. })
            if numbers.len() as u64 <= SMALL && numbers.iter().all(|&x| x <= SMALL));
        Ok(Self {
            kept: long_unless(is_small, py, || engine.keep(&case))?,
            given: Some(Box::new(case)),
            limits,
        })
    }

    /// The invariant in this row of the catalogue.
    fn value<'py>(
        &self,
        py: Python<'py>,
        row: usize,
        n: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (name, n) = (invariant(row)?, n.map(|n| natural(n, "n")).transpose()?);
        let value = long_unless(self.is_small() && !name.is_search(), py, || {
            (self.kept.value(&self.limits.engine, name, n.as_ref())).map(Started::from)
        })?;
        to_python(py, value)
    }

    fn contains(&self, x: &Bound<'_, PyAny>) -> PyResult<bool> {
        let Some(number) = unless_negative(x, "a member")? else {
            return Ok(false);
        };
        let has_table = self.kept.as_table().is_some();
        long_unless(has_table, x.py(), || self.kept.contains(&number))
    }

    /// The minimal generators, whatever the limit on lists.
    fn generators<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, self.kept.minimal_generators().into())
    }

    fn limits(&self) -> BTreeMap<&'static str, u64> {
        self.limits.given(OF_SEMIGROUP)
    }

    /// The picture, if it is small enough to draw.
    fn svg(&self, py: Python<'_>) -> PyResult<Option<String>> {
        long(py, || {
            let m = self
                .kept
                .value(&self.limits.engine, Name::Multiplicity, None)?;
            let fits = matches!(m, Value::Integer(m) if m <= MAX_CELLS.into());
            Ok(fits
                .then(|| self.kept.table().and_then(Picture::svg).ok())
                .flatten())
        })
    }

    /// The line that asks the oracle for the invariant in this row, with a witness if that helps.
    fn question(
        &self,
        row: usize,
        n: Option<&Bound<'_, PyAny>>,
        members: &Bound<'_, PyAny>,
    ) -> PyResult<String> {
        let mut case = self.case();
        case.ask = Some(vec![invariant(row)?]);
        case.n = n.map(|n| natural(n, "n")).transpose()?;
        case.members = list(members, "members", natural)?;
        long(members.py(), || {
            let mut line = case.to_string();
            // Where none is found, the oracle answers without it or refuses.
            if (self.kept.as_table()).is_none_or(|table| table.multiplicity() >= WITNESSED)
                && let Ok(witness) = self.limits.engine.witness(&case)
            {
                line.pop();
                line += &format!(",\"witness\":{witness}}}");
            }
            Ok(line)
        })
    }
}
