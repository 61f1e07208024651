//! The lattice of some generators, its Gröbner basis, and the standard point of a residue class.

use dashu_int::IBig;
use dashu_int::ops::{Abs, ExtendedGcd, Gcd, RemEuclid};

use super::basis::Basis;
use super::completion::complete;
use super::lll::{Reduced, Row};
use super::vector::Vector;
use super::work::Work;
use super::{Error, plane};

/// The vectors whose weights are multiples of the first generator.
#[derive(Clone)]
pub struct Lattice {
    /// The greatest common divisor of the generators. The other fields have it divided out.
    divisor: IBig,
    pub modulus: IBig,
    pub weights: Vec<IBig>,
    /// A vector whose weight is congruent to 1.
    unit: Row,
    pub basis: Basis,
    /// From four generators on.
    reduced: Option<Reduced>,
}

impl Lattice {
    /// The lattice of one or more generators that ascend. Up to three, it counts no work.
    pub fn new(generators: &[IBig], work: &mut Work) -> Result<Self, Error> {
        let divisor = gcd(generators);
        let modulus = &generators[0] / &divisor;
        let weights: Row = generators[1..].iter().map(|a| a / &divisor).collect();
        let (rows, unit) = triangular_basis(&modulus, &weights);
        let mut lattice = Self {
            divisor,
            modulus,
            weights,
            unit,
            basis: Basis::default(),
            reduced: None,
        };
        let vectors: Vec<Vector> = rows.into_iter().map(|row| lattice.vector(row)).collect();
        match <[Vector; 2]>::try_from(vectors) {
            Ok([first, second]) => {
                let basis = plane::groebner_basis(first, second);
                basis.into_iter().for_each(|v| lattice.basis.push(v));
            }
            Err(vectors) if vectors.len() <= 1 => {
                vectors.into_iter().for_each(|v| lattice.basis.push(v));
            }
            Err(vectors) => lattice.reduce_and_complete(&vectors, work)?,
        }
        Ok(lattice)
    }

    fn reduce_and_complete(&mut self, vectors: &[Vector], work: &mut Work) -> Result<(), Error> {
        let reduced = Reduced::new(vectors.iter().map(|v| self.scaled(v)).collect(), work)?;
        let mut vectors: Vec<_> = reduced.rows.iter().map(|row| self.unscaled(row)).collect();
        let zero = self.vector(vec![IBig::ZERO; self.weights.len()]);
        vectors.push(self.positive_point(&reduced, &zero, work)?);
        self.basis = complete(vectors, &self.weights, work)?;
        self.reduced = Some(reduced);
        Ok(())
    }

    /// The limit on further work, which is none up to three generators.
    pub fn limit(&self, work: Work) -> Work {
        match self.reduced {
            Some(_) => work,
            None => Work::new(u64::MAX),
        }
    }

    pub fn vector(&self, coordinates: Row) -> Vector {
        Vector::new(coordinates, &self.weights)
    }

    /// Each generator's part of the weight, and the weight. The vectors of a Gröbner basis are short
    /// by this measure.
    fn scaled(&self, vector: &Vector) -> Row {
        let parts = vector.coordinates().iter().zip(&self.weights);
        let parts = parts.map(|(x, weight)| x * weight);
        parts.chain([vector.weight().clone()]).collect()
    }

    fn unscaled(&self, row: &[IBig]) -> Vector {
        self.vector(row.iter().zip(&self.weights).map(|(x, w)| x / w).collect())
    }

    /// A point in the class of `point` that is positive in every coordinate, and not much larger
    /// than the reduced basis.
    fn positive_point(
        &self,
        reduced: &Reduced,
        point: &Vector,
        work: &mut Work,
    ) -> Result<Vector, Error> {
        let radius: IBig = reduced.rows.iter().flatten().map(Abs::abs).sum();
        let coordinates = self.weights.iter().map(|w| &radius / w + IBig::ONE);
        let centre = self.vector(coordinates.collect());
        let offset = reduced.remainder(self.scaled(&(&centre - point)), work)?;
        Ok(&centre - &self.unscaled(&offset))
    }

    /// The first point whose weight is congruent to `x`. Up to three generators, it counts no work.
    pub fn standard_point(&self, x: &IBig, work: &mut Work) -> Result<Vector, Error> {
        let residue = modulo(x, &self.modulus);
        let multiple = |c| modulo(&(c * &residue), &self.modulus);
        let point = self.vector(self.unit.iter().map(multiple).collect());
        Ok(match (&self.reduced, &self.basis.vectors[..]) {
            (Some(reduced), _) => {
                let mut point = self.positive_point(reduced, &point, work)?;
                self.basis.reduce(&mut point, work)?;
                point
            }
            (None, [u, _, sum]) => plane::standard_point(point, u, sum, &self.modulus),
            (None, _) => point,
        })
    }

    /// Whether `x` is a sum of the generators.
    pub fn generates(&self, x: &IBig, work: &mut Work) -> Result<bool, Error> {
        if !(x % &self.divisor).is_zero() {
            return Ok(false);
        }
        let x = x / &self.divisor;
        Ok(*self.standard_point(&x, work)?.weight() <= x)
    }
}

/// The greatest common divisor of positive numbers, and 0 for none.
pub fn gcd(numbers: &[IBig]) -> IBig {
    numbers.iter().fold(IBig::ZERO, |g, a| g.gcd(a).into())
}

fn modulo(x: &IBig, m: &IBig) -> IBig {
    x.rem_euclid(m).into()
}

/// A lower triangular basis of the lattice, and a vector whose weight is congruent to 1.
fn triangular_basis(m: &IBig, weights: &[IBig]) -> (Vec<Row>, Row) {
    // The weight of `unit` is congruent to `divisor`, which is the gcd of the generators so far.
    let (mut divisor, mut unit) = (m.clone(), vec![IBig::ZERO; weights.len()]);
    let mut rows = Vec::new();
    for (i, weight) in weights.iter().enumerate() {
        let (next, of_divisor, of_weight) = (&divisor).gcd_ext(weight);
        let next = IBig::from(next);
        let times = |n: IBig| -> Row { unit.iter().map(|c| modulo(&(c * &n), m)).collect() };
        let mut row = times(-weight / &next);
        row[i] = divisor / &next;
        rows.push(row);
        unit = times(of_divisor);
        unit[i] = of_weight;
        divisor = next;
    }
    (rows, unit)
}
