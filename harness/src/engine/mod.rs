//! Engines: the programs that answer cases, run as child processes.

mod abridge;
mod answer_cache;
mod command;
mod fault;
mod oracle;
mod orphans;
mod process;
mod session;
mod witness;

pub use abridge::abridged_length;
pub use answer_cache::AnswerCache;
pub use command::Engine;
pub use fault::Fault;
pub use oracle::{Oracle, Stream, Witnessed};
pub use orphans::Orphans;
pub use process::{Limit, Process};
pub use session::Session;
pub use witness::{Search, WITNESS, with_witness};
