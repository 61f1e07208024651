//! What a text says about a semigroup: that it equals another, or that an invariant has a value.

use super::expression;
use super::function::{self, function};
use super::heading::Heading;
use super::list::List;
use super::scanner::Scanner;
use super::token::{Bracket, Kind};
use crate::read::options::{Options, malformed};
use crate::read::vocabulary;
use crate::{Form, Name, Rejection, Shape};

/// Reads a question about a semigroup, if one comes next: `FrobeniusNumber[{5, 8}]`, `Genus(s)`,
/// `F(S)`, `S.genus()` or, after the semigroup, just `F`, with `= VALUE` or without.
pub(super) fn question(
    scanner: &mut Scanner<'_, '_>,
    options: &Options,
) -> Result<Option<List>, Rejection> {
    if scanner.peek().kind != Kind::Word {
        return Ok(None);
    }
    let tokens = scanner.peek_at::<5>();
    let [first, _, third, ..] = tokens.map(|token| scanner.text(token));
    let variables = &scanner.position.variables;
    let (name, mut list) = match tokens.map(|token| token.kind) {
        [_, Kind::Period, Kind::Word, Kind::Open(_), Kind::Close(_)] => {
            let Some((name, variable)) = function::invariant(third).zip(variables.get(first))
            else {
                return Ok(None);
            };
            let list = variable.repeated();
            for _ in tokens {
                scanner.take();
            }
            (name, list)
        }
        [
            _,
            Kind::Open(bracket @ (Bracket::Round | Bracket::Square)),
            argument,
            fourth,
            fifth,
        ] => {
            let is_variable = variables.get(third).is_some();
            let is_semigroup = is_variable || argument == Kind::Open(Bracket::Angle);
            let by_symbol =
                || vocabulary::column_invariant(first).filter(|_| is_semigroup || first == "F");
            let of_coins = vocabulary::of_coins(first).filter(|_| {
                matches!(
                    (first, argument, fourth),
                    ("g" | "n", Kind::Numeral, Kind::Comma)
                )
            });
            let Some(name) = function::invariant(first).or_else(by_symbol).or(of_coins) else {
                return Ok(None);
            };
            let is_built = function(third).is_some();
            // `Gaps(S) = {1, 2, 4}` gives a semigroup, and `gaps(1, 2, 4)` may do so.
            let is_description =
                describes(name) && !is_built && (!is_variable || fifth == Kind::Equals);
            if is_description || (argument == Kind::Word && !is_variable && !is_built) {
                return Ok(None);
            }
            if of_coins.is_some() {
                scanner.assume("as in the coin problem, g(a, b) is taken for the Frobenius number and n(a, b) for the genus");
            }
            scanner.take();
            scanner.take();
            (name, expression::enclosed(scanner, bracket, options)?)
        }
        [_, Kind::Equals, ..]
            if variables.last_line == scanner.line_number() && variables.get(first).is_none() =>
        {
            let name = vocabulary::column_invariant(first).filter(|&name| !describes(name));
            let is_semigroup =
                tokens[2].kind == Kind::Open(Bracket::Angle) || function(third).is_some();
            // `T = {0, 3, →}` is another semigroup, and `t = 2` the type.
            let fits = |name: &Name| {
                matches!(name.shape(), Shape::Set(_) | Shape::Sequence(_))
                    == matches!(tokens[2].kind, Kind::Open(_))
            };
            let Some((name, last)) = name
                .filter(|name| fits(name) && !is_semigroup)
                .zip(variables.last.as_ref())
            else {
                return Ok(None);
            };
            let list = last.repeated();
            scanner.take();
            (name, list)
        }
        _ => return Ok(None),
    };
    list.form.get_or_insert(Form::Generators);
    list.invariant = Some(name);
    if take_equals(scanner) {
        list.value = Some(value(scanner)?);
    }
    Ok(Some(list))
}

/// Whether an invariant's value gives the semigroup.
fn describes(name: Name) -> bool {
    matches!(
        name,
        Name::Gaps | Name::SmallElements | Name::MinimalGenerators
    )
}

/// Takes `=` or `==`, if one comes next.
fn take_equals(scanner: &mut Scanner<'_, '_>) -> bool {
    let mut found = false;
    while scanner.peek().kind == Kind::Equals {
        scanner.take();
        found = true;
    }
    found
}

/// The text of one number, word or list in brackets.
fn value(scanner: &mut Scanner<'_, '_>) -> Result<String, Rejection> {
    let first = scanner.peek();
    loop {
        let last = scanner.take();
        if last.kind == Kind::End {
            return Err(scanner.unexpected(last, "a whole value"));
        } else if scanner.depth() == 0 {
            return Ok(scanner.span(first, last).to_owned());
        }
    }
}

/// Adds to a list the later sides of its equation, as in `⟨3, 5⟩ = {0, 3, 5, 6, 8, →}`.
pub(super) fn add_sides(
    list: &mut List,
    scanner: &mut Scanner<'_, '_>,
    options: &Options,
) -> Result<(), Rejection> {
    while take_equals(scanner) {
        scanner.skip_breaks()?;
        let side = Heading::read(scanner)?.apply(expression::read(scanner, options)?, scanner)?;
        if side.form.is_none() {
            return Err(malformed(
                "what follows = is ambiguous: generators, members or a value; write <3, 5> for \
                 generators, {0, 3, 5, 6, 8, →} for members, or F(3, 5) = 7 for a value",
            ));
        }
        list.equal_to.push(side);
    }
    Ok(())
}

/// Adds to the list that opens a list of lists the second half of its pair, where it is in
/// one. GAP's databases hold `[[3, 5], [0, 3, 5, 6, 8]]`. `is_inner` says that the pair is in a list.
pub(super) fn add_second_half(
    list: &mut List,
    is_inner: bool,
    scanner: &mut Scanner<'_, '_>,
    options: &Options,
) -> Result<(), Rejection> {
    let (mut seen, mut closed, mut form) = (0, false, Form::SmallElements);
    let is_members = list.form.is_none() && list.numbers.first() == Some(&0_u64.into());
    let verdict = scanner.look_ahead(|kind, text| {
        seen += 1;
        match (seen, kind, text) {
            (1, Kind::Comma, _) | (2, Kind::Open(_), _) => None,
            (3, ..) if is_members => {
                form = Form::Generators;
                (!is_inner || text == "0").then_some(false)
            }
            (3, _, "0") => None,
            (3, _, "1") if is_inner => {
                form = Form::Gaps;
                None
            }
            (..=3, ..) => Some(false),
            (_, kind, _) if closed => Some(matches!(kind, Kind::Close(_))),
            _ => {
                closed = matches!(kind, Kind::Close(_));
                None
            }
        }
    });
    if !matches!(verdict, Some((true, _))) {
        return Ok(());
    }
    scanner.assume(match form {
        Form::Gaps => "a pair of lists, the second from 1, is taken for generators and their gaps",
        Form::SmallElements => {
            "a pair of lists, the second from 0, is taken for generators and their small elements"
        }
        Form::Generators => {
            "a pair of lists, the first from 0, is taken for small elements and their generators"
        }
    });
    if is_members {
        list.form = Some(Form::SmallElements);
    }
    scanner.skip_breaks()?;
    scanner.take();
    scanner.skip_breaks()?;
    let second = expression::read(scanner, options)?;
    list.equal_to.push(List::new(Some(form), second.numbers));
    Ok(())
}
