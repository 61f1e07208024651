//! How the columns of a table were read, and how a user chooses otherwise.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::row::Place;
use super::vocabulary::key;
use crate::error::excerpt;
use crate::{Argument, Form, Name};

/// What the cells of a column are taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The list that gives the semigroup.
    List(Form),
    /// One number of that list.
    Entry(Form),
    /// The row's name.
    Id,
    /// What some invariants take besides the semigroup.
    Argument(Argument),
    /// The value of an invariant.
    Claim(Name),
    /// Nothing.
    Ignore,
}

impl Role {
    /// The role as `--column` and the reports write it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::List(Form::Generators) | Self::Entry(Form::Generators) => "generator",
            Self::List(form) | Self::Entry(form) => form.as_str(),
            Self::Id => "id",
            Self::Argument(Argument::N) => "n",
            Self::Argument(Argument::Members) => "members",
            Self::Claim(name) => name.as_str(),
            Self::Ignore => "ignore",
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::List(form) => write!(f, "the semigroup, by its {form}"),
            Self::Entry(Form::Generators) => f.write_str("a generator"),
            Self::Entry(form) => write!(f, "one of the {form}"),
            Self::Id => f.write_str("the row's name"),
            Self::Argument(_) => write!(f, "the argument {}", self.as_str()),
            Self::Claim(name) => write!(f, "a claim of {name}"),
            Self::Ignore => f.write_str("not checked"),
        }
    }
}

/// A column of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// The title as written, or "column 3" for want of one.
    pub title: String,
    /// The invariant whose values it claims, if it claims any.
    pub name: Option<Name>,
    /// What its cells are taken for.
    pub role: Role,
    /// The invariant that its title could also stand for, where it is taken for a generator: `c`.
    pub symbol_of: Option<Name>,
    /// Whether it is taken for a generator by a title that could mean something else, as `d` could.
    pub is_guessed_generator: bool,
    /// Counted from 1, across the whole line.
    pub(super) number: usize,
}

impl Column {
    /// The option that gives this column a role, quoted for a shell.
    pub fn option(&self, role: &str) -> String {
        let is_plain = |c: char| c.is_alphanumeric() || "_-.".contains(c);
        let is_quotable = |c: char| is_plain(c) || (c.is_ascii_graphic() && c != '\'') || c == ' ';
        let title = &self.title;
        if title.len() > 60 || title.starts_with('-') || !title.chars().all(is_quotable) {
            format!("--column 'column {}={role}'", self.number)
        } else if title.chars().all(is_plain) {
            format!("--column {title}={role}")
        } else {
            format!("--column '{title}={role}'")
        }
    }
}

/// A table of a file, as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// Its header, or its first row if it has none.
    pub place: Place,
    /// Every column, from left to right.
    pub columns: Vec<Column>,
    /// Why its rows are not read, where the titles leave that in doubt.
    pub doubt: Option<String>,
    /// Whether more than the words of the titles decided which columns give the case.
    pub(super) is_guessed: bool,
}

impl Table {
    /// The columns that neither describe a case nor claim anything, and the guessed generators of a
    /// table with no claim, since nothing bears out that guess.
    pub fn unchecked(&self) -> impl Iterator<Item = &Column> {
        let is_taken = |argument| {
            let mut names = self.columns.iter().filter_map(|column| column.name);
            names.any(|name| name.argument() == Some(argument))
        };
        self.columns.iter().filter(move |column| match column.role {
            Role::List(_) | Role::Claim(_) => false,
            Role::Entry(_) => {
                column.is_guessed_generator && self.columns.iter().all(|other| other.name.is_none())
            }
            Role::Argument(argument) => !is_taken(argument),
            Role::Id | Role::Ignore => true,
        })
    }

    /// The reading in one line, for a program that does not check claims.
    pub(super) fn summary(&self) -> String {
        let describe = |column: &Column| match column.role {
            Role::Ignore => format!("{} is not used", excerpt(&column.title)),
            role => format!("{} is {role}", excerpt(&column.title)),
        };
        let columns: Vec<_> = self.columns.iter().map(describe).collect();
        format!(
            "{}; --column TITLE=ROLE chooses otherwise",
            columns.join("; ")
        )
    }
}

/// The roles that a user gives to columns, each from a `--column TITLE=ROLE`.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
pub struct Choices {
    /// Say what a table's column holds; may be repeated. TITLE may be 'column 3'. ROLE is an
    /// invariant, generator, id, ignore, n or members
    #[cfg_attr(feature = "clap", arg(long = "column", value_name = "TITLE=ROLE"))]
    choices: Vec<Choice>,
}

#[derive(Clone, Debug)]
struct Choice {
    title: String,
    role: Role,
    /// Shared by all clones, and so by all the files of a run.
    is_used: Arc<AtomicBool>,
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (title, role) = (text.rsplit_once('=')).ok_or("write TITLE=ROLE, as in g=frobenius")?;
        let role = match role.trim().replace('-', "_").as_str() {
            "generator" | "generators" => Role::Entry(Form::Generators),
            "id" => Role::Id,
            "ignore" => Role::Ignore,
            "n" => Role::Argument(Argument::N),
            "members" => Role::Argument(Argument::Members),
            name => Role::Claim(name.parse().map_err(|unknown| {
                format!("a role is generator, id, ignore, n, members or an invariant: {unknown}")
            })?),
        };
        let (title, is_used) = (title.trim().to_owned(), Arc::default());
        Ok(Self {
            title,
            role,
            is_used,
        })
    }
}

impl Choice {
    /// The column that the title gives by its place, as `column 3` or as `3`.
    fn number(&self) -> Option<usize> {
        self.title.trim_start_matches("column ").parse().ok()
    }

    /// A title as it is written comes first, since `g` and `G` may differ.
    fn column(&self, titles: &[String]) -> Vec<usize> {
        let all = |test: &dyn Fn(&String) -> bool| {
            let found: Vec<_> = (0..titles.len()).filter(|&at| test(&titles[at])).collect();
            (!found.is_empty()).then_some(found)
        };
        let (wanted, by_place) = (key(&self.title), 1..=titles.len());
        (all(&|title| *title == self.title))
            .or_else(|| Some(vec![self.number().filter(|n| by_place.contains(n))? - 1]))
            .or_else(|| all(&|title| !wanted.is_empty() && key(title) == wanted))
            .unwrap_or_default()
    }
}

impl Choices {
    /// Adds one `TITLE=ROLE`.
    pub fn add(&mut self, choice: &str) -> Result<(), String> {
        self.choices.push(choice.parse()?);
        Ok(())
    }

    /// The arguments that make these choices.
    pub fn arguments(&self) -> Vec<String> {
        let argument =
            |choice: &Choice| format!("--column={}={}", choice.title, choice.role.as_str());
        self.choices.iter().map(argument).collect()
    }

    /// Refuses a choice that has applied to no column so far. Call it once every file is read.
    pub fn check_used(&self) -> Result<(), String> {
        let unused = self
            .choices
            .iter()
            .find(|choice| !choice.is_used.load(Relaxed));
        unused.map_or(Ok(()), |choice| {
            let title = excerpt(&choice.title);
            Err(format!(
                "--column names {title}, but no table has such a column"
            ))
        })
    }

    /// Whether a choice goes by a column's place, and so may be meant for a table with no header.
    pub(super) fn has_number(&self) -> bool {
        self.choices.iter().any(|choice| choice.number().is_some())
    }

    /// The role chosen for each of these titles. Of two choices the later counts.
    pub(super) fn roles(&self, titles: &[String]) -> Vec<Option<Role>> {
        let mut roles = vec![None; titles.len()];
        for choice in &self.choices {
            for column in choice.column(titles) {
                roles[column] = Some(choice.role);
            }
        }
        roles
    }

    /// Records that a table has these titles.
    pub(super) fn mark_used(&self, titles: &[String]) {
        for choice in &self.choices {
            (choice.is_used).fetch_or(!choice.column(titles).is_empty(), Relaxed);
        }
    }
}
