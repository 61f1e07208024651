//! The Python package: its cost over Rust for one small semigroup, and a family against GAP.

use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use numsg::NumericalSemigroup;

use crate::engine::{Engine, Observation, best_time};
use crate::{Finding, table};

const SCRIPT: &str = include_str!("../../binding.py");
const SMALL: [&[u64]; 3] = [&[6, 9, 20], &[31, 37, 41, 43, 47], &[101, 203, 307]];
const GENUS: u64 = 20;

/// Few enough that some run of them has the processor to itself.
const CALLS: u32 = 2_000;

pub fn run(python: &Path, gap: &Path, cap: Duration) -> Result<()> {
    one_semigroup(python)?;
    family(python, gap, cap)
}

fn one_semigroup(python: &Path) -> Result<()> {
    table::head(
        "Building a semigroup and asking its Frobenius number.",
        &["generators", "Rust, µs", "Python, µs", "difference, µs"],
    );
    for generators in SMALL {
        let frobenius =
            || NumericalSemigroup::from_generators(black_box(generators)).map(|s| s.frobenius());
        let rust = best_time(|| {
            let start = Instant::now();
            for _ in 0..CALLS {
                black_box(frobenius()?);
            }
            Ok(start.elapsed() / CALLS)
        })?;
        let (answer, binding) = in_python(python, "frobenius", generators)?;
        let differ = Finding("Python and Rust give different Frobenius numbers".into());
        ensure!(answer == frobenius()?.to_string(), differ);
        let [rust, binding] = [rust, binding].map(|time| time.as_secs_f64() * 1e6);
        let [rust, binding, more] = [rust, binding, binding - rust].map(table::figure);
        table::row(&[format!("{generators:?}"), rust, binding, more]);
    }
    Ok(())
}

fn family(python: &Path, gap: &Path, cap: Duration) -> Result<()> {
    let program = format!(
        "{}start := BenchClock();;
         total := Sum(NumericalSemigroupsWithGenus({GENUS}), FrobeniusNumber);;
         Print(total, \"\\n\", (BenchClock() - start) * 10^6, \"\\n\");\n",
        include_str!("../../numericalsgps.g")
    );
    let mut output = Vec::new();
    match Engine::new(gap, &[]).observe(program.as_bytes(), 2, cap, &mut output)? {
        Observation::Answered { .. } => {}
        Observation::TimedOut => bail!("GAP hit the time cap"),
        Observation::Ended(errors) => bail!("GAP ended while it listed: {errors}"),
    }
    let (total, gap_time) = answer_and_time(&output)?;
    let (answer, time) = in_python(python, "family", &[GENUS])?;
    ensure!(
        answer == total,
        Finding("GAP and Python give different sums".into())
    );
    table::head(
        &format!("Summing the Frobenius number over the semigroups of genus {GENUS}."),
        &["program", "time, ms", "GAP / program"],
    );
    for (name, time) in [("GAP", gap_time), ("Python", time)] {
        let ratio = table::times(gap_time.div_duration_f64(time));
        table::row(&[name, &table::milliseconds(time), &ratio]);
    }
    Ok(())
}

fn in_python(python: &Path, job: &str, numbers: &[u64]) -> Result<(String, Duration)> {
    let mut command = Command::new(python);
    command.args(["-I", "-c", SCRIPT, job]);
    let output = command.args(numbers.iter().map(u64::to_string)).output();
    let output = output.with_context(|| format!("cannot start {}", python.display()))?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    answer_and_time(&output.stdout)
}

/// Reads a line with an answer, and a line with nanoseconds.
fn answer_and_time(output: &[u8]) -> Result<(String, Duration)> {
    let (answer, time) =
        (str::from_utf8(output)?.split_once('\n')).context("no time was printed")?;
    Ok((
        answer.to_owned(),
        Duration::from_nanos(time.trim().parse()?),
    ))
}
