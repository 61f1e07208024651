//! Files of semigroups in the notations of papers and programs, JSON among them.
//!
//! A file is a run of semigroups, alone or in lists of lists. One grammar covers every notation,
//! so a file may mix them, and a fault spoils only the semigroup in which it stands.

mod expression;
mod list;
mod numeral;
mod scanner;
mod separators;
mod token;

use super::lines::Lines;
use super::options::{Options, malformed};
use crate::{Form, Rejection, wire};
use expression::Heading;
use list::List;
pub(super) use numeral::{number, ungrouped};
use scanner::{Position, Scanner};
pub(super) use token::is_space;
use token::{Bracket, Kind, Lexer};

/// Reads a text that holds exactly one list.
pub(super) fn parse(text: &str, options: &Options) -> Result<List, Rejection> {
    let mut lines = Lines::of_text(text, options.max_line);
    let mut notation = Notation::new(options);
    let (_, first) = (notation.next(&mut lines)).ok_or_else(|| malformed("the list is missing"))?;
    let Entry::List(list) = first? else {
        return Err(malformed("expected a list of numbers, found a JSON object"));
    };
    match notation.next(&mut lines) {
        None => Ok(list),
        Some((_, Err(fault))) => Err(fault),
        Some(_) => Err(malformed("expected one list, found several")),
    }
}

/// Whether a line holds nothing but space, comments and markup.
pub(super) fn is_empty(line: &str) -> bool {
    let mut lexer = Lexer::default().restart(line);
    lexer.next(line).kind == Kind::End && !lexer.in_comment()
}

/// Whether a line ends inside a block comment.
pub(super) fn opens_comment(line: &str) -> bool {
    let mut lexer = Lexer::default();
    while lexer.next(line).kind != Kind::End {}
    lexer.in_comment()
}

pub(super) struct Notation {
    position: Position,
    parser: Parser,
}

struct Parser {
    options: Options,
    /// The lists of lists that are open, outermost first.
    outer: Vec<Outer>,
    /// The line on which the open block comment began.
    comment_line: Option<u64>,
    /// Whether the rest of a faulty entry, which may be endless, is still to be passed over.
    inside_fault: bool,
    ended: bool,
}

/// An open list of lists.
struct Outer {
    bracket: Bracket,
    line: u64,
    form: Option<Form>,
}

pub(super) enum Entry {
    List(List),
    Json(String),
}

impl Notation {
    pub fn new(options: &Options) -> Self {
        Self {
            position: Position::default(),
            parser: Parser {
                options: *options,
                outer: Vec::new(),
                comment_line: None,
                inside_fault: false,
                ended: false,
            },
        }
    }

    /// The next entry, or the fault in its place, with the line on which it starts.
    pub fn next(&mut self, lines: &mut Lines<'_>) -> Option<(u64, Result<Entry, Rejection>)> {
        let position = &mut self.position;
        self.parser.next(&mut Scanner { position, lines })
    }
}

impl Parser {
    fn next(&mut self, scanner: &mut Scanner<'_, '_>) -> Option<(u64, Result<Entry, Rejection>)> {
        if std::mem::take(&mut self.inside_fault) {
            self.recover(scanner);
        }
        while !self.ended {
            let line = scanner.line_number();
            match scanner.peek().kind {
                Kind::End => {
                    scanner.take();
                    let began = self.comment_line.unwrap_or(line);
                    self.comment_line = scanner.in_comment().then_some(began);
                    match scanner.next_line() {
                        Ok(more) => self.ended = !more,
                        Err(fault) => return Some((scanner.line_number(), Err(fault))),
                    }
                }
                kind if kind.is_punctuation() => drop(scanner.take()),
                Kind::Close(bracket) if self.closes_outer(bracket) => {
                    scanner.take();
                    self.outer.pop();
                }
                _ => match self.entry(scanner) {
                    Ok(None) => {}
                    Ok(Some(entry)) => return Some((line, Ok(entry))),
                    Err(mut fault) => {
                        if scanner.line_number() > line {
                            fault.message += &format!(" (on line {})", scanner.line_number());
                        }
                        self.inside_fault = true;
                        return Some((line, Err(fault)));
                    }
                },
            }
        }
        let (line, what) = match self.comment_line.take() {
            Some(line) => (line, "comment"),
            None => (self.outer.drain(..).next()?.line, "list of lists"),
        };
        let message = format!("the {what} that opens here is never closed");
        Some((line, Err(malformed(message))))
    }

    fn closes_outer(&self, bracket: Bracket) -> bool {
        self.outer
            .last()
            .is_some_and(|outer| outer.bracket == bracket)
    }

    /// Reads a semigroup, or else the bracket that opens a list of them.
    fn entry(&mut self, scanner: &mut Scanner<'_, '_>) -> Result<Option<Entry>, Rejection> {
        scanner.begin_semigroup();
        if opens_object(scanner) {
            let mut object = scanner.take_object()?;
            if !self.entry_ends(scanner) {
                object.push_str(scanner.take_rest_of_line());
            }
            return Ok(Some(Entry::Json(object)));
        }
        let mut heading = Heading::read(scanner)?;
        heading.form = heading
            .form
            .or(self.outer.last().and_then(|outer| outer.form));
        let first = scanner.peek();
        let list = match first.kind {
            Kind::Open(bracket) => {
                scanner.take();
                if bracket != Bracket::Angle && opens_entry(scanner) {
                    return self
                        .open_outer(scanner, bracket, heading.form)
                        .map(|()| None);
                }
                expression::after_bracket(scanner, bracket, &self.options)?
            }
            Kind::Numeral if !self.outer.is_empty() => {
                return Err(scanner.unexpected(first, "a list, as its neighbours are"));
            }
            _ => expression::read(scanner, &self.options)?,
        };
        let is_last = scanner
            .upcoming()
            .nth(1)
            .is_some_and(|token| token.kind == Kind::End);
        if is_last && matches!(scanner.text(scanner.peek()), ":" | "!" | "?") {
            scanner.take();
        }
        if !self.entry_ends(scanner) {
            return Err(scanner.unexpected(scanner.peek(), "nothing more after the list"));
        }
        Ok(Some(Entry::List(heading.apply(list)?)))
    }

    fn open_outer(
        &mut self,
        scanner: &mut Scanner<'_, '_>,
        bracket: Bracket,
        form: Option<Form>,
    ) -> Result<(), Rejection> {
        if self.outer.len() + 1 == wire::MAX_DEPTH {
            self.outer.clear();
            scanner.skip_line();
            scanner.begin_semigroup();
            return Err(expression::too_deep());
        }
        let line = scanner.line_number();
        self.outer.push(Outer {
            bracket,
            line,
            form,
        });
        Ok(())
    }

    /// Whether what follows an entry is punctuation, then another entry or nothing. Anything else
    /// may change its meaning, as in `<4, 7> / 2`, or be a further column, as in `<4, 7>, 17`.
    fn entry_ends(&self, scanner: &Scanner<'_, '_>) -> bool {
        let mut after = scanner.upcoming().enumerate();
        after
            .find(|(_, token)| !token.kind.is_punctuation())
            .is_some_and(|(marks, token)| match token.kind {
                Kind::End | Kind::Open(_) => true,
                Kind::Close(bracket) => self.closes_outer(bracket),
                Kind::Numeral => marks > 0 && !self.outer.is_empty(),
                _ => marks > 0,
            })
    }

    /// Passes over the rest of a faulty entry.
    fn recover(&mut self, scanner: &mut Scanner<'_, '_>) {
        while scanner.depth() > 0 {
            if scanner.take_wrapped().is_err() {
                return;
            }
        }
        loop {
            match scanner.peek().kind {
                Kind::End => return,
                Kind::Close(bracket) if scanner.depth() == 0 && self.closes_outer(bracket) => {
                    return;
                }
                _ => {}
            }
            let is_punctuation = matches!(scanner.take().kind, Kind::Comma | Kind::Semicolon);
            let next = scanner.peek();
            if is_punctuation && scanner.depth() == 0 && starts_entry(next.kind, scanner.text(next))
            {
                return;
            }
        }
    }
}

fn starts_entry(kind: Kind, text: &str) -> bool {
    match kind {
        Kind::Open(_) => true,
        Kind::Quoted => text.contains(token::is_digit),
        Kind::Word => expression::call(text).is_some(),
        _ => false,
    }
}

fn opens_entry(scanner: &mut Scanner<'_, '_>) -> bool {
    let verdict = scanner.look_ahead(|kind, text| Some(starts_entry(kind, text)));
    matches!(verdict, Some((true, _)))
}

/// Whether `{` comes next, and then a key.
fn opens_object(scanner: &mut Scanner<'_, '_>) -> bool {
    if scanner.text(scanner.peek()) != "{" {
        return false;
    }
    let mut seen = 0;
    let verdict = scanner.look_ahead(|kind, text| {
        seen += 1;
        match (seen, kind) {
            (1, _) | (2, Kind::Word) => None,
            (2, Kind::Numeral) => Some(false),
            (2, _) => Some(text.starts_with(['"', '\''])),
            _ => Some(kind == Kind::Colon),
        }
    });
    matches!(verdict, Some((true, _)))
}
