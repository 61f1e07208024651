//! Tables of counts. A row gives a family by its genus, Frobenius number or multiplicity, and claims
//! how many semigroups it has.

use super::cells::{self, Delimiter};
use super::content;
use crate::error::excerpt;
use crate::read::context::Context;
use crate::read::lines::Line;
use crate::read::options::malformed;
use crate::read::row::{Claim, Row};
use crate::read::{claim, markup, notation, vocabulary};
use crate::{AnyCase, Conditions, ConditionsCase, FamilyName, Name, Rejection};

/// A longer line is no header of such a table.
const MAX_HEADER_BYTES: usize = 200;
/// The most lines of text above the table.
const MAX_TITLES: usize = 5;

/// The titles of the column of counts, as [`vocabulary::key`] gives them.
const COUNT_KEYS: [&str; 5] = [
    "count",
    "ng",
    "nf",
    "numberofsemigroups",
    "numberofnumericalsemigroups",
];

#[derive(PartialEq)]
enum Column {
    Genus,
    Frobenius,
    Multiplicity,
    Count,
    /// Its title, which names no invariant.
    Other(String),
}

impl Column {
    fn of(name: Name) -> Option<Self> {
        match name {
            Name::Genus => Some(Self::Genus),
            Name::Frobenius => Some(Self::Frobenius),
            Name::Multiplicity => Some(Self::Multiplicity),
            _ => None,
        }
    }

    /// `None` for any other invariant, on which the counts would depend.
    fn titled(title: &str) -> Option<Self> {
        match vocabulary::column_invariant(title) {
            _ if COUNT_KEYS.contains(&vocabulary::key(title).as_str()) => Some(Self::Count),
            Some(name) => Self::of(name),
            None => Some(Self::Other(title.to_owned())),
        }
    }
}

pub(in crate::read) struct Counts {
    columns: Vec<Column>,
}

impl Counts {
    /// Takes the header from the start of a text, if that or the options make it a table of counts.
    pub fn at_start(cx: &mut Context<'_>) -> Option<Self> {
        let chosen = cx.options.counts_by.and_then(Column::of);
        let (mut above, mut header, mut taken) = (Vec::new(), None, 0);
        let may_be_above = |line: &&Line| {
            line.fault.is_none() && (line.text.len() <= MAX_HEADER_BYTES || is_empty(&line.text))
        };
        while let Some(line) = cx.lines.peek(taken).filter(may_be_above) {
            let (number, text) = (line.number, &line.text);
            if !is_empty(text) {
                header = titles(text, chosen.is_some()).map(|columns| (number, columns));
                let is_title = match chosen {
                    Some(_) => !text
                        .chars()
                        .find(|c| c.is_alphanumeric())
                        .is_some_and(char::is_numeric),
                    // A typed line with a number may be a semigroup, which must not wait for the next.
                    None => {
                        content::is_prose(text)
                            && (cx.is_spreadsheet || !text.contains(char::is_numeric))
                    }
                };
                if header.is_some() {
                    taken += 1;
                    break;
                } else if !is_title || above.len() == MAX_TITLES {
                    break;
                }
                above.push((number, excerpt(text)));
            }
            taken += 1;
        }
        let (number, columns) = header.or(chosen.map(|column| (0, vec![column, Column::Count])))?;
        for (number, text) in above {
            cx.assume(number, format!("{text} is taken for a title"));
        }
        for column in &columns {
            if let Column::Other(title) = column
                && !title.is_empty()
            {
                cx.pass_over(
                    number,
                    format!("the column {} is passed over", excerpt(title)),
                );
            }
        }
        (0..taken).for_each(|_| drop(cx.lines.next()));
        Some(Self { columns })
    }

    /// Reads the next line. False at the end.
    pub fn read_line(&self, cx: &mut Context<'_>) -> bool {
        let Some(line) = cx.lines.next() else {
            return false;
        };
        let read = match line.fault {
            Some(fault) => Err(*fault),
            None if is_empty(&line.text)
                || titles(&line.text, true).as_ref() == Some(&self.columns) =>
            {
                return true;
            }
            None => self.family_and_count(&line.text, cx),
        };
        let place = cx.place(line.number);
        cx.rows.push_back(match read {
            Ok((family, count)) => {
                let mut row = Row::of_case(place, Ok(AnyCase::Family(ConditionsCase::new(family))));
                row.family_claims
                    .extend(count.map(|count| (FamilyName::Count, count)));
                row
            }
            Err(fault) => Row::new(place, Err(fault)),
        });
        true
    }

    /// The first reading of the line under which every cell is a number, or else the first fault.
    fn family_and_count(
        &self,
        line: &str,
        cx: &Context<'_>,
    ) -> Result<(Conditions, Option<String>), Rejection> {
        let read = |cells: Vec<String>| {
            let (mut family, mut count) = (Conditions::default(), None);
            for (column, cell) in self.columns.iter().zip(&cells) {
                let number = || notation::number(&markup::plain_value(cell)).map(Some);
                match column {
                    Column::Other(_) => {}
                    Column::Genus => family.genus = number()?,
                    Column::Frobenius => family.frobenius = number()?,
                    Column::Multiplicity => family.multiplicity = number()?,
                    // A count is written as any invariant that is one integer.
                    Column::Count => {
                        count =
                            claim::from_cell(Name::Genus, cell, &cx.options).map_err(malformed)?
                    }
                }
            }
            let count = count.and_then(|claim| match claim {
                Claim::Value(_, digits) => Some(digits),
                Claim::Error(_) => None,
            });
            Ok((family, count))
        };
        let wanted = self.columns.len();
        let unread = self
            .columns
            .iter()
            .rev()
            .take_while(|it| matches!(it, Column::Other(_)));
        let needed = wanted - unread.count();
        let readings = splits(line)
            .filter(|cells| (needed..=wanted).contains(&cells.len()))
            .map(read);
        readings.min_by_key(Result::is_err).unwrap_or_else(|| {
            let line = excerpt(line);
            Err(malformed(format!(
                "a row of this table of counts has {wanted} cells, unlike {line}"
            )))
        })
    }
}

/// The columns of a header that has the count, and the genus or the Frobenius number. Another
/// column could hold a semigroup, so it is allowed only in what is known to be a table of counts.
fn titles(line: &str, allows_others: bool) -> Option<Vec<Column>> {
    splits(line).find_map(|cells| {
        let columns: Vec<_> = cells
            .iter()
            .map(|it| Column::titled(it))
            .collect::<Option<_>>()?;
        let is_allowed = |(index, column): (usize, &Column)| match column {
            Column::Other(title) => allows_others || title.is_empty(),
            _ => !columns[..index].contains(column),
        };
        let has = |column| columns.contains(&column);
        let is_bounded = has(Column::Genus) || has(Column::Frobenius);
        (has(Column::Count) && is_bounded && columns.iter().enumerate().all(is_allowed))
            .then_some(columns)
    })
}

/// The cells under each usual delimiter, without a comment or the end of a row of LaTeX.
fn splits(line: &str) -> impl Iterator<Item = Vec<String>> {
    let before = |mark| line.find(mark).unwrap_or(line.len());
    let line = &line[..before(r"\\").min(before(" # "))];
    let delimiters = Delimiter::USUAL
        .into_iter()
        .chain([2, 1].map(Delimiter::Spaces));
    delimiters.filter_map(move |delimiter| cells::split(line, delimiter).map(cells::texts))
}

fn is_empty(line: &str) -> bool {
    content::is_blank(line)
        || notation::is_empty(line)
        || content::declared_delimiter(line).is_some()
}
