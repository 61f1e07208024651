//! Numbers near 2^63 and 2^64, long integers, and the limit on work.

use numsg::{Builder, Error, Limit, NumericalSemigroup};

use crate::{naive, semigroup};

const TOP: u64 = i64::MAX as u64;

#[test]
fn the_largest_generator_overflows_nothing() {
    let s = semigroup(&[2, TOP]);
    assert!(s.betti_elements().unwrap().eq([2 * TOP]));
    assert!(s.minimal_presentation().unwrap().eq([[[0, 2], [TOP, 0]]]));
    assert_eq!(s.catenary_degree(), Ok(TOP));
    assert_eq!(s.delta_set(), Ok(vec![TOP - 2]));
    assert!(s.length_set(2 * TOP).unwrap().eq([2, TOP]));
    assert!(s.length_set(u64::MAX).unwrap().eq([(1 << 62) + 1]));
    assert_eq!(s.elasticity(), (TOP, 2));
    assert!(s.is_complete_intersection() && s.is_telescopic() && s.is_arf());
    assert!(s.is_irreducible() && s.is_almost_symmetric());
    assert!(s.arf_closure().eq([2, TOP]));
    assert_eq!(s.multiplicity_sequence_len(), 1 << 62);
    assert_eq!(s.eliahou_number(), 0);
    // The odd numbers from a third of the generator up to it.
    let first = TOP.div_ceil(3) | 1;
    assert_eq!(s.fundamental_gaps().next(), Some(first));
    assert_eq!(s.fundamental_gaps_len(), (TOP - first) / 2);

    let s = semigroup(&[3, TOP - 2, TOP]);
    let degree = s.hilbert_numerator().unwrap().last().unwrap().0;
    assert_eq!(degree, 3 * u128::from(TOP) - 2);
    assert!(
        s.betti_elements()
            .unwrap()
            .eq([2 * TOP - 4, 2 * TOP - 2, 2 * TOP])
    );
}

#[test]
fn the_largest_n_overflows_nothing() {
    let naturals = semigroup(&[1]);
    assert!(naturals.factorizations(u64::MAX).unwrap().eq([[u64::MAX]]));
    assert!(naturals.length_set(u64::MAX).unwrap().eq([u64::MAX]));
    assert_eq!(naturals.denumerant(u64::MAX).unwrap().to_i128(), Some(1));

    let s = semigroup(&[2, 3]);
    let third = u64::MAX / 3;
    assert!((s.factorizations(u64::MAX).unwrap().take(2)).eq([[0, third], [3, third - 2]]));
    assert!(
        s.length_set(u64::MAX)
            .unwrap()
            .take(2)
            .eq([third, third + 1])
    );
    let count = s.denumerant(u64::MAX).unwrap().to_i128();
    assert_eq!(count, Some(i128::from(third / 2 + 1)));

    let s = semigroup(&[4, 7, 10, 13]);
    let weight = |z: Vec<u64>| 4 * z[0] + 7 * z[1] + 10 * z[2] + 13 * z[3];
    assert!((s.factorizations(u64::MAX).unwrap().take(9).map(weight)).eq([u64::MAX; 9]));
}

#[test]
fn counts_and_coefficients_are_exact_past_one_word() {
    let generators: Vec<u64> = (30..60).collect();
    let mut counts = vec![0_i128; 20_001];
    counts[0] = 1;
    for &a in &generators {
        for x in a as usize..counts.len() {
            counts[x] = counts[x].saturating_add(counts[x - a as usize]);
        }
    }
    let s = semigroup(&generators);
    assert!(counts[1_500] < 1 << 64 && counts[9_001] > 1 << 100 && counts[20_000] == i128::MAX);
    for n in [1_500, 2_400, 2_500, 2_600, 9_001] {
        assert_eq!(s.denumerant(n as u64).unwrap().to_i128(), Some(counts[n]));
    }
    assert_eq!(s.denumerant(20_000).unwrap().to_i128(), None);

    for m in [63, 64, 90] {
        let generators: Vec<u64> = (m..2 * m).collect();
        let expected = naive::hilbert_numerator(&generators, m);
        assert_eq!(expected.values().any(|&it| it > 1 << 64), m == 90);
        let terms = semigroup(&generators).hilbert_numerator().unwrap();
        assert!(terms.map(|(x, it)| (x, it.to_i128().unwrap())).eq(expected));
    }
}

type Search = fn(&NumericalSemigroup) -> Result<String, Error>;

fn listed(items: impl Iterator<Item: std::fmt::Debug>) -> String {
    format!("{:?}", items.collect::<Vec<_>>())
}

const SEARCHES: [Search; 10] = [
    |s| s.factorizations(200).map(listed),
    |s| s.denumerant(200).map(|it| it.to_string()),
    |s| s.length_set(200).map(listed),
    |s| s.betti_elements().map(listed),
    |s| s.minimal_presentation().map(listed),
    |s| s.catenary_degree().map(|it| it.to_string()),
    |s| s.tame_degree().map(|it| it.to_string()),
    |s| s.omega_primality().map(|it| it.to_string()),
    |s| s.delta_set().map(|it| listed(it.iter())),
    |s| s.hilbert_numerator().map(listed),
];

#[test]
fn under_any_limit_a_search_is_exact_or_refused() {
    let generators = [17, 22, 30, 50];
    for search in SEARCHES {
        let expected = search(&semigroup(&generators)).unwrap();
        let under = |max| search(&Builder::new().max_work(max).generated_by(generators)?);
        let limits: Vec<u64> = (0..500_000).collect();
        let least = limits.partition_point(|&max| under(max).is_err()) as u64;
        assert!(least > 500);
        assert_eq!(under(least), Ok(expected));
        assert_eq!(under(least - 1), Err(Limit::SearchWork(least - 1).into()));
    }
    let s = Builder::new().max_work(40).generated_by([10, 14, 15, 21]);
    assert!(s.unwrap().is_complete_intersection());
}

#[test]
fn tables_that_would_not_fit_are_refused_before_they_are_made() {
    let (s, n) = (semigroup(&[5, (1 << 50) + 2, (1 << 50) + 1003]), 1 << 55);
    let refusal = Some(Limit::SearchWork(Builder::DEFAULT_MAX_WORK).into());
    assert_eq!(s.factorizations(n).err(), refusal);
    assert_eq!(s.denumerant(n).err(), refusal);
    assert_eq!(s.length_set(n).err(), refusal);
    assert_eq!(s.delta_set().err(), refusal);
    assert_eq!(s.tame_degree().err(), refusal);
    assert_eq!(s.omega_primality().err(), refusal);
    // Generators above n cost nothing.
    assert!(s.factorizations(15).unwrap().eq([[3, 0, 0]]));
    assert_eq!(s.denumerant(15).unwrap().to_i128(), Some(1));
    assert!(s.length_set(15).unwrap().eq([3]));
}
