//! What a Rust programmer tries without reading the documentation.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::thread;

use numsg::huge::{self, UBig};
use numsg::{Builder, Error, Family, Integer, NumericalSemigroup, distance, paper};
use serde_json::{from_str, to_string};

type Outcome = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn nuggets() -> NumericalSemigroup {
    NumericalSemigroup::from_generators([6, 9, 20]).unwrap()
}

#[test]
fn generators_may_be_borrowed() -> Outcome {
    let (list, array) = (vec![20, 6, 9], [6, 9, 20]);
    let set = BTreeSet::from(array);
    for s in [
        NumericalSemigroup::from_generators(&list)?,
        NumericalSemigroup::from_generators(&list[..])?,
        NumericalSemigroup::from_generators(list.iter())?,
        NumericalSemigroup::from_generators(list.iter().skip(1).chain(&[20]))?,
        NumericalSemigroup::from_generators(&array)?,
        NumericalSemigroup::from_generators(&set)?,
        NumericalSemigroup::from_generators(nuggets().minimal_generators())?,
        NumericalSemigroup::from_gaps(&Vec::from_iter(nuggets().gaps()))?,
        Builder::new().generated_by(&list)?,
        list.as_slice().try_into()?,
        array.try_into()?,
    ] {
        assert_eq!(s, nuggets());
    }
    assert_eq!(paper::Semigroup::from_gaps(&[1, 2, 4])?.frobenius(), 4);
    let wide = array.map(UBig::from);
    assert_eq!(
        huge::Semigroup::from_generators(&wide)?.frobenius(),
        43.into()
    );
    Ok(())
}

#[test]
fn a_semigroup_is_printed_and_parsed() -> Outcome {
    assert_eq!(format!("{:>12}", nuggets()), "  ⟨6, 9, 20⟩");
    for text in ["⟨6, 9, 20⟩", "<20,6,9,12>", " [6 9 20] ", "6, 9, 20"] {
        assert_eq!(text.parse::<NumericalSemigroup>()?, nuggets());
    }
    let text = "⟨2, 100000000000000000000000001⟩";
    assert_eq!(text.parse::<huge::Semigroup>()?.to_string(), text);
    Ok(())
}

#[test]
fn a_bad_text_is_refused_at_its_place() {
    let parse = str::parse::<NumericalSemigroup>;
    for (text, column) in [
        ("⟨6, -9⟩", 5),
        ("<6, 9", 1),
        ("6,,9", 3),
        ("6, 9 20", 4),
        ("7, 1,000", 6),
        ("2 18446744073709551617", 3),
    ] {
        assert_eq!(parse(text), Err(Error::Syntax { column }), "{text}");
    }
    assert_eq!(parse("6 9"), Err(Error::NotCoprime { gcd: 3 }));
    assert_eq!(parse(""), Err(Error::NotCoprime { gcd: 0 }));
}

#[test]
#[expect(clippy::mutable_key_type, reason = "only caches change")]
fn semigroups_are_sorted_and_used_as_keys() -> Outcome {
    let mut list: Vec<_> = Family::of_genus(3)?.into_iter().collect();
    list.sort();
    let generators = list.iter().map(NumericalSemigroup::minimal_generators);
    assert!(generators.eq([&[2, 7][..], &[3, 4], &[3, 5, 7], &[4, 5, 6, 7]]));
    let types: BTreeMap<_, _> = list.iter().map(|s| (s, s.semigroup_type())).collect();
    assert_eq!(types[&list[2]], 2);
    Ok(())
}

#[test]
fn equal_semigroups_hash_alike() -> Outcome {
    assert_eq!(HashSet::from([nuggets(), "6 9 15 20".parse()?]).len(), 1);
    let wide: [huge::Semigroup; 3] = ["2 3".parse()?, "2 3 4".parse()?, "2 5".parse()?];
    assert!(wide[0] < wide[2]);
    assert_eq!(HashSet::from(wide).len(), 2);
    Ok(())
}

#[test]
fn members_go_on_past_the_conductor() -> Outcome {
    for s in Family::of_genus(6)?.into_iter().chain(["1".parse()?]) {
        let members = (0..).filter(|&x| s.contains(x));
        assert!(s.members().take(200).eq(members.take(200)), "{s}");
    }
    Ok(())
}

#[test]
fn a_family_is_looped_over() -> Outcome {
    let family = Family::of_genus(7)?;
    let mut count = 0;
    for s in &family {
        count += u128::from(s.genus() == 7);
    }
    assert_eq!((count, family.count()?), (39, 39));
    let semigroups = family.into_iter();
    assert_eq!(thread::spawn(|| semigroups.count()).join().unwrap(), 39);
    Ok(())
}

#[test]
fn integers_are_ordered_parsed_and_converted_as_primitives_are() -> Outcome {
    let powers = (0..39).map(|exponent| 10_i128.pow(exponent));
    let edges = [0, 1 << 63, 1 << 64, (1 << 64) + 1, 2 << 64, i128::MAX];
    let values: Vec<_> = powers.chain(edges).flat_map(|x| [x, -x, -x - 1]).collect();
    for &x in &values {
        let integer = Integer::from(x);
        assert_eq!(x.to_string().parse::<Integer>()?, integer);
        assert_eq!(i128::try_from(&integer), Ok(x));
        assert_eq!(u64::try_from(&integer).ok(), u64::try_from(x).ok());
        assert_eq!(i8::try_from(&integer).ok(), i8::try_from(x).ok());
        for &y in &values {
            assert_eq!(integer.cmp(&y.into()), x.cmp(&y), "{x} and {y}");
        }
    }
    assert_eq!(u128::try_from(Integer::from(u128::MAX)), Ok(u128::MAX));
    assert_eq!("-000".parse(), Ok(Integer::default()));
    for text in ["", "-", "+-1", "1 ", "1e3", "٣", "0000000000000000000+1"] {
        assert!(text.parse::<Integer>().is_err(), "{text}");
    }
    let count = nuggets().denumerant(10_u64.pow(12))?;
    assert!(count > u64::MAX.into() && u64::try_from(count).is_err());
    Ok(())
}

#[test]
fn serde_writes_generators_and_digits() -> Outcome {
    assert_eq!(to_string(&nuggets())?, "[6,9,20]");
    assert_eq!(from_str::<NumericalSemigroup>("[20,9,6,12]")?, nuggets());
    let wide: huge::Semigroup = from_str(r#"[2, "100000000000000000000000001"]"#)?;
    assert_eq!(to_string(&wide)?, r#"["2","100000000000000000000000001"]"#);
    let integers: Vec<Integer> = from_str(r#"[-5, 7, "-100000000000000000000"]"#)?;
    assert_eq!(
        to_string(&integers)?,
        r#"["-5","7","-100000000000000000000"]"#
    );
    Ok(())
}

#[test]
fn serde_reads_only_what_is_valid() {
    for (text, cause) in [("[6,9]", "divisible by 3"), ("[2,-3]", "-3")] {
        let narrow = from_str::<NumericalSemigroup>(text).unwrap_err();
        let wide = from_str::<huge::Semigroup>(text).unwrap_err();
        for message in [narrow.to_string(), wide.to_string()] {
            assert!(message.contains(cause), "{message}");
        }
    }
    let past_the_limit = from_str::<NumericalSemigroup>("[1000000000000,1000000000001]");
    assert!(past_the_limit.unwrap_err().to_string().contains("limit"));
    assert!(from_str::<Integer>("1.5").is_err() && from_str::<Integer>(r#""x""#).is_err());
}

#[test]
fn errors_pass_through_the_question_mark() {
    fn parse(narrow: &str, wide: &str) -> Outcome {
        narrow.parse::<NumericalSemigroup>()?;
        wide.parse::<huge::Semigroup>()?;
        Ok(())
    }
    assert!(parse("2 4", "2 3").unwrap_err().is::<Error>());
    assert!(parse("2 3", "2 x").unwrap_err().is::<huge::Error>());
}

#[test]
fn a_missing_entry_of_a_factorization_is_zero() {
    assert_eq!([distance(&[1], &[1, 2, 3]), distance(&[1, 4], &[])], [5, 5]);
    assert_eq!(distance(&[1, 0], &[1]), 0);
    assert_eq!(distance(&[u64::MAX, 1], &[0, 0]), u64::MAX);
}
