//! The algorithms of Bartoletti, Bonzio and Ferrara, "Certified algorithms for numerical
//! semigroups in Rocq", to be read beside `rocq/Paper`, whose names they keep.
//!
//! They are a reference: slow, limited to small cases, and sharing no code with
//! [`NumericalSemigroup`](crate::NumericalSemigroup).
//!
//! ```
//! use numsg::paper::{DEFAULT_MAX_WORK, Semigroup};
//!
//! let s = Semigroup::from_generators([4, 7, 10], DEFAULT_MAX_WORK)?;
//! assert_eq!(s.gaps(), [1, 2, 3, 5, 6, 9, 13]);
//! assert_eq!(s.apery(4)?, [0, 7, 10, 17]);
//! assert_eq!(s.apery_2(4)?, [0, 17, 10, 7]);
//! # Ok::<(), numsg::Error>(())
//! ```

mod generators;

use std::collections::BTreeSet;

pub use generators::{lgen, mgen};

use crate::{Error, IntoNumbers, Limit};

/// The usual limit on the number of index lists that an enumeration may need.
pub const DEFAULT_MAX_WORK: u64 = 1_200_000;

// The limits of `Engine.v`. They keep every number below 2^17, so no sum overflows.
const MAX_GENERATOR: u64 = 128;
const MAX_ENTRY: u64 = 10_000;
const MAX_N: u64 = 100_000;

/// A numerical semigroup as the paper represents it: by the ascending list of its gaps.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Semigroup {
    gaps: Vec<u64>,
}

impl Semigroup {
    /// The sums of the generators, by the paper's Algorithm 1.
    ///
    /// # Errors
    ///
    /// The generators are not coprime, one is above 128, or C(g + k, k) is above `max_work`, for
    /// k distinct non-zero generators of which g is the largest.
    pub fn from_generators<By>(
        generators: impl IntoNumbers<u64, By>,
        max_work: u64,
    ) -> Result<Self, Error> {
        let mut a = sort_unique(generators, MAX_GENERATOR)?;
        a.retain(|&x| x != 0);
        let largest = list_max(&a);
        check_work(largest, a.len() as u64, max_work)?;
        let gcd = (1..=largest).rfind(|&d| a.iter().all(|x| x.is_multiple_of(d)));
        match gcd.unwrap_or(0) {
            1 => Ok(Self::of_small(&generators::small_els(&a))),
            gcd => Err(Error::NotCoprime { gcd }),
        }
    }

    /// Every natural number but these.
    ///
    /// # Errors
    ///
    /// That set is no semigroup, or a gap is above 10,000.
    pub fn from_gaps<By>(gaps: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        let gaps = sort_unique(gaps, MAX_ENTRY)?;
        Self { gaps }.checked()
    }

    /// These numbers, and every number above the largest.
    ///
    /// # Errors
    ///
    /// That set is no semigroup, or an element is above 10,000.
    pub fn from_small_elements<By>(small: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Self::of_small(&sort_unique(small, MAX_ENTRY)?).checked()
    }

    /// `gaps_of_small`.
    fn of_small(small: &[u64]) -> Self {
        let gaps = without(small, 0..=list_max(small));
        Self { gaps }
    }

    /// `is_gaps_list`: 0 is no gap, and neither is a sum of two small elements.
    fn checked(self) -> Result<Self, Error> {
        if mem(0, &self.gaps) {
            return Err(Error::LacksZero);
        }
        let small = self.small_elements();
        for &a in &small {
            if let Some(&b) = small.iter().find(|&b| mem(a + b, &self.gaps)) {
                return Err(Error::NotClosed { a, b });
            }
        }
        Ok(self)
    }

    /// The natural numbers outside the semigroup, in ascending order.
    pub fn gaps(&self) -> &[u64] {
        &self.gaps
    }

    /// The number after the last gap, or 0 where there is none.
    pub fn conductor(&self) -> u64 {
        self.gaps.last().map_or(0, |gap| gap + 1)
    }

    /// The greatest integer outside the semigroup.
    pub fn frobenius(&self) -> i64 {
        self.conductor() as i64 - 1
    }

    /// The members up to and including the conductor.
    pub fn small_elements(&self) -> Vec<u64> {
        without(&self.gaps, 0..=self.conductor())
    }

    /// The least non-zero member.
    pub fn multiplicity(&self) -> u64 {
        find_gap(1, &self.gaps)
    }

    /// The Apéry set with respect to any `n`, in ascending order.
    ///
    /// # Errors
    ///
    /// `n` is above 100,000.
    pub fn apery(&self, n: u64) -> Result<Vec<u64>, Error> {
        let n = at_most(n, MAX_N)?;
        let shifted = self.gaps.iter().map(|gap| gap + n);
        Ok(without(&self.gaps, (0..n).chain(shifted)))
    }

    /// The Apéry set with respect to a non-zero member `n`, in the order of the residues.
    ///
    /// # Errors
    ///
    /// `n` is zero, a gap, or above 100,000.
    pub fn apery_2(&self, n: u64) -> Result<Vec<u64>, Error> {
        if at_most(n, MAX_N)? == 0 || mem(n, &self.gaps) {
            return Err(Error::NotMember { n });
        }
        let small = self.small_elements();
        Ok((0..n).map(|a| find_mod(&small, n, a)).collect())
    }
}

/// The first number from `x` on at which `list` stops counting upwards.
fn find_gap(x: u64, list: &[u64]) -> u64 {
    list.iter().zip(x..).take_while(|&(&h, x)| h == x).count() as u64 + x
}

/// The first element of `list` with the residue `a` modulo `n`, or else the first such number
/// after its last element.
fn find_mod(list: &[u64], n: u64, a: u64) -> u64 {
    let start = list_max(list) + 1;
    let found = list.iter().copied().find(|x| x % n == a);
    found.unwrap_or(start + (a + n - start % n) % n)
}

fn mem(x: u64, ascending: &[u64]) -> bool {
    ascending.binary_search(&x).is_ok()
}

fn without(unwanted: &[u64], numbers: impl Iterator<Item = u64>) -> Vec<u64> {
    numbers.filter(|&x| !mem(x, unwanted)).collect()
}

fn list_max(ascending: &[u64]) -> u64 {
    ascending.last().copied().unwrap_or(0)
}

/// The distinct numbers in ascending order, unless one is above `max`.
fn sort_unique<By>(numbers: impl IntoNumbers<u64, By>, max: u64) -> Result<Vec<u64>, Limit> {
    let mut seen = BTreeSet::new();
    for x in numbers.into_numbers() {
        seen.insert(at_most(x, max)?);
    }
    Ok(seen.into_iter().collect())
}

fn at_most(x: u64, max: u64) -> Result<u64, Limit> {
    (x <= max).then_some(x).ok_or(Limit::PaperNumber(max))
}

/// `work_fits`. The binomials C(g + j, j) grow with j, so the first one past the limit settles it.
fn check_work(g: u64, k: u64, max_work: u64) -> Result<u64, Limit> {
    let step = |lists: u64, j: u64| {
        let lists = u64::try_from(u128::from(lists) * u128::from(g + j) / u128::from(j)).ok()?;
        at_most(lists, max_work).ok()
    };
    (1..=k).try_fold(1, step).ok_or(Limit::PaperWork(max_work))
}
