//! Random cases, in groups of a few related cases that stay next to each other.
//!
//! Each source has a fixed number of groups in a round, and steps through its boundaries and
//! sizes in turn. So what a default run reaches does not depend on the luck of its seed.

mod boundaries;
mod description;
mod draw;
mod families;
mod group;
mod invalid;
mod neighbours;
mod protocol;
mod question;
mod shapes;
mod sizes;
mod slot;
mod structure;
pub mod uniform;

use self::draw::Draw;
use self::group::Group;
use self::slot::{Slot, Source, on_all_paths, on_one_path, searching};
use super::selection::{Batches, Selection, in_batches};
use crate::trial::Trial;

/// The groups of one batch.
const BATCH: usize = 800;
/// Up to this many cases, counting a shard's takes no time that one would notice.
const COUNTED_CASES: u64 = 100_000_000;

/// Adds some cases to a group. It is called until the group is full.
type Fill = fn(&mut Group);

/// Each source, under the faults that it is meant to show.
#[rustfmt::skip]
const SOURCES: &[(Source, Fill)] = &[
    // The handling of order, repeats, zeros, redundant generators and `n`.
    (on_all_paths("small", 2400, 3, 1_000), families::small),
    // Validation: arbitrary sets of small numbers, in each form.
    (on_one_path("small sets", 800, 3, 200), invalid::small_set),
    // The paper engines, at the size that both must answer.
    (on_one_path("paper-sized", 168, 4, 1_000), families::paper_sized),
    // A closed formula, used wrongly or where it does not apply.
    (on_one_path("two generators", 150, 3, 2_000), families::two_generators),
    // The same, for consecutive generators.
    (on_one_path("intervals", 150, 3, 2_000), families::interval),
    // The same, for generators in steps.
    (on_one_path("arithmetic sequences", 150, 3, 2_000), families::arithmetic),
    // `is_symmetric` and `type`, where the answer is the rare one.
    (on_one_path("symmetric", 200, 3, 2_000), families::symmetric),
    // `is_pseudo_symmetric`, likewise.
    (on_one_path("pseudo-symmetric", 150, 3, 2_000), families::pseudo_symmetric),
    // A generator dropped as redundant when it is not.
    (on_one_path("maximal dimension", 150, 3, 2_000), families::maximal_dimension),
    // A search that starts from two coprime generators.
    (on_one_path("no coprime pair", 150, 3, 2_000), families::no_coprime_pair),
    // Fixed arrays and caps on the number of generators.
    (on_one_path("many generators", 40, 3, 5_000), families::many_generators),
    // The searches, up to the top of their guaranteed range.
    (searching("few generators", 150, 50_000), structure::few_generators),
    // `is_complete_intersection`, and symmetric semigroups that are none.
    (searching("gluings", 70, 30_000), structure::gluing),
    // `is_telescopic`, and semigroups that are free only in another order.
    (searching("telescopic", 54, 20_000), structure::telescopic),
    // `is_arf`, and semigroups that only have maximal embedding dimension.
    (searching("Arf", 60, 10_000), structure::arf),
    // `is_almost_symmetric`, at a type above 2.
    (searching("almost symmetric", 60, 10_000), structure::almost_symmetric),
    // A Betti element with more than two classes, and the order of its relations.
    (searching("one Betti element", 20, 30_000), structure::single_betti_element),
    // A search for relations that stops at a bound which the embedding dimension does not give.
    (searching("many relations", 32, 50_000), structure::many_relations),
    // A delta set taken to be an interval, or sought among too few members.
    (searching("delta sets with holes", 42, 30_000), structure::delta_set_with_holes),
    // Tables up to 3,000 entries, with quotients of each width.
    (on_all_paths("multiplicities", 400, 3, 3_000), sizes::multiplicity),
    // Tables past 10^5 entries, and a search that stops at a cap.
    (on_one_path("large multiplicities", 16, 2, 0), sizes::large_multiplicity),
    // Buffers and counters in answers past 10^5 entries.
    (on_one_path("long lists", 24, 4, 0), sizes::long_lists),
    // Listing at a multiplicity past 10^5.
    (on_one_path("long rows", 1, 3, 0), sizes::long_rows),
    // Reading only the start of a long list.
    (on_one_path("long inputs", 16, 2, 2_000), sizes::long_input),
    // Overflow, floats, and deep recursion on a small multiplicity.
    (on_all_paths("large values", 800, 3, 1_000), sizes::large_values),
    // Wrapping or rounding where the answer must be exact or refused.
    (on_all_paths("past the range", 60, 3, 300), sizes::past_the_range),
    // An Apéry set at an `n` far from the multiplicity.
    (on_one_path("far n", 16, 3, 0), sizes::far_n),
    // Thresholds near 2^20 in the multiplicity, the lists and `n`.
    (on_one_path("a million", 4, 1, 0), sizes::a_million),
    // The tail of a vector loop, and the last word of a bit set.
    (on_all_paths("edge multiplicities", 320, 2, 1_000), boundaries::multiplicity),
    // A residue, or a product of two, that outgrows its integer.
    (on_all_paths("edge tables", 24, 1, 0), boundaries::table),
    // A result beside a power of two or of ten, 2^53 among them.
    (on_all_paths("edge conductors", 400, 4, 2_000), boundaries::conductor),
    // A narrow entry that saturates or wraps.
    (on_all_paths("edge quotients", 168, 4, 2_000), boundaries::quotient),
    // A generator that is cut to a narrower integer.
    (on_all_paths("edge generators", 240, 3, 1_000), boundaries::generator),
    // A list as long as a block or a buffer.
    (on_one_path("edge lengths", 72, 3, 0), boundaries::length),
    // As many generators as a mask has bits.
    (on_one_path("edge dimensions", 21, 2, 5_000), boundaries::dimension),
    // A refusal just inside the guaranteed range.
    (on_all_paths("edge of the range", 60, 4, 1_000), boundaries::range),
    // State left over from a related case just before.
    (on_one_path("neighbours", 600, 6, 1_000), neighbours::neighbours),
    // A list with one number too many or too few.
    (on_one_path("near misses", 975, 4, 3_000), invalid::near_miss),
    // A closure check that looks at only part of a long list.
    (on_one_path("long near misses", 25, 2, 3_000), invalid::long_near_miss),
    // A closure check that misses the one absent sum.
    (on_one_path("lone violations", 60, 3, 3_000), invalid::lone_violation),
    // A greatest common divisor that stops early.
    (on_one_path("common factors", 200, 3, 1_000), invalid::common_factor),
    // Unusual but valid JSON, and each kind of malformed line.
    (on_one_path("protocol", 152, 2, 200), protocol::protocol),
];

/// The cases of one round, which is a default run.
pub const ROUND: u64 = {
    let (mut total, mut index) = (0, 0);
    while index < SOURCES.len() {
        total += SOURCES[index].0.groups * SOURCES[index].0.cases;
        index += 1;
    }
    total
};

pub fn total(selection: &Selection) -> Option<u64> {
    (selection.cases <= COUNTED_CASES).then(|| slots(selection).map(|(slot, _)| slot.cases).sum())
}

pub fn batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    in_batches(slots(&selection), BATCH, move |slots| {
        slots
            .iter()
            .flat_map(|(slot, fill)| trials(&selection, slot, *fill))
            .collect()
    })
}

/// One shard's groups. Each source's are spread evenly, so a short run has them in proportion.
fn slots(selection: &Selection) -> impl Iterator<Item = (Slot, Fill)> + use<> {
    let mut round: Vec<_> = SOURCES
        .iter()
        .flat_map(|(source, fill)| (0..source.groups).map(move |turn| (source, *fill, turn)))
        .collect();
    round.sort_by_key(|&(source, _, turn)| ((2 * turn + 1) << 32) / source.groups);
    let (total, length) = (selection.cases, round.len());
    let groups =
        (0..)
            .zip(round.into_iter().cycle())
            .scan(0, move |done, (index, (source, fill, turn))| {
                let turn = turn + (index / length) as u64 * source.groups;
                let slot = Slot {
                    source,
                    turn,
                    first: *done,
                    cases: source.cases.min(total - *done),
                };
                *done += slot.cases;
                (slot.cases > 0).then_some((slot, fill))
            });
    selection.shard.deal(groups)
}

fn trials(selection: &Selection, slot: &Slot, fill: Fill) -> Vec<Trial> {
    let mut group = Group::new(selection, slot, Draw::new(selection.seed, slot));
    while !group.is_full() {
        fill(&mut group);
    }
    group.into_trials()
}
