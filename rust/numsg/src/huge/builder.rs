//! From a list of generators to a semigroup: the limit on work, and the choice of method.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::lattice::{Lattice, gcd};
use super::semigroup::AperySet;
use super::staircase::Staircase;
use super::table::Table;
use super::work::Work;
use super::{Error, Semigroup};
use crate::IntoNumbers;

/// How the Apéry set is found. Both give the same semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// An entry for each residue. It takes any number of generators, but a multiplicity of at most
    /// 4,000,000, and less if a generator has over 255 bits.
    Table,
    /// A Gröbner basis of the lattice. It takes any multiplicity, but few generators.
    Lattice,
}

/// Builds semigroups under a chosen limit on work, or by a chosen method.
///
/// ```
/// use numsg::huge::{Builder, Error, UBig};
///
/// let generators = [1009_u32, 1301, 1699, 2003].map(UBig::from);
/// assert_eq!(Builder::new().max_work(100).generated_by(generators), Err(Error::Work(100)));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    pub(super) max_work: u64,
    method: Option<Method>,
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    /// The default of [`max_work`](Self::max_work): some seconds of work.
    pub const DEFAULT_MAX_WORK: u64 = 4_000_000_000;

    /// The default limit, and whichever method suits the generators.
    pub const fn new() -> Self {
        Self {
            max_work: Self::DEFAULT_MAX_WORK,
            method: None,
        }
    }

    /// Limits the steps, of about a nanosecond each, of each method that is tried and of each later
    /// call that can fail. The lattice of up to three minimal generators counts none.
    pub const fn max_work(mut self, max: u64) -> Self {
        self.max_work = max;
        self
    }

    /// Uses this method alone.
    pub const fn method(mut self, method: Method) -> Self {
        self.method = Some(method);
        self
    }

    /// As [`Semigroup::from_generators`], with these settings.
    pub fn generated_by<By>(
        &self,
        generators: impl IntoNumbers<UBig, By>,
    ) -> Result<Semigroup, Error> {
        let generators = coprime(generators.into_numbers())?;
        let table = || {
            let table = Table::new(&generators, &mut Work::new(self.max_work))?;
            Ok((table.minimal_generators.clone(), AperySet::Table(table)))
        };
        let lattice = |max_work| {
            let (minimal, staircase) = staircase(&generators, max_work)?;
            Ok((minimal, AperySet::Staircase(Box::new(staircase))))
        };
        let (minimal, apery) = match (self.method, Table::cost(&generators)) {
            (Some(Method::Table), _) => table(),
            // The lattice may take as long as the table would.
            (None, Ok(cost)) => lattice(cost.min(self.max_work)).or_else(|_| table()),
            _ => lattice(self.max_work),
        }?;
        Ok(Semigroup::new(minimal, apery, self.max_work))
    }
}

/// The generators that are not zero, ascending and without repeats.
pub fn coprime(generators: impl IntoIterator<Item = UBig>) -> Result<Vec<IBig>, Error> {
    let positive = generators.into_iter().filter(|a| !a.is_zero());
    let mut generators: Vec<IBig> = positive.map(IBig::from).collect();
    generators.sort_unstable();
    generators.dedup();
    match gcd(&generators).unsigned_abs() {
        gcd if gcd.is_one() => Ok(generators),
        gcd => Err(Error::NotCoprime { gcd }),
    }
}

/// The minimal generators and their staircase. Each generator that the smaller ones do not generate
/// gives a new lattice. The last lattice costs more than all before it, as a rule.
pub fn staircase(generators: &[IBig], max_work: u64) -> Result<(Vec<IBig>, Staircase), Error> {
    let mut minimal = generators[..1].to_vec();
    let mut work = Work::new(max_work);
    let mut lattice = Lattice::new(&minimal, &mut work)?;
    for generator in generators {
        if !lattice.generates(generator, &mut work)? {
            minimal.push(generator.clone());
            lattice = Lattice::new(&minimal, &mut work)?;
        }
    }
    let mut work = lattice.limit(work);
    Ok((minimal, Staircase::new(lattice, &mut work)?))
}
