//! Values that are lists of lists or pairs, and how each reads in the plain style.

use std::io::{self, Write};

use numsg::Integer;

use super::value::Value;
use super::{Output, Style};

impl<'a> Value<'a> {
    /// Vectors. In the plain style each has a line.
    pub fn vectors(vectors: impl Iterator<Item = Vec<u64>> + 'a) -> Self {
        Self::lines(vectors, |out, style, z| out.naturals(style, z.into_iter()))
    }

    /// Pairs of vectors. In the plain style each has a line, such as `0 2 0 = 3 0 0`.
    pub fn relations(relations: impl Iterator<Item = [Vec<u64>; 2]> + 'a) -> Self {
        Self::lines(relations, |out, style, [left, right]| {
            let (open, between, close) = match style {
                Style::Json => ("[", ",", "]"),
                Style::Plain => ("", " = ", ""),
            };
            out.write_all(open.as_bytes())?;
            out.naturals(style, left.into_iter())?;
            out.write_all(between.as_bytes())?;
            out.naturals(style, right.into_iter())?;
            out.write_all(close.as_bytes())
        })
    }

    /// A numerator and a denominator. In the plain style, `10/3`.
    pub fn fraction((p, q): (u64, u64)) -> Self {
        Self::List(Box::new(move |style, out| match style {
            Style::Json => write!(out, "[{p},{q}]"),
            Style::Plain => write!(out, "{p}/{q}"),
        }))
    }

    /// Exponents and coefficients, starting with the constant term. In the plain style,
    /// `1 - 2x^18 + x^22`.
    pub fn polynomial(mut terms: impl Iterator<Item = (u128, Integer)> + 'a) -> Self {
        Self::List(Box::new(move |style, out| match style {
            Style::Json => out.list(style, terms, |out, (exponent, coefficient)| {
                write!(out, "[{exponent},{coefficient}]")
            }),
            Style::Plain => terms.try_for_each(|(exponent, coefficient)| {
                let signed = format!("{coefficient:+}");
                match (exponent, signed.split_at(1)) {
                    (0, _) => write!(out, "{coefficient}"),
                    (_, (sign, "1")) => write!(out, " {sign} x^{exponent}"),
                    (_, (sign, size)) => write!(out, " {sign} {size}x^{exponent}"),
                }
            }),
        }))
    }

    fn lines<T>(
        mut items: impl Iterator<Item = T> + 'a,
        write: impl Fn(&mut Output<'_>, Style, T) -> io::Result<()> + 'a,
    ) -> Self {
        Self::Lines(Box::new(move |style, out| match style {
            Style::Json => out.list(style, items, |out, item| write(out, style, item)),
            Style::Plain => items.try_for_each(|item| {
                write(out, style, item)?;
                out.write_all(b"\n")
            }),
        }))
    }
}
