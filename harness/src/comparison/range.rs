//! The guaranteed range, inside which a fast engine may not say `too_large`.
//!
//! Every figure comes from the case or from the oracle, and none from the sources' own arithmetic.

use anyhow::Result;
use numsg_cases::{Case, ErrorCode, Family, FamilyCase, Form, Name, Natural, Request};

use super::difference;
use crate::answer::Answer;
use crate::engine::Oracle;
use crate::sources::SEARCHED_GENUS;

const MAX_MULTIPLICITY: i128 = 10_000_000;
const MAX_N: i128 = 10_000_000;
const MAX_TABLE_WORK: i128 = 10_000_000_000;
const MAX_LIST: usize = 50_000_000;
const MAX_NUMBER: i128 = (1 << 63) - 1;

/// The range of the searches, besides every semigroup up to [`SEARCHED_GENUS`].
const SEARCHED_DIMENSION: usize = 5;
const SEARCHED_GENERATOR: u64 = 100;
const DELTA_SET_GENERATOR: u64 = 60;
const SEARCHED_N: u64 = 500;

/// Whether a case is in the guaranteed range, given the oracle's answer to it.
pub fn is_inside(line: &str, answer: &Answer, oracle: &mut Oracle) -> Result<bool> {
    let case = match Request::<u64>::parse(line.as_bytes()) {
        Ok(Request::Semigroup(case)) => case,
        // For families, the range is what the oracle answers.
        Ok(Request::Family(FamilyCase {
            family: Family::Containing(list),
            ..
        })) => {
            return Ok(list.iter().all(|&x| i128::from(x) <= MAX_NUMBER));
        }
        Ok(Request::Family(_)) => return Ok(true),
        Err(_) => return Ok(false),
    };
    let n = case.n.map(i128::from);
    let mut lengths = answer.results().map(|(_, value)| difference::size(value));
    if case
        .numbers
        .iter()
        .chain(&case.members)
        .any(|&x| i128::from(x) > MAX_NUMBER)
        || n.is_some_and(|n| n > MAX_N)
        || case.numbers.len().max(case.members.len()) > MAX_LIST
        || lengths.any(|length| length > MAX_LIST)
    {
        return Ok(false);
    }
    let figures = match answer.error() {
        Some(ErrorCode::NotCoprime | ErrorCode::NotASemigroup) => Some(Figures::at_most(&case)),
        _ if !searches_are_inside(&case, oracle)? => None,
        _ => Figures::from_oracle(&case, oracle)?,
    };
    Ok(figures.is_some_and(
        |Figures {
             multiplicity,
             frobenius,
             dimension,
         }| {
            multiplicity <= MAX_MULTIPLICITY
                && multiplicity * dimension <= MAX_TABLE_WORK
                && frobenius <= MAX_NUMBER - multiplicity - n.unwrap_or(multiplicity)
        },
    ))
}

/// Whether the semigroup and `n` are small enough for each search that the case asks for.
fn searches_are_inside(case: &Case<u64>, oracle: &mut Oracle) -> Result<bool> {
    if !(case.names().iter()).any(|name| Name::SEARCHED.contains(name)) {
        return Ok(true);
    }
    let mut question = Case::new(case.form, case.numbers.clone());
    question.ask = Some(vec![Name::Genus, Name::MinimalGenerators]);
    let line = oracle.ask(&question.to_string())?;
    let answer = Answer::parse(&line)?;
    let genus = answer
        .get(Name::Genus.as_str())
        .and_then(|it| it.parse::<u32>().ok());
    let generators = answer.get(Name::MinimalGenerators.as_str());
    let generators = generators.and_then(|it| serde_json::from_str::<Vec<u64>>(it).ok());
    let max_generator = match case.names().contains(&Name::DeltaSet) {
        true => DELTA_SET_GENERATOR,
        false => SEARCHED_GENERATOR,
    };
    let are_few = |list: Vec<u64>| {
        list.len() <= SEARCHED_DIMENSION && list.iter().all(|&a| a <= max_generator)
    };
    let is_small = genus.is_some_and(|it| it <= SEARCHED_GENUS) || generators.is_some_and(are_few);
    let takes_n = |name: &Name| Name::SEARCHED.contains(name) && name.argument().is_some();
    Ok(is_small && (case.n <= Some(SEARCHED_N) || !case.names().iter().any(takes_n)))
}

struct Figures {
    multiplicity: i128,
    frobenius: i128,
    /// The embedding dimension, or a bound on it where that decides nothing.
    dimension: i128,
}

impl Figures {
    /// `None` where the oracle refuses, or a figure is far outside the range.
    fn from_oracle(case: &Case<u64>, oracle: &mut Oracle) -> Result<Option<Self>> {
        let mut question = Case::new(
            case.form,
            case.numbers.iter().map(|&x| Natural::from(x)).collect(),
        );
        let mut ask = |names: &[Name]| -> Result<Vec<i128>> {
            question.ask = Some(names.to_vec());
            let line = oracle.ask(&question.to_string())?;
            let answer = Answer::parse(&line)?;
            Ok(names
                .iter()
                .filter_map(|name| answer.get(name.as_str())?.parse().ok())
                .collect())
        };
        let [multiplicity, frobenius] = ask(&[Name::Multiplicity, Name::Frobenius])?[..] else {
            return Ok(None);
        };
        let mut dimension = Self::dimension_at_most(case, multiplicity);
        if multiplicity.saturating_mul(dimension) > MAX_TABLE_WORK {
            let [exact] = ask(&[Name::EmbeddingDimension])?[..] else {
                return Ok(None);
            };
            dimension = exact;
        }
        Ok(Some(Self {
            multiplicity,
            frobenius,
            dimension,
        }))
    }

    /// A set that is no numerical semigroup has no such figures. These are the most that an
    /// engine could take them to be, so a refusal is a finding only if these are inside.
    fn at_most(case: &Case<u64>) -> Self {
        let nonzero = case
            .numbers
            .iter()
            .map(|&x| i128::from(x))
            .filter(|&x| x > 0);
        let least = nonzero.clone().min().unwrap_or(1);
        let largest = nonzero.max().unwrap_or(0);
        let (multiplicity, frobenius) = match case.form {
            Form::Generators => (least, least * largest),
            Form::Gaps => (case.numbers.len() as i128 + 1, largest),
            Form::SmallElements => (least, largest),
        };
        Self {
            multiplicity,
            frobenius,
            dimension: Self::dimension_at_most(case, multiplicity),
        }
    }

    fn dimension_at_most(case: &Case<u64>, multiplicity: i128) -> i128 {
        match case.form {
            Form::Generators => multiplicity.min(case.numbers.len() as i128),
            _ => multiplicity,
        }
    }
}
