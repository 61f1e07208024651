//! `numsg._native`, which carries arguments to [`numsg_engine`] and its values back. The classes
//! that users see are in `python/numsg`.

#![cfg(feature = "extension")]

mod arguments;
mod base;
mod catalogue;
mod errors;
mod family;
mod family_iterator;
mod limits;
mod semigroup;
mod signals;
mod values;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::arguments::{is_iterable, naturals};
    #[pymodule_export]
    use crate::base::Base;
    #[pymodule_export]
    use crate::catalogue::catalogue;
    #[pymodule_export]
    use crate::errors::{TooLarge, error};
    #[pymodule_export]
    use crate::family::Family;
    #[pymodule_export]
    use crate::semigroup::Semigroup;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
