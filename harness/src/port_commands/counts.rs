//! What `count` must print.

use std::collections::BTreeMap;

use anyhow::Result;
use numsg_cases::FamilyName;

use super::answers::Answers;
use super::choice::{Choice, key};
use super::command::{Count, Table, joined};
use super::lists::{chosen, listed};

/// The sizes of shards are taken from what was printed, but for the last.
pub fn count(
    choice: &Choice,
    count: &Count,
    printed: &str,
    answers: &mut Answers,
) -> Result<String> {
    let counts = by_values(choice, count, answers)?;
    let mut lines = Vec::new();
    if count.by.is_empty() {
        let mut rest: u128 = counts.values().sum();
        for line in printed.lines().take(count.shards - 1) {
            let part = line.parse().unwrap_or(0).min(rest);
            lines.push(part.to_string());
            rest -= part;
        }
        lines.push(rest.to_string());
    } else {
        let separator = if count.is_csv { "," } else { " " };
        lines.extend(
            count
                .is_csv
                .then(|| format!("{},count", joined(&count.by, ","))),
        );
        lines.extend(
            counts
                .iter()
                .filter(|(_, size)| **size > 0)
                .map(|(values, size)| {
                    let values = joined(values.iter().map(|(_, text)| text), separator);
                    format!("{values}{separator}{size}")
                }),
        );
    }
    Ok(lines.iter().map(|line| format!("{line}\n")).collect())
}

/// A value as a number, if it is one, and as text. The pairs ascend as the values do.
type Value = (Option<i128>, String);

/// The oracle counts whole families where it can, and otherwise answers for each semigroup.
fn by_values(
    choice: &Choice,
    count: &Count,
    answers: &mut Answers,
) -> Result<BTreeMap<Vec<Value>, u128>> {
    let value = |text: String| (text.parse().ok(), text);
    let mut counts = BTreeMap::new();
    let (families, are_all) = choice.families();
    if are_all && (count.by.iter()).all(|name| choice.ranges.iter().any(|it| it.0 == *name)) {
        for mut family in families {
            let size: u128 = answers.of_family(&family, FamilyName::Count)?.parse()?;
            let values = count
                .by
                .iter()
                .map(|&name| value(joined(*key(&mut family, name), "")));
            *counts.entry(values.collect()).or_default() += size;
        }
        return Ok(counts);
    }
    for generators in listed(choice, answers)? {
        if let Some((_, Ok(values))) =
            chosen(&generators, choice, &Table::default(), &count.by, answers)?
        {
            let values = count.by.iter().map(|name| value(values[name].clone()));
            *counts.entry(values.collect()).or_default() += 1;
        }
    }
    Ok(counts)
}
