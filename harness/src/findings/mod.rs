//! What a run found, as plain data.

mod divergence;
mod exit_code;
mod largest;
mod report;
mod sizes;
mod tally;

pub use divergence::{COMMANDS, CaseLine, Difference, Divergence, Kind, KnownDivergence};
pub use exit_code::ExitCode;
pub use largest::{Largest, raise};
pub use report::{ColumnReading, CorpusUse, EngineUse, FORMAT, Report, TableReading};
pub use sizes::Sizes;
pub use tally::{Cell, Tally};
