//! The value of an invariant, and the answer that is written from the values.

use std::io::{self, Write};

use numsg::Integer;
use numsg::huge::IBig;
use numsg_cases::{Case, Number, wire};

use super::{Output, Style};

type WriteList<'a> = Box<dyn FnOnce(Style, &mut Output<'_>) -> io::Result<()> + 'a>;

/// An integer, a boolean or a list of values. A list stays an iterator until it is written.
pub enum Value<'a> {
    Integer(i128),
    Huge(IBig),
    Boolean(bool),
    List(WriteList<'a>),
    /// A list that, in the plain style, ends a line after each entry.
    Lines(WriteList<'a>),
    Long(Integer),
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value<'_> {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
value_from!(u64 => Integer, i64 => Integer, i128 => Integer, bool => Boolean, Integer => Long);

impl<'a> Value<'a> {
    /// A list of integers or booleans.
    pub fn list(items: impl Iterator<Item: Into<Self>> + 'a) -> Self {
        Self::List(Box::new(|style, out| {
            out.list(style, items, |out, item| item.into().write(style, out))
        }))
    }

    /// A list of natural numbers, which is written faster.
    pub fn naturals(numbers: impl Iterator<Item = u64> + 'a) -> Self {
        Self::List(Box::new(|style, out| out.naturals(style, numbers)))
    }

    #[inline]
    fn write(self, style: Style, out: &mut Output<'_>) -> io::Result<()> {
        match self {
            Self::Integer(integer) => out.integer(integer),
            Self::Huge(integer) => write!(out, "{integer}"),
            Self::Boolean(true) => out.write_all(b"true"),
            Self::Boolean(false) => out.write_all(b"false"),
            Self::List(write) | Self::Lines(write) => write(style, out),
            Self::Long(integer) => write!(out, "{integer}"),
        }
    }
}

/// Writes the values that a case asks for: as one line of JSON, or bare with a line for each.
pub fn write_answer(
    case: &Case<impl Number>,
    values: Vec<Value<'_>>,
    style: Style,
    out: &mut Output<'_>,
) -> io::Result<()> {
    if style == Style::Plain {
        return values.into_iter().try_for_each(|value| match value {
            Value::Lines(write) => write(style, out),
            _ => value.write(style, out).and_then(|()| writeln!(out)),
        });
    }
    out.write_all(b"{")?;
    if let Some(id) = &case.id {
        wire::write_id(id, out)?;
    }
    let mut needs_comma = case.id.is_some();
    for (name, value) in case.names().iter().zip(values) {
        if std::mem::replace(&mut needs_comma, true) {
            out.write_all(b",")?;
        }
        out.write_all(b"\"")?;
        out.write_all(name.as_str().as_bytes())?;
        out.write_all(b"\":")?;
        value.write(style, out)?;
    }
    out.write_all(b"}\n")
}
