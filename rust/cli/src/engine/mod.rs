//! From a case to its answer: the limits, the library calls and the streamed output.

mod decimal;
mod family;
mod huge;
mod limits;
mod methods;
mod nested;
mod output;
mod paper;
mod paths;
mod question;
mod serve;
mod solver;
mod value;
mod witness;

pub use family::{FamilyEngine, FamilyLimits, sum_of_counts};
pub use limits::{Limits, check_listing_memory, rejection, semigroup};
pub use output::{Output, Style};
pub use paths::print_paths;
pub use question::Question;
pub use serve::Serve;
pub use solver::{Solver, past_64_bits};
pub use witness::{serve_witnesses, witnessed};
