//! The baseline: Böcker and Lipták's round robin, written plainly, with no vectors and no threads.
//!
//! It is an engine for the benchmark's cases alone: coprime generators, and the five names that the
//! workloads ask for.

use std::io::{self, BufWriter, Write};

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{Case, Form, Name};

const UNKNOWN: u64 = u64::MAX;

/// The least member of each residue modulo the least generator.
fn round_robin(generators: &[u64]) -> Result<Vec<u64>> {
    let m = *generators.iter().min().context("there is no generator")? as usize;
    let mut least = vec![UNKNOWN; m];
    *least.first_mut().context("a generator is zero")? = 0;
    for &generator in generators {
        let step = generator as usize % m;
        if least[step] <= generator {
            continue;
        }
        // Adding the generator moves round each of these cycles. One lap from a cycle's least
        // entry settles it.
        let cycles = gcd(m, step);
        for cycle in 0..cycles {
            let start = (cycle..m).step_by(cycles).min_by_key(|&r| least[r]);
            let Some(mut residue) = start.filter(|&r| least[r] != UNKNOWN) else {
                continue;
            };
            let mut member = least[residue];
            for _ in 1..m / cycles {
                residue += step;
                if residue >= m {
                    residue -= m;
                }
                member = least[residue].min(member + generator);
                least[residue] = member;
            }
        }
    }
    ensure!(!least.contains(&UNKNOWN), "the generators are not coprime");
    Ok(least)
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn write_list(out: &mut impl Write, numbers: impl Iterator<Item = u64>) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, number) in numbers.enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        out.write_all(itoa::Buffer::new().format(number).as_bytes())?;
    }
    out.write_all(b"]")
}

fn answer(case: &Case<u64>, out: &mut impl Write) -> Result<()> {
    ensure!(
        case.form == Form::Generators && case.n.is_none(),
        "only generators are read"
    );
    let least = round_robin(&case.numbers)?;
    let m = least.len() as u64;
    let conductor = least.iter().fold(0, |top, &w| w.max(top)) + 1 - m;
    let marked = || (0..=conductor).zip(least.iter().cycle());
    out.write_all(b"{")?;
    if let Some(id) = &case.id {
        wire::write_id(id, out)?;
    }
    for (index, &name) in case.names().iter().enumerate() {
        let comma = if index > 0 || case.id.is_some() {
            ","
        } else {
            ""
        };
        write!(out, "{comma}\"{name}\":")?;
        match name {
            Name::Frobenius => write!(out, "{}", i128::from(conductor) - 1)?,
            Name::Genus => write!(out, "{}", least.iter().map(|w| w / m).sum::<u64>())?,
            Name::Gaps => write_list(out, marked().filter(|&(x, &w)| x < w).map(|(x, _)| x))?,
            Name::SmallElements => {
                write_list(out, marked().filter(|&(x, &w)| x >= w).map(|(x, _)| x))?
            }
            Name::Apery => {
                let mut ascending = least.clone();
                ascending.sort_unstable();
                write_list(out, ascending.into_iter())?;
            }
            _ => bail!("the baseline does not answer {name}"),
        }
    }
    Ok(out.write_all(b"}\n")?)
}

fn main() -> Result<()> {
    let mut cases = CaseReader::new(io::stdin().lock());
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    while let Some(case) = cases.next_case(|| out.flush())? {
        answer(&case?, &mut out)?;
    }
    Ok(out.flush()?)
}
