//! Each iterator keeps the promises of its traits at every step.

use std::fmt::Debug;
use std::iter::FusedIterator;

use numsg::{Family, ListIterator, NumericalSemigroup};

/// A clone gives the rest of the items, the hint bounds their number, and the end is final.
#[track_caller]
fn check(mut items: impl FusedIterator<Item: PartialEq> + Clone + Debug + Send + Sync) {
    let all: Vec<_> = items.clone().collect();
    for taken in 0..=all.len() + 1 {
        let rest = all.get(taken..).unwrap_or(&[]);
        let (least, most) = items.size_hint();
        assert!(least <= rest.len() && most.is_none_or(|most| most >= rest.len()));
        assert!(Vec::from_iter(items.clone().take(3)) == rest[..rest.len().min(3)]);
        assert!(items.next().as_ref() == rest.first(), "{items:?}");
    }
}

/// `len` panics unless both ends of the hint agree, so the hint is then exact.
#[track_caller]
fn check_exact(items: impl ListIterator<Item: PartialEq> + Send + Sync) {
    let mut stepped = items.clone();
    for left in (0..items.len()).rev() {
        assert!(stepped.next().is_some());
        assert_eq!(stepped.len(), left);
    }
    check(items);
}

#[test]
fn the_lists_of_a_semigroup() -> Result<(), numsg::Error> {
    let wide = [
        "1",
        "67 70 101",
        "64 65 66 67 68 69 70 71",
        "130 131 137 199",
    ];
    let wide = wide.map(|text| text.parse::<NumericalSemigroup>().unwrap());
    for s in Family::of_genus(6)?.into_iter().chain(wide) {
        check_exact(s.gaps());
        check_exact(s.small_elements());
        check_exact(s.pseudo_frobenius());
        check_exact(s.special_gaps());
        check_exact(s.fundamental_gaps());
        check_exact(s.kunz_coordinates());
        check_exact(s.arf_closure());
        check_exact(s.multiplicity_sequence());
        check_exact(s.betti_elements()?);
        check_exact(s.minimal_presentation()?);
        check_exact(s.hilbert_numerator()?);
        check_exact(s.apery_by_residue(s.conductor() + 1)?);
        for n in [0, 1, s.multiplicity(), 20, 3 * s.multiplicity() + 2] {
            check_exact(s.apery(n)?);
            check(s.apery_covers(n)?);
            check(s.factorizations(n)?);
            check(s.length_set(n)?);
        }
    }
    Ok(())
}

#[test]
fn the_semigroups_of_a_family() -> Result<(), numsg::Error> {
    check(Family::of_genus(6)?.semigroups());
    Ok(())
}

#[test]
fn a_length_is_known_without_the_list() -> Result<(), numsg::Error> {
    let s = NumericalSemigroup::from_generators([2, (1 << 62) + 1])?;
    assert_eq!(s.gaps().size_hint(), (1 << 61, Some(1 << 61)));
    assert_eq!(Vec::from_iter(s.gaps().take(2)), [1, 3]);
    Ok(())
}
