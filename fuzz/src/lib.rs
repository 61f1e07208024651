//! What the fuzz target `port` is made of: its inputs, their mutations, and the oracle that judges.

mod input;
mod mutation;
mod oracle;

pub use input::{Input, Path};
pub use mutation::mutate;
pub use oracle::{Oracle, Verdict};
