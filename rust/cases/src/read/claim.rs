//! From what a row says of an invariant to that value as an engine would write it.

use std::fmt;

use serde_json::value::RawValue;

use super::notation::List;
use super::options::Options;
use super::row::{Claim, Row};
use super::{markup, notation, vocabulary};
use crate::error::excerpt;
use crate::{Case, FamilyName, Form, Name, Natural, Shape};

/// A value of any shape, in the order in which an answer lists the entries of a set.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Value {
    Negative(std::cmp::Reverse<Natural>),
    Natural(Natural),
    Boolean(bool),
    List(Vec<Value>),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(size) => write!(f, "-{}", size.0),
            Self::Natural(number) => number.fmt(f),
            Self::Boolean(truth) => truth.fmt(f),
            Self::List(entries) => {
                f.write_str("[")?;
                for (index, entry) in entries.iter().enumerate() {
                    f.write_str(if index > 0 { "," } else { "" })?;
                    entry.fmt(f)?;
                }
                f.write_str("]")
            }
        }
    }
}

/// The claim of one key of `expect`, whose value must be written as an answer would write it.
pub(super) fn from_json(name: Name, value: &str) -> Result<Claim, String> {
    Ok(Claim::Value(
        name,
        compact(name.as_str(), name.shape(), value)?,
    ))
}

/// The same for a family, as compact JSON.
pub(super) fn of_family(name: FamilyName, value: &str) -> Result<String, String> {
    let shape = match name {
        FamilyName::Count => Shape::Natural,
        FamilyName::Semigroups => Shape::Set(&Shape::Set(&Shape::Natural)),
    };
    compact(name.as_str(), shape, value)
}

fn compact(name: &str, shape: Shape, value: &str) -> Result<String, String> {
    if !has_shape(value, shape) {
        let wanted = match shape {
            Shape::Natural | Shape::Integer => "an integer",
            Shape::Boolean => "true or false",
            Shape::Set(entry) | Shape::Sequence(entry) => match entry {
                Shape::Natural | Shape::Integer => "a list of integers",
                Shape::Boolean => "a list of true and false",
                Shape::Set(_) | Shape::Sequence(_) => "a list of lists",
            },
        };
        return Err(format!("{name} is {wanted}, not {}", excerpt(value)));
    }
    Ok(value.split_whitespace().collect())
}

/// A negative number where none can be is a false claim, so it passes here.
fn has_shape(json: &str, shape: Shape) -> bool {
    match shape {
        Shape::Natural | Shape::Integer => {
            let digits = json.strip_prefix('-').unwrap_or(json);
            json == "0" || (!digits.starts_with('0') && digits.parse::<Natural>().is_ok())
        }
        Shape::Boolean => matches!(json, "true" | "false"),
        Shape::Set(inner) | Shape::Sequence(inner) => serde_json::from_str::<Vec<&RawValue>>(json)
            .is_ok_and(|entries| entries.iter().all(|entry| has_shape(entry.get(), *inner))),
    }
}

/// The claim of a table's cell. `None` for a cell that says nothing.
pub(super) fn from_cell(
    name: Name,
    cell: &str,
    options: &Options,
) -> Result<Option<Claim>, String> {
    let cell = &markup::plain_value(cell);
    let blanks = ["", "-", "--", "–", "—", "?", "n/a", "na", "nan", "null"];
    if blanks.iter().any(|blank| cell.eq_ignore_ascii_case(blank)) {
        return Ok(None);
    }
    let value = match ratio(cell).filter(|_| name == Name::Elasticity) {
        Some(ratio) => ratio,
        None => value(cell, name.shape(), options)?,
    };
    Ok(Some(Claim::Value(name, value.to_string())))
}

/// Adds to a row what its notation claims: the later sides of its equation, and an invariant's value.
pub(super) fn from_list(list: &mut List, row: &mut Row, options: &Options) {
    for side in list.equal_to.drain(..) {
        let name = match side.form {
            Some(Form::Gaps) => Name::Gaps,
            Some(Form::SmallElements) => Name::SmallElements,
            Some(Form::Generators) | None => {
                row.equal_to.push(Case::new(Form::Generators, side.numbers));
                continue;
            }
        };
        let entries = side.into_set().into_iter().map(Value::Natural).collect();
        row.claims
            .push(Claim::Value(name, Value::List(entries).to_string()));
    }
    if let Some((name, value)) = list.invariant.zip(list.value.as_ref()) {
        match from_cell(name, value, options) {
            Ok(claim) => row.claims.extend(claim),
            Err(cause) => row.unreadable.push(cause),
        }
    }
}

fn value(text: &str, shape: Shape, options: &Options) -> Result<Value, String> {
    match shape {
        Shape::Natural | Shape::Integer => integer(text),
        Shape::Boolean => boolean(text),
        Shape::Sequence(inner) => entries(text, *inner, options).map(Value::List),
        Shape::Set(inner) => {
            let mut entries = entries(text, *inner, options)?;
            entries.sort_unstable();
            Ok(Value::List(entries))
        }
    }
}

/// Where one integer is due, `1,476` and `1 476` have only one reading.
fn integer(text: &str) -> Result<Value, String> {
    let size = text.strip_prefix(MINUS);
    let digits = size.unwrap_or(text);
    let ungrouped = notation::ungrouped(digits);
    let number =
        notation::number(ungrouped.as_deref().unwrap_or(digits)).map_err(|fault| fault.message)?;
    Ok(match size.is_some() && number.to_u64() != Some(0) {
        true => Value::Negative(std::cmp::Reverse(number)),
        false => Value::Natural(number),
    })
}

/// `5/3`, `\frac{5}{3}` or `2`, as the pair in lowest terms that an answer gives.
fn ratio(text: &str) -> Option<Value> {
    let latex = || {
        text.strip_prefix(r"\frac{")?
            .strip_suffix('}')?
            .split_once("}{")
    };
    let (above, below) = text.split_once('/').or_else(latex).unwrap_or((text, "1"));
    let mut pair: [Natural; 2] = [above.trim().parse().ok()?, below.trim().parse().ok()?];
    if let [Some(p), Some(q @ 1..)] = pair.each_ref().map(Natural::to_u64) {
        let (mut divisor, mut rest) = (p, q);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        pair = [p, q].map(|term| (term / divisor).into());
    }
    Some(Value::List(pair.map(Value::Natural).into()))
}

const MINUS: [char; 3] = ['-', '−', '–'];

fn boolean(text: &str) -> Result<Value, String> {
    Ok(Value::Boolean(
        match (text, vocabulary::key(text).trim_start_matches("np")) {
            ("✓" | "✔" | "1", _) => true,
            ("✗" | "✘" | "0", _) => false,
            (
                _,
                "true" | "yes" | "y" | "t" | "checkmark" | "wahr" | "vrai" | "vero" | "verdadero",
            ) => true,
            (_, "false" | "no" | "n" | "f" | "falsch" | "faux" | "falso") => false,
            _ => return Err(format!("{} is neither true nor false", excerpt(text))),
        },
    ))
}

fn entries(text: &str, shape: Shape, options: &Options) -> Result<Vec<Value>, String> {
    let words = || (text.split(|c| ",;[](){}\\ \n".contains(c))).filter(|word| !word.is_empty());
    let each = |part| value(part, shape, options);
    match shape {
        _ if text.eq_ignore_ascii_case("none") => Ok(Vec::new()),
        Shape::Boolean => words().map(each).collect(),
        // The notations of lists have no negative numbers, and in JSON no comma groups digits.
        Shape::Natural | Shape::Integer
            if words().any(is_negative)
                || (text.len() <= options.max_entries
                    && has_shape(text, Shape::Set(&Shape::Natural))) =>
        {
            words().map(each).collect()
        }
        Shape::Natural | Shape::Integer => {
            let list = notation::parse(text, options).map_err(|fault| fault.message)?;
            if !list.equal_to.is_empty() || list.invariant.is_some() {
                return Err(format!("{} is more than one list", excerpt(text)));
            }
            let numbers = match list.form {
                Some(Form::SmallElements) => list.into_set(),
                _ => list.numbers,
            };
            Ok(numbers.into_iter().map(Value::Natural).collect())
        }
        Shape::Set(_) | Shape::Sequence(_) => {
            let lists = inner_lists(text);
            let lists = lists.ok_or_else(|| format!("{} is no list of lists", excerpt(text)))?;
            lists.into_iter().map(each).collect()
        }
    }
}

fn is_negative(word: &str) -> bool {
    (word.strip_prefix(MINUS)).is_some_and(|digits| digits.parse::<Natural>().is_ok())
}

/// The entries of a list of lists, each with its brackets.
fn inner_lists(text: &str) -> Option<Vec<&str>> {
    let text = text
        .trim_start_matches('\\')
        .strip_prefix(['[', '(', '{'])?;
    let text = text.strip_suffix([']', ')', '}'])?;
    let (mut lists, mut depth, mut start) = (Vec::new(), 0_usize, 0);
    for (at, c) in text.char_indices() {
        if "[({".contains(c) {
            start = if depth == 0 { at } else { start };
            depth += 1;
        } else if "])}".contains(c) {
            depth = depth.checked_sub(1)?;
            lists.extend((depth == 0).then(|| &text[start..=at]));
        } else if depth == 0 && !",;\\ \n".contains(c) {
            return None;
        }
    }
    (depth == 0).then_some(lists)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ratio_is_put_in_lowest_terms() {
        let read = |text| ratio(text).map(|value| value.to_string());
        for (text, pair) in [("20/6", "[10,3]"), ("2", "[2,1]"), ("0/0", "[0,0]")] {
            assert_eq!(read(text).unwrap(), pair);
        }
    }

    #[test]
    fn lists_nest() {
        let shape = Shape::Set(&Shape::Sequence(&Shape::Integer));
        let read = |text| value(text, shape, &Options::default()).map(|value| value.to_string());
        assert_eq!(
            read("{(10, 0), (9, -1), ()}").unwrap(),
            "[[],[9,-1],[10,0]]"
        );
        assert_eq!(read("[ [1,100],\n[ 2 .. 3 ] ]").unwrap(), "[[1,100],[2,3]]");
        assert!(read("[1, [2]]").is_err());
        assert!(has_shape("[[9, -1], []]", shape) && !has_shape("[9]", shape));
    }
}
