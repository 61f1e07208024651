//! The run of entries in a file: lists of lists, variables, and going on after a fault.

use super::heading::Heading;
use super::list::List;
use super::scanner::Scanner;
use super::token::{self, Bracket, Kind};
use super::variables::{self, Variable};
use super::{expression, function, statement};
use crate::read::options::{Options, malformed};
use crate::{Form, Rejection, wire};

pub(super) struct Parser {
    pub options: Options,
    /// The lists of lists that are open, outermost first.
    outer: Vec<Outer>,
    /// The line on which the open block comment began.
    comment_line: Option<u64>,
    /// Whether the rest of a faulty entry, which may be endless, is still to be passed over.
    inside_fault: bool,
    /// Whether [`Step::BetweenLines`] has been given for the end of this line, so that reading goes on.
    paused: bool,
    ended: bool,
}

/// An open list of lists.
struct Outer {
    bracket: Bracket,
    line: u64,
    form: Option<Form>,
    is_empty: bool,
}

/// What a file gives next.
pub(in crate::read) enum Step {
    /// An entry, or the fault in its place, with the line on which it starts.
    Entry(u64, Result<Entry, Rejection>),
    /// A line has ended and nothing is open, so the caller may take the next lines for itself.
    BetweenLines,
}

pub(in crate::read) enum Entry {
    List(List),
    Json(String),
}

impl Parser {
    pub fn new(options: &Options) -> Self {
        Self {
            options: *options,
            outer: Vec::new(),
            comment_line: None,
            inside_fault: false,
            paused: false,
            ended: false,
        }
    }

    pub fn next(&mut self, scanner: &mut Scanner<'_, '_>) -> Option<Step> {
        if std::mem::take(&mut self.inside_fault) {
            self.recover(scanner);
        }
        while !self.ended {
            let line = scanner.line_number();
            match scanner.peek().kind {
                Kind::End => {
                    scanner.take();
                    let is_closed = self.outer.is_empty() && !scanner.in_comment();
                    self.paused = is_closed && !self.paused;
                    if self.paused {
                        self.comment_line = None;
                        return Some(Step::BetweenLines);
                    }
                    let began = self.comment_line.unwrap_or(line);
                    self.comment_line = scanner.in_comment().then_some(began);
                    match scanner.next_line() {
                        Ok(more) => self.ended = !more,
                        Err(fault) => return Some(Step::Entry(scanner.line_number(), Err(fault))),
                    }
                }
                kind if kind.is_punctuation() => drop(scanner.take()),
                Kind::Close(bracket) if self.closes_outer(bracket) => {
                    scanner.take();
                    self.outer.pop();
                }
                _ => match self.entry(scanner) {
                    Ok(None) => {}
                    Ok(Some(entry)) => return Some(Step::Entry(line, Ok(entry))),
                    Err(mut fault) => {
                        if scanner.line_number() > line {
                            fault.message += &format!(" (on line {})", scanner.line_number());
                        }
                        self.inside_fault = true;
                        scanner.position.variables.last = None;
                        return Some(Step::Entry(line, Err(fault)));
                    }
                },
            }
        }
        let (line, what) = match self.comment_line.take() {
            Some(line) => (line, "comment"),
            None => (self.outer.drain(..).next()?.line, "list of lists"),
        };
        let message = format!("the {what} that opens here is never closed");
        Some(Step::Entry(line, Err(malformed(message))))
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
        let continues = scanner.peek().kind == Kind::Equals;
        let mut heading = Heading::default();
        let mut question = statement::question(scanner, &self.options)?;
        if question.is_none() {
            heading = Heading::read(scanner)?;
            question = statement::question(scanner, &self.options)?;
        }
        let label = heading.label.clone();
        let list = match question {
            Some(list) => Ok(Some(List {
                label: label.clone(),
                ..list
            })),
            None => self.semigroup(heading, scanner),
        };
        // Whatever follows a name, the name has lost its old value.
        if let Some(label) = label {
            scanner.position.variables.set(&label, None);
        }
        let Some(list) = list? else { return Ok(None) };
        let [mark, after] = scanner.peek_at();
        if after.kind == Kind::End && matches!(scanner.text(mark), ":" | "!" | "?") {
            scanner.take();
        }
        if !self.entry_ends(scanner) {
            return Err(scanner.unexpected(scanner.peek(), "nothing more after the list"));
        }
        Ok(self.remember(list, continues, scanner).map(Entry::List))
    }

    /// Reads what follows a heading. `None` for the bracket that opens a list of lists.
    fn semigroup(
        &mut self,
        mut heading: Heading,
        scanner: &mut Scanner<'_, '_>,
    ) -> Result<Option<List>, Rejection> {
        let is_first =
            (self.outer.last_mut()).is_some_and(|outer| std::mem::take(&mut outer.is_empty));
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
        let is_bare = list.form.is_none();
        let mut list = heading.apply(list, scanner)?;
        statement::add_sides(&mut list, scanner, &self.options)?;
        if list.form.unwrap_or(self.options.form) == Form::Generators {
            if is_first {
                statement::add_second_half(
                    &mut list,
                    self.outer.len() > 1,
                    scanner,
                    &self.options,
                )?;
            }
            if is_bare
                && list.form != Some(Form::SmallElements)
                && list.numbers.first() == Some(&0_u64.into())
            {
                scanner.assume("a list that starts with 0 is taken for generators; end it with → if it holds the members");
            }
        }
        let is_variable = first.kind == Kind::Open(Bracket::Square)
            && is_bare
            && list.numbers.len() <= variables::LONGEST
            && list.equal_to.is_empty()
            && list
                .label
                .as_ref()
                .is_some_and(|label| scanner.is_used_later(label));
        list.is_variable = is_variable;
        Ok(Some(list))
    }

    /// Keeps a list for later lines to refer to. `None` for one that is only a variable. A list that
    /// `continues` an equation comes out as a claim about the semigroup before it.
    fn remember(
        &self,
        mut list: List,
        continues: bool,
        scanner: &mut Scanner<'_, '_>,
    ) -> Option<List> {
        let line = scanner.line_number();
        let variables = &mut scanner.position.variables;
        if let (true, Some(last), Some(_)) = (continues, &variables.last, list.form) {
            let mut sides = std::mem::take(&mut list.equal_to);
            sides.insert(0, list);
            return Some(List {
                equal_to: sides,
                ..last.repeated()
            });
        }
        if list.is_variable {
            let numbers = list.numbers;
            variables.set(
                &list.label?,
                Some(Variable {
                    numbers,
                    form: None,
                }),
            );
            return None;
        }
        if list.is_repeat {
            return Some(list);
        }
        variables.last_line = line;
        let is_kept = list.invariant.is_none() && list.numbers.len() <= variables::LONGEST;
        variables.last = is_kept.then(|| Variable {
            numbers: list.numbers.clone(),
            form: Some(list.form.unwrap_or(self.options.form)),
        });
        if let Some(label) = &list.label {
            variables.set(label, variables.last.clone());
        }
        Some(list)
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
            is_empty: true,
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
        Kind::Word => function::function(text).is_some(),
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
