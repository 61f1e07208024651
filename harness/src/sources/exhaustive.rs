//! Every semigroup up to a genus, given by its minimal generators and asked for every name.
//! The costly names stop at the genus up to which they are guaranteed.

use numsg_cases::{Argument, Form, Name, Topic};

use super::NumericCase;
use super::selection::{Batches, Selection, in_batches};
use super::tree::{self, Node};
use crate::trial::{Paths, Size, Trial};

pub const EXHAUSTIVE: &str = "exhaustive";

/// Enough for a default run's semigroups, so that one process of each engine lives long.
const BATCH: usize = 33_282;
/// Up to here, a walk just to count the cases takes no time that one would notice.
const COUNTED_GENUS: u32 = 30;

/// Up to this genus every semigroup is in the guaranteed range of [`Name::SEARCHED`].
pub const SEARCHED_GENUS: u32 = 12;

pub fn total(selection: &Selection) -> Option<u64> {
    let Some(genus) = selection.genus else {
        return Some(0);
    };
    (genus <= COUNTED_GENUS).then(|| selection.shard.share_of(tree::walk(genus).count() as u64))
}

pub fn batches(selection: &Selection) -> Batches {
    let selection = selection.clone();
    let nodes = selection
        .shard
        .deal((0..).zip(selection.genus.into_iter().flat_map(tree::walk)));
    in_batches(nodes, BATCH, move |nodes| {
        nodes
            .iter()
            .map(|(position, node)| trial(&selection, *position, node))
            .collect()
    })
}

fn trial(selection: &Selection, position: u64, node: &Node) -> Trial {
    let conductor = u128::from(node.conductor());
    let mut case = NumericCase::new(Form::Generators, node.generators());
    let size = Size {
        multiplicity: node.multiplicity().into(),
        dimension: case.list.len() as u128,
        conductor: Some(conductor),
        ..Size::default()
    };
    case.id = Some(format!("e{position}"));
    case.ask = Some(selection.names_with(node.genus() <= SEARCHED_GENUS));
    // The multiplicity has one factorization, so it stays the default only for the Apéry sets.
    let at_n = (selection.names.iter()).filter(|name| name.argument() == Some(Argument::N));
    let mut topics = at_n.map(|name| name.topic()).peekable();
    if topics.peek().is_some() && topics.all(|topic| topic == Topic::FactorizationsOfN) {
        case.n = Some(conductor + u128::from(position) % (3 * size.multiplicity));
    }
    if selection.names.contains(&Name::Contains) {
        case.members = vec![
            conductor.saturating_sub(1),
            u128::from(position) % (conductor + 1),
        ];
    }
    // The kernel's paths differ little on tables this small, and a sweep must not pay for each.
    let paths = match position {
        _ if node.genus() <= 12 => Paths::All,
        _ if position.is_multiple_of(7) => Paths::One(position / 7),
        _ => Paths::None,
    };
    Trial {
        paths,
        ..selection.sized_trial(EXHAUSTIVE, &case, Some(size))
    }
}
