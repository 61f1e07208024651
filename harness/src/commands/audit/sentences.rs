//! Splits Rocq source into sentences.

use std::ops::Range;

/// The sentences of a Rocq file, each without the comments before it.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let bytes = text.as_bytes();
    let (mut sentences, mut start) = (Vec::new(), None);
    let (mut at, mut comments, mut in_string) = (0, 0, false);
    while at < bytes.len() {
        match &bytes[at..] {
            [b'"', ..] => in_string = !in_string,
            _ if in_string => {}
            [b'(', b'*', ..] => (at, comments) = (at + 1, comments + 1),
            [b'*', b')', ..] if comments > 0 => (at, comments) = (at + 1, comments - 1),
            _ if comments > 0 => {}
            [b'.'] | [b'.', b' ' | b'\n' | b'\r' | b'\t', ..] => {
                sentences.extend(start.take().map(|start| start..at + 1));
            }
            [byte, ..] if byte.is_ascii_whitespace() => {}
            _ => start = start.or(Some(at)),
        }
        at += 1;
    }
    sentences
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_full_stop_in_a_comment_a_string_or_a_name_ends_no_sentence() {
        let text =
            "(** One. (* Two. *) \"*)\" *)\nExtract Constant N.mul => \"( * ). \".\nCheck 1.";
        let found: Vec<_> = super::sentences(text)
            .into_iter()
            .map(|range| &text[range])
            .collect();
        assert_eq!(
            found,
            ["Extract Constant N.mul => \"( * ). \".", "Check 1."]
        );
    }
}
