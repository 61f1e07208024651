//! Text for messages: commands as a shell reads them, and excerpts of what may be long.

use std::env;

/// The name by which this program was started.
pub fn this_program() -> String {
    env::args_os()
        .next()
        .map_or("numsg-harness".into(), |word| {
            word.to_string_lossy().into_owned()
        })
}

/// The text, with its middle left out if it is much longer than `room` bytes.
pub fn excerpt(text: &str, room: usize) -> String {
    if text.len() <= room {
        return text.to_owned();
    }
    let head = text.floor_char_boundary(room / 2);
    let tail = text.ceil_char_boundary(text.len() - room / 2);
    format!("{} … {}", &text[..head], &text[tail..])
}

/// A count with its thousands marked, as in 33,282.
pub fn count(number: u64) -> String {
    indicatif::HumanCount(number).to_string()
}

/// A count, or past 10^9 its first two digits and its exponent, as in 1.3e19.
pub fn magnitude(number: u64) -> String {
    match number.checked_ilog10() {
        Some(power @ 9..) => {
            let first = number / 10_u64.pow(power - 1);
            format!("{}.{}e{power}", first / 10, first % 10)
        }
        _ => count(number),
    }
}

/// A count and its noun, which takes an s unless there is one.
pub fn counted(number: u64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        count(number),
        if number == 1 { "" } else { "s" }
    )
}
