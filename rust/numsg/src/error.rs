//! Why a semigroup, or a list of one, cannot be given.

use std::fmt;

/// Why a semigroup, or a list of one, cannot be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The generators share a factor, so they leave infinitely many gaps.
    NotCoprime {
        /// Their greatest common divisor; 0 when there is no non-zero generator.
        gcd: u64,
    },
    /// The set lacks 0.
    LacksZero,
    /// The set holds `a` and `b` but not their sum.
    NotClosed {
        /// A member.
        a: u64,
        /// Another member, or the same one.
        b: u64,
    },
    /// A non-zero member was needed.
    NotMember {
        /// The number given instead.
        n: u64,
    },
    /// The work is past a limit.
    TooLarge(Limit),
    /// A text is no list of generators.
    Syntax {
        /// Where it goes wrong, in characters from 1.
        column: usize,
    },
    /// Nothing in the [`Conditions`](crate::Conditions) of a family makes it finite.
    Infinite,
    /// The work on a family was [stopped](crate::Progress::stop).
    Stopped,
    /// Two numbers of what should be an Apéry set at `n` are congruent modulo `n`.
    SameResidue {
        /// One of them.
        a: u64,
        /// The other.
        b: u64,
        /// How many numbers were given.
        n: u64,
    },
    /// In what should be an Apéry set, `a + b` is below the number of its residue.
    AperyInequality {
        /// A number of the set.
        a: u64,
        /// Another, or the same one.
        b: u64,
        /// The number of the set that is congruent to their sum.
        least: u64,
    },
    /// A Kunz coordinate is 0.
    ZeroKunzCoordinate {
        /// Its place, counted from 1.
        i: u64,
    },
    /// The Kunz coordinates at `i` and `j` add up to too little for the one at `i + j` modulo `m`.
    KunzInequality {
        /// A place, counted from 1.
        i: u64,
        /// A later place, or the same one.
        j: u64,
        /// The multiplicity.
        m: u64,
    },
}

/// A limit on the size of a semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// The multiplicity is above this value of [`max_multiplicity`](crate::Builder::max_multiplicity).
    Multiplicity(u64),
    /// The multiplicity times the embedding dimension is above this value of
    /// [`max_work`](crate::Builder::max_work).
    Work(u64),
    /// The Frobenius number plus the multiplicity, or the `n` of an Apéry set, is 2^63 or more.
    Magnitude,
    /// The allocator refused a table or a list.
    Memory,
    /// A number given to [`paper`](crate::paper) is above this value.
    PaperNumber(u64),
    /// The enumeration of [`paper`](crate::paper) may need more than this many index lists.
    PaperWork(u64),
    /// The search for an invariant needs more time, or more memory, than this value of
    /// [`max_work`](crate::Builder::max_work) allows.
    SearchWork(u64),
    /// A [`Family`](crate::Family) has a semigroup whose conductor is above this value.
    FamilyConductor(u64),
    /// A [`Family`](crate::Family) has 2^128 − 1 semigroups or more.
    Count,
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        Self::TooLarge(limit)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotCoprime { gcd: 0 } => {
                f.write_str("there is no non-zero generator, so there are infinitely many gaps")
            }
            Self::NotCoprime { gcd } => {
                write!(
                    f,
                    "every generator is divisible by {gcd}, so there are infinitely many gaps"
                )
            }
            Self::Infinite => f.write_str(
                "the family would be infinite; give a genus, a Frobenius number, or members that generate a numerical semigroup",
            ),
            Self::Stopped => f.write_str("the work was stopped"),
            Self::LacksZero => f.write_str("the set lacks 0, which every semigroup holds"),
            Self::NotClosed { a, b } => {
                write!(
                    f,
                    "the set is not closed under addition: it holds {a} and {b} but not their sum"
                )
            }
            Self::NotMember { n } => write!(
                f,
                "n must be a non-zero member of the semigroup, and {n} is not"
            ),
            Self::Syntax { column } => write!(
                f,
                "expected a generator below 2^64 at character {column} of a list such as <4, 7, 10>"
            ),
            Self::SameResidue { a, b, n } => write!(
                f,
                "an Apéry set of {n} numbers has one of each residue modulo {n}, \
                 but {a} and {b} are congruent"
            ),
            Self::AperyInequality { a, b, least } => write!(
                f,
                "the Apéry set fails the inequality {a} + {b} >= {least}, whose sides are congruent"
            ),
            Self::ZeroKunzCoordinate { i } => {
                write!(f, "the Kunz coordinates fail the inequality k{i} >= 1")
            }
            Self::KunzInequality { i, j, m } => {
                let sum = i.saturating_add(j);
                let (carry, place) = (sum.checked_sub(m)).map_or(("", sum), |place| (" + 1", place));
                write!(
                    f,
                    "the Kunz coordinates fail the inequality k{i} + k{j}{carry} >= k{place}"
                )
            }
            Self::TooLarge(Limit::Multiplicity(max)) => {
                write!(f, "the multiplicity is above the limit of {max}")
            }
            Self::TooLarge(Limit::Work(max)) => {
                write!(
                    f,
                    "the multiplicity times the embedding dimension is above the limit of {max}"
                )
            }
            Self::TooLarge(Limit::SearchWork(max)) => {
                write!(
                    f,
                    "the search needs more time or memory than the limit of {max} on work allows"
                )
            }
            Self::TooLarge(Limit::Magnitude) => {
                f.write_str("an Apéry set reaches the limit of 2^63 on the size of numbers")
            }
            Self::TooLarge(Limit::PaperNumber(max)) => {
                write!(f, "a number is above the paper algorithms' limit of {max}")
            }
            Self::TooLarge(Limit::PaperWork(max)) => {
                write!(
                    f,
                    "the enumeration may need more than the limit of {max} index lists"
                )
            }
            Self::TooLarge(Limit::FamilyConductor(max)) => {
                write!(
                    f,
                    "the family has a conductor above the fixed limit of {max}"
                )
            }
            Self::TooLarge(Limit::Count) => f.write_str("the count reaches the limit of 2^128 - 1"),
            Self::TooLarge(Limit::Memory) => {
                f.write_str("a table or list is above the limit of free memory")
            }
        }
    }
}

impl std::error::Error for Error {}
