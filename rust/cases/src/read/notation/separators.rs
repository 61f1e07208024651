//! Whether the separators of a list leave it one reading.
//!
//! `101,103` is two numbers, because one number is no semigroup. `1,000 1,476` is two or four,
//! and `4 7 10; 6 9 20` is one list or two. A list is refused when its separators are of
//! different kinds, unless the difference is plainly careless spacing.

use super::ignored::Space;
use super::numeral::{is_group, may_lead_group};
use crate::Rejection;
use crate::read::options::malformed;

/// What stands between two numbers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    /// A comma, and what follows it.
    Comma(Space),
    /// A semicolon or `::`.
    Semicolon,
    Blank(Space),
    /// A word or a range, which says nothing of the other separators.
    Neutral,
}

/// The separators that could also stand inside a number, from the tightest.
const GROUPING: [Separator; 3] = [
    Separator::Comma(Space::None),
    Separator::Blank(Space::Fixed),
    Separator::Blank(Space::Plain),
];

/// The separators met so far in one list.
#[derive(Default)]
pub(super) struct Separators {
    /// Each kind of separator met, and whether every one of that kind could be inside a number.
    seen: Vec<(Separator, bool)>,
    previous_may_lead: bool,
    first_is_one: Option<bool>,
    /// Whether a group such as `000` was met, which nobody writes as a number of its own.
    padded_group: bool,
}

impl Separators {
    /// Notes the next numeral, and the separator before it.
    pub fn push(&mut self, separator: Separator, numeral: &str) {
        let groups = self.previous_may_lead && is_group(numeral) && GROUPING.contains(&separator);
        self.padded_group |= groups && numeral.starts_with('0');
        self.previous_may_lead = may_lead_group(numeral);
        self.first_is_one.get_or_insert(numeral == "1");
        if matches!(
            separator,
            Separator::Neutral | Separator::Comma(Space::LineBreak)
        ) {
            return;
        }
        match self.seen.iter_mut().find(|(kind, _)| *kind == separator) {
            Some((_, always)) => *always &= groups,
            None => self.seen.push((separator, groups)),
        }
    }

    /// Whether some numbers are separated by tabs and others by spaces, as the cells of a table are.
    pub fn mixes_tabs(&self) -> bool {
        let has = |space| {
            self.seen
                .iter()
                .any(|seen| seen.0 == Separator::Blank(space))
        };
        has(Space::Tab) && has(Space::Plain)
    }

    /// Refuses a list that has two readings.
    pub fn check(&self) -> Result<(), Rejection> {
        let has =
            |test: fn(&Separator) -> bool| self.seen.iter().any(|(separator, _)| test(separator));
        let kinds = [
            (
                has(|separator| matches!(separator, Separator::Comma(_))),
                "commas",
            ),
            (
                has(|separator| *separator == Separator::Semicolon),
                "semicolons",
            ),
            (
                has(|separator| matches!(separator, Separator::Blank(_))),
                "spaces",
            ),
        ];
        let kinds: Vec<_> = kinds
            .iter()
            .filter(|kind| kind.0)
            .map(|kind| kind.1)
            .collect();
        let looser = |separator: Separator| {
            self.seen
                .iter()
                .any(|&(other, _)| match (separator, other) {
                    (Separator::Blank(tight), Separator::Blank(loose)) => {
                        tight < loose && loose != Space::LineBreak
                    }
                    _ => other != separator,
                })
        };
        let alone =
            self.first_is_one == Some(true) && matches!(self.seen[..], [(Separator::Comma(_), _)]);
        let grouped =
            |&(separator, always): &(Separator, bool)| always && (alone || looser(separator));
        if self.padded_group || self.seen.iter().any(grouped) {
            Err(malformed(
                "the list is ambiguous: a comma or space in it may be a thousands separator, as \
                 in 1,000; write plain digits, with a comma and a space between numbers",
            ))
        } else if kinds.len() > 1 {
            Err(malformed(format!(
                "the list is ambiguous: it mixes {} as separators; use one kind, and one line or \
                 one pair of brackets for each semigroup",
                kinds.join(" and ")
            )))
        } else if has(|separator| *separator == Separator::Blank(Space::Invisible)) {
            Err(malformed(
                "the list is ambiguous: only an invisible character separates two numbers; retype it",
            ))
        } else {
            Ok(())
        }
    }
}
