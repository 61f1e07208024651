//! An engine's errors as exceptions.

use numsg_cases::{ErrorCode, Rejection};
use pyo3::create_exception;
use pyo3::exceptions::{PyException, PyValueError};
use pyo3::prelude::*;

create_exception!(
    numsg,
    TooLarge,
    PyException,
    "A question is past a limit. The message names the argument that raises it, if one does."
);

/// The exception for an error code and its message. It has the code as its attribute `code`.
#[pyfunction]
pub fn error(py: Python<'_>, code: &str, message: &str) -> PyErr {
    let as_argument = |word: &str| match word.strip_prefix("--max-") {
        Some(limit) => format!("the argument max_{}", limit.replace('-', "_")),
        None => word.to_owned(),
    };
    let message = Vec::from_iter(message.split(' ').map(as_argument)).join(" ");
    let exception = match ErrorCode::parse(code) {
        Some(ErrorCode::TooLarge) => TooLarge::new_err(message),
        _ => PyValueError::new_err(message),
    };
    let noted = exception.value(py).setattr("code", code);
    noted.err().unwrap_or(exception)
}

pub fn exception(rejection: Rejection) -> PyErr {
    Python::attach(|py| error(py, rejection.code.as_str(), &rejection.message))
}

pub fn too_large(message: impl Into<String>) -> PyErr {
    exception(Rejection::new(ErrorCode::TooLarge, message))
}
