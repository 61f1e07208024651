//! The names that a file has given to its lists, for its later lines to refer to.

use std::collections::VecDeque;

use super::list::List;
use crate::read::lines::Lines;
use crate::{Form, Natural};

/// How many names are remembered.
const NAMES: usize = 256;

/// The most entries of a list that is remembered.
pub(super) const LONGEST: usize = 1 << 16;

/// How many lines below a list its use as a variable is looked for.
const LINES_AHEAD: usize = 100;

#[derive(Clone)]
pub(super) struct Variable {
    pub numbers: Vec<Natural>,
    /// `None` for a list that was no semigroup of its own.
    pub form: Option<Form>,
}

impl Variable {
    /// Its list, for a line that refers to it.
    pub fn repeated(&self) -> List {
        let mut list = List::new(self.form, self.numbers.clone());
        list.is_repeat = self.form.is_some();
        list
    }
}

#[derive(Default)]
pub(in crate::read) struct Variables {
    named: VecDeque<(String, Variable)>,
    /// The last semigroup, which a line that starts with `=` goes on about.
    pub(super) last: Option<Variable>,
    /// The line on which it ends. There `F = 13` is about it.
    pub(super) last_line: u64,
}

impl Variables {
    pub(super) fn get(&self, name: &str) -> Option<&Variable> {
        let found = self.named.iter().find(|(known, _)| known == name);
        found.map(|(_, variable)| variable)
    }

    /// Gives a value to the last word of a label, such as the `S` of `Let S`, or takes its value away.
    pub(super) fn set(&mut self, label: &str, value: Option<Variable>) {
        let name = last_word(label);
        self.named.retain(|(known, _)| known != name);
        self.named.truncate(NAMES - 1);
        if let Some(value) = value {
            self.named.push_front((name.to_owned(), value));
        }
    }
}

fn last_word(label: &str) -> &str {
    label.rsplit(' ').next().unwrap_or(label)
}

/// Whether a semigroup is built from the list of this name, in the rest of its line or soon after,
/// before the name is given to another.
pub(super) fn is_used_later(label: &str, rest_of_line: &str, lines: &mut Lines<'_>) -> bool {
    let name = last_word(label);
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let verdict = |line: &str| {
        line.match_indices(name).find_map(|(at, _)| {
            let (before, after) = (&line[..at], line[at + name.len()..].trim_start());
            if before.ends_with(is_in_word) {
                return None;
            }
            let before = before.get(before.len().saturating_sub(100)..).unwrap_or("");
            let builds = || {
                ["emigroup", "robenius"]
                    .iter()
                    .any(|stem| before.contains(stem))
            };
            let is_set = after.starts_with(":=") || after.starts_with("= ");
            (after.starts_with([')', ']']) && builds())
                .then_some(true)
                .or(is_set.then_some(false))
        })
    };
    let later = || {
        (0..LINES_AHEAD)
            .map_while(|at| Some(verdict(&lines.peek(at)?.text)))
            .flatten()
            .next()
    };
    verdict(rest_of_line).or_else(later) == Some(true)
}
