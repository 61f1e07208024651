//! The bytes that a pass of the kernel moves in a second, against those that a plain copy moves.
//!
//! A pass is not public, so its time is a difference: ⟨m, m + 1⟩ is built with and without further
//! generators that cost one pass each. They are gaps of it, none of which generates another, and
//! each is above half its Frobenius number, so that its double is a member already.

use std::hint::black_box;
use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use numsg::{Builder, EntryWidth, InstructionSet};

use crate::engine::best_time;
use crate::table;

/// Multiplicities whose tables fit the cache and do not, each with a number of passes to time.
const SIZES: [(u64, u32); 2] = [(50_000, 2000), (40_000_000, 48)];
const ENTRY_BYTES: usize = 4;

pub fn run() -> Result<()> {
    let sizes = SIZES.map(|(m, _)| {
        format!(
            "table of {} MB",
            table::megabytes(Some(m * ENTRY_BYTES as u64))
        )
    });
    table::head(
        "GB/s read and written. A pass reads its table twice and writes it once; a copy does each once.",
        &["loop", &sizes[0], &sizes[1]],
    );
    row("copy, 1 thread", |m, _| copy(m))?;
    let sets = [
        ("portable", InstructionSet::Portable),
        ("AVX2", InstructionSet::Avx2),
        ("AVX-512", InstructionSet::Avx512),
    ];
    let builder = Builder::new().entry_width(EntryWidth::Bits32);
    for (name, set) in sets.into_iter().filter(|(_, set)| set.is_available()) {
        let forced = builder
            .clone()
            .instruction_set(set)
            .threads(NonZeroUsize::MIN);
        row(&format!("{name}, 1 thread"), |m, passes| {
            pass(&forced, m, passes)
        })?;
    }
    row("the port's own choice", |m, passes| {
        pass(&builder, m, passes)
    })
}

fn row(name: &str, rate: impl Fn(u64, u32) -> Result<String>) -> Result<()> {
    let [cached, uncached] = SIZES.map(|(m, passes)| rate(m, passes));
    table::row(&[name, &cached?, &uncached?]);
    Ok(())
}

fn copy(m: u64) -> Result<String> {
    let bytes = m as usize * ENTRY_BYTES;
    let (mut from, mut to) = (vec![1_u8; bytes], vec![2; bytes]);
    let time = best_time(|| {
        let start = Instant::now();
        black_box(&mut to).copy_from_slice(black_box(&from));
        std::mem::swap(&mut from, &mut to);
        Ok(start.elapsed())
    })?;
    Ok(table::gigabytes_a_second(2 * bytes, time))
}

fn pass(builder: &Builder, m: u64, passes: u32) -> Result<String> {
    let build = |further: u64| -> Result<Duration> {
        // The Frobenius number less a member is a gap. These turn the table by about a third.
        let gaps = (0..further).map(|i| m * m - m - 1 - (m / 3 * (m + 1) - i));
        let start = Instant::now();
        let s = builder.generated_by(gaps.chain([m, m + 1]))?;
        let time = start.elapsed();
        ensure!(
            s.embedding_dimension() == further + 2,
            "a generator was redundant"
        );
        Ok(time)
    };
    let difference = best_time(|| build(passes.into()))?.saturating_sub(best_time(|| build(0))?);
    Ok(table::gigabytes_a_second(
        3 * m as usize * ENTRY_BYTES,
        difference / passes,
    ))
}
