//! What the package makes its methods from.

use numsg_cases::{Argument, Name, Shape};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

/// For each invariant its name, its meaning, the type of its value, and whether it takes `n`.
#[pyfunction]
pub fn catalogue() -> Vec<(&'static str, &'static str, String, bool)> {
    let row = |name: &Name| {
        let takes_n = name.argument() == Some(Argument::N);
        (
            name.as_str(),
            name.meaning(),
            annotation(name.shape()),
            takes_n,
        )
    };
    Name::ALL.iter().map(row).collect()
}

/// The invariant in this row of the catalogue.
pub fn invariant(row: usize) -> PyResult<Name> {
    let name = Name::ALL.get(row).copied();
    name.ok_or_else(|| PyIndexError::new_err("the catalogue has no such row"))
}

fn annotation(shape: Shape) -> String {
    match shape {
        Shape::Natural | Shape::Integer => "int".to_owned(),
        Shape::Boolean => "bool".to_owned(),
        Shape::Set(entry) | Shape::Sequence(entry) => format!("list[{}]", annotation(*entry)),
    }
}
