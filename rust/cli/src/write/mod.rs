//! The engine's values as text: JSON, plain and CSV, through one buffer.

pub mod csv;
mod decimal;
pub mod json;
mod output;
pub mod plain;

pub use output::Output;
