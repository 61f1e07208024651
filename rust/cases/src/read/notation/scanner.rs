//! Tokens across lines.

use std::borrow::Cow;

use super::ignored::Space;
use super::token::{Kind, Lexer, Token};
use super::variables::{self, Variables};
use crate::Rejection;
use crate::error::excerpt;
use crate::read::lines::{Line, Lines};
use crate::read::options::malformed;
use crate::read::{json_text, markup};

/// How far a file has been read.
#[derive(Default)]
pub(super) struct Position {
    line: Line,
    lexer: Lexer,
    /// The brackets opened and not closed since the current semigroup began.
    depth: usize,
    /// The line on which a wrapped list is known to close.
    closes_on: u64,
    just_wrapped: bool,
    pub variables: Variables,
    /// The guesses made so far, each once.
    pub assumed: Vec<&'static str>,
}

pub(super) struct Scanner<'s, 'a> {
    pub position: &'s mut Position,
    pub lines: &'s mut Lines<'a>,
}

impl Scanner<'_, '_> {
    pub fn line_number(&self) -> u64 {
        self.position.line.number
    }

    pub fn depth(&self) -> usize {
        self.position.depth
    }

    pub fn begin_semigroup(&mut self) {
        self.position.depth = 0;
    }

    /// Records a guess, once for a file.
    pub fn assume(&mut self, guess: &'static str) {
        if !self.position.assumed.contains(&guess) {
            self.position.assumed.push(guess);
        }
    }

    pub fn in_comment(&self) -> bool {
        self.position.lexer.in_comment()
    }

    pub fn text(&self, token: Token) -> &str {
        &self.position.line.text[token.start..token.end]
    }

    /// The text from the start of one token to the end of another on its line.
    pub fn span(&self, first: Token, last: Token) -> &str {
        &self.position.line.text[first.start..last.end]
    }

    /// Whether a semigroup is built further on from the list of this name.
    pub fn is_used_later(&mut self, label: &str) -> bool {
        let rest = &self.position.line.text[self.position.lexer.at..];
        variables::is_used_later(label, rest, self.lines)
    }

    /// The next few tokens on this line.
    pub fn peek_at<const N: usize>(&self) -> [Token; N] {
        let mut lexer = self.position.lexer;
        std::array::from_fn(|_| lexer.next(&self.position.line.text))
    }

    /// The tokens left on this line, without taking them. `End` repeats for ever.
    pub fn upcoming(&self) -> impl Iterator<Item = Token> {
        let mut lexer = self.position.lexer;
        std::iter::repeat_with(move || lexer.next(&self.position.line.text))
    }

    pub fn peek(&self) -> Token {
        { self.position.lexer }.next(&self.position.line.text)
    }

    pub fn take(&mut self) -> Token {
        let position = &mut *self.position;
        let mut token = position.lexer.next(&position.line.text);
        match token.kind {
            Kind::Open(_) => position.depth += 1,
            Kind::Close(_) => position.depth = position.depth.saturating_sub(1),
            Kind::End => return token,
            _ => {}
        }
        if std::mem::take(&mut position.just_wrapped) {
            token.before = Space::LineBreak;
        }
        token
    }

    pub fn skip_line(&mut self) {
        self.position.lexer.at = self.position.line.text.len();
    }

    /// Goes to the next line. False at the end of the file.
    pub fn next_line(&mut self) -> Result<bool, Rejection> {
        self.take();
        let Some(mut line) = self.lines.next() else {
            return Ok(false);
        };
        // GAP breaks a long line with a backslash, even inside a number.
        let is_broken = |text: &str| text.ends_with('\\') && !text.ends_with("\\\\");
        let mut last_part = 0;
        while line.fault.is_none()
            && is_broken(&line.text)
            && !line.text[last_part..].contains(['#', '%', '"'])
        {
            let Some(more) = self.lines.next() else { break };
            line.text.pop();
            last_part = line.text.len();
            let joined = self.lines.append(&mut line.text, &more.text);
            line.fault = more.fault.or(joined.err().map(Box::new));
        }
        let fault = line.fault.take();
        if fault.is_some() {
            line.text = String::new();
        }
        // A quote may open a JSON string, whose text must stay as it is.
        if !line.text.contains('"')
            && let Cow::Owned(text) = markup::plain(&line.text)
        {
            line.text = text;
        }
        self.position.lexer = self.position.lexer.restart(&line.text);
        self.position.line = line;
        self.position.just_wrapped = true;
        fault.map_or(Ok(true), |fault| Err(*fault))
    }

    /// Passes over line ends, up to the next token.
    pub fn skip_breaks(&mut self) -> Result<(), Rejection> {
        while self.peek().kind == Kind::End && self.next_line()? {}
        Ok(())
    }

    /// Shows `judge` the tokens to come, on this line and later ones, until it has a verdict.
    /// That comes with the number of its line.
    pub fn look_ahead<T>(
        &mut self,
        mut judge: impl FnMut(Kind, &str) -> Option<T>,
    ) -> Option<(T, u64)> {
        let mut lexer = self.position.lexer;
        let mut line = &self.position.line;
        let mut lines_ahead = 0;
        loop {
            let token = lexer.next(&line.text);
            if token.kind == Kind::End {
                line = self.lines.peek(lines_ahead)?;
                lines_ahead += 1;
                lexer = lexer.restart(&line.text);
            } else if let Some(verdict) = judge(token.kind, &line.text[token.start..token.end]) {
                return Some((verdict, line.number));
            }
        }
    }

    /// At the end of a line inside brackets, goes on to the next line if a closing bracket comes
    /// before any other semigroup. So a bracket left open spoils one row and swallows none.
    pub fn wrap(&mut self) -> Result<bool, Rejection> {
        if self.line_number() >= self.position.closes_on {
            let verdict = self.look_ahead(|kind, _| match kind {
                Kind::Close(_) => Some(true),
                Kind::Open(_) | Kind::Equals => Some(false),
                _ => None,
            });
            self.position.closes_on = match verdict {
                Some((true, line)) => line,
                // Too far to look: the limit on a list's length ends this one if nothing else does.
                None if self.lines.is_full() => u64::MAX,
                _ => return Ok(false),
            };
        }
        self.next_line()
    }

    /// Takes the next token inside brackets, on this line or a wrapped one.
    pub fn take_wrapped(&mut self) -> Result<Token, Rejection> {
        loop {
            let token = self.take();
            match token.kind {
                Kind::End if self.wrap()? => continue,
                Kind::End => return Err(malformed("a bracket is opened and never closed")),
                Kind::Close(_) => self.position.closes_on = 0,
                _ => {}
            }
            return Ok(token);
        }
    }

    /// Takes the JSON object that opens with the next token.
    pub fn take_object(&mut self) -> Result<String, Rejection> {
        self.position.lexer.at = self.peek().start;
        let Position { line, lexer, .. } = &mut *self.position;
        json_text::take_object(line, &mut lexer.at, self.lines)
    }

    pub fn take_rest_of_line(&mut self) -> &str {
        let start = self.position.lexer.at;
        self.skip_line();
        &self.position.line.text[start..]
    }

    /// The error for a token that has no place where it stands.
    pub fn unexpected(&self, token: Token, wanted: &str) -> Rejection {
        let found = match token.kind {
            Kind::End => "the end of the line".to_owned(),
            _ => excerpt(self.position.line.text[token.start..].trim_end()),
        };
        malformed(format!("expected {wanted}, found {found}"))
    }
}
