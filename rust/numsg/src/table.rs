//! The finished table: for each residue modulo the multiplicity, the quotient of its least member.

/// The quotients, in the narrowest entries that were found to hold them.
#[derive(Clone)]
pub(crate) enum Table {
    Bits8(Vec<u8>),
    Bits16(Vec<u16>),
    Bits32(Vec<u32>),
    Bits64(Vec<u64>),
}

impl Table {
    /// How many gaps are congruent to `residue`, which is below the multiplicity.
    #[inline]
    pub fn quotient(&self, residue: u64) -> u64 {
        let index = residue as usize;
        match self {
            Self::Bits8(entries) => entries[index].into(),
            Self::Bits16(entries) => entries[index].into(),
            Self::Bits32(entries) => entries[index].into(),
            Self::Bits64(entries) => entries[index],
        }
    }
}
