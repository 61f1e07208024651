//! The oracle's answers about families, as Rocq terms.

use anyhow::{Context, Result};
use numsg_cases::{Family, FamilyCase, FamilyName};

use super::term::{camel_case, list};
use crate::answer::Answer;

/// The families in every sample. The kernel takes a few hundredths of a second for each.
pub const PROBES: [&str; 5] = [
    r#"{"family":{"genus":6},"ask":["count","semigroups"]}"#,
    r#"{"family":{"frobenius":10},"ask":["semigroups","count"]}"#,
    r#"{"family":{"containing":[7,4,0,10]},"ask":["count","semigroups"]}"#,
    r#"{"family":{"containing":[2,67]}}"#,
    r#"{"family":{"containing":[4,6]}}"#,
];

pub fn call(case: &FamilyCase) -> String {
    let family = match &case.family {
        Family::Genus(genus) => format!("OfGenus {genus}"),
        Family::Frobenius(frobenius) => format!("OfFrobenius {frobenius}"),
        Family::Containing(generators) => format!("Containing {}", list(generators)),
    };
    let ask = list(case.names().iter().map(|name| camel_case(name.as_str())));
    format!("Oracle.family_answer default_family_limits ({family}) {ask}")
}

pub fn reply(case: &FamilyCase, answer: &Answer) -> Result<String> {
    if let Some(code) = answer.error() {
        return Ok(format!("Family{}", camel_case(code.as_str())));
    }
    let value = |name: &FamilyName| {
        let json = answer.get(name.as_str()).context("a value is missing")?;
        Ok(match name {
            FamilyName::Count => format!("CountIs {}", serde_json::from_str::<u64>(json)?),
            FamilyName::Semigroups => {
                let lists: Vec<Vec<u64>> = serde_json::from_str(json)?;
                format!("SemigroupsAre {}", list(lists.iter().map(list)))
            }
        })
    };
    let values: Result<Vec<_>> = case.names().iter().map(value).collect();
    Ok(format!("FamilyValues {}", list(values?)))
}
