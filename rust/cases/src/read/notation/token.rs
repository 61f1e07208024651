//! The tokens of every notation, with look-alike characters and LaTeX's spellings made one.

use super::ignored::{
    Space, is_empty_cell, is_spreadsheet_error, line_prefix, markup, space, starts_with_any,
};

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

    #[inline]
    pub fn next(&mut self, line: &str) -> Token {
        self.next_plain(line.as_bytes())
            .unwrap_or_else(|| self.next_any(line))
    }

    /// The tokens that make up nearly all of a database.
    #[inline]
    fn next_plain(&mut self, line: &[u8]) -> Option<Token> {
        let is_spaced = line.get(self.at) == Some(&b' ');
        let start = self.at + usize::from(is_spaced);
        let (kind, length) = match line.get(start).filter(|_| self.comments == 0)? {
            b',' => (Kind::Comma, 1),
            b'[' => (Kind::Open(Bracket::Square), 1),
            b']' => (Kind::Close(Bracket::Square), 1),
            b'0'..=b'9' => {
                let length = line[start..].iter().position(|b| !b.is_ascii_digit())?;
                matches!(line[start + length], b',' | b' ' | b']')
                    .then_some((Kind::Numeral, length))?
            }
            _ => return None,
        };
        self.at = start + length;
        let before = if is_spaced { Space::Plain } else { Space::None };
        Some(Token {
            kind,
            before,
            start,
            end: self.at,
        })
    }

    fn next_any(&mut self, line: &str) -> Token {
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
