//! From a case to its answer: the limits, the library calls and the streamed output.

mod answer;
mod decimal;
mod forecast;
mod limits;
mod output;
mod paper;
mod paths;
mod serve;
mod short_sums;

pub use answer::Answer;
pub use limits::{Limits, check_listing_memory, rejection, semigroup};
pub use output::{Output, Style};
pub use paths::print_paths;
pub use serve::Serve;
