//! An engine's answer, split into its keys. Values stay text, so no integer is ever rounded.

use std::borrow::Cow;
use std::fmt;

use anyhow::{Result, bail};
use numsg_cases::ErrorCode;
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, Visitor};
use serde_json::value::RawValue;

/// More keys than any answer has. It bounds the search for a repeated one.
const MAX_KEYS: usize = 256;

/// One line of JSON that is an object with no repeated key.
pub struct Answer<'a> {
    fields: Vec<(Cow<'a, str>, &'a str)>,
}

impl<'a> Answer<'a> {
    pub fn parse(line: &'a str) -> Result<Self> {
        let answer: Self = serde_json::from_str(line)?;
        if let Some(code) = answer.get("error")
            && answer.error().is_none()
        {
            bail!("{} is no error code", crate::text::excerpt(code, 60));
        }
        Ok(answer)
    }

    /// The JSON text of a key's value.
    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.fields
            .iter()
            .find(|(name, _)| name == key)
            .map(|&(_, value)| value)
    }

    pub fn error(&self) -> Option<ErrorCode> {
        ErrorCode::parse(&self.string("error")?)
    }

    /// A key's value, where it is a string.
    pub fn string(&self, key: &str) -> Option<Cow<'a, str>> {
        serde_json::from_str(self.get(key)?)
            .ok()
            .map(|Text(text)| text)
    }

    /// The keys and values that say something about the semigroup.
    pub fn results(&self) -> impl Iterator<Item = (&str, &'a str)> {
        let is_error = self.get("error").is_some();
        self.fields
            .iter()
            .map(|(key, value)| (key.as_ref(), *value))
            .filter(move |&(key, _)| key != "id" && !(is_error && key == "message"))
    }

    /// Whether this can be the answer to the case with that id.
    ///
    /// Engines may differ on whether a malformed line has a readable id.
    pub fn belongs_to(&self, id: Option<&str>) -> bool {
        match (self.get("id"), id) {
            (None, None) => true,
            (None, Some(_)) => self.error() == Some(ErrorCode::Malformed),
            (Some(_), None) => false,
            (Some(_), Some(id)) => self.string("id").is_some_and(|ours| ours == id),
        }
    }
}

/// A JSON string, borrowed unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'de> Deserialize<'de> for Answer<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Fields)
    }
}

struct Fields;

impl<'de> Visitor<'de> for Fields {
    type Value = Answer<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Answer<'de>, M::Error> {
        let mut answer = Answer {
            fields: Vec::with_capacity(20),
        };
        while let Some((Text(key), value)) = map.next_entry::<Text, &RawValue>()? {
            if answer.get(&key).is_some() {
                return Err(M::Error::custom("a key is repeated"));
            }
            if answer.fields.len() == MAX_KEYS {
                return Err(M::Error::custom("it has too many keys"));
            }
            answer.fields.push((key, value.get()));
        }
        Ok(answer)
    }
}
