//! The conditions that give a family, and the limits on them.

use std::ops::RangeInclusive;

use numsg::{Builder, Conditions, Error};
use numsg_cases::{ErrorCode, Rejection};

use super::{Filter, Search};
use crate::limits::{rejection, too_large};
use crate::settings::Settings;

/// Past its limits, a family with further conditions is taken if it is counted in so many steps:
/// about a second.
const MAX_STEPS: u64 = 300_000_000;

/// The semigroups that meet all of these conditions.
///
/// ```
/// use numsg::Shard;
/// use numsg_engine::{Engine, Query};
///
/// let mut query = Query::default();
/// query.genus = Some(1..=10);
/// query.filters = vec!["is_symmetric".parse()?, "embedding_dimension=3".parse()?];
/// assert_eq!(Engine::default().search(&query)?.count(Shard::default())?, 17);
/// # Ok::<(), numsg_cases::Rejection>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Query {
    /// The range of the genus.
    pub genus: Option<RangeInclusive<u64>>,
    /// The range of the Frobenius number.
    pub frobenius: Option<RangeInclusive<u64>>,
    /// The range of the multiplicity.
    pub multiplicity: Option<RangeInclusive<u64>>,
    /// Numbers that are members.
    pub containing: Option<Vec<u64>>,
    /// Numbers that are gaps.
    pub avoiding: Vec<u64>,
    /// Conditions on invariants.
    pub filters: Vec<Filter>,
    /// The number for the invariants that take one, where it is not the multiplicity.
    pub n: Option<u64>,
}

impl From<numsg_cases::Conditions<u64>> for Query {
    fn from(conditions: numsg_cases::Conditions<u64>) -> Self {
        let only = |number| number..=number;
        Self {
            genus: conditions.genus.map(only),
            frobenius: conditions.frobenius.map(only),
            multiplicity: conditions.multiplicity.map(only),
            containing: conditions.containing,
            avoiding: conditions.avoiding,
            filters: conditions
                .properties
                .into_iter()
                .map(Filter::requiring)
                .collect(),
            n: None,
        }
    }
}

impl Query {
    /// The search, if the family is finite and within the limits.
    pub(crate) fn admit(&self, settings: &Settings) -> Result<Search, Rejection> {
        let bounds = self.check_bounds(settings)?;
        let is_within = bounds.iter().any(Result::is_ok);
        let has_others = bounds.len() > 1
            || self.multiplicity.is_some()
            || !self.avoiding.is_empty()
            || !self.filters.is_empty();
        let past_limit = bounds
            .into_iter()
            .find_map(Result::err)
            .filter(|_| !is_within);
        if let Some(limit) = past_limit.as_ref().filter(|_| !has_others) {
            return Err(limit.clone());
        }
        let (conditions, filters) = self.conditions();
        let family = conditions
            .family()
            .map_err(rejection)?
            .with_settings(&settings.builder());
        let search = Search::new(family, filters, self.n, settings.max_list);
        match past_limit {
            Some(limit) if !search.filtered().is_counted_within(MAX_STEPS) => Err(Rejection::new(
                limit.code,
                format!("the conditions leave a long search, and {}", limit.message),
            )),
            _ => Ok(search),
        }
    }

    /// For each condition that makes the family finite, of which there must be one, whether it is
    /// within its limit.
    fn check_bounds(&self, settings: &Settings) -> Result<Vec<Result<(), Rejection>>, Rejection> {
        let genus = |range: &RangeInclusive<u64>| {
            within("the genus", *range.end(), settings.max_genus, "--max-genus")
        };
        let frobenius = |range: &RangeInclusive<u64>| {
            check_frobenius("the Frobenius number", *range.end(), settings)
        };
        let bounds = (self.genus.iter().map(genus)).chain(self.frobenius.iter().map(frobenius));
        let mut bounds: Vec<_> = bounds.collect();
        match self
            .containing
            .as_ref()
            .map(|members| check_contained(members, settings))
        {
            Some(Err(error)) if error.code == ErrorCode::NotCoprime && bounds.is_empty() => {
                return Err(error);
            }
            None if bounds.is_empty() => return Err(rejection(Error::Infinite)),
            contained => bounds.extend(contained),
        }
        Ok(bounds)
    }

    /// The conditions that the library's search takes over, and the filters that are left.
    fn conditions(&self) -> (Conditions, Vec<Filter>) {
        let mut conditions = Conditions::new().avoiding(&self.avoiding);
        conditions = (self.genus.clone().into_iter()).fold(conditions, Conditions::genus);
        conditions = (self.frobenius.clone().into_iter()).fold(conditions, Conditions::frobenius);
        conditions =
            (self.multiplicity.clone().into_iter()).fold(conditions, Conditions::multiplicity);
        conditions = self
            .containing
            .iter()
            .fold(conditions, Conditions::containing);
        let mut left = Vec::new();
        for &filter in &self.filters {
            match filter.add_to(&conditions) {
                Some(narrower) => conditions = narrower,
                None => left.push(filter),
            }
        }
        (conditions, left)
    }
}

fn check_contained(generators: &[u64], settings: &Settings) -> Result<(), Rejection> {
    let what = "the family includes every semigroup whose Frobenius number";
    check_frobenius(what, multiplicity(generators)? - 1, settings)?;
    let contained = settings
        .builder()
        .generated_by(generators)
        .map_err(rejection)?;
    let (what, max) = (
        "the genus of the contained semigroup",
        settings.max_contained_genus,
    );
    within(what, contained.genus(), max, "--max-contained-genus")
}

fn check_frobenius(what: &str, value: u64, settings: &Settings) -> Result<(), Rejection> {
    within(what, value, settings.max_frobenius, "--max-frobenius")
}

fn within(what: &str, value: u64, limit: u64, flag: &str) -> Result<(), Rejection> {
    if value > limit {
        let message = format!("{what} is {value}, above the limit of {limit}; {flag} raises it");
        return Err(too_large(message));
    }
    Ok(())
}

pub fn multiplicity(generators: &[u64]) -> Result<u64, Rejection> {
    let unlimited = Builder::new().max_multiplicity(u64::MAX);
    unlimited.multiplicity_of(generators).map_err(rejection)
}
