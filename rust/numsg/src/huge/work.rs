//! The count of steps, which bounds time and memory. A step takes about a nanosecond. The count
//! depends on the input alone, so a case is answered or refused alike on every machine.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::Error;
use crate::interrupt::checkpoint_between;

/// The steps of any operation on big integers, however short they are.
const OVERHEAD: usize = 12;

/// The steps for each byte that stays allocated.
const PER_BYTE: usize = 8;

/// The steps that are left of a limit.
pub struct Work {
    limit: u64,
    left: u64,
}

impl Work {
    pub fn new(limit: u64) -> Self {
        Self { limit, left: limit }
    }

    /// Counts `count` operations of `steps` steps each.
    pub fn spend(&mut self, count: usize, steps: usize) -> Result<(), Error> {
        let total = (count as u64).saturating_mul(steps as u64);
        let left = (self.left.checked_sub(total)).ok_or(Error::Work(self.limit))?;
        checkpoint_between(self.left, left);
        self.left = left;
        Ok(())
    }

    /// Counts an addition on each of `numbers`.
    pub fn add(&mut self, numbers: &[IBig]) -> Result<(), Error> {
        self.spend(2, numbers.iter().map(addition).sum())
    }

    /// Counts `count` multiplications or divisions of numbers as long as `number`.
    pub fn multiply(&mut self, count: usize, number: &IBig) -> Result<(), Error> {
        let steps = addition(number);
        self.spend(count, steps * steps.isqrt())
    }

    /// Counts the memory of `numbers`.
    pub fn store(&mut self, numbers: &[IBig]) -> Result<(), Error> {
        let bytes = numbers.iter().map(|x| 24 + x.bit_len() / 8);
        self.spend(PER_BYTE, bytes.sum())
    }
}

/// The steps of an addition of numbers as long as this one.
pub fn addition(number: &IBig) -> usize {
    OVERHEAD + number.bit_len() / 64
}
