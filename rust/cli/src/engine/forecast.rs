//! Lower bounds on the lengths of lists, from the generators alone. They let a list that is far too
//! long be refused before a large table is built, and they never enter an answer.

use std::cell::LazyCell;

use numsg_cases::{Case, Form, Name, Rejection};

use super::Limits;
use super::short_sums::{ShortSums, counts_by_size};

/// Up to this multiplicity, and this many entries in one pass for each generator, a table is cheap
/// and gives the exact lengths.
const CHEAP_TABLE: u64 = 1_000_000;
const CHEAP_PASSES: u64 = 100_000_000;

/// The lengths of sums are taken in at most this many strips, which only weakens the bounds.
const STRIPS: u64 = 1024;

/// Sums of more generators than this are not counted by their size, which would take too long.
const MOST_WEIGHED: u64 = 1 << 16;

/// Refuses a case that would need a large table only to show that a list is too long.
pub fn check(case: &Case<u64>, limits: &Limits) -> Result<(), Rejection> {
    let names = case.names();
    // The answer may be `n_not_member`, which has no list, and only the table can tell.
    let may_have_no_list =
        names.contains(&Name::AperyByResidue) && case.n.is_some_and(|n| n <= limits.max_list);
    if case.form != Form::Generators || may_have_no_list {
        return Ok(());
    }
    let count = case.numbers.len() as u64;
    let multiplicity = (case.numbers.iter().copied().filter(|&a| a > 0).min())
        .filter(|&m| m > CHEAP_TABLE || m * count > CHEAP_PASSES)
        .filter(|&m| m <= limits.max_multiplicity);
    let Some(m) = multiplicity else {
        return Ok(());
    };
    // It takes several passes over the generators, which a case that asks for no list is spared.
    let forecast = LazyCell::new(|| Forecast::new(&case.numbers, m));
    names.iter().try_for_each(|&name| {
        let at_least = match name {
            Name::Gaps => forecast.map(|f| f.gaps),
            Name::SmallElements => forecast.map(|f| f.small_elements),
            Name::Apery | Name::AperyByResidue => forecast.and(case.n.or(Some(m))),
            Name::KunzCoordinates => forecast.and(Some(m - 1)),
            _ => None,
        };
        at_least.map_or(Ok(()), |length| limits.check_length(name, length))
    })
}

#[derive(Clone, Copy)]
struct Forecast {
    gaps: u64,
    small_elements: u64,
}

impl Forecast {
    /// `None` where [`ShortSums::new`] gives none.
    fn new(generators: &[u64], multiplicity: u64) -> Option<Self> {
        let sums = ShortSums::new(generators, multiplicity)?;
        let (m, second) = (u128::from(multiplicity), u128::from(sums.second));
        // The elements of the Apéry set outside the classes of the sums of at most t terms have
        // more terms, each at least `second`.
        let longest = sums.terms_needed();
        let strip = longest.div_ceil(STRIPS);
        let all_terms: u128 = (1..=longest / strip)
            .map(|i| u128::from(strip) * u128::from(multiplicity - sums.classes(i * strip - 1)))
            .sum();
        // Below this generator, the members are in at most half of the classes.
        let late = u128::from(sums.last_needed);
        let mut total = (all_terms * second).max(m / 2 * late);
        let mut largest = (u128::from(longest) * second).max(late);
        if sums.count <= MOST_WEIGHED {
            let grain = sums.second.div_ceil(4);
            let counts = counts_by_size(generators, multiplicity, grain);
            let missed = (counts.iter()).map_while(|&count| {
                m.checked_sub(u128::from(count))
                    .filter(|&missed| missed > 0)
            });
            total = total.max(missed.clone().sum::<u128>() * u128::from(grain));
            largest = largest.max(missed.count() as u128 * u128::from(grain));
        }
        // Selmer: the genus is the mean of the Apéry set, less (m - 1) / 2. Zhai: that mean is at
        // most k / (k + 1) of its largest element, which leaves the rest for small elements.
        let less_half = |x: u128| u64::try_from(x.saturating_sub(m / 2)).unwrap_or(u64::MAX);
        Some(Self {
            gaps: less_half(total / m),
            small_elements: less_half(largest / (u128::from(sums.count) + 1)),
        })
    }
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
                &[m, m + a + b, m + 2 * a + b, m + 3 * a + b, m + 5 * a + b],
                &[m, 41 * m - b, 41 * m - 2 * b, 2 * m + 2 * a, 90 * m + 1],
            ] {
                let s = NumericalSemigroup::from_generators(generators.iter().copied());
                let forecast = Forecast::new(generators, m);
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
    fn the_bound_on_the_gaps_is_close_for_generators_of_all_sizes() {
        let m = 100_003;
        let generators: Vec<u64> = (0..60_u32)
            .map(|i| m + 7_u64.wrapping_pow(i * i) % (20 * m) * u64::from(i > 0))
            .collect();
        let s = NumericalSemigroup::from_generators(generators.iter().copied()).unwrap();
        let (genus, bound) = (s.genus(), Forecast::new(&generators, m).unwrap().gaps);
        assert!(genus / 2 <= bound && bound <= genus, "{bound} of {genus}");
    }

    #[test]
    fn the_bounds_are_close_for_two_generators() {
        let forecast = Forecast::new(&[1001, 1002], 1001).unwrap();
        assert_eq!((forecast.gaps, forecast.small_elements), (500_500, 500_500));
    }

    #[test]
    fn the_bound_on_the_gaps_is_close_for_an_interval() {
        let generators: Vec<u64> = (10_000..10_100).collect();
        let genus = NumericalSemigroup::from_generators(generators.iter().copied())
            .unwrap()
            .genus();
        let bound = Forecast::new(&generators, 10_000).unwrap().gaps;
        assert!(genus / 100 * 98 <= bound && bound <= genus, "{bound}");
    }

    #[test]
    fn the_bound_on_the_gaps_is_close_for_generators_in_steps() {
        let m = 10_007;
        let sequences: [&dyn Fn(u64) -> u64; 4] =
            [&|i| m + i, &|i| 30 * m + 7 * i, &|i| 30 * m - 7 * i, &|i| {
                400 * m + 5000 + i
            }];
        for (sequence, percent) in sequences.into_iter().zip([98, 98, 98, 15]) {
            let generators: Vec<u64> = (1..50).map(sequence).chain([m]).collect();
            let s = NumericalSemigroup::from_generators(generators.iter().copied()).unwrap();
            let (genus, bound) = (s.genus(), Forecast::new(&generators, m).unwrap().gaps);
            assert!(
                genus / 100 * percent <= bound && bound <= genus,
                "{bound} of {genus}"
            );
        }
    }
}
