//! Comparing candidates with the oracle: judging each answer, and shrinking what goes wrong.

mod batch;
mod candidates;
pub mod difference;
mod forced_paths;
mod judge;
mod kernel_sample;
mod measure;
mod options;
mod range;
mod reproduce;
mod runner;
mod save;
mod shrink;
mod stop_rule;
mod triage;
mod workers;

pub use batch::Comparison;
pub use candidates::Engines;
pub use options::Options;
pub use workers::Collector;
