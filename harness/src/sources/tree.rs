//! The tree of all numerical semigroups. A child lacks one minimal generator of its parent, which
//! is past the parent's Frobenius number, so each semigroup is met once.

/// Minimal generators are at most three times the genus, and must fit the bits of a [`Node`].
pub const MAX_GENUS: u32 = 42;

/// One semigroup, as sets of bits.
#[derive(Clone, Copy)]
pub struct Node {
    /// The non-zero members.
    members: u128,
    /// The same, with bit `127 - x` for `x`.
    mirrored: u128,
    generators: u128,
    conductor: u32,
    genus: u32,
}

impl Node {
    const NATURALS: Self = Self {
        members: !1,
        mirrored: u128::MAX >> 1,
        generators: 0b10,
        conductor: 0,
        genus: 0,
    };

    pub fn genus(&self) -> u32 {
        self.genus
    }

    pub fn multiplicity(&self) -> u32 {
        self.members.trailing_zeros()
    }

    pub fn conductor(&self) -> u32 {
        self.conductor
    }

    /// The minimal generators, ascending.
    pub fn generators(&self) -> Vec<u128> {
        let rests = std::iter::successors(Some(self.generators), |bits| {
            Some(bits & (bits - 1)).filter(|&rest| rest != 0)
        });
        let mut list = Vec::with_capacity(self.generators.count_ones() as usize);
        list.extend(rests.map(|bits| u128::from(bits.trailing_zeros())));
        list
    }

    /// The generators that give children.
    fn removable(&self) -> u128 {
        self.generators >> self.conductor << self.conductor
    }

    fn without(&self, x: u32) -> Self {
        let (members, mirrored) = (self.members & !(1 << x), self.mirrored & !(1 << (127 - x)));
        // No minimal generator is above the Frobenius number plus the multiplicity.
        let sum = x + self.multiplicity();
        let gained = if x == self.multiplicity() {
            0b11 << sum
        } else {
            u128::from(members & (mirrored >> (127 - sum)) == 0) << sum
        };
        let generators = self.generators & !(1 << x) | gained;
        Self {
            members,
            mirrored,
            generators,
            conductor: x + 1,
            genus: self.genus + 1,
        }
    }
}

/// Every semigroup of at most this genus, depth first. Only the path to the root is kept.
pub fn walk(genus: u32) -> impl Iterator<Item = Node> {
    let mut path: Vec<(Node, u128)> = Vec::new();
    let mut root = Some(Node::NATURALS);
    std::iter::from_fn(move || {
        let node = root.take().or_else(|| {
            while path.last()?.1 == 0 {
                path.pop();
            }
            let (parent, untried) = path.last_mut()?;
            let x = untried.trailing_zeros();
            *untried &= *untried - 1;
            Some(parent.without(x))
        })?;
        if node.genus < genus {
            path.push((node, node.removable()));
        }
        Some(node)
    })
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::sources::Model;

    #[test]
    fn the_counts_by_genus_are_the_published_ones() {
        let mut counts = [0; 19];
        walk(18).for_each(|node| counts[node.genus() as usize] += 1);
        let published = [
            1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857, 4806, 8045, 13467,
        ];
        assert_eq!(counts, published);
    }

    #[test]
    fn each_node_is_another_semigroup_with_its_minimal_generators() {
        let mut seen = HashSet::new();
        // The first nodes of the deepest walk reach its last genus, and the last hold the largest numbers.
        let two = (1..=MAX_GENUS)
            .skip(1)
            .fold(Node::NATURALS.without(1), |node, genus| {
                node.without(2 * genus - 1)
            });
        for node in walk(12)
            .chain(walk(MAX_GENUS).skip(13).take(2000))
            .chain([two])
        {
            let model = Model::generated(&node.generators()).unwrap();
            assert_eq!(model.generators(), node.generators());
            assert_eq!(
                (model.genus(), model.conductor()),
                (node.genus().into(), node.conductor().into())
            );
            assert!(seen.insert(node.generators()));
        }
    }
}
