//! Four 32-bit lanes on NEON.

mod pairs;

use std::arch::aarch64::*;

use super::Lanes;
use super::memory::{Plain, read};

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
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "neon")]
        fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` proves NEON.
        unsafe { enabled(kernel) }
    }

    #[inline(always)]
    fn splat(self, word: u32) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vdupq_n_u32(word) }
    }

    #[inline(always)]
    fn add(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vaddq_u32(x, y) }
    }

    #[inline(always)]
    fn sub(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vsubq_u32(x, y) }
    }

    #[inline(always)]
    fn min(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vminq_u32(x, y) }
    }

    #[inline(always)]
    fn mul_shoup(
        self,
        x: uint32x4_t,
        w: uint32x4_t,
        quotient: uint32x4_t,
        p: uint32x4_t,
    ) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            let (_, estimate) = self.halves(read(&self.mul_add(self.zero_sum(), x, quotient)));
            vmlsq_u32(vmulq_u32(x, w), estimate, p)
        }
    }

    #[inline(always)]
    fn mul_add(self, sum: [uint64x2_t; 2], x: uint32x4_t, y: uint32x4_t) -> [uint64x2_t; 2] {
        // SAFETY: `self` proves NEON.
        unsafe {
            [vmlal_u32(sum[0], vget_low_u32(x), vget_low_u32(y)), vmlal_high_u32(sum[1], x, y)]
        }
    }

    #[inline(always)]
    fn reduce_sum(
        self,
        sum: [uint64x2_t; 2],
        p: uint32x4_t,
        negated_inverse: uint32x4_t,
    ) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            let multiple = vmulq_u32(self.halves(read(&sum)).0, negated_inverse);
            self.halves(read(&self.mul_add(sum, multiple, p))).1
        }
    }

    #[inline(always)]
    fn sum_to_wide(self, sum: [uint64x2_t; 2], _: [uint64x2_t; 2]) -> [u64; 4] {
        read(&sum)
    }

    #[inline(always)]
    fn load_u32(self, words: &[u32]) -> uint32x4_t {
        read(words)
    }

    #[inline(always)]
    fn halves(self, words: [u64; 4]) -> (uint32x4_t, uint32x4_t) {
        // SAFETY: `self` proves NEON.
        unsafe {
            let (first, second) = (read(&words), read(&words[2..]));
            (vuzp1q_u32(first, second), vuzp2q_u32(first, second))
        }
    }

    #[inline(always)]
    fn zip(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
        // SAFETY: `self` proves NEON.
        unsafe { [vzip1q_u32(x, y), vzip2q_u32(x, y)] }
    }

    #[inline(always)]
    fn unzip(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
        // SAFETY: `self` proves NEON.
        unsafe { [vuzp1q_u32(x, y), vuzp2q_u32(x, y)] }
    }

    #[inline(always)]
    fn repeat(self, words: &[u32]) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { if words.len() == 2 { lanes(vdupq_n_u64(read(words))) } else { read(words) } }
    }

    #[inline(always)]
    fn max_of_halves(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vmaxq_u32(x, y) }
    }

    #[inline(always)]
    fn mul_low(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vmulq_u32(x, y) }
    }

    #[inline(always)]
    fn mul_high(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            vuzp2q_u32(
                lanes(vmull_u32(vget_low_u32(x), vget_low_u32(y))),
                lanes(vmull_high_u32(x, y)),
            )
        }
    }

    #[inline(always)]
    fn where_less(self, x: uint32x4_t, y: uint32x4_t, value: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves NEON.
        unsafe { vandq_u32(vcltq_u32(x, y), value) }
    }
}
