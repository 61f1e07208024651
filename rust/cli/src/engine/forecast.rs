//! Lower bounds on the lengths of lists, from the generators alone. They let a list that is far too
//! long be refused before a large table is built, and they never enter an answer.

use numsg_cases::{Case, Form, Name, Rejection};

use super::Limits;

/// Up to this multiplicity a table is cheap, and gives the exact lengths.
const CHEAP_TABLE: u64 = 1_000_000;

/// Longer sums of generators are not counted, which only weakens the bounds.
const LONGEST_SUM: u128 = 10_000;

/// Refuses a case that would need a large table only to show that a list is too long.
pub fn check(case: &Case<u64>, limits: &Limits) -> Result<(), Rejection> {
    let forecast = (case.form == Form::Generators)
        .then(|| Forecast::new(&case.numbers, CHEAP_TABLE))
        .flatten()
        .filter(|forecast| forecast.multiplicity <= limits.max_multiplicity);
    let Some(forecast) = forecast else {
        return Ok(());
    };
    // The answer may be `n_not_member`, which has no list, and only the table can tell.
    if case.names().contains(&Name::AperyByResidue) && case.n.is_some_and(|n| n <= limits.max_list)
    {
        return Ok(());
    }
    case.names().iter().try_for_each(|&name| {
        let at_least = match name {
            Name::Gaps => forecast.gaps,
            Name::SmallElements => forecast.small_elements,
            Name::Apery | Name::AperyByResidue => case.n.unwrap_or(forecast.multiplicity),
            Name::KunzCoordinates => forecast.multiplicity - 1,
            _ => 0,
        };
        limits.check_length(name, at_least)
    })
}

struct Forecast {
    multiplicity: u64,
    gaps: u64,
    small_elements: u64,
}

impl Forecast {
    /// `None` unless the generators are coprime and their multiplicity is above `threshold`.
    fn new(generators: &[u64], threshold: u64) -> Option<Self> {
        let above = |floor| generators.iter().copied().filter(move |&a| a > floor);
        let multiplicity = above(0).min().filter(|&m| m > threshold)?;
        let second = u128::from(above(multiplicity).min()?);
        if above(0).fold(0, gcd) != 1 {
            return None;
        }
        let (m, k) = (
            u128::from(multiplicity),
            above(multiplicity).count() as u128,
        );
        let widest = u128::from(above(multiplicity).map(|a| a % multiplicity).max()?);
        // There are C(t + k, k) sums of at most t of the other k generators, with residues up to
        // t × widest. The rest of the m elements of the Apéry set have more terms, each at least
        // `second`.
        let (mut t, mut sums, mut all_terms) = (0, 1, 0);
        while t < LONGEST_SUM {
            let classes = sums.min(t * widest + 1);
            if classes >= m {
                break;
            }
            all_terms += m - classes;
            t += 1;
            sums = m.min(sums * (t + k) / t);
        }
        // Selmer: the genus is the mean of the Apéry set, less (m - 1) / 2. Zhai: that mean is at
        // most k / (k + 1) of its largest element, which leaves the rest for small elements.
        let less_half = |x: u128| u64::try_from(x.saturating_sub(m / 2)).unwrap_or(u64::MAX);
        Some(Self {
            multiplicity,
            gaps: less_half(all_terms.saturating_mul(second) / m),
            small_elements: less_half(t * second / (k + 1)),
        })
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use numsg::NumericalSemigroup;

    use super::*;

    #[test]
    fn no_bound_is_above_the_true_length() {
        for (m, a, b) in
            (2..30).flat_map(|m| (1..40).flat_map(move |a| (0..40).map(move |b| (m, a, b))))
        {
            for generators in [
                &[m, m + a][..],
                &[m + b, 0, m, m + a],
                &[m, m + a, m + a + 1, m + 7 * b],
            ] {
                let s = NumericalSemigroup::from_generators(generators.iter().copied());
                let forecast = Forecast::new(generators, 0);
                assert_eq!(s.is_ok(), forecast.is_some(), "{generators:?}");
                if let (Ok(s), Some(forecast)) = (s, forecast) {
                    assert!(forecast.gaps <= s.genus(), "{generators:?}");
                    assert!(
                        forecast.small_elements <= s.conductor() - s.genus() + 1,
                        "{generators:?}"
                    );
                }
            }
        }
    }

    #[test]
    fn the_bounds_are_close_for_two_generators() {
        let forecast = Forecast::new(&[1001, 1002], 0).unwrap();
        assert_eq!((forecast.gaps, forecast.small_elements), (500_500, 500_500));
    }

    #[test]
    fn the_bound_on_the_gaps_is_close_for_an_interval() {
        let generators: Vec<u64> = (10_000..10_100).collect();
        let genus = NumericalSemigroup::from_generators(generators.iter().copied())
            .unwrap()
            .genus();
        let bound = Forecast::new(&generators, 0).unwrap().gaps;
        assert!(genus / 100 * 98 <= bound && bound <= genus, "{bound}");
    }
}
