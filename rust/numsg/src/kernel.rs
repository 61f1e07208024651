//! The one hot loop, "rotate, add and take the minimum", and the one place that picks a processor.
//!
//! The loop is plain Rust. The compiler vectorises a copy of it for each instruction set and each
//! width of entry, so a build for a generic processor still gets the widest vectors at run time.

use std::num::NonZeroUsize;
use std::panic::resume_unwind;
use std::sync::Mutex;
use std::thread;

/// The vector instructions that compute a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InstructionSet {
    /// Whatever the compilation target always has.
    Portable,
    /// 256-bit vectors on x86-64.
    Avx2,
    /// 512-bit vectors on x86-64 (AVX-512F and AVX-512BW).
    Avx512,
}

impl InstructionSet {
    /// Whether this processor has these instructions.
    pub fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512bw"),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }

    /// Runs `work`, which must inline, compiled for this set or else the widest available below it.
    /// `work` is told the set that it was compiled for.
    #[inline]
    pub(crate) fn run<R>(self, work: impl FnOnce(Self) -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        {
            #[target_feature(enable = "avx512bw")]
            fn avx512<R>(work: impl FnOnce(InstructionSet) -> R) -> R {
                work(InstructionSet::Avx512)
            }
            #[target_feature(enable = "avx2")]
            fn avx2<R>(work: impl FnOnce(InstructionSet) -> R) -> R {
                work(InstructionSet::Avx2)
            }
            if self == Self::Avx512 && self.is_available() {
                // SAFETY: the processor has AVX-512BW, and so every feature that it builds on.
                return unsafe { avx512(work) };
            }
            if self != Self::Portable && Self::Avx2.is_available() {
                // SAFETY: the processor has AVX2.
                return unsafe { avx2(work) };
            }
        }
        work(Self::Portable)
    }
}

/// The size of one entry of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum EntryWidth {
    /// One byte.
    Bits8,
    /// Two bytes.
    Bits16,
    /// Four bytes.
    Bits32,
    /// Eight bytes, which always suffice.
    Bits64,
}

/// An unsigned integer that holds a quotient, or `UNKNOWN` for none that it can hold.
pub(crate) trait Entry:
    Copy + Ord + Send + Sync + From<u8> + Into<u64> + TryFrom<u64>
{
    const UNKNOWN: Self;

    /// The sum, or `UNKNOWN` if it does not fit.
    fn plus(self, other: Self) -> Self;

    /// The quotient, or `UNKNOWN` if it does not fit.
    fn narrow(quotient: u64) -> Self {
        Self::try_from(quotient).unwrap_or(Self::UNKNOWN)
    }
}

macro_rules! entry {
    ($($int:ty),*) => {$(
        impl Entry for $int {
            const UNKNOWN: Self = Self::MAX;

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.saturating_add(other)
            }
        }
    )*};
}
entry!(u8, u16, u32, u64);

/// Below this many bytes of table for each thread, starting one costs more than it saves.
const BYTES_PER_THREAD: usize = 4_000_000;

/// A thread's share is a whole number of the widest vectors.
const LANES: usize = 64;

/// How a pass was run, as the code that ran it reports. It lets a test see that a forced path was
/// taken, and is no part of the stable interface.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct PathTaken {
    pub instruction_set: InstructionSet,
    pub entry_bits: usize,
    /// How many threads each filled a part of the table.
    pub threads: usize,
}

/// How passes are to be run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Kernel {
    pub instruction_set: InstructionSet,
    /// `None` leaves the choice to the size of the table.
    pub threads: Option<NonZeroUsize>,
}

impl Kernel {
    /// How many entries of `table` each thread takes.
    pub fn share<E>(self, table: &[E]) -> usize {
        let threads = self.threads.map_or_else(
            || match size_of_val(table) / BYTES_PER_THREAD {
                0 | 1 => 1,
                worthwhile => thread::available_parallelism()
                    .map_or(1, usize::from)
                    .min(worthwhile),
            },
            usize::from,
        );
        table.len().div_ceil(threads).next_multiple_of(LANES)
    }

    /// Sets each entry of `new` to the lesser of `old` there and the entry that `old`, shifted by
    /// `quotient * old.len() + residue`, puts there. Each thread takes `share` entries.
    pub fn pass<E: Entry>(
        self,
        old: &[E],
        new: &mut [E],
        quotient: E,
        residue: usize,
        share: usize,
    ) -> PathTaken {
        let fill = |start: usize, part: &mut [E]| {
            self.instruction_set.run(
                #[inline(always)]
                |instruction_set| {
                    fill(old, part, start, quotient, residue);
                    instruction_set
                },
            )
        };
        let path = |instruction_set, threads| PathTaken {
            instruction_set,
            entry_bits: 8 * size_of::<E>(),
            threads,
        };
        if new.len() <= share {
            return path(fill(0, new), 1);
        }
        let (first, rest) = new.split_at_mut(share);
        // Parts are taken from a queue, so one whose thread cannot be started is still done.
        let part_count = rest.len().div_ceil(share);
        let parts = Mutex::new((share..).step_by(share).zip(rest.chunks_mut(share)));
        let take_part = || parts.lock().ok()?.next();
        let fill_next = || take_part().map(|(start, part)| fill(start, part));
        thread::scope(|scope| {
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, fill_next).ok();
            let helpers: Vec<_> = (0..part_count).filter_map(spawn).collect();
            let instruction_set = fill(0, first);
            for _ in helpers.len()..part_count {
                fill_next();
            }
            let joined = helpers.into_iter().map(|helper| helper.join());
            let filled =
                joined.filter_map(|outcome| outcome.unwrap_or_else(|cause| resume_unwind(cause)));
            path(instruction_set, 1 + filled.count())
        })
    }
}

/// The entries of a pass from `start` on. Those below `residue` wrap around the end of the table,
/// which carries one into the quotient.
#[inline(always)]
fn fill<E: Entry>(old: &[E], part: &mut [E], start: usize, quotient: E, residue: usize) {
    let (wrapped, straight) = part.split_at_mut(residue.saturating_sub(start).min(part.len()));
    let middle = start + wrapped.len();
    let source = |index: usize| {
        &old[index
            .checked_sub(residue)
            .unwrap_or_else(|| index + old.len() - residue)..]
    };
    lower(
        wrapped,
        &old[start..],
        source(start),
        quotient.plus(E::from(1)),
    );
    lower(straight, &old[middle..], source(middle), quotient);
}

#[inline(always)]
fn lower<E: Entry>(new: &mut [E], kept: &[E], moved: &[E], quotient: E) {
    for ((new, &kept), &moved) in new.iter_mut().zip(kept).zip(moved) {
        *new = kept.min(moved.plus(quotient));
    }
}
