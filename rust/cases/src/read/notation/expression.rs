//! One description of a semigroup: its list, and the calls and signs round it.

use super::function::{self, Function, function};
use super::heading::Heading;
use super::list::List;
use super::numbers;
use super::numeral::number;
use super::scanner::{Position, Scanner};
use super::token::{Bracket, Kind, unquoted};
use crate::error::excerpt;
use crate::read::lines::Lines;
use crate::read::options::{Options, malformed};
use crate::read::vocabulary;
use crate::{Form, Natural, Rejection, wire};

const A_LIST: &str = "a list of numbers, such as <4, 7, 10>";

/// Reads a list in any notation.
pub(super) fn read(scanner: &mut Scanner<'_, '_>, options: &Options) -> Result<List, Rejection> {
    if scanner.depth() >= wire::MAX_DEPTH {
        return Err(too_deep());
    }
    let token = scanner.peek();
    match token.kind {
        Kind::Numeral => numbers::read(scanner, None, options),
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
        Kind::Word => after_word(scanner, options),
        _ => Err(scanner.unexpected(token, A_LIST)),
    }
}

/// Reads a call, a variable, or ℕ without its gaps.
fn after_word(scanner: &mut Scanner<'_, '_>, options: &Options) -> Result<List, Rejection> {
    let [first, second] = scanner.peek_at();
    let word = scanner.text(first);
    if let Kind::Open(bracket) = second.kind {
        if let Some(function) = function(word) {
            scanner.take();
            scanner.take();
            return arguments(scanner, function, bracket, options);
        } else if word.contains("NumericalSemigroup") && function::invariant(word).is_none() {
            return Err(unsupported(word));
        }
    }
    let is_naturals = matches!(
        word.trim_end_matches(['_', '0', '₀'])
            .trim_end_matches("_{0}"),
        "ℕ" | "N" | r"\N" | r"\mathbb{N}"
    );
    // A bare backslash has gone into LaTeX's `\ ` or `\{`.
    let is_minus =
        second.kind == Kind::SetMinus || matches!(scanner.text(second), "-" | "−" | "\\");
    if is_naturals && (is_minus || scanner.span(first, second)[word.len()..].contains('\\')) {
        scanner.take();
        if is_minus {
            scanner.take();
        }
        let open = scanner.take();
        if open.kind != Kind::Open(Bracket::Curly) {
            return Err(scanner.unexpected(open, "the set of gaps"));
        }
        return in_form(
            Form::Gaps,
            numbers::read(scanner, Some(Bracket::Curly), options)?,
        );
    }
    match (scanner.position.variables.get(word)).filter(|_| scanner.depth() > 0) {
        Some(variable) => {
            let list = variable.repeated();
            scanner.take();
            Ok(list)
        }
        None => Err(scanner.unexpected(first, A_LIST)),
    }
}

fn unsupported(constructor: &str) -> Rejection {
    malformed(format!(
        "the constructor {} is unsupported; give a list of generators, gaps or small elements",
        excerpt(constructor)
    ))
}

/// Reads the list that fills a quoted string.
fn in_quotes(text: &str, options: &Options) -> Result<List, Rejection> {
    let scanner = &mut Scanner {
        position: &mut Position::default(),
        lines: &mut Lines::of_text(text, options.max_line),
    };
    scanner.skip_breaks()?;
    let list = Heading::read(scanner)?.apply(read(scanner, options)?, scanner)?;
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
        Bracket::Angle => {
            let mut list = in_form(Form::Generators, enclosed(scanner, bracket, options)?)?;
            if let Some(start) = truncation(scanner, options)? {
                numbers::add_all_from(&mut list.numbers, &start, options)?;
            }
            Ok(list)
        }
        _ => {
            let mut list = numbers::read(scanner, Some(bracket), options)?;
            if list.form.is_none()
                && list.numbers.first() == Some(&0_u64.into())
                && scanner.peek().kind == Kind::Union
            {
                let start = union_start(scanner, options)?;
                list.numbers.retain(|member| *member < start);
                list.numbers.push(start);
                list.form = Some(Form::SmallElements);
            }
            Ok(list)
        }
    }
}

/// The number from which on all are members, after `⟨7, 10⟩`: `₂₄`, or `∪ {24, →}`.
fn truncation(
    scanner: &mut Scanner<'_, '_>,
    options: &Options,
) -> Result<Option<Natural>, Rejection> {
    let token = scanner.peek();
    if token.kind == Kind::Subscript {
        scanner.take();
        let digit = |c: char| match c {
            '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
            _ => c.is_numeric().then_some(c),
        };
        let digits: String = scanner.text(token).chars().filter_map(digit).collect();
        return number(&digits).map(Some);
    }
    (token.kind == Kind::Union)
        .then(|| union_start(scanner, options))
        .transpose()
}

/// Takes `∪ {24, →}` or `∪ [24, ∞)`, and gives the 24.
fn union_start(scanner: &mut Scanner<'_, '_>, options: &Options) -> Result<Natural, Rejection> {
    scanner.take();
    let open = scanner.take().kind;
    let tokens = scanner.peek_at::<4>();
    if open == Kind::Open(Bracket::Curly) {
        let rest = numbers::read(scanner, Some(Bracket::Curly), options)?;
        if let (Some(Form::SmallElements), [start]) = (rest.form, &rest.into_set()[..]) {
            return Ok(start.clone());
        }
    } else if let [Kind::Numeral, Kind::Comma, end, Kind::Close(_)] = tokens.map(|t| t.kind)
        && open == Kind::Open(Bracket::Square)
        && (end == Kind::Arrow || matches!(scanner.text(tokens[2]), "∞" | r"\infty"))
    {
        let start = number(scanner.text(tokens[0]));
        for _ in tokens {
            scanner.take();
        }
        return start;
    }
    Err(malformed(
        "only a union with all the numbers from one on is read, as in <7, 10> ∪ {24, →}",
    ))
}

/// Reads up to the closing bracket: numbers, or one list in a notation of its own.
pub(super) fn enclosed(
    scanner: &mut Scanner<'_, '_>,
    bracket: Bracket,
    options: &Options,
) -> Result<List, Rejection> {
    if !matches!(scanner.peek().kind, Kind::Open(_) | Kind::Word) {
        return numbers::read(scanner, Some(bracket), options);
    }
    let list = read(scanner, options)?;
    let close = scanner.take_wrapped()?;
    if close.kind != Kind::Close(bracket) {
        return Err(scanner.unexpected(close, "the bracket that matches the opening one"));
    }
    Ok(list)
}

fn in_form(form: Form, list: List) -> Result<List, Rejection> {
    Ok(List::new(Some(form), list.into_case_of(form)?.numbers))
}

fn arguments(
    scanner: &mut Scanner<'_, '_>,
    mut function: Function,
    bracket: Bracket,
    options: &Options,
) -> Result<List, Rejection> {
    scanner.skip_breaks()?;
    // GAP's NumericalSemigroup("gaps", [1, 2, 4]), or a keyword argument.
    let [first, second] = scanner.peek_at();
    if let (Function::Semigroup(_), (Kind::Quoted, Kind::Comma) | (Kind::Word, Kind::Equals)) =
        (function, (first.kind, second.kind))
    {
        let way = unquoted(scanner.text(first));
        function = function::constructor(&vocabulary::key(way))
            .ok_or_else(|| unsupported(&format!("NumericalSemigroup({way}, …)")))?;
        scanner.take();
        scanner.take();
        scanner.skip_breaks()?;
    }
    let list = enclosed(scanner, bracket, options)?;
    match function {
        Function::Semigroup(form) => in_form(form, list),
        Function::ByAperyList => Ok(List::new(
            Some(Form::Gaps),
            numbers::gaps_below(&list.numbers, options)?,
        )),
        Function::Collection => Ok(list),
        Function::Range => Ok(List::new(
            None,
            numbers::python_range(&list.numbers, options)?,
        )),
    }
}

pub(super) fn too_deep() -> Rejection {
    let limit = wire::MAX_DEPTH;
    malformed(format!(
        "brackets are nested deeper than the limit of {limit}"
    ))
}
