//! The constants that the running code has compared a value with.
//!
//! The compiler traces each such comparison. libFuzzer remembers only the last 32, which a loop over
//! a table soon overwrites, so `build.rs` sends them here, where they are kept for the whole run.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const INDEX_BITS: u32 = 14;

static SEEN: [AtomicU64; 1 << INDEX_BITS] = [const { AtomicU64::new(0) }; 1 << INDEX_BITS];

/// One of the constants seen so far, apart from those so small that any mutation soon tries them.
pub fn pick(random: &mut fastrand::Rng) -> Option<u64> {
    let mut draws = SEEN
        .iter()
        .map(|_| SEEN[random.usize(..SEEN.len())].load(Relaxed));
    draws.find(|&constant| constant > 32)
}

/// This code is traced too, so a comparison in it would call it again.
#[inline(always)]
fn record(constant: u64) {
    let index = constant.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - INDEX_BITS);
    SEEN[index as usize].store(constant, Relaxed);
}

#[unsafe(no_mangle)]
extern "C" fn __wrap___sanitizer_cov_trace_const_cmp2(constant: u16, _: u16) {
    record(constant.into());
}

#[unsafe(no_mangle)]
extern "C" fn __wrap___sanitizer_cov_trace_const_cmp4(constant: u32, _: u32) {
    record(constant.into());
}

#[unsafe(no_mangle)]
extern "C" fn __wrap___sanitizer_cov_trace_const_cmp8(constant: u64, _: u64) {
    record(constant);
}
