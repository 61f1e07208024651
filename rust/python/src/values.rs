//! An engine's values as Python's integers, booleans and lists.

use numsg::huge::IBig;
use numsg_engine::Value;
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyInt, PyList};
use pyo3::{IntoPyObjectExt, ffi};

use crate::signals::Steps;

/// A value whose long first step, such as a sort, is done. That step needs no lock.
pub enum Started<'a> {
    Naturals(Box<dyn Iterator<Item = u64> + Send + 'a>),
    Other(Value<'a>),
}

impl<'a> From<Value<'a>> for Started<'a> {
    fn from(value: Value<'a>) -> Self {
        match value {
            Value::Naturals(numbers) => Self::Naturals(numbers.into_iter()),
            other => Self::Other(other),
        }
    }
}

pub fn to_python<'py>(py: Python<'py>, value: Started<'_>) -> PyResult<Bound<'py, PyAny>> {
    convert(py, value, &mut Steps::default())
}

fn convert<'py>(
    py: Python<'py>,
    value: Started<'_>,
    steps: &mut Steps,
) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Started::Naturals(numbers) => list(py, numbers, steps, |number, _| word(py, number)),
        Started::Other(Value::List(items)) => list(py, items, steps, |item, steps| {
            convert(py, item.into(), steps)
        }),
        Started::Other(Value::Integer(number)) => match u64::try_from(number) {
            Ok(number) => word(py, number),
            Err(_) => number.into_bound_py_any(py),
        },
        Started::Other(Value::Big(number)) => big(py, &number),
        Started::Other(Value::Boolean(holds)) => holds.into_bound_py_any(py),
        Started::Other(_) => Err(PyNotImplementedError::new_err("a new kind of value")),
    }
}

fn list<'py, T>(
    py: Python<'py>,
    items: impl Iterator<Item = T>,
    steps: &mut Steps,
    entry: impl Fn(T, &mut Steps) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    // SAFETY: the call gives a new reference, or null with an exception.
    let list = unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyList_New(0)) }?;
    let list = list.cast_into::<PyList>()?;
    for item in items {
        list.append(entry(item, steps)?)?;
        steps.take(py)?;
    }
    Ok(list.into_any())
}

/// Where memory runs out, PyO3's own conversions panic. This raises `MemoryError`, as `list` does.
fn word(py: Python<'_>, number: u64) -> PyResult<Bound<'_, PyAny>> {
    // SAFETY: the call gives a new reference, or null with an exception.
    unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromUnsignedLongLong(number)) }
}

/// By its bytes, since Python refuses to read a long run of digits.
fn big<'py>(py: Python<'py>, number: &IBig) -> PyResult<Bound<'py, PyAny>> {
    let (bytes, options) = (PyBytes::new(py, &number.to_le_bytes()), PyDict::new(py));
    options.set_item("signed", true)?;
    (py.get_type::<PyInt>()).call_method("from_bytes", (bytes, "little"), Some(&options))
}
