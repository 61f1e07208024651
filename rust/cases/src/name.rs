//! The catalogue of invariants: one row for each thing that a case can ask for.

use std::fmt;
use std::str::FromStr;

/// The form of an invariant's value. Lists nest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// An integer that is never negative.
    Natural,
    /// An integer of either sign.
    Integer,
    /// `true` or `false`.
    Boolean,
    /// A list whose order means nothing. An answer gives it ascending, without repeats.
    Set(&'static Shape),
    /// A list whose order is part of the value.
    Sequence(&'static Shape),
}

/// What an invariant takes from its case, besides the semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Argument {
    /// The number `n`.
    N,
    /// The list `members`.
    Members,
}

struct Row {
    name: &'static str,
    meaning: &'static str,
    shape: Shape,
    argument: Option<Argument>,
    symbol: Option<&'static str>,
    titles: &'static [&'static str],
}

macro_rules! catalogue {
    ($($variant:ident $name:literal $meaning:literal,
        $shape:expr, $argument:expr, $symbol:expr, $titles:expr;)*) => {
        /// An invariant that a case can ask for.
        ///
        /// A later release may add invariants, so a `match` on one needs an arm for the rest.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Name {
            $(#[doc = $meaning] $variant,)*
        }

        impl Name {
            /// Every invariant, in the order of the manual.
            pub const ALL: &[Name] = &[$(Name::$variant,)*];
        }

        const ROWS: &[Row] = {
            use {Argument::*, Shape::*};
            &[$(Row {
                name: $name,
                meaning: $meaning,
                shape: $shape,
                argument: $argument,
                symbol: $symbol,
                titles: &$titles,
            },)*]
        };
    };
}

// Variant, name and meaning; then shape, argument, symbol and titles. New rows go at the end.
catalogue! {
    Gaps "gaps" "The natural numbers outside the semigroup",
        Set(&Natural), None, None, ["gap set", "set of gaps", "gap list", "list of gaps", "holes",
         "gap sequence"];
    SmallElements "small_elements" "The members up to and including the conductor",
        Set(&Natural), None, None, ["non gaps"];
    Apery "apery" "The members x for which x - n is no member",
        Set(&Natural), Some(N), Some("Ap"), ["apery set", "apery elements"];
    AperyByResidue "apery_by_residue" "The least member of each residue class modulo n",
        Sequence(&Natural), Some(N), None, ["apery set by residue", "apery list"];
    Multiplicity "multiplicity" "The least non-zero member",
        Natural, None, Some("m"), ["mult"];
    Conductor "conductor" "The least number from which on every number is a member",
        Natural, None, Some("c"), ["cond"];
    Frobenius "frobenius" "The largest integer outside the semigroup",
        Integer, None, Some("F"),
        ["frobenius number", "frobenius no", "frobenius nr", "frobenius num", "frob", "largest gap"];
    Genus "genus" "The number of gaps",
        Natural, None, Some("g"), ["number of gaps", "no of gaps", "num gaps", "n gaps"];
    Contains "contains" "Whether each of the given numbers is a member",
        Sequence(&Boolean), Some(Members), None, [];
    MinimalGenerators "minimal_generators" "The non-zero members that are no sum of two such",
        Set(&Natural), None, None,
        ["min gens", "min generators", "minimal generating set", "minimal generating system",
         "minimal system of generators", "msg", "atoms"];
    EmbeddingDimension "embedding_dimension" "The number of minimal generators",
        Natural, None, Some("e"), ["embedding dim", "emb dim", "edim"];
    PseudoFrobenius "pseudo_frobenius" "The non-members x with x + s a member for all members s > 0",
        Set(&Integer), None, Some("PF"),
        ["pseudo frobenius numbers", "pseudo frobenius number", "pseudo frobenius set"];
    Type "type" "The number of pseudo-Frobenius numbers",
        Natural, None, Some("t"), ["cohen macaulay type"];
    SpecialGaps "special_gaps" "The gaps that can be added to leave a numerical semigroup",
        Set(&Natural), None, Some("SG"), [];
    KunzCoordinates "kunz_coordinates" "The quotients of the Apéry set by the multiplicity",
        Sequence(&Natural), None, None, ["kunz", "kunz vector", "kunz tuple", "kunz coords"];
    IsSymmetric "is_symmetric" "Whether just one of x and frobenius - x is a member, for all x",
        Boolean, None, None, ["symmetric"];
    IsPseudoSymmetric "is_pseudo_symmetric" "Whether symmetry fails at frobenius / 2 alone",
        Boolean, None, None, ["pseudo symmetric"];
    WilfNumber "wilf_number" "Embedding dimension × members below the conductor - conductor",
        Integer, None, Some("W"), ["wilf"];
    IsMed "is_med" "Whether the embedding dimension equals the multiplicity",
        Boolean, None, None, ["med", "maximal embedding dimension"];
    Factorizations "factorizations" "The ways to write n as a sum of minimal generators",
        Set(&Sequence(&Natural)), Some(N), None, ["factorisations", "set of factorizations"];
    Denumerant "denumerant" "The number of factorizations of n",
        Natural, Some(N), None, ["number of factorizations", "number of factorisations"];
    LengthSet "length_set" "The lengths of the factorizations of n",
        Set(&Natural), Some(N), None, ["set of lengths", "factorization lengths"];
    BettiElements "betti_elements" "The members with two or more classes of factorizations",
        Set(&Natural), None, None, ["betti", "betti degrees", "betti set"];
    MinimalPresentation "minimal_presentation" "A least set of relations from which all follow",
        Sequence(&Sequence(&Sequence(&Natural))), None, None, ["min presentation"];
    IsCompleteIntersection "is_complete_intersection" "Whether it needs fewer relations than generators",
        Boolean, None, None, ["complete intersection", "ci"];
    CatenaryDegree "catenary_degree" "The least distance whose steps join all factorizations",
        Natural, None, None, ["catenary", "cat degree"];
    TameDegree "tame_degree" "How far a factorization is from using a given generator",
        Natural, None, None, ["tame"];
    OmegaPrimality "omega_primality" "How many terms of a sum a generator may need to divide it",
        Natural, None, Some("ω"), ["omega", "omega invariant"];
    Elasticity "elasticity" "The largest ratio of two lengths of a member",
        Sequence(&Natural), None, None, [];
    DeltaSet "delta_set" "The differences of neighbouring lengths of a member",
        Set(&Natural), None, None, ["set of distances"];
    HilbertNumerator "hilbert_numerator" "The numerator of the Hilbert series",
        Set(&Sequence(&Integer)), None, None, ["hilbert series numerator", "k polynomial"];
    IsIrreducible "is_irreducible" "Whether it is no intersection of two larger semigroups",
        Boolean, None, None, ["irreducible"];
    IsAlmostSymmetric "is_almost_symmetric" "Whether 2 × genus = frobenius + type",
        Boolean, None, None, ["almost symmetric", "almost gorenstein"];
    IsTelescopic "is_telescopic" "Whether it is free for its generators in ascending order",
        Boolean, None, None, ["telescopic"];
    IsArf "is_arf" "Whether x + y - z is a member for all members x ≥ y ≥ z",
        Boolean, None, None, ["arf"];
    ArfClosure "arf_closure" "The minimal generators of the least Arf semigroup over it",
        Set(&Natural), None, None, [];
    MultiplicitySequence "multiplicity_sequence" "The multiplicities of its blow-ups, down to 1",
        Sequence(&Natural), None, None, ["mult sequence", "sequence of multiplicities"];
    FundamentalGaps "fundamental_gaps" "The gaps x for which 2x and 3x are members",
        Set(&Natural), None, Some("FG"), [];
    EliahouNumber "eliahou_number" "Eliahou's lower bound on the Wilf number",
        Integer, None, None, ["eliahou"];
}

impl Name {
    /// The eight invariants that the paper engines answer too.
    pub const CORE: &[Name] = Name::ALL.split_at(8).0;

    /// The first eighteen invariants. An outside engine is asked for no others unless the user
    /// says so, and `numsg GENERATOR... --json` prints no others.
    pub const ORIGINAL: &[Name] = Name::ALL.split_at(18).0;

    /// The invariants that take a search, which can cost far more than the table of the semigroup.
    /// Each has a limit on its work, and a smaller guaranteed range than the rest.
    pub const SEARCHED: &[Name] = &[
        Name::Factorizations,
        Name::Denumerant,
        Name::LengthSet,
        Name::BettiElements,
        Name::MinimalPresentation,
        Name::IsCompleteIntersection,
        Name::CatenaryDegree,
        Name::TameDegree,
        Name::OmegaPrimality,
        Name::DeltaSet,
        Name::HilbertNumerator,
    ];

    /// The twelve invariants that are answered for generators of any size.
    pub const HUGE: &[Name] = &[
        Name::Multiplicity,
        Name::Conductor,
        Name::Frobenius,
        Name::Genus,
        Name::Contains,
        Name::MinimalGenerators,
        Name::EmbeddingDimension,
        Name::PseudoFrobenius,
        Name::Type,
        Name::IsSymmetric,
        Name::IsPseudoSymmetric,
        Name::WilfNumber,
    ];

    /// What a case with no `ask` asks for.
    pub const DEFAULT: &[Name] = &[Name::Gaps, Name::SmallElements, Name::Apery];

    const fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The name in `ask` and in an answer.
    pub const fn as_str(self) -> &'static str {
        self.row().name
    }

    /// What the invariant means, in one line.
    pub const fn meaning(self) -> &'static str {
        self.row().meaning
    }

    /// The form of its value.
    pub const fn shape(self) -> Shape {
        self.row().shape
    }

    /// What it takes from the case, if the semigroup alone does not decide it.
    pub const fn argument(self) -> Option<Argument> {
        self.row().argument
    }

    /// Its usual symbol, such as `F` for the Frobenius number.
    pub const fn symbol(self) -> Option<&'static str> {
        self.row().symbol
    }

    /// The titles that tables give it besides its name, as lower-case ASCII words.
    pub const fn titles(self) -> &'static [&'static str] {
        self.row().titles
    }
}

impl FromStr for Name {
    type Err = UnknownName;

    fn from_str(text: &str) -> Result<Self, UnknownName> {
        let found = Name::ALL.iter().copied().find(|name| name.as_str() == text);
        found.ok_or_else(|| UnknownName(crate::error::excerpt(text)))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A word that is no [`Name`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown name {}; the names are {}", .0, all_names())]
pub struct UnknownName(String);

fn all_names() -> String {
    let names: Vec<_> = Name::ALL.iter().map(|name| name.as_str()).collect();
    names.join(", ")
}
