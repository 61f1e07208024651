//! Other readings of a table's columns, tried on the oracle. A symbol may have two meanings: `g` is
//! the genus or the Frobenius number, and `c` after `a, b` is a generator or the conductor.

use anyhow::Result;
use numsg_cases::read::{Claim, Column, Role, Table};
use numsg_cases::{Argument, Case, Form, Name, Shape};

use super::claims::{Outcome, Statement};
use crate::engine::Oracle;

/// How many rows are asked about to see whether a column matters.
const SAMPLE: usize = 200;

/// A table and the statements of its rows.
pub struct Readings<'t, 'o> {
    pub table: &'t Table,
    pub rows: Vec<&'t Statement>,
    pub oracle: &'t mut Oracle<'o>,
}

impl<'t> Readings<'t, '_> {
    /// For a table with false claims of these invariants, the readings under which they would hold.
    pub fn that_hold(&mut self, false_names: &[Name]) -> Result<Vec<String>> {
        let mut found = Vec::new();
        let table = self.table;
        let claiming = |name| {
            table
                .columns
                .iter()
                .filter(move |column| column.name == Some(name))
        };
        for &name in false_names {
            let [column] = claiming(name).collect::<Vec<_>>()[..] else {
                continue;
            };
            // Only the first invariants are tried, since all of those are quick to compute.
            for &other in Name::ORIGINAL
                .iter()
                .filter(|&&other| other != name && is_alike(name, other))
            {
                let renamed = |claim: &Claim| match claim {
                    Claim::Value(it, value) if *it == name => {
                        Some(Claim::Value(other, value.clone()))
                    }
                    _ => None,
                };
                if self.holds(|_, claims| *claims = claims.iter().filter_map(renamed).collect())? {
                    found.push(hint(column, &format!("as {other}"), other.as_str()));
                }
            }
        }
        let n = (table.columns.iter()).find(|column| column.role == Role::Argument(Argument::N));
        let takes_n = |name: &Name| name.argument() == Some(Argument::N);
        if let Some(column) = n.filter(|_| false_names.iter().any(takes_n))
            && self.holds(|case, _| case.n = None)?
        {
            let how = "as something other than the n of the Apéry set, such as the number of members below the conductor";
            found.push(hint(column, how, "ignore"));
        }
        if let Some((column, name, count)) = self.last_generator()
            && self.holds(|case, claims| claims.extend(take_last(case, count, name)))?
        {
            found.push(hint(
                column,
                &format!("as {name}, and not as a generator"),
                name.as_str(),
            ));
        }
        Ok(found)
    }

    /// For a table with no false claim: the doubt, if its claims hold with its last generator and
    /// without it, and that column would be a false claim under the other meaning of its title.
    pub fn doubt(&mut self) -> Result<Option<String>> {
        let Some((column, name, count)) = self.last_generator() else {
            return Ok(None);
        };
        let is_doubt = self.holds(|case, _| drop(take_last(case, count, name)))?
            && !self.holds(|case, claims| claims.extend(take_last(case, count, name)))?;
        Ok(is_doubt.then(|| {
            format!(
                "{:?} is ambiguous: a generator that changes no claim, or a false claim of {name}; choose with {} or {}",
                column.title,
                column.option("generator"),
                column.option(name.as_str())
            )
        }))
    }

    /// For a table with no false claim: the columns that may be wrongly taken for generators, since
    /// the claims hold without them too. A false claim in such a column would go unnoticed.
    pub fn without_effect(&mut self) -> Result<Vec<&'t Column>> {
        let mut found = Vec::new();
        for (at, column) in self
            .generators()
            .enumerate()
            .filter(|(_, column)| column.is_guessed_generator)
        {
            let filled: Vec<_> = self.rows.iter().filter(|row| row.entries() > at).collect();
            let sample = filled.iter().step_by(filled.len() / SAMPLE + 1);
            let rows =
                sample.filter_map(|row| row.changed(|case, _| drop(case.numbers.remove(at))));
            if !filled.is_empty() && all_hold(rows, self.oracle)? {
                found.push(column);
            }
        }
        Ok(found)
    }

    fn generators(&self) -> impl DoubleEndedIterator<Item = &'t Column> + use<'t> {
        (self.table.columns.iter()).filter(|column| column.role == Role::Entry(Form::Generators))
    }

    /// The last column of generators, if its title is also an invariant's symbol, with that invariant
    /// and the number of such columns.
    fn last_generator(&self) -> Option<(&'t Column, Name, usize)> {
        let (count, column) = (self.generators().count(), self.generators().next_back()?);
        Some((column, column.symbol_of?, count)).filter(|_| count > 2)
    }

    /// Whether every row's claims are true once its case and claims are changed.
    fn holds(&mut self, change: impl Fn(&mut Case, &mut Vec<Claim>)) -> Result<bool> {
        all_hold(
            self.rows.iter().filter_map(|row| row.changed(&change)),
            self.oracle,
        )
    }
}

fn all_hold(rows: impl Iterator<Item = Statement>, oracle: &mut Oracle) -> Result<bool> {
    for row in rows {
        let outcomes = row.judge(None, oracle)?;
        if !outcomes
            .iter()
            .all(|(_, outcome)| matches!(outcome, Outcome::True))
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Takes the last generator from a row that has all `count`, as a claim of `name`.
fn take_last(case: &mut Case, count: usize, name: Name) -> Option<Claim> {
    let is_full = case.numbers.len() == count;
    Some(Claim::Value(
        name,
        case.numbers.pop_if(|_| is_full)?.to_string(),
    ))
}

/// Whether the values of one invariant could be taken for those of the other.
fn is_alike(name: Name, other: Name) -> bool {
    let kind = |name: Name| match name.shape() {
        Shape::Natural | Shape::Integer => Some("number"),
        Shape::Set(_) | Shape::Sequence(_) => Some("list"),
        // Too many tables would fit by chance.
        Shape::Boolean => None,
    };
    kind(name).is_some() && kind(name) == kind(other) && other.argument() != Some(Argument::Members)
}

fn hint(column: &Column, how: &str, role: &str) -> String {
    let (title, option) = (crate::text::excerpt(&column.title, 60), column.option(role));
    format!("every row would hold with {title:?} read {how}; if that is meant, add {option}")
}
