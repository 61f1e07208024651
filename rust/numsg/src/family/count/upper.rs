//! The search among the numbers of the upper half, once the lower half is decided.
//!
//! No sum of two of them is below the conductor, so one condition is left: if y is a gap, so is
//! y − s for each member s. That is a partial order, and the largest open number y splits it:
//!
//! - if no open number is below y in the order, y is *isolated*, and is a member or a gap at will;
//! - otherwise y is a member, or else y and all that is below it are gaps.

use std::hint::select_unpredictable;

use super::stack::{Room, Stack};
use crate::family::bits::Bits;

#[derive(Clone, Copy)]
pub struct Order<B> {
    /// The distance of each open number from F, or from another number that is above them all.
    pub open: B,
    /// The members of the lower half.
    pub members: B,
    /// How many more gaps the largest genus allows.
    pub spare: u32,
    /// How many isolated numbers have left `open`.
    pub isolated: u32,
}

impl<B: Bits> Order<B> {
    /// Splits each order of `batch` until its open numbers, now less than `length` apart, are less
    /// than `span` apart, and gives about the number of steps. The other orders that this makes go to
    /// `others`. Semigroups that have none of the `genera` largest genera may be lost.
    #[inline(always)]
    pub fn shorten_all(
        batch: &mut [Self],
        (span, length): (u32, u32),
        genera: u32,
        others: &mut Stack<Self>,
    ) -> usize {
        let Some(&filler) = batch.first() else {
            return 0;
        };
        let far = B::below(B::BITS.saturating_sub(span));
        let (before, most) = (others.len(), length.saturating_sub(span) as usize);
        others.extend(
            batch.len() * most,
            filler,
            #[inline(always)]
            |others| {
                for order in batch.iter_mut() {
                    *order = order.shortened(far, genera, others);
                }
            },
        );
        batch.len() + others.len() - before
    }

    /// The order in which the largest open numbers are members or isolated. Those in which one of
    /// them is a gap go to `others`. `far` has the distances to decide if the set's last is open.
    #[inline(always)]
    fn shortened(mut self, far: B, genera: u32, others: &mut Room<'_, Self>) -> Self {
        let is_settled = (self.spare == 0) | !self.may_reach(genera);
        self.open = select_unpredictable(is_settled, B::EMPTY, self.open);
        let mut far = self.open & (far >> (B::BITS - (self.open | B::single(0)).end()));
        while far != B::EMPTY {
            let below = self.open & (self.members << far.lowest());
            let gaps = below.len();
            let other = Self {
                open: self.open.minus(below),
                spare: self.spare.wrapping_sub(gaps),
                ..self
            };
            others.push_if(gaps.wrapping_sub(2) < self.spare - 1, other);
            self.isolated += u32::from(gaps < 2);
            (self.open, far) = (self.open.without_lowest(), far.without_lowest());
        }
        self
    }

    /// Whether it has enough numbers left to be gaps for one of the `genera` largest genera.
    #[inline(always)]
    fn may_reach(&self, genera: u32) -> bool {
        self.open.len() + self.isolated + genera > self.spare
    }

    /// The same order, if its open numbers are less than 64 apart.
    #[inline(always)]
    pub fn in_word(self) -> Order<u64> {
        Order {
            open: match B::BITS {
                u64::BITS => self.open.word(0),
                _ => self.open.moved_to_zero().word(0),
            },
            members: self.members.word(0),
            spare: self.spare,
            isolated: self.isolated,
        }
    }
}

/// An order whose open numbers are less than m + [`Packed::WINDOW`] apart, for the multiplicity m.
///
/// Comparable numbers differ by at least m. So only the first and the last `WINDOW` numbers can be
/// comparable, and the order is the same with m lowered to `WINDOW` and those between isolated.
#[derive(Clone, Copy)]
pub struct Packed {
    /// The distance of each open number from the largest.
    pub open: u32,
    /// Each member from m on, less m.
    pub members: u32,
    pub spare: u32,
    pub isolated: u32,
}

impl Packed {
    /// With 15, the open numbers fit 31 bits, and so compare as signed numbers do.
    pub const WINDOW: u32 = 15;

    /// The multiplicity is below 64.
    #[inline(always)]
    pub fn new(order: Order<u64>, multiplicity: u32) -> Self {
        const MASK: u32 = (1 << Packed::WINDOW) - 1;
        let open = order.open.moved_to_zero();
        let last = (open >> multiplicity) as u32;
        let open = (open as u32 & MASK) | (last << multiplicity.min(Self::WINDOW));
        Self {
            open,
            members: (order.members >> multiplicity) as u32 & MASK,
            spare: order.spare,
            isolated: order.isolated + order.open.count_ones() - open.count_ones(),
        }
    }
}
