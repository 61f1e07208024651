//! The options of `list` and `count` that choose a family, and what they mean.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use numsg_cases::Name;

use super::answers::Values;
use crate::sources::families::{self, Family};

/// Each sign of comparison, and the orderings for which it holds. The longer signs come first.
const SIGNS: [(&str, &[Ordering]); 6] = [
    ("!=", &[Ordering::Less, Ordering::Greater]),
    ("<=", &[Ordering::Less, Ordering::Equal]),
    (">=", &[Ordering::Equal, Ordering::Greater]),
    ("=", &[Ordering::Equal]),
    ("<", &[Ordering::Less]),
    (">", &[Ordering::Greater]),
];

/// Up to this conductor a property is tested on each semigroup, and not asked of the family.
const MAX_TESTED_CONDUCTOR: u128 = 32;

#[derive(Clone, Default)]
pub struct Choice {
    /// As they are typed.
    pub options: String,
    /// The values of `--genus`, `--frobenius` and `--multiplicity`.
    pub ranges: Vec<(Name, RangeInclusive<u64>)>,
    pub containing: Option<Vec<u64>>,
    pub avoiding: Vec<u64>,
    /// Those of `--where`, with true, and of `--where-not`, with false.
    filters: Vec<(Filter, bool)>,
}

#[derive(Clone)]
enum Filter {
    Property(Name),
    /// An invariant, a sign, and an invariant or a number.
    Comparison(Name, &'static [Ordering], Result<Name, i128>),
}

impl Filter {
    fn parse(text: &str) -> Option<Self> {
        let Some((sign, orderings)) = SIGNS.iter().find(|(sign, _)| text.contains(sign)) else {
            return text.parse().ok().map(Self::Property);
        };
        let (left, right) = text.split_once(sign)?;
        let right = right.parse().map(Ok).or(right.parse().map(Err)).ok()?;
        Some(Self::Comparison(left.parse().ok()?, orderings, right))
    }

    fn holds(&self, values: &Values) -> bool {
        let number = |name: &Name| values[name].parse::<i128>().ok();
        match self {
            Self::Property(name) => values[name] == "true",
            Self::Comparison(left, orderings, right) => {
                let right = right.as_ref().map_or_else(|&given| Some(given), number);
                orderings.contains(&number(left).cmp(&right))
            }
        }
    }
}

impl Choice {
    /// The choice that the plan has written so.
    pub fn new(options: impl Into<String>) -> Self {
        Self::parse(options.into()).expect("the plan's options give a family")
    }

    fn parse(options: String) -> Option<Self> {
        let mut choice = Self::default();
        for option in options.split("--").skip(1) {
            let (key, value) = option.trim().split_once(' ')?;
            let numbers = || {
                value
                    .split([' ', ','])
                    .map(|word| word.parse().ok())
                    .collect()
            };
            match key {
                "containing" => choice.containing = numbers(),
                "avoiding" => choice.avoiding = numbers()?,
                "where" | "where-not" => {
                    for filter in value.split(',') {
                        choice
                            .filters
                            .push((Filter::parse(filter)?, key == "where"));
                    }
                }
                _ => {
                    let (low, high) = value.split_once("..").unwrap_or((value, value));
                    let range = low.parse().ok()?..=high.parse().ok()?;
                    choice.ranges.push((key.parse().ok()?, range));
                }
            }
        }
        Some(Self { options, ..choice })
    }

    /// Whether every release takes it, where its command takes yes-or-no invariants or not.
    pub fn is_original(&self, takes_properties: bool) -> bool {
        let is_taken =
            |it: &(Filter, bool)| takes_properties && matches!(it.0, Filter::Property(_));
        self.filters.iter().all(is_taken)
            && matches!(&self.unfiltered()[..], [one] if one.to_family().is_some())
    }

    /// The invariants that its filters need.
    pub fn names(&self) -> Vec<Name> {
        let names = self.filters.iter().flat_map(|(filter, _)| match *filter {
            Filter::Property(name) => [Some(name), None],
            Filter::Comparison(left, _, right) => [Some(left), right.ok()],
        });
        names.flatten().collect()
    }

    /// One family for each combination of the values in its ranges, and whether they are all that
    /// it chooses. Otherwise its filters keep only some of their semigroups.
    pub fn families(&self) -> (Vec<Family>, bool) {
        let mut families = self.unfiltered();
        let is_large = |it: &Family| families::max_conductor(it) > Some(MAX_TESTED_CONDUCTOR);
        let required = self.filters.iter().filter_map(|filter| match filter {
            (Filter::Property(name), true) => Some(*name),
            _ => None,
        });
        let required = required.filter(|_| families.iter().any(is_large));
        let required: Vec<_> = required.collect();
        for family in &mut families {
            family.properties.clone_from(&required);
        }
        (families, required.len() == self.filters.len())
    }

    fn unfiltered(&self) -> Vec<Family> {
        let mut family = Family::default();
        (family.containing, family.avoiding) = (self.containing.clone(), self.avoiding.clone());
        let mut families = vec![family];
        for (name, range) in &self.ranges {
            let with_each = |family: Family| {
                range.clone().map(move |value| {
                    let mut family = family.clone();
                    *key(&mut family, *name) = Some(value);
                    family
                })
            };
            families = families.into_iter().flat_map(with_each).collect();
        }
        families
    }

    /// Whether a semigroup with these values is in its ranges and passes its filters.
    pub fn keeps(&self, values: &Values) -> bool {
        let is_within = |(name, range): &(Name, RangeInclusive<u64>)| {
            values[name]
                .parse()
                .is_ok_and(|value| range.contains(&value))
        };
        self.ranges.iter().all(is_within)
            && (self.filters.iter()).all(|(filter, wanted)| filter.holds(values) == *wanted)
    }
}

/// The key of a family that a range of this invariant gives.
pub fn key(family: &mut Family, name: Name) -> &mut Option<u64> {
    match name {
        Name::Genus => &mut family.genus,
        Name::Frobenius => &mut family.frobenius,
        Name::Multiplicity => &mut family.multiplicity,
        _ => unreachable!("no option gives a range of {name}"),
    }
}
