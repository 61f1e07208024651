//! A semigroup written as one number on each line. No single number above 1 generates a numerical
//! semigroup, so such lines have no other reading.

use super::context::Context;
use super::notation;
use super::options::malformed;
use super::row::Row;
use crate::{Case, Form, Rejection};

/// How many empty lines may stand between two numbers.
const GAP: usize = 40;

/// The row, if the next two lines that are not empty each hold one number.
pub(super) fn row(form: Form, cx: &mut Context<'_>) -> Option<Row> {
    let first = cx.lines.peek(0)?;
    let (line, first) = (
        first.number,
        notation::lone_numeral(&first.text)?.to_owned(),
    );
    let (_, second) = next_numeral(1, cx)?;
    if notation::number(&first).is_err() || (first == "1" && second == "1") {
        return None;
    }
    cx.assume(
        line,
        "the lines hold one number each, and are taken for one list",
    );
    let case = case(form, cx);
    if case
        .as_ref()
        .is_ok_and(|list| list.numbers.len() > 2 && first == (list.numbers.len() - 1).to_string())
    {
        cx.assume(line, "the first number is taken for one of the list; if it only counts the others, take it out");
    }
    Some(Row::new(cx.place(line), case))
}

/// The lone numeral of the next line that is not empty, from this one on, and that line's place.
fn next_numeral(from: usize, cx: &mut Context<'_>) -> Option<(usize, String)> {
    let is_empty = |text: &str| notation::is_empty(text.trim_start_matches([',', ';', '"']));
    let at = (from..GAP).find(|&at| {
        !cx.lines
            .peek(at)
            .is_some_and(|line| is_empty(&line.text) && line.fault.is_none())
    })?;
    Some((
        at,
        notation::lone_numeral(&cx.lines.peek(at)?.text)?.to_owned(),
    ))
}

fn case(form: Form, cx: &mut Context<'_>) -> Result<Case, Rejection> {
    let (mut numbers, mut fault, mut spacing) = (Vec::new(), None, None);
    while let Some((empty_lines, numeral)) = next_numeral(0, cx) {
        let line = (0..=empty_lines).filter_map(|_| cx.lines.next()).last();
        if !numbers.is_empty() && *spacing.get_or_insert(empty_lines) != empty_lines {
            fault.get_or_insert(malformed(
                "the numbers are ambiguous: one semigroup, or one for each group of lines; write each \
                 semigroup on a line of its own",
            ));
        }
        notation::reserve(&mut numbers, 1, &cx.options)?;
        match notation::number(&numeral) {
            Ok(number) => numbers.push(number),
            Err(mut cause) => {
                cause.message += &format!(" (on line {})", line.unwrap_or_default().number);
                fault.get_or_insert(cause);
            }
        }
    }
    fault.map_or(Ok(Case::new(form, numbers)), Err)
}
