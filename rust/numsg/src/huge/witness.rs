//! What a checker needs to confirm the invariants without a search of its own.

use std::collections::BTreeSet;
use std::fmt;

use dashu_int::{IBig, UBig};

use super::builder::{coprime, staircase};
use super::work::Work;
use super::{Builder, Error};
use crate::IntoNumbers;

/// A Gröbner basis, and some of its standard points. Vectors and points have a coordinate for each
/// of `generators` but the first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The minimal generators, ascending.
    pub generators: Vec<IBig>,
    /// The basis. Each vector has a positive weight, or weight 0 and a negative first non-zero entry.
    pub vectors: Vec<Vec<IBig>>,
    /// The standard points of the classes of the other generators, and of those that were asked for.
    pub points: Vec<Vec<IBig>>,
}

/// The JSON object that the oracle takes under the key `witness`.
impl fmt::Display for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |row: &Vec<IBig>| list(row.iter().map(IBig::to_string));
        write!(
            f,
            r#"{{"generators":{},"vectors":{},"points":{}}}"#,
            row(&self.generators),
            list(self.vectors.iter().map(row)),
            list(self.points.iter().map(row)),
        )
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

impl Builder {
    /// A witness for the semigroup of `generators`, by the lattice method. It has the points that
    /// decide `members`, and with `pseudo_frobenius` those that decide the pseudo-Frobenius numbers.
    ///
    /// # Errors
    ///
    /// As [`generated_by`](Self::generated_by).
    pub fn witness<By>(
        &self,
        generators: impl IntoNumbers<UBig, By>,
        members: &[UBig],
        pseudo_frobenius: bool,
    ) -> Result<Witness, Error> {
        let generators = coprime(generators.into_numbers())?;
        let (minimal, staircase) = staircase(&generators, self.max_work)?;
        let (lattice, mut points) = (&staircase.lattice, BTreeSet::new());
        let redundant = generators.iter().filter(|a| !minimal.contains(a));
        for x in redundant.chain(members.iter().map(UBig::as_ibig)) {
            let point = lattice.standard_point(x, &mut Work::new(self.max_work))?;
            points.insert(point.coordinates().to_vec());
        }
        if pseudo_frobenius {
            let mut work = lattice.limit(Work::new(self.max_work));
            for top in staircase.tops() {
                let successors = staircase.successors(&top, &mut work)?;
                points.extend((successors.iter()).map(|(_, next)| next.coordinates().to_vec()));
            }
        }
        let vectors = lattice.basis.vectors.iter();
        Ok(Witness {
            generators: minimal,
            vectors: vectors.map(|v| v.coordinates().to_vec()).collect(),
            points: points.into_iter().collect(),
        })
    }
}
