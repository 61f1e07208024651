//! How many cases a random source makes, and where each group of them stands in a run.

pub struct Source {
    pub name: &'static str,
    /// The groups in a round.
    pub groups: u64,
    /// The cases in a group.
    pub cases: u64,
    /// The longest list that a case holds or asks for, unless a group needs more.
    pub max_length: u128,
    /// Whether every forced path of the port takes its cases. Otherwise the paths take turns.
    pub on_all_paths: bool,
    /// One group in so many asks for the costly names.
    pub searches_every: u64,
}

pub const fn on_one_path(name: &'static str, groups: u64, cases: u64, max_length: u128) -> Source {
    Source {
        name,
        groups,
        cases,
        max_length,
        on_all_paths: false,
        searches_every: 11,
    }
}

pub const fn on_all_paths(name: &'static str, groups: u64, cases: u64, max_length: u128) -> Source {
    Source {
        on_all_paths: true,
        ..on_one_path(name, groups, cases, max_length)
    }
}

/// A source of single cases, each of which asks for the searches that cost no more than this.
pub const fn searching(name: &'static str, cases: u64, max_length: u128) -> Source {
    Source {
        searches_every: 1,
        ..on_one_path(name, cases, 1, max_length)
    }
}

/// A group's place in a run.
#[derive(Clone, Copy)]
pub struct Slot {
    pub source: &'static Source,
    /// How many groups of its source come before it.
    pub turn: u64,
    /// How many random cases come before it.
    pub first: u64,
    /// Its cases, which are fewer than the source's only at the end of a run.
    pub cases: u64,
}
