//! Seeded properties: the library against the definitions computed naively, and against its laws at
//! sizes that no naive version reaches.

use std::num::NonZeroUsize;

use numsg::{Builder, EntryWidth, Error, InstructionSet, NumericalSemigroup};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A semigroup as a sieve: membership of each number up to the conductor.
struct Naive(Vec<bool>);

impl Naive {
    fn generated_by(generators: &[u64]) -> Self {
        let least = *generators.iter().filter(|&&a| a > 0).min().unwrap() as usize;
        let mut sieve = vec![true];
        while sieve.iter().rev().take_while(|&&member| member).count() < least {
            let x = sieve.len() as u64;
            sieve.push(
                generators
                    .iter()
                    .any(|&a| (1..=x).contains(&a) && sieve[(x - a) as usize]),
            );
        }
        sieve.truncate(sieve.len() + 1 - least);
        Self(sieve)
    }

    fn has(&self, x: i64) -> bool {
        usize::try_from(x).is_ok_and(|x| self.0.get(x).copied().unwrap_or(true))
    }

    fn conductor(&self) -> i64 {
        self.0.len() as i64 - 1
    }
}

fn signed(list: impl IntoIterator<Item = u64>) -> Vec<i64> {
    list.into_iter().map(u64::cast_signed).collect()
}

fn up_to(last: i64, keep: impl Fn(i64) -> bool) -> Vec<i64> {
    (-1..=last).filter(|&x| keep(x)).collect()
}

/// Coprime generators: a multiplicity, then others up to `spread` times as large.
fn generators(max_multiplicity: u64, spread: u64) -> impl Strategy<Value = Vec<u64>> {
    (1..=max_multiplicity)
        .prop_flat_map(move |m| (Just(m), vec(m..=m * spread, 1..6)))
        .prop_map(|(m, others)| [others, vec![0, m]].concat())
        .prop_filter("coprime", |list| {
            (2..=list[list.len() - 1]).all(|d| list.iter().any(|a| a % d != 0))
        })
}

/// Scales whose quotients need each width of entry.
fn generators_of_any_size() -> impl Strategy<Value = Vec<u64>> {
    prop_oneof![
        generators(9000, 4),
        generators(300, 100),
        generators(300, 1 << 24),
        generators(300, 1 << 45)
    ]
}

/// Part of a grid, where many a generator's double is a sum of others. The last makes them coprime.
fn crowded_generators() -> impl Strategy<Value = Vec<u64>> {
    let m = prop_oneof![5..200_u64, 1025..1500_u64];
    (
        m,
        0..3_u64,
        1..30_u64,
        btree_set((0..3_u64, 0..9_u64), 4..20),
    )
        .prop_map(|(m, h, d, cells)| {
            let others = cells
                .iter()
                .map(|(i, j)| m + h * m / 2 + i * (m / 7) + j * d);
            others.chain([m, 3 * m + 1]).collect()
        })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_member_is_lost_where_a_doubling_is_saved(list in crowded_generators()) {
        let (s, naive) = (NumericalSemigroup::from_generators(list.clone())?, Naive::generated_by(&list));
        prop_assert_eq!(signed(s.small_elements()), up_to(naive.conductor(), |x| naive.has(x)));
        let list = signed(list);
        let is_sum = |a| list.iter().any(|&part| part < a && naive.has(a - part));
        let minimal = up_to(*list.iter().max().unwrap(), |a| list.contains(&a) && !is_sum(a));
        prop_assert_eq!(signed(s.minimal_generators().to_vec()), minimal);
    }

    #[test]
    fn the_core_names_meet_their_definitions(list in generators(140, 4), n in 0..700_i64) {
        let (s, naive) = (NumericalSemigroup::from_generators(list.clone())?, Naive::generated_by(&list));
        let c = naive.conductor();
        let gaps = up_to(c, |x| x >= 0 && !naive.has(x));
        prop_assert_eq!((s.conductor() as i64, s.frobenius(), s.genus() as usize), (c, c - 1, gaps.len()));
        prop_assert_eq!(Some(s.multiplicity() as i64), (1..).find(|&x| naive.has(x)));
        prop_assert_eq!(signed(s.gaps()), gaps);
        prop_assert_eq!(signed(s.small_elements()), up_to(c, |x| naive.has(x)));
        for n in [n, s.multiplicity() as i64] {
            let apery = up_to(c + n, |x| naive.has(x) && !naive.has(x - n));
            prop_assert_eq!(s.apery_len(n as u64), apery.len() as u64);
            prop_assert_eq!(signed(s.apery(n as u64)?), apery);
            let least = |i| (i..).step_by(n as usize).find(|&x| naive.has(x)).unwrap();
            let by_residue = (n > 0 && naive.has(n)).then(|| (0..n).map(least).collect());
            prop_assert_eq!(s.apery_by_residue(n as u64).ok().map(signed), by_residue);
        }
    }

    #[test]
    fn the_further_invariants_meet_their_definitions(list in generators(20, 4)) {
        let (s, naive) = (NumericalSemigroup::from_generators(list.clone())?, Naive::generated_by(&list));
        let (c, m, has) = (naive.conductor(), s.multiplicity() as i64, |x| naive.has(x));
        let minimal = up_to(c + m, |x| x > 0 && has(x) && !(1..x).any(|a| has(a) && has(x - a)));
        let pseudo_frobenius = up_to(c, |x| !has(x) && (1..=c + 1).all(|a| !has(a) || has(x + a)));
        let closed_with = |x| (0..=c).all(|a| !(has(a) || a == x) || a == 0 || has(x + a));
        let mirrored = |x| has(x) != has(c - 1 - x);
        let kunz = |i: i64| (0..).find(|k| has(k * m + i)).unwrap();
        let below = up_to(c - 1, has).len();
        prop_assert!((0..c + m).all(|x| s.contains(x as u64) == has(x)));
        prop_assert_eq!(s.wilf_number(), (minimal.len() * below) as i128 - i128::from(c));
        prop_assert_eq!(s.embedding_dimension(), minimal.len() as u64);
        prop_assert_eq!(signed(s.minimal_generators().to_vec()), minimal);
        prop_assert_eq!(s.semigroup_type(), pseudo_frobenius.len() as u64);
        prop_assert_eq!(s.pseudo_frobenius().collect::<Vec<_>>(), pseudo_frobenius);
        prop_assert_eq!(signed(s.special_gaps()), up_to(c, |x| x >= 0 && !has(x) && closed_with(x)));
        prop_assert_eq!(signed(s.kunz_coordinates()), (1..m).map(kunz).collect::<Vec<_>>());
        prop_assert_eq!(s.is_symmetric(), (-1..=c).all(mirrored));
        prop_assert_eq!(s.is_pseudo_symmetric(), c % 2 == 1 && (-1..=c).all(|x| 2 * x == c - 1 || mirrored(x)));
    }

    #[test]
    fn the_three_forms_describe_one_semigroup(list in generators(140, 4), extra in 0..5_u64) {
        let s = NumericalSemigroup::from_generators(list)?;
        let past_conductor = s.conductor()..=s.conductor() + extra;
        prop_assert_eq!(&NumericalSemigroup::from_gaps(s.gaps())?, &s);
        prop_assert_eq!(&NumericalSemigroup::from_small_elements(past_conductor.chain(s.small_elements()))?, &s);
    }

    #[test]
    fn a_set_is_refused_exactly_when_it_is_not_closed(list in generators(12, 3), flips in btree_set(1..40_u64, 0..3)) {
        let s = NumericalSemigroup::from_generators(list)?;
        let (end, has) = (s.conductor() + 40, |x| s.contains(x) != flips.contains(&x));
        let closed = (0..end).all(|a| (0..end).all(|b| !has(a) || !has(b) || has(a + b)));
        let from_gaps = NumericalSemigroup::from_gaps((0..end).filter(|&x| !has(x)));
        for outcome in [from_gaps, NumericalSemigroup::from_small_elements((0..=end).filter(|&x| has(x)))] {
            match outcome {
                Ok(built) => prop_assert!(closed && (0..end).all(|x| built.contains(x) == has(x))),
                Err(Error::NotClosed { a, b }) => prop_assert!(has(a) && has(b) && !has(a + b)),
                Err(other) => prop_assert!(false, "{other}"),
            }
        }
    }

    /// The table is right if it holds 0, no generator lowers an entry, and one reaches each entry.
    #[test]
    fn the_table_is_the_least_fixed_point(list in generators_of_any_size()) {
        let s = NumericalSemigroup::from_generators(list.clone())?;
        for w in s.apery_by_residue(s.multiplicity())? {
            prop_assert!(list.iter().all(|a| s.contains(w + a)));
            prop_assert!(w == 0 || list.iter().any(|&a| (1..=w).contains(&a) && s.contains(w - a)));
        }
        prop_assert!(s.contains(0));
    }

    #[test]
    fn selmers_formulas_hold_at_every_member(list in generators_of_any_size(), copies in 1..4_u64) {
        let s = NumericalSemigroup::from_generators(list)?;
        let n = copies * s.multiplicity();
        let mut apery: Vec<u64> = s.apery_by_residue(n)?.collect();
        apery.sort_unstable();
        prop_assert!(s.apery(n)?.eq(apery.iter().copied()));
        prop_assert_eq!(apery[n as usize - 1] as i64 - n as i64, s.frobenius());
        prop_assert_eq!(apery.iter().map(|w| w / n).sum::<u64>(), s.genus());
        prop_assert_eq!(s.is_symmetric(), s.semigroup_type() == 1);
    }

    #[test]
    fn every_path_gives_the_same_table(
        list in generators_of_any_size(),
        set in prop::sample::select(&[InstructionSet::Portable, InstructionSet::Avx2, InstructionSet::Avx512]),
        width in prop::sample::select(&[EntryWidth::Bits8, EntryWidth::Bits16, EntryWidth::Bits32, EntryWidth::Bits64]),
        threads in 1..5_usize,
    ) {
        let builder = Builder::new().instruction_set(set).entry_width(width).threads(NonZeroUsize::new(threads).unwrap());
        let (forced, s) = (builder.generated_by(list.clone())?, NumericalSemigroup::from_generators(list)?);
        prop_assert!(forced.kunz_coordinates().eq(s.kunz_coordinates()));
        prop_assert_eq!((forced.frobenius(), forced.genus(), &forced), (s.frobenius(), s.genus(), &s));
    }
}
