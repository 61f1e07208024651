//! The number of factorizations of `n`: the coefficient of `x^n` in `1 / ∏ (1 - x^a)`.
//!
//! Multiplying above and below by `1 + x^a` for each odd `a` leaves a denominator in `x²`. Only the
//! numerator's terms with the parity of `n` then matter, and every exponent can be halved. The
//! numerator's degree stays below twice the sum of the generators, so the cost follows `log n`.

use crate::budget::{Budget, resize};
use crate::integer::add;
use crate::{Error, Integer, Limit, NumericalSemigroup};

impl NumericalSemigroup {
    /// How many factorizations `n` has, found without listing them.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn denumerant(&self, n: u64) -> Result<Integer, Error> {
        let (mut budget, mut width) = (self.budget(), 1);
        loop {
            match count(&self.minimal_generators, n, width, &mut budget)? {
                Some(words) => return Ok(Integer::unsigned(&words)),
                None => width *= 2,
            }
        }
    }
}

/// The words of the count, or `None` if some coefficient needs more than `width` of them.
fn count(
    generators: &[u64],
    mut n: u64,
    width: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<u64>>, Limit> {
    let (mut parts, mut numerator) = (generators.to_vec(), vec![0; width]);
    numerator[0] = 1;
    while n != 0 {
        parts.retain(|&a| a <= n);
        for a in &mut parts {
            if a.is_multiple_of(2) {
                *a /= 2;
                continue;
            }
            let terms = ((numerator.len() / width) as u64 + *a).min(n.saturating_add(1));
            let terms = budget.room_for(terms, 8 * width)?;
            budget.spend(terms, width)?;
            resize(&mut numerator, terms * width, 0)?;
            if add_shifted(&mut numerator, *a as usize * width, width) {
                return Ok(None);
            }
        }
        let kept = ((n % 2) as usize..numerator.len() / width).step_by(2);
        let length = kept.len() * width;
        for (to, from) in kept.enumerate() {
            numerator.copy_within(from * width..(from + 1) * width, to * width);
        }
        numerator.truncate(length);
        n /= 2;
    }
    Ok(Some(numerator))
}

/// Adds to each number the one `shift` words before it, and returns whether one overflowed.
fn add_shifted(mut words: &mut [u64], shift: usize, width: usize) -> bool {
    while let Some(source_end) = words.len().checked_sub(shift).filter(|&end| end != 0) {
        // A stretch no longer than the shift lies clear of the one that is added to it.
        let start = source_end.max(shift);
        let (below, stretch) = words.split_at_mut(start);
        let terms = below[start - shift..].chunks_exact(width);
        let mut pairs = stretch.chunks_exact_mut(width).zip(terms);
        if pairs.any(|(sum, term)| add(sum, term)) {
            return true;
        }
        words = below;
    }
    false
}
