//! The options that give a family, and that share out the work on it.

use std::num::NonZeroUsize;
use std::ops::RangeInclusive;

use numsg::Shard;
use numsg_cases::read::{self, Options};
use numsg_cases::{ErrorCode, Form, Rejection};
use numsg_engine::{Engine, Filter, Query, Search};

use super::rejected;
use crate::failure::Failure;
use crate::input;

/// The conditions on a family.
#[derive(clap::Args)]
#[group(required = true, multiple = true)]
#[command(about = None, long_about = None)]
pub struct Conditions {
    /// With this many gaps, or any number in a range such as 1..20
    #[arg(long, value_name = "G", value_parser = parse_range, allow_negative_numbers = true)]
    genus: Option<RangeInclusive<u64>>,

    /// With this Frobenius number, or any in a range
    #[arg(long, value_name = "F", value_parser = parse_range, allow_negative_numbers = true)]
    frobenius: Option<RangeInclusive<u64>>,

    /// With this multiplicity, or any in a range
    #[arg(long, value_name = "M", value_parser = parse_range, allow_negative_numbers = true)]
    multiplicity: Option<RangeInclusive<u64>>,

    /// With these members: 6 9 20, 6,9,20 or '<6, 9, 20>'
    #[arg(long, value_name = "MEMBERS", num_args = 1.., allow_negative_numbers = true)]
    containing: Vec<String>,

    /// With these gaps
    #[arg(long, value_name = "GAPS", num_args = 1.., allow_negative_numbers = true)]
    avoiding: Vec<String>,

    /// For which each of these holds: a yes-or-no invariant, or an integer one compared with a
    /// number or another by =, !=, <, <=, > or >=
    #[arg(long = "where", value_name = "CONDITIONS", value_delimiter = ',')]
    required: Vec<Filter>,

    /// For which none of these holds
    #[arg(long = "where-not", value_name = "CONDITIONS", value_delimiter = ',')]
    excluded: Vec<Filter>,
}

impl Conditions {
    pub fn has_filters(&self) -> bool {
        !self.required.is_empty() || !self.excluded.is_empty()
    }

    /// The search, if the family is finite and within the limits.
    pub fn search(&self, engine: &Engine, n: Option<u64>) -> Result<Search, Failure> {
        (self.query(n).and_then(|query| engine.search(&query))).map_err(rejected)
    }

    fn query(&self, n: Option<u64>) -> Result<Query, Rejection> {
        let (mut query, options) = (Query::default(), &Options::default());
        query.genus = self.genus.clone();
        query.frobenius = self.frobenius.clone();
        query.multiplicity = self.multiplicity.clone();
        if !self.containing.is_empty() {
            let case =
                read::semigroup(&self.containing.join(" "), Some(Form::Generators), options)?;
            query.containing = Some(input::words(case.numbers)?);
        }
        if !self.avoiding.is_empty() {
            query.avoiding = input::words(read::numbers(&self.avoiding.join(" "), options)?)?;
        }
        let excluded = self.excluded.iter().map(|filter| filter.negated());
        query.filters = self.required.iter().copied().chain(excluded).collect();
        query.n = n;
        Ok(query)
    }
}

/// How the work is shared.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Sharing {
    /// Work on this many threads [default: one for each processor]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZeroUsize>,

    /// Take part I of N, from 1. The parts are of about equal work, and hold each semigroup once
    #[arg(long, value_name = "I/N", value_parser = parse_shard, default_value = "1/1")]
    pub shard: Shard,
}

/// A number, or two with `..` between them. A range holds both.
fn parse_range(text: &str) -> Result<RangeInclusive<u64>, Rejection> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let range = input::parse_n(first)?..=input::parse_n(last)?;
    if range.is_empty() {
        let message = format!(
            "the range ends before it starts; write {}..{}",
            range.end(),
            range.start()
        );
        return Err(Rejection::new(ErrorCode::Malformed, message));
    }
    Ok(range)
}

fn parse_shard(text: &str) -> Result<Shard, &'static str> {
    let number = |word: &str| word.parse::<u32>().ok().map(u64::from);
    let shard = |(index, count)| Shard::new(number(index)?.checked_sub(1)?, number(count)?);
    (text.split_once('/').and_then(shard))
        .ok_or("a shard is I/N with I from 1 to N and N below 2^32, such as 2/8")
}
