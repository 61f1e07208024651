//! Families, through the library's interface.

use std::collections::{BTreeMap, HashSet};

use numsg::{
    Builder, Conditions, EntryWidth, Error, Family, InstructionSet, Limit, NumericalSemigroup,
    Progress, Property, Shard,
};
use proptest::prelude::*;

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

type Test = fn(&NumericalSemigroup) -> bool;

const PROPERTIES: [(Property, Test); 8] = [
    (Property::Symmetric, NumericalSemigroup::is_symmetric),
    (
        Property::PseudoSymmetric,
        NumericalSemigroup::is_pseudo_symmetric,
    ),
    (Property::Irreducible, NumericalSemigroup::is_irreducible),
    (
        Property::AlmostSymmetric,
        NumericalSemigroup::is_almost_symmetric,
    ),
    (Property::Med, NumericalSemigroup::is_med),
    (Property::Arf, NumericalSemigroup::is_arf),
    (Property::Telescopic, NumericalSemigroup::is_telescopic),
    (
        Property::CompleteIntersection,
        NumericalSemigroup::is_complete_intersection,
    ),
];

const WIDTHS: [EntryWidth; 4] = [
    EntryWidth::Bits8,
    EntryWidth::Bits16,
    EntryWidth::Bits32,
    EntryWidth::Bits64,
];

/// By the tree in which a child lacks one generator above the Frobenius number.
static UP_TO_GENUS_12: std::sync::LazyLock<Vec<NumericalSemigroup>> =
    std::sync::LazyLock::new(|| {
        let mut all = vec![NumericalSemigroup::from_generators([1]).unwrap()];
        let mut next = 0;
        while all[next].genus() < 12 {
            let parent = all[next].clone();
            let removable = parent
                .minimal_generators()
                .iter()
                .filter(|&&a| a >= parent.conductor());
            all.extend(
                removable
                    .map(|&a| NumericalSemigroup::from_gaps(parent.gaps().chain([a])).unwrap()),
            );
            next += 1;
        }
        all
    });

/// Most are wide, so that several leave something.
fn range(end: u64) -> impl Strategy<Value = std::ops::Range<u64>> {
    prop_oneof![3 => Just(0..u64::MAX), 1 => (0..end, 0..end / 2).prop_map(|(start, length)| start..start + length)]
}

fn in_chunks(family: &Family, shard: Shard) -> Vec<NumericalSemigroup> {
    let mut found = Vec::new();
    let add = |chunk: &mut Vec<_>, s: &NumericalSemigroup| {
        chunk.push(s.clone());
        chunk.len() == 5
    };
    let receive = |chunk| {
        found.extend(chunk);
        Ok::<_, Error>(())
    };
    family.fold_chunks(shard, add, receive).unwrap();
    found
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(96))]

    #[test]
    fn conditions_keep_just_the_semigroups_that_meet_them(
        (genus, conductor, multiplicity, dimension) in (range(13), range(26), range(14), range(8)),
        members in prop::collection::vec(0..26_u64, 0..3),
        gaps in prop::collection::vec(0..16_u64, 0..3),
        properties in prop::collection::vec(prop::sample::select(&PROPERTIES[..]), 0..2),
        (width, is_portable, threads) in (prop::sample::select(&WIDTHS[..]), any::<bool>(), 1..4_usize),
    ) {
        let mut expected = UP_TO_GENUS_12.clone();
        expected.retain(|s| {
            genus.contains(&s.genus())
                && conductor.contains(&s.conductor())
                && multiplicity.contains(&s.multiplicity())
                && dimension.contains(&s.embedding_dimension())
                && members.iter().all(|&x| s.contains(x))
                && !gaps.iter().any(|&x| s.contains(x))
                && properties.iter().all(|(_, holds)| holds(s))
        });
        expected.sort();
        let mut conditions = Conditions::new().genus(..=12).genus(genus).conductor(conductor);
        conditions = conditions.multiplicity(multiplicity).containing(members).avoiding(gaps);
        if dimension.end < u64::MAX {
            conditions = conditions.embedding_dimension(dimension);
        }
        conditions = properties.iter().fold(conditions, |all, &(property, _)| all.having(property));
        let set = if is_portable { InstructionSet::Portable } else { InstructionSet::Avx2 };
        let builder = Builder::new().entry_width(width).instruction_set(set);
        let family = conditions.family().unwrap().with_settings(&builder).threads(threads.try_into().unwrap());

        let mut listed: Vec<_> = family.semigroups().collect();
        prop_assert_eq!(&in_chunks(&family, Shard::default()), &listed);
        listed.sort();
        prop_assert_eq!(&listed, &expected);
        let mut shards = Vec::from_iter((0..3).flat_map(|index| in_chunks(&family, Shard::new(index, 3).unwrap())));
        shards.sort();
        prop_assert_eq!(&shards, &expected);

        let mut by_genus = BTreeMap::new();
        expected.iter().for_each(|s| *by_genus.entry(s.genus()).or_default() += 1);
        prop_assert_eq!(family.count_by_genus(Shard::default()), Ok(by_genus));
        let by_multiplicity = family.by_multiplicity().map(|(_, part)| part.count().unwrap());
        prop_assert_eq!(by_multiplicity.sum::<u128>(), expected.len() as u128);

        let draws = family.sample(4, 1).unwrap();
        prop_assert_eq!(draws.len(), if expected.is_empty() { 0 } else { 4 });
        prop_assert!(draws.iter().all(|s| expected.contains(s)));
    }
}

#[test]
fn conditions_must_make_the_family_finite() {
    let error = |conditions: Conditions| conditions.family().err();
    assert_eq!(
        error(Conditions::new().multiplicity(3..=3).genus(5..)),
        Some(Error::Infinite)
    );
    assert_eq!(
        error(Conditions::new().containing([4, 6])),
        Some(Error::NotCoprime { gcd: 2 })
    );
    assert_eq!(
        error(Conditions::new().containing([4, 6]).frobenius(..9)),
        None
    );
    assert_eq!(
        error(Conditions::new().containing([6, 9, 20]).genus(..=u64::MAX)),
        None
    );
    let empty = Conditions::new().genus(3..=3).frobenius(u64::MAX..);
    assert_eq!(empty.family().unwrap().count(), Ok(0));
}

#[test]
fn a_stopped_family_gives_an_error_and_never_a_short_count() {
    let progress = Progress::default();
    let family = Family::of_genus(25).unwrap().with_progress(&progress);
    assert_eq!(
        (family.count(), progress.fraction()),
        (Ok(467_224), Some(1.0))
    );
    progress.stop();
    for family in [family.clone(), family.filter(|_| true)] {
        assert_eq!(family.count(), Err(Error::Stopped));
        assert_eq!(family.sample(1, 0), Err(Error::Stopped));
        assert_eq!(family.semigroups().next(), None);
    }
}
