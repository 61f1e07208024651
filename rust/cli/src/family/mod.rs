//! `numsg count` and `numsg list`, and the options that give their family.

mod count;
mod list;

use numsg_cases::read::{self, Options};
use numsg_cases::{Family, FamilyCase, Form, Rejection};
use numsg_engine::Engine;

pub use count::Count;
pub use list::List;

use crate::failure::{Failure, say};
use crate::input;

/// The options that give a family.
#[derive(clap::Args)]
#[group(required = true, multiple = false)]
#[command(about = None, long_about = None)]
struct Choice {
    /// Every numerical semigroup with this many gaps
    #[arg(long, value_name = "G", value_parser = input::parse_n, allow_negative_numbers = true)]
    genus: Option<u64>,

    /// Every numerical semigroup with this Frobenius number
    #[arg(long, value_name = "F", value_parser = input::parse_n, allow_negative_numbers = true)]
    frobenius: Option<u64>,

    /// Every numerical semigroup that contains these generators: 6 9 20, 6,9,20 or '<6, 9, 20>'
    #[arg(long, value_name = "GENERATORS", num_args = 1.., allow_negative_numbers = true)]
    containing: Vec<String>,
}

impl Choice {
    /// The family, if it is within the limits.
    fn family(&self, engine: &Engine) -> Result<numsg::Family, Failure> {
        let given = (self.genus.map(Family::Genus)).or(self.frobenius.map(Family::Frobenius));
        let family = given.map_or_else(|| self.generators().map(Family::Containing), Ok);
        (family.and_then(|family| engine.family(FamilyCase::new(family)))).map_err(rejected)
    }

    fn generators(&self) -> Result<Vec<u64>, Rejection> {
        let case = read::semigroup(
            &self.containing.join(" "),
            Some(Form::Generators),
            &Options::default(),
        );
        input::words(case?.numbers)
    }
}

fn rejected(rejection: Rejection) -> Failure {
    say("error", rejection);
    Failure::Rejected
}
