//! The oracle's answers about families, as Rocq terms.

use anyhow::{Context, Result};
use numsg_cases::{Conditions, ConditionsCase, FamilyName, Natural};

use super::term::{camel_case, list};
use crate::answer::Answer;

/// The families in every sample. The kernel takes a few hundredths of a second for each.
pub const PROBES: &[&str] = &[
    r#"{"family":{"genus":6},"ask":["count","semigroups"]}"#,
    r#"{"family":{"frobenius":10},"ask":["semigroups","count"]}"#,
    r#"{"family":{"containing":[7,4,0,10]},"ask":["count","semigroups"]}"#,
    r#"{"family":{"containing":[2,67]}}"#,
    r#"{"family":{"containing":[4,6]}}"#,
    r#"{"family":{"genus":8,"multiplicity":4,"avoiding":[7,0]}}"#,
    r#"{"family":{"genus":8,"frobenius":13,"containing":[6],"avoiding":[7]},"ask":["semigroups"]}"#,
    r#"{"family":{"frobenius":17,"where":["is_symmetric"]},"ask":["count","semigroups"]}"#,
    r#"{"family":{"frobenius":17,"where":["is_arf"]}}"#,
    r#"{"family":{"containing":[4,9],"where":["is_complete_intersection"]}}"#,
    r#"{"family":{"frobenius":67,"multiplicity":34}}"#,
    r#"{"family":{"frobenius":131,"multiplicity":66}}"#,
];

/// The conditions, as a list of terms of `Spec/Conditions.v`.
pub fn conditions(family: &Conditions) -> String {
    let numbers = [
        ("GenusIs", &family.genus),
        ("FrobeniusIs", &family.frobenius),
        ("MultiplicityIs", &family.multiplicity),
    ];
    let mut terms: Vec<_> = (numbers.into_iter())
        .filter_map(|(constructor, number)| Some(format!("{constructor} {}", number.as_ref()?)))
        .collect();
    terms.extend((family.containing.iter()).map(|members| format!("HasMembers {}", list(members))));
    if !family.avoiding.is_empty() {
        terms.push(format!("HasGaps {}", list(&family.avoiding)));
    }
    let properties = family.properties.iter();
    terms.extend(properties.map(|name| format!("Satisfies {}", camel_case(name.as_str()))));
    list(terms)
}

pub fn call(case: &ConditionsCase) -> String {
    let conditions = conditions(&case.conditions);
    let ask = list(case.names().iter().map(|name| camel_case(name.as_str())));
    format!("Oracle.conditions_answer default_family_limits default_max_steps {conditions} {ask}")
}

pub fn reply(case: &ConditionsCase, answer: &Answer) -> Result<String> {
    if let Some(code) = answer.error() {
        return Ok(format!("Family{}", camel_case(code.as_str())));
    }
    let tagged = |&name: &FamilyName| {
        let constructor = match name {
            FamilyName::Count => "CountIs",
            FamilyName::Semigroups => "SemigroupsAre",
        };
        Ok(format!("{constructor} {}", value(name, answer)?))
    };
    let values: Result<Vec<_>> = case.names().iter().map(tagged).collect();
    Ok(format!("FamilyValues {}", list(values?)))
}

pub fn value(name: FamilyName, answer: &Answer) -> Result<String> {
    let json = answer.get(name.as_str()).context("a value is missing")?;
    Ok(match name {
        FamilyName::Count => json.parse::<Natural>()?.to_string(),
        FamilyName::Semigroups => {
            let lists: Vec<Vec<u64>> = serde_json::from_str(json)?;
            list(lists.iter().map(list))
        }
    })
}
