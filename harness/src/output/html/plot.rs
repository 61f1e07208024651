//! Multiplicity against Frobenius number, with a square for each pair of bit lengths.

use serde::Serialize;

use crate::findings::Cell;

/// The plot spans the guaranteed range at least: a multiplicity of 10^7, and numbers below 2^63.
const MULTIPLICITY_BITS: u32 = 24;
const FROBENIUS_BITS: u32 = 63;
/// The last column holds every Frobenius number from 2^64 on.
const LAST_COLUMN: u32 = 65;
/// Shades go by powers of ten up to this one.
const DARKEST: u32 = 4;

#[derive(Serialize)]
pub struct Plot {
    columns: u32,
    rows: u32,
    /// Every square in which a semigroup can lie.
    squares: Vec<Square>,
    holes: usize,
}

#[derive(Serialize)]
struct Square {
    multiplicity_bits: u32,
    frobenius_bits: u32,
    cases: u64,
    /// 0 for no case, and otherwise the digits of the count.
    shade: u32,
}

impl Plot {
    pub fn new(histogram: &[Cell]) -> Option<Self> {
        let column = |cell: &Cell| cell.frobenius_bits.min(LAST_COLUMN);
        let last_column = histogram.iter().map(column).max()?.max(FROBENIUS_BITS);
        let multiplicities = histogram
            .iter()
            .map(|cell| cell.multiplicity_bits.min(LAST_COLUMN));
        let rows = multiplicities.max()?.max(MULTIPLICITY_BITS);
        let mut squares = Vec::new();
        for multiplicity_bits in 1..=rows {
            // Multiplicity 1 is ℕ alone. Otherwise the Frobenius number is at least m - 1.
            let last = if multiplicity_bits == 1 {
                0
            } else {
                last_column
            };
            for frobenius_bits in multiplicity_bits - 1..=last {
                let is_here = |cell: &&Cell| {
                    (cell.multiplicity_bits, column(cell)) == (multiplicity_bits, frobenius_bits)
                };
                let cases: u64 = histogram
                    .iter()
                    .filter(is_here)
                    .map(|cell| cell.cases)
                    .sum();
                squares.push(Square {
                    multiplicity_bits,
                    frobenius_bits,
                    cases,
                    shade: cases
                        .checked_ilog10()
                        .map_or(0, |power| (power + 1).min(DARKEST)),
                });
            }
        }
        Some(Self {
            columns: last_column + 1,
            rows,
            holes: squares.iter().filter(|square| square.cases == 0).count(),
            squares,
        })
    }
}
