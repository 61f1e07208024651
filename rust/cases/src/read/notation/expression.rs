//! One semigroup: the names before it, the calls round it, and its list.

use super::list::{self, List};
use super::scanner::{Position, Scanner};
use super::token::{Bracket, Kind, unquoted};
use crate::error::excerpt;
use crate::read::lines::Lines;
use crate::read::options::{Options, malformed};
use crate::read::vocabulary;
use crate::{Form, Rejection, wire};

/// The most tokens of a name, as in `Definition my_example`.
const NAME_TOKENS: usize = 12;

/// What stands before `=` or `:`.
#[derive(Clone, Default)]
pub(super) struct Heading {
    label: Option<String>,
    pub form: Option<Form>,
    /// Whether the name is that of an invariant, whose value is no semigroup.
    is_invariant: bool,
}

impl Heading {
    /// Takes any names, each with its `=` or `:`.
    pub fn read(scanner: &mut Scanner<'_, '_>) -> Result<Self, Rejection> {
        let mut heading = Self::default();
        while let Some((name, tokens, sign)) = upcoming_name(scanner) {
            for _ in 0..tokens {
                scanner.take();
            }
            let key = vocabulary::key(name.trim_start_matches("Definition "));
            let key = key.trim_end_matches(|c: char| c.is_ascii_digit());
            let key = if name.ends_with("( S )") {
                key.strip_suffix('s').unwrap_or(key)
            } else {
                key
            };
            heading.form = vocabulary::form(key).or(heading.form);
            heading.is_invariant |= heading.form.is_none()
                && (name.contains('(') || vocabulary::invariant(key).is_some());
            if heading.label.is_none() && !name.is_empty() {
                heading.label = Some(name);
            }
            // `gaps:` above bare lines may head one of them or all.
            let opens = |kind, _: &str| Some(matches!(kind, Kind::Open(_)));
            if sign == Kind::Equals || matches!(scanner.look_ahead(opens), Some((true, _))) {
                scanner.skip_breaks()?;
            }
        }
        Ok(heading)
    }

    /// Gives the list its name, and the form that the name states if the notation states none.
    pub fn apply(self, mut list: List) -> Result<List, Rejection> {
        if self.is_invariant && list.form.is_none() {
            let name = excerpt(&self.label.unwrap_or_default());
            return Err(malformed(format!(
                "{name} does not name generators, gaps or small elements"
            )));
        }
        list.form = list.form.or(self.form);
        list.label = self.label;
        Ok(list)
    }
}

/// The name that comes next, how many tokens it takes with its sign, and that sign.
fn upcoming_name(scanner: &Scanner<'_, '_>) -> Option<(String, usize, Kind)> {
    let mut words: Vec<&str> = Vec::new();
    let mut numeric = false;
    for token in scanner.upcoming().take(NAME_TOKENS) {
        let text = scanner.text(token);
        match token.kind {
            Kind::Colon if !words.is_empty() => {}
            Kind::Equals if !numeric => {}
            Kind::Open(Bracket::Angle) if !numeric && words.len() == 1 => {
                return Some((words[0].to_owned(), 1, token.kind));
            }
            Kind::Word if !numeric && call(text).is_none() => {
                words.push(text);
                continue;
            }
            Kind::Numeral if !numeric => {
                numeric = words.is_empty();
                words.push(text);
                continue;
            }
            Kind::Open(Bracket::Round)
            | Kind::Close(Bracket::Round)
            | Kind::Period
            | Kind::Other
                if !numeric && !words.is_empty() =>
            {
                words.push(text);
                continue;
            }
            _ => return None,
        }
        return Some((words.join(" "), words.len() + 1, token.kind));
    }
    None
}

#[derive(Clone, Copy)]
pub(super) enum Call {
    /// Builds a semigroup from a list in this form.
    Semigroup(Form),
    /// Hands on its list.
    Collection,
    Range,
}

/// The function of this name. Others, such as `ModularNumericalSemigroup`, take no generators.
pub(super) fn call(word: &str) -> Option<Call> {
    Some(match vocabulary::key(word).as_str() {
        "numericalsemigroup"
        | "numericalsemigroupbygenerators"
        | "numericalsemigroupbyminimalgenerators"
        | "numericalmonoid" => Call::Semigroup(Form::Generators),
        "numericalsemigroupbygaps" => Call::Semigroup(Form::Gaps),
        "numericalsemigroupbysmallelements" => Call::Semigroup(Form::SmallElements),
        "list" | "set" | "tuple" | "vector" => Call::Collection,
        "range" | "srange" => Call::Range,
        _ => return None,
    })
}

/// Reads a list in any notation.
pub(super) fn read(scanner: &mut Scanner<'_, '_>, options: &Options) -> Result<List, Rejection> {
    if scanner.depth() >= wire::MAX_DEPTH {
        return Err(too_deep());
    }
    let token = scanner.peek();
    let wanted = "a list of numbers, such as <4, 7, 10>";
    match token.kind {
        Kind::Numeral => list::read(scanner, None, options),
        Kind::EmptySet => {
            scanner.take();
            Ok(List::default())
        }
        Kind::Open(bracket) => {
            scanner.take();
            after_bracket(scanner, bracket, options)
        }
        Kind::Quoted => {
            scanner.take();
            in_quotes(unquoted(scanner.text(token)), options)
        }
        Kind::Word => {
            let word = scanner.text(token);
            let is_naturals = matches!(word, "ℕ" | "N" | "\\N" | "\\mathbb{N}");
            let next = scanner.upcoming().nth(1).map(|next| next.kind);
            match (call(word), next) {
                (Some(call), Some(Kind::Open(bracket))) => {
                    scanner.take();
                    scanner.take();
                    arguments(scanner, call, bracket, options)
                }
                (None, Some(Kind::SetMinus)) if is_naturals && scanner.depth() == 0 => {
                    scanner.take();
                    scanner.take();
                    let open = scanner.take();
                    if open.kind != Kind::Open(Bracket::Curly) {
                        return Err(scanner.unexpected(open, "the set of gaps"));
                    }
                    in_form(
                        Form::Gaps,
                        list::read(scanner, Some(Bracket::Curly), options)?,
                    )
                }
                _ => Err(scanner.unexpected(token, wanted)),
            }
        }
        _ => Err(scanner.unexpected(token, wanted)),
    }
}

/// Reads the list that fills a quoted string.
fn in_quotes(text: &str, options: &Options) -> Result<List, Rejection> {
    let scanner = &mut Scanner {
        position: &mut Position::default(),
        lines: &mut Lines::of_text(text, options.max_line),
    };
    scanner.skip_breaks()?;
    let list = Heading::read(scanner)?.apply(read(scanner, options)?)?;
    loop {
        match scanner.take() {
            token if token.kind == Kind::End => return Ok(list),
            token if token.kind.is_punctuation() => {}
            token => return Err(scanner.unexpected(token, "nothing more after the list")),
        }
    }
}

/// Reads the list whose opening bracket has been taken.
pub(super) fn after_bracket(
    scanner: &mut Scanner<'_, '_>,
    bracket: Bracket,
    options: &Options,
) -> Result<List, Rejection> {
    match bracket {
        Bracket::Angle => in_form(Form::Generators, enclosed(scanner, bracket, options)?),
        _ => list::read(scanner, Some(bracket), options),
    }
}

/// Reads up to the closing bracket: numbers, or one list in a notation of its own.
fn enclosed(
    scanner: &mut Scanner<'_, '_>,
    bracket: Bracket,
    options: &Options,
) -> Result<List, Rejection> {
    if !matches!(scanner.peek().kind, Kind::Open(_) | Kind::Word) {
        return list::read(scanner, Some(bracket), options);
    }
    let list = read(scanner, options)?;
    let close = scanner.take_wrapped()?;
    if close.kind != Kind::Close(bracket) {
        return Err(scanner.unexpected(close, "the bracket that matches the opening one"));
    }
    Ok(list)
}

fn in_form(form: Form, list: List) -> Result<List, Rejection> {
    Ok(List {
        numbers: list.into_case_of(form)?.numbers,
        form: Some(form),
        label: None,
    })
}

fn arguments(
    scanner: &mut Scanner<'_, '_>,
    mut call: Call,
    bracket: Bracket,
    options: &Options,
) -> Result<List, Rejection> {
    scanner.skip_breaks()?;
    // GAP's NumericalSemigroup("gaps", [1, 2, 4]), or a keyword argument.
    let (first, second) = (scanner.peek(), scanner.upcoming().nth(1));
    if let (
        Call::Semigroup(form),
        (Kind::Quoted, Some(Kind::Comma)) | (Kind::Word, Some(Kind::Equals)),
    ) = (&mut call, (first.kind, second.map(|token| token.kind)))
    {
        let key = vocabulary::key(scanner.text(first));
        *form = (vocabulary::form(&key).or((key == "elements").then_some(Form::SmallElements)))
            .ok_or_else(|| scanner.unexpected(first, "generators, gaps or elements"))?;
        scanner.take();
        scanner.take();
        scanner.skip_breaks()?;
    }
    let list = enclosed(scanner, bracket, options)?;
    match call {
        Call::Semigroup(form) => in_form(form, list),
        Call::Collection => Ok(list),
        Call::Range => Ok(List {
            numbers: list::python_range(&list.numbers, options)?,
            ..List::default()
        }),
    }
}

pub(super) fn too_deep() -> Rejection {
    let limit = wire::MAX_DEPTH;
    malformed(format!(
        "brackets are nested deeper than the limit of {limit}"
    ))
}
