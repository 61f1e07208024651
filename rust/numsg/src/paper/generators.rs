//! The paper's section 3, as in `Generators.v`: from generators to small elements.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::iter::{self, FusedIterator};

/// The index list after `list`: the leftmost index below `m` goes up by one, and all before it
/// take its new value. Where there is none, the list grows and starts again from zeros.
fn next(m: usize, list: &[usize]) -> Vec<usize> {
    let Some(position) = list.iter().position(|&index| index < m) else {
        return vec![0; list.len() + 1];
    };
    let mut next = list.to_vec();
    next[..=position].fill(list[position] + 1);
    next
}

/// Every descending list of indices up to `m`, shortest first and without end.
///
/// ```
/// let lists: Vec<_> = numsg::paper::lgen(1).take(5).collect();
/// assert_eq!(lists, [vec![], vec![0], vec![1], vec![0, 0], vec![1, 0]]);
/// ```
pub fn lgen(m: usize) -> impl FusedIterator<Item = Vec<usize>> + Clone + Debug {
    iter::successors(Some(Vec::new()), move |list| Some(next(m, list)))
}

/// Every sum of the generators `a`, in the order of [`lgen`], with repeats and without end.
///
/// ```
/// assert!(numsg::paper::mgen(&[4, 7, 10]).take(5).eq([0, 4, 7, 10, 8]));
/// ```
pub fn mgen(a: &[u64]) -> impl FusedIterator<Item = u128> + Clone + Debug {
    // A list has fewer than 2^64 indices, so its sum fits.
    lgen(a.len().saturating_sub(1)).map(|list| {
        let terms = list.iter().filter_map(|&index| a.get(index));
        terms.copied().map(u128::from).sum()
    })
}

/// Consecutive-Values: the index of the first element, at most `limit`, from which the ascending
/// list `s` holds `m` consecutive numbers.
fn find_seq(s: &[u64], m: u64, limit: u64) -> Option<usize> {
    let mut early = s.iter().take_while(|&&x| x <= limit).enumerate();
    early.position(|(p, &x)| s[p..].iter().copied().take(m as usize).eq(x..x + m))
}

/// Small-Elements, for ascending, coprime, non-zero generators of at most 128. It needs no bound
/// on its rounds: by `small_elements_terminates`, no sum has more than 128 terms.
pub(super) fn small_els(a: &[u64]) -> Vec<u64> {
    let m = a[0];
    let mut steps = lgen(a.len().saturating_sub(1)).zip(mgen(a)).peekable();
    let mut sums = BTreeSet::new();
    let mut i = 1;
    loop {
        while let Some((_, sum)) = steps.next_if(|(list, _)| (list.len() as u64) < i) {
            sums.insert(sum as u64);
        }
        // The sum of the first list of length i.
        sums.insert(i * m);
        let mut se = Vec::from_iter(sums.iter().copied());
        if let Some(p) = find_seq(&se, m, i * m) {
            se.truncate(p + 1);
            return se;
        }
        i += 1;
    }
}
