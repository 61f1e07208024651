//! What a row says of its answer, brought to the spelling of an engine's answer.

use super::{Options, notation, vocabulary};
use crate::error::excerpt;
use crate::{ErrorCode, Name, Natural};

/// One statement about the answer to a case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The value of a name, as compact JSON. It is true when an answer has the same bytes.
    Value(Name, String),
    /// The whole answer is this error.
    Error(ErrorCode),
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Integer,
    Boolean,
    /// A list whose order means nothing.
    Set,
    Sequence,
    Booleans,
}

fn shape(name: Name) -> Shape {
    use Name::*;
    match name {
        Multiplicity | Conductor | Frobenius | Genus | EmbeddingDimension | Type | WilfNumber => {
            Shape::Integer
        }
        IsSymmetric | IsPseudoSymmetric => Shape::Boolean,
        Gaps | SmallElements | Apery | MinimalGenerators | PseudoFrobenius | SpecialGaps => {
            Shape::Set
        }
        AperyByResidue | KunzCoordinates => Shape::Sequence,
        Contains => Shape::Booleans,
    }
}

/// The claim of one key of `expect`, whose value must be spelt as an answer would spell it.
pub(super) fn from_json(name: Name, value: &str) -> Result<Claim, String> {
    let is_boolean = |text: &str| matches!(text.trim(), "true" | "false");
    let is_integer = |text: &str| {
        let text = text.trim();
        let digits = text.strip_prefix('-').unwrap_or(text);
        text == "0" || (!digits.starts_with('0') && digits.parse::<Natural>().is_ok())
    };
    let is_list_of = |is_entry: &dyn Fn(&str) -> bool| {
        let inside = value.strip_prefix('[').and_then(|v| v.strip_suffix(']'));
        inside.is_some_and(|text| text.trim().is_empty() || text.split(',').all(is_entry))
    };
    let (fits, wanted) = match shape(name) {
        Shape::Integer => (is_integer(value), "an integer"),
        Shape::Boolean => (is_boolean(value), "true or false"),
        Shape::Set | Shape::Sequence => (is_list_of(&is_integer), "a list of integers"),
        Shape::Booleans => (is_list_of(&is_boolean), "a list of true and false"),
    };
    if !fits {
        return Err(format!("{name} is {wanted}, not {}", excerpt(value)));
    }
    Ok(Claim::Value(name, value.split_whitespace().collect()))
}

/// The claim of a table's cell. `None` for a cell that says nothing.
pub(super) fn from_cell(
    name: Name,
    cell: &str,
    options: &Options,
) -> Result<Option<Claim>, String> {
    let cell = cell.trim_matches(|c: char| c == '$' || notation::is_space(c));
    let blanks = ["", "-", "--", "–", "—", "?", "n/a", "na", "nan", "null"];
    if blanks.iter().any(|blank| cell.eq_ignore_ascii_case(blank)) {
        return Ok(None);
    }
    let value = match shape(name) {
        Shape::Integer => integer(cell)?,
        Shape::Boolean => boolean(cell)?,
        Shape::Booleans => {
            let words = cell.split(|c: char| ",;[](){} ".contains(c));
            let values = words.filter(|word| !word.is_empty()).map(boolean);
            format!("[{}]", values.collect::<Result<Vec<_>, _>>()?.join(","))
        }
        shape => list(cell, shape, options)?,
    };
    Ok(Some(Claim::Value(name, value)))
}

/// Where one integer is due, `1,476` and `1 476` have only one reading.
fn integer(cell: &str) -> Result<String, String> {
    let size = cell.strip_prefix(['-', '−', '–']);
    let digits = size.unwrap_or(cell);
    let digits = notation::ungrouped(digits).unwrap_or_else(|| digits.to_owned());
    let number = notation::number(&digits).map_err(|fault| fault.message)?;
    let negative = size.is_some() && number.to_u64() != Some(0);
    Ok(format!("{}{number}", if negative { "-" } else { "" }))
}

fn boolean(cell: &str) -> Result<String, String> {
    let value = match (cell, vocabulary::key(cell).as_str()) {
        ("✓" | "✔" | "1", _) => true,
        ("✗" | "✘" | "0", _) => false,
        (_, "true" | "yes" | "y" | "t" | "checkmark" | "wahr" | "vrai" | "vero" | "verdadero") => {
            true
        }
        (_, "false" | "no" | "n" | "f" | "falsch" | "faux" | "falso") => false,
        _ => return Err(format!("{} is neither true nor false", excerpt(cell))),
    };
    Ok(value.to_string())
}

fn list(cell: &str, shape: Shape, options: &Options) -> Result<String, String> {
    // The pseudo-Frobenius numbers of ℕ are the only list with a negative entry.
    let inside = cell.trim_matches(|c: char| "[](){}\\ ".contains(c));
    if matches!(inside, "-1" | "−1") {
        return Ok("[-1]".into());
    }
    if cell.eq_ignore_ascii_case("none") {
        return Ok("[]".into());
    }
    let mut numbers = super::numbers(cell, options).map_err(|fault| fault.message)?;
    if shape == Shape::Set {
        numbers.sort_unstable();
    }
    let mut text = String::from("[");
    for number in numbers {
        text.push_str(if text.len() > 1 { "," } else { "" });
        text.push_str(&number.to_string());
    }
    Ok(text + "]")
}
