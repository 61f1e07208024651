//! What is too long, too deep or no text is refused, and the next row is read.

use std::io::{self, Read};

use numsg_cases::ErrorCode;
use numsg_cases::read::{Options, Reader};

use crate::{digest, rows};

#[test]
fn each_limit_is_named() {
    for (text, limit) in [
        ("[1 .. 1000000000000]".to_owned(), "--max-entries"),
        ("range(1, 18446744073709551615)".to_owned(), "--max-entries"),
        ("1..99999999999999999999999".to_owned(), "2^64"),
        (format!("2 {}", "9".repeat(10_001)), "10000"),
        ("[".repeat(20_000), "64"),
        ("list(".repeat(20_000), "64"),
        (format!("{}4, 7{}", "[".repeat(500), "]".repeat(500)), "64"),
        (
            format!("{{\"gaps\":[],\"note\":{}", "[".repeat(20_000)),
            "64",
        ),
    ] {
        let file = format!("{text}\n{{\"gaps\":[1]}}\n");
        assert_eq!(digest(&file), "!1 | gaps 1", "{limit}");
        let message = rows(&file).remove(0).case.unwrap_err().message;
        assert!(message.contains(limit), "{message}");
    }
}

#[test]
fn a_limit_admits_what_just_fits() {
    let mut options = Options::default();
    (options.max_line, options.max_entries) = (7, 3);
    let text = "4 7 100\n4 7 1000\n3..5\n3..6\n2 3 4 5\n";
    let rows = Reader::new("f", text.as_bytes(), &options).unwrap();
    let codes: Vec<_> = rows
        .map(|row| row.case.err().map(|fault| fault.code))
        .collect();
    let refused = Some(ErrorCode::TooLarge);
    assert_eq!(codes, [None, refused, None, refused, refused]);
}

#[test]
fn an_endless_line_is_refused_before_its_end() {
    let options = Options::default();
    for byte in *b"1[" {
        let endless = b"3 5\n".chain(io::repeat(byte));
        let mut rows = Reader::new("f", endless, &options).unwrap();
        assert!(rows.next().unwrap().case.is_ok());
        assert_eq!(
            rows.next().unwrap().case.unwrap_err().code,
            ErrorCode::TooLarge
        );
    }
}

#[test]
fn what_is_not_text_is_named() {
    for (bytes, cause) in [
        (&b"PK\x03\x04..."[..], "damaged"),
        (b"\xff\xfe\0\0", "UTF-32"),
        (b"\0\0\0\0", "not a text file"),
    ] {
        let error = Reader::new("f", bytes, &Options::default()).err().unwrap();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
