//! `numsg count` and `numsg list`.

mod count;
mod list;
mod options;
mod progress;

use numsg_cases::Rejection;

pub use count::Count;
pub use list::List;

use crate::failure::{Failure, say};

fn rejected(rejection: Rejection) -> Failure {
    say("error", rejection);
    Failure::Rejected
}
