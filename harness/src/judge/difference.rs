//! Where two answers differ.
//!
//! JSON writes an integer in one way only, so comparing the text of entries is exact at any
//! size, and `13.0` or `"13"` is not 13.

use std::borrow::Cow;

use crate::answer::Answer;
use crate::findings::Difference;
use crate::text::excerpt;

/// How many equal entries a window shows before the first that differs.
const LEAD: usize = 4;
/// How many entries a window holds.
const WINDOW: usize = 12;
/// How many bytes of one entry a window holds.
const ENTRY_BYTES: usize = 80;

/// The first difference between two answers: in the error, then in the order of `keys`, then in
/// a key that nobody asked for.
pub fn answers<'a>(
    keys: impl Iterator<Item = &'static str>,
    oracle: &Answer,
    candidate: &'a Answer,
) -> Option<Difference> {
    if oracle.error() != candidate.error() {
        return values("error", oracle.get("error"), candidate.get("error"));
    }
    let unasked = candidate
        .results()
        .map(|(key, _)| key)
        .filter(|key| oracle.get(key).is_none());
    keys.map(|key| -> &'a str { key })
        .chain(unasked)
        .find_map(|key| {
            values(
                &excerpt(key, ENTRY_BYTES),
                oracle.get(key),
                candidate.get(key),
            )
        })
}

/// How two JSON values differ, if they do. `None` is a value that is missing.
pub fn values(name: &str, oracle: Option<&str>, other: Option<&str>) -> Option<Difference> {
    if oracle == other {
        return None;
    }
    let lengths = (oracle.and_then(length), other.and_then(length));
    let position = match lengths {
        (Some(ours), Some(theirs)) => {
            let pairs = entries(oracle).zip(entries(other));
            let common = pairs.take_while(|(a, b)| a == b).count();
            if common as u64 == ours && ours == theirs {
                return None;
            }
            Some(common)
        }
        _ => None,
    };
    let start = position.map_or(0, |position| position.saturating_sub(LEAD));
    let window = |value| {
        let shown = entries(value).skip(start).take(WINDOW);
        shown.map(|entry| excerpt(&entry, ENTRY_BYTES)).collect()
    };
    Some(Difference {
        name: name.to_owned(),
        position: position.map(|position| position as u64),
        window_start: start as u64,
        oracle: window(oracle),
        candidate: window(other),
        oracle_length: lengths.0,
        candidate_length: lengths.1,
    })
}

/// How many entries a value has, if it is a list.
pub fn length(value: &str) -> Option<u64> {
    let list = inside(value)?.as_bytes();
    Some(match memchr::memchr(b'[', list) {
        None => memchr::memchr_iter(b',', list).count() as u64 + u64::from(!list.is_empty()),
        Some(_) => entries(Some(value)).count() as u64,
    })
}

/// How many integers and booleans a value holds, at all depths. The limit on lists counts these.
pub fn size(value: &str) -> usize {
    let words = value.split(['[', ']', ',']);
    words.filter(|word| !word.trim_ascii().is_empty()).count()
}

fn inside(value: &str) -> Option<&str> {
    Some(value.strip_prefix('[')?.strip_suffix(']')?.trim_ascii())
}

/// The entries of a list, or else the value itself. An inner list comes without white space.
fn entries(value: Option<&str>) -> impl Iterator<Item = Cow<'_, str>> {
    let list = value.and_then(inside);
    let (mut rest, mut depth) = (list.filter(|list| !list.is_empty()), 0);
    let listed = std::iter::from_fn(move || {
        let text = rest?;
        let end = text.bytes().position(|byte| {
            depth += i32::from(byte == b'[') - i32::from(byte == b']');
            byte == b',' && depth == 0
        });
        rest = end.map(|end| &text[end + 1..]);
        let entry = text[..end.unwrap_or(text.len())].trim_ascii();
        Some(match entry.starts_with('[') {
            true => entry.split_ascii_whitespace().collect(),
            false => Cow::from(entry),
        })
    });
    listed.chain(value.filter(|_| list.is_none()).map(Cow::from))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn position(a: &str, b: &str) -> Option<Option<u64>> {
        values("gaps", Some(a), Some(b)).map(|difference| difference.position)
    }

    #[test]
    fn spacing_is_no_difference() {
        assert_eq!(position("[1,2,3]", "[ 1, 2,\t3 ]"), None);
        assert_eq!(position("[]", "[ ]"), None);
    }

    #[test]
    fn lists_of_lists_are_compared_entry_by_entry() {
        assert_eq!(
            position("[[1,2],[],[[3]]]", "[ [ 1, 2 ], [ ], [[3 ]] ]"),
            None
        );
        assert_eq!(position("[[1,2],[3,4]]", "[[1,2],[3],[4]]"), Some(Some(1)));
        assert_eq!(position("[[1,2],[3]]", "[[1],[2,3]]"), Some(Some(0)));
        assert_eq!(
            (length("[[1,2],[]]"), size("[[1,2],[ ],[[-3]]]")),
            (Some(2), 3)
        );
    }

    #[test]
    fn integers_are_exact_at_any_size() {
        assert_eq!(
            position("[0,9007199254740993]", "[0,9007199254740992]"),
            Some(Some(1))
        );
        let huge = "1".repeat(200);
        assert_eq!(
            position(&format!("{huge}1{huge}"), &format!("{huge}2{huge}")),
            Some(None)
        );
    }

    #[test]
    fn another_type_is_a_difference() {
        for other in ["13.0", "\"13\"", "[13]", "1.3e1"] {
            assert_eq!(position("13", other), Some(None), "{other}");
        }
        assert_eq!(position("[true]", "[1]"), Some(Some(0)));
        assert_eq!(position("[1,2]", "[[1,2]]"), Some(Some(0)));
    }

    #[test]
    fn a_list_cut_short_differs_where_it_ends() {
        assert_eq!(position("[1,2,3]", "[1,2]"), Some(Some(2)));
        assert_eq!(position("[]", "[0]"), Some(Some(0)));
    }
}
