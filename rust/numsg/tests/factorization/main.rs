//! The invariants of factorizations and of structure: against their definitions on small
//! semigroups, and against closed forms at the edges of the range.

mod edges;
mod naive;

use std::collections::BTreeSet;

use naive::Naive;
use numsg::NumericalSemigroup;

fn semigroup(generators: &[u64]) -> NumericalSemigroup {
    NumericalSemigroup::from_generators(generators.iter().copied()).unwrap()
}

/// Every semigroup up to a genus, and a spread of those with few generators.
fn semigroups(genus: u64, spread: u64) -> Vec<NumericalSemigroup> {
    let (mut all, mut done) = (vec![semigroup(&[1])], 0);
    while let Some(s) = all.get(done).filter(|s| s.genus() < genus).cloned() {
        let removable = s
            .minimal_generators()
            .iter()
            .filter(|&&a| a >= s.conductor());
        all.extend(removable.map(|&a| NumericalSemigroup::from_gaps(s.gaps().chain([a])).unwrap()));
        done += 1;
    }
    let scattered = (0..spread).filter_map(|seed| {
        let m = 4 + seed % 9;
        let others =
            (1..=2 + seed % 3).map(|i| m + (seed + i).pow(3 + i as u32) % 10_007 % (2 * m));
        NumericalSemigroup::from_generators(others.chain([m])).ok()
    });
    all.extend(scattered);
    all.extend(
        [
            &[6, 9, 20][..],
            &[8, 12, 14, 15],
            &[10, 14, 15, 21],
            &[6, 10, 15],
        ]
        .map(semigroup),
    );
    all
}

fn largest(s: &NumericalSemigroup) -> u64 {
    *s.minimal_generators().last().unwrap()
}

#[test]
fn factorizations_and_their_invariants_meet_their_definitions() {
    for s in semigroups(8, 150) {
        let naive = Naive::new(s.minimal_generators(), s.conductor() + 2 * largest(&s) + 3);
        for (n, all) in (0..).zip(&naive.factorizations) {
            assert_eq!(
                &s.factorizations(n).unwrap().collect::<Vec<_>>(),
                all,
                "{s:?}"
            );
            assert_eq!(s.denumerant(n).unwrap().to_i128(), Some(all.len() as i128));
            let lengths: BTreeSet<u64> = all.iter().map(|z| naive::length(z)).collect();
            assert!(s.length_set(n).unwrap().eq(lengths), "{s:?} at {n}");
            for z in all {
                assert_eq!(numsg::distance(&all[0], z), naive::distance(&all[0], z));
            }
        }
        let (mut betti, relations): (Vec<_>, Vec<_>) = naive.presentation().into_iter().unzip();
        betti.dedup();
        let count = relations.len() as u64;
        assert!(s.betti_elements().unwrap().eq(betti), "{s:?}");
        assert!(s.minimal_presentation().unwrap().eq(relations), "{s:?}");
        assert_eq!(s.minimal_presentation_len(), Ok(count));
        assert_eq!(
            s.is_complete_intersection(),
            count + 1 == s.embedding_dimension()
        );
        assert_eq!(s.catenary_degree(), Ok(naive.catenary_degree()), "{s:?}");
        assert_eq!(s.tame_degree(), Ok(naive.tame_degree()), "{s:?}");
        assert_eq!(s.omega_primality(), Ok(naive.omega_primality()), "{s:?}");
    }
}

#[test]
fn the_delta_set_is_that_of_the_members_below_the_square_of_the_largest_generator() {
    let with_holes = [&[17, 22, 30, 50][..], &[7, 15, 17], &[17, 33, 53, 71]].map(semigroup);
    for s in semigroups(7, 150).into_iter().chain(with_holes) {
        let expected = naive::delta_set(s.minimal_generators(), 2 * largest(&s).pow(2));
        assert_eq!(s.delta_set(), Ok(expected), "{s:?}");
    }
}

#[test]
fn the_facts_of_structure_meet_their_definitions() {
    for s in semigroups(10, 300) {
        let (a, m, c) = (s.minimal_generators(), s.multiplicity(), s.conductor());
        let has = naive::sieve(a, 3 * (c + m));
        let is_member = |x: u64| has[x as usize];

        let fundamental = (0..c).filter(|&x| !is_member(x) && is_member(2 * x) && is_member(3 * x));
        assert_eq!(s.fundamental_gaps_len(), fundamental.clone().count() as u64);
        assert!(s.fundamental_gaps().eq(fundamental), "{s:?}");

        // Two larger semigroups meet in this one exactly when each adds a different special gap.
        assert_eq!(s.is_irreducible(), s.special_gaps().count() <= 1, "{s:?}");
        let mirrored =
            |x: u64| s.pseudo_frobenius().any(|it| it == x as i64) || is_member(c - 1 - x);
        assert_eq!(s.is_almost_symmetric(), s.gaps().all(mirrored), "{s:?}");
        assert_eq!(s.is_telescopic(), naive::is_telescopic(a), "{s:?}");

        let sequence = naive::multiplicity_sequence(a);
        assert_eq!(s.multiplicity_sequence_len(), sequence.len() as u64);
        assert!(s.multiplicity_sequence().eq(sequence), "{s:?}");
        let closure = naive::arf_closure(has[..=c as usize].to_vec());
        let gaps = (0..c).filter(|&x| !closure[x as usize]);
        let closure = NumericalSemigroup::from_gaps(gaps).unwrap();
        assert_eq!(
            s.arf_closure().collect::<Vec<_>>(),
            closure.minimal_generators()
        );
        assert_eq!(s.is_arf(), closure == s, "{s:?}");

        let q = c.div_ceil(m);
        let left = a.iter().filter(|&&x| x < c).count() * (0..c).filter(|&x| is_member(x)).count();
        let sums = (c..c + m).filter(|x| !a.contains(x)).count() as u64;
        let eliahou = left as i128 - i128::from(q * sums) + i128::from(q * m - c);
        assert_eq!(s.eliahou_number(), eliahou, "{s:?}");

        let terms = s
            .hilbert_numerator()
            .unwrap()
            .map(|(x, it)| (x, it.to_i128().unwrap()));
        assert!(terms.eq(naive::hilbert_numerator(a, c)), "{s:?}");

        // The ratio is reached at the product of the least generator and the largest.
        let lengths: Vec<u64> = s.length_set(m * largest(&s)).unwrap().collect();
        let (long, short) = (lengths[lengths.len() - 1], lengths[0]);
        let divisor = naive::gcd(long, short);
        assert_eq!(s.elasticity(), (long / divisor, short / divisor));
    }
}
