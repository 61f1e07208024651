//! The standard points as disjoint boxes, one below each corner.
//!
//! Ties between the leads are broken, so that in each coordinate every one that is not zero has a
//! rank of its own. A *corner* is then a point with no lead strictly below it, that is stopped in
//! each coordinate by just one lead. Raising a standard point as far as it goes, in one coordinate
//! after another, ends below a corner, and the points that end below the same corner form a box.
//! The corners are updated lead by lead.

use dashu_int::IBig;

use super::Error;
use super::key::Key;
use super::lattice::Lattice;
use super::vector::{Vector, is_positive};
use super::work::Work;

/// The rank of a corner in each coordinate.
type Corner = Box<[u32]>;

/// A value of one coordinate, and its part of the weight.
#[derive(Clone, Default)]
struct Level {
    value: IBig,
    weight: IBig,
}

/// The leads in ranks. Rank 0 is the coordinate 0, and the last rank is infinity.
#[derive(Clone)]
struct Ranks {
    /// For each lead, its rank in each coordinate. The last lead is 0, and stands at infinity.
    of_lead: Vec<Corner>,
    /// For each coordinate and rank, the lead that has it.
    lead_at: Vec<Vec<usize>>,
    /// For each coordinate and finite rank, its level.
    level_at: Vec<Vec<Level>>,
}

impl Ranks {
    fn new(vectors: &[Vector], weights: &[IBig]) -> Self {
        let dimension = weights.len();
        let mut ranks = Self {
            of_lead: vec![vec![0; dimension].into(); vectors.len() + 1],
            lead_at: vec![vec![vectors.len()]; dimension],
            level_at: vec![vec![Level::default()]; dimension],
        };
        for (j, weight) in weights.iter().enumerate() {
            let values = vectors.iter().map(|v| &v.coordinates()[j]).zip(0..);
            let mut values: Vec<_> = values.filter(|(x, _)| is_positive(x)).collect();
            values.sort_unstable();
            for ((value, lead), rank) in values.into_iter().zip(1..) {
                ranks.of_lead[lead][j] = rank;
                ranks.lead_at[j].push(lead);
                ranks.level_at[j].push(Level {
                    value: value.clone(),
                    weight: value * weight,
                });
            }
            ranks.lead_at[j].push(vectors.len());
        }
        ranks
    }

    /// The highest rank in coordinate `j` of the leads that stop `corner` in the coordinates `among`.
    fn highest(&self, corner: &[u32], j: usize, among: impl Iterator<Item = usize>) -> u32 {
        let leads = among.map(|l| self.lead_at[l][corner[l] as usize]);
        leads.map(|lead| self.of_lead[lead][j]).fold(0, u32::max)
    }

    fn corners(&self, work: &mut Work) -> Result<Vec<Corner>, Error> {
        let dimension = self.lead_at.len();
        let infinity = self.lead_at.iter().map(|leads| leads.len() as u32 - 1);
        let key = |ranks: &[u32]| Key::new(ranks.iter().map(|x| x.cast_signed()).enumerate());
        let infinity: Corner = infinity.collect();
        let (mut keys, mut open, mut closed) = (vec![key(&infinity)], vec![infinity], Vec::new());
        // In this order, no later lead is below a corner that is stopped in the last coordinate.
        let mut leads: Vec<&Corner> = self.of_lead[..self.of_lead.len() - 1].iter().collect();
        leads.sort_by_key(|lead| lead.last());
        for lead in leads {
            work.spend(open.len(), 2)?;
            let (least, mut end) = (key(lead), open.len());
            while let Some(i) = keys[..end].iter().rposition(|key| least.divides(key)) {
                end = i;
                work.spend(dimension, 2)?;
                if lead.iter().zip(&open[i]).any(|(x, y)| x >= y) {
                    continue;
                }
                work.spend(dimension * dimension, 16)?;
                let corner = open.swap_remove(i);
                keys.swap_remove(i);
                for j in 0..dimension {
                    if lead[j] > self.highest(&corner, j, (0..dimension).filter(|&l| l != j)) {
                        let mut lower = corner.clone();
                        lower[j] = lead[j];
                        if j + 1 == dimension {
                            closed.push(lower);
                        } else {
                            keys.push(key(&lower));
                            open.push(lower);
                        }
                    }
                }
            }
        }
        // Only a staircase of no dimension has a corner left.
        closed.append(&mut open);
        Ok(closed)
    }

    /// The box of a corner: in each coordinate, its first value and the first past it.
    fn sides<'a>(&'a self, corner: &'a [u32]) -> impl Iterator<Item = (&'a Level, &'a Level)> {
        self.level_at.iter().enumerate().map(|(j, levels)| {
            let start = self.highest(corner, j, 0..j);
            (&levels[start as usize], &levels[corner[j] as usize])
        })
    }
}

/// The standard points of a lattice whose generators are coprime.
#[derive(Clone)]
pub struct Staircase {
    pub lattice: Lattice,
    ranks: Ranks,
    /// Those whose boxes are not empty.
    corners: Vec<Corner>,
    pub largest_weight: IBig,
    pub total_weight: IBig,
}

impl Staircase {
    pub fn new(lattice: Lattice, work: &mut Work) -> Result<Self, Error> {
        let weights = &lattice.weights;
        let ranks = Ranks::new(&lattice.basis.vectors, weights);
        let mut corners = ranks.corners(work)?;
        work.multiply(weights.len() * corners.len(), &lattice.modulus)?;
        let diagonal: IBig = weights.iter().sum();
        let (mut points, mut largest, mut twice_total) = (IBig::ZERO, IBig::ZERO, IBig::ZERO);
        corners.retain(|corner| {
            let (mut volume, mut bottom, mut top) = (IBig::ONE, IBig::ZERO, -&diagonal);
            for (start, end) in ranks.sides(corner) {
                volume *= &end.value - &start.value;
                if volume.is_zero() {
                    return false;
                }
                bottom += &start.weight;
                top += &end.weight;
            }
            twice_total += (bottom + &top) * &volume;
            points += volume;
            largest = top.max(std::mem::take(&mut largest));
            true
        });
        assert!(points == lattice.modulus, "each class has a standard point");
        Ok(Self {
            lattice,
            ranks,
            corners,
            largest_weight: largest,
            total_weight: twice_total / 2,
        })
    }

    /// The last point of each box. Every maximal standard point is one of them.
    pub fn tops(&self) -> impl Iterator<Item = Vector> {
        self.corners.iter().map(|corner| {
            let last = self
                .ranks
                .sides(corner)
                .map(|(_, end)| &end.value - IBig::ONE);
            self.lattice.vector(last.collect())
        })
    }

    /// The weight of `point` plus each generator, with the standard point of that class. It leaves
    /// out the sums that one vector of the basis shows to be outside the Apéry set.
    pub fn successors(
        &self,
        point: &Vector,
        work: &mut Work,
    ) -> Result<Vec<(IBig, Vector)>, Error> {
        let (basis, mut found) = (&self.lattice.basis, Vec::new());
        for (i, weight) in self.lattice.weights.iter().enumerate() {
            let mut next = point.clone();
            next.increment(i, weight);
            if basis.divisors(&next, work)?.all(|v| v.weight().is_zero()) {
                let sum = next.weight().clone();
                basis.reduce(&mut next, work)?;
                found.push((sum, next));
            }
        }
        Ok(found)
    }

    /// The elements of the Apéry set that no generator leads to another.
    pub fn maximal_weights(&self, work: &mut Work) -> Result<Vec<IBig>, Error> {
        let mut maximal = Vec::new();
        for top in self.tops() {
            let successors = self.successors(&top, work)?;
            if successors.iter().all(|(sum, next)| sum != next.weight()) {
                maximal.push(top.weight().clone());
            }
        }
        Ok(maximal)
    }
}
