//! The paper's algorithms: its worked examples, their limits, and agreement with the fast code.

use numsg::paper::{DEFAULT_MAX_WORK, Semigroup, lgen, mgen};
use numsg::{Error, Limit, NumericalSemigroup};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn generated(generators: &[u64]) -> Result<Semigroup, Error> {
    Semigroup::from_generators(generators.iter().copied(), DEFAULT_MAX_WORK)
}

#[test]
fn the_enumeration_follows_the_papers_tables() {
    let lists: Vec<_> = lgen(2).skip(4).take(8).collect();
    let table: [&[usize]; 8] = [
        &[0, 0],
        &[1, 0],
        &[2, 0],
        &[1, 1],
        &[2, 1],
        &[2, 2],
        &[0, 0, 0],
        &[1, 0, 0],
    ];
    assert_eq!(lists, table);
    let lists: Vec<_> = lgen(3).skip(53).take(4).collect();
    assert_eq!(
        lists,
        [[3, 3, 2, 0], [3, 3, 3, 0], [1, 1, 1, 1], [2, 1, 1, 1]]
    );
}

#[test]
fn sums_are_exact_for_any_generators() {
    assert_eq!(mgen(&[u64::MAX]).nth(3), Some(3 * u128::from(u64::MAX)));
    assert_eq!(mgen(&[]).nth(3), Some(0));
}

#[test]
fn each_limit_is_met_exactly() {
    let number = |max| Error::TooLarge(Limit::PaperNumber(max));
    assert_eq!(generated(&[2, 3, 128]).unwrap().gaps(), [1]);
    assert_eq!(generated(&[2, 3, 129]), Err(number(128)));
    assert!(matches!(
        Semigroup::from_gaps([10_000]),
        Err(Error::NotClosed { .. })
    ));
    assert_eq!(Semigroup::from_gaps([10_001]), Err(number(10_000)));
    assert_eq!(
        Semigroup::from_small_elements([0, u64::MAX]),
        Err(number(10_000))
    );

    let naturals = generated(&[1]).unwrap();
    assert_eq!(naturals.apery(100_000).unwrap().len(), 100_000);
    assert_eq!(naturals.apery(100_001), Err(number(100_000)));
    assert_eq!(naturals.apery_2(u64::MAX), Err(number(100_000)));

    // C(10 + 3, 3) = 286.
    let work = |max| Err(Error::TooLarge(Limit::PaperWork(max)));
    assert!(Semigroup::from_generators([10, 0, 4, 7, 4], 286).is_ok());
    assert_eq!(Semigroup::from_generators([4, 7, 10], 285), work(285));
    assert_eq!(
        Semigroup::from_generators(1..=128, u64::MAX),
        work(u64::MAX)
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn generators_give_what_the_fast_code_gives(
        generators in prop::collection::vec(0..24_u64, 0..5),
        n in 0..40_u64,
    ) {
        let paper = generated(&generators);
        let fast = NumericalSemigroup::from_generators(generators);
        prop_assert_eq!(paper.as_ref().err(), fast.as_ref().err());
        if let (Ok(paper), Ok(fast)) = (paper, fast) {
            prop_assert_eq!(paper.gaps(), Vec::from_iter(fast.gaps()));
            prop_assert_eq!(paper.small_elements(), Vec::from_iter(fast.small_elements()));
            prop_assert_eq!(paper.multiplicity(), fast.multiplicity());
            prop_assert_eq!(paper.frobenius(), fast.frobenius());
            prop_assert_eq!(paper.apery(n), fast.apery(n).map(Vec::from_iter));
            prop_assert_eq!(paper.apery_2(n), fast.apery_by_residue(n).map(Vec::from_iter));
        }
    }

    #[test]
    fn both_accept_the_same_lists(list in prop::collection::vec(0..9_u64, 0..7)) {
        let gaps = |s: Semigroup| s.gaps().to_vec();
        let fast_gaps = |s: NumericalSemigroup| Vec::from_iter(s.gaps());
        prop_assert_eq!(
            Semigroup::from_gaps(list.clone()).map(gaps).ok(),
            NumericalSemigroup::from_gaps(list.clone()).map(fast_gaps).ok()
        );
        prop_assert_eq!(
            Semigroup::from_small_elements(list.clone()).map(gaps).ok(),
            NumericalSemigroup::from_small_elements(list).map(fast_gaps).ok()
        );
    }
}
