//! One column before its role is settled: its title, and what a sample of its cells holds.

use super::content::Holds;
use crate::read::columns::{Choices, Role};
use crate::read::vocabulary;
use crate::{Form, Name};

/// The longest title that is looked up.
const LONGEST_TITLE: usize = 200;

pub struct Field {
    pub title: String,
    pub key: String,
    /// The invariant that the title names.
    pub claim: Option<Name>,
    pub chosen: Option<Role>,
    pub holds: Holds,
}

impl Field {
    pub fn all(titles: &[String], choices: &Choices) -> Vec<Self> {
        let field = |(title, chosen): (&String, Option<Role>)| {
            let short = if title.len() > LONGEST_TITLE {
                "long"
            } else {
                title
            };
            // "Generators (minimal or not)" counts as "Generators".
            let stem = vocabulary::key(short.split('(').next().unwrap_or(short));
            let key = match vocabulary::form(&stem) {
                Some(Form::Generators) => stem,
                _ => vocabulary::key(short),
            };
            let claim = match chosen {
                Some(Role::Claim(name)) => Some(name),
                Some(_) => None,
                None => vocabulary::column_invariant(short).or(vocabulary::invariant(&key)),
            };
            Self {
                title: title.clone(),
                key,
                claim,
                chosen,
                holds: Holds::default(),
            }
        };
        titles
            .iter()
            .zip(choices.roles(titles))
            .map(field)
            .collect()
    }

    /// Records what the column's cells hold. Over semigroups, `T` is a name and not the type, and over
    /// numbers, `G` is the genus and not the gaps.
    pub fn set_holds(&mut self, holds: Holds) {
        let is_letter = self.chosen.is_none() && self.key.len() == 1;
        self.claim.take_if(|_| is_letter && holds.semigroups);
        if is_letter && self.key == "g" && holds.anything && !holds.lists {
            self.claim.get_or_insert(Name::Genus);
        }
        self.holds = holds;
    }

    /// Whether the title means anything to the reader.
    pub fn is_known(&self) -> bool {
        self.chosen.is_some() || self.claim.is_some() || vocabulary::is_label(&self.key)
    }

    /// The form in which the title says that its cells describe the semigroup.
    pub fn form(&self) -> Option<Form> {
        match self.claim {
            Some(Name::Gaps) => Some(Form::Gaps),
            Some(Name::SmallElements) => Some(Form::SmallElements),
            Some(Name::MinimalGenerators) => Some(Form::Generators),
            Some(_) => None,
            None => vocabulary::form(&self.key).filter(|_| self.chosen.is_none()),
        }
    }

    /// Whether the title names an invariant that cannot give the semigroup.
    pub fn is_claim(&self) -> bool {
        self.claim.is_some() && self.form().is_none()
    }

    pub fn is_titled_semigroup(&self) -> bool {
        let key = self
            .key
            .trim_end_matches(|c: char| c.is_ascii_digit() && self.holds.lists);
        self.chosen.is_none() && vocabulary::is_semigroup(key)
    }

    pub fn is_untitled(&self) -> bool {
        self.chosen.is_none() && (self.title.is_empty() || self.key.starts_with("unnamed"))
    }

    /// Whether the column may hold one generator of each row.
    pub fn may_be_entry(&self) -> bool {
        self.chosen.is_none() && !self.holds.only_lists
    }

    pub fn stem(&self) -> Option<&str> {
        vocabulary::generator_stem(&self.key).filter(|_| self.may_be_entry())
    }

    /// Whether the title is the next letter or number after the other's, in the same case. So in
    /// `a, b, c, d, e, F` the last is the Frobenius number.
    pub fn follows(&self, other: &Self) -> bool {
        let is_capital = |field: &Self| field.title.contains(char::is_uppercase);
        let is_next = match (other.key.as_bytes(), self.key.as_bytes()) {
            ([a @ b'a'..=b'y'], [b]) => a + 1 == *b,
            _ => (other.key.parse::<u32>()).is_ok_and(|a| self.key.parse() == Ok(u64::from(a) + 1)),
        };
        is_next && self.may_be_entry() && is_capital(self) == is_capital(other)
    }
}
