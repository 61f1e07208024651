//! The functions of GAP, Sage, Python and Mathematica that build a semigroup or ask about one.

use crate::read::vocabulary;
use crate::{Form, Name};

/// A function whose value is a list, or a semigroup.
#[derive(Clone, Copy)]
pub(super) enum Function {
    /// Builds a semigroup from a list in this form.
    Semigroup(Form),
    /// Builds a semigroup from its least member in each residue class.
    ByAperyList,
    /// Hands on its list.
    Collection,
    Range,
}

/// The function of this name.
pub(super) fn function(word: &str) -> Option<Function> {
    let key = vocabulary::key(word);
    if let Some(way) = key.strip_prefix("numericalsemigroupby") {
        return constructor(way);
    }
    Some(match key.as_str() {
        "numericalsemigroup" | "numericalmonoid" => Function::Semigroup(Form::Generators),
        "list" | "set" | "tuple" | "vector" => Function::Collection,
        "range" | "srange" => Function::Range,
        _ => return None,
    })
}

/// The constructor that GAP calls `NumericalSemigroupByWAY(…)` or `NumericalSemigroup("way", …)`.
pub(super) fn constructor(way: &str) -> Option<Function> {
    match way {
        "apery" | "aperylist" => Some(Function::ByAperyList),
        "elements" => Some(Function::Semigroup(Form::SmallElements)),
        _ => vocabulary::form(way).map(Function::Semigroup),
    }
}

/// The invariant that a function of this name computes, as `FrobeniusNumber` does. A semigroup has many
/// minimal presentations, so the one that another program prints is no claim about ours.
pub(super) fn invariant(word: &str) -> Option<Name> {
    let key = vocabulary::key(word);
    let short = key.strip_suffix("numericalsemigroup").unwrap_or(&key);
    let name = vocabulary::invariant(short.strip_suffix("of").unwrap_or(short));
    name.filter(|&name| name != Name::MinimalPresentation)
}

/// Whether a text calls a constructor of semigroups on numbers, whether or not it is supported.
pub(in crate::read) fn calls_constructor(text: &str) -> bool {
    text.split("NumericalSemigroup").skip(1).any(|after| {
        let call = after
            .trim_start_matches(char::is_alphabetic)
            .strip_prefix('(');
        call.is_some_and(|arguments| !arguments.trim_start().starts_with(char::is_alphabetic))
    })
}
