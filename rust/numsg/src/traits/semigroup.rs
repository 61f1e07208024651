//! Both types of semigroup are compared, printed and parsed as their lists of generators.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

#[cfg(feature = "huge")]
use crate::huge::{self, Semigroup, UBig};
use crate::{Error, NumericalSemigroup};

macro_rules! by_generators {
    ($semigroup:ident, $number:ty, $error:ty) => {
        impl PartialEq for $semigroup {
            fn eq(&self, other: &Self) -> bool {
                self.minimal_generators() == other.minimal_generators()
            }
        }

        impl Eq for $semigroup {}

        impl PartialOrd for $semigroup {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        /// The lexicographic order of the minimal generators, which is not inclusion.
        impl Ord for $semigroup {
            fn cmp(&self, other: &Self) -> Ordering {
                self.minimal_generators().cmp(other.minimal_generators())
            }
        }

        impl Hash for $semigroup {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.minimal_generators().hash(state);
            }
        }

        impl fmt::Debug for $semigroup {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut tuple = f.debug_tuple(stringify!($semigroup));
                tuple.field(&self.minimal_generators()).finish()
            }
        }

        /// The minimal generators, as in `⟨4, 7, 10⟩`.
        impl fmt::Display for $semigroup {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let words: Vec<_> = (self.minimal_generators().iter())
                    .map(ToString::to_string)
                    .collect();
                f.pad(&format!("⟨{}⟩", words.join(", ")))
            }
        }

        /// Generators that commas or spaces separate, between `⟨⟩`, `<>`, `[]` or no brackets. The
        /// checks and limits are those of `from_generators`.
        impl FromStr for $semigroup {
            type Err = $error;

            fn from_str(text: &str) -> Result<Self, $error> {
                let syntax = |column| Self::Err::Syntax { column };
                Self::from_generators(generators::<$number>(text).map_err(syntax)?)
            }
        }

        by_generators!(@try_from $semigroup, $error, [] Vec<$number>);
        by_generators!(@try_from $semigroup, $error, [] &[$number]);
        by_generators!(@try_from $semigroup, $error, [const N: usize] [$number; N]);
    };
    (@try_from $semigroup:ident, $error:ty, [$($parameter:tt)*] $list:ty) => {
        /// As `from_generators`.
        impl<$($parameter)*> TryFrom<$list> for $semigroup {
            type Error = $error;

            fn try_from(generators: $list) -> Result<Self, $error> {
                Self::from_generators(generators)
            }
        }
    };
}

by_generators!(NumericalSemigroup, u64, Error);
#[cfg(feature = "huge")]
by_generators!(Semigroup, UBig, huge::Error);

/// The numbers of a list, or the column of the first word that is none.
fn generators<T: FromStr>(text: &str) -> Result<Vec<T>, usize> {
    let whole = text.trim();
    let inside = |(open, close)| whole.strip_prefix(open)?.strip_suffix(close);
    let brackets = [('⟨', '⟩'), ('<', '>'), ('[', ']')];
    let list = brackets.into_iter().find_map(inside).unwrap_or(whole);
    let number = |word: &str| {
        // A leading zero is more likely a group of thousands than a generator.
        let is_plain = word.bytes().all(|byte| byte.is_ascii_digit())
            && (word == "0" || !word.starts_with('0'));
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        (word.parse().ok().filter(|_| is_plain)).ok_or_else(|| text[..start].chars().count() + 1)
    };
    match list.contains(',') {
        true => list.split(',').map(str::trim).map(number).collect(),
        false => list.split_whitespace().map(number).collect(),
    }
}
