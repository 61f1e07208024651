//! The yes-or-no invariants that a family may require.

use crate::NumericalSemigroup;

/// A yes-or-no invariant, as the method of [`NumericalSemigroup`] with the same name defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// [`NumericalSemigroup::is_symmetric`]
    Symmetric,
    /// [`NumericalSemigroup::is_pseudo_symmetric`]
    PseudoSymmetric,
    /// [`NumericalSemigroup::is_irreducible`]
    Irreducible,
    /// [`NumericalSemigroup::is_almost_symmetric`]
    AlmostSymmetric,
    /// [`NumericalSemigroup::is_med`]
    Med,
    /// [`NumericalSemigroup::is_arf`]
    Arf,
    /// [`NumericalSemigroup::is_telescopic`]
    Telescopic,
    /// [`NumericalSemigroup::is_complete_intersection`]
    CompleteIntersection,
}

impl Property {
    /// The test of a semigroup that the search finds, unless it finds only those with the property.
    pub(super) fn test(self) -> Option<fn(&NumericalSemigroup) -> bool> {
        match self {
            Self::Symmetric | Self::PseudoSymmetric | Self::Irreducible | Self::Arf => None,
            Self::AlmostSymmetric => Some(NumericalSemigroup::is_almost_symmetric),
            Self::Med => Some(NumericalSemigroup::is_med),
            Self::Telescopic => Some(NumericalSemigroup::is_telescopic),
            Self::CompleteIntersection => Some(NumericalSemigroup::is_complete_intersection),
        }
    }

    /// Whether it makes a semigroup irreducible, whose genus is half its conductor, rounded up.
    pub(super) fn is_irreducible(self) -> bool {
        matches!(
            self,
            Self::Symmetric | Self::PseudoSymmetric | Self::Irreducible
        ) || self.is_gluing()
    }

    /// Whether it makes a semigroup a complete intersection, and so a repeated gluing (Delorme). Such
    /// a semigroup is symmetric, and with e generators its multiplicity is at least 2^(e − 1).
    pub(super) fn is_gluing(self) -> bool {
        matches!(self, Self::Telescopic | Self::CompleteIntersection)
    }

    pub(super) fn allows_conductor(self, conductor: u32) -> bool {
        match conductor.is_multiple_of(2) {
            true => self != Self::PseudoSymmetric,
            false => self != Self::Symmetric && !self.is_gluing(),
        }
    }
}
