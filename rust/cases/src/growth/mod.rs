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
    cost: fn(Figures, &dyn Counts) -> f64,
    work: fn(Figures) -> f64,
}

impl Growth {
    /// The ladders on which the invariant is compared.
    pub fn ladders(&self) -> impl Iterator<Item = Ladder> + use<> {
        self.ladders.iter().copied().flatten().copied()
    }

    /// A rough bound on what a plain method needs beyond the table, as the entries of a list that
    /// would cost as much. A random case asks any engine only for what is cheap enough.
    pub fn cost(&self, figures: Figures, counts: &dyn Counts) -> f64 {
        (self.cost)(figures, counts)
    }

    /// At least `invariant_work` of `Spec/Limits.v`. Up to 10^10 the port may not refuse.
    pub fn work(&self, figures: Figures) -> f64 {
        (self.work)(figures)
    }
}

/// The figures of a semigroup and of its case.
#[derive(Clone, Copy)]
pub struct Figures {
    /// The multiplicity.
    pub m: f64,
    /// The embedding dimension.
    pub e: f64,
    /// The largest minimal generator.
    pub largest: f64,
    /// The conductor.
    pub conductor: f64,
    /// The case's `n`, or else the multiplicity.
    pub n: f64,
}

/// What a cost can depend on besides.
pub trait Counts {
    /// The genus.
    fn genus(&self) -> f64;
    /// The length of the Apéry set at `n`.
    fn apery_length(&self) -> f64;
    /// The number of factorizations of `n`, or infinity if counting them would take long.
    fn denumerant(&self) -> f64;
}
