//! The numerator of the Hilbert series.
//!
//! The series times `1 - x^m` is the sum of `x^w` over the Apéry set. That is multiplied by
//! `1 - x^a` for each other generator `a`, by merging its terms with a shifted copy of them.

use crate::budget::{Budget, reserve};
use crate::integer::{add, subtract};
use crate::{Error, Integer, Limit, ListIterator, NumericalSemigroup};

/// The non-zero terms of a polynomial, ascending.
#[derive(Clone)]
struct Polynomial {
    exponents: Vec<u128>,
    /// Each is `width` words, in two's complement.
    coefficients: Vec<u64>,
    width: usize,
}

impl NumericalSemigroup {
    /// The non-zero terms, as exponent and coefficient, of the sum of `x^s` over the members times
    /// the product of `1 - x^a` over the minimal generators. The exponents ascend.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([2, 3])?;
    /// let terms = s.hilbert_numerator()?.map(|(exponent, c)| format!("{c:+}x^{exponent}"));
    /// assert!(terms.eq(["+1x^0", "-1x^6"]));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn hilbert_numerator(
        &self,
    ) -> Result<impl ListIterator<Item = (u128, Integer)> + use<>, Error> {
        let mut budget = self.budget();
        // Each factor at most doubles the largest coefficient.
        let width = self.minimal_generators.len() / 64 + 1;
        let mut product = Polynomial::with_room(self.multiplicity, width, &budget)?;
        for &w in self.ascending() {
            product.push(w.into())[0] = 1;
        }
        for &a in &self.minimal_generators[1..] {
            budget.spend(product.exponents.len(), 4 * width)?;
            product = product.less_shifted(a.into(), &budget)?;
        }
        let terms = product.exponents.len();
        let term = move |index| {
            let coefficient = Integer::signed(product.coefficient(index));
            (product.exponents[index], coefficient)
        };
        Ok((0..terms).map(term))
    }
}

impl Polynomial {
    /// Zero, with room for so many terms. Two polynomials are held at a time.
    fn with_room(terms: u64, width: usize, budget: &Budget) -> Result<Self, Limit> {
        let terms = budget.room_for(terms, 2 * (16 + 8 * width))?;
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        reserve(&mut exponents, terms)?;
        reserve(&mut coefficients, terms * width)?;
        Ok(Self {
            exponents,
            coefficients,
            width,
        })
    }

    fn coefficient(&self, index: usize) -> &[u64] {
        &self.coefficients[index * self.width..][..self.width]
    }

    /// Appends a term, and returns its coefficient, which is 0 so far.
    fn push(&mut self, exponent: u128) -> &mut [u64] {
        let start = self.coefficients.len();
        self.exponents.push(exponent);
        self.coefficients.resize(start + self.width, 0);
        &mut self.coefficients[start..]
    }

    /// This polynomial times `1 - x^shift`.
    fn less_shifted(&self, shift: u128, budget: &Budget) -> Result<Self, Limit> {
        let mut product = Self::with_room(2 * self.exponents.len() as u64, self.width, budget)?;
        let (mut plain, mut shifted) = (0, 0);
        while let Some(moved) = self.exponents.get(shifted).map(|exponent| exponent + shift) {
            let unmoved = self.exponents.get(plain).copied().unwrap_or(u128::MAX);
            let coefficient = product.push(unmoved.min(moved));
            if unmoved <= moved {
                add(coefficient, self.coefficient(plain));
                plain += 1;
            }
            if moved <= unmoved {
                subtract(coefficient, self.coefficient(shifted));
                shifted += 1;
            }
            if coefficient.iter().all(|&word| word == 0) {
                product.exponents.pop();
                (product.coefficients).truncate(product.exponents.len() * self.width);
            }
        }
        Ok(product)
    }
}
