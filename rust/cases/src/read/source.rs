//! From a file as it was saved to its text: compressed, a workbook, or in any usual encoding.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most bytes that are looked at to tell what a file is.
const START_BYTES: usize = 1024;

/// A file's text, or that of one sheet.
pub(super) struct Text<'a> {
    pub sheet: Option<String>,
    pub bytes: Box<dyn BufRead + 'a>,
}

/// The texts of a file, which is recognised by its first bytes. A workbook is held whole, and may
/// unpack to `limit` bytes.
pub(super) fn texts<'a>(source: Box<dyn Read + 'a>, limit: usize) -> io::Result<Vec<Text<'a>>> {
    let (mut start, mut source) = with_start(source)?;
    if start.starts_with(&[0x1f, 0x8b]) {
        (start, source) = with_start(numsg_unpack::gunzip(source))?;
    }
    if start.starts_with(b"PK\x03\x04") {
        let mut workbook = Vec::new();
        (source.take((limit as u64).saturating_add(1))).read_to_end(&mut workbook)?;
        let sheets = numsg_unpack::sheets(&workbook, limit).map_err(io::Error::other)?;
        let text = |sheet: numsg_unpack::Sheet| Text {
            sheet: Some(sheet.name),
            bytes: Box::new(Cursor::new(sheet.text)),
        };
        return Ok(sheets.into_iter().map(text).collect());
    }
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(utf16(&start).map_err(io::Error::other)?);
    let decoded = decoder.utf8_passthru(true).build(source);
    let bytes = Box::new(BufReader::with_capacity(1 << 16, decoded));
    Ok(vec![Text { sheet: None, bytes }])
}

/// The first bytes, and a source that still has them. It does not wait for a second line, which
/// someone at a terminal may not have typed.
fn with_start<'a>(mut source: Box<dyn Read + 'a>) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let (mut start, mut piece) = (Vec::new(), [0; START_BYTES]);
    while start.len() < 4 || (start.len() < START_BYTES && !start.contains(&b'\n')) {
        match source.read(&mut piece) {
            Ok(0) => return Ok((start.clone(), Box::new(Cursor::new(start)))),
            Ok(length) => start.extend(&piece[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok((start.clone(), Box::new(Cursor::new(start).chain(source))))
}

/// UTF-16, by its byte-order mark or else by the zero byte in each ASCII character. What is not text
/// is refused.
fn utf16(start: &[u8]) -> Result<Option<&'static Encoding>, &'static str> {
    match start {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err("this is UTF-32; save it as UTF-8"),
        [0xff, 0xfe, ..] => Ok(Some(UTF_16LE)),
        [0xfe, 0xff, ..] => Ok(Some(UTF_16BE)),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err("this is an .xls workbook, or one with a password; save it as .xlsx or CSV")
        }
        [0x1f, 0x8b, ..] => Err("this is compressed twice; unpack it first"),
        [b'%', b'P', b'D', b'F', ..] => Err("this is a PDF; paste its numbers into a text file"),
        [0, 0, ..] | [_, _, 0, 0, ..] | [0x7f | 0x89, b'E' | b'P', b'L' | b'N', ..] => {
            Err("this is not a text file")
        }
        _ => {
            let units = start.as_chunks::<2>().0;
            let little = units.iter().filter(|[a, b]| *a != 0 && *b == 0).count();
            let big = units.iter().filter(|[a, b]| *a == 0 && *b != 0).count();
            let encoding = if big > little { UTF_16BE } else { UTF_16LE };
            Ok((4 * big.max(little) > units.len()).then_some(encoding))
        }
    }
}
