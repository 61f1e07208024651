//! A condition on the invariants of a semigroup, as `--where` takes it.

use std::cmp::Ordering;
use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use numsg::huge::IBig;
use numsg::{Conditions, Property};
use numsg_cases::{ErrorCode, Name, Rejection, Shape};

use crate::evaluate::{one_by_table, small_integer};
use crate::table::TableCase;
use crate::value::Value;

/// Each relation, with whether it holds for a left side that is less, equal and greater. One that
/// begins another comes after it.
const RELATIONS: [(&str, [bool; 3]); 7] = [
    ("<=", [true, true, false]),
    (">=", [false, true, true]),
    ("!=", [true, false, true]),
    ("==", [false, true, false]),
    ("<", [true, false, false]),
    (">", [false, false, true]),
    ("=", [false, true, false]),
];

/// A yes-or-no invariant, or a comparison of an integer invariant with a number or with another.
///
/// ```
/// let filter: numsg_engine::Filter = "0 > wilf_number".parse()?;
/// assert_eq!(filter.negated().to_string(), "wilf_number>=0");
/// # Ok::<(), numsg_cases::Rejection>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Filter {
    left: Name,
    /// As in [`RELATIONS`].
    holds_if: [bool; 3],
    /// A yes-or-no invariant is compared with 1, for yes.
    right: Operand,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Operand {
    Invariant(Name),
    Number(i128),
}

impl Filter {
    /// The filter that keeps what this one leaves out.
    #[must_use]
    pub fn negated(self) -> Self {
        let holds_if = self.holds_if.map(|holds| !holds);
        Self { holds_if, ..self }
    }

    /// `name` is a yes-or-no invariant.
    pub(crate) fn requiring(name: Name) -> Self {
        Self {
            left: name,
            holds_if: [false, true, false],
            right: Operand::Number(1),
        }
    }

    /// The conditions with this one too, if the library's search can take it over.
    pub(crate) fn add_to(self, conditions: &Conditions) -> Option<Conditions> {
        let conditions = conditions.clone();
        Some(match self.left {
            Name::Genus => conditions.genus(self.naturals(0)?),
            Name::Frobenius => conditions.conductor(self.naturals(1)?),
            Name::Conductor => conditions.conductor(self.naturals(0)?),
            Name::Multiplicity => conditions.multiplicity(self.naturals(0)?),
            Name::EmbeddingDimension => conditions.embedding_dimension(self.naturals(0)?),
            name if self == Self::requiring(name) => conditions.having(property(name)?),
            _ => return None,
        })
    }

    /// The natural numbers that are `shift` more than a value that passes, if they are a range.
    fn naturals(self, shift: i128) -> Option<RangeInclusive<u64>> {
        let (Operand::Number(number), [less, equal, greater]) = (self.right, self.holds_if) else {
            return None;
        };
        // No invariant of a family comes near the largest number of 64 bits.
        let number = number.clamp(-3, i64::MAX.into()) + shift;
        let first = if less { 0 } else { number + i128::from(!equal) };
        let last = if greater {
            u64::MAX.into()
        } else {
            number - i128::from(!equal)
        };
        let range = match u64::try_from(last) {
            Ok(last) => first.try_into().unwrap_or(0)..=last,
            Err(_) => RangeInclusive::new(1, 0),
        };
        (!(less && greater)).then_some(range)
    }

    #[inline]
    pub(crate) fn holds(&self, case: &TableCase<'_>) -> Result<bool, Rejection> {
        let right = match self.right {
            Operand::Invariant(name) => small_integer(case, name),
            Operand::Number(number) => Some(number),
        };
        let order = match (small_integer(case, self.left), right) {
            (Some(left), Some(right)) => left.cmp(&right),
            _ => Operand::Invariant(self.left)
                .exact(case)?
                .cmp(&self.right.exact(case)?),
        };
        Ok(match order {
            Ordering::Less => self.holds_if[0],
            Ordering::Equal => self.holds_if[1],
            Ordering::Greater => self.holds_if[2],
        })
    }
}

impl Operand {
    /// The value, however long it is, or why there is none.
    #[cold]
    fn exact(self, case: &TableCase<'_>) -> Result<Option<IBig>, Rejection> {
        let value = match self {
            Self::Invariant(name) => one_by_table(case, name)?,
            Self::Number(number) => Value::Integer(number),
        };
        Ok(match value {
            Value::Integer(number) => Some(number.into()),
            Value::Big(number) => Some(number),
            _ => None,
        })
    }
}

fn property(name: Name) -> Option<Property> {
    Some(match name {
        Name::IsSymmetric => Property::Symmetric,
        Name::IsPseudoSymmetric => Property::PseudoSymmetric,
        Name::IsIrreducible => Property::Irreducible,
        Name::IsAlmostSymmetric => Property::AlmostSymmetric,
        Name::IsMed => Property::Med,
        Name::IsArf => Property::Arf,
        Name::IsTelescopic => Property::Telescopic,
        Name::IsCompleteIntersection => Property::CompleteIntersection,
        _ => return None,
    })
}

pub fn is_boolean(name: Name) -> bool {
    name.shape() == Shape::Boolean
}

pub fn is_integer(name: Name) -> bool {
    matches!(name.shape(), Shape::Natural | Shape::Integer)
}

/// The names of one kind, for a message.
pub fn names_of(is_wanted: fn(Name) -> bool) -> String {
    let names = Name::ALL.iter().filter(|&&name| is_wanted(name));
    Vec::from_iter(names.map(|name| name.as_str())).join(", ")
}

impl FromStr for Filter {
    type Err = Rejection;

    fn from_str(text: &str) -> Result<Self, Rejection> {
        let malformed = |message| Rejection::new(ErrorCode::Malformed, message);
        let name = |word: &str| word.trim().replace('-', "_").parse::<Name>().ok();
        let split = |&(symbol, holds_if)| Some((text.split_once(symbol)?, holds_if));
        let Some(((left, right), mut holds_if)) = RELATIONS.iter().find_map(split) else {
            return (name(text).filter(|&name| is_boolean(name)).map(Self::requiring)).ok_or_else(|| {
                malformed(format!(
                    "the yes-or-no invariants are {}; an integer one needs a comparison, such as wilf_number<0",
                    names_of(is_boolean)
                ))
            });
        };
        let operand = |word: &str| {
            let invariant = name(word)
                .filter(|&name| is_integer(name))
                .map(Operand::Invariant);
            (invariant.or(word.trim().parse().ok().map(Operand::Number))).ok_or_else(|| {
                malformed(format!(
                    "{:?} is neither an integer of at most 38 digits nor one of {}",
                    word.trim(),
                    names_of(is_integer)
                ))
            })
        };
        let (left, right) = match (operand(left)?, operand(right)?) {
            (Operand::Invariant(left), right) => (left, right),
            (left, Operand::Invariant(right)) => {
                holds_if.reverse();
                (right, left)
            }
            _ => {
                return Err(malformed(
                    "a comparison needs an invariant on one side".into(),
                ));
            }
        };
        Ok(Self {
            left,
            holds_if,
            right,
        })
    }
}

impl fmt::Display for Filter {
    /// A yes-or-no invariant that must not hold is shown after `not`, which is not parsed.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let relation = RELATIONS
            .iter()
            .rfind(|(_, holds_if)| *holds_if == self.holds_if);
        match (
            self.left,
            relation.map_or("", |(symbol, _)| symbol),
            self.right,
        ) {
            (left, "=", _) if is_boolean(left) => write!(f, "{left}"),
            (left, ..) if is_boolean(left) => write!(f, "not {left}"),
            (left, symbol, Operand::Invariant(right)) => write!(f, "{left}{symbol}{right}"),
            (left, symbol, Operand::Number(right)) => write!(f, "{left}{symbol}{right}"),
        }
    }
}
