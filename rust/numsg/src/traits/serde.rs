//! The feature `serde`. A semigroup is its list of generators, and is checked as it is read.

use std::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[cfg(feature = "huge")]
use crate::huge::{Semigroup, UBig};
use crate::{Integer, NumericalSemigroup};

/// The list of minimal generators.
impl Serialize for NumericalSemigroup {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.minimal_generators().serialize(serializer)
    }
}

/// Any list of generators, as for `from_generators`.
impl<'de> Deserialize<'de> for NumericalSemigroup {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_generators(Vec::<u64>::deserialize(deserializer)?).map_err(Error::custom)
    }
}

/// The list of minimal generators, each as a string of digits.
#[cfg(feature = "huge")]
impl Serialize for Semigroup {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.minimal_generators().iter().map(UBig::to_string))
    }
}

/// Any list of generators, as for `from_generators`. Each is read as an [`Integer`] is.
#[cfg(feature = "huge")]
impl<'de> Deserialize<'de> for Semigroup {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let integers = Vec::<Integer>::deserialize(deserializer)?;
        if let Some(negative) = integers.iter().find(|integer| integer.is_negative) {
            let message = format_args!("the generator {negative} is negative");
            return Err(Error::custom(message));
        }
        Self::from_generators(integers.iter().map(|integer| {
            let bytes = integer.words.iter().flat_map(|word| word.to_le_bytes());
            UBig::from_le_bytes(&bytes.collect::<Vec<u8>>())
        }))
        .map_err(Error::custom)
    }
}

/// A string of digits, since many readers would round a long number.
impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A string of digits or, in a format for people such as JSON, an integer of 64 bits.
impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(IntegerVisitor),
            false => deserializer.deserialize_str(IntegerVisitor),
        }
    }
}

struct IntegerVisitor;

impl Visitor<'_> for IntegerVisitor {
    type Value = Integer;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string of digits, or an integer of 64 bits")
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<Integer, E> {
        Ok(value.into())
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Integer, E> {
        Ok(value.into())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Integer, E> {
        (text.parse()).map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
    }
}
