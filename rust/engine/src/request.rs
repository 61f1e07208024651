//! What an engine is asked.

use numsg_cases::{
    AnyCase, Case, Conditions, ConditionsCase, ErrorCode, FamilyCase, Natural, Rejection, SizedCase,
};

use crate::limits::to_word;

/// A question about one semigroup or about a family. Each kind of case converts into one.
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) id: Option<String>,
    pub(crate) subject: Subject,
}

/// The case, without its id.
#[derive(Clone, Debug)]
pub enum Subject {
    /// Every number is below 2^64.
    Narrow(Case<u64>),
    Wide(Case),
    Family(ConditionsCase<u64>),
}

impl From<SizedCase> for Request {
    #[inline]
    fn from(case: SizedCase) -> Self {
        let (id, subject) = match case {
            SizedCase::Narrow(mut case) => (case.id.take(), Subject::Narrow(case)),
            SizedCase::Wide(mut case) => (case.id.take(), Subject::Wide(case)),
        };
        Self { id, subject }
    }
}

impl From<Case> for Request {
    fn from(case: Case) -> Self {
        SizedCase::from(case).into()
    }
}

impl From<FamilyCase<u64>> for Request {
    fn from(case: FamilyCase<u64>) -> Self {
        ConditionsCase::from(case).into()
    }
}

impl From<ConditionsCase<u64>> for Request {
    fn from(mut case: ConditionsCase<u64>) -> Self {
        let (id, subject) = (case.id.take(), Subject::Family(case));
        Self { id, subject }
    }
}

impl TryFrom<FamilyCase> for Request {
    /// A number is past 64 bits.
    type Error = Rejection;

    fn try_from(case: FamilyCase) -> Result<Self, Rejection> {
        ConditionsCase::from(case).try_into()
    }
}

impl TryFrom<ConditionsCase> for Request {
    /// A number is past 64 bits.
    type Error = Rejection;

    fn try_from(case: ConditionsCase) -> Result<Self, Rejection> {
        let family = in_words(case.conditions).map_err(|fault| fault.with_id(case.id.clone()))?;
        let mut narrow = ConditionsCase::new(family);
        (narrow.id, narrow.ask) = (case.id, case.ask);
        Ok(narrow.into())
    }
}

fn in_words(family: Conditions) -> Result<Conditions<u64>, Rejection> {
    let word = |number: Option<Natural>| number.as_ref().map(to_word).transpose();
    let words = |numbers: Vec<Natural>| numbers.iter().map(to_word).collect::<Result<_, _>>();
    let mut narrow = Conditions::default();
    narrow.genus = word(family.genus)?;
    narrow.frobenius = word(family.frobenius)?;
    narrow.multiplicity = word(family.multiplicity)?;
    narrow.containing = family.containing.map(words).transpose()?;
    narrow.avoiding = words(family.avoiding)?;
    narrow.properties = family.properties;
    Ok(narrow)
}

impl From<numsg_cases::Request<u64, SizedCase>> for Request {
    #[inline]
    fn from(line: numsg_cases::Request<u64, SizedCase>) -> Self {
        match line {
            numsg_cases::Request::Semigroup(case) => case.into(),
            numsg_cases::Request::Family(case) => case.into(),
        }
    }
}

impl TryFrom<AnyCase<u64, SizedCase>> for Request {
    /// The case is of a kind that is newer than this engine.
    type Error = Rejection;

    #[inline]
    fn try_from(line: AnyCase<u64, SizedCase>) -> Result<Self, Rejection> {
        match line {
            AnyCase::Semigroup(case) => Ok(case.into()),
            AnyCase::Family(case) => Ok(case.into()),
            _ => Err(Rejection::new(
                ErrorCode::Unsupported,
                "this kind of case has no method",
            )),
        }
    }
}
