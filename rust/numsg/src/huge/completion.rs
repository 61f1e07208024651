//! Buchberger's completion, on vectors.

use std::collections::BTreeMap;

use dashu_int::IBig;

use super::Error;
use super::basis::Basis;
use super::key::Key;
use super::vector::{Vector, is_positive};
use super::work::{Work, addition};

/// The vectors that are still to be reduced, by the weights of their leads.
struct Queue<'a> {
    weights: &'a [IBig],
    vectors: BTreeMap<IBig, Vec<Vector>>,
}

impl Queue<'_> {
    fn push(&mut self, vector: Vector, work: &mut Work) -> Result<(), Error> {
        work.store(vector.entries())?;
        if let Some(vector) = vector.oriented() {
            let degree = vector.lead().map(|(i, x)| x * &self.weights[i]).sum();
            let alike = self.vectors.entry(degree).or_default();
            if !alike.contains(&vector) {
                alike.push(vector);
            }
        }
        Ok(())
    }

    fn pop(&mut self) -> Option<Vector> {
        let mut lightest = self.vectors.first_entry()?;
        let vector = lightest.get_mut().pop();
        if lightest.get().is_empty() {
            lightest.remove();
        }
        vector
    }

    /// Puts in the basis a positive vector that it cannot reduce, and queues what follows from that.
    fn insert(&mut self, new: Vector, basis: &mut Basis, work: &mut Work) -> Result<(), Error> {
        for old in basis.remove_multiples(&new) {
            let step = &old - &new;
            self.push(extrapolated(new.clone(), &step), work)?;
            self.push(step, work)?;
        }
        for difference in critical_pairs(basis, &new, work)? {
            self.push(difference, work)?;
        }
        basis.push(new);
        Ok(())
    }
}

/// A minimal Gröbner basis of the lattice that `vectors` generate. One of them must be positive in
/// every coordinate: then their binomials generate the whole ideal of the lattice.
pub fn complete(vectors: Vec<Vector>, weights: &[IBig], work: &mut Work) -> Result<Basis, Error> {
    let mut queue = Queue {
        weights,
        vectors: BTreeMap::new(),
    };
    vectors.into_iter().try_for_each(|v| queue.push(v, work))?;
    let mut basis = Basis::default();
    while let Some(mut vector) = queue.pop() {
        for _ in ["lead", "negative part"] {
            while let Some(missing) = basis.reduce(&mut vector, work)? {
                queue.insert(missing, &mut basis, work)?;
            }
            vector = -vector;
        }
        if let Some(new) = vector.oriented() {
            queue.insert(new, &mut basis, work)?;
        }
    }
    Ok(basis)
}

/// `vector` less as many of `step` as changes the sign of no entry. One vector after another on that
/// line might displace the one before, as in a run of a continued fraction.
fn extrapolated(mut vector: Vector, step: &Vector) -> Vector {
    let pairs = vector.entries().iter().zip(step.entries());
    let shrinking = pairs.filter(|(x, dx)| is_positive(&(*x * *dx)));
    let times = shrinking.map(|(x, dx)| x / dx).min().unwrap_or_default();
    vector.subtract(&times, step);
    vector
}

/// The key of a vector, that of its join with a new one, and the vector.
type Partner<'a> = (Key, Key, &'a Vector);

/// The differences of `new` and the vectors of the basis, but for those that Gebauer and Möller's
/// criteria rule out: where a third lead divides the join of the two, or they share no coordinate.
fn critical_pairs(basis: &Basis, new: &Vector, work: &mut Work) -> Result<Vec<Vector>, Error> {
    let (new_key, ours) = (Key::of(new), new.coordinates());
    let mut comparisons = 0;
    let mut rules_out = |(key, _, third): &Partner, (_, join, old): &Partner| {
        let is_within = |(i, x): (usize, &IBig)| {
            comparisons += 1;
            *x <= ours[i] || *x <= old.coordinates()[i]
        };
        key.divides(join) && (key.surely_divides(join, ours.len()) || third.lead().all(is_within))
    };
    let mut minimal: Vec<Partner> = Vec::new();
    for (key, old) in basis.keys.iter().zip(&basis.vectors) {
        let partner = (*key, key.join(&new_key), old);
        work.spend(minimal.len() + 4 * ours.len(), 2)?;
        if !minimal.iter().any(|third| rules_out(third, &partner)) {
            minimal.retain(|other| !rules_out(&partner, other));
            minimal.push(partner);
        }
    }
    work.spend(comparisons, addition(new.weight()))?;
    let overlaps = |old: &&Vector| old.lead().any(|(i, _)| is_positive(&ours[i]));
    let partners = minimal.into_iter().map(|(_, _, old)| old).filter(overlaps);
    Ok(partners.map(|old| new - old).collect())
}
