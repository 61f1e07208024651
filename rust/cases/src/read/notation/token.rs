//! The tokens of every notation, with look-alike characters and LaTeX's spellings made one.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Starts like a number, and may be `4.7` or `-3`.
    Numeral,
    Word,
    Quoted,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    /// Rocq's `::`.
    Cons,
    And,
    Period,
    /// The `..` of GAP and Sage.
    Range,
    Ellipsis,
    Arrow,
    Equals,
    Colon,
    SetMinus,
    Union,
    EmptySet,
    /// A number set low, as in `⟨7, 10⟩₂₄`.
    Subscript,
    Other,
    /// The end of the line.
    End,
}

impl Kind {
    /// Whether the token may stand between two semigroups.
    pub fn is_punctuation(self) -> bool {
        matches!(
            self,
            Self::Comma | Self::Semicolon | Self::Period | Self::And
        )
    }
}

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

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub before: Space,
    pub start: usize,
    pub end: usize,
}

/// A place in a line, and the block comments that are open there.
#[derive(Clone, Copy, Default)]
pub(super) struct Lexer {
    pub at: usize,
    comments: usize,
}

impl Lexer {
    /// The lexer for the start of the next line.
    pub fn restart(self, line: &str) -> Self {
        let at = if self.comments > 0 {
            0
        } else {
            line_prefix(line)
        };
        Self { at, ..self }
    }

    pub fn in_comment(self) -> bool {
        self.comments > 0
    }

    pub fn next(&mut self, line: &str) -> Token {
        let mut before = Space::None;
        loop {
            let (start, rest) = (self.at, &line[self.at..]);
            if let Some((space, length)) = self.ignored(rest) {
                before = before.max(space);
                self.at += length;
                continue;
            }
            let (kind, length) = token(rest);
            self.at += length;
            return Token {
                kind,
                before,
                start,
                end: self.at,
            };
        }
    }

    /// White space, a comment or markup that says nothing.
    fn ignored(&mut self, rest: &str) -> Option<(Space, usize)> {
        let first = rest.chars().next()?;
        if self.comments == 0 && (first.is_ascii_digit() || first == ',') {
            return None;
        }
        if rest.starts_with("(*") || rest.starts_with("/*") {
            self.comments += 1;
            return Some((Space::Plain, 2));
        }
        if self.comments > 0 {
            let closes = rest.starts_with("*)") || rest.starts_with("*/");
            self.comments -= usize::from(closes);
            return Some((Space::Plain, if closes { 2 } else { first.len_utf8() }));
        }
        if let Some(space) = space(first) {
            return Some((space, first.len_utf8()));
        }
        if let Some(length) = markup(rest) {
            return Some((Space::Fixed, length));
        }
        if is_empty_cell(rest) {
            return Some((Space::None, 2));
        }
        let comment = rest.starts_with(['#', '%']) || rest.starts_with("//");
        (comment && !is_spreadsheet_error(rest)).then_some((Space::Plain, rest.len()))
    }
}

/// Whether `""` comes next as a whole cell, as it does where every cell is quoted.
fn is_empty_cell(rest: &str) -> bool {
    let after = rest.strip_prefix("\"\"");
    after.is_some_and(|after| after.is_empty() || after.starts_with([',', ';', '\t']))
}

/// Whether `#` opens what a spreadsheet shows for a number it lacks: `#N/A`, `#DIV/0!`, `####`.
fn is_spreadsheet_error(rest: &str) -> bool {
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

pub(in crate::read) fn is_space(c: char) -> bool {
    space(c).is_some()
}

fn space(c: char) -> Option<Space> {
    match c {
        '\t' => Some(Space::Tab),
        '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{200a}' | '\u{202f}' => Some(Space::Fixed),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => {
            Some(Space::Invisible)
        }
        _ => c.is_whitespace().then_some(Space::Plain),
    }
}

/// The length of the first of `spellings` that `rest` starts with, as a whole word.
fn starts_with_any(rest: &str, spellings: &str) -> Option<usize> {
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
fn markup(rest: &str) -> Option<usize> {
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

/// The length of what opens a line and is no part of a semigroup: a prompt, a bullet, an item's
/// number, or the whole of a line that only loads a library or is GAP's echo.
fn line_prefix(line: &str) -> usize {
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
        ("gap>" | "sage:" | "....:" | ">>>" | "•", _) => true,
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

/// The spellings other than the plain brackets and separators, which [`token`] tries first.
const SPELLINGS: &[(Kind, &str)] = &[
    (Kind::Comma, "，|、"),
    (Kind::Arrow, r"->|-->|→|⟶|\rightarrow|\longrightarrow|\to"),
    (Kind::Open(Bracket::Square), r"［|\lbrack"),
    (Kind::Close(Bracket::Square), r"］|\rbrack"),
    (Kind::Open(Bracket::Round), "（"),
    (Kind::Close(Bracket::Round), "）"),
    (Kind::Open(Bracket::Curly), r"｛|\{|\lbrace"),
    (Kind::Close(Bracket::Curly), r"｝|\}|\rbrace"),
    (
        Kind::Open(Bracket::Angle),
        "⟨|\u{2329}|\u{3008}|‹|«|＜|❬|❮|❰|⟪|《|˂|⧼|\\langle|\\textless|&lt;|&lang;",
    ),
    (
        Kind::Close(Bracket::Angle),
        "⟩|\u{232a}|\u{3009}|›|»|＞|❭|❯|❱|⟫|》|˃|⧽|\\rangle|\\textgreater|&gt;|&rang;",
    ),
    (Kind::Semicolon, "；|\u{37e}"),
    (Kind::Cons, "::"),
    (Kind::Equals, r":=|=|≔|＝|\coloneqq"),
    (Kind::Colon, ":|："),
    (Kind::Ellipsis, r"...|. . .|…|⋯|\dots|\ldots|\cdots|\dotsc"),
    (Kind::Range, ".."),
    (Kind::Period, ".|。"),
    (Kind::And, "and"),
    (Kind::SetMinus, r"\setminus|\smallsetminus|\backslash|∖"),
    (Kind::Union, r"∪|\cup"),
    (Kind::EmptySet, r"∅|\emptyset|\varnothing|nil"),
];

pub(super) fn is_digit(c: char) -> bool {
    matches!(c, '0'..='9' | '０'..='９')
}

fn token(rest: &str) -> (Kind, usize) {
    let mut chars = rest.chars();
    let Some(first) = chars.next() else {
        return (Kind::End, 0);
    };
    let second = chars.next().unwrap_or(' ');
    match first {
        ',' => return (Kind::Comma, 1),
        ';' => return (Kind::Semicolon, 1),
        '[' => return (Kind::Open(Bracket::Square), 1),
        ']' => return (Kind::Close(Bracket::Square), 1),
        '(' => return (Kind::Open(Bracket::Round), 1),
        ')' => return (Kind::Close(Bracket::Round), 1),
        '{' => return (Kind::Open(Bracket::Curly), 1),
        '}' => return (Kind::Close(Bracket::Curly), 1),
        '<' => return (Kind::Open(Bracket::Angle), 1),
        '>' => return (Kind::Close(Bracket::Angle), 1),
        '-' | '−' | '–' | '+' | '.' if is_digit(second) => {
            return (Kind::Numeral, numeral(rest));
        }
        '"' | '\'' | '“' | '‘' | '„' => return quoted(rest, first),
        _ if is_digit(first) => return (Kind::Numeral, numeral(rest)),
        '_' | '₀'..='₉' if let Some(length) = subscript(rest) => {
            return (Kind::Subscript, length);
        }
        _ => {}
    }
    let known = |&(kind, spellings): &(Kind, &str)| Some((kind, starts_with_any(rest, spellings)?));
    SPELLINGS.iter().find_map(known).unwrap_or_else(|| {
        if first.is_alphabetic() || first == '_' || (first == '\\' && second.is_alphabetic()) {
            (Kind::Word, word(rest))
        } else {
            (Kind::Other, first.len_utf8())
        }
    })
}

/// Takes all that is attached to the digits, so that `1.2E+07` is judged whole.
fn numeral(rest: &str) -> usize {
    let mut chars = rest.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        let after = &rest[at + c.len_utf8()..];
        let is_attached = match c {
            '.' | '\'' | '’' | '-' | '−' | '–' | '+' | '*' | '/' | ':' => {
                after.starts_with(is_digit)
            }
            '{' if after.starts_with(",}") => chars.nth(1).is_some(),
            '%' => markup(&rest[at..]).is_none(),
            _ => c.is_alphanumeric() || c == '_' || c == '^',
        };
        if !is_attached {
            return at;
        }
    }
    rest.len()
}

/// The length of `₂₄`, `_24` or `_{24}`.
fn subscript(rest: &str) -> Option<usize> {
    let after = match rest.strip_prefix("_{") {
        Some(inside) => inside.trim_start_matches(is_digit).strip_prefix('}')?,
        None => (rest.strip_prefix('_').unwrap_or(rest)).trim_start_matches(char::is_numeric),
    };
    let length = rest.len() - after.len();
    rest[..length].contains(char::is_numeric).then_some(length)
}

/// A name, with its primes and LaTeX's groups: `S_{1}`, `\mathbb{N}`.
fn word(rest: &str) -> usize {
    let mut group_may_open = rest.starts_with('\\');
    let mut in_group = false;
    for (at, c) in rest.char_indices().skip(1) {
        match c {
            '}' if in_group => (in_group, group_may_open) = (false, false),
            _ if in_group => {}
            '{' if group_may_open => in_group = true,
            '_' | '^' => group_may_open = true,
            '\'' | '′' | '\u{300}'..='\u{36f}' => {}
            _ if c.is_alphanumeric() => {}
            _ => return at,
        }
    }
    rest.len()
}

fn quoted(rest: &str, open: char) -> (Kind, usize) {
    let close = match open {
        '“' => '”',
        '‘' => '’',
        '„' => '“',
        same => same,
    };
    let inside = &rest[open.len_utf8()..];
    let Some(length) = inside.find(close) else {
        return (Kind::Other, open.len_utf8());
    };
    let content = inside[..length].trim();
    let is_number = !content.is_empty() && content.chars().all(is_digit);
    let kind = if is_number {
        Kind::Numeral
    } else {
        Kind::Quoted
    };
    (kind, open.len_utf8() + length + close.len_utf8())
}

pub(super) fn unquoted(text: &str) -> &str {
    text.trim_matches(|c: char| "\"'“”‘’„ ".contains(c))
}
