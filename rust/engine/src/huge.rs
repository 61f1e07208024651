//! A case as the methods for generators and members of any size see it.

use numsg::Limit;
use numsg::huge::{Builder, Semigroup, UBig, Witness};
use numsg_cases::{Case, ErrorCode, Form, Name, Natural, Number, Rejection};

use crate::limits::{NoValue, check_size, huge_rejection, rejection};
use crate::settings::Settings;
use crate::value::Value;

/// A semigroup, with what its invariants take and the limit on their size.
pub struct HugeCase<'a> {
    pub semigroup: &'a Semigroup,
    pub members: &'a [Natural],
    pub max_size: u64,
}

impl HugeCase<'_> {
    /// A flat list, unless it is too long.
    pub fn list(
        &self,
        items: impl IntoIterator<Item: Into<Value<'static>>>,
    ) -> Result<Value<'static>, NoValue> {
        let items: Vec<Value<'static>> = items.into_iter().map(Into::into).collect();
        check_size(items.len() as u64, self.max_size)?;
        Ok(Value::list(items.into_iter()))
    }
}

/// Whether the case is by generators, and each of its invariants takes huge ones.
pub fn needs_no_table(case: &Case<impl Number>) -> bool {
    case.form == Form::Generators && first_needing_table(case).is_none()
}

pub fn first_needing_table(case: &Case<impl Number>) -> Option<&Name> {
    case.names().iter().find(|name| !name.takes_huge())
}

/// What a refusal offers instead.
pub fn offer() -> String {
    let names: Vec<_> = Name::HUGE.iter().map(|name| name.as_str()).collect();
    format!("huge generators have {}", names.join(", "))
}

/// A number of a case, for arithmetic.
pub fn big(number: &Natural) -> UBig {
    match number.to_u64() {
        Some(word) => word.into(),
        None => (number.to_string().parse()).expect("a natural number displays as its digits"),
    }
}

pub fn build(
    builder: &Builder,
    generators: &[Natural],
    settings: &Settings,
) -> Result<Semigroup, Rejection> {
    check_multiplicity(generators, settings)?;
    (builder.generated_by(generators.iter().map(big))).map_err(huge_rejection)
}

pub fn witness(case: &Case, settings: &Settings) -> Result<Witness, Rejection> {
    if !needs_no_table(case) {
        let what = first_needing_table(case).map_or(case.form.as_str(), |name| name.as_str());
        let message = format!("there is no witness for {what}; {}", offer());
        return Err(Rejection::new(ErrorCode::Unsupported, message));
    }
    check_multiplicity(&case.numbers, settings)?;
    let asks = |name| case.names().contains(&name);
    let members = case.members.iter().filter(|_| asks(Name::Contains));
    let witness = settings.huge_builder().witness(
        case.numbers.iter().map(big),
        &members.map(big).collect::<Vec<_>>(),
        asks(Name::PseudoFrobenius) || asks(Name::Type),
    );
    witness.map_err(huge_rejection)
}

/// A limit on the multiplicity that the user gives holds for every method.
fn check_multiplicity(generators: &[Natural], settings: &Settings) -> Result<(), Rejection> {
    let positive = generators.iter().filter(|a| a.to_u64() != Some(0));
    match settings.max_multiplicity {
        Some(max) if positive.min() > Some(&max.into()) => {
            Err(rejection(Limit::Multiplicity(max).into()))
        }
        _ => Ok(()),
    }
}
