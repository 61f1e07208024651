//! A list that is still being read.
//!
//! It may turn out to be endless, and is then read up to a limit of millions of entries. So until
//! its end is seen, all but its last numbers are kept as the steps between them, where those are
//! short. The steps of a long list of gaps or small elements nearly all fit in a byte.

use std::collections::TryReserveError;

use crate::Number;

/// How many numbers are packed together.
const BLOCK: usize = 1 << 14;

/// The numbers so far, in the order in which they came.
pub(crate) struct Spool<N> {
    packed: Vec<Block<N>>,
    /// The last numbers: all of them, or at least a block's worth.
    recent: Vec<N>,
}

enum Block<N> {
    Bytes(Steps<i8>),
    HalfWords(Steps<i32>),
    Plain(Vec<N>),
}

impl<N: Number> Spool<N> {
    pub fn new() -> Self {
        Self {
            packed: Vec::new(),
            recent: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.packed.len() * BLOCK + self.recent.len()
    }

    /// The last three numbers, or all if there are fewer.
    pub fn last_three(&self) -> &[N] {
        &self.recent[self.recent.len().saturating_sub(3)..]
    }

    #[inline]
    pub fn push(&mut self, number: N) -> Result<(), TryReserveError> {
        self.extend([number])
    }

    /// Appends a few numbers.
    #[inline]
    pub fn extend(&mut self, few: impl IntoIterator<Item = N>) -> Result<(), TryReserveError> {
        if self.recent.len() >= 2 * BLOCK {
            self.pack()?;
        }
        self.recent.extend(few);
        Ok(())
    }

    #[cold]
    fn pack(&mut self) -> Result<(), TryReserveError> {
        let oldest = &self.recent[..BLOCK];
        let steps = match Steps::between(oldest)? {
            Some(steps) => Some(Block::Bytes(steps)),
            None => Steps::between(oldest)?.map(Block::HalfWords),
        };
        let oldest = self.recent.drain(..BLOCK);
        self.packed.push(match steps {
            Some(block) => block,
            None => {
                let mut numbers = with_room(BLOCK)?;
                numbers.extend(oldest);
                Block::Plain(numbers)
            }
        });
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<N>, TryReserveError> {
        if self.packed.is_empty() {
            return Ok(self.recent);
        }
        let mut numbers = with_room(self.len())?;
        for block in self.packed {
            match block {
                Block::Bytes(steps) => numbers.extend(steps.walk().map(N::from)),
                Block::HalfWords(steps) => numbers.extend(steps.walk().map(N::from)),
                Block::Plain(plain) => numbers.extend(plain),
            }
        }
        numbers.extend(self.recent);
        Ok(numbers)
    }
}

/// Numbers as their differences modulo 2^64. The first step is 0.
struct Steps<S> {
    start: u64,
    steps: Vec<S>,
}

impl<S: TryFrom<i64> + Into<i64>> Steps<S> {
    /// `None` if a number or a step is too long.
    fn between(numbers: &[impl Number]) -> Result<Option<Self>, TryReserveError> {
        let start = numbers[0].word().unwrap_or_default();
        let (mut steps, mut at) = (with_room(numbers.len())?, start);
        steps.extend(numbers.iter().map_while(|number| {
            let before = std::mem::replace(&mut at, number.word()?);
            S::try_from(at.wrapping_sub(before) as i64).ok()
        }));
        Ok((steps.len() == numbers.len()).then_some(Self { start, steps }))
    }

    fn walk(self) -> impl Iterator<Item = u64> {
        let mut at = self.start;
        self.steps.into_iter().map(move |step| {
            at = at.wrapping_add_signed(step.into());
            at
        })
    }
}

fn with_room<T>(length: usize) -> Result<Vec<T>, TryReserveError> {
    let mut items = Vec::new();
    items.try_reserve_exact(length)?;
    Ok(items)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Natural;

    #[test]
    fn a_list_comes_back_as_it_went_in_whatever_its_steps() {
        let word = i128::from(u64::MAX);
        let rises = [0, 127, 128, 129, (1 << 31) - 1, 1 << 31, (1 << 31) + 1];
        let jumps = rises
            .into_iter()
            .flat_map(|rise| [(5, rise), (word, -rise)]);
        for (base, jump) in jumps.chain([(0, word), (word, 1), (word + 1, 0)]) {
            for length in [0, 2, 2 * BLOCK, 2 * BLOCK + 1, 4 * BLOCK + 2] {
                let entry = |i| Natural::from((base + i128::from(i % 7 == 3) * jump) as u128);
                let list: Vec<_> = (0..length).map(entry).collect();
                let mut spool = Spool::new();
                list.iter().for_each(|x| spool.push(x.clone()).unwrap());
                assert_eq!(spool.len(), length);
                assert_eq!(spool.last_three(), &list[length.saturating_sub(3)..]);
                assert!(spool.finish().unwrap() == list, "{base} {jump} {length}");
            }
        }
    }
}
