//! Cases and answers as terms of `Spec/Case.v`, to be read in `N_scope`.
//!
//! Only digits, signs and the two booleans pass from an answer into a term.

use std::fmt::Display;

use anyhow::{Context, Result};
use numsg_cases::{Case, Form, Name, Natural, Shape};
use serde_json::value::RawValue;

use crate::answer::Answer;

/// The value of one invariant in an answer.
pub struct Value<'a> {
    shape: Shape,
    content: Content<'a>,
}

enum Content<'a> {
    /// A number or a boolean, as it was written.
    Single(&'a str),
    List(Vec<Value<'a>>),
}

impl<'a> Value<'a> {
    pub fn parse(name: Name, json: &'a str) -> Result<Self> {
        Self::shaped(name.shape(), json)
            .with_context(|| format!("{name} does not have the shape of that invariant"))
    }

    fn shaped(shape: Shape, json: &'a str) -> Option<Self> {
        let is_natural = |text: &str| text.parse::<Natural>().is_ok();
        let single = |fits: bool| fits.then_some(Content::Single(json));
        let content = match shape {
            Shape::Natural => single(is_natural(json))?,
            Shape::Integer => single(is_natural(json.strip_prefix('-').unwrap_or(json)))?,
            Shape::Boolean => single(matches!(json, "true" | "false"))?,
            Shape::Set(&entry) | Shape::Sequence(&entry) => {
                let entries: Vec<&RawValue> = serde_json::from_str(json).ok()?;
                let entries = entries.iter().map(|raw| Self::shaped(entry, raw.get()));
                Content::List(entries.collect::<Option<_>>()?)
            }
        };
        Some(Self { shape, content })
    }

    /// How many numbers and booleans it holds, at all depths.
    pub fn entry_count(&self) -> usize {
        match &self.content {
            Content::Single(_) => 1,
            Content::List(entries) => entries.iter().map(Self::entry_count).sum(),
        }
    }

    fn text(&self) -> String {
        match &self.content {
            Content::Single(text) => (*text).to_owned(),
            Content::List(entries) => list(entries.iter().map(Self::bare_entry)),
        }
    }

    fn bare_entry(&self) -> String {
        match self.content {
            Content::Single(_) => self.text(),
            Content::List(_) => self.bare(),
        }
    }

    /// The number, boolean or list itself, fit to be an argument.
    pub fn bare(&self) -> String {
        match self.text() {
            text if constructor_of(self.shape) == "Integers" => format!("{text}%Z"),
            text if text.starts_with('-') => format!("({text})"),
            text => text,
        }
    }

    /// The same as a term of type `value`.
    pub fn tagged(&self) -> String {
        match (constructor_of(self.shape), &self.content) {
            ("Nested", Content::List(entries)) => {
                format!("Nested {}", list(entries.iter().map(Self::tagged)))
            }
            (constructor, _) => format!("{constructor} {}", self.bare()),
        }
    }
}

/// The constructor of `value` for a shape.
fn constructor_of(shape: Shape) -> &'static str {
    match shape {
        Shape::Natural => "Natural",
        Shape::Integer => "Integer",
        Shape::Boolean => "Boolean",
        Shape::Set(entry) | Shape::Sequence(entry) => match entry {
            Shape::Natural => "Naturals",
            Shape::Integer => "Integers",
            Shape::Boolean => "Booleans",
            Shape::Set(_) | Shape::Sequence(_) => "Nested",
        },
    }
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join("; "))
}

/// The JSON text of a witness as a term of type `witness`, with one vector or point on a line.
pub fn witness(json: &str) -> Result<String> {
    let parts = Answer::parse(json)?;
    let part = |key, shape| {
        Value::shaped(shape, parts.get(key).unwrap_or("[]"))
            .with_context(|| format!("the {key} of the witness are not lists of integers"))
    };
    let rows = |value: Value| match value.content {
        Content::List(rows) => {
            let rows: Vec<_> = rows.iter().map(Value::text).collect();
            format!("[{}]", rows.join(";\n   "))
        }
        Content::Single(text) => text.to_owned(),
    };
    let generators = part("generators", Shape::Sequence(&Shape::Natural))?.text();
    let vectors = rows(part(
        "vectors",
        Shape::Sequence(&Shape::Sequence(&Shape::Integer)),
    )?);
    let points = rows(part(
        "points",
        Shape::Sequence(&Shape::Sequence(&Shape::Natural)),
    )?);
    Ok(format!(
        "Witness\n  {generators}\n  {vectors}%Z\n  {points}"
    ))
}

pub fn case(case: &Case) -> String {
    let form = match case.form {
        Form::Generators => "ByGenerators",
        Form::Gaps => "ByGaps",
        Form::SmallElements => "BySmallElements",
    };
    let ask = list(case.names().iter().map(|&asked| name(asked)));
    let n = case
        .n
        .as_ref()
        .map_or("None".to_owned(), |n| format!("(Some {n})"));
    format!(
        "(Case ({form} {}) {ask} {n} {})",
        list(&case.numbers),
        list(&case.members)
    )
}

/// The invariant's constructor in `Spec/Case.v`.
pub fn name(name: Name) -> String {
    match name {
        // Type is a keyword.
        Name::Type => "SemigroupType".to_owned(),
        _ => camel_case(name.as_str()),
    }
}

/// The constructor for a name or an error code as the protocol spells it.
pub fn camel_case(text: &str) -> String {
    text.split('_')
        .map(|word| word[..1].to_uppercase() + &word[1..])
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tagged(name: Name, json: &str) -> Option<String> {
        Value::parse(name, json).ok().map(|value| value.tagged())
    }

    #[test]
    fn a_value_takes_its_names_type() {
        assert_eq!(tagged(Name::Frobenius, "-1").unwrap(), "Integer (-1)");
        assert_eq!(
            tagged(Name::PseudoFrobenius, "[-1, 2]").unwrap(),
            "Integers [-1; 2]%Z"
        );
        assert_eq!(tagged(Name::Contains, "[]").unwrap(), "Booleans []");
        assert_eq!(
            tagged(Name::Genus, "18446744073709551616").unwrap(),
            "Natural 18446744073709551616"
        );
    }

    #[test]
    fn a_list_of_lists_is_nested() {
        let pairs = Shape::Set(&Shape::Sequence(&Shape::Integer));
        let value = Value::shaped(pairs, "[[0, 1], [6, -1]]").unwrap();
        assert_eq!(value.bare(), "[[0; 1]%Z; [6; -1]%Z]");
        let tagged = "Nested [Integers [0; 1]%Z; Integers [6; -1]%Z]";
        assert_eq!((value.tagged().as_str(), value.entry_count()), (tagged, 4));
        assert!(Value::shaped(pairs, "[[0, 1], 6]").is_none());
    }

    #[test]
    fn no_other_text_reaches_the_prover() {
        for json in [
            "-1",
            "1e3",
            "1.0",
            "true",
            "null",
            "[[1]]",
            r#""7. Admitted""#,
        ] {
            assert_eq!(tagged(Name::Genus, json), None, "{json}");
        }
    }
}
