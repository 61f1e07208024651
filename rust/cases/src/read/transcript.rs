//! Transcripts of GAP, Sage, Python and Mathematica. What follows a prompt is input, and what the program
//! printed never is: it is a claim about the input, or it is passed over.

use super::context::Context;
use super::lines::Lines;
use super::notation::{self, Entry, Notation};
use crate::Rejection;
use crate::error::excerpt;

const PROMPTS: [&str; 4] = ["gap>", "brk>", "sage:", ">>>"];
const CONTINUATIONS: [&str; 3] = [">", "....:", "..."];

/// The most lines of one statement.
const STATEMENT_LINES: usize = 10_000;

fn after<'t>(prompts: &[&str], line: &'t str) -> Option<&'t str> {
    let line = line.trim_start_matches(notation::is_space);
    prompts.iter().find_map(|prompt| line.strip_prefix(prompt))
}

/// What follows a notebook's `In[1]:=` or `Out[1]:`, where `word` is its first word.
fn after_numbered<'t>(word: &str, line: &'t str) -> Option<&'t str> {
    let number = after(&[word], line)?.trim_start().strip_prefix('[')?;
    after(
        &["]:=", "]:", "]="],
        number.trim_start_matches(|c: char| c.is_ascii_digit()),
    )
}

/// The statement on a line. GAP's banner counts as one, so that it is passed over as output is.
fn after_prompt(line: &str) -> Option<&str> {
    let banner = || after(&["┌───────┐", "*********"], line).filter(|rest| rest.contains(" GAP "));
    (after(&PROMPTS, line).or_else(|| after_numbered("In", line))).or_else(banner)
}

pub(super) fn has_prompt(line: &str) -> bool {
    after_prompt(line).is_some()
}

/// Takes the statement whose prompt comes next, with its output. Gives its line and its entries.
pub(super) fn statement(
    notation: &mut Notation,
    cx: &mut Context<'_>,
) -> (u64, Vec<Result<Entry, Rejection>>) {
    let first = cx.lines.next().unwrap_or_default();
    let mut text = after_prompt(&first.text)
        .unwrap_or_default()
        .trim()
        .to_owned();
    let read = continue_statement(&mut text, &mut cx.lines).map(|()| notation.read_apart(&text));
    let mut entries = read.unwrap_or_else(|fault| vec![Err(fault)]);

    let is_understood = entries.iter().all(Result::is_ok);
    if !is_understood && !notation::calls_constructor(&text) {
        entries.clear();
    }
    let mut questions: Vec<_> = (entries.iter_mut())
        .filter_map(|entry| match entry {
            Ok(Entry::List(list)) if list.invariant.is_some() && list.value.is_none() => Some(list),
            _ => None,
        })
        .collect();
    let prints = !is_understood
        || text.starts_with("LoadPackage")
        || (!questions.is_empty() && !text.ends_with(";;"));
    let mut output = take_output(prints, &text, &mut cx.lines);
    if let [_] = questions[..] {
        output =
            Vec::from_iter((!output.is_empty()).then(|| output.join("\n").replace("\\\n", "")));
    }
    if is_understood
        && questions.len() == output.len()
        && !output.iter().any(|line| is_object(line))
    {
        for (question, value) in questions.iter_mut().zip(output) {
            question.value = Some(value);
        }
    } else if !is_understood || (!questions.is_empty() && !output.is_empty()) {
        cx.pass_over(
            first.number,
            format!("{} is passed over, with its output", excerpt(&text)),
        );
    }
    if !text.contains("Semigroup") {
        entries.retain(|entry| !matches!(entry, Ok(Entry::List(list)) if notation.keeps_as_variable(list, &mut cx.lines)));
    }
    (first.number, entries)
}

/// Adds the lines that go on with a statement: those with a second prompt, or inside its brackets.
fn continue_statement(text: &mut String, lines: &mut Lines<'_>) -> Result<(), Rejection> {
    let depth = |text: &str| {
        text.matches(['(', '[']).count() as i64 - text.matches([')', ']']).count() as i64
    };
    let mut open = depth(text);
    for _ in 0..STATEMENT_LINES {
        let Some(next) = lines
            .peek(0)
            .filter(|next| next.fault.is_none() && !has_prompt(&next.text))
        else {
            break;
        };
        let is_inside = open > 0 && !next.text.trim().is_empty();
        let Some(more) = after(&CONTINUATIONS, &next.text).or(is_inside.then_some(&next.text))
        else {
            break;
        };
        let more = format!("\n{}", more.trim());
        lines.next();
        open += depth(&more);
        lines.append(text, &more)?;
    }
    Ok(())
}

/// Takes a statement's output, up to a prompt or an empty line. A statement that only builds a value
/// prints at most that value, so other lines after it are left to be read.
fn take_output(prints: bool, statement: &str, lines: &mut Lines<'_>) -> Vec<String> {
    let (mut output, mut bytes) = (Vec::new(), 0);
    let is_out = |text: &str| after_numbered("Out", text).is_some();
    if lines
        .peek(0)
        .is_some_and(|line| line.fault.is_none() && line.text.trim().is_empty())
        && lines.peek(1).is_some_and(|line| {
            is_out(&line.text) || (prints && statement.ends_with(';') && !statement.ends_with(";;"))
        })
    {
        lines.next();
    }
    while let Some(line) = lines.peek(0).filter(|line| line.fault.is_none()) {
        let text = after_numbered("Out", &line.text)
            .unwrap_or(&line.text)
            .trim();
        let is_echo = match output.is_empty() {
            true => is_out(&line.text) || is_echo(text, statement),
            false => line.text.starts_with(' '),
        };
        if text.is_empty() || has_prompt(text) || text.starts_with("```") || !(prints || is_echo) {
            break;
        }
        // An endless output is cut short, and so cannot be read as a value.
        bytes += text.len() + 32;
        if !text.starts_with('#') && bytes < 1 << 26 {
            output.push(text.to_owned());
        }
        lines.next();
    }
    output
}

/// Whether a line only describes a value, as `<Numerical semigroup with 3 generators>` does.
fn is_object(line: &str) -> bool {
    (line.strip_prefix('<')).is_some_and(|name| name.starts_with(char::is_alphabetic))
}

/// Whether a line shows the value that a statement has built.
fn is_echo(line: &str, statement: &str) -> bool {
    let letters = |text: &str| text.replace(' ', "");
    is_object(line)
        || line.starts_with("Numerical ")
        || (line.starts_with("[ ") && !statement.ends_with(";;"))
        || letters(line) == letters(statement)
}
