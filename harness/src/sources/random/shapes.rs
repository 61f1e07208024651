//! Ways to build generators with a wanted size or property, which several sources share.

use super::draw::Draw;
use crate::sources::Model;
use crate::sources::model::gcd;

/// The model of generators that were built to be coprime and of a modest size.
pub fn model(generators: &[u128]) -> Model {
    Model::generated(generators).expect("the generators were built to have a model")
}

/// The first number from `x` on that is prime to `divisor`.
pub fn prime_to(divisor: u128, mut x: u128) -> u128 {
    while gcd(divisor, x) != 1 {
        x += 1;
    }
    x
}

/// Raises the last generator until they are coprime.
pub fn coprime(mut generators: Vec<u128>) -> Vec<u128> {
    let last = generators.pop().unwrap_or(1);
    let divisor = generators.iter().fold(0, |divisor, &x| gcd(divisor, x));
    generators.push(if divisor == 0 {
        1
    } else {
        prime_to(divisor, last)
    });
    generators
}

/// `m` and `others` more generators, from `low` to about `high`.
pub fn uniform(draw: &mut Draw, m: u128, others: u128, low: u128, high: u128) -> Vec<u128> {
    let others = (0..others).map(|_| draw.between(low.max(m + 1), high));
    coprime([m].into_iter().chain(others).collect())
}

/// `m` and up to `others` more generators up to about `high`, in one of several patterns.
pub fn any(draw: &mut Draw, m: u128, others: u128, high: u128) -> Vec<u128> {
    let others = draw.between(1, others);
    let mut generators = match draw.index(4) {
        0 => coprime(
            [m].into_iter()
                .chain((0..others).map(|_| draw.scale(m + 1, high)))
                .collect(),
        ),
        1 => uniform(draw, m, others, high / 2, high),
        _ => uniform(draw, m, others, m, high),
    };
    if draw.one_in(4) {
        // A residue that divides the multiplicity, or that stands at the end of a vector.
        let lanes = 1 << draw.between(2, 6);
        let (block, factor) = (
            draw.between(0, m / lanes) * lanes,
            gcd(m, draw.between(2, 720)),
        );
        let residue = [
            1,
            m - 1,
            m / 2,
            factor,
            draw.beside(block),
            m.saturating_sub(block),
        ];
        generators[1] = generators[1] / m * m + draw.pick(&residue) % m;
    }
    coprime(generators)
}

/// A semigroup whose genus is from `genus` to a few times that, of any multiplicity that allows it.
pub fn of_genus(draw: &mut Draw, genus: u128) -> Model {
    let m = if draw.one_in(3) {
        draw.between(2, 9)
    } else {
        draw.scale(2, genus.isqrt())
    };
    let base = any(draw, m, 5, 3 * m);
    // A common factor of all but a large generator puts many members below that one.
    let factor = if draw.one_in(3) {
        draw.between(2, 3)
    } else {
        1
    };
    let grown = |lift: u128| match factor {
        1 => lifted(&base, lift),
        _ => coprime(
            base.iter()
                .map(|x| x * factor)
                .chain([(lift + 1) * m * factor])
                .collect(),
        ),
    };
    model(&grown(least_where(genus, |lift| {
        model(&grown(lift)).genus() >= genus
    })))
}

/// The generators with `lift` times the first added to each of the others.
pub fn lifted(generators: &[u128], lift: u128) -> Vec<u128> {
    let m = generators[0];
    [m].into_iter()
        .chain(generators[1..].iter().map(|x| x + lift * m))
        .collect()
}

/// The least number up to `high` from which on `holds` does.
pub fn least_where(mut high: u128, holds: impl Fn(u128) -> bool) -> u128 {
    let mut low = 0;
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}

/// One generator for each residue modulo `m`, the largest being `top`, which `m` must not divide
/// and which is at least `2m`. All are above half of `top`, so they are the Apéry set.
pub fn with_top(draw: &mut Draw, m: u128, top: u128) -> Vec<u128> {
    let slack = if draw.one_in(2) {
        top / 2 / m - 1
    } else {
        (top / 2 / m - 1).min(2)
    };
    let others = (1..m).map(|below| top - below).filter(|x| x % m != 0);
    [m, top]
        .into_iter()
        .chain(others.map(|x| x - m * draw.between(0, slack)))
        .collect()
}

/// The members below `frobenius` of a semigroup that is maximal among those that lack it: symmetric
/// if it is odd, and pseudo-symmetric if it is even.
pub fn irreducible(draw: &mut Draw, frobenius: u128) -> Vec<u128> {
    // No sum of three numbers above a third of it, and no sum of two below its half, can reach it.
    let rarity = draw.between(1, 4) as usize;
    let lower: Vec<u128> = (frobenius / 3 + 1..frobenius.div_ceil(2))
        .filter(|_| draw.one_in(rarity))
        .collect();
    let upper =
        (frobenius / 2 + 1..frobenius).filter(|x| lower.binary_search(&(frobenius - x)).is_err());
    [0].into_iter()
        .chain(lower.iter().copied())
        .chain(upper)
        .collect()
}
