//! The answer lines of `numsg list` as rows of CSV, with cells as `batch` writes them.
//!
//! A listing has millions of rows and no text of the user's: each value is made of integers,
//! booleans and brackets. So its rows come from one pass over the bytes of the answers.

use std::io::{self, Write};

/// Writes a row of CSV to `sink` for each answer line that is written to it.
pub struct CsvRows<W> {
    sink: W,
    /// The cells that are the same in every row, each after a comma.
    last_cells: String,
    in_key: bool,
    /// How many lists are open.
    depth: u32,
    rows: Vec<u8>,
}

impl<W: Write> CsvRows<W> {
    /// Writes the titles. Where `n` is given, it gets a last column.
    pub fn start(titles: &[&str], n: Option<u64>, mut sink: W) -> io::Result<Self> {
        writeln!(sink, "{}{}", titles.join(","), n.map_or("", |_| ",n"))?;
        Ok(Self {
            sink,
            last_cells: n.map(|n| format!(",{n}")).unwrap_or_default(),
            in_key: false,
            depth: 0,
            rows: Vec::new(),
        })
    }
}

impl<W: Write> Write for CsvRows<W> {
    fn write(&mut self, json: &[u8]) -> io::Result<usize> {
        let (rows, mut rest) = (&mut self.rows, json);
        rows.clear();
        while !rest.is_empty() {
            let end = (rest.iter())
                .position(|byte| matches!(byte, b'"' | b'[' | b']' | b'{' | b'}' | b':'));
            let (text, later) = rest.split_at(end.unwrap_or(rest.len()));
            match (self.in_key, self.depth) {
                (true, _) => {}
                (false, 0) => rows.extend_from_slice(text),
                (false, _) => push_spaced(text, rows),
            }
            match (later.first(), self.depth) {
                (Some(b'"'), _) => self.in_key = !self.in_key,
                (Some(b'}'), _) => rows.extend_from_slice(self.last_cells.as_bytes()),
                (Some(b'['), depth) => {
                    rows.extend_from_slice(if depth == 0 { b"\"[" } else { b"[" });
                    self.depth += 1;
                }
                (Some(b']'), depth) => {
                    rows.extend_from_slice(if depth == 1 { b"]\"" } else { b"]" });
                    self.depth -= 1;
                }
                _ => {}
            }
            rest = later.get(1..).unwrap_or_default();
        }
        self.sink.write_all(rows).map(|()| json.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush()
    }
}

/// Appends text with a space after each comma. There is no branch to mispredict.
fn push_spaced(text: &[u8], rows: &mut Vec<u8>) {
    let mut end = rows.len();
    rows.resize(end + 2 * text.len(), b' ');
    for &byte in text {
        rows[end] = byte;
        end += 1 + usize::from(byte == b',');
    }
    rows.truncate(end);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_may_come_in_any_pieces() {
        let line = br#"{"a":[2,5],"b":-1,"c":[[0,1],[]],"d":true,"e":[]}"#;
        for length in [1, 7, 100] {
            let mut text = Vec::new();
            let mut rows = CsvRows::start(&["a", "b", "c", "d", "e"], Some(7), &mut text).unwrap();
            line.chunks(length)
                .for_each(|piece| rows.write_all(piece).unwrap());
            let expected = "a,b,c,d,e,n\n\"[2, 5]\",-1,\"[[0, 1], []]\",true,\"[]\",7";
            assert_eq!(String::from_utf8(text).unwrap(), expected);
        }
    }
}
