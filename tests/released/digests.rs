//! Operands and digests that depend on nothing that a release could change.

use std::fmt::Debug;

use exact_ntt::BigInt;

/// The SplitMix64 generator: operands that depend on no crate's version.
pub struct Words(pub u64);

impl Words {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mix = |z: u64, shift: u32, factor| (z ^ z >> shift).wrapping_mul(factor);
        mix(mix(mix(self.0, 30, 0xbf58_476d_1ce4_e5b9), 27, 0x94d0_49bb_1331_11eb), 31, 1)
    }

    pub fn residues<W: TryFrom<u64, Error: Debug>>(&mut self, len: usize, modulus: u64) -> Vec<W> {
        (0..len).map(|_| (self.next() % modulus).try_into().unwrap()).collect()
    }

    pub fn integer(&mut self, limbs: usize) -> BigInt {
        BigInt::from_limbs((0..limbs).map(|_| self.next()).collect())
    }
}

/// A line for each case: its name, and the FNV-1a hash of its values as text.
#[derive(Default)]
pub struct Digests(pub Vec<String>);

impl Digests {
    pub fn add(&mut self, name: String, values: impl Debug) {
        let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        let hash = format!("{values:?}").bytes().fold(0xcbf2_9ce4_8422_2325, step);
        self.0.push(format!("{hash:016x} {name}"));
    }
}

#[cfg(feature = "rand")]
impl rand::TryRng for Words {
    type Error = std::convert::Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        Ok(self.next() as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        Ok(self.next())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        bytes.fill_with(|| self.next() as u8);
        Ok(())
    }
}
