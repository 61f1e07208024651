//! The two methods for huge generators, against the table of machine words and against formulas.

use numsg::NumericalSemigroup;
use numsg::huge::{Builder, Error, IBig, Method, Semigroup, UBig};
use proptest::collection::vec;
use proptest::prelude::*;

fn by(method: Method, generators: &[u64]) -> Result<Semigroup, Error> {
    let builder = Builder::new().method(method);
    builder.generated_by(generators.iter().map(|&a| a.into()))
}

fn ten_to(exponent: usize) -> UBig {
    UBig::from(10_u8).pow(exponent)
}

/// Both methods give every invariant as the table of machine words does.
fn assert_agree(generators: &[u64], members: &[u64]) {
    let table = NumericalSemigroup::from_generators(generators.iter().copied());
    for method in [Method::Lattice, Method::Table] {
        let (huge, s) = match (by(method, generators), &table) {
            (Ok(huge), Ok(s)) => (huge, s),
            (huge, table) => {
                assert_eq!(
                    huge.unwrap_err().to_string(),
                    table.as_ref().unwrap_err().to_string()
                );
                continue;
            }
        };
        let minimal: Vec<UBig> = s.minimal_generators().iter().map(|&a| a.into()).collect();
        let pseudo_frobenius: Vec<IBig> = s.pseudo_frobenius().map(IBig::from).collect();
        assert_eq!(huge.method(), method);
        assert_eq!(huge.minimal_generators(), minimal);
        assert_eq!(*huge.multiplicity(), s.multiplicity().into());
        assert_eq!(huge.embedding_dimension(), s.embedding_dimension());
        assert_eq!(huge.frobenius(), s.frobenius().into());
        assert_eq!(*huge.conductor(), s.conductor().into());
        assert_eq!(*huge.genus(), s.genus().into());
        assert_eq!(huge.pseudo_frobenius(), Ok(&pseudo_frobenius[..]));
        assert_eq!(huge.semigroup_type(), Ok(s.semigroup_type()));
        assert_eq!(huge.is_symmetric(), s.is_symmetric());
        assert_eq!(huge.is_pseudo_symmetric(), s.is_pseudo_symmetric());
        assert_eq!(huge.wilf_number(), s.wilf_number().into());
        for x in members.iter().map(|x| x % (s.conductor() + 2)) {
            assert_eq!(huge.contains(&x.into()), Ok(s.contains(x)), "{x}");
        }
    }
}

#[test]
fn every_small_triple() {
    let members = Vec::from_iter(0..40);
    for c in 0..16 {
        for b in 0..=c {
            (0..=b).for_each(|a| assert_agree(&[c, a, b], &members));
        }
    }
    assert_agree(&[], &[]);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(100))]

    #[test]
    fn scattered_generators(generators in vec(0..1500_u64, 1..7), members in vec(any::<u64>(), 8)) {
        assert_agree(&generators, &members);
    }

    /// These have many points of equal weight.
    #[test]
    fn generators_near_multiples_of_one(
        m in 20..400_u64,
        others in vec((1..4_u64, 0..24_u64), 2..6),
        members in vec(any::<u64>(), 8),
    ) {
        let others = others.iter().map(|(times, offset)| times * m + offset - 12);
        assert_agree(&Vec::from_iter(others.chain([m])), &members);
    }

    /// Past 64 bits, the table of big integers is the reference.
    #[test]
    fn a_small_multiplicity_beside_huge_generators(m in 2..200_u8, seeds in vec(any::<u128>(), 1..5)) {
        let others = seeds.iter().map(|&x| (UBig::ONE << 200) + (UBig::from(x) << 72) + x);
        let generators = Vec::from_iter(others.chain([m.into()]));
        let [lattice, table] = [Method::Lattice, Method::Table].map(|method| {
            let s = Builder::new().method(method).generated_by(generators.clone())?;
            Ok::<_, Error>((s.genus().clone(), s.pseudo_frobenius()?.to_vec(), s))
        });
        prop_assert_eq!(lattice, table);
    }
}

#[test]
fn more_generators_than_a_key_has_lanes() {
    assert_agree(&[23, 25, 26, 28, 29, 31, 33, 34, 37, 40, 41], &[27, 47, 53]);
}

/// Roberts's formula.
#[test]
fn arithmetic_sequences() {
    let (m, step) = (ten_to(40) + 1_u8, 7_u8);
    for k in 1..=5_u8 {
        let s = Semigroup::from_generators((0..=k).map(|i| &m + i * step)).unwrap();
        assert_eq!(
            *s.conductor(),
            (&m - 2_u8) / k * &m + (&m - 1_u8) * step + 1_u8
        );
        assert_eq!(s.contains(s.conductor()), Ok(true));
        assert_eq!(s.contains(&(s.conductor() - 1_u8)), Ok(false));
    }
}

#[test]
fn three_minimal_generators_count_no_work() {
    // One step at a time, this continued fraction would take m / 3 steps.
    let m = ten_to(3000) + 1_u8;
    let generators = [m.clone(), &m + 1_u8, &m * 2_u8 - 1_u8, &m * 3_u8, &m * &m];
    let builder = Builder::new().max_work(0);
    let s = builder.generated_by(generators.clone()).unwrap();
    assert_eq!(s.minimal_generators(), &generators[..3]);
    assert_eq!(s.contains(&(s.conductor() - 1_u8)), Ok(false));
    assert_eq!(s.pseudo_frobenius().unwrap().last(), Some(&s.frobenius()));
    assert!(builder.witness(generators, &[m], true).is_ok());
}

/// Without its shortcuts, the completion would take about m steps on each.
#[test]
fn long_runs_of_equal_steps_are_taken_at_once() {
    let m: UBig = "301895524958719207660450278929".parse().unwrap();
    let cases: [&[(u8, i8)]; 3] = [
        &[(1, 0), (1, 1), (2, -1), (3, -7)],
        &[(1, 0), (1, 1), (1, 4), (1, 5), (1, 9)],
        &[(1, 0), (1, 15), (1, 53), (1, 63), (1, 64), (1, 86)],
    ];
    for case in cases {
        let generators = (case.iter()).map(|&(times, offset)| (&m * times).as_ibig() + offset);
        let generators = generators.map(|a| UBig::try_from(a).unwrap());
        let s = Builder::new()
            .max_work(100_000_000)
            .generated_by(generators)
            .unwrap();
        assert_eq!(s.contains(&(s.conductor() - 1_u8)), Ok(false));
    }
}

/// Bresinsky's semigroups have 2q − 3 pseudo-Frobenius numbers, and a basis as large.
#[test]
fn a_basis_that_grows_with_the_generators_meets_the_limit() {
    let bresinsky =
        |q: u128| [q * (q - 1), q * q - 1, q * (q + 1), q * (q + 2) - 1].map(UBig::from);
    let builder = Builder::new().max_work(5_000_000);
    let small = builder.generated_by(bresinsky(20)).unwrap();
    assert_eq!(small.semigroup_type(), Ok(37));
    assert_eq!(
        builder.generated_by(bresinsky(1 << 40)),
        Err(Error::Work(5_000_000))
    );
}

#[test]
fn many_generators_with_a_small_multiplicity_take_the_table() {
    let generators = (1..100_u8).map(|i| ten_to(30) + i).chain([100_u8.into()]);
    let s = Semigroup::from_generators(generators).unwrap();
    assert_eq!((s.method(), s.semigroup_type()), (Method::Table, Ok(99)));
    assert_eq!(*s.conductor(), ten_to(30));
}

#[test]
fn the_limit_on_the_table_falls_as_the_generators_grow() {
    for (bits, max) in [(255, 4_000_000_u64), (256, 3_000_000)] {
        let builder = Builder::new().method(Method::Table).max_work(0);
        let build = |m: u64| builder.generated_by([m.into(), (UBig::ONE << (bits - 1)) + 3_u8]);
        assert_eq!(build(max), Err(Error::Work(0)));
        assert_eq!(build(max + 1), Err(Error::Multiplicity(max)));
    }
}

#[test]
fn a_huge_common_factor_is_named() {
    let gcd = ten_to(25);
    let error = Semigroup::from_generators([&gcd * 2_u8, &gcd * 3_u8]).unwrap_err();
    assert!(error.to_string().contains(&format!("divisible by {gcd},")));
    assert_eq!(error, Error::NotCoprime { gcd });
}
