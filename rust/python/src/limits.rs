//! The keyword arguments that move the engine's limits.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use numsg_engine::{Engine, Settings};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arguments::unbounded;

type Limit = (&'static str, fn(&mut Settings, u64));

pub const OF_FAMILY: &[Limit] = &[
    ("max_multiplicity", |settings, max| {
        settings.max_multiplicity = Some(max)
    }),
    ("max_list", |settings, max| settings.max_list = max),
    ("max_work", |settings, max| settings.max_work = Some(max)),
    ("max_genus", |settings, max| settings.max_genus = max),
    ("max_frobenius", |settings, max| {
        settings.max_frobenius = max
    }),
    ("max_contained_genus", |settings, max| {
        settings.max_contained_genus = max
    }),
    // The oracle alone has this one.
    ("max_steps", |_, _| {}),
];

/// The limits of one semigroup.
pub const OF_SEMIGROUP: &[Limit] = OF_FAMILY.split_at(3).0;

static DEFAULT: LazyLock<Arc<Limits>> = LazyLock::new(Arc::default);

/// An engine, and the limits that it was given.
#[derive(Default)]
pub struct Limits {
    pub engine: Engine,
    given: Vec<(&'static str, u64)>,
}

impl Limits {
    /// Reads the keyword arguments, which must be among `allowed`.
    pub fn new(arguments: Option<&Bound<'_, PyDict>>, allowed: &[Limit]) -> PyResult<Arc<Self>> {
        let Some(arguments) = arguments.filter(|arguments| !arguments.is_empty()) else {
            return Ok(DEFAULT.clone());
        };
        let (mut settings, mut given) = (Settings::default(), Vec::new());
        for (key, value) in arguments.copy()? {
            let key = key.str()?;
            let Some(&(name, set)) = allowed.iter().find(|&&(name, _)| key == name) else {
                let names = Vec::from_iter(allowed.iter().map(|&(name, _)| name)).join(", ");
                let message =
                    format!("unexpected keyword argument '{key}'; the limits are {names}");
                return Err(PyTypeError::new_err(message));
            };
            let max = u64::try_from(unbounded(&value, name)?).unwrap_or(u64::MAX);
            set(&mut settings, max);
            given.push((name, max));
        }
        let engine = Engine::new(settings);
        Ok(Arc::new(Self { engine, given }))
    }

    /// The keyword arguments among `wanted` that were given.
    pub fn given(&self, wanted: &[Limit]) -> BTreeMap<&'static str, u64> {
        let is_wanted = |(given, _): &(&str, u64)| wanted.iter().any(|(name, _)| name == given);
        self.given.iter().copied().filter(is_wanted).collect()
    }
}
