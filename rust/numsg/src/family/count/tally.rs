//! The sum, over short orders, of the polynomial in t that counts their semigroups by genus.
//!
//! In an order shorter than the multiplicity plus [`WINDOW`], only the first and the last `WINDOW`
//! numbers can be comparable, and a table has the polynomial of those. Each other number is
//! isolated, and gives a factor 1 + t.

use std::array;

use super::upper::Packed;

/// With one more, a coefficient of the table would not fit a byte.
const WINDOW: u32 = 6;
const MASK: u32 = (1 << WINDOW) - 1;
/// At least the 2 × `WINDOW` + 1 coefficients of a polynomial of the table.
const TERMS: usize = 16;
/// So many coefficients of a byte add up in 32 bits, twice over.
const FOLD_AFTER: usize = 1 << 23;

/// The index of the empty order, after all the others.
const EMPTY: u32 = 1 << (3 * WINDOW - 2);

/// The polynomials, by [`index`]. They are part of the program, so that a short count pays nothing.
#[allow(long_running_const_eval)]
static TABLE: [[u8; TERMS]; EMPTY as usize + 1] = {
    const SETS: usize = MASK as usize + 1;
    let mut table = [1_u128.to_le_bytes(); _];
    // By `last` and then `first`, with a coefficient in each byte.
    let mut known = [[1_u128; SETS]; SETS];
    let mut place = 0;
    while place < EMPTY as usize {
        let (members, last) = (
            2 * (place / (SETS * SETS / 2)) + 1,
            place / (SETS / 2) % SETS,
        );
        known[last][0] = 0x101_u128.pow(last.count_ones());
        let mut first = 1;
        while first < SETS {
            // The largest number is a member, or it is a gap with all those that are below it.
            let (rest, below) = (
                first & (first - 1),
                last & (members << first.trailing_zeros()),
            );
            let as_gap = known[last - below][rest] << (8 * below.count_ones() + 8);
            known[last][first] = known[last][rest] + as_gap;
            if first % 2 == 1 {
                table[place] = known[last][first].to_le_bytes();
                place += 1;
            }
            first += 1;
        }
    }
    table
};

/// `first` has the distances from 0 on, and `last` and `members` those from the multiplicity on.
/// Both `first` and `members` hold 0.
#[inline(always)]
fn index(members: u32, first: u32, last: u32) -> u32 {
    (members >> 1) << (2 * WINDOW - 1) | last << (WINDOW - 1) | first >> 1
}

/// The length below which the table has an order.
pub fn short_span(multiplicity: u32) -> u32 {
    multiplicity + multiplicity.min(WINDOW)
}

/// It fills one line of the processor's cache.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Sum([u32; TERMS]);

pub struct Tally {
    /// By the number of isolated numbers and then of spare gaps, the sum of the table's polynomials.
    sums: Vec<Sum>,
    /// For each order that is being added, its index in the table and its place in `sums`.
    places: Vec<(u32, u32)>,
    /// How many orders are in `sums`.
    orders: usize,
    /// The count of each genus from 0, without `sums`. Counts saturate.
    counts: Vec<u128>,
}

impl Tally {
    pub fn new(most_genus: u32) -> Self {
        Self {
            sums: Vec::new(),
            places: Vec::new(),
            orders: 0,
            counts: vec![0; most_genus as usize + 1],
        }
    }

    /// Adds orders that are shorter than the [`short_span`] of their lowered multiplicity.
    #[inline(always)]
    pub fn add(&mut self, orders: impl Iterator<Item = Packed>, multiplicity: u32) {
        let row = self.counts.len() as u32;
        // The compiler makes vectors of this loop, which it would not of the two together.
        self.places.clear();
        self.places.extend(orders.map(|order| {
            let (first, last) = (
                order.open & !(!0 << multiplicity),
                order.open >> multiplicity,
            );
            let isolated = order.isolated + (first >> WINDOW).count_ones();
            let index = match order.open {
                0 => EMPTY,
                _ => index(order.members & MASK, first & MASK, last),
            };
            (index, isolated * row + order.spare)
        }));
        let (table, mut sums) = (&TABLE[..], &mut self.sums[..]);
        for &(index, place) in &self.places {
            if place as usize >= sums.len() {
                self.sums.resize(place as usize + 1, Sum::default());
                sums = &mut self.sums;
            }
            let (polynomial, sum) = (table[index as usize], &mut sums[place as usize].0);
            *sum = array::from_fn(|term| sum[term] + u32::from(polynomial[term]));
        }
        self.orders += self.places.len();
        if self.orders >= FOLD_AFTER {
            self.fold();
        }
    }

    /// Adds semigroups of the largest genus.
    #[cfg(target_arch = "x86_64")]
    pub fn add_semigroups(&mut self, count: u64) {
        let largest = self.counts.len() - 1;
        add_counts(&mut self.counts[largest..], [count.into()]);
    }

    /// Moves `sums` into `counts`, by Horner's rule in 1 + t.
    fn fold(&mut self) {
        let mut polynomial = vec![0_u128; self.counts.len()];
        for row in self.sums.chunks(self.counts.len()).rev() {
            for genus in (1..polynomial.len()).rev() {
                polynomial[genus] = polynomial[genus].saturating_add(polynomial[genus - 1]);
            }
            for (spare, Sum(sum)) in row.iter().enumerate().filter(|(_, sum)| sum.0[0] > 0) {
                let gaps = polynomial.len() - 1 - spare;
                add_counts(&mut polynomial[gaps..], sum.map(u128::from));
            }
        }
        add_counts(&mut self.counts, polynomial);
        self.sums.clear();
        self.orders = 0;
    }

    /// The count of each genus from 0, since the last call.
    pub fn take(&mut self) -> Vec<u128> {
        self.fold();
        let zeros = vec![0; self.counts.len()];
        std::mem::replace(&mut self.counts, zeros)
    }
}

/// Adds term by term. Sums saturate.
pub fn add_counts(counts: &mut [u128], more: impl IntoIterator<Item = u128>) {
    for (count, more) in counts.iter_mut().zip(more) {
        *count = count.saturating_add(more);
    }
}
