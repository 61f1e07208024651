//! A semigroup as the numbers from 0 in rows of its multiplicity.
//!
//! Each column is a residue class: gaps at the top, then its Apéry element, then members for ever.
//! The command line and the Python binding share it, and it is no part of the stable interface.

mod svg;

use numsg::NumericalSemigroup;
use numsg_cases::{ErrorCode, Rejection};

/// The most numbers that the SVG holds.
pub const MAX_CELLS: u64 = 10_000;

pub struct Picture<'a> {
    semigroup: &'a NumericalSemigroup,
    pub columns: u64,
    /// Enough for every Apéry element and every generator.
    pub rows: u64,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Gap,
    Apery,
    Member,
}

pub struct Cell {
    pub number: u64,
    pub kind: Kind,
    pub is_generator: bool,
}

impl<'a> Picture<'a> {
    pub fn new(semigroup: &'a NumericalSemigroup) -> Self {
        let columns = semigroup.multiplicity();
        let largest = (semigroup.conductor() + columns - 1).max(columns);
        Self {
            semigroup,
            columns,
            rows: largest / columns + 1,
        }
    }

    /// The picture as an SVG document, in black and white.
    pub fn svg(semigroup: &'a NumericalSemigroup) -> Result<String, Rejection> {
        let picture = Self::new(semigroup);
        match picture.cells() {
            ..=MAX_CELLS => Ok(svg::draw(&picture)),
            cells => Err(Rejection::new(
                ErrorCode::TooLarge,
                format!("the picture would hold {cells} numbers, above the limit of {MAX_CELLS}"),
            )),
        }
    }

    fn cells(&self) -> u64 {
        self.rows * self.columns
    }

    /// The digits of the largest number.
    pub fn digits(&self) -> u64 {
        u64::from((self.cells() - 1).ilog10()) + 1
    }

    pub fn cell(&self, row: u64, column: u64) -> Cell {
        let (s, number) = (self.semigroup, row * self.columns + column);
        let kind = match s.contains(number) {
            false => Kind::Gap,
            true if row > 0 && s.contains(number - self.columns) => Kind::Member,
            true => Kind::Apery,
        };
        Cell {
            number,
            kind,
            is_generator: s.minimal_generators().binary_search(&number).is_ok(),
        }
    }
}
