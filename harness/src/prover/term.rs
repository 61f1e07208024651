//! Cases and answers as terms of `Spec/Case.v`, to be read in `N_scope`.
//!
//! Only digits, signs and the two booleans pass from an answer into a term.

use std::fmt::Display;

use anyhow::{Result, bail};
use numsg_cases::{Case, Form, Name, Natural};
use serde_json::value::RawValue;

/// The value of one name in an answer.
pub struct Value<'a> {
    /// The constructor of `value` for one entry.
    kind: &'static str,
    is_list: bool,
    entries: Vec<&'a str>,
}

impl<'a> Value<'a> {
    pub fn parse(name: Name, json: &'a str) -> Result<Self> {
        let kind = match name {
            Name::Frobenius | Name::PseudoFrobenius | Name::WilfNumber => "Integer",
            Name::Contains | Name::IsSymmetric | Name::IsPseudoSymmetric => "Boolean",
            _ => "Natural",
        };
        let list = serde_json::from_str::<Vec<&RawValue>>(json).ok();
        let is_list = list.is_some();
        let entries = list.map_or(vec![json], |list| {
            list.into_iter().map(RawValue::get).collect()
        });
        let fits = |entry: &&str| match kind {
            "Boolean" => matches!(*entry, "true" | "false"),
            "Integer" => entry
                .strip_prefix('-')
                .unwrap_or(entry)
                .parse::<Natural>()
                .is_ok(),
            _ => entry.parse::<Natural>().is_ok(),
        };
        if !entries.iter().all(fits) {
            bail!("{name} is not made of {}s", kind.to_lowercase());
        }
        Ok(Self {
            kind,
            is_list,
            entries,
        })
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// The number, boolean or list itself, fit to be an argument.
    pub fn bare(&self) -> String {
        let text = if self.is_list {
            list(&self.entries)
        } else {
            self.entries.concat()
        };
        match self.kind {
            "Integer" if self.is_list => format!("{text}%Z"),
            _ if text.starts_with('-') => format!("({text})"),
            _ => text,
        }
    }

    /// The same as a term of type `value`.
    pub fn tagged(&self) -> String {
        format!(
            "{}{} {}",
            self.kind,
            if self.is_list { "s" } else { "" },
            self.bare()
        )
    }
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join("; "))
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
