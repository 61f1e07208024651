//! The port's own commands, run as a person would run them.
//!
//! [`plan`](mod@plan) chooses the commands, [`expected`] writes out what each must print from the oracle's
//! [`answers`], and [`run`] compares the two texts.

mod answers;
mod bias;
mod choice;
mod command;
mod counts;
mod expected;
mod lists;
mod pictures;
mod plan;
mod run;
mod tables;

pub use command::Command;
pub use plan::plan;
pub use run::{Runner, Verdict};
