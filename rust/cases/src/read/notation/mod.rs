//! Files of semigroups in the notations of papers and programs, JSON among them.
//!
//! A file is a run of semigroups, alone or in lists of lists. One grammar covers every notation,
//! so a file may mix them, and a fault spoils only the semigroup in which it stands.

mod expression;
mod function;
mod heading;
mod ignored;
mod list;
mod numbers;
mod numeral;
mod parser;
mod scanner;
mod separators;
mod statement;
mod token;
mod variables;

use super::lines::Lines;
use super::options::{Options, malformed};
use crate::Rejection;
pub(super) use function::calls_constructor;
pub(super) use ignored::is_space;
pub(super) use list::List;
pub(super) use numbers::reserve;
pub(super) use numeral::{number, ungrouped};
use parser::Parser;
pub(super) use parser::{Entry, Step};
use scanner::{Position, Scanner};
use token::{Kind, Lexer};
use variables::Variable;

/// Reads a text that holds exactly one list.
pub(super) fn parse(text: &str, options: &Options) -> Result<List, Rejection> {
    let mut lines = Lines::of_text(text, options.max_line);
    let mut notation = Notation::new(options);
    let mut entries = notation.entries(&mut lines);
    let Entry::List(list) = entries
        .next()
        .ok_or_else(|| malformed("the list is missing"))??
    else {
        return Err(malformed("expected a list of numbers, found a JSON object"));
    };
    match entries.next() {
        None => Ok(list),
        Some(Err(fault)) => Err(fault),
        Some(_) => Err(malformed("expected one list, found several")),
    }
}

/// Whether a text is read without a fault.
pub(super) fn reads_whole(text: &str, options: &Options) -> bool {
    Notation::new(options)
        .read_apart(text)
        .iter()
        .all(Result::is_ok)
}

/// The numeral of a line that holds one and nothing else.
pub(super) fn lone_numeral(line: &str) -> Option<&str> {
    let mut lexer = Lexer::default().restart(line);
    let first = Some(lexer.next(line)).filter(|token| token.kind == Kind::Numeral)?;
    let mut rest = std::iter::repeat_with(|| lexer.next(line).kind);
    (rest.find(|kind| !kind.is_punctuation()) == Some(Kind::End))
        .then(|| &line[first.start..first.end])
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

impl Notation {
    pub fn new(options: &Options) -> Self {
        Self {
            position: Position::default(),
            parser: Parser::new(options),
        }
    }

    pub fn next(&mut self, lines: &mut Lines<'_>) -> Option<Step> {
        let position = &mut self.position;
        self.parser.next(&mut Scanner { position, lines })
    }

    fn entries(&mut self, lines: &mut Lines<'_>) -> impl Iterator<Item = Result<Entry, Rejection>> {
        std::iter::from_fn(|| self.next(lines)).filter_map(|step| match step {
            Step::Entry(_, entry) => Some(entry),
            Step::BetweenLines => None,
        })
    }

    /// Reads a text on its own, with the variables of the file so far.
    pub fn read_apart(&mut self, text: &str) -> Vec<Result<Entry, Rejection>> {
        let mut apart = Self::new(&self.parser.options);
        std::mem::swap(&mut apart.position.variables, &mut self.position.variables);
        let mut lines = Lines::of_text(text, self.parser.options.max_line);
        let entries = apart.entries(&mut lines).collect();
        self.position.variables = apart.position.variables;
        entries
    }

    /// Keeps a list that was read apart as a variable, if the coming lines build a semigroup from it.
    pub fn keeps_as_variable(&mut self, list: &List, lines: &mut Lines<'_>) -> bool {
        let is_small = list.invariant.is_none() && list.numbers.len() <= variables::LONGEST;
        let label = list
            .label
            .as_ref()
            .filter(|label| is_small && variables::is_used_later(label, "", lines));
        if let Some(label) = label {
            let numbers = list.numbers.clone();
            self.position.variables.set(
                label,
                Some(Variable {
                    numbers,
                    form: None,
                }),
            );
        }
        label.is_some()
    }

    /// The guesses made so far, each once.
    pub fn assumed(&self) -> &[&'static str] {
        &self.position.assumed
    }
}
