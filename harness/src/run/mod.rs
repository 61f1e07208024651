//! A run: batches of cases through every engine, and what goes wrong gathered into findings.

mod batch;
mod commands;
mod kernel_sample;
mod known_files;
mod measure;
mod runner;
mod stop_rule;
mod triage;
mod workers;

pub use batch::Comparison;
pub use known_files::load_known;
pub use workers::Collector;
