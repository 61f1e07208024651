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
        let rows = &mut self.rows;
        rows.clear();
        for &byte in json {
            match (byte, self.depth) {
                (b'0'..=b'9', 1..) => rows.push(byte),
                (b',', 1..) => rows.extend(b", "),
                (b'"', _) => self.in_key = !self.in_key,
                _ if self.in_key => {}
                (b'{' | b':', _) => {}
                (b'}', _) => rows.extend(self.last_cells.as_bytes()),
                (b'[', 0) => rows.extend(b"\"["),
                (b']', 1) => rows.extend(b"]\""),
                _ => rows.push(byte),
            }
            self.depth = self.depth + u32::from(byte == b'[') - u32::from(byte == b']');
        }
        self.sink.write_all(rows).map(|()| json.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush()
    }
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
