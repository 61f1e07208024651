//! Families, through the library's interface.

use std::collections::HashSet;

use numsg::{Error, Family, Limit, NumericalSemigroup};

fn containing(generators: [u64; 2]) -> Result<Family, Error> {
    Family::containing(&NumericalSemigroup::from_generators(generators)?)
}

#[test]
fn the_counts_are_the_published_ones() {
    // OEIS A007323 and A124506.
    let by_genus = [
        1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857,
    ];
    for (genus, count) in (0..).zip(by_genus).chain([(30, 5_646_773)]) {
        assert_eq!(Family::of_genus(genus).unwrap().count(), Ok(count));
    }
    let by_frobenius = [0, 1, 1, 2, 2, 5, 4, 11, 10, 21, 22, 51, 40, 106];
    for (frobenius, count) in (0..)
        .zip(by_frobenius)
        .chain([(30, 31_822), (40, 1_161_319)])
    {
        assert_eq!(Family::of_frobenius(frobenius).unwrap().count(), Ok(count));
    }
}

#[test]
fn a_listed_semigroup_is_the_one_that_its_generators_give() {
    let families = [
        Family::of_genus(0),
        Family::of_genus(9),
        Family::of_frobenius(14),
        containing([3, 35]),
    ];
    for family in families.map(Result::unwrap) {
        let listed: Vec<_> = family.semigroups().collect();
        assert_eq!(
            family.count(),
            Ok(listed.iter().collect::<HashSet<_>>().len() as u128)
        );
        assert_eq!(family.count(), Ok(listed.len() as u128));
        assert!(listed.is_sorted_by_key(NumericalSemigroup::conductor));
        for s in listed {
            let built =
                NumericalSemigroup::from_generators(s.minimal_generators().to_vec()).unwrap();
            assert_eq!(s, built);
            assert_eq!(
                (s.conductor(), s.genus()),
                (built.conductor(), built.genus())
            );
            assert!(s.kunz_coordinates().eq(built.kunz_coordinates()), "{s:?}");
        }
    }
}

#[test]
fn shards_add_up_and_split_further() {
    let family = Family::of_genus(22).unwrap().threads(3.try_into().unwrap());
    let shard = |index, shards| family.count_shard(index, shards).unwrap();
    assert_eq!((0..7).map(|index| shard(index, 7)).sum::<u128>(), 103_246);
    assert_eq!(shard(1, 3), shard(1, 6) + shard(4, 6));
    assert!((0..7).all(|index| shard(index, 7) > 0));
}

#[test]
#[should_panic(expected = "no shard 3 of 3")]
fn a_shard_is_numbered_from_zero() {
    let _ = Family::of_genus(5).unwrap().count_shard(3, 3);
}

#[test]
fn the_limit_on_the_conductor_is_exact() {
    let refusal = Some(Error::TooLarge(Limit::FamilyConductor(2000)));
    let edges = [
        (Family::of_genus(1000), Family::of_genus(1001)),
        (Family::of_frobenius(1999), Family::of_frobenius(2000)),
        (containing([2, 2001]), containing([2, 2003])),
        (Family::of_genus(0), Family::of_genus(u64::MAX)),
        (Family::of_genus(0), Family::of_frobenius(u64::MAX)),
    ];
    for (within, past) in edges {
        assert_eq!((within.err(), past.err()), (None, refusal));
    }
}

#[test]
fn a_listing_starts_at_once_however_long_it_is() {
    let first = Family::of_frobenius(1999)
        .unwrap()
        .semigroups()
        .next()
        .unwrap();
    assert_eq!(first.minimal_generators(), [2, 2001]);
}
