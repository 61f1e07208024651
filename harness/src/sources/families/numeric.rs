//! A family whose numbers can be computed with, and the trial that asks about it.

use numsg_cases::{AnyCase, Conditions, ConditionsCase, FamilyName, Form, Name, Shape};
use serde_json::{Value, json};

use crate::sources::Model;
use crate::trial::Trial;

pub type Family = Conditions<u64>;

/// The families of one source: those that are asked for every name, and those only counted.
pub(super) struct Questions {
    pub listed: Vec<Family>,
    pub counted: Vec<Family>,
}

/// The family with these keys, as a case gives them. A key that is null is left out.
pub fn family(mut keys: Value) -> Family {
    if let Some(keys) = keys.as_object_mut() {
        keys.retain(|_, value| !value.is_null());
    }
    in_line(&json!({ "family": keys }).to_string()).expect("the keys give a family")
}

/// The family of a case, if it has one and its numbers have 64 bits.
pub fn in_line(line: &str) -> Option<Family> {
    match AnyCase::parse(line.as_bytes()) {
        Ok(AnyCase::Family(case)) => Some(case.conditions),
        _ => None,
    }
}

/// The trial that asks these names of a family.
pub fn trial(family: &Family, names: &[FamilyName], id: Option<String>) -> Trial {
    let mut case = ConditionsCase::new(family.clone());
    (case.id, case.ask) = (id, Some(names.to_vec()));
    Trial::from_line(&case.to_string())
}

/// The yes-or-no invariants.
pub fn properties() -> impl Iterator<Item = Name> + Clone {
    (Name::ALL.iter().copied()).filter(|name| name.shape() == Shape::Boolean)
}

/// The numerical semigroup that the family's members generate, if they generate one.
pub fn contained(family: &Family) -> Option<Model> {
    let members: Vec<_> = (family.containing.iter().flatten())
        .map(|&x| x.into())
        .collect();
    Model::of(Form::Generators, &members).ok()
}

/// A bound on the family's conductors, if it is finite.
pub fn max_conductor(family: &Family) -> Option<u128> {
    let bounds = [
        family.genus.map(|genus| 2 * u128::from(genus)),
        family.frobenius.map(|frobenius| u128::from(frobenius) + 1),
        contained(family).map(|model| model.conductor()),
    ];
    bounds.into_iter().flatten().min()
}

/// The largest number of the case, or conductor of the family.
pub fn largest_number(family: &Family) -> u128 {
    let numbers = (family.containing.iter().flatten())
        .chain(&family.avoiding)
        .chain(
            [&family.genus, &family.frobenius, &family.multiplicity]
                .into_iter()
                .flatten(),
        );
    (numbers.map(|&x| u128::from(x))).fold(max_conductor(family).unwrap_or(0), u128::max)
}
