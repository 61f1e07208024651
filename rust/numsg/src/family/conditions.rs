//! The conditions that give a family, and the bound on the conductor that makes it finite.

use std::ops::{Bound, RangeBounds, RangeInclusive};

use super::root::Bounds;
use super::{Family, Property};
use crate::{Builder, Error, IntoNumbers, Limit};

/// Conditions on a numerical semigroup. Each call adds one, and the [`Family`] is of the semigroups
/// that meet them all.
///
/// ```
/// use numsg::{Conditions, Property};
///
/// let family = Conditions::new().genus(500..=500).multiplicity(4..=4).family()?;
/// assert_eq!(family.count()?, 21_083);
///
/// let arf = Conditions::new().genus(..=10).containing([4]).avoiding([6]).having(Property::Arf);
/// assert!(arf.family()?.semigroups().all(|s| s.is_arf() && s.contains(4) && !s.contains(6)));
/// # Ok::<(), numsg::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Conditions {
    genus: Range,
    conductor: Range,
    multiplicity: Range,
    embedding_dimension: Range,
    containing: Option<Vec<u64>>,
    avoiding: Vec<u64>,
    properties: Vec<Property>,
}

/// From `start` to just before `end`. It is wide enough that no bound of a caller overflows.
type Range = std::ops::Range<u128>;

const UNBOUNDED: u128 = 1 << 100;
const ANY: Range = 0..UNBOUNDED;

impl Conditions {
    /// No condition.
    pub fn new() -> Self {
        Self {
            genus: ANY,
            conductor: ANY,
            multiplicity: ANY,
            embedding_dimension: ANY,
            containing: None,
            avoiding: Vec::new(),
            properties: Vec::new(),
        }
    }

    /// The genus is in this range.
    pub fn genus(mut self, range: impl RangeBounds<u64>) -> Self {
        narrow(&mut self.genus, &range, 0);
        self
    }

    /// The Frobenius number is in this range, and so is not −1.
    pub fn frobenius(mut self, range: impl RangeBounds<u64>) -> Self {
        narrow(&mut self.conductor, &range, 1);
        self
    }

    /// The conductor is in this range.
    pub fn conductor(mut self, range: impl RangeBounds<u64>) -> Self {
        narrow(&mut self.conductor, &range, 0);
        self
    }

    /// The multiplicity is in this range.
    pub fn multiplicity(mut self, range: impl RangeBounds<u64>) -> Self {
        narrow(&mut self.multiplicity, &range, 0);
        self
    }

    /// The embedding dimension is in this range.
    pub fn embedding_dimension(mut self, range: impl RangeBounds<u64>) -> Self {
        narrow(&mut self.embedding_dimension, &range, 0);
        self
    }

    /// Each of these numbers is a member.
    pub fn containing<By>(mut self, members: impl IntoNumbers<u64, By>) -> Self {
        (self.containing.get_or_insert_default()).extend(members.into_numbers());
        self
    }

    /// Each of these numbers is a gap.
    pub fn avoiding<By>(mut self, gaps: impl IntoNumbers<u64, By>) -> Self {
        self.avoiding.extend(gaps.into_numbers());
        self
    }

    /// The semigroup has this property.
    pub fn having(mut self, property: Property) -> Self {
        self.properties.push(property);
        self
    }

    /// The semigroups that meet the conditions.
    ///
    /// # Errors
    ///
    /// The conditions must bound the genus or the conductor, or give members that generate a
    /// numerical semigroup. If not, the error is [`Error::NotCoprime`] where they give members, and
    /// else [`Error::Infinite`]. It is [`Error::TooLarge`] if those bounds allow a conductor above
    /// [`Family::MAX_CONDUCTOR`].
    pub fn family(&self) -> Result<Family, Error> {
        let conductors = self.conductors()?;
        let end = *conductors.end();
        let small = |number: u128| number.min(u128::from(end) + 2) as u32;
        let sorted = |numbers: &[u64]| {
            let numbers = numbers.iter().filter(|&&x| x < end.into());
            let mut numbers: Vec<_> = numbers.map(|&x| x as u32).collect();
            numbers.sort_unstable();
            numbers.dedup();
            numbers
        };
        let mut members = sorted(self.containing.as_deref().unwrap_or_default());
        members.retain(|&x| x != 0);
        let dimension = self.embedding_dimension.clone();
        let mut family = Family::new(Bounds {
            conductors,
            genus: small(self.genus.start)..small(self.genus.end).min(end + 1),
            multiplicity: small(self.multiplicity.start.max(1))..small(self.multiplicity.end),
            most_generators: (dimension.end < UNBOUNDED)
                .then(|| small(dimension.end).saturating_sub(1)),
            members,
            gaps: sorted(&self.avoiding),
            properties: self.properties.clone(),
        });
        if dimension != ANY {
            family = family.filter(move |s| dimension.contains(&s.embedding_dimension().into()));
        }
        let tests = self
            .properties
            .iter()
            .filter_map(|property| property.test());
        Ok(tests.fold(family, Family::filter))
    }

    /// Those that a semigroup may have. A conductor is from the genus to twice that.
    fn conductors(&self) -> Result<RangeInclusive<u32>, Error> {
        let mut end = (self.conductor.end).min((2 * self.genus.end).saturating_sub(1));
        let limited = Builder::new().max_multiplicity(Family::MAX_CONDUCTOR);
        match self
            .containing
            .as_ref()
            .map(|members| limited.generated_by(members))
        {
            Some(Ok(contained)) => end = end.min(u128::from(contained.conductor()) + 1),
            Some(Err(Error::TooLarge(_))) => end = end.min(u64::MAX.into()),
            Some(Err(error)) if end >= UNBOUNDED => return Err(error),
            None if end >= UNBOUNDED => return Err(Error::Infinite),
            Some(Err(_)) | None => {}
        }
        let past_gaps = self.avoiding.iter().map(|&gap| u128::from(gap) + 1);
        let start = past_gaps.fold(self.conductor.start.max(self.genus.start), u128::max);
        match end {
            // Only ℕ has the conductor 0, and no semigroup has 1.
            _ if start >= end => Ok(1..=1),
            _ if end - 1 > Family::MAX_CONDUCTOR.into() => {
                Err(Limit::FamilyConductor(Family::MAX_CONDUCTOR).into())
            }
            _ => Ok(start as u32..=end as u32 - 1),
        }
    }
}

impl Default for Conditions {
    fn default() -> Self {
        Self::new()
    }
}

/// Keeps the numbers of `range` that are `shift` more than one of `other`.
fn narrow(range: &mut Range, other: &impl RangeBounds<u64>, shift: u128) {
    let start = match other.start_bound() {
        Bound::Included(&start) => u128::from(start),
        Bound::Excluded(&before) => u128::from(before) + 1,
        Bound::Unbounded => 0,
    };
    let end = match other.end_bound() {
        Bound::Included(&last) => u128::from(last) + 1,
        Bound::Excluded(&end) => u128::from(end),
        Bound::Unbounded => UNBOUNDED,
    };
    *range = range.start.max(start + shift)..range.end.min(end + shift);
}
