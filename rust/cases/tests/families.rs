//! Families on the wire and in files, for the readers that take conditions and those that do not.

use numsg_cases::wire::CaseReader;
use numsg_cases::{AnyCase, ConditionsCase, ErrorCode, Family, Rejection, Request};

fn parse(family: &str) -> Result<ConditionsCase<u64>, Rejection> {
    let line = format!(r#"{{"family":{family},"id":"a"}}"#);
    let mut reader = CaseReader::new(line.as_bytes());
    match reader.next_any_case(|| Ok(())).unwrap().unwrap()? {
        AnyCase::Family(case) => Ok(case),
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_key_is_read_in_any_order_and_written_back() {
    let case = parse(
        r#"{"where":["is_arf","is_symmetric","is_arf"],"avoiding":[7,0,7],"containing":[],
        "multiplicity":3,"frobenius":2,"genus":1}"#
            .replace('\n', " ")
            .as_str(),
    )
    .unwrap();
    let line = r#"{"id":"a","family":{"genus":1,"frobenius":2,"multiplicity":3,"containing":[],"avoiding":[7,0,7],"where":["is_arf","is_symmetric"]}}"#;
    assert_eq!(case.to_string(), line);
    assert_eq!(AnyCase::parse(line.as_bytes()), Ok(AnyCase::Family(case)));
}

#[test]
fn a_malformed_family_names_its_cause_and_repeats_its_id() {
    for (family, cause) in [
        ("{}", "infinite"),
        (r#"{"multiplicity":3,"avoiding":[7]}"#, "infinite"),
        (r#"{"genus":3,"type":2}"#, "unknown key \"type\""),
        (r#"{"genus":3,"genus":3}"#, "genus is given twice"),
        (r#"{"genus":3,"where":[],"where":[]}"#, "twice"),
        (r#"{"genus":3,"multiplicity":[3]}"#, "natural numbers only"),
        (r#"{"genus":3,"avoiding":7}"#, "avoiding must be a list"),
        (r#"{"genus":3,"avoiding":[-1]}"#, "\"-1\""),
        (r#"{"genus":3,"where":"is_arf"}"#, "where must be a list"),
        (r#"{"genus":3,"where":[[1]]}"#, "double quotes"),
        (r#"{"genus":3,"where":["type"]}"#, "type is none"),
        (r#"{"genus":3,"where":["count"]}"#, "unknown name"),
        (r#"{"genus":18446744073709551616,"x":1}"#, "unknown key"),
    ] {
        let rejection = parse(family).unwrap_err();
        assert_eq!(rejection.code, ErrorCode::Malformed, "{family}");
        assert_eq!(rejection.id.as_deref(), Some("a"), "{family}");
        assert!(rejection.message.contains(cause), "{family}: {rejection}");
    }
    let past = parse(r#"{"genus":18446744073709551616}"#).unwrap_err();
    assert_eq!(past.code, ErrorCode::TooLarge);
}

#[test]
fn a_request_has_a_family_with_one_key() {
    for (family, same) in [
        (r#"{"genus":3,"frobenius":5}"#, None),
        (r#"{"genus":3,"multiplicity":2}"#, None),
        (r#"{"avoiding":[2],"containing":[3,4]}"#, None),
        (r#"{"frobenius":3,"where":["is_arf"]}"#, None),
        (r#"{"genus":3,"avoiding":[]}"#, Some(Family::Genus(3))),
    ] {
        assert_eq!(parse(family).unwrap().conditions.to_family(), same);
        let line = format!(r#"{{"family":{family}}}"#);
        let rejection = Request::<u64>::parse(line.as_bytes()).unwrap_err();
        assert_eq!(rejection.code, ErrorCode::Malformed, "{family}");
        let mut reader = CaseReader::new(line.as_bytes());
        let read = reader.next_sized_case(|| Ok(())).unwrap();
        assert_eq!(read, Some(Err(rejection)));
    }
}
