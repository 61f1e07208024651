//! The strict protocol: what it accepts, what it rejects, and that it goes on afterwards.

use std::io::{self, Read};

use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{Case, ErrorCode, Form, Name, Natural, Rejection, SizedCase};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn parse(line: &str) -> Result<Case, Rejection> {
    Case::parse(line.as_bytes())
}

fn read_all(source: impl Read) -> Vec<Result<Case, Rejection>> {
    let mut reader = CaseReader::new(source);
    std::iter::from_fn(|| reader.next_case(|| Ok(())).unwrap()).collect()
}

/// Hands out one byte at each read, so that every token is cut at every place.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut bytes[..1])
    }
}

#[test]
fn reads_every_key() {
    let case = parse(
        r#" {"note":{"a":[null,true,-1.5e3]},"g\u0061ps":[2, 1,18446744073709551616],"n":0,
        "ask":["type","gaps","type"],"members":[7],"id":"\ud83d\ude00\n","expect":{}} "#
            .replace('\n', "\r")
            .as_str(),
    );
    assert_eq!(
        case.unwrap().to_string(),
        r#"{"id":"😀\n","gaps":[2,1,18446744073709551616],"ask":["type","gaps"],"n":0,"members":[7]}"#
    );
}

#[test]
fn names_the_cause_of_a_malformed_line() {
    for (line, cause) in [
        (r#"{"generators":[3,-5]}"#, "\"-5\" (at byte 18)"),
        (r#"{"generators":[-0]}"#, "\"-0\""),
        (r#"{"generators":[4.0]}"#, "\"4.0\""),
        (r#"{"generators":[1e2]}"#, "\"1e2\""),
        (r#"{"generators":[01]}"#, "at byte 17"),
        (r#"{"generators":[1,]}"#, "expected a value"),
        (r#"{"generators":["1"]}"#, "natural numbers only"),
        (r#"{"generators":null}"#, "must be a list"),
        (r#"{"generators":[1],"gaps":[]}"#, "generators and gaps"),
        (r#"{"gaps":[1],"gaps":[1]}"#, "twice"),
        (r#"{"gaps":[1],"ask":["gap"]}"#, "unknown name \"gap\""),
        (r#"{"gaps":[1],"N":2}"#, "unknown key \"N\""),
        (r#"{"gaps":[1],"id":1}"#, "id must be a string"),
        (r#"{"gaps":[1],"id":"\ud800"}"#, "half a character"),
        (r#"{"gaps":[1]} x"#, "the end of the line"),
        ("\u{feff}{\"gaps\":[1]}", "0xef"),
        ("{}", "needs one of"),
        ("[4,7]", "opens with"),
    ] {
        let rejection = parse(line).unwrap_err();
        assert_eq!(rejection.code, ErrorCode::Malformed, "{line}");
        assert!(rejection.message.contains(cause), "{line}: {rejection}");
    }
}

#[test]
fn repeats_a_readable_id() {
    let id = |line| parse(line).unwrap_err().id;
    assert_eq!(id(r#"{"gaps":[-1],"id":"a"}"#).as_deref(), Some("a"));
    assert_eq!(id(r#"{"id":"a","id":"a","gaps":[]}"#), None);
    assert_eq!(id(r#"{"id":"a","gaps":["#), None);
}

#[test]
fn malformed_wins_over_a_number_too_large_for_the_engine() {
    let code = |line: &str| Case::<u64>::parse(line.as_bytes()).map_err(|error| error.code);
    assert!(code(r#"{"gaps":[18446744073709551615]}"#).is_ok());
    let past = r#"{"gaps":[18446744073709551616"#;
    assert_eq!(code(&format!("{past}]}}")), Err(ErrorCode::TooLarge));
    assert_eq!(code(&format!("{past},-1]}}")), Err(ErrorCode::Malformed));
}

#[test]
fn a_sized_case_keeps_long_generators_and_members_in_their_places() {
    let sized = |line: &str| {
        let mut reader = CaseReader::new(line.as_bytes());
        let request = reader.next_sized_case(|| Ok(())).unwrap().unwrap();
        request.map(|request| match request {
            numsg_cases::Request::Semigroup(case) => case,
            family => panic!("{family:?}"),
        })
    };
    let (top, long) = (u64::MAX, 1_u128 << 64);
    for (a, b, is_wide) in [(5, top.into(), false), (long, 5, true), (5, long, true)] {
        let line = format!(r#"{{"members":[{a},1,2,{a}],"generators":[3,4,{b},7,8,{b}],"n":9}}"#);
        let case = sized(&line).unwrap();
        assert_eq!(case, parse(&line).unwrap().into());
        assert_eq!(matches!(case, SizedCase::Wide(_)), is_wide);
    }
    for rest in [format!("[{long}]"), format!(r#"[],"n":{long}"#)] {
        let refusal = sized(&format!(r#"{{"gaps":{rest}}}"#)).unwrap_err();
        assert_eq!(refusal.code, ErrorCode::TooLarge);
    }
}

#[test]
fn each_limit_is_exact_and_the_next_line_is_read() {
    let digits = |n| format!(r#"{{"gaps":[{}]}}"#, "7".repeat(n));
    let text = |n| format!(r#"{{"gaps":[],"id":"{}"}}"#, "x".repeat(n));
    let nest = |n| format!(r#"{{"gaps":[],"note":{}{}}}"#, "[".repeat(n), "]".repeat(n));
    let lines = [
        digits(wire::MAX_DIGITS + 1),
        digits(wire::MAX_DIGITS),
        text(wire::MAX_STRING_BYTES + 1),
        text(wire::MAX_STRING_BYTES),
        nest(wire::MAX_DEPTH),
        nest(wire::MAX_DEPTH - 1),
    ];
    let codes: Vec<_> = read_all(lines.join("\n").as_bytes())
        .into_iter()
        .map(|case| case.err().map(|error| error.code))
        .collect();
    let (large, malformed) = (Some(ErrorCode::TooLarge), Some(ErrorCode::Malformed));
    assert_eq!(codes, [large, None, large, None, malformed, None]);
}

#[test]
fn an_endless_line_is_rejected_before_its_end() {
    for (start, filler) in [("", b'x'), ("{\"gaps\":[", b'9'), ("{\"note\":", b'[')] {
        let mut reader = CaseReader::new(start.as_bytes().chain(io::repeat(filler)));
        let case = reader.next_case::<u64>(|| Ok(())).unwrap();
        assert!(case.unwrap().is_err());
    }
}

fn any_case() -> impl Strategy<Value = Case> {
    let number = || (any::<u128>(), 0..128).prop_map(|(x, shift)| Natural::from(x >> shift));
    let list = || prop::collection::vec(number(), 0..6);
    let ask = prop::sample::subsequence(Name::ALL, 0..4).prop_shuffle();
    (
        prop::option::of(prop::collection::vec(any::<char>(), 0..8)),
        prop::sample::select(&Form::ALL[..]),
        (list(), list()),
        prop::option::of(ask),
        prop::option::of(number()),
    )
        .prop_map(|(id, form, (numbers, members), ask, n)| {
            let mut case = Case::new(form, numbers);
            case.id = id.map(String::from_iter);
            (case.members, case.ask, case.n) = (members, ask, n);
            case
        })
}

const PIECES: &[&str] = &[
    "[", "]", "{", "}", ",", ":", "\"", "\"a\"", "\"a\":", "\\", "\\u00e9", "\\ud83d", "\\ude00",
    "\\n", "0", "12", "-", ".5", "E-1", "true", "null", " ", "\t", "é", "/",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_written_case_reads_back_however_it_arrives(case in any_case()) {
        let text = format!("{case}\r\n \n{case}");
        let twice = [Ok(case.clone()), Ok(case)];
        prop_assert_eq!(&read_all(text.as_bytes()), &twice);
        prop_assert_eq!(&read_all(Trickle(text.as_bytes())), &twice);
    }

    #[test]
    fn json_is_what_serde_json_takes_it_to_be(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 1..5),
        (open, close) in prop::sample::select(&[("", ""), ("[", "]"), ("\"", "\""), ("{", "}")][..]),
    ) {
        let value = format!("{open}{}{close}", pieces.concat());
        let line = format!(r#"{{"gaps":[],"note":[{value}]}}"#);
        let theirs = serde_json::from_str::<serde_json::Value>(&line);
        prop_assert_eq!(parse(&line).is_ok(), theirs.is_ok(), "{}", line);
    }

    #[test]
    fn naturals_are_ordered_as_numbers(a: u128, b: u128, shift in 0..128u32) {
        let (a, b) = (a >> shift, b >> shift);
        prop_assert_eq!(Natural::from(a).cmp(&format!("00{b}").parse().unwrap()), a.cmp(&b));
    }
}
