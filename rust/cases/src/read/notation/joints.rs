//! Whether the separators of a list leave it one reading.
//!
//! `101,103` is two numbers, because one number is no semigroup. `1,000 1,476` is two or four,
//! and `4 7 10; 6 9 20` is one list or two. A list is refused when its separators are of
//! different kinds, unless the difference is plainly careless spacing.

use super::numeral::{is_group, may_lead_group};
use super::token::Space;
use crate::Rejection;
use crate::read::malformed;

/// What stands between two numbers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// A comma, and what follows it.
    Comma(Space),
    /// A semicolon or `::`.
    Semicolon,
    Blank(Space),
    /// A word or a range, which says nothing of the other joints.
    Neutral,
}

/// The joints that could also stand inside a number, from the tightest.
const GROUPING: [Joint; 3] = [
    Joint::Comma(Space::None),
    Joint::Blank(Space::Fixed),
    Joint::Blank(Space::Plain),
];

#[derive(Default)]
pub(super) struct Joints {
    /// Each kind of joint met, and whether every one of that kind could be inside a number.
    seen: Vec<(Joint, bool)>,
    previous_may_lead: bool,
    first_is_one: Option<bool>,
    /// Whether a group such as `000` was met, which nobody writes as a number of its own.
    padded_group: bool,
}

impl Joints {
    /// Notes the next numeral, and the joint before it.
    pub fn push(&mut self, joint: Joint, numeral: &str) {
        let groups = self.previous_may_lead && is_group(numeral) && GROUPING.contains(&joint);
        self.padded_group |= groups && numeral.starts_with('0');
        self.previous_may_lead = may_lead_group(numeral);
        self.first_is_one.get_or_insert(numeral == "1");
        if matches!(joint, Joint::Neutral | Joint::Comma(Space::LineBreak)) {
            return;
        }
        match self.seen.iter_mut().find(|(kind, _)| *kind == joint) {
            Some((_, always)) => *always &= groups,
            None => self.seen.push((joint, groups)),
        }
    }

    pub fn check(&self) -> Result<(), Rejection> {
        let has = |test: fn(&Joint) -> bool| self.seen.iter().any(|(joint, _)| test(joint));
        let kinds = [
            (has(|joint| matches!(joint, Joint::Comma(_))), "commas"),
            (has(|joint| *joint == Joint::Semicolon), "semicolons"),
            (has(|joint| matches!(joint, Joint::Blank(_))), "spaces"),
        ];
        let kinds: Vec<_> = kinds
            .iter()
            .filter(|kind| kind.0)
            .map(|kind| kind.1)
            .collect();
        let looser = |joint: Joint| {
            self.seen.iter().any(|&(other, _)| match (joint, other) {
                (Joint::Blank(tight), Joint::Blank(loose)) => {
                    tight < loose && loose != Space::LineBreak
                }
                _ => other != joint,
            })
        };
        let alone =
            self.first_is_one == Some(true) && matches!(self.seen[..], [(Joint::Comma(_), _)]);
        let grouped = |&(joint, always): &(Joint, bool)| always && (alone || looser(joint));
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
        } else if has(|joint| *joint == Joint::Blank(Space::Invisible)) {
            Err(malformed(
                "the list is ambiguous: only an invisible character parts two numbers; retype it",
            ))
        } else {
            Ok(())
        }
    }
}
