//! The base class of `numsg.NumericalSemigroup`. A constructor in Python would take twice as long
//! for a small semigroup.

use numsg_cases::Form;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::arguments::is_iterable;
use crate::semigroup::Semigroup;

#[pyclass(frozen, subclass, module = "numsg._native")]
pub struct Base {
    #[pyo3(get, name = "_source")]
    source: Py<Semigroup>,
}

#[pymethods]
impl Base {
    /// Besides generators, it takes one [`Semigroup`] that is built already.
    #[new]
    #[pyo3(signature = (*generators, **limits))]
    fn new(generators: &Bound<'_, PyTuple>, limits: Option<&Bound<'_, PyDict>>) -> PyResult<Self> {
        let mut numbers = generators.clone().into_any();
        if generators.len() == 1 {
            match generators.get_item(0)?.cast_into_exact::<Semigroup>() {
                Ok(source) => {
                    return Ok(Self {
                        source: source.unbind(),
                    });
                }
                Err(other) => {
                    numbers = Some(other.into_inner())
                        .filter(is_iterable)
                        .unwrap_or(numbers)
                }
            }
        }
        let semigroup = Semigroup::new(Form::Generators.as_str(), &numbers, limits)?;
        let source = Py::new(generators.py(), semigroup)?;
        Ok(Self { source })
    }
}
