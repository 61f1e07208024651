//! Cases that give a family: their limits, and their answers.

use std::io::{self, Write};
use std::num::NonZeroUsize;

use numsg::{Builder, Error};
use numsg_cases::{ErrorCode, Family, FamilyCase, FamilyName, Rejection, wire};

use super::{Limits, Output, Style, rejection};

/// The limits on a family.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits on a family", about = None, long_about = None)]
pub struct FamilyLimits {
    /// Refuse a family of a larger genus
    #[arg(long, value_name = "N", default_value_t = Self::default().max_genus)]
    max_genus: u64,

    /// Refuse a family that includes all the semigroups of a larger Frobenius number
    #[arg(long, value_name = "N", default_value_t = Self::default().max_frobenius)]
    max_frobenius: u64,

    /// Refuse the family that contains a semigroup of a larger genus
    #[arg(long, value_name = "N", default_value_t = Self::default().max_contained_genus)]
    max_contained_genus: u64,
}

impl Default for FamilyLimits {
    fn default() -> Self {
        Self {
            max_genus: 70,
            max_frobenius: 120,
            max_contained_genus: 200,
        }
    }
}

impl FamilyLimits {
    /// The library's family, if it is within these limits.
    pub fn admit(
        &self,
        family: &Family<u64>,
        builder: &Builder,
    ) -> Result<numsg::Family, Rejection> {
        let admitted = match *family {
            Family::Genus(genus) => {
                within("the genus", genus, self.max_genus, "--max-genus")?;
                numsg::Family::of_genus(genus)
            }
            Family::Frobenius(frobenius) => {
                within(
                    "the Frobenius number",
                    frobenius,
                    self.max_frobenius,
                    "--max-frobenius",
                )?;
                numsg::Family::of_frobenius(frobenius)
            }
            Family::Containing(ref generators) => {
                let frobenius = multiplicity(generators).map_err(rejection)? - 1;
                let what = "the family includes every semigroup whose Frobenius number";
                within(what, frobenius, self.max_frobenius, "--max-frobenius")?;
                let contained =
                    (builder.generated_by(generators.iter().copied())).map_err(rejection)?;
                let what = "the genus of the contained semigroup";
                within(
                    what,
                    contained.genus(),
                    self.max_contained_genus,
                    "--max-contained-genus",
                )?;
                numsg::Family::containing(&contained)
            }
        };
        Ok(admitted.map_err(rejection)?.with_settings(builder))
    }
}

fn multiplicity(generators: &[u64]) -> Result<u64, Error> {
    Builder::new()
        .max_multiplicity(u64::MAX)
        .multiplicity_of(generators)
}

fn within(what: &str, value: u64, limit: u64, flag: &str) -> Result<(), Rejection> {
    if value > limit {
        let message = format!("{what} is {value}, above the limit of {limit}; {flag} raises it");
        return Err(Rejection::new(ErrorCode::TooLarge, message));
    }
    Ok(())
}

/// What answers the cases that give a family.
pub struct FamilyEngine<'a> {
    pub builder: &'a Builder,
    pub limits: &'a Limits,
    pub family_limits: &'a FamilyLimits,
    /// A count is the sum of this many shards.
    pub shards: NonZeroUsize,
}

enum Value {
    Count(u128),
    /// No generator is above twice [`numsg::Family::MAX_CONDUCTOR`].
    Semigroups(Vec<Box<[u16]>>),
}

impl FamilyEngine<'_> {
    /// Writes the answer. Every value is found first, so nothing is written for a rejected case.
    pub fn answer(
        &self,
        case: &FamilyCase<u64>,
        out: &mut Output<'_>,
    ) -> Result<io::Result<()>, Rejection> {
        match self.values(case) {
            Ok(values) => Ok(write_answer(case, values, out)),
            Err(rejection) => Err(rejection.with_id(case.id.clone())),
        }
    }

    fn values(&self, case: &FamilyCase<u64>) -> Result<Vec<Value>, Rejection> {
        let family = self.family_limits.admit(&case.family, self.builder)?;
        if case.names().contains(&FamilyName::Semigroups) {
            let max = self.limits.max_list;
            let room = (family.semigroups())
                .try_fold(max, |room, s| room.checked_sub(s.embedding_dimension()));
            room.ok_or_else(|| {
                let message = format!(
                    "semigroups has more entries than the limit of {max}; --max-list raises it, and `numsg list` has none"
                );
                Rejection::new(ErrorCode::TooLarge, message)
            })?;
        }
        let shards = self.shards.get() as u64;
        let value = |name: &FamilyName| match name {
            FamilyName::Count => {
                sum_of_counts((0..shards).map(|it| family.count_shard(it, shards)))
                    .map(Value::Count)
            }
            FamilyName::Semigroups => Ok(Value::Semigroups(sorted_generators(&family))),
        };
        case.names().iter().map(value).collect()
    }
}

/// The sum of the counts of some shards.
pub fn sum_of_counts(
    mut counts: impl Iterator<Item = Result<u128, Error>>,
) -> Result<u128, Rejection> {
    let sum = counts.try_fold(0_u128, |sum, count| {
        sum.checked_add(count?)
            .ok_or(Error::from(numsg::Limit::Count))
    });
    sum.map_err(rejection)
}

fn sorted_generators(family: &numsg::Family) -> Vec<Box<[u16]>> {
    let narrow = |generators: &[u64]| generators.iter().map(|&a| a as u16).collect();
    let mut lists: Vec<Box<[u16]>> = family
        .semigroups()
        .map(|s| narrow(s.minimal_generators()))
        .collect();
    lists.sort_unstable();
    lists
}

fn write_answer(
    case: &FamilyCase<u64>,
    values: Vec<Value>,
    out: &mut Output<'_>,
) -> io::Result<()> {
    let mut separator = "";
    out.write_all(b"{")?;
    if let Some(id) = &case.id {
        wire::write_id(id, out)?;
        separator = ",";
    }
    for (name, value) in case.names().iter().zip(values) {
        write!(out, "{separator}\"{}\":", name.as_str())?;
        separator = ",";
        match value {
            Value::Count(count) => write!(out, "{count}")?,
            Value::Semigroups(lists) => {
                out.list(Style::Json, lists.iter(), |out, generators| {
                    out.naturals(Style::Json, generators.iter().map(|&a| a.into()))
                })?
            }
        }
    }
    out.write_all(b"}\n")
}

/// What the paper engine says to a family.
pub fn unsupported(case: &FamilyCase<u64>) -> Rejection {
    let error = match &case.family {
        Family::Containing(generators) => multiplicity(generators).err(),
        Family::Genus(_) | Family::Frobenius(_) => None,
    };
    let message = "the paper engine answers no family; the fast engine does";
    (error.map_or_else(
        || Rejection::new(ErrorCode::Unsupported, message),
        rejection,
    ))
    .with_id(case.id.clone())
}
