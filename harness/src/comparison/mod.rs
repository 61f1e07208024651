//! Comparing candidates with the oracle: judging each answer, and shrinking what goes wrong.

mod batch;
mod candidates;
pub mod difference;
mod domain;
mod forced_paths;
mod hints;
mod judge;
mod kernel_sample;
mod known;
mod known_files;
mod measure;
mod minimise;
mod narrow;
mod options;
mod range;
mod reproduce;
mod runner;
mod save;
mod shrink;
mod shrink_family;
mod stop_rule;
mod symptom;
mod triage;
mod witnessed;
mod workers;

pub use batch::Comparison;
pub use candidates::Engines;
pub use known_files::load_known;
pub use options::{GENERATORS, Options};
pub use symptom::last_words;
pub use workers::Collector;
