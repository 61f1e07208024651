//! The text between tokens that says nothing: spaces, markup, prompts and bullets.

/// What stands before a token. Of several, the last in this order counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Space {
    None,
    /// A character that takes no room.
    Invisible,
    /// A no-break or thin space, as typesetters put between groups of digits.
    Fixed,
    Plain,
    Tab,
    LineBreak,
}

pub(in crate::read) fn is_space(c: char) -> bool {
    space(c).is_some()
}

pub(super) fn space(c: char) -> Option<Space> {
    match c {
        '\t' => Some(Space::Tab),
        '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{200a}' | '\u{202f}' => Some(Space::Fixed),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => {
            Some(Space::Invisible)
        }
        _ => c.is_whitespace().then_some(Space::Plain),
    }
}

/// Whether `""` comes next as a whole cell, as it does where every cell is quoted.
pub(super) fn is_empty_cell(rest: &str) -> bool {
    let after = rest.strip_prefix("\"\"");
    after.is_some_and(|after| after.is_empty() || after.starts_with([',', ';', '\t']))
}

/// Whether `#` opens what a spreadsheet shows for a number it lacks: `#N/A`, `#DIV/0!`, `####`.
pub(super) fn is_spreadsheet_error(rest: &str) -> bool {
    let (cell, after) = rest.split_at(rest.find([',', ';', '\t', ' ', '"']).unwrap_or(rest.len()));
    let is_code = |c: char| c.is_uppercase() || "#/0!?¡¿".contains(c);
    let is_overflow = cell.len() > 2 && cell.bytes().all(|byte| byte == b'#');
    matches!(cell, "#N/A" | "#NV" | "#N/D" | "#N/B")
        || (cell.starts_with('#')
            && cell.len() > 3
            && cell.ends_with(['!', '?'])
            && cell.chars().all(is_code))
        || (is_overflow && after.starts_with([',', ';', '\t']))
}

/// The length of the first of `spellings` that `rest` starts with, as a whole word.
pub(super) fn starts_with_any(rest: &str, spellings: &str) -> Option<usize> {
    if !spellings.contains(rest.chars().next()?) {
        return None;
    }
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let found = spellings.split('|').find(|spelling| {
        (rest.strip_prefix(spelling))
            .is_some_and(|after| !(spelling.ends_with(is_letter) && after.starts_with(is_letter)))
    });
    found.map(str::len)
}

/// The length of the LaTeX, Markdown or Rocq markup that `rest` starts with.
pub(super) fn markup(rest: &str) -> Option<usize> {
    match rest.as_bytes()[0] {
        b'$' | b'`' | b'~' => Some(1),
        b'%' => starts_with_any(rest, "%nat|%N|%Z|%list"),
        b':' => starts_with_any(rest, ": list nat|: list N|: list Z"),
        b'&' => {
            starts_with_any(rest, "&nbsp;").or(rest[1..].trim_start().starts_with('=').then_some(1))
        }
        b'g' | b'l' => (["gap.N", "libgap.N"].iter())
            .find_map(|prefix| rest.starts_with(prefix).then_some(prefix.len() - 1)),
        b'\\' if starts_with_any(rest, r"\begin|\end|\label").is_some() => {
            Some(rest.find('}')? + 1)
        }
        b'\\' => starts_with_any(
            rest,
            r"\\|\,|\;|\:|\!|\ |\(|\)|\[|\]|\left|\right|\big|\bigl|\bigr|\Big|\Bigl|\Bigr|\quad|\qquad|\item|\displaystyle|\hline|\toprule|\midrule|\bottomrule|\centering",
        ),
        _ => None,
    }
}

/// The length of what opens a line and is no part of a semigroup: a prompt, `return`, a bullet, an
/// item's number, or the whole of a line that only loads a library or is GAP's echo.
pub(super) fn line_prefix(line: &str) -> usize {
    let text = line.trim_start_matches(is_space);
    let preamble = "```|LoadPackage|Require Import|From Coq|From Stdlib|Import ListNotations|Open Scope|\
         <Numerical semigroup";
    if !text.starts_with(|c: char| c.is_ascii_digit()) && starts_with_any(text, preamble).is_some()
    {
        return line.len();
    }
    let Some((mark, after)) = text.split_once(is_space) else {
        return 0;
    };
    let next = after.trim_start_matches(is_space).chars().next();
    let is_mark = match (mark, next) {
        ("gap>" | "sage:" | "....:" | ">>>" | "•" | "return", _) => true,
        (">", Some(next)) => next.is_alphanumeric() || "[]()".contains(next),
        ("-" | "*", Some(next)) => !next.is_ascii_digit(),
        (_, Some(next)) if next != '#' && next != '.' => {
            let item = mark.strip_suffix('.').or_else(|| {
                // In `20) ;` the bracket closes a wrapped list.
                let opens_list = next.is_alphanumeric() || "<⟨[{$\\".contains(next);
                let inside = mark.strip_suffix(')').filter(|_| opens_list)?;
                Some(inside.strip_prefix('(').unwrap_or(inside))
            });
            let is_letter =
                |item: &str| mark.ends_with(')') && matches!(item.as_bytes(), [b'a'..=b'z']);
            item.is_some_and(|item| item.parse::<u32>().is_ok() || is_letter(item))
        }
        _ => false,
    };
    if is_mark { line.len() - after.len() } else { 0 }
}
