//! Lattice reduction by Lenstra, Lenstra and Lovász, in de Weger's form that uses only integers.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivEuclid};

use super::Error;
use super::vector::{dot, subtract};
use super::work::Work;

/// Long rows are first reduced by this many of their leading bits at a time.
const LEADING_BITS: usize = 128;

pub type Row = Vec<IBig>;

/// A reduced basis, with its Gram–Schmidt orthogonalisation.
#[derive(Clone)]
pub struct Reduced {
    pub rows: Vec<Row>,
    /// Entry i is the Gram determinant of the first i rows.
    determinants: Vec<IBig>,
    /// Entry j of row i is the Gram–Schmidt coefficient, times determinant j + 1.
    coefficients: Vec<Row>,
}

impl Reduced {
    /// Reduces linearly independent rows.
    pub fn new(mut rows: Vec<Row>, work: &mut Work) -> Result<Self, Error> {
        let mut before = usize::MAX;
        loop {
            let bits = rows.iter().flatten().map(IBig::bit_len).fold(0, Ord::max);
            match bits.checked_sub(LEADING_BITS) {
                Some(shift) if bits < before => rows = reduce_leading_bits(&rows, shift, work)?,
                _ => return Self::exactly(rows, work),
            }
            before = bits;
        }
    }

    fn exactly(rows: Vec<Row>, work: &mut Work) -> Result<Self, Error> {
        let mut basis = Self {
            rows: Vec::new(),
            determinants: vec![IBig::ONE],
            coefficients: Vec::new(),
        };
        for row in rows {
            basis.push(row, work)?;
            let mut i = basis.rows.len() - 1;
            while i < basis.rows.len() {
                work.multiply(8 * basis.rows.len(), &basis.determinants[i])?;
                basis.shorten_row(i);
                i = if i > 0 && basis.swap(i) { i - 1 } else { i + 1 };
            }
        }
        Ok(basis)
    }

    fn push(&mut self, row: Row, work: &mut Work) -> Result<(), Error> {
        let coefficients = self.coefficients_of(&row, work)?;
        let determinant = self.project(dot(&row, &row), &coefficients, &coefficients);
        self.determinants.push(determinant);
        self.coefficients.push(coefficients);
        self.rows.push(row);
        Ok(())
    }

    fn coefficients_of(&self, row: &[IBig], work: &mut Work) -> Result<Row, Error> {
        let mut found = Vec::new();
        for (other, coefficients) in self.rows.iter().zip(&self.coefficients) {
            let coefficient = self.project(dot(row, other), &found, coefficients);
            work.multiply(8 * row.len(), &coefficient)?;
            found.push(coefficient);
        }
        Ok(found)
    }

    /// Takes from the inner product of two rows their parts along the first rows of the basis.
    fn project(&self, product: IBig, left: &[IBig], right: &[IBig]) -> IBig {
        let terms = left.iter().zip(right).zip(self.determinants.windows(2));
        terms.fold(product, |rest, ((x, y), d)| (&d[1] * rest - x * y) / &d[0])
    }

    /// Subtracts the nearest multiple of each row that has a coefficient, from the last to the first.
    fn shorten(&self, row: &mut [IBig], coefficients: &mut [IBig]) {
        for j in (0..coefficients.len()).rev() {
            let determinant = &self.determinants[j + 1];
            let times = (&coefficients[j] + (determinant >> 1)).div_euclid(determinant);
            if times.is_zero() {
                continue;
            }
            subtract(row, &times, &self.rows[j]);
            subtract(coefficients, &times, &self.coefficients[j]);
            coefficients[j] -= times * determinant;
        }
    }

    fn shorten_row(&mut self, i: usize) {
        let mut row = std::mem::take(&mut self.rows[i]);
        let mut coefficients = std::mem::take(&mut self.coefficients[i]);
        self.shorten(&mut row, &mut coefficients);
        (self.rows[i], self.coefficients[i]) = (row, coefficients);
    }

    /// Exchanges rows i − 1 and i, if that takes a quarter off determinant i.
    fn swap(&mut self, i: usize) -> bool {
        let (d, between) = (&self.determinants, self.coefficients[i][i - 1].clone());
        let smaller = (&d[i - 1] * &d[i + 1] + &between * &between) / &d[i];
        if &smaller * 4 >= &d[i] * 3 {
            return false;
        }
        for later in &mut self.coefficients[i + 1..] {
            let old = std::mem::take(&mut later[i]);
            later[i] = (&d[i + 1] * &later[i - 1] - &between * &old) / &d[i];
            later[i - 1] = (&smaller * old + &between * &later[i]) / &d[i + 1];
        }
        self.rows.swap(i - 1, i);
        self.coefficients.swap(i - 1, i);
        self.coefficients[i - 1].pop();
        self.coefficients[i].push(between);
        self.determinants[i] = smaller;
        true
    }

    /// `row` less a lattice point near it, by Babai's method. No entry of the result is larger than
    /// half the sum of the lengths of the rows, if `row` is in their span.
    pub fn remainder(&self, mut row: Row, work: &mut Work) -> Result<Row, Error> {
        let mut coefficients = self.coefficients_of(&row, work)?;
        self.shorten(&mut row, &mut coefficients);
        Ok(row)
    }
}

/// Applies to the rows the operations that reduce what is left of them after a shift. An identity
/// matrix beside them records those operations, and keeps the shifted rows independent.
fn reduce_leading_bits(rows: &[Row], shift: usize, work: &mut Work) -> Result<Vec<Row>, Error> {
    let shifted = rows.iter().enumerate().map(|(i, row)| {
        let identity = (0..rows.len()).map(|j| IBig::from(i == j));
        identity.chain(row.iter().map(|x| x >> shift)).collect()
    });
    let operations = Reduced::exactly(shifted.collect(), work)?.rows;
    let combine = |multiples: &Row| {
        let mut sum = vec![IBig::ZERO; rows[0].len()];
        for (row, times) in rows.iter().zip(multiples) {
            work.add(row)?;
            subtract(&mut sum, times, row);
        }
        Ok(sum)
    };
    operations.iter().map(combine).collect()
}
