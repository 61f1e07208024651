//! The limit on the work of the invariants that cost more than a pass over the table.

use crate::interrupt::checkpoint_between;
use crate::{Limit, NumericalSemigroup};

/// What a step counts for. A unit of work is one entry of a vectorised pass, which is cheaper.
const WORK_PER_STEP: u64 = 5;

/// A computation may hold one byte of memory for so much of its limit.
const WORK_PER_BYTE: u64 = 20;

/// The steps that one computation may still take. A step is about one look-up in a table.
pub(crate) struct Budget {
    max: u64,
    left: u64,
}

impl NumericalSemigroup {
    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.max_work)
    }
}

impl Budget {
    pub fn new(max: u64) -> Self {
        let left = max / WORK_PER_STEP;
        Self { max, left }
    }

    /// Takes `count` times `steps` from what is left.
    #[inline]
    pub fn spend(&mut self, count: usize, steps: usize) -> Result<(), Limit> {
        let total = (count as u64).saturating_mul(steps as u64);
        let left = (self.left.checked_sub(total)).ok_or(Limit::SearchWork(self.max))?;
        checkpoint_between(self.left, left);
        self.left = left;
        Ok(())
    }

    /// `count` as a length, if a computation may hold that many times `bytes`.
    #[inline]
    pub fn room_for(&self, count: u64, bytes: usize) -> Result<usize, Limit> {
        if count.saturating_mul(bytes as u64) > self.max / WORK_PER_BYTE {
            return Err(Limit::SearchWork(self.max));
        }
        usize::try_from(count).map_err(|_| Limit::Memory)
    }
}

/// Makes room for `more` entries, or says that the allocator refused.
#[inline]
pub(crate) fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<(), Limit> {
    list.try_reserve(more).map_err(|_| Limit::Memory)
}

/// Lengthens a list with copies of `value`, unless the allocator refuses.
pub(crate) fn resize<T: Clone>(list: &mut Vec<T>, length: usize, value: T) -> Result<(), Limit> {
    reserve(list, length.saturating_sub(list.len()))?;
    list.resize(length, value);
    Ok(())
}

/// `length` copies of `value`, unless the allocator refuses.
pub(crate) fn filled<T: Clone>(length: usize, value: T) -> Result<Vec<T>, Limit> {
    let mut list = Vec::new();
    resize(&mut list, length, value)?;
    Ok(list)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_step_and_the_last_byte_may_be_used() {
        let mut budget = Budget::new(240);
        assert_eq!(budget.room_for(4, 3), Ok(4));
        assert_eq!(budget.room_for(13, 1), Err(Limit::SearchWork(240)));
        assert_eq!(budget.room_for(1 << 63, 2), Err(Limit::SearchWork(240)));
        assert_eq!(budget.spend(usize::MAX, 2), Err(Limit::SearchWork(240)));
        assert_eq!(budget.spend(5, 9), Ok(()));
        assert_eq!(budget.spend(3, 1), Ok(()));
        assert_eq!(budget.spend(1, 1), Err(Limit::SearchWork(240)));
        assert_eq!(filled(usize::MAX, 0_u8), Err(Limit::Memory));
    }
}
