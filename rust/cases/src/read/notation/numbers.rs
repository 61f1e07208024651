//! The numbers of one list, with its ranges written out.

use super::ignored::Space;
use super::list::List;
use super::numeral::number;
use super::scanner::Scanner;
use super::separators::{Separator, Separators};
use super::token::{Bracket, Kind};
use crate::read::options::{Options, malformed, too_large};
use crate::{Form, Natural, Rejection};

/// Reads numbers up to the bracket that matches `open`, or to the end of a list that has none.
pub(super) fn read(
    scanner: &mut Scanner<'_, '_>,
    open: Option<Bracket>,
    options: &Options,
) -> Result<List, Rejection> {
    let (mut numbers, mut form) = (Vec::new(), None);
    let mut separators = Separators::default();
    let mut mark = None;
    let mut dots = None;
    // `[⏎4 7 10⏎6 9 20⏎]` may be a matrix, where `[4 7⏎10]` is a wrapped list.
    let mut opens_alone = false;
    loop {
        let token = match open {
            Some(_) => scanner.take_wrapped()?,
            None => scanner.take(),
        };
        let started = !numbers.is_empty();
        match token.kind {
            Kind::Numeral if form.is_none() => {
                let text = scanner.text(token);
                let (value, separator) = (number(text)?, separator(mark.take(), token.before));
                if !started {
                    opens_alone = token.before == Space::LineBreak;
                } else if opens_alone && separator == Separator::Blank(Space::LineBreak) {
                    return Err(malformed(
                        "the list is ambiguous: its lines may be one semigroup or one each; \
                         put commas between the numbers, and brackets round each semigroup",
                    ));
                }
                let plain = started && dots.is_none();
                separators.push(if plain { separator } else { Separator::Neutral }, text);
                match dots.take() {
                    Some(Kind::Range) if open != Some(Bracket::Square) => {
                        let from = word(&numbers[numbers.len() - 1])?;
                        push_range(&mut numbers, from, word(&value)?, 1, options)?;
                    }
                    Some(dots) => continue_to(&mut numbers, &value, dots, options)?,
                    None => {
                        reserve(&mut numbers, 1, options)?;
                        numbers.push(value);
                    }
                }
            }
            // A spreadsheet leaves empty cells in a row, but in brackets a number has gone missing.
            Kind::Comma | Kind::Semicolon | Kind::Cons
                if open.is_none() || (started && mark.is_none()) =>
            {
                mark = Some(token.kind);
            }
            Kind::And if started => mark = Some(Kind::And),
            Kind::Range | Kind::Ellipsis if started && dots.is_none() => {
                (dots, mark) = (Some(token.kind), None);
            }
            Kind::Arrow if started && dots.is_none() => form = Some(Form::SmallElements),
            Kind::EmptySet if mark == Some(Kind::Cons) => {}
            Kind::Open(Bracket::Square)
                if mark == Some(Kind::Cons)
                    && scanner.peek().kind == Kind::Close(Bracket::Square) =>
            {
                scanner.take();
            }
            Kind::Close(close) if open == Some(close) => break,
            Kind::End => break,
            Kind::Period if open.is_none() && scanner.peek().kind == Kind::End => break,
            Kind::Close(_) if open.is_some() => {
                return Err(scanner.unexpected(token, "the bracket that matches the opening one"));
            }
            _ if form.is_some() => {
                return Err(scanner.unexpected(token, "the end of the list after its arrow"));
            }
            _ => return Err(scanner.unexpected(token, "a number")),
        }
    }
    if dots == Some(Kind::Ellipsis) && shows_conductor(&numbers) {
        form = Some(Form::SmallElements);
    } else if dots.is_some() {
        return Err(malformed(
            "the list is ambiguous: no number follows its dots; give the last one, or write → if \
             every later number is a member",
        ));
    }
    separators.check()?;
    if open.is_none() && separators.mixes_tabs() {
        return Err(malformed(
            "the list is ambiguous: it mixes tabs and spaces, so its last numbers may be a column of \
             their own; use one kind, or add a header",
        ));
    }
    Ok(List::new(form, numbers))
}

/// Whether these are 0, m and so on, and end in m consecutive numbers. Then every later number is a
/// member, so dots after them can mean nothing else.
fn shows_conductor(members: &[Natural]) -> bool {
    let word = |at: usize| members.get(at)?.to_u64();
    let follows = |at: &usize| word(at - 1).is_some_and(|last| last.checked_add(1) == word(*at));
    let run = 1 + (1..members.len()).rev().take_while(follows).count();
    word(0) == Some(0) && word(1).is_some_and(|m| (1..=run as u64).contains(&m))
}

fn separator(mark: Option<Kind>, space: Space) -> Separator {
    match mark {
        None => Separator::Blank(space),
        Some(Kind::Comma) => Separator::Comma(space),
        Some(Kind::And) => Separator::Neutral,
        Some(_) => Separator::Semicolon,
    }
}

/// Writes out GAP's `[a, b .. last]` and a paper's `a, b, …, last` in steps of b − a, or of 1 where
/// there is no b.
fn continue_to(
    numbers: &mut Vec<Natural>,
    last: &Natural,
    dots: Kind,
    options: &Options,
) -> Result<(), Rejection> {
    let tail = numbers[numbers.len().saturating_sub(3)..].iter();
    let terms: Vec<_> = tail.chain([last]).map(word).collect::<Result<_, _>>()?;
    let (step, from, last) = match terms[..] {
        [from, last] => (1, from, last),
        [a, b, from, last] if from - b != 1 && b - a != from - b => (0, from, last),
        [.., b, from, last] => (from - b, from, last),
        _ => (0, 0, 0),
    };
    // Dots in a paper stand for at least one term, so `3, 10, …, 17` does not go in steps of 7.
    let omits_terms = dots == Kind::Range || step == 1 || last - from > step;
    if last >= from && (step <= 0 || (last - from) % step != 0 || !omits_terms) {
        return Err(malformed(format!(
            "the range from {from} to {last} is ambiguous: the numbers before it set no step that \
             ends there; give its first two terms, as in 5, 7, ..., 15"
        )));
    }
    push_range(numbers, from, last, step, options)
}

/// Appends the terms after `from`, up to `last`.
fn push_range(
    numbers: &mut Vec<Natural>,
    from: i128,
    last: i128,
    step: i128,
    options: &Options,
) -> Result<(), Rejection> {
    if last < from {
        return Err(malformed(format!(
            "the range from {from} to {last} descends"
        )));
    }
    push_steps(numbers, from + step, last + 1, step, options)
}

/// Adds every number from `start` on to the semigroup that these generate. It is enough to add one
/// for each residue modulo a member.
pub(super) fn add_all_from(
    generators: &mut Vec<Natural>,
    start: &Natural,
    options: &Options,
) -> Result<(), Rejection> {
    let start = word(start)?.max(1);
    let members = generators
        .iter()
        .filter_map(Natural::to_u64)
        .filter(|&x| x > 0);
    let end = start + members.map(i128::from).fold(start, i128::min);
    word(&Natural::from(end as u128 - 1))?;
    push_steps(generators, start, end, 1, options)
}

/// The gaps below the least members of the residue classes, which come in the order of the classes.
/// An engine then sees whether they leave a semigroup.
pub(super) fn gaps_below(least: &[Natural], options: &Options) -> Result<Vec<Natural>, Rejection> {
    let (mut gaps, modulus) = (Vec::new(), least.len() as i128);
    for (residue, member) in (0..).zip(least) {
        if word(member)? % modulus != residue {
            return Err(malformed(format!(
                "this is no Apéry list: {member} stands where a number congruent to {residue} \
                 modulo {modulus} is due"
            )));
        }
        push_steps(&mut gaps, residue, word(member)?, modulus, options)?;
    }
    gaps.sort_unstable();
    match least {
        [] => Err(malformed("the Apéry list is empty")),
        _ => Ok(gaps),
    }
}

/// Writes out the arguments of Python's `range`.
pub(super) fn python_range(
    bounds: &[Natural],
    options: &Options,
) -> Result<Vec<Natural>, Rejection> {
    let bounds: Vec<_> = bounds.iter().take(4).map(word).collect::<Result<_, _>>()?;
    let (start, end, step) = match bounds[..] {
        [end] => (0, end, 1),
        [start, end] => (start, end, 1),
        [start, end, step] if step > 0 => (start, end, step),
        _ => return Err(malformed("range takes a start, an end and a positive step")),
    };
    let mut numbers = Vec::new();
    push_steps(&mut numbers, start, end, step, options)?;
    Ok(numbers)
}

fn word(number: &Natural) -> Result<i128, Rejection> {
    let value = number.to_u64().map(i128::from);
    value.ok_or_else(|| too_large("a range goes past the limit of 2^64 - 1"))
}

/// Appends `start`, `start + step` and so on, below `end`. All of those fit in 64 bits.
fn push_steps(
    numbers: &mut Vec<Natural>,
    start: i128,
    end: i128,
    step: i128,
    options: &Options,
) -> Result<(), Rejection> {
    let count = ((end - start).max(0) + step - 1) / step;
    reserve(numbers, count.try_into().unwrap_or(usize::MAX), options)?;
    numbers.extend((0..count).map(|index| Natural::from((start + index * step) as u64)));
    Ok(())
}

/// Makes room for more entries, within the limit.
pub(in crate::read) fn reserve(
    numbers: &mut Vec<Natural>,
    more: usize,
    options: &Options,
) -> Result<(), Rejection> {
    let limit = options.max_entries;
    if numbers.len().saturating_add(more) > limit {
        return Err(too_large(format!(
            "the list has more entries than the limit of {limit} (--max-entries)"
        )));
    }
    (numbers.try_reserve(more)).map_err(|_| too_large("the list does not fit in the memory left"))
}
