//! Four 32-bit lanes on NEON.

mod pairs;

use std::arch::aarch64::*;

use super::memory::{Plain, read};
use super::{EntryPoints, Lanes};

/// Proof that the CPU has NEON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neon(());

impl Neon {
    pub fn detect() -> Option<Self> {
        std::arch::is_aarch64_feature_detected!("neon").then_some(Self(()))
    }
}

// SAFETY: a vector register is nothing but its bits.
unsafe impl Plain for uint32x4_t {}

// SAFETY: a vector register is nothing but its bits.
unsafe impl Plain for uint64x2_t {}

#[inline(always)]
fn pairs(x: uint32x4_t) -> uint64x2_t {
    read(&[x])
}

#[inline(always)]
fn lanes(x: uint64x2_t) -> uint32x4_t {
    read(&[x])
}

impl Lanes for Neon {
    type Word = u32;
    type Vector = uint32x4_t;
    /// The lanes in order.
    type Sum = [uint64x2_t; 2];
    type Wide = [u64; 4];

    const BITS: u32 = 32;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves it.
        unsafe { entry.neon(kernel) }
    }

    intrinsics! {
        fn splat(self, word: u32) -> uint32x4_t { vdupq_n_u32(word) }
        fn add(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vaddq_u32(x, y) }
        fn sub(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vsubq_u32(x, y) }
        fn min(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vminq_u32(x, y) }

        fn mul_shoup(
            self,
            x: uint32x4_t,
            w: uint32x4_t,
            quotient: uint32x4_t,
            p: uint32x4_t,
        ) -> uint32x4_t {
            let (_, estimate) = self.halves(read(&self.mul_add(self.zero_sum(), x, quotient)));
            vmlsq_u32(vmulq_u32(x, w), estimate, p)
        }

        fn mul_add(self, sum: [uint64x2_t; 2], x: uint32x4_t, y: uint32x4_t) -> [uint64x2_t; 2] {
            [vmlal_u32(sum[0], vget_low_u32(x), vget_low_u32(y)), vmlal_high_u32(sum[1], x, y)]
        }

        fn reduce_sum(
            self,
            sum: [uint64x2_t; 2],
            p: uint32x4_t,
            negated_inverse: uint32x4_t,
        ) -> uint32x4_t {
            let multiple = vmulq_u32(self.halves(read(&sum)).0, negated_inverse);
            self.halves(read(&self.mul_add(sum, multiple, p))).1
        }

        fn sum_to_wide(self, sum: [uint64x2_t; 2], _: [uint64x2_t; 2]) -> [u64; 4] { read(&sum) }
        fn load_u32(self, words: &[u32]) -> uint32x4_t { read(words) }

        fn halves(self, words: [u64; 4]) -> (uint32x4_t, uint32x4_t) {
            let (first, second) = (read(&words), read(&words[2..]));
            (vuzp1q_u32(first, second), vuzp2q_u32(first, second))
        }

        fn zip(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
            [vzip1q_u32(x, y), vzip2q_u32(x, y)]
        }

        fn unzip(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
            [vuzp1q_u32(x, y), vuzp2q_u32(x, y)]
        }

        fn repeat(self, words: &[u32]) -> uint32x4_t {
            if words.len() == 2 { lanes(vdupq_n_u64(read(words))) } else { read(words) }
        }

        fn max_of_halves(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vmaxq_u32(x, y) }
        fn mul_low(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vmulq_u32(x, y) }

        fn mul_high(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
            vuzp2q_u32(
                lanes(vmull_u32(vget_low_u32(x), vget_low_u32(y))),
                lanes(vmull_high_u32(x, y)),
            )
        }

        fn where_less(self, x: uint32x4_t, y: uint32x4_t, value: uint32x4_t) -> uint32x4_t {
            vandq_u32(vcltq_u32(x, y), value)
        }
    }
}
