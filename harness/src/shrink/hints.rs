//! The options that would declare a finding's case to be outside the candidate's domain.

use numsg_cases::{FamilyName, Form, Name};

use crate::findings::{Divergence, Kind};
use crate::judge::Reference;
use crate::trial::{Subject, Trial};

/// Shrinking leaves only what a failure needs, so what is left in the case suggests the option.
pub fn suggest(finding: &Divergence, minimal: &Trial, reference: &Reference) -> Vec<String> {
    let valid_only = "if the implementation takes only valid input, pass --valid-only";
    let case = match (minimal.case(), &minimal.subject) {
        (Some(case), _) => case,
        (_, Subject::Family(_)) if reference.error.is_none() => {
            let gave_values = finding.name().and_then(FamilyName::parse).is_some();
            let hint = "if it answers no family, give --ask the invariants that it does answer";
            return (!gave_values)
                .then(|| hint.to_owned())
                .into_iter()
                .collect();
        }
        _ => return vec![valid_only.to_owned()],
    };
    let count = case.numbers.len();
    let mut distinct = case.numbers.clone();
    distinct.sort();
    distinct.dedup();
    distinct.retain(|x| x.to_u64() != Some(0));

    let is_invalid = reference.error.is_some()
        || case.names().is_empty()
        || (case.form == Form::Generators && distinct.len() < count);
    let gave_values = finding
        .name()
        .is_some_and(|name| name.parse::<Name>().is_ok());
    let mut hints = Vec::new();
    if is_invalid {
        hints.push(valid_only.to_owned());
    }
    if case.form != Form::Generators && !gave_values {
        hints.push("if it takes only generators, pass --forms generators".to_owned());
    } else if case.form == Form::Generators && count > 2 && !is_invalid && !gave_values {
        let most = count - 1;
        hints.push(format!(
            "if it takes at most {most} generators, pass --max-generators {most}"
        ));
    }
    if finding.kind == Kind::Refused {
        hints.push(
            "to declare its own range, pass --allow-refusals, --max-number or --ask".to_owned(),
        );
    }
    hints
}
