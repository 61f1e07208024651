//! The last steps of [`upper`](super::upper), on eight [`Packed`] orders at a time.
//!
//! Most steps of a count are on orders this short, and whether a child is kept or finished is close
//! to random. So a whole generation is split with no branch that depends on an order, and its
//! children are sorted by permuting lanes.

use std::arch::x86_64::*;
use std::mem::swap;

use super::tally::{Tally, short_span};
use super::upper::Packed;
use crate::family::instructions::Instructions;

const LANES: usize = 8;

/// For each set of lanes, a permutation that begins with them.
static SELECT: [[u32; LANES]; 1 << LANES] = {
    let (mut table, mut lanes) = ([[0; LANES]; 1 << LANES], 0_usize);
    while lanes < table.len() {
        let (mut rest, mut place) = (lanes, 0);
        while rest != 0 {
            table[lanes][place] = rest.trailing_zeros();
            (rest, place) = (rest & (rest - 1), place + 1);
        }
        lanes += 1;
    }
    table
};

/// The first `len` entries are orders, and the rest is room for a vector.
#[derive(Default)]
struct Orders {
    open: Vec<u32>,
    /// From the lowest bit: `spare` and `isolated` in a byte each, and `members`.
    tags: Vec<u32>,
    len: usize,
}

impl Orders {
    #[inline(always)]
    fn set(&mut self, orders: &[Packed]) {
        let Writer { open, tags, .. } = self.make_room(orders.len());
        for ((open, tag), order) in open.iter_mut().zip(tags).zip(orders) {
            (*open, *tag) = (
                order.open,
                (order.members << 16) + (order.isolated << 8) + order.spare,
            );
        }
        self.len = orders.len();
    }

    #[inline(always)]
    fn iter(&self) -> impl Iterator<Item = Packed> {
        (self.open[..self.len].iter().zip(&self.tags)).map(|(&open, &tag)| Packed {
            open,
            members: tag >> 16,
            isolated: (tag >> 8) & 0xff,
            spare: tag & 0xff,
        })
    }

    fn make_room(&mut self, orders: usize) -> Writer<'_> {
        let room = self.open.len().max(orders + LANES);
        self.open.resize(room, 0);
        self.tags.resize(room, 0);
        Writer {
            open: &mut self.open[..room],
            tags: &mut self.tags[..room],
            len: 0,
        }
    }

    /// Each vector of `open` and of `tags`, with the lanes that hold an order.
    #[target_feature(enable = "avx2")]
    fn vectors(&self) -> impl Iterator<Item = (__m256i, __m256i, u32)> {
        let (open, tags) = (self.open.as_chunks().0, self.tags.as_chunks().0);
        let lanes = (0..self.len).rev().step_by(LANES);
        let lanes = lanes.map(|last| (2 << last.min(LANES - 1)) - 1);
        (open.iter().zip(tags).zip(lanes))
            .map(|((open, tags), lanes)| (load(open), load(tags), lanes))
    }
}

struct Writer<'a> {
    open: &'a mut [u32],
    tags: &'a mut [u32],
    len: usize,
}

impl Writer<'_> {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn push(&mut self, open: __m256i, tags: __m256i, lanes: u32) {
        let (select, room) = (
            load(&SELECT[lanes as u8 as usize]),
            self.len..self.len + LANES,
        );
        store(
            &mut self.open[room.clone()],
            _mm256_permutevar8x32_epi32(open, select),
        );
        store(
            &mut self.tags[room],
            _mm256_permutevar8x32_epi32(tags, select),
        );
        self.len += lanes.count_ones() as usize;
    }
}

/// The memory of a count with vectors. There is one only if the processor has AVX2.
pub struct Vectors {
    long: Orders,
    next: Orders,
    short: Orders,
}

impl Vectors {
    /// `None` too if the numbers of an order, which are at most the genus, may not fit a tag.
    pub fn new(instructions: Instructions, most_genus: u32) -> Option<Self> {
        (instructions.is_avx2() && most_genus <= 0xff).then(|| Self {
            long: Orders::default(),
            next: Orders::default(),
            short: Orders::default(),
        })
    }

    /// Adds orders to the tally, and gives the number of steps. Each is empty or has a gap to spare,
    /// and the multiplicity is lowered as in [`Packed`].
    pub fn count(&mut self, orders: &[Packed], multiplicity: u32, tally: &mut Tally) -> usize {
        // SAFETY: `new` was given instructions that include these.
        unsafe { self.count_with_avx2(orders, multiplicity, tally) }
    }

    #[target_feature(enable = "avx2,popcnt")]
    fn count_with_avx2(
        &mut self,
        orders: &[Packed],
        multiplicity: u32,
        tally: &mut Tally,
    ) -> usize {
        let (one, longest) = (splat(1), splat((1 << short_span(multiplicity)) - 1));
        let sort = |open, tags, kept: u32, long: &mut Writer, short: &mut Writer| {
            let is_long = lanes_of(_mm256_cmpgt_epi32(open, longest));
            long.push(open, tags, kept & is_long);
            short.push(open, tags, kept & !is_long);
        };
        self.next.set(orders);
        let (mut long, mut short) = (
            self.long.make_room(orders.len()),
            self.short.make_room(orders.len()),
        );
        for (open, tags, lanes) in self.next.vectors() {
            sort(open, tags, lanes, &mut long, &mut short);
        }
        (self.long.len, self.short.len) = (long.len, short.len);

        let (mut steps, mut finished) = (0, 0);
        loop {
            tally.add(self.short.iter(), multiplicity);
            if self.long.len == 0 {
                tally.add_semigroups(finished);
                return steps;
            }
            steps += self.long.len / 2;
            let room = 2 * self.long.len;
            let (mut long, mut short) = (self.next.make_room(room), self.short.make_room(room));
            for (open, tags, lanes) in self.long.vectors() {
                let members = _mm256_sllv_epi32(_mm256_srli_epi32::<16>(tags), splat(multiplicity));
                let below = _mm256_and_si256(open, _mm256_or_si256(members, one));
                let (gaps, spare) = (count_ones(below), _mm256_and_si256(tags, splat(0xff)));
                let is_isolated = _mm256_cmpeq_epi32(below, one);

                // The largest number is a member, or is isolated.
                let rest = from_largest(_mm256_xor_si256(open, one));
                let isolated = _mm256_and_si256(is_isolated, splat(1 << 8));
                sort(
                    rest,
                    _mm256_add_epi32(tags, isolated),
                    lanes,
                    &mut long,
                    &mut short,
                );

                // It is a gap. With none to spare after that, the rest are members.
                let lanes = lanes & !lanes_of(is_isolated);
                finished +=
                    u64::from((lanes & lanes_of(_mm256_cmpeq_epi32(spare, gaps))).count_ones());
                let lanes = lanes & lanes_of(_mm256_cmpgt_epi32(spare, gaps));
                let rest = from_largest(_mm256_xor_si256(open, below));
                sort(
                    rest,
                    _mm256_sub_epi32(tags, gaps),
                    lanes,
                    &mut long,
                    &mut short,
                );
            }
            (self.next.len, self.short.len) = (long.len, short.len);
            swap(&mut self.long, &mut self.next);
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn splat(value: u32) -> __m256i {
    _mm256_set1_epi32(value.cast_signed())
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(values: &[u32; LANES]) -> __m256i {
    // SAFETY: the array has the size of a vector, and the load needs no alignment.
    unsafe { _mm256_loadu_si256(values.as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn store(values: &mut [u32], vector: __m256i) {
    // SAFETY: the slice is cut to the size of a vector, and the store needs no alignment.
    unsafe { _mm256_storeu_si256(values[..LANES].as_mut_ptr().cast(), vector) }
}

/// A bit for each lane in which a comparison holds.
#[inline]
#[target_feature(enable = "avx2")]
fn lanes_of(comparison: __m256i) -> u32 {
    _mm256_movemask_ps(_mm256_castsi256_ps(comparison)).cast_unsigned()
}

/// Shifts each lane until its lowest bit is set. As a float, that bit has its place as the exponent.
#[inline]
#[target_feature(enable = "avx2")]
fn from_largest(open: __m256i) -> __m256i {
    let lowest = _mm256_and_si256(open, _mm256_sub_epi32(splat(0), open));
    let exponent = _mm256_srli_epi32::<23>(_mm256_castps_si256(_mm256_cvtepi32_ps(lowest)));
    _mm256_srlv_epi32(open, _mm256_sub_epi32(exponent, splat(127)))
}

#[inline]
#[target_feature(enable = "avx2")]
fn count_ones(vector: __m256i) -> __m256i {
    let of_nibble = _mm256_broadcastsi128_si256(_mm_setr_epi8(
        0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4,
    ));
    let low = |vector| _mm256_shuffle_epi8(of_nibble, _mm256_and_si256(vector, splat(0x0f0f_0f0f)));
    let bytes = _mm256_add_epi8(low(vector), low(_mm256_srli_epi32::<4>(vector)));
    let pairs = _mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1));
    _mm256_madd_epi16(pairs, _mm256_set1_epi16(1))
}
