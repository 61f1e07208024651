//! The invariants that need no table of machine words, for generators and members of any size.

use numsg::huge::{Error, IBig, Semigroup, UBig};
use numsg_cases::{Case, ErrorCode, Form, Name, Natural, Number, Rejection};

use super::Limits;
use super::limits::too_long;
use super::value::Value;

/// Whether the case is by generators, and asks for nothing outside [`Name::HUGE`].
pub fn needs_no_table(case: &Case<impl Number>) -> bool {
    case.form == Form::Generators && first_other(case).is_none()
}

/// The first invariant of the case that is outside [`Name::HUGE`].
pub fn first_other(case: &Case<impl Number>) -> Option<&Name> {
    case.names().iter().find(|name| !Name::HUGE.contains(name))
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

/// An error of the library as the answer to a case.
pub fn huge_rejection(error: Error) -> Rejection {
    let (code, advice) = match error {
        Error::NotCoprime { .. } => (ErrorCode::NotCoprime, ""),
        Error::Work(_) => (ErrorCode::TooLarge, "; --max-work raises it"),
        _ => (ErrorCode::TooLarge, ""),
    };
    Rejection::new(code, format!("{error}{advice}"))
}

/// The value of each invariant that the case asks for, or `None` where it needs the table.
pub fn values(
    s: &Semigroup,
    case: &Case,
    limits: &Limits,
) -> Result<Vec<Option<Value<'static>>>, Rejection> {
    let value = |&name: &Name| {
        let list = |items: Vec<Value<'static>>| match items.len() as u64 {
            size if size > limits.max_list => Err(too_long(name, size, limits.max_list)),
            _ => Ok(Value::list(items.into_iter())),
        };
        Ok(Some(match name {
            Name::Multiplicity => integer(s.multiplicity()),
            Name::Conductor => integer(s.conductor()),
            Name::Frobenius => integer(&s.frobenius()),
            Name::Genus => integer(s.genus()),
            Name::Contains => {
                let answers = case.members.iter().map(|x| s.contains(&big(x)));
                let answers = answers.map(|it| it.map(Value::from).map_err(huge_rejection));
                list(answers.collect::<Result<_, _>>()?)?
            }
            Name::MinimalGenerators => list(s.minimal_generators().iter().map(integer).collect())?,
            Name::EmbeddingDimension => s.embedding_dimension().into(),
            Name::PseudoFrobenius => {
                let numbers = s.pseudo_frobenius().map_err(huge_rejection)?;
                list(numbers.iter().map(integer).collect())?
            }
            Name::Type => s.semigroup_type().map_err(huge_rejection)?.into(),
            Name::IsSymmetric => s.is_symmetric().into(),
            Name::IsPseudoSymmetric => s.is_pseudo_symmetric().into(),
            Name::WilfNumber => integer(&s.wilf_number()),
            _ => return Ok(None),
        }))
    };
    case.names().iter().map(value).collect()
}

fn integer(number: &(impl Clone + Into<IBig>)) -> Value<'static> {
    Value::Huge(number.clone().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_catalogue_lists_just_the_invariants_that_have_a_value() {
        let s = Semigroup::from_generators([UBig::ONE]).unwrap();
        let mut case = Case::new(Form::Generators, Vec::new());
        case.ask = Some(Name::ALL.to_vec());
        let values = values(&s, &case, &Limits::default()).unwrap();
        for (name, value) in Name::ALL.iter().zip(values) {
            assert_eq!(value.is_some(), Name::HUGE.contains(name), "{name}");
        }
    }
}
