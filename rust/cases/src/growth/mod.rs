//! How the cost of each invariant grows, and so at which sizes the harness compares it.
//!
//! This is data for the harness. It follows the speed of the port, so any release may change it.

pub(crate) mod kinds;
mod ladder;

pub use ladder::{Ladder, Pattern};

/// How one invariant grows.
pub struct Growth {
    /// In groups, which several invariants share.
    ladders: &'static [&'static [Ladder]],
    cost: fn(&dyn Figures) -> f64,
}

impl Growth {
    /// The ladders on which the invariant is compared.
    pub fn ladders(&self) -> impl Iterator<Item = Ladder> + use<> {
        self.ladders.iter().copied().flatten().copied()
    }

    /// A rough bound on what the oracle needs beyond the table, as the entries of a list that would
    /// cost as much. A random case asks only for what is cheap enough.
    pub fn cost(&self, figures: &dyn Figures) -> f64 {
        (self.cost)(figures)
    }
}

/// What a cost can depend on: a semigroup, and the `n` of its case.
pub trait Figures {
    /// The multiplicity.
    fn m(&self) -> f64;
    /// The embedding dimension.
    fn e(&self) -> f64;
    /// The largest minimal generator.
    fn largest(&self) -> f64;
    /// The conductor.
    fn conductor(&self) -> f64;
    /// The genus.
    fn genus(&self) -> f64;
    /// The case's `n`, or else the multiplicity.
    fn n(&self) -> f64;
    /// The length of the Apéry set at `n`.
    fn apery_length(&self) -> f64;
    /// The number of factorizations of `n`, or infinity if counting them would take long.
    fn denumerant(&self) -> f64;
}
