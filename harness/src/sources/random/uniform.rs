//! Semigroups that are drawn uniformly from a genus or a Frobenius number.
//!
//! They have more generators and a smaller conductor than those that random generators give. The
//! port draws them, since the harness cannot count. It only proposes them: each is then described
//! and judged as any random case is.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::group::Group;
use super::slot::{Slot, Source, on_one_path};
use crate::answer::Answer;
use crate::sources::{Model, Selection};
use crate::text::excerpt;
use crate::trial::Trial;

/// Each draw gives one case in each form.
const SOURCE: Source = on_one_path("uniform draws", 1, 3, 3_000);

/// The option of each family, and the range of its number. The port counts each within a second.
const FAMILIES: [(&str, u64, u64); 8] = [
    ("--genus", 19, 25),
    ("--frobenius", 30, 45),
    ("--genus", 26, 35),
    ("--frobenius", 46, 62),
    ("--genus", 36, 42),
    ("--frobenius", 63, 75),
    ("--genus", 43, 48),
    ("--frobenius", 76, 86),
];

/// The time that the port gets to draw from one family.
pub const DRAW_TIMEOUT: Duration = Duration::from_secs(120);

/// This shard's cases. `port` runs the port with some arguments, and gives what it prints.
pub fn trials(
    selection: &Selection,
    mut port: impl FnMut(&str) -> Result<String>,
) -> Result<Vec<Trial>> {
    let (mut rng, mut trials) = (fastrand::Rng::with_seed(selection.seed), Vec::new());
    let count = selection.draws.div_ceil(FAMILIES.len() as u64);
    let families = FAMILIES.map(|(option, low, high)| (option, rng.u64(low..=high), rng.u32(..)));
    let wanted = (0..).zip(families).filter(|_| count > 0);
    for (index, (option, number, seed)) in selection.shard.deal(wanted) {
        let arguments = format!("list {option} {number} --sample {count} --seed {seed}");
        let models = port(&arguments)
            .and_then(|printed| models(&printed, count))
            .with_context(|| format!("cannot draw semigroups with `numsg {arguments}`"))?;
        for (turn, model) in (index * count..).zip(&models) {
            let slot = Slot {
                source: &SOURCE,
                turn,
                first: selection.cases + turn * SOURCE.cases,
                cases: SOURCE.cases,
            };
            let mut group = Group::new(selection, &slot, Draw::new(selection.seed, &slot));
            group.add_three(model);
            trials.extend(group.into_trials());
        }
    }
    Ok(trials)
}

fn models(printed: &str, count: u64) -> Result<Vec<Model>> {
    let model = |line: &str| {
        let generators = Answer::parse(line)
            .ok()?
            .get(Name::MinimalGenerators.as_str())?;
        Model::of(
            Form::Generators,
            &serde_json::from_str::<Vec<u128>>(generators).ok()?,
        )
        .ok()
    };
    let lines = printed.lines().count();
    ensure!(lines as u64 == count, "it prints {lines} lines");
    (printed.lines())
        .map(|line| model(line).with_context(|| format!("it prints {:?}", excerpt(line, 120))))
        .collect()
}
