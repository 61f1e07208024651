//! One number, or the reason that a numeral is not plainly one.

use super::ignored::is_space;
use super::token::{is_digit, unquoted};
use crate::error::excerpt;
use crate::read::options::{malformed, too_large};
use crate::{Natural, Rejection, wire};

/// A spreadsheet keeps whole numbers of this many digits exactly.
const FLOAT_DIGITS: usize = 15;

/// Reads a natural number. `4.0` and `1.3E+01` are such; `4.7`, `1.000` and `1.2E+07` are refused.
pub(in crate::read) fn number(text: &str) -> Result<Natural, Rejection> {
    if text.len() > wire::MAX_DIGITS {
        let limit = wire::MAX_DIGITS;
        return Err(too_large(format!(
            "a number has more digits than the limit of {limit}"
        )));
    }
    if let Ok(value) = text.parse::<u64>() {
        return Ok(value.into());
    }
    let narrow = |c| match c {
        '０'..='９' => char::from(b'0' + (c as u32 - '０' as u32) as u8),
        _ => c,
    };
    let text: String = unquoted(text).chars().map(narrow).collect();
    let shifted = without_exponent(&text);
    let whole = (text.strip_suffix(".0").or(text.strip_suffix(".00")))
        .or(shifted.as_deref())
        .filter(|digits| digits.len() <= FLOAT_DIGITS);
    let parsed = whole.unwrap_or(&text).parse();
    parsed.map_err(|_| malformed(format!("{} {}", excerpt(&text), fault(&text))))
}

/// The digits of a whole number in scientific notation that shows them all, as NumPy saves one.
fn without_exponent(text: &str) -> Option<String> {
    let (mantissa, exponent) = text.split_once("e+").or(text.split_once("E+"))?;
    let (first, rest) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (digits, fraction) = rest.split_at_checked(exponent.parse().ok()?)?;
    (first.len() == 1 && fraction.bytes().all(|d| d == b'0')).then(|| [first, digits].concat())
}

fn fault(text: &str) -> &'static str {
    let only = |others: &str| {
        text.contains(is_digit) && text.chars().all(|c| is_digit(c) || others.contains(c))
    };
    if text.starts_with(['-', '−', '–']) {
        "is negative, and a semigroup holds natural numbers"
    } else if only(".") {
        "is ambiguous: a fraction, digits in groups, or separate numbers; \
         write whole numbers in plain digits, with commas between them"
    } else if ungrouped(text).is_some() {
        "is ambiguous: one number with its digits in groups, or several; write plain digits"
    } else if only("-–") {
        "is ambiguous: a range, a difference or a date; write a range as 15..19"
    } else if only(".,eE+-") && text.contains(['e', 'E']) {
        "is in scientific notation, and a spreadsheet may have rounded it; write it in full, as text"
    } else if only("^*+-/") {
        "is arithmetic, which is not worked out here; write the number in full"
    } else {
        "is not a natural number"
    }
}

/// The digits of a number written in groups of three, such as `1,476` or `12 000`.
pub(in crate::read) fn ungrouped(text: &str) -> Option<String> {
    let text = text.replace("{,}", ",").replace("\\,", " ");
    let mut groups = text.split(|c| ",'’_".contains(c) || is_space(c));
    let first = groups.next().filter(|first| may_lead_group(first))?;
    let mut digits = first.to_owned();
    for group in groups {
        digits.push_str(is_group(group).then_some(group)?);
    }
    (digits.len() > first.len()).then_some(digits)
}

pub(super) fn may_lead_group(text: &str) -> bool {
    (1..=3).contains(&text.len()) && !text.starts_with('0') && text.chars().all(is_digit)
}

pub(super) fn is_group(text: &str) -> bool {
    text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_digit())
}
