//! The guaranteed range, inside which a fast engine may not say `too_large`.
//!
//! Every figure comes from the case or from the oracle, and none from the sources' own arithmetic.

use anyhow::Result;
use numsg_cases::{Case, ErrorCode, Form, Name, Natural};

use super::difference;
use crate::answer::Answer;
use crate::engine::Oracle;

const MAX_MULTIPLICITY: i128 = 10_000_000;
const MAX_N: i128 = 10_000_000;
const MAX_TABLE_WORK: i128 = 10_000_000_000;
const MAX_LIST: usize = 50_000_000;
const MAX_NUMBER: i128 = (1 << 63) - 1;

/// Whether a case is in the guaranteed range, given the oracle's answer to it.
pub fn is_inside(line: &str, answer: &Answer, oracle: &mut Oracle) -> Result<bool> {
    let Ok(case) = Case::<u64>::parse(line.as_bytes()) else {
        return Ok(false);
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
