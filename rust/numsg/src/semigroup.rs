//! The semigroup, and what is read straight from its table.

use std::fmt::Debug;
use std::iter::FusedIterator;
use std::sync::OnceLock;

use crate::factorization::BettiElement;
use crate::flatten::flatten;
use crate::listing::{Listing, UpTo};
use crate::table::Table;
use crate::traits::Counted;
use crate::{Builder, Error, IntoNumbers, Limit, ListIterator, PathTaken};

/// A set of natural numbers that holds 0, is closed under addition and has finitely many gaps.
///
/// It is valid by construction, and its Frobenius number plus its multiplicity is below 2^63.
/// It takes 1 to 8 bytes for each unit of multiplicity, and 8 more once an ascending list has been
/// asked for.
///
/// It prints as its minimal generators, `⟨4, 7, 10⟩`, and is parsed from any generators between
/// `⟨⟩`, `<>`, `[]` or no brackets. Semigroups are equal, hashed and ordered as their lists of minimal
/// generators are, so `<` is not inclusion.
#[derive(Clone)]
pub struct NumericalSemigroup {
    pub(crate) multiplicity: u64,
    pub(crate) conductor: u64,
    pub(crate) genus: u64,
    pub(crate) minimal_generators: Vec<u64>,
    pub(crate) table: Table,
    pub(crate) ascending: OnceLock<Vec<u64>>,
    pub(crate) maximal: OnceLock<Vec<u64>>,
    pub(crate) betti: OnceLock<Result<Vec<BettiElement>, Limit>>,
    pub(crate) max_work: u64,
    pub(crate) last_pass: Option<PathTaken>,
}

impl NumericalSemigroup {
    /// The set of all sums of `generators`. Order, repeats, zeros and redundant ones do no harm.
    ///
    /// # Errors
    ///
    /// [`Error::NotCoprime`], or [`Error::TooLarge`] past the limits of [`Builder::new`].
    pub fn from_generators<By>(generators: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Builder::new().generated_by(generators)
    }

    /// The set of every natural number but `gaps`, which may come in any order.
    ///
    /// ```
    /// use numsg::{Error, NumericalSemigroup};
    ///
    /// assert_eq!(NumericalSemigroup::from_gaps([1, 2, 4])?.minimal_generators(), [3, 5, 7]);
    /// assert_eq!(NumericalSemigroup::from_gaps([1, 4]), Err(Error::NotClosed { a: 2, b: 2 }));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LacksZero`], [`Error::NotClosed`], or [`Error::TooLarge`] past the limits of
    /// [`Builder::new`].
    pub fn from_gaps<By>(gaps: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Builder::new().with_gaps(gaps)
    }

    /// The set of `elements` and every number above the largest, which may be past the conductor.
    ///
    /// # Errors
    ///
    /// As [`from_gaps`](Self::from_gaps).
    pub fn from_small_elements<By>(elements: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Builder::new().with_small_elements(elements)
    }

    /// Whether `x` is a member.
    #[inline]
    pub fn contains(&self, x: u64) -> bool {
        x / self.multiplicity >= self.table.quotient(x % self.multiplicity)
    }

    /// The least non-zero member.
    pub fn multiplicity(&self) -> u64 {
        self.multiplicity
    }

    /// The least number from which on everything is a member.
    pub fn conductor(&self) -> u64 {
        self.conductor
    }

    /// The largest integer that is not a member: −1 when there is no gap.
    pub fn frobenius(&self) -> i64 {
        self.conductor.cast_signed() - 1
    }

    /// The number of gaps.
    pub fn genus(&self) -> u64 {
        self.genus
    }

    /// The non-zero members that are no sum of two non-zero members, ascending.
    pub fn minimal_generators(&self) -> &[u64] {
        &self.minimal_generators
    }

    /// The number of minimal generators.
    pub fn embedding_dimension(&self) -> u64 {
        self.minimal_generators.len() as u64
    }

    /// The natural numbers that are not members, ascending.
    pub fn gaps(&self) -> impl ListIterator<Item = u64> {
        let gaps = Listing::until(self.multiplicity, self.ascending());
        Counted::new(flatten(gaps), || self.genus)
    }

    /// The members up to and including the conductor, ascending.
    pub fn small_elements(&self) -> impl ListIterator<Item = u64> {
        let listing = Listing::between(self.multiplicity, self.ascending(), &[], 0);
        let small = UpTo {
            listing,
            last: self.conductor,
        };
        Counted::new(flatten(small), || self.small_elements_len())
    }

    /// Every member, ascending and without end.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([3, 5])?;
    /// assert!(s.members().take(7).eq([0, 3, 5, 6, 8, 9, 10]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    pub fn members(&self) -> impl FusedIterator<Item = u64> + Clone + Debug {
        self.small_elements().chain(self.conductor + 1..)
    }

    /// The length of [`small_elements`](Self::small_elements), found without listing them.
    pub fn small_elements_len(&self) -> u64 {
        self.conductor - self.genus + 1
    }

    /// How the last pass over the table was run. The semigroup of all natural numbers takes none.
    #[doc(hidden)]
    pub fn path_taken(&self) -> Option<PathTaken> {
        self.last_pass
    }

    /// The least member congruent to `residue`, which is below the multiplicity.
    #[inline]
    pub(crate) fn least_member(&self, residue: u64) -> u64 {
        self.table.quotient(residue) * self.multiplicity + residue
    }

    /// The least member of each residue, by residue.
    pub(crate) fn least_members(&self) -> impl Iterator<Item = u64> {
        (0..self.multiplicity).map(|residue| self.least_member(residue))
    }

    /// The least member of each residue, ascending.
    pub(crate) fn ascending(&self) -> &[u64] {
        self.ascending.get_or_init(|| {
            let mut members: Vec<u64> = self.least_members().collect();
            members.sort_unstable();
            members
        })
    }
}
