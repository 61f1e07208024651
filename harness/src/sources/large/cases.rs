//! The list of large cases. Each takes several dimensions to their guaranteed maximum at once.

use std::iter;

use numsg_cases::Form;
use numsg_cases::Name::{self, Apery, AperyByResidue, Gaps, KunzCoordinates, SmallElements};
use numsg_cases::Name::{PseudoFrobenius, SpecialGaps, Type};

use super::numbers::{WIDE, WIDE_DIMENSION, in_pair, in_wide, permuted, scattered};
use crate::trial::Paths;

/// The largest multiplicity, and the largest `n`.
const M: u64 = 10_000_000;
/// The largest number.
const TOP: u64 = i64::MAX as u64;
/// The invariants that a case asks for only where it says so, like all after `is_med`. The rest it
/// always asks for.
const COSTLY: [Name; 8] = [
    Gaps,
    SmallElements,
    Apery,
    AperyByResidue,
    KunzCoordinates,
    PseudoFrobenius,
    SpecialGaps,
    Type,
];
const MAXIMAL: &[Name] = &[PseudoFrobenius, SpecialGaps, Type];
const TABLE: &[Name] = &[Apery, AperyByResidue, KunzCoordinates];
const STRUCTURE: &[Name] = &[
    Name::Elasticity,
    Name::IsTelescopic,
    Name::IsArf,
    Name::EliahouNumber,
];
/// Each of these costs the oracle another walk through the table.
const SYMMETRY: &[Name] = &[Name::IsIrreducible, Name::IsAlmostSymmetric];

type Numbers = Box<dyn Iterator<Item = u64> + Send>;

/// A large case whose lists are not written out yet.
pub struct Large {
    pub id: &'static str,
    pub form: Form,
    pub numbers: Numbers,
    pub multiplicity: u64,
    pub dimension: u64,
    /// A bound on the conductor, and on the numbers of the case and how many they are.
    pub ceiling: u64,
    pub n: Option<u64>,
    pub members: Numbers,
    pub ask: Vec<Name>,
    pub paths: Paths,
    /// Whether its right answer is an error.
    pub is_invalid: bool,
    /// Whether the last of its numbers is written with a minus sign.
    pub is_malformed: bool,
}

/// The slowest come first, so that the workers end together.
pub fn all() -> Vec<Large> {
    [much_work(), long_inputs(), entry_widths(), long_answers()]
        .into_iter()
        .flatten()
        .collect()
}

/// The port's table at ten times the guaranteed multiplicity, which only a staircase can check.
/// They ask only for what a staircase gives, so the path that forces the table takes them.
pub fn past_the_oracles_table() -> [Large; 2] {
    let (three, six) = (scattered(2, 2 * M, 5 * M), scattered(5, 10 * M, 30 * M));
    [
        Large {
            ask: Name::HUGE.to_vec(),
            // With many members the port would choose the table by itself too.
            members: Box::new(scattered(100, 0, 1 << 39)),
            ..generated("three past the table", 2 * M + 3, three, 1 << 39)
        },
        Large {
            ask: vec![Name::Frobenius, Name::Genus, PseudoFrobenius],
            ..generated("six past the table", 10 * M, six, 1 << 35)
        },
    ]
}

/// The multiplicity times the embedding dimension near 10^10, in three proportions.
fn much_work() -> Vec<Large> {
    let multiples = (0..=5_000_000).map(|k| k * 100_000);
    vec![
        // In an interval, some Apéry elements are below another by the last generator alone.
        generated("most work", M, M + 1..M + 1_000, 1 << 37).asking(MAXIMAL),
        generated("interval", 400_009, 400_010..405_009, 4 * M)
            .asking(MAXIMAL)
            .asking(STRUCTURE)
            .asking(SYMMETRY),
        generated("long interval", 72_000, 72_001..140_000, 400_000)
            .asking(MAXIMAL)
            .asking(TABLE)
            .asking(&[Gaps, SmallElements]),
        new(
            "most generators",
            Form::SmallElements,
            multiples,
            100_000,
            100_000,
            1 << 39,
        )
        .asking(MAXIMAL)
        .asking(TABLE)
        .asking(&[SmallElements]),
    ]
}

/// Tables near 10^7 entries, with quotients that need 8, 16, 32 and 64 bits.
fn entry_widths() -> Vec<Large> {
    // These generate a pseudo-symmetric semigroup.
    let (a, b, c) = (3_001, 3_109, 3_203);
    let (m, second, third) = (a * b + b + 1, b * c + c + 1, c * a + a + 1);
    // Sorting a table is the oracle's dearest step, above all past 2^62, so only one is sorted.
    let widths = [
        generated("16 bits", m, [second, third], 1 << 37)
            .asking(&[KunzCoordinates])
            .asking(STRUCTURE),
        generated("32 bits", M - 9, [4_000_000_007], 1 << 56).asking(&[Apery, AperyByResidue]),
        generated("64 bits", WIDE, scattered(4, TOP / 306, TOP / 153), TOP)
            .asking(&[KunzCoordinates]),
    ];
    let every_path = Large {
        paths: Paths::All,
        ..generated("8 bits", M - 3, scattered(11, M, 3 * M), 1 << 29)
    };
    let one_path = widths
        .into_iter()
        .zip([1, 2, 3])
        .map(|(large, turn)| Large {
            paths: Paths::One(turn),
            ..large.asking(MAXIMAL)
        });
    one_path.chain([every_path.asking(&[Type])]).collect()
}

/// Each list of an answer near its longest, from a large table and from a small one.
fn long_answers() -> Vec<Large> {
    let evens = scattered(99, M / 2, M).map(|half| 2 * half);
    let members = (0..40_000_000_u64).map(|index| index.wrapping_mul(index) % 1_000_003 % 47);
    vec![
        generated("wide gaps", M - 9, scattered(299, M, 2 * M), 7 * M)
            .at(M)
            .asking(&[Gaps, Apery]),
        generated("wide small elements", M, evens.chain([7 * M + 1]), 16 * M)
            .asking(&[SmallElements]),
        generated("many rows", 10_000, [10_001], 10 * M).asking(&[Gaps, SmallElements]),
        generated("apery at a gap", 13_401, [13_402], 18 * M)
            .at(M - 9_554)
            .asking(&[Apery]),
        generated(
            "largest numbers",
            1_000,
            [(TOP - M) / 999 / 10 * 10 - 1],
            TOP,
        )
        .at(M)
        .asking(&[Apery])
        .asking(STRUCTURE)
        .asking(SYMMETRY),
        generated("residues of long numbers", 2, [(1 << 36) + 1], 1 << 37)
            .at(M)
            .asking(&[AperyByResidue]),
        generated(
            "n is a generator",
            9_000_011,
            scattered(59, M, 2 * M).chain([M]),
            20 * M,
        )
        .at(M)
        .asking(&[Apery, AperyByResidue]),
        generated("n is a gap", M - 9, scattered(11, M, 2 * M), 1 << 29)
            .at(M)
            .asking(&[AperyByResidue])
            .invalid(),
        Large {
            members: Box::new(members),
            ceiling: 4 * M,
            ..generated("many members", 6, [9, 20], 100)
        },
    ]
}

/// Each form of input at millions of entries, valid and with one wrong entry near its end.
fn long_inputs() -> Vec<Large> {
    const PAIR: u64 = 3_301;
    const CONDUCTOR: u64 = PAIR * (PAIR - 1);
    let pair = |id, form, has: fn(u64) -> bool| {
        let end = CONDUCTOR + PAIR;
        new(id, form, (0..end).filter(move |&x| has(x)), PAIR, 2, end)
    };
    let shuffled = permuted(CONDUCTOR).filter(|&x| !in_pair(PAIR, x));
    let wide = |id, form, has: fn(u64) -> bool| {
        let numbers = (0..=4 * WIDE).filter(move |&x| has(x));
        new(id, form, numbers, WIDE, WIDE_DIMENSION, 5 * WIDE)
    };
    // The last two minimal generators are near the end of the list.
    let late = (0..15_000_400).filter(|x| [0, 15_000_000, 15_000_300][(x % 3) as usize] <= *x);
    // After three that are needed come millions that are not. All of these are even.
    let evens = [100_002, 130_000, 170_014]
        .into_iter()
        .chain((2..5_000_002).map(|k| k << 39));
    vec![
        wide("wide, by gaps", Form::Gaps, |x| !in_wide(x)),
        wide("wide, by small elements", Form::SmallElements, in_wide).asking(MAXIMAL),
        wide("wide, a gap too many", Form::Gaps, |x| {
            !in_wide(x) || x == 4 * WIDE
        })
        .invalid(),
        wide("wide, an element too few", Form::SmallElements, |x| {
            in_wide(x) && x != 4 * WIDE - 970
        })
        .invalid(),
        new("by gaps", Form::Gaps, shuffled, PAIR, 2, CONDUCTOR + PAIR),
        pair("by small elements", Form::SmallElements, |x| {
            in_pair(PAIR, x)
        }),
        new(
            "late generators",
            Form::SmallElements,
            late,
            3,
            3,
            16_000_000,
        )
        .asking(MAXIMAL),
        pair("a gap too many", Form::Gaps, |x| {
            !in_pair(PAIR, x) || x == (PAIR - 1) * (PAIR + 1)
        })
        .invalid(),
        pair("an element too few", Form::SmallElements, |x| {
            in_pair(PAIR, x) && x != (PAIR - 2) * (PAIR + 1)
        })
        .invalid(),
        Large {
            dimension: 5,
            ..generated(
                "the last generator is odd",
                100_000,
                evens.chain([TOP - (1 << 40)]),
                TOP,
            )
        },
        // With a larger multiplicity it would be outside the guaranteed range, and could be refused.
        generated(
            "a common factor",
            2_000,
            (1..=5_000_000).map(|k| 2_000 + (k << 28)),
            1 << 51,
        )
        .invalid(),
        Large {
            is_malformed: true,
            ..generated("the last generator is negative", 2, 3..5_000_002, M).invalid()
        },
    ]
}

fn generated(
    id: &'static str,
    multiplicity: u64,
    others: impl IntoIterator<Item = u64, IntoIter: Send + 'static>,
    ceiling: u64,
) -> Large {
    let generators = iter::once(multiplicity).chain(others);
    let count = generators.size_hint().0 as u64;
    new(
        id,
        Form::Generators,
        generators,
        multiplicity,
        count,
        ceiling,
    )
}

fn new(
    id: &'static str,
    form: Form,
    numbers: impl Iterator<Item = u64> + Send + 'static,
    multiplicity: u64,
    dimension: u64,
    ceiling: u64,
) -> Large {
    Large {
        id,
        form,
        numbers: Box::new(numbers),
        multiplicity,
        dimension,
        ceiling,
        n: None,
        members: Box::new(scattered((ceiling / 4).min(20_000), 0, ceiling)),
        ask: (Name::ALL.iter().copied())
            .filter(|name| *name <= Name::IsMed && !COSTLY.contains(name))
            .collect(),
        paths: Paths::None,
        is_invalid: false,
        is_malformed: false,
    }
}

impl Large {
    fn at(self, n: u64) -> Self {
        Self { n: Some(n), ..self }
    }

    fn invalid(self) -> Self {
        Self {
            is_invalid: true,
            ..self
        }
    }

    fn asking(mut self, names: &[Name]) -> Self {
        self.ask.extend(names);
        self
    }
}
