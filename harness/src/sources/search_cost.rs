//! About what the oracle's search for an invariant costs, as a number of entries of a list that
//! would cost as much. Like the model, this only chooses what a case asks for.

use numsg_cases::Name;

/// The work, as `invariant_work` in `Spec/Limits.v` counts it, that takes as long as one entry of
/// a list.
const WORK_PER_ENTRY: f64 = 400.0;

/// Past this `n` times the embedding dimension, factorizations are not counted, but taken to be too many.
const MAX_COUNTED: f64 = 100_000.0;

/// The cost of one of [`Name::SEARCHED`], given the minimal generators in ascending order.
pub fn search_cost(generators: &[u128], conductor: u128, name: Name, n: Option<u128>) -> u128 {
    let (m, e) = (generators[0] as f64, generators.len() as f64);
    let (top, c) = (generators[generators.len() - 1] as f64, conductor as f64);
    let n = n.map_or(m, |n| n as f64);
    let (classes, reach, subsets) = (20.0 * m * e * e * e, c + 2.0 * top, e.exp2());
    let work = match name {
        Name::Factorizations if e * n > MAX_COUNTED => f64::INFINITY,
        Name::Factorizations => 400.0 * e * (n + denumerant(generators, n as usize)),
        Name::Denumerant | Name::LengthSet => 400.0 * e * n,
        Name::BettiElements | Name::IsCompleteIntersection => classes,
        Name::MinimalPresentation => classes + 5.0 * e * reach,
        Name::CatenaryDegree => classes + e * reach * (reach / m) / 16.0,
        Name::TameDegree | Name::OmegaPrimality => {
            e * e * subsets.min(reach) * (reach / m + 1.0) * (reach / 32.0 + 200.0)
        }
        Name::DeltaSet => 200.0 * (e + 8.0) * (top - m) * top,
        Name::HilbertNumerator => 1000.0 * (m * subsets).min(e * (c + e * top)),
        _ => unimplemented!("the cost of {name}"),
    };
    ((work / WORK_PER_ENTRY) as u128).max(2)
}

fn denumerant(generators: &[u128], n: usize) -> f64 {
    let mut counts = vec![0.0; n + 1];
    counts[0] = 1.0;
    for a in generators.iter().map_while(|&a| usize::try_from(a).ok()) {
        for x in a..=n {
            counts[x] += counts[x - a];
        }
    }
    counts[n]
}
