//! The kinds of growth that the catalogue's rows name.
//!
//! `to(m, e, spread)` is a ladder's top. Each invariant has one for each dimension alone, at a tenth
//! or more of the size that the port answers in a second, and one for each pair of dimensions.
//! Invariants that share a ladder are asked in one case, so the oracle builds its table once.

use super::ladder::{Ladder, to, to_digits};
use super::{Figures, Growth, Pattern::*};

const K: u64 = 1_000;
const M: u64 = K * K;
const G: u64 = K * M;
/// Past 2^63, with room to be rounded up to a member.
const TOP_N: u64 = (1 << 63) + (1 << 62);

const LONG_TABLE: &[Ladder] = &[to(4 * M, 4, 2)];
const MANY_GENERATORS: &[Ladder] = &[
    to(24 * K, 8 * K, 2),
    to(400 * K, 600, 2),
    to(2_200 * K, 70, 2),
];
const WIDE_SPREAD: &[Ladder] = &[
    to(9, 4, 7 * M),
    to(2_500 * K, 4, 3 * M),
    to(3 * K, K, K),
    to(300 * K, 6, K).of(Staggered),
];
/// The multiplicity sequences of these are too long to list.
const WIDEST_SPREAD: &[Ladder] = &[
    to(9, 4, 50 * M * G),
    to(300, 100, 100 * K * G),
    to(8 * K, 2_500, 6 * M),
    to(300, 4, 5 * M).of(Arf),
    LONG_TELESCOPIC,
    WIDE_TELESCOPIC,
];
const LONG_TELESCOPIC: Ladder = to(140 * K, 18, 2).of(Telescopic);
const WIDE_TELESCOPIC: Ladder = to(100 * K, 5, G).of(Telescopic);
/// The table and the Betti elements at the end of it, with its largest quotients.
const CLOSE: &[Ladder] = &[to(1_100 * K, 4, 2).of(Close)];
/// Irregular semigroups answer no to every question of structure. These answer yes.
const COMPLETE_INTERSECTIONS: &[Ladder] = &[
    to(1_100 * K, 5, 2).of(Telescopic),
    to(2 * K, 9, 2).of(Telescopic),
];
const STRUCTURED: &[Ladder] = &[
    to(1_100 * K, 4, 2).of(PseudoSymmetric),
    to(12 * K, 4, 2).of(Irreducible),
    to(7 * K, 4, 20).of(Arf),
    to(300, 4, 300 * K).of(Arf),
];
const ON_THE_TABLE: [&[Ladder]; 7] = [
    LONG_TABLE,
    MANY_GENERATORS,
    WIDE_SPREAD,
    CLOSE,
    COMPLETE_INTERSECTIONS,
    STRUCTURED,
    WIDEST_SPREAD,
];

/// These groups of ladders, and one more.
const fn and(groups: [&'static [Ladder]; 7], more: &'static [Ladder]) -> [&'static [Ladder]; 8] {
    let [a, b, c, d, e, f, g] = groups;
    [a, b, c, d, e, f, g, more]
}

/// What the table gives at once.
pub const TABLE: Growth = Growth {
    ladders: &ON_THE_TABLE,
    cost: |_, _| 1.0,
    work: |_| 0.0,
};

/// The same, where the lattice or the table of big integers gives it too.
pub const TABLE_OR_LATTICE: Growth = Growth {
    ladders: &and(
        ON_THE_TABLE,
        &[
            to_digits(0, 3, 10 * K),
            to_digits(0, 4, 10 * K),
            to_digits(0, 5, 10 * K),
            to_digits(0, 6, 3 * K),
            to_digits(0, 7, 400),
            to_digits(0, 8, 12),
            to_digits(0, 9, 7),
            to_digits(0, 10, 6),
            to_digits(0, 11, 5),
            to_digits(0, 12, 5),
            to_digits(320 * K, 4, 30),
            to_digits(80 * K, 20, 30),
            to_digits(9 * K, 4, 9 * K),
            to_digits(900, 300, 30),
            to_digits(200, 70, 3 * K),
        ],
    ),
    ..TABLE
};

/// A list with an entry for each residue.
pub const RESIDUES: Growth = Growth {
    ladders: &ON_THE_TABLE,
    cost: |s, _| s.m,
    ..TABLE
};

pub const MULTIPLICITY_SEQUENCE: Growth = Growth {
    ladders: ON_THE_TABLE.split_at(6).0,
    cost: |s, _| s.largest,
    ..TABLE
};

const AT_A_MEMBER: &[Ladder] = &[
    to(9, 4, 2).at(6 * M),
    to(500 * K, 4, 2).at(2_200 * K),
    to(900, 300, 2).at(1_100 * K),
    to(9, 4, 100 * G).at(1_100 * K),
];

pub const APERY_BY_RESIDUE: Growth = Growth {
    ladders: &and(ON_THE_TABLE, AT_A_MEMBER),
    cost: |s, _| s.n,
    ..TABLE
};

pub const APERY: Growth = Growth {
    ladders: &[
        LONG_TABLE,
        MANY_GENERATORS,
        WIDE_SPREAD,
        WIDEST_SPREAD,
        AT_A_MEMBER,
        &[
            to(70 * K, 4, 2).at_any(200 * K),
            to(900, 300, 2 * K).at_any(100 * K),
        ],
    ],
    cost: |_, counts| counts.apery_length(),
    ..TABLE
};

/// Lists about as long as the genus.
const LONG_LISTS: &[&[Ladder]] = &[
    MANY_GENERATORS,
    &[
        to(70 * K, 4, 2),
        to(9, 4, M),
        to(700, 4, 400),
        to(3 * K, K, K),
        to(20 * K, 4, 2).of(Close),
    ],
];

pub const GAPS: Growth = Growth {
    ladders: LONG_LISTS,
    cost: |_, counts| counts.genus(),
    ..TABLE
};

pub const SMALL_ELEMENTS: Growth = Growth {
    ladders: LONG_LISTS,
    cost: |s, counts| s.conductor - counts.genus() + 1.0,
    ..TABLE
};

pub const FACTORIZATIONS: Growth = Growth {
    ladders: &[&[
        to(300 * K, 4, 2).at(400 * M),
        to(K, 330, 2).at(3_100),
        to(9, 4, 120 * K).at(20 * M),
        to(9, 4, 2).at(3 * K),
        to(10 * K, 100, 2).at(45 * K),
        to(500, 4, 500).at(5 * M),
        to(150, 50, 50).at(20 * K),
        to(10 * K, 4, 2).at(30 * M),
        to(36, 12, 2).at(700),
        to(9, 4, K).at(800 * K),
        to(9, 4, 10 * M * G).at(M * G),
    ]],
    cost: |s, counts| s.e * (s.n + counts.denumerant()),
    work: |s| 400.0 * s.e * s.n,
};

pub const DENUMERANT: Growth = Growth {
    ladders: &[&[
        to(2 * M, 4, 2).at(20 * M),
        to(900, 300, 2).at(18 * K),
        to(9, 4, 300 * K).at(50 * M),
        to(9, 4, 2).at(TOP_N),
        to(5 * K, 70, 2).at(100 * K),
        to(K, 4, 300).at(6 * M),
        to(120, 40, 40).at(100 * K),
        to(25 * K, 4, 2).at(TOP_N),
        to(42, 14, 2).at(TOP_N),
        to(9, 4, 4 * K).at(TOP_N),
    ]],
    cost: |s, _| s.e * s.n,
    work: |s| {
        let bits = s.n.max(1.0).log2().floor() + 1.0;
        let halvings = (s.e.min((bits / (s.e + 1.0)).floor()) - 1.0).max(0.0);
        let whole = s.e.powi(2) * s.largest * bits * (100.0 + s.e * bits / 3.0);
        whole.min(350.0 * s.e * s.n / halvings.exp2())
    },
};

/// Its lengths are far apart.
const STRETCHED: Ladder = to(9, 4, 70 * K).of(Stretched);

pub const LENGTH_SET: Growth = Growth {
    ladders: &[&[
        to(1_700 * K, 4, 2).at(34 * M),
        to(4_500, 1_500, 2).at(90 * K),
        to(9, 4, 100 * K).at(20 * M),
        to(9, 4, 2).at(300 * M),
        to(15 * K, 120, 2).at(300 * K),
        to(400, 4, 300).at(3 * M),
        to(210, 70, 70).at(300 * K),
        to(55 * K, 4, 2).at(100 * G),
        to(900, 300, 2).at(G),
        to(9, 4, 10 * K).at(20 * M),
        to(1_100 * K, 4, 2).of(Close).at(100 * K * G),
        to(1_100 * K, 4, 2).of(Close).at(6 * M * G),
        to(1_100 * K, 4, 2).of(Clustered).at(300 * M),
        STRETCHED.at(G),
        to(100, 6, 40).of(Staggered).at(M).drawn(100),
    ]],
    cost: |s, _| s.e * s.n,
    work: |s| {
        let b = s.largest - s.m;
        120.0 * s.e * b * b.min(s.n / s.largest) + 400.0 * (s.n * b / s.m / s.largest + 1.0)
    },
};

const STAGGERED: Ladder = to(100, 6, 40).of(Staggered).drawn(300);
/// Few enough generators for every graph of factorizations to have a chance, in many cases.
const SMALL_GRAPHS: &[Ladder] = &[to(48, 24, 3).drawn(2_000), STAGGERED];
const SMALL_SEARCHES: &[Ladder] = &[to(30, 12, 3).drawn(400), STAGGERED];
const FEW_RELATIONS: &[Ladder] = &[
    to(2_300 * K, 4, 2),
    to(9, 4, 50 * M * G),
    to(300 * K, 4, 100 * M),
    to(300 * K, 6, K).of(Staggered),
];
const MANY_RELATIONS: &[Ladder] = &[to(420, 140, 2), to(5 * K, 70, 2), to(210, 70, K * G)];
const RELATIONS: &[&[Ladder]] = &[
    SMALL_GRAPHS,
    FEW_RELATIONS,
    MANY_RELATIONS,
    CLOSE,
    COMPLETE_INTERSECTIONS,
];

/// The graphs of each element of the Apéry set plus each generator.
fn graphs(s: Figures) -> f64 {
    s.m * s.e.powi(3) / 20.0
}

/// No Betti element is past this.
fn reach(s: Figures) -> f64 {
    s.conductor + 2.0 * s.largest
}

/// The classes of every candidate for a Betti element.
fn classes(s: Figures) -> f64 {
    20.0 * s.e.powi(2) * (s.m * s.e).min(reach(s))
}

/// The port holds a factorization of each member that divides a Betti element.
fn divisors(s: Figures) -> f64 {
    reach(s) * (s.e + 6.0) * (5.0 * s.e + 160.0)
}

pub const BETTI_ELEMENTS: Growth = Growth {
    ladders: &[
        SMALL_GRAPHS,
        FEW_RELATIONS,
        MANY_RELATIONS,
        CLOSE,
        COMPLETE_INTERSECTIONS,
        &[LONG_TELESCOPIC, WIDE_TELESCOPIC],
    ],
    cost: |s, _| graphs(s),
    work: classes,
};

pub const PRESENTATION: Growth = Growth {
    ladders: RELATIONS,
    cost: |s, _| graphs(s) + s.e * reach(s) / 80.0,
    work: |s| classes(s) + divisors(s),
};

pub const CATENARY_DEGREE: Growth = Growth {
    ladders: RELATIONS,
    cost: |s, _| graphs(s) + s.e * reach(s).powi(2) / s.m / 6400.0,
    work: |s| classes(s) + divisors(s) + s.e * reach(s).powi(2) / s.m / 16.0,
};

/// The sets of generators that occur, times the lengths that a sum of them can have.
fn sums(s: Figures) -> f64 {
    s.e.exp2().min(reach(s)) * (reach(s) / s.m + 1.0)
}

pub const MINIMAL_SUMS: Growth = Growth {
    ladders: &[
        SMALL_SEARCHES,
        &[
            to(140 * K, 4, 2),
            to(210, 70, 2),
            to(9, 4, 70 * K),
            to(600, 20, 2),
            to(300, 4, 300),
            to(60, 20, 20),
        ],
    ],
    cost: |s, _| s.e.powi(2) * sums(s) * (reach(s) / 32.0 + 200.0) / 400.0,
    work: |s| s.e.powi(2) * sums(s) * (reach(s) / 32.0 + 100.0),
};

pub const DELTA_SET: Growth = Growth {
    ladders: &[
        SMALL_SEARCHES,
        CLOSE,
        &[
            to(70 * K, 4, 2),
            to(4_500, 1_500, 2),
            to(9, 4, 5 * K),
            to(15 * K, 120, 2),
            to(100, 4, 100),
            to(210, 70, 70),
            STRETCHED,
        ],
    ],
    cost: |s, _| (s.e + 8.0) * (s.largest - s.m) * s.largest / 2.0,
    work: |s| {
        let b = s.largest - s.m;
        b * (200.0 * (s.e + 8.0) * s.largest).min((b + 50.0 * s.e) * b)
    },
};

/// The Hilbert numerator has no term past this.
fn degree(s: Figures) -> f64 {
    s.conductor + s.e * s.largest
}

pub const HILBERT_NUMERATOR: Growth = Growth {
    ladders: &[
        SMALL_SEARCHES,
        FEW_RELATIONS,
        CLOSE,
        COMPLETE_INTERSECTIONS,
        &[
            to(210, 70, 2),
            to(K, 30, 2),
            to(75, 25, 25),
            to(36, 12, K * G),
        ],
    ],
    cost: |s, _| 2.5 * (s.m * s.e.exp2()).min(s.e * degree(s)),
    work: |s| 250.0 * (s.m * s.e.exp2() * (1.0 + s.e / 8.0)).min(s.e * degree(s)),
};
