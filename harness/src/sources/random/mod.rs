//! Random cases, dealt in scenes: a few related cases that stay next to each other.
//!
//! Each source has a fixed number of scenes in a round, and steps through its boundaries and
//! scales in turn. So what a default run reaches does not depend on the luck of its seed.

mod boundaries;
mod draw;
mod families;
mod invalid;
mod neighbours;
mod protocol;
mod question;
mod scales;
mod scene;
mod shapes;
mod spelling;

use self::draw::Draw;
use self::scene::Scene;
use super::{Batches, Selection, in_batches};
use crate::trial::Trial;

/// The scenes of one batch.
const BATCH: usize = 800;
/// Up to this many cases, counting a shard's takes no time that one would notice.
const COUNTED_CASES: u64 = 100_000_000;

struct Source {
    name: &'static str,
    /// The scenes in a round.
    scenes: u64,
    /// The cases in a scene.
    cases: u64,
    /// The longest list that a case holds or asks for, unless a scene needs more.
    room: u128,
    /// Whether it is aimed at the kernel. The port's forced paths take turns at the other sources.
    on_all_paths: bool,
    play: fn(&mut Scene),
}

const fn source(
    name: &'static str,
    scenes: u64,
    cases: u64,
    room: u128,
    play: fn(&mut Scene),
) -> Source {
    Source {
        name,
        scenes,
        cases,
        room,
        on_all_paths: false,
        play,
    }
}

impl Source {
    const fn on_all_paths(self) -> Self {
        Self {
            on_all_paths: true,
            ..self
        }
    }
}

#[rustfmt::skip]
const SOURCES: &[Source] = &[
    source("small",                2400, 3, 1_000, families::small).on_all_paths(),
    source("small sets",            800, 3,   200, invalid::small_set),
    source("paper-sized",           168, 4, 1_000, families::paper_sized),
    source("two generators",        150, 3, 2_000, families::two_generators),
    source("intervals",             150, 3, 2_000, families::interval),
    source("arithmetic sequences",  150, 3, 2_000, families::arithmetic),
    source("symmetric",             200, 3, 2_000, families::symmetric),
    source("pseudo-symmetric",      150, 3, 2_000, families::pseudo_symmetric),
    source("maximal dimension",     150, 3, 2_000, families::maximal_dimension),
    source("no coprime pair",       150, 3, 2_000, families::no_coprime_pair),
    source("many generators",        40, 3, 5_000, families::many_generators),
    source("multiplicities",        400, 3, 3_000, scales::multiplicity).on_all_paths(),
    source("large multiplicities",   16, 2,     0, scales::large_multiplicity),
    source("long lists",             24, 4,     0, scales::long_lists),
    source("long rows",               1, 3,     0, scales::long_rows),
    source("long inputs",            16, 2, 2_000, scales::long_input),
    source("large values",          800, 3, 1_000, scales::large_values).on_all_paths(),
    source("past the range",         60, 3,   300, scales::past_the_range).on_all_paths(),
    source("far n",                  16, 3,     0, scales::far_n),
    source("a million",               4, 1,     0, scales::a_million),
    source("edge multiplicities",   320, 2, 1_000, boundaries::multiplicity).on_all_paths(),
    source("edge tables",            24, 1,     0, boundaries::table).on_all_paths(),
    source("edge conductors",       400, 4, 2_000, boundaries::conductor).on_all_paths(),
    source("edge quotients",        168, 4, 2_000, boundaries::quotient).on_all_paths(),
    source("edge generators",       240, 3, 1_000, boundaries::generator).on_all_paths(),
    source("edge lengths",           72, 3,     0, boundaries::length),
    source("edge dimensions",        21, 2, 5_000, boundaries::dimension),
    source("edge of the range",      60, 4, 1_000, boundaries::range).on_all_paths(),
    source("neighbours",            600, 6, 1_000, neighbours::neighbours),
    source("near misses",           975, 4, 3_000, invalid::near_miss),
    source("long near misses",       25, 2, 3_000, invalid::long_near_miss),
    source("lone violations",        60, 3, 3_000, invalid::lone_violation),
    source("common factors",        200, 3, 1_000, invalid::common_factor),
    source("protocol",              152, 2,   200, protocol::protocol),
];

/// The cases of one round, which is a default run.
pub const ROUND: u64 = {
    let (mut total, mut index) = (0, 0);
    while index < SOURCES.len() {
        total += SOURCES[index].scenes * SOURCES[index].cases;
        index += 1;
    }
    total
};

/// A scene's place in a run.
#[derive(Clone, Copy)]
struct Slot {
    source: &'static Source,
    /// How many scenes of its source come before it.
    turn: u64,
    /// How many random cases come before it.
    first: u64,
    /// Its cases, which are fewer than the source's only at the end of a run.
    cases: u64,
}

pub fn total(selection: &Selection) -> Option<u64> {
    (selection.cases <= COUNTED_CASES).then(|| slots(selection).map(|slot| slot.cases).sum())
}

pub fn batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    in_batches(slots(&selection), BATCH, move |slots| {
        slots
            .iter()
            .flat_map(|slot| play(&selection, slot))
            .collect()
    })
}

/// One shard's scenes. Each source's are spread evenly, so a short run is a round in miniature.
fn slots(selection: &Selection) -> impl Iterator<Item = Slot> + use<> {
    let mut round: Vec<_> = SOURCES
        .iter()
        .flat_map(|source| (0..source.scenes).map(move |turn| (source, turn)))
        .collect();
    round.sort_by_key(|&(source, turn)| ((2 * turn + 1) << 32) / source.scenes);
    let (total, length) = (selection.cases, round.len());
    let scenes =
        (0..)
            .zip(round.into_iter().cycle())
            .scan(0, move |done, (index, (source, turn))| {
                let turn = turn + (index / length) as u64 * source.scenes;
                let slot = Slot {
                    source,
                    turn,
                    first: *done,
                    cases: source.cases.min(total - *done),
                };
                *done += slot.cases;
                (slot.cases > 0).then_some(slot)
            });
    selection.shard.deal(scenes)
}

fn play(selection: &Selection, slot: &Slot) -> Vec<Trial> {
    let mut scene = Scene::new(selection, slot, Draw::new(selection.seed, slot));
    while !scene.is_full() {
        (slot.source.play)(&mut scene);
    }
    scene.into_trials()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_lists_every_source_with_its_cases() {
        // A packaged crate has no manual beside it.
        let Ok(manual) =
            std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/harness.md"))
        else {
            return;
        };
        for source in SOURCES {
            let row = format!(
                "| {} | {} |",
                source.name,
                crate::words::count(source.scenes * source.cases)
            );
            assert!(manual.contains(&row), "docs/harness.md lacks the row {row}");
        }
    }
}
