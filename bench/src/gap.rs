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
        "{}BenchRun({cases:?}, {names:?});\n",
        include_str!("../numericalsgps.g")
    )
}

/// The lines that GAP prints if it agrees with these answers of an engine.
pub fn digests(answers: &[u8], names: &[Name]) -> Result<String> {
    let mut text = String::new();
    for answer in
        serde_json::Deserializer::from_slice(answers).into_iter::<HashMap<&str, &RawValue>>()
    {
        let answer = answer?;
        let value = |name: &Name| {
            answer
                .get(name.as_str())
                .with_context(|| format!("an answer lacks {name}"))
        };
        let digests: Result<Vec<_>> = names
            .iter()
            .map(|name| digest(value(name)?.get()))
            .collect();
        writeln!(text, "{}", digests?.join(" "))?;
    }
    Ok(text)
}

fn digest(value: &str) -> Result<String> {
    if !value.starts_with('[') {
        return Ok(value.to_owned());
    }
    let list: Vec<u64> = serde_json::from_str(value)?;
    let sum: u128 = (1..)
        .zip(&list)
        .map(|(place, &entry): (u128, _)| place * u128::from(entry))
        .sum();
    Ok(format!("{}:{sum}", list.len()))
}
