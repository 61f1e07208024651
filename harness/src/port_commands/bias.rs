//! Whether the draws of `list --sample` are uniform. Each test gives a line that says what is off.

use anyhow::Result;
use numsg_cases::FamilyName;

use super::answers::Answers;
use super::choice::Choice;
use crate::sources::Model;
use crate::sources::families::{self, Family};

/// A sample of this size is of a family so small that each semigroup is drawn hundreds of times.
pub const LARGE_SAMPLE: usize = 10_000;

/// Tests how often each semigroup of a small family was drawn.
pub fn in_semigroups(drawn: &[String], family: &[String]) -> Option<String> {
    family.iter().find_map(|generators| {
        let times = drawn.iter().filter(|it| *it == generators).count();
        let mean = unless_likely(times, drawn.len(), 1.0 / family.len() as f64)?;
        Some(format!(
            "(about {mean:.0} draws, not {times}, of [{generators}])\n"
        ))
    })
}

/// Tests how often a few numbers are members, against the oracle's counts of one family.
pub fn in_members(
    drawn: &[String],
    choice: &Choice,
    answers: &mut Answers,
) -> Result<Option<String>> {
    let (families, true) = choice.families() else {
        return Ok(None);
    };
    let model = |generators: &String| {
        Model::generated(&serde_json::from_str::<Vec<_>>(&format!("[{generators}]")).ok()?).ok()
    };
    let models: Vec<_> = drawn.iter().filter_map(model).collect();
    let mut size = |member: Option<u64>| {
        let count = |family: &Family| {
            let mut family = family.clone();
            family.containing.get_or_insert_default().extend(member);
            anyhow::Ok(
                answers
                    .of_family(&family, FamilyName::Count)?
                    .parse::<f64>()?,
            )
        };
        families.iter().map(count).sum::<Result<f64>>()
    };
    let whole = size(None)?;
    let conductor = families.iter().filter_map(families::max_conductor).max();
    let last = conductor.unwrap_or(0).saturating_sub(2);
    for member in [last / 3, last * 2 / 5, last / 2, last * 3 / 5, last] {
        let times = models.iter().filter(|it| it.contains(member)).count();
        if let Some(mean) = unless_likely(times, drawn.len(), size(Some(member as u64))? / whole) {
            return Ok(Some(format!(
                "(about {mean:.0} draws, not {times}, with the member {member})\n"
            )));
        }
    }
    Ok(None)
}

/// The expected frequency, unless `times` is near it. By Bernstein's inequality, uniform draws are
/// farther off with a probability below 2 e^-24, or one in 10^10.
fn unless_likely(times: usize, draws: usize, probability: f64) -> Option<f64> {
    let mean = draws as f64 * probability;
    let (variance, distance) = (mean * (1.0 - probability), (times as f64 - mean).abs());
    (distance * distance > 48.0 * (variance + distance / 3.0)).then_some(mean)
}
