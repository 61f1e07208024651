//! The semigroup and its invariants.

use std::sync::OnceLock;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::staircase::Staircase;
use super::table::Table;
use super::work::Work;
use super::{Builder, Error, Method};
use crate::IntoNumbers;

/// The Apéry set at the multiplicity.
#[derive(Clone)]
pub enum AperySet {
    Table(Table),
    Staircase(Box<Staircase>),
}

/// A numerical semigroup with generators of any size. It has the invariants that need no long list.
///
/// It is printed, parsed, compared and hashed as a [`NumericalSemigroup`](crate::NumericalSemigroup) is.
#[derive(Clone)]
pub struct Semigroup {
    minimal_generators: Vec<UBig>,
    conductor: UBig,
    genus: UBig,
    apery: AperySet,
    max_work: u64,
    pseudo_frobenius: OnceLock<Result<Vec<IBig>, Error>>,
}

impl Semigroup {
    /// The set of all sums of `generators`. Order, repeats, zeros and redundant ones do no harm.
    ///
    /// # Errors
    ///
    /// [`Error::NotCoprime`]; or, with more than three minimal generators, [`Error::Work`] past the
    /// limit of [`Builder::new`].
    pub fn from_generators<By>(generators: impl IntoNumbers<UBig, By>) -> Result<Self, Error> {
        Builder::new().generated_by(generators)
    }

    pub(super) fn new(minimal_generators: Vec<IBig>, apery: AperySet, max_work: u64) -> Self {
        let (largest, total) = match &apery {
            AperySet::Table(Table { entries, .. }) => {
                let largest = entries.iter().fold(&entries[0], Ord::max);
                (largest, entries.iter().sum())
            }
            AperySet::Staircase(staircase) => {
                (&staircase.largest_weight, staircase.total_weight.clone())
            }
        };
        let m = &minimal_generators[0];
        // Selmer's formulas.
        let conductor = largest - m + IBig::ONE;
        let genus: IBig = (total - m * (m - IBig::ONE) / 2) / m;
        Self {
            minimal_generators: minimal_generators
                .iter()
                .map(|a| a.unsigned_abs())
                .collect(),
            conductor: conductor.unsigned_abs(),
            genus: genus.unsigned_abs(),
            apery,
            max_work,
            pseudo_frobenius: OnceLock::new(),
        }
    }

    /// The method that found the Apéry set.
    pub fn method(&self) -> Method {
        match self.apery {
            AperySet::Table(_) => Method::Table,
            AperySet::Staircase(_) => Method::Lattice,
        }
    }

    /// The least non-zero member.
    pub fn multiplicity(&self) -> &UBig {
        &self.minimal_generators[0]
    }

    /// The least number from which on everything is a member.
    pub fn conductor(&self) -> &UBig {
        &self.conductor
    }

    /// The largest integer that is not a member: −1 when there is no gap.
    pub fn frobenius(&self) -> IBig {
        &self.conductor - IBig::ONE
    }

    /// The number of gaps.
    pub fn genus(&self) -> &UBig {
        &self.genus
    }

    /// The non-zero members that are no sum of two non-zero members, ascending.
    pub fn minimal_generators(&self) -> &[UBig] {
        &self.minimal_generators
    }

    /// The number of minimal generators.
    pub fn embedding_dimension(&self) -> u64 {
        self.minimal_generators.len() as u64
    }

    /// Whether `x` is a member.
    ///
    /// # Errors
    ///
    /// [`Error::Work`], with more than three minimal generators.
    pub fn contains(&self, x: &UBig) -> Result<bool, Error> {
        let x = x.as_ibig();
        match &self.apery {
            AperySet::Table(table) => Ok(table.apery_element(x) <= x),
            AperySet::Staircase(staircase) => staircase
                .lattice
                .generates(x, &mut Work::new(self.max_work)),
        }
    }

    /// The non-members `x` for which `x + s` is a member for every non-zero member `s`, ascending.
    ///
    /// # Errors
    ///
    /// [`Error::Work`], with more than three minimal generators.
    pub fn pseudo_frobenius(&self) -> Result<&[IBig], Error> {
        let found = self.pseudo_frobenius.get_or_init(|| {
            let mut numbers = match &self.apery {
                AperySet::Table(table) => table.maximal_entries(),
                AperySet::Staircase(staircase) => staircase
                    .maximal_weights(&mut staircase.lattice.limit(Work::new(self.max_work)))?,
            };
            numbers.iter_mut().for_each(|x| *x -= self.multiplicity());
            numbers.sort_unstable();
            Ok(numbers)
        });
        found.as_deref().map_err(Error::clone)
    }

    /// The type: how many pseudo-Frobenius numbers there are.
    ///
    /// # Errors
    ///
    /// As [`pseudo_frobenius`](Self::pseudo_frobenius).
    #[doc(alias = "type")]
    pub fn semigroup_type(&self) -> Result<u64, Error> {
        Ok(self.pseudo_frobenius()?.len() as u64)
    }

    /// Whether, for every integer `x`, exactly one of `x` and `frobenius - x` is a member.
    pub fn is_symmetric(&self) -> bool {
        &self.genus * 2_u8 == self.conductor
    }

    /// Whether the Frobenius number is even, and symmetry fails only at its half.
    pub fn is_pseudo_symmetric(&self) -> bool {
        &self.genus * 2_u8 == &self.conductor + 1_u8
    }

    /// The embedding dimension times the number of members below the conductor, less the conductor.
    pub fn wilf_number(&self) -> IBig {
        (&self.conductor - &self.genus) * self.embedding_dimension() - self.conductor.as_ibig()
    }
}
