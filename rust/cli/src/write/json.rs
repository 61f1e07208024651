//! An answer as one line of JSON.

use std::io::{self, Write};

use numsg_cases::wire;
use numsg_engine::{Answer, Named, Value};

use super::output::{Output, Style};

pub fn write_answer(answer: &mut Answer, out: &mut Output<'_>) -> io::Result<()> {
    write_line(answer.take_id().as_deref(), answer.take_values(), out)
}

#[inline]
pub fn write_line<'a>(
    id: Option<&str>,
    values: impl IntoIterator<Item = Named<'a>>,
    out: &mut Output<'_>,
) -> io::Result<()> {
    out.write_all(b"{")?;
    if let Some(id) = id {
        wire::write_id(id, out)?;
    }
    let mut needs_comma = id.is_some();
    for (name, value) in values {
        if std::mem::replace(&mut needs_comma, true) {
            out.write_all(b",")?;
        }
        out.write_all(b"\"")?;
        out.write_all(name.as_bytes())?;
        out.write_all(b"\":")?;
        write_value(value, out)?;
    }
    out.write_all(b"}\n")
}

/// The line that `numsg list` writes millions of when it is asked for nothing more.
pub fn write_generators(generators: &[u64], out: &mut Output<'_>) -> io::Result<()> {
    out.write_all(b"{\"minimal_generators\":")?;
    out.value(generators.into(), Style::Json, write_value)?;
    out.write_all(b"}\n")
}

fn write_value(value: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    out.value(value, Style::Json, write_value)
}
