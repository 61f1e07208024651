//! Ascending lists, at a cost in proportion to their length.
//!
//! Write the natural numbers in rows as long as the multiplicity. The gaps, the members and every
//! Apéry set each meet a column in one unbroken range, which opens and closes at a column's least
//! member or a fixed distance after one. A listing goes down the rows with a bit for each column,
//! visits only the words that have an open column, and jumps over empty rows. So a short list of
//! huge numbers costs no more than a short list of small ones.

use std::iter::FusedIterator;
use std::num::NonZeroU64;

/// The columns in a [`Block`].
const COLUMNS: u64 = 64;

/// Which of 64 neighbouring columns have opened, and which have closed.
#[derive(Clone, Copy, Default)]
struct Block {
    opened: u64,
    closed: u64,
}

impl Block {
    #[inline]
    fn open(self) -> u64 {
        self.opened & !self.closed
    }
}

/// The block and the bit of a column.
pub(crate) fn locate(column: u64) -> (usize, u64) {
    ((column / COLUMNS) as usize, 1 << (column % COLUMNS))
}

/// The numbers of one block in one row, as bits above `base`.
#[derive(Clone, Default)]
pub(crate) struct Numbers {
    pub base: u64,
    pub bits: u64,
}

impl FusedIterator for Numbers {}

impl Iterator for Numbers {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        let lowest = NonZeroU64::new(self.bits)?.trailing_zeros();
        self.bits &= self.bits - 1;
        Some(self.base + u64::from(lowest))
    }
}

/// The numbers in the open ranges of all columns, ascending, a block at a time.
#[derive(Clone)]
pub(crate) struct Listing<'a, O = &'a [u64]> {
    width: u64,
    /// The first number of each range, ascending, and how many of them have opened.
    opening: O,
    opened: usize,
    /// Ascending; `delay` after each of these is the first number past a range.
    closing: &'a [u64],
    delay: u64,
    blocks: Vec<Block>,
    /// The blocks with an open column in the current row, ascending.
    live: Vec<usize>,
    /// How many of `live` have been listed in the current row.
    listed: usize,
    row_start: u64,
    row_end: u64,
}

impl<'a> Listing<'a> {
    /// Columns that are open from the first row, and close at `closing`.
    pub fn until(width: u64, closing: &'a [u64]) -> Self {
        let mut listing = Self::between(width, &[], closing, 0);
        for (block, start) in listing
            .blocks
            .iter_mut()
            .zip((0..width).step_by(COLUMNS as usize))
        {
            block.opened = u64::MAX >> COLUMNS.saturating_sub(width - start);
        }
        listing.live.extend(0..listing.blocks.len());
        listing.listed = listing.live.len();
        listing
    }
}

impl<'a, O: AsRef<[u64]>> Listing<'a, O> {
    /// Columns that open at `opening`, and close `delay` after `closing`.
    pub fn between(width: u64, opening: O, closing: &'a [u64], delay: u64) -> Self {
        let blocks = vec![Block::default(); width.div_ceil(COLUMNS) as usize];
        let live = Vec::with_capacity(blocks.len());
        Self {
            width,
            opening,
            opened: 0,
            closing,
            delay,
            blocks,
            live,
            listed: 0,
            row_start: 0,
            row_end: 0,
        }
    }

    fn next_row(&mut self) -> Option<()> {
        self.row_start = if self.live.is_empty() {
            self.opening.as_ref().get(self.opened)? / self.width * self.width
        } else {
            self.row_end
        };
        self.row_end = self.row_start + self.width;
        let (was_live, was_closing) = (self.live.len(), self.closing.len());
        while let Some(first) = self.opening.as_ref().get(self.opened)
            && *first < self.row_end
        {
            self.open(first - self.row_start);
            self.opened += 1;
        }
        while let [first, rest @ ..] = self.closing
            && first + self.delay < self.row_end
        {
            let (index, bit) = locate((first + self.delay) % self.width);
            self.blocks[index].closed |= bit;
            self.closing = rest;
        }
        if self.live.len() != was_live {
            // Two ascending runs, the old blocks and the new, which the stable sort merges at once.
            self.live.sort();
        }
        if self.closing.len() != was_closing {
            self.live.retain(|&index| self.blocks[index].open() != 0);
        }
        self.listed = 0;
        Some(())
    }

    fn open(&mut self, column: u64) {
        let (index, bit) = locate(column);
        let block = &mut self.blocks[index];
        let was_idle = block.open() == 0;
        block.opened |= bit;
        if was_idle && block.open() != 0 {
            self.live.push(index);
        }
    }
}

impl<O: AsRef<[u64]>> Iterator for Listing<'_, O> {
    type Item = Numbers;

    #[inline]
    fn next(&mut self) -> Option<Numbers> {
        while self.listed == self.live.len() {
            self.next_row()?;
        }
        let index = self.live[self.listed];
        self.listed += 1;
        Some(Numbers {
            base: self.row_start + index as u64 * COLUMNS,
            bits: self.blocks[index].open(),
        })
    }
}

/// A listing as far as `last`, which it includes.
#[derive(Clone)]
pub(crate) struct UpTo<'a> {
    pub listing: Listing<'a>,
    pub last: u64,
}

impl Iterator for UpTo<'_> {
    type Item = Numbers;

    // `map_while` would cost a call for each block.
    #[inline(always)]
    fn next(&mut self) -> Option<Numbers> {
        let mut block = self.listing.next()?;
        let places = self.last.checked_sub(block.base)?;
        block.bits &= u64::MAX >> (COLUMNS - 1).saturating_sub(places);
        Some(block)
    }
}
