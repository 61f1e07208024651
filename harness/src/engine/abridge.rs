//! Shortening answers as they stream in, so that a long list is never held in memory.
//!
//! Each list in an answer becomes `[LENGTH,HASH]`: its number of entries, and the 128-bit XXH3 hash
//! of its text without white space. The rest of the answer stays as it is.

use std::io::Write;

use xxhash_rust::xxh3::Xxh3;

/// Rewrites a stream of answers. It keeps its place from one chunk to the next.
#[derive(Default)]
pub struct Abridger {
    in_string: bool,
    escaped: bool,
    list: Option<List>,
    /// The bytes of lists that it has left out of the current line.
    pub omitted: usize,
}

/// A list whose closing bracket has not come yet.
#[derive(Default)]
struct List {
    hash: Xxh3,
    /// How many lists are open inside it.
    depth: usize,
    commas: u64,
    /// The last byte that is no white space, or 0.
    last: u8,
    after_space: bool,
}

impl Abridger {
    /// Appends the abridged form of the stream's next bytes to `out`.
    pub fn feed(&mut self, mut bytes: &[u8], out: &mut Vec<u8>) {
        while let Some((&byte, rest)) = bytes.split_first() {
            let Some(list) = &mut self.list else {
                self.outside_list(byte, out);
                bytes = rest;
                continue;
            };
            let end = memchr::memchr3(b'[', b']', b'\n', bytes).unwrap_or(bytes.len());
            list.add(&bytes[..end]);
            self.omitted += end;
            match bytes.get(end) {
                None => return,
                // A list that its line does not close is left open, so the line is no JSON.
                Some(b'\n') => {
                    out.extend(b"[\n");
                    *self = Self::default();
                }
                Some(b']') if list.depth == 0 => {
                    let length = list.commas + u64::from(list.last != 0);
                    write!(out, "[{length},{}]", list.hash.digest128()).expect("it is in memory");
                    self.list = None;
                }
                Some(&bracket) => {
                    list.add(&[bracket]);
                    list.depth = list.depth + 2 * usize::from(bracket == b'[') - 1;
                    self.omitted += 1;
                }
            }
            bytes = &bytes[end + 1..];
        }
    }

    fn outside_list(&mut self, byte: u8, out: &mut Vec<u8>) {
        match byte {
            b'\n' => *self = Self::default(),
            _ if self.escaped => self.escaped = false,
            b'\\' => self.escaped = self.in_string,
            b'"' => self.in_string = !self.in_string,
            b'[' if !self.in_string => return self.list = Some(List::default()),
            _ => {}
        }
        out.push(byte);
    }
}

impl List {
    fn add(&mut self, text: &[u8]) {
        let mut start = 0;
        for space in memchr::memchr3_iter(b' ', b'\t', b'\r', text) {
            self.add_word(&text[start..space]);
            (self.after_space, start) = (true, space + 1);
        }
        self.add_word(&text[start..]);
    }

    fn add_word(&mut self, word: &[u8]) {
        let (Some(&first), Some(&last)) = (word.first(), word.last()) else {
            return;
        };
        // White space counts where it splits a number: `1 2` is not 12.
        let is_separator = |byte| matches!(byte, 0 | b',' | b'[' | b']');
        if self.after_space && !is_separator(self.last) && !is_separator(first) {
            self.hash.update(b" ");
        }
        self.hash.update(word);
        if self.depth == 0 {
            self.commas += memchr::memchr_iter(b',', word).count() as u64;
        }
        (self.last, self.after_space) = (last, false);
    }
}

/// The length of the list that an abridged value stands for.
pub fn abridged_length(value: &str) -> Option<u64> {
    value.strip_prefix('[')?.split_once(',')?.0.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The abridged text, which must not depend on where the chunks end.
    fn abridged(text: &str) -> String {
        let in_chunks = |size| {
            let (mut abridger, mut out) = (Abridger::default(), Vec::new());
            (text.as_bytes().chunks(size)).for_each(|chunk| abridger.feed(chunk, &mut out));
            String::from_utf8(out).unwrap()
        };
        assert!((1..8).all(|size| in_chunks(size) == in_chunks(1000)));
        in_chunks(1000)
    }

    #[test]
    fn spacing_is_no_difference() {
        assert_eq!(
            abridged("[1,[2,3],45]"),
            abridged("[ 1, [ 2 ,\t3 ] , 45\r]")
        );
        assert_eq!(abridged("[]"), abridged("[ ]"));
    }

    #[test]
    fn any_other_change_is_a_difference() {
        for other in [
            "[1,2 3]", "[1,24]", "[23,1]", "[1,23,]", "[1,[23]]", "[1,23.0]", "[1,23",
        ] {
            assert_ne!(abridged("[1,23]"), abridged(other), "{other}");
        }
    }

    #[test]
    fn the_length_counts_the_outer_entries() {
        for (list, length) in [("[ ]", 0), ("[7]", 1), ("[[1,2],[],[3]]", 3)] {
            assert_eq!(abridged_length(&abridged(list)), Some(length));
        }
    }

    #[test]
    fn strings_and_line_ends_are_kept() {
        let text = r#"{"id":"a\"[1]\\","genus":2}"#;
        assert_eq!(abridged(text), text);
        assert_eq!(abridged("{\"gaps\":[1,2\n{}\n"), "{\"gaps\":[\n{}\n");
    }
}
