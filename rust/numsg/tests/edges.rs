//! The edges of the range: integer widths, limits, and short lists of huge numbers.

use std::collections::HashSet;

use numsg::{Builder, Error, Limit, NumericalSemigroup};

const TOP: u64 = i64::MAX as u64;

fn generated(generators: &[u64]) -> Result<NumericalSemigroup, Error> {
    NumericalSemigroup::from_generators(generators.iter().copied())
}

#[test]
fn quotients_beside_each_width_of_entry_are_exact() {
    for bits in [8, 16, 32] {
        for quotient in (1_u64 << bits) - 3..(1 << bits) + 2 {
            let s = generated(&[2, 2 * quotient + 1]).unwrap();
            assert!(s.kunz_coordinates().eq([quotient]));
            assert_eq!(s.minimal_generators(), [2, 2 * quotient + 1]);
        }
    }
}

#[test]
fn the_largest_apery_element_may_be_just_below_2_to_the_63() {
    let s = generated(&[2, TOP]).unwrap();
    assert_eq!(s.frobenius(), i64::MAX - 2);
    assert!(s.apery(4).unwrap().eq([0, 2, TOP, TOP + 2]));
    assert!(s.apery_by_residue(4).unwrap().eq([0, TOP + 2, 2, TOP]));
    assert_eq!(s.apery_len(1), TOP / 2 + 1);
    assert_eq!(s.apery(TOP + 1).err(), Some(Limit::Magnitude.into()));
    assert_eq!(generated(&[2, TOP + 2]), Err(Limit::Magnitude.into()));
    assert_eq!(generated(&[5, TOP, TOP - 1]), Err(Limit::Magnitude.into()));
}

#[test]
fn sums_may_overflow_on_the_way_to_a_table_that_fits() {
    let m = 100;
    let first = TOP / m * m - m;
    let s =
        NumericalSemigroup::from_generators((first + 1..first + m).chain([m, u64::MAX])).unwrap();
    assert_eq!((s.conductor(), s.embedding_dimension()), (first, m));
    assert_eq!(s.semigroup_type(), m - 1);
    assert_eq!(s.wilf_number(), 0);
}

#[test]
fn sparse_lists_cost_their_length() {
    let (m, rows) = (3000, 100_000);
    let s = NumericalSemigroup::from_generators((rows * m + 1..rows * m + m).chain([m])).unwrap();
    let multiples = || (0..=rows).map(|row| row * m);
    assert!(s.small_elements().eq(multiples()));
    assert!(s.apery(1).unwrap().eq(multiples()));
}

#[test]
fn limits_are_inclusive() {
    let interval = || 10..15;
    assert!(
        Builder::new()
            .max_multiplicity(10)
            .max_work(50)
            .generated_by(interval())
            .is_ok()
    );
    assert_eq!(
        Builder::new().max_multiplicity(9).generated_by(interval()),
        Err(Limit::Multiplicity(9).into())
    );
    assert_eq!(
        Builder::new().max_work(49).generated_by(interval()),
        Err(Limit::Work(49).into())
    );
    assert_eq!(
        Builder::new().max_work(29).generated_by([10, 11, 89]),
        Err(Limit::Work(29).into())
    );
}

#[test]
fn redundant_generators_are_no_work() {
    let s = Builder::new()
        .max_work(20)
        .generated_by([10, 11, 20, 21, 22, 31, 1000])
        .unwrap();
    assert_eq!(s.minimal_generators(), [10, 11]);
}

#[test]
fn a_table_that_cannot_be_allocated_is_an_error() {
    let unlimited = Builder::new().max_multiplicity(u64::MAX).max_work(u64::MAX);
    let error = unlimited
        .generated_by((0..40).map(|i| (1 << 55) + i))
        .unwrap_err();
    assert_eq!(error, Limit::Memory.into());
}

#[test]
fn huge_lone_numbers_are_judged_without_a_table_of_their_size() {
    assert_eq!(
        NumericalSemigroup::from_gaps([u64::MAX]),
        Err(Error::NotClosed {
            a: 1,
            b: u64::MAX - 1
        })
    );
    assert_eq!(
        NumericalSemigroup::from_small_elements([0, 5, u64::MAX]),
        Err(Error::NotClosed { a: 5, b: 5 })
    );
    assert!(matches!(
        NumericalSemigroup::from_small_elements([0, TOP]),
        Err(Error::TooLarge(_))
    ));
}

#[test]
fn sets_without_zero_and_generators_with_a_factor_are_refused() {
    assert_eq!(NumericalSemigroup::from_gaps([0]), Err(Error::LacksZero));
    assert_eq!(
        NumericalSemigroup::from_small_elements([]),
        Err(Error::LacksZero)
    );
    assert_eq!(generated(&[0, 0]), Err(Error::NotCoprime { gcd: 0 }));
    assert_eq!(generated(&[12, 18]), Err(Error::NotCoprime { gcd: 6 }));
}

#[test]
fn semigroups_are_equal_as_sets() {
    let all = [&[3, 5][..], &[5, 8, 3], &[3, 7]].map(|generators| generated(generators).unwrap());
    assert!(all[0] == all[1] && all[0] != all[2]);
    assert_eq!(all.iter().collect::<HashSet<_>>().len(), 2);
    assert_eq!(format!("{:?}", all[1]), "NumericalSemigroup([3, 5])");
}
