//! A family divided by conductor, into the roots of its searches.

use std::ops::{Range, RangeInclusive};

use super::Property;

/// The conditions that the searches use, in small numbers.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub conductors: RangeInclusive<u32>,
    pub genus: Range<u32>,
    /// It starts at 1 or later.
    pub multiplicity: Range<u32>,
    pub most_generators: Option<u32>,
    /// Ascending, and not 0.
    pub members: Vec<u32>,
    /// Ascending, and below each of the conductors.
    pub gaps: Vec<u32>,
    pub properties: Vec<Property>,
}

/// The semigroups of one conductor that have some members and gaps below it.
#[derive(Clone)]
pub struct Root {
    pub conductor: u32,
    /// At most the conductor.
    pub least_genus: u32,
    /// The largest genus of the family, or half the conductor if its semigroups are irreducible.
    pub most_genus: u32,
    pub members: Vec<u32>,
    /// Ascending.
    pub gaps: Vec<u32>,
}

impl Bounds {
    pub fn most_genus(&self) -> u32 {
        self.genus.end.saturating_sub(1)
    }

    pub fn requires(&self, is_wanted: impl Fn(Property) -> bool) -> bool {
        self.properties.iter().copied().any(is_wanted)
    }

    /// Whether listing leaves out semigroups of the roots, which counting cannot.
    pub fn prunes_list(&self) -> bool {
        self.most_generators.is_some() || self.requires(|p| p == Property::Arf || p.is_gluing())
    }

    /// One more than the largest multiplicity that the other conditions allow at a conductor.
    pub fn multiplicity_end(&self, conductor: u32) -> u32 {
        let least_member = self.members.first().copied().unwrap_or(u32::MAX);
        conductor.max(1).min(self.genus.end).min(least_member) + 1
    }

    /// Roots that hold each semigroup once, by ascending conductor.
    pub fn roots(&self) -> impl Iterator<Item = Root> + Clone + use<> {
        let bounds = self.clone();
        (self.conductors.clone()).flat_map(move |conductor| bounds.roots_of(conductor))
    }

    fn roots_of(&self, conductor: u32) -> Vec<Root> {
        let half = conductor.div_ceil(2);
        let most_genus = match self.requires(Property::is_irreducible) {
            true => half,
            false => self.most_genus(),
        };
        let (Range { start, end }, possible_end) =
            (self.multiplicity.clone(), self.multiplicity_end(conductor));
        if conductor == 1
            || self.genus.start > most_genus
            || start >= possible_end
            || self.requires(|property| !property.allows_conductor(conductor))
        {
            return Vec::new();
        }
        let root = |least: u32, member: Option<u32>| {
            let members = self.members.iter().copied().chain(member);
            let others = self
                .gaps
                .iter()
                .copied()
                .filter(|gap| !(1..least).contains(gap));
            let mut gaps: Vec<_> = (1..least).chain(others).collect();
            gaps.sort_unstable();
            Root {
                conductor,
                least_genus: self.genus.start,
                most_genus,
                members: members.filter(|&x| x < conductor).collect(),
                gaps,
            }
        };
        match end < possible_end {
            true => (start..end).map(|m| root(m, Some(m))).collect(),
            false => vec![root(start, None)],
        }
    }
}
