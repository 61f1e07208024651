//! Where cases come from: stored files, the tree of all semigroups, a seed, the catalogue's
//! ladders, and lists of families and of large cases.

mod exhaustive;
pub mod families;
mod huge;
mod ladders;
mod large;
mod model;
mod numeric_case;
mod random;
mod selection;
mod stored;
pub mod tree;

use anyhow::Result;

pub use exhaustive::{EXHAUSTIVE, SEARCHED_GENUS};
pub use huge::naturals;
pub use ladders::LADDERS;
pub use model::{Model, NoModel};
pub use numeric_case::NumericCase;
pub use random::{ROUND, uniform};
pub use selection::{ABOVE_MAX_NUMBER, Batch, Batches, Part, Selection};
pub use stored::{VERBATIM, misplaced_claim, verbatim};
pub use tree::MAX_GENUS;

use crate::digest::Digest;
use crate::trial::Trial;

const DRAWN_IN_BATCH: usize = 2000;

/// The batches of one shard of a run.
pub struct Plan {
    /// The same for every shard of a run, and different where the cases are, the seed apart.
    pub digest: Digest,
    /// How many cases there are, unless counting them would take long.
    pub total: Option<u64>,
    /// What the reader assumed about the stored files.
    pub notes: Vec<String>,
    /// What the stored files claim, and the run does not check.
    pub left_out: Vec<String>,
    pub batches: Batches,
    /// The batches of the large cases, which come last.
    pub large: Batches,
}

impl Plan {
    /// `drawn` are the cases that [`uniform::trials`] gives.
    pub fn new(selection: &Selection, drawn: Vec<Trial>) -> Result<Self> {
        let Selection {
            genus,
            cases,
            huge_cases,
            draws,
            large,
            ladders,
            ladder_cases,
            names,
            costly,
            max_number,
            families,
            counting_ladders,
            family_names,
            ..
        } = selection;
        let stored = stored::Corpus::read(selection)?;
        let family_trials = families::trials(selection);
        let rungs = families::rungs(selection);
        let totals = [
            Some((drawn.len() + family_trials.len() + rungs.len()) as u64),
            Some(stored.total()),
            exhaustive::total(selection),
            random::total(selection),
            Some(huge::total(selection)),
            Some(ladders::total(selection)),
            Some(large::total(selection)),
        ];
        Ok(Self {
            digest: stored.digest.and(format!(
                "{genus:?} {cases} {huge_cases} {draws} {large} {ladders:?} {ladder_cases} {names:?} {costly:?} {max_number} {families:?} {counting_ladders:?} {family_names:?}"
            )),
            total: totals.into_iter().sum(),
            notes: stored.notes.clone(),
            left_out: stored.left_out.clone(),
            batches: Box::new(
                stored
                    .batches()
                    .chain(exhaustive::batches(selection))
                    .chain(random::batches(selection))
                    .chain(selection::in_batches(drawn.into_iter(), DRAWN_IN_BATCH, |it| it))
.chain(huge::batches(selection))
                    .chain(ladders::low_batches(selection))
                    .chain(families::batches(family_trials)).chain(families::rung_batches(rungs)),
            ),
            large: Box::new(large::batches(selection).chain(ladders::high_batches(selection))),
        })
    }
}
