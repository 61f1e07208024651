//! Numbers from Python: anything with `__index__`.

use std::hint::black_box;

use numsg::huge::UBig;
use numsg_cases::{Natural, wire};
use pyo3::exceptions::{PyMemoryError, PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyInt, PyRange, PyString};

use crate::errors::too_large;
use crate::signals::Steps;

/// The memory for a list of up to this length is taken for granted.
const SHORT: usize = 4096;

/// An integer of any size, or `None` if it is negative. `what` names it in an error.
pub fn unless_negative(object: &Bound<'_, PyAny>, what: &str) -> PyResult<Option<UBig>> {
    let py = object.py();
    match object.extract::<u64>() {
        Ok(word) => return Ok(Some(word.into())),
        Err(cause) if cause.is_instance_of::<PyTypeError>(py) => {
            let kind = object.get_type().name()?;
            let message = format!("{what}: expected an integer, not {kind}");
            return Err(PyTypeError::new_err(message));
        }
        Err(cause) if cause.is_instance_of::<PyOverflowError>(py) => {}
        Err(cause) => return Err(cause),
    }
    let integer = py.import("operator")?.call_method1("index", (object,))?;
    if integer.lt(0)? {
        return Ok(None);
    }
    let bits: usize = integer.call_method0("bit_length")?.extract()?;
    let bytes = integer.call_method1("to_bytes", (bits.div_ceil(8), "little"))?;
    Ok(Some(UBig::from_le_bytes(bytes.extract()?)))
}

pub fn unbounded(object: &Bound<'_, PyAny>, what: &str) -> PyResult<UBig> {
    unless_negative(object, what)?.ok_or_else(|| {
        let number = object.extract::<i64>();
        let number = number.map_or_else(|_| "a number".to_owned(), |number| number.to_string());
        PyValueError::new_err(format!("{what}: {number} is negative"))
    })
}

/// A natural number within the engines' limit on digits.
pub fn natural(object: &Bound<'_, PyAny>, what: &str) -> PyResult<Natural> {
    let number = unbounded(object, what)?;
    if let Ok(word) = u64::try_from(&number) {
        return Ok(word.into());
    }
    let max = wire::MAX_DIGITS;
    if number >= UBig::from(10_u8).pow(max) {
        let message = format!("{what}: a number has more than the limit of {max} digits");
        return Err(too_large(message));
    }
    Ok((number.to_string().parse()).expect("a natural number displays as its digits"))
}

pub fn word(object: &Bound<'_, PyAny>, what: &str) -> PyResult<u64> {
    let past_limit = |_| too_large(format!("{what}: a number is past the limit of 2^64 - 1"));
    unbounded(object, what)?.try_into().map_err(past_limit)
}

/// Numbers below 2^64, as Python's own integers.
#[pyfunction]
pub fn naturals(what: &str, numbers: &Bound<'_, PyAny>) -> PyResult<Vec<u64>> {
    list(numbers, what, word)
}

/// An array of NumPy has `__index__` too, so that cannot tell it from a number.
#[pyfunction]
pub fn is_iterable(object: &Bound<'_, PyAny>) -> bool {
    !object.is_instance_of::<PyInt>() && object.try_iter().is_ok()
}

/// The numbers of an iterable, which may be endless, within the engines' limit on a list.
pub fn list<T>(
    iterable: &Bound<'_, PyAny>,
    what: &str,
    convert: impl Fn(&Bound<'_, PyAny>, &str) -> PyResult<T>,
) -> PyResult<Vec<T>> {
    let is_text = iterable.is_instance_of::<PyString>()
        || iterable.is_instance_of::<PyBytes>()
        || iterable.is_instance_of::<PyByteArray>();
    if is_text {
        let message = format!("{what}: expected integers, not text");
        return Err(PyTypeError::new_err(message));
    }
    let max = wire::MAX_ENTRIES;
    let too_long = || too_large(format!("{what}: there are more than the limit of {max}"));
    let items = iterable.try_iter()?;
    if iterable.is_instance_of::<PyRange>() && !iterable.len().is_ok_and(|length| length <= max) {
        return Err(too_long());
    }
    let (mut numbers, mut steps) = (Vec::new(), Steps::default());
    for item in items {
        if numbers.len() == max {
            return Err(too_long());
        }
        (numbers.try_reserve(1)).map_err(|_| PyMemoryError::new_err(()))?;
        numbers.push(convert(&item?, what)?);
        steps.take(iterable.py())?;
    }
    // The engine copies and sorts a list, and would abort if it found no memory for that.
    if numbers.len() > SHORT {
        let mut probe = Vec::<[T; 3]>::new();
        (probe.try_reserve_exact(numbers.len())).map_err(|_| PyMemoryError::new_err(()))?;
        black_box(probe);
    }
    Ok(numbers)
}
