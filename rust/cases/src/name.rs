//! The names that a case can ask for.

use std::fmt;
use std::str::FromStr;

macro_rules! names {
    ($($variant:ident $text:literal $meaning:literal,)*) => {
        /// A result that a case can ask for.
        ///
        /// A later release may add names, so a `match` on one needs an arm for the rest.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Name {
            $(#[doc = $meaning] $variant,)*
        }

        impl Name {
            /// Every name, in the order of the manual.
            pub const ALL: &[Name] = &[$(Name::$variant,)*];

            /// The name as `ask` spells it.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Name::$variant => $text,)*
                }
            }

            /// What the name means, in one line.
            pub const fn meaning(self) -> &'static str {
                match self {
                    $(Name::$variant => $meaning,)*
                }
            }
        }

        impl FromStr for Name {
            type Err = UnknownName;

            fn from_str(text: &str) -> Result<Self, UnknownName> {
                match text {
                    $($text => Ok(Name::$variant),)*
                    _ => Err(UnknownName(crate::error::excerpt(text))),
                }
            }
        }
    };
}

names! {
    Gaps "gaps" "The natural numbers outside the semigroup",
    SmallElements "small_elements" "The members up to and including the conductor",
    Apery "apery" "The members x for which x - n is no member",
    AperyByResidue "apery_by_residue" "The least member of each residue class modulo n",
    Multiplicity "multiplicity" "The least non-zero member",
    Conductor "conductor" "The least number from which on every number is a member",
    Frobenius "frobenius" "The largest integer outside the semigroup",
    Genus "genus" "The number of gaps",
    Contains "contains" "Whether each of the given numbers is a member",
    MinimalGenerators "minimal_generators" "The non-zero members that are no sum of two such",
    EmbeddingDimension "embedding_dimension" "The number of minimal generators",
    PseudoFrobenius "pseudo_frobenius" "The non-members that any non-zero member carries inside",
    Type "type" "The number of pseudo-Frobenius numbers",
    SpecialGaps "special_gaps" "The gaps that can be added to leave a numerical semigroup",
    KunzCoordinates "kunz_coordinates" "The quotients of the Apéry set by the multiplicity",
    IsSymmetric "is_symmetric" "Whether just one of x and frobenius - x is a member, for all x",
    IsPseudoSymmetric "is_pseudo_symmetric" "Whether symmetry fails at frobenius / 2 alone",
    WilfNumber "wilf_number" "Embedding dimension × members below the conductor - conductor",
}

impl Name {
    /// The eight names that the paper engines answer too.
    pub const CORE: &[Name] = Name::ALL.split_at(8).0;

    /// What a case with no `ask` asks for.
    pub const DEFAULT: &[Name] = &[Name::Gaps, Name::SmallElements, Name::Apery];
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
