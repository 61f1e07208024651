//! The catalogue of invariants: one row for each thing that a case can ask for.

use std::fmt;
use std::str::FromStr;

use crate::growth::Growth;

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

/// A heading under which invariants are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// Members and gaps.
    MembersAndGaps,
    /// Generators and Apéry sets.
    GeneratorsAndApery,
    /// Structure.
    Structure,
    /// Factorizations of one number.
    FactorizationsOfN,
    /// Factorizations of all members.
    FactorizationsOfAll,
    /// Presentations.
    Presentations,
}

impl Topic {
    /// The heading as `numsg --help` prints it. Topics are ordered as they are printed.
    pub const fn title(self) -> &'static str {
        match self {
            Topic::MembersAndGaps => "Members and gaps",
            Topic::GeneratorsAndApery => "Generators and Apéry sets",
            Topic::Structure => "Structure",
            Topic::FactorizationsOfN => "Factorizations of one number",
            Topic::FactorizationsOfAll => "Factorizations of all members",
            Topic::Presentations => "Presentations",
        }
    }
}

/// The columns of the catalogue. The method of [`Name`] that reads a column says what it means.
struct Row {
    name: &'static str,
    meaning: &'static str,
    topic: Topic,
    growth: Growth,
    shape: Shape,
    argument: Option<Argument>,
    is_search: bool,
    takes_huge: bool,
    symbol: Option<&'static str>,
    titles: &'static [&'static str],
}

/// Makes [`Name`] and `ROWS`. A row must give the columns that the pattern names, in that order.
/// Any other column that it leaves out has the value below.
macro_rules! catalogue {
    ($($variant:ident $name:literal $meaning:literal {
        topic: $topic:ident,
        growth: $growth:expr,
        shape: $shape:expr,
        $($column:ident: $value:expr,)*
    })*) => {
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
            use {crate::growth::kinds::*, Argument::*, Shape::*};
            &[$(Row {
                $($column: $value,)*
                ..Row {
                    name: $name,
                    meaning: $meaning,
                    topic: Topic::$topic,
                    growth: $growth,
                    shape: $shape,
                    argument: None,
                    is_search: false,
                    takes_huge: false,
                    symbol: None,
                    titles: &[],
                }
            },)*]
        };
    };
}

// New rows go at the end.
catalogue! {
    Gaps "gaps" "The natural numbers outside the semigroup" {
        topic: MembersAndGaps, growth: GAPS, shape: Set(&Natural),
        titles: &["gap set", "set of gaps", "gap list", "list of gaps", "holes", "gap sequence"],
    }
    SmallElements "small_elements" "The members up to and including the conductor" {
        topic: MembersAndGaps, growth: SMALL_ELEMENTS, shape: Set(&Natural),
        titles: &["non gaps"],
    }
    Apery "apery" "The members x for which x - n is no member" {
        topic: GeneratorsAndApery, growth: APERY, shape: Set(&Natural), argument: Some(N),
        symbol: Some("Ap"), titles: &["apery set", "apery elements"],
    }
    AperyByResidue "apery_by_residue" "The least member of each residue class modulo n" {
        topic: GeneratorsAndApery, growth: APERY_BY_RESIDUE,
        shape: Sequence(&Natural), argument: Some(N),
        titles: &["apery set by residue", "apery list"],
    }
    Multiplicity "multiplicity" "The least non-zero member" {
        topic: GeneratorsAndApery, growth: TABLE_OR_LATTICE, shape: Natural, takes_huge: true,
        symbol: Some("m"), titles: &["mult"],
    }
    Conductor "conductor" "The least number from which on every number is a member" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE, shape: Natural, takes_huge: true,
        symbol: Some("c"), titles: &["cond"],
    }
    Frobenius "frobenius" "The largest integer outside the semigroup" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE, shape: Integer, takes_huge: true,
        symbol: Some("F"), titles: &["frobenius number", "frobenius no", "frobenius nr",
            "frobenius num", "frob", "largest gap"],
    }
    Genus "genus" "The number of gaps" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE, shape: Natural, takes_huge: true,
        symbol: Some("g"), titles: &["number of gaps", "no of gaps", "num gaps", "n gaps"],
    }
    Contains "contains" "Whether each of the given numbers is a member" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE,
        shape: Sequence(&Boolean), argument: Some(Members), takes_huge: true,
    }
    MinimalGenerators "minimal_generators" "The non-zero members that are no sum of two such" {
        topic: GeneratorsAndApery, growth: TABLE_OR_LATTICE, shape: Set(&Natural), takes_huge: true,
        titles: &["min gens", "min generators", "minimal generating set",
            "minimal generating system", "minimal system of generators", "msg", "atoms"],
    }
    EmbeddingDimension "embedding_dimension" "The number of minimal generators" {
        topic: GeneratorsAndApery, growth: TABLE_OR_LATTICE, shape: Natural, takes_huge: true,
        symbol: Some("e"), titles: &["embedding dim", "emb dim", "edim"],
    }
    PseudoFrobenius "pseudo_frobenius"
        "The non-members x with x + s a member for all members s > 0" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE, shape: Set(&Integer), takes_huge: true,
        symbol: Some("PF"), titles: &["pseudo frobenius numbers", "pseudo frobenius number",
            "pseudo frobenius set"],
    }
    Type "type" "The number of pseudo-Frobenius numbers" {
        topic: MembersAndGaps, growth: TABLE_OR_LATTICE, shape: Natural, takes_huge: true,
        symbol: Some("t"), titles: &["cohen macaulay type"],
    }
    SpecialGaps "special_gaps" "The gaps that can be added to leave a numerical semigroup" {
        topic: MembersAndGaps, growth: TABLE, shape: Set(&Natural),
        symbol: Some("SG"),
    }
    KunzCoordinates "kunz_coordinates" "The quotients of the Apéry set by the multiplicity" {
        topic: GeneratorsAndApery, growth: RESIDUES, shape: Sequence(&Natural),
        titles: &["kunz", "kunz vector", "kunz tuple", "kunz coords"],
    }
    IsSymmetric "is_symmetric" "Whether just one of x and frobenius - x is a member, for all x" {
        topic: Structure, growth: TABLE_OR_LATTICE, shape: Boolean, takes_huge: true,
        titles: &["symmetric"],
    }
    IsPseudoSymmetric "is_pseudo_symmetric" "Whether symmetry fails at frobenius / 2 alone" {
        topic: Structure, growth: TABLE_OR_LATTICE, shape: Boolean, takes_huge: true,
        titles: &["pseudo symmetric"],
    }
    WilfNumber "wilf_number" "Embedding dimension × members below the conductor - conductor" {
        topic: GeneratorsAndApery, growth: TABLE_OR_LATTICE, shape: Integer, takes_huge: true,
        symbol: Some("W"), titles: &["wilf"],
    }
    IsMed "is_med" "Whether the embedding dimension equals the multiplicity" {
        topic: Structure, growth: TABLE, shape: Boolean,
        titles: &["med", "maximal embedding dimension"],
    }
    Factorizations "factorizations" "The ways to write n as a sum of minimal generators" {
        topic: FactorizationsOfN, growth: FACTORIZATIONS,
        shape: Set(&Sequence(&Natural)), argument: Some(N),
        is_search: true,
        titles: &["factorisations", "set of factorizations"],
    }
    Denumerant "denumerant" "The number of factorizations of n" {
        topic: FactorizationsOfN, growth: DENUMERANT,
        shape: Natural, argument: Some(N), is_search: true,
        titles: &["number of factorizations", "number of factorisations"],
    }
    LengthSet "length_set" "The lengths of the factorizations of n" {
        topic: FactorizationsOfN, growth: LENGTH_SET,
        shape: Set(&Natural), argument: Some(N), is_search: true,
        titles: &["set of lengths", "factorization lengths"],
    }
    BettiElements "betti_elements" "The members with two or more classes of factorizations" {
        topic: Presentations, growth: BETTI_ELEMENTS, shape: Set(&Natural), is_search: true,
        titles: &["betti", "betti degrees", "betti set"],
    }
    MinimalPresentation "minimal_presentation" "A least set of relations from which all follow" {
        topic: Presentations, growth: PRESENTATION,
        shape: Sequence(&Sequence(&Sequence(&Natural))), is_search: true,
        titles: &["min presentation"],
    }
    IsCompleteIntersection "is_complete_intersection"
        "Whether it needs fewer relations than generators" {
        topic: Presentations, growth: BETTI_ELEMENTS, shape: Boolean, is_search: true,
        titles: &["complete intersection", "ci"],
    }
    CatenaryDegree "catenary_degree" "The least distance whose steps join all factorizations" {
        topic: FactorizationsOfAll, growth: CATENARY_DEGREE, shape: Natural, is_search: true,
        titles: &["catenary", "cat degree"],
    }
    TameDegree "tame_degree" "How far a factorization is from using a given generator" {
        topic: FactorizationsOfAll, growth: MINIMAL_SUMS, shape: Natural, is_search: true,
        titles: &["tame"],
    }
    OmegaPrimality "omega_primality" "How many terms of a sum a generator may need to divide it" {
        topic: FactorizationsOfAll, growth: MINIMAL_SUMS, shape: Natural, is_search: true,
        symbol: Some("ω"), titles: &["omega", "omega invariant"],
    }
    Elasticity "elasticity" "The largest ratio of two lengths of a member" {
        topic: FactorizationsOfAll, growth: TABLE, shape: Sequence(&Natural),
    }
    DeltaSet "delta_set" "The differences of neighbouring lengths of a member" {
        topic: FactorizationsOfAll, growth: DELTA_SET, shape: Set(&Natural), is_search: true,
        titles: &["set of distances"],
    }
    HilbertNumerator "hilbert_numerator" "The numerator of the Hilbert series" {
        topic: Presentations, growth: HILBERT_NUMERATOR,
        shape: Set(&Sequence(&Integer)), is_search: true,
        titles: &["hilbert series numerator", "k polynomial"],
    }
    IsIrreducible "is_irreducible" "Whether it is no intersection of two larger semigroups" {
        topic: Structure, growth: TABLE, shape: Boolean,
        titles: &["irreducible"],
    }
    IsAlmostSymmetric "is_almost_symmetric" "Whether 2 × genus = frobenius + type" {
        topic: Structure, growth: TABLE, shape: Boolean,
        titles: &["almost symmetric", "almost gorenstein"],
    }
    IsTelescopic "is_telescopic" "Whether it is free for its generators in ascending order" {
        topic: Structure, growth: TABLE, shape: Boolean,
        titles: &["telescopic"],
    }
    IsArf "is_arf" "Whether x + y - z is a member for all members x ≥ y ≥ z" {
        topic: Structure, growth: TABLE, shape: Boolean,
        titles: &["arf"],
    }
    ArfClosure "arf_closure" "The minimal generators of the least Arf semigroup over it" {
        topic: Structure, growth: RESIDUES, shape: Set(&Natural),
    }
    MultiplicitySequence "multiplicity_sequence" "The multiplicities of its blow-ups, down to 1" {
        topic: Structure, growth: MULTIPLICITY_SEQUENCE, shape: Sequence(&Natural),
        titles: &["mult sequence", "sequence of multiplicities"],
    }
    FundamentalGaps "fundamental_gaps" "The gaps x for which 2x and 3x are members" {
        topic: MembersAndGaps, growth: GAPS, shape: Set(&Natural),
        symbol: Some("FG"),
    }
    EliahouNumber "eliahou_number" "Eliahou's lower bound on the Wilf number" {
        topic: GeneratorsAndApery, growth: TABLE, shape: Integer,
        titles: &["eliahou"],
    }
}

/// The invariants whose row has `true` in a column, as a constant slice.
macro_rules! names_where {
    ($column:ident) => {{
        const FOUND: ([Name; ROWS.len()], usize) = {
            let (mut names, mut count, mut index) = ([Name::Gaps; ROWS.len()], 0, 0);
            while index < ROWS.len() {
                if ROWS[index].$column {
                    names[count] = Name::ALL[index];
                    count += 1;
                }
                index += 1;
            }
            (names, count)
        };
        FOUND.0.split_at(FOUND.1).0
    }};
}

impl Name {
    /// The eight invariants that the paper engines answer too.
    pub const CORE: &[Name] = Name::ALL.split_at(8).0;

    /// The first eighteen invariants. An outside engine is asked for no others unless the user
    /// says so, and `numsg GENERATOR... --json` prints no others.
    pub const ORIGINAL: &[Name] = Name::ALL.split_at(18).0;

    /// The invariants that [take a search](Name::is_search).
    pub const SEARCHED: &[Name] = names_where!(is_search);

    /// The invariants that [take huge generators](Name::takes_huge).
    pub const HUGE: &[Name] = names_where!(takes_huge);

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

    /// The heading under which it is listed.
    pub const fn topic(self) -> Topic {
        self.row().topic
    }

    /// Whether it takes a search, which can cost far more than the table of the semigroup. A search
    /// has a limit on its work, and a smaller guaranteed range than the rest.
    pub const fn is_search(self) -> bool {
        self.row().is_search
    }

    /// Whether it is answered for generators of any size.
    pub const fn takes_huge(self) -> bool {
        self.row().takes_huge
    }

    /// How its cost grows, for the harness.
    #[doc(hidden)]
    pub const fn growth(self) -> &'static Growth {
        &self.row().growth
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
