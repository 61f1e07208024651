//! A hash that is the same on every machine and in every release, for seeds and for names.

/// FNV-1a, with SplitMix64's finaliser so that near inputs give unrelated seeds.
#[derive(Clone, Copy)]
pub struct Digest(u64);

impl Digest {
    pub fn of(bytes: impl AsRef<[u8]>) -> Self {
        Self(0xcbf2_9ce4_8422_2325).and(bytes)
    }

    #[must_use]
    pub fn and(self, bytes: impl AsRef<[u8]>) -> Self {
        // No text holds the byte 0xff, so it keeps "a", "bc" apart from "ab", "c".
        let bytes = bytes.as_ref().iter().chain(&[0xff]);
        Self(bytes.fold(self.0, |hash, &byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        }))
    }

    #[must_use]
    pub fn and_number(self, number: u64) -> Self {
        self.and(number.to_le_bytes())
    }

    pub fn value(self) -> u64 {
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn hex(self) -> String {
        format!("{:016x}", self.value())
    }
}
