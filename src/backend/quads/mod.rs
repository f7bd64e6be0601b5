//! Four signed 64-bit lanes, with the shuffles that Karatsuba's method across lanes needs.
//!
//! The method is laid out for exactly four lanes, so AVX-512 runs it on AVX2's instructions. With
//! fewer lanes the CPU's 64-bit multiplier does more, and there is no value of [`Quads`].

#[cfg(not(target_arch = "x86_64"))]
mod absent;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(not(target_arch = "x86_64"))]
pub use absent::{Quad, Quads};
#[cfg(target_arch = "x86_64")]
pub use x86::{Quad, Quads};

impl Quads {
    /// Lane j of quad i becomes lane i of quad j.
    #[inline(always)]
    pub fn transpose(self, [a, b, c, d]: [Quad; 4]) -> [Quad; 4] {
        let (first, second) = (self.zip_lanes(a, b), self.zip_lanes(c, d));
        let [row_0, row_2] = self.zip_halves(first[0], second[0]);
        let [row_1, row_3] = self.zip_halves(first[1], second[1]);
        [row_0, row_1, row_2, row_3]
    }
}
