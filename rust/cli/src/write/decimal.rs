//! Decimal digits for long lists. Neighbours in an ascending list mostly share all but their last
//! three digits, so the leading ones are worked out once and the last come from a table.

/// The bytes that one number may overwrite: 20 digits and a separator, rounded up to whole stores.
pub const MAX_BYTES: usize = 24;

/// The last decimal digit of `n`.
const fn digit(n: usize) -> u8 {
    b'0' + (n % 10) as u8
}

/// Each number below 1000 as three digits, in bytes from the low end up.
static THREE_DIGITS: [u32; 1000] = {
    let mut table = [0; 1000];
    let mut n = 0;
    while n < 1000 {
        table[n] = u32::from_le_bytes([digit(n / 100), digit(n / 10), digit(n), 0]);
        n += 1;
    }
    table
};

/// Each number below 10,000 with a comma, in bytes from the low end up. The top byte counts them.
static SHORT: [u64; 10_000] = {
    let mut table = [0; 10_000];
    let mut n = 0;
    while n < table.len() {
        let (mut text, mut length, mut rest) = (b',' as u64, 1, n);
        while length == 1 || rest > 0 {
            (text, length, rest) = ((text << 8) + digit(rest) as u64, length + 1, rest / 10);
        }
        table[n] = text + (length << 56);
        n += 1;
    }
    table
};

/// Writes a number below 10,000 and a comma at `end`, and returns the new end. `None` for a larger
/// number, or where `text` has no room.
#[inline(always)]
pub fn format_short(number: u64, text: &mut [u8], end: usize) -> Option<usize> {
    let entry = SHORT.get(usize::try_from(number).ok()?)?;
    *text.get_mut(end..)?.first_chunk_mut()? = entry.to_le_bytes();
    Some(end + (entry >> 56) as usize)
}

/// Writes each number and a separator at the start of `text`, which has [`MAX_BYTES`] bytes for each,
/// and returns how many bytes that took.
#[inline(always)]
pub fn format_all(mut numbers: &[u64], separator: u8, text: &mut [u8]) -> usize {
    let ending = |rest: u64| THREE_DIGITS[rest as usize] + (u32::from(separator) << 24);
    let (capacity, mut free) = (text.len(), text);
    while let Some(&first) = numbers.first() {
        let thousands = first / 1000;
        if thousands == 0 {
            while let [number @ 0..1000, later @ ..] = numbers {
                let zeros = usize::from(*number < 100) + usize::from(*number < 10);
                free[..4].copy_from_slice(&(ending(*number) >> (8 * zeros)).to_le_bytes());
                free = &mut free[4 - zeros..];
                numbers = later;
            }
            continue;
        }
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(thousands).as_bytes();
        let mut leading = [0; MAX_BYTES];
        leading[..digits.len()].copy_from_slice(digits);
        while let [number, later @ ..] = numbers
            && let Some(rest @ 0..1000) = number.checked_sub(thousands * 1000)
        {
            let slot = &mut free[..MAX_BYTES];
            slot.copy_from_slice(&leading);
            slot[digits.len()..][..4].copy_from_slice(&ending(rest).to_le_bytes());
            free = &mut free[digits.len() + 4..];
            numbers = later;
        }
    }
    capacity - free.len()
}
