//! The words by which people name lists and invariants, in headers and before `=`.

use super::markup;
use crate::{Form, Name, Natural};

/// A title with all that varies in writing it taken out: case, accents, spaces and markup. Signs that
/// change its meaning stay, as in `F + 1` and `#gaps`.
pub(super) fn key(title: &str) -> String {
    let title = markup::plain(title).to_lowercase();
    let counts = title
        .trim_start_matches(['$', '\\'])
        .starts_with(['#', '|']);
    let mut chars = title.chars().filter(|c| !c.is_whitespace()).peekable();
    let mut key = String::new();
    while let Some(c) = chars.next() {
        key.extend(match c {
            'é' | 'è' => Some('e'),
            '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
            '+' | '/' | '^' => Some(c),
            '-' | '−' if key.len() == 1 && chars.peek().is_some_and(char::is_ascii_digit) => {
                Some('-')
            }
            c => c.is_alphanumeric().then_some(c),
        });
    }
    match key.strip_prefix("of").unwrap_or(&key) {
        counted if counts && !counted.is_empty() => format!("numberof{counted}"),
        _ => key,
    }
}

/// The form in which a list under this key gives the semigroup.
pub(super) fn form(key: &str) -> Option<Form> {
    match key {
        "generators" | "generator" | "gens" | "generatingset" | "generatedby" | "generatorlist"
        | "listofgenerators" | "systemofgenerators" | "generatorsofs" => Some(Form::Generators),
        _ => match invariant(key)? {
            Name::MinimalGenerators => Some(Form::Generators),
            Name::Gaps => Some(Form::Gaps),
            Name::SmallElements => Some(Form::SmallElements),
            _ => None,
        },
    }
}

/// Whether the key is that of a column with the semigroup, or else with its name.
pub(super) fn is_semigroup(key: &str) -> bool {
    let word = key.strip_prefix("numerical").unwrap_or(key);
    matches!(
        word,
        "semigroup" | "semigroups" | "monoid" | "s" | "γ" | "gamma"
    )
}

/// Whether the key is that of a column which names or counts the rows.
pub(super) fn is_label(key: &str) -> bool {
    [
        "name", "id", "label", "index", "idx", "no", "nr", "row", "example", "case", "unnamed0",
    ]
    .contains(&key)
}

/// What stands before the number, if the key is that of one generator, such as `g1` or `Generator 2`.
pub(super) fn generator_stem(key: &str) -> Option<&str> {
    let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let stems = "a b d e g m n p s v x col column gen gens generator generators";
    let is_word = stem.starts_with("gen");
    ((is_word || stem.len() < key.len()) && stems.split(' ').any(|known| known == stem))
        .then_some(stem)
}

/// The same for the titles that are taken for generators only where no others are, such as `c1`.
pub(super) fn rare_generator_stem(key: &str) -> Option<&str> {
    let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let mut stems = "c h l q r t u y z coin denomination weight".split(' ');
    (stem.len() < key.len() && stems.any(|known| known == stem)).then_some(stem)
}

/// The invariant that a key spells out in words.
pub(super) fn invariant(key: &str) -> Option<Name> {
    let key = key.strip_prefix("the").unwrap_or(key);
    let key = key.strip_suffix("ofs").unwrap_or(key);
    let word = key.strip_prefix("is").unwrap_or(key);
    let is_titled = |name: &Name| {
        let mut titles = name.titles().iter().copied().chain([name.as_str()]);
        titles.any(|title| {
            let letters = || title.bytes().filter(u8::is_ascii_alphanumeric);
            letters().eq(word.bytes()) || letters().eq(key.bytes())
        })
    };
    Name::ALL.iter().copied().find(is_titled)
}

/// The invariant that a column's title names: in words, by its symbol (`F`, `g(S)`), or by both.
pub(super) fn column_invariant(title: &str) -> Option<Name> {
    let whole = key(title);
    if let Some(name) = invariant(&whole).or_else(|| symbol(title, &whole)) {
        return Some(name);
    }
    if let Some(name) = of_generators(title) {
        return Some(name);
    }
    // "Frobenius number F(S)" and "Genus (g)": the words, then a symbol for the same thing.
    title.match_indices([' ', '(']).find_map(|(cut, _)| {
        let (words, rest) = title.split_at(cut);
        let name = invariant(&key(words))?;
        let rest_key = key(rest);
        (rest_key == "s" || symbol(rest, &rest_key) == Some(name)).then_some(name)
    })
}

/// The invariant that a title such as g(a, b, c) or g(A) names.
fn of_generators(title: &str) -> Option<Name> {
    let (function, arguments) = title.split_once('(')?;
    let is_coins = match arguments.split_once(',') {
        Some((first, _)) => !is_semigroup(&key(first)),
        None => arguments.starts_with("A)"),
    };
    of_coins(&key(function)).filter(|_| is_coins)
}

/// In the coin problem g is the Frobenius number, and n the genus.
pub(super) fn of_coins(key: &str) -> Option<Name> {
    match key {
        "g" | "f" => Some(Name::Frobenius),
        "n" => Some(Name::Genus),
        _ => None,
    }
}

/// The number in a title such as "Ap(S, 7)" or "Apéry set with respect to 7".
pub(super) fn apery_at(title: &str) -> Option<Natural> {
    let key = key(title);
    let words = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let link = ["aperyset", "apery", "ap"]
        .into_iter()
        .find_map(|name| words.strip_prefix(name))?;
    let links = [
        "s",
        "n",
        "of",
        "at",
        "for",
        "forn",
        "wrt",
        "withrespectto",
        "mod",
    ];
    links
        .contains(&link)
        .then(|| key[words.len()..].parse().ok())?
}

/// The invariant whose symbol this is, with `(S)`, `(H)`, `(Γ)` or `(Λ)`, or without.
fn symbol(title: &str, key: &str) -> Option<Name> {
    let letters = match title.contains('(') {
        true => ["sm", "sn", "s", "h", "γ", "gamma", "λ", "lambda"]
            .into_iter()
            .find_map(|arguments| key.strip_suffix(arguments))
            .unwrap_or(key),
        false => key,
    };
    // A capital G is the set of gaps in some papers and the generators in others.
    if letters == "g" && title.split('(').next()?.contains('G') {
        return None;
    }
    let has_symbol = |name: &Name| {
        name.symbol()
            .is_some_and(|s| s.eq_ignore_ascii_case(letters))
    };
    Name::ALL.iter().copied().find(has_symbol)
}
