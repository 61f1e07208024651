//! Integer vectors, with their weights and their order.
//!
//! Points are ordered by weight. Of two with one weight, the one with more of the smaller generator
//! comes first. A vector is *positive* if its positive part, its *lead*, comes after its negative part.

use std::cmp::Ordering;
use std::ops::{Neg, Sub};

use dashu_int::IBig;

/// A coordinate for each generator but the multiplicity, and then the weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Vector(Vec<IBig>);

impl Vector {
    pub fn new(mut coordinates: Vec<IBig>, weights: &[IBig]) -> Self {
        coordinates.push(dot(&coordinates, weights));
        Self(coordinates)
    }

    pub fn coordinates(&self) -> &[IBig] {
        &self.0[..self.0.len() - 1]
    }

    pub fn weight(&self) -> &IBig {
        &self.0[self.0.len() - 1]
    }

    /// The coordinates and the weight.
    pub fn entries(&self) -> &[IBig] {
        &self.0
    }

    /// Whichever of the vector and its negation is positive. `None` for zero.
    pub fn oriented(self) -> Option<Self> {
        let first = self.0.iter().find(|x| !x.is_zero())?;
        let sign = self.weight().cmp(&IBig::ZERO).then(IBig::ZERO.cmp(first));
        Some(if sign == Ordering::Less { -self } else { self })
    }

    /// The coordinates of the lead that are not zero, with their places.
    pub fn lead(&self) -> impl Iterator<Item = (usize, &IBig)> {
        let coordinates = self.coordinates().iter().enumerate();
        coordinates.filter(|(_, x)| is_positive(x))
    }

    /// Whether the lead of `other` is at least this lead in every coordinate.
    pub fn divides(&self, other: &Self) -> bool {
        self.lead().all(|(i, x)| *x <= other.0[i])
    }

    /// How many times this lead fits in the lead of `other`.
    pub fn times_in(&self, other: &Self) -> IBig {
        let quotients = self.lead().map(|(i, x)| &other.0[i] / x);
        quotients.min().unwrap_or_default()
    }

    /// Adds 1 to coordinate `i`, whose generator is `weight`.
    pub fn increment(&mut self, i: usize, weight: &IBig) {
        let last = self.0.len() - 1;
        self.0[i] += IBig::ONE;
        self.0[last] += weight;
    }

    pub fn subtract(&mut self, times: &IBig, other: &Self) {
        subtract(&mut self.0, times, &other.0);
    }
}

impl Neg for Vector {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.into_iter().map(Neg::neg).collect())
    }
}

impl Sub for &Vector {
    type Output = Vector;

    fn sub(self, other: Self) -> Vector {
        Vector(self.0.iter().zip(&other.0).map(|(x, y)| x - y).collect())
    }
}

#[inline]
pub fn is_positive(x: &IBig) -> bool {
    x.as_ubig().is_some_and(|x| !x.is_zero())
}

pub fn dot(left: &[IBig], right: &[IBig]) -> IBig {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

/// Takes `times` × `other` from `row`.
pub fn subtract(row: &mut [IBig], times: &IBig, other: &[IBig]) {
    let pairs = row.iter_mut().zip(other);
    match times.is_one() {
        true => pairs.for_each(|(x, y)| *x -= y),
        false => pairs.for_each(|(x, y)| *x -= times * y),
    }
}
