//! The strict reader of the engines' protocol, on any bytes.

#![no_main]

use libfuzzer_sys::fuzz_target;
use numsg_cases::wire::CaseReader;
use numsg_cases::{AnyCase, Case, Natural};

fuzz_target!(|bytes: &[u8]| {
    let mut reader = CaseReader::new(bytes);
    let mut answers = 0;
    while let Some(case) = reader.next_case::<Natural>(|| Ok(())).unwrap() {
        answers += 1;
        if let Ok(case) = case {
            assert_eq!(Case::parse(case.to_string().as_bytes()), Ok(case));
        }
    }
    let is_blank = |line: &&[u8]| line.iter().all(|byte| b" \t\r".contains(byte));
    let lines = bytes.split(|&byte| byte == b'\n');
    for line in lines.clone() {
        if let Ok(AnyCase::Family(case)) = <AnyCase>::parse(line) {
            let again = AnyCase::parse(case.to_string().as_bytes());
            assert_eq!(again, Ok(AnyCase::Family(case)));
        }
    }
    assert_eq!(answers, lines.filter(|line| !is_blank(line)).count());
});
