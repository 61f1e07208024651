//! The guaranteed range of cases about one semigroup.
//!
//! Every figure comes from the case or from the oracle, and none from the sources' own arithmetic.

use anyhow::{Context, Result};
use numsg_cases::{Argument, Case, ErrorCode, Form, Name, Natural, growth};

use crate::answer::Answer;
use crate::engine::Oracle;
use crate::judge::difference;
use crate::sources::SEARCHED_GENUS;
use crate::trial::{MAX_MULTIPLICITY, MAX_NUMBER, Semigroup, Trial};

const MAX_N: u64 = 10_000_000;
const MAX_WORK: u128 = 10_000_000_000;
const MAX_LIST: u64 = 50_000_000;

/// What an outside engine owes of the searches, besides every semigroup up to [`SEARCHED_GENUS`].
const SEARCHED_DIMENSION: usize = 5;
const SEARCHED_GENERATOR: u64 = 100;
const DELTA_SET_GENERATOR: u64 = 60;
const SEARCHED_N: u64 = 500;

/// Whether a case is in the guaranteed range, given the oracle's answer to it.
pub fn is_inside(
    trial: &Trial,
    given: &Semigroup,
    answer: &Answer,
    oracle: &mut Oracle,
    is_port: bool,
) -> Result<bool> {
    let lists_n = |name: &Name| name.argument() == Some(Argument::N) && !name.is_search();
    let n = given
        .n
        .filter(|_| !is_port || trial.names().iter().any(lists_n));
    let mut lengths = answer
        .results()
        .map(|(_, value)| difference::size(value) as u64);
    if given.largest > MAX_NUMBER
        || n > Some(MAX_N)
        || given.n == Some(u64::MAX)
        || given.entries.max(given.members) > MAX_LIST
        || lengths.any(|length| length > MAX_LIST)
    {
        return Ok(false);
    }
    if let Some(ErrorCode::NotCoprime | ErrorCode::NotASemigroup) = answer.error() {
        return Ok(Figures::at_most(given).are_inside(n));
    }
    let case = trial.case().context("the case cannot be read")?;
    let searches_are_inside = match is_port {
        _ if !trial.names().iter().any(|name| name.is_search()) => true,
        true if searches_are_cheap(&case, given, oracle)? => true,
        _ => searches_are_small(&case, oracle)?,
    };
    Ok(searches_are_inside
        && Figures::from_oracle(&case, given, oracle)?.is_some_and(|it| it.are_inside(n)))
}

/// Whether each search that the case asks for takes little enough work.
fn searches_are_cheap(case: &Case, given: &Semigroup, oracle: &mut Oracle) -> Result<bool> {
    let figures = words(case, &[Name::Conductor, Name::MinimalGenerators], oracle)?;
    let [conductor, m, ..] = figures[..] else {
        return Ok(false);
    };
    let figures = growth::Figures {
        m: m as f64,
        e: (figures.len() - 1) as f64,
        largest: figures[figures.len() - 1] as f64,
        conductor: conductor as f64,
        n: given.n.unwrap_or(m) as f64,
    };
    Ok((case.names().iter()).all(|name| name.growth().work(figures) <= MAX_WORK as f64))
}

/// Whether the semigroup and `n` are small enough for each search that the case asks for.
fn searches_are_small(case: &Case, oracle: &mut Oracle) -> Result<bool> {
    let figures = words(case, &[Name::Genus, Name::MinimalGenerators], oracle)?;
    let Some((&genus, generators)) = figures.split_first() else {
        return Ok(false);
    };
    let max_generator = match case.names().contains(&Name::DeltaSet) {
        true => DELTA_SET_GENERATOR,
        false => SEARCHED_GENERATOR,
    };
    let are_few =
        generators.len() <= SEARCHED_DIMENSION && generators.iter().all(|&a| a <= max_generator);
    let takes_n = |name: &Name| Name::SEARCHED.contains(name) && name.argument().is_some();
    Ok((genus <= SEARCHED_GENUS.into() || are_few)
        && (case.n <= Some(SEARCHED_N.into()) || !case.names().iter().any(takes_n)))
}

/// The numbers in the values of these invariants. None where the oracle refuses, or one is long.
fn words(case: &Case, names: &[Name], oracle: &mut Oracle) -> Result<Vec<u64>> {
    let numbers = oracle.numbers(case, names)?.unwrap_or_default();
    let words: Option<_> = numbers.iter().map(Natural::to_u64).collect();
    Ok(words.unwrap_or_default())
}

struct Figures {
    multiplicity: u64,
    conductor: u128,
    /// The embedding dimension, or a bound on it where that decides nothing.
    dimension: u64,
}

impl Figures {
    fn new(given: &Semigroup, multiplicity: u64, conductor: u128) -> Self {
        let dimension = match given.form {
            Form::Generators => multiplicity.min(given.entries),
            _ => multiplicity,
        };
        Self {
            multiplicity,
            conductor,
            dimension,
        }
    }

    /// `None` where the oracle refuses, or a figure is far outside the range.
    fn from_oracle(case: &Case, given: &Semigroup, oracle: &mut Oracle) -> Result<Option<Self>> {
        let [multiplicity, conductor] =
            words(case, &[Name::Multiplicity, Name::Conductor], oracle)?[..]
        else {
            return Ok(None);
        };
        let figures = Self::new(given, multiplicity, conductor.into());
        if figures.work() <= MAX_WORK {
            return Ok(Some(figures));
        }
        let exact = words(case, &[Name::EmbeddingDimension], oracle)?;
        Ok(exact.first().map(|&dimension| Self {
            dimension,
            ..figures
        }))
    }

    /// A set that is no numerical semigroup has no such figures. These are the most that an
    /// engine could take them to be, so a refusal is a finding only if these are inside.
    fn at_most(given: &Semigroup) -> Self {
        let (least, greatest) = (given.least.unwrap_or(1), u128::from(given.greatest));
        let (multiplicity, frobenius) = match given.form {
            Form::Generators => (least, u128::from(least) * greatest),
            Form::Gaps => (given.entries + 1, greatest),
            Form::SmallElements => (least, greatest),
        };
        Self::new(given, multiplicity, frobenius + 1)
    }

    fn work(&self) -> u128 {
        u128::from(self.multiplicity) * u128::from(self.dimension)
    }

    fn are_inside(&self, n: Option<u64>) -> bool {
        let n = n.unwrap_or(self.multiplicity);
        self.multiplicity <= MAX_MULTIPLICITY
            && self.work() <= MAX_WORK
            && self.conductor + u128::from(self.multiplicity + n - 1) <= MAX_NUMBER.into()
    }
}
