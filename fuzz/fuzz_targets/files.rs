//! The reader of people's files, on any bytes.

#![no_main]

use libfuzzer_sys::fuzz_target;
use numsg_cases::Case;
use numsg_cases::read::{self, Options, Reader, Row};

fn rows(bytes: &[u8], options: &Options) -> Option<Vec<Row>> {
    let reader = Reader::new("f", bytes, options).ok()?;
    reader.columns();
    Some(reader.collect())
}

fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    (options.max_line, options.max_entries) = (300, 100);
    let Some(found) = rows(bytes, &options) else {
        return;
    };
    assert!(found.len() <= bytes.len());
    for case in found.iter().filter_map(|row| row.case.as_ref().ok()) {
        assert_eq!(Case::parse(case.to_string().as_bytes()).as_ref(), Ok(case));
    }

    let Ok(text) = str::from_utf8(bytes) else {
        return;
    };
    drop(read::semigroup(text, None, &options));
    // The same text saved by Windows gives the same rows.
    if !text.contains(['\0', '\r', '\u{feff}']) {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(rows(&wide, &options), Some(found));
    }
});
