//! A ladder: a run of cases whose sizes grow geometrically, from a very small case up to its top.

/// How the generators on a ladder are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// At random. Those after the multiplicity are within a factor of two of each other.
    Scattered,
    /// At random, of every magnitude up to the spread. Some may prove not to be minimal, and go.
    Staggered,
    /// At random, above the multiplicity by at most its square root.
    Close,
    /// Above the multiplicity by multiples of one large number.
    Stretched,
    /// One next to the multiplicity, and the others together at a sixteenth of it above.
    Clustered,
    /// Those of a telescopic semigroup, which is a symmetric complete intersection.
    Telescopic,
    /// Four, of a pseudo-symmetric semigroup.
    PseudoSymmetric,
    /// Those of an irreducible semigroup, at least half as many as the multiplicity.
    Irreducible,
    /// Those of an Arf semigroup, as many as the multiplicity.
    Arf,
}

/// The sizes at the top of a ladder. The harness makes the rungs below.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ladder {
    /// How its generators are drawn.
    pub pattern: Pattern,
    /// The multiplicity, or 0 where that has `digits` digits like the other generators.
    pub multiplicity: u64,
    /// The number of minimal generators.
    pub generators: u64,
    /// The generators are below this many times the multiplicity.
    pub spread: u64,
    /// If not 0, the digits of the generators, in place of a spread.
    pub digits: u64,
    /// If not 0, the case's `n`.
    pub n: u64,
    /// Whether `n` is made a member.
    pub n_is_member: bool,
    /// If not 0, the ladder is small, and has this many rungs at random heights up to its top.
    pub draws: u32,
}

/// The ladder up to a multiplicity, a number of generators and a spread.
pub(super) const fn to(multiplicity: u64, generators: u64, spread: u64) -> Ladder {
    Ladder {
        pattern: Pattern::Scattered,
        multiplicity,
        generators,
        spread,
        digits: 0,
        n: 0,
        n_is_member: true,
        draws: 0,
    }
}

/// The ladder up to generators of so many digits, beside a multiplicity that is 0 or far smaller.
pub(super) const fn to_digits(multiplicity: u64, generators: u64, digits: u64) -> Ladder {
    Ladder {
        digits,
        ..to(multiplicity, generators, 2)
    }
}

impl Ladder {
    pub(super) const fn of(self, pattern: Pattern) -> Self {
        Self { pattern, ..self }
    }

    pub(super) const fn at(self, n: u64) -> Self {
        Self { n, ..self }
    }

    pub(super) const fn at_any(self, n: u64) -> Self {
        Self {
            n_is_member: false,
            ..self.at(n)
        }
    }

    pub(super) const fn drawn(self, draws: u32) -> Self {
        Self { draws, ..self }
    }
}
