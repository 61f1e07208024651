//! An answer as bare values, in the notation of mathematics.

use std::io::{self, Write};

use numsg_engine::{Answer, List, Notation, Value};

use super::output::{Output, Style};

/// Writes a line for each value, or for each of its rows.
pub fn write_answer(answer: &mut Answer, out: &mut Output<'_>) -> io::Result<()> {
    (answer.take_values()).try_for_each(|(_, value)| write_lines(value, out))
}

fn write_lines(value: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    match value {
        Value::List(mut rows) if rows.notation() == Notation::Rows => {
            rows.try_for_each(|row| write_lines(row, out))
        }
        _ => write_value(value, out).and_then(|()| out.write_all(b"\n")),
    }
}

fn write_value(value: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    let Value::List(mut list) = value else {
        return out.value(value, Style::Plain, write_value);
    };
    let separator = match list.notation() {
        Notation::Polynomial => return list.try_for_each(|term| write_term(term, out)),
        Notation::Equation => " = ",
        Notation::Fraction => "/",
        _ => " ",
    };
    write_joined(list, separator, out)
}

fn write_joined(list: List<'_>, separator: &str, out: &mut Output<'_>) -> io::Result<()> {
    list.enumerate().try_for_each(|(index, entry)| {
        if index != 0 {
            out.write_all(separator.as_bytes())?;
        }
        write_value(entry, out)
    })
}

/// Writes `1` for the constant term, and else such as ` - 2x^18`.
fn write_term(term: Value<'_>, out: &mut Output<'_>) -> io::Result<()> {
    let (exponent, coefficient) = match term {
        Value::List(mut pair) => (pair.next(), pair.next()),
        _ => (None, None),
    };
    let (exponent, signed) = match (exponent, coefficient) {
        (Some(Value::Integer(0)), Some(constant)) => return write_value(constant, out),
        (Some(exponent), Some(Value::Integer(coefficient))) => {
            (exponent, format!("{coefficient:+}"))
        }
        (Some(exponent), Some(Value::Big(coefficient))) => (exponent, format!("{coefficient:+}")),
        _ => {
            return Err(io::Error::other(
                "a term is not an exponent and a coefficient",
            ));
        }
    };
    match signed.split_at(1) {
        (sign, "1") => write!(out, " {sign} x^")?,
        (sign, size) => write!(out, " {sign} {size}x^")?,
    }
    write_value(exponent, out)
}
