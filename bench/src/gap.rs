//! GAP's side of the benchmark: the program that it is given, and the digests of its answers.

use std::collections::HashMap;
use std::fmt::Write;

use anyhow::{Context, Result};
use numsg_cases::Name;
use serde_json::value::RawValue;

use crate::workload::Workload;

/// GAP code that prints a line of digests for each case, then its time in nanoseconds.
pub fn program(workload: &Workload) -> String {
    let cases: Vec<_> = workload.cases.iter().map(|case| &case.numbers).collect();
    let names: Vec<_> = workload.names().iter().map(|name| name.as_str()).collect();
    format!(
        "{}BenchRun({cases:?}, {names:?}, {});\n",
        include_str!("../numericalsgps.g"),
        workload.cases[0].n.unwrap_or(0)
    )
}

/// The lines that GAP prints if it agrees with these answers of an engine.
pub fn digests(answers: &[u8], workload: &Workload) -> Result<String> {
    let mut text = String::new();
    let answers =
        serde_json::Deserializer::from_slice(answers).into_iter::<HashMap<&str, &RawValue>>();
    for (answer, case) in answers.zip(&workload.cases) {
        let answer = answer?;
        let value = |name: &Name| {
            answer
                .get(name.as_str())
                .with_context(|| format!("an answer lacks {name}"))
        };
        let digests: Result<Vec<_>> = (workload.names().iter())
            .map(|name| digest(*name, &case.numbers, value(name)?.get()))
            .collect();
        writeln!(text, "{}", digests?.join(" "))?;
    }
    Ok(text)
}

/// A workload that asks for a presentation lists just the minimal generators, ascending.
fn digest(name: Name, generators: &[u64], value: &str) -> Result<String> {
    if !value.starts_with('[') {
        return Ok(value.to_owned());
    }
    let list: Vec<u64> = match name {
        Name::Factorizations => serde_json::from_str::<Vec<Vec<u64>>>(value)?.concat(),
        Name::MinimalPresentation => {
            let member =
                |[z, _]: &[Vec<u64>; 2]| z.iter().zip(generators).map(|(z, a)| z * a).sum();
            serde_json::from_str::<Vec<_>>(value)?
                .iter()
                .map(member)
                .collect()
        }
        _ => serde_json::from_str(value)?,
    };
    let sum: u128 = (1..)
        .zip(&list)
        .map(|(place, &entry): (u128, _)| place * u128::from(entry))
        .sum();
    Ok(format!("{}:{sum}", list.len()))
}
