//! Neighbouring lanes as 64-bit words, and carries between digits, on NEON.

use std::arch::aarch64::*;

use super::{Neon, lanes, pairs};
use crate::backend::{Lanes, MultiwordLanes, PairedLanes};

impl PairedLanes for Neon {
    type Pairs = [u64; 2];

    intrinsics! {
        fn add_pairs(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
            lanes(vaddq_u64(pairs(x), pairs(y)))
        }

        fn sub_pairs(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
            lanes(vsubq_u64(pairs(x), pairs(y)))
        }

        fn mul_halves(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t {
            lanes(vmull_u32(vmovn_u64(pairs(x)), vmovn_u64(pairs(y))))
        }

        fn shift_down(self, x: uint32x4_t) -> uint32x4_t { lanes(vshrq_n_u64::<32>(pairs(x))) }
        fn shift_up(self, x: uint32x4_t) -> uint32x4_t { lanes(vshlq_n_u64::<32>(pairs(x))) }
        fn swap_halves(self, x: uint32x4_t) -> uint32x4_t { vrev64q_u32(x) }
        fn and(self, x: uint32x4_t, y: uint32x4_t) -> uint32x4_t { vandq_u32(x, y) }

        fn where_pair_less(self, x: uint32x4_t, y: uint32x4_t, value: uint32x4_t) -> uint32x4_t {
            vandq_u32(lanes(vcltq_u64(pairs(x), pairs(y))), value)
        }

        fn correct_pairs(self, x: uint32x4_t, bound: uint32x4_t) -> uint32x4_t {
            self.add_pairs(self.sub_pairs(x, bound), self.where_pair_less(x, bound, bound))
        }

        fn zip_pairs(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
            [lanes(vzip1q_u64(pairs(x), pairs(y))), lanes(vzip2q_u64(pairs(x), pairs(y)))]
        }

        fn unzip_pairs(self, x: uint32x4_t, y: uint32x4_t) -> [uint32x4_t; 2] {
            // With two pairs in a vector, zipping is its own inverse.
            self.zip_pairs(x, y)
        }
    }
}

impl MultiwordLanes for Neon {
    const DIGIT_BITS: u32 = 29;

    intrinsics! {
        fn split_digit(self, x: uint32x4_t) -> [uint32x4_t; 2] {
            [vandq_u32(x, self.constant(Self::DIGIT_MASK)), vshrq_n_u32::<29>(x)]
        }

        fn low_word(self, sum: [uint64x2_t; 2]) -> uint32x4_t {
            vuzp1q_u32(lanes(sum[0]), lanes(sum[1]))
        }

        fn carry_into(self, sum: [uint64x2_t; 2], below: [uint64x2_t; 2]) -> [uint64x2_t; 2] {
            [vsraq_n_u64::<29>(sum[0], below[0]), vsraq_n_u64::<29>(sum[1], below[1])]
        }
    }
}
