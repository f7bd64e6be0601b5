//! Neighbouring lanes as 64-bit words, and carries between digits, on AVX-512.

use std::arch::x86_64::*;

use super::{Avx512, interleave, mul_even, where_word_less};
use crate::backend::{Lanes, MultiwordLanes, PairedLanes};

impl PairedLanes for Avx512 {
    type Pairs = [u64; 8];

    intrinsics! {
        fn add_pairs(self, x: __m512i, y: __m512i) -> __m512i { _mm512_add_epi64(x, y) }
        fn sub_pairs(self, x: __m512i, y: __m512i) -> __m512i { _mm512_sub_epi64(x, y) }
        fn mul_halves(self, x: __m512i, y: __m512i) -> __m512i { mul_even(x, y) }
        fn mul_pairs(self, x: __m512i, y: __m512i) -> __m512i { _mm512_mullo_epi64(x, y) }

        fn sub_products(self, [x, y]: [__m512i; 2], [u, v]: [__m512i; 2]) -> __m512i {
            self.sub_pairs(self.mul_pairs(x, y), self.mul_pairs(u, v))
        }

        fn shift_down(self, x: __m512i) -> __m512i { _mm512_srli_epi64::<32>(x) }
        fn shift_up(self, x: __m512i) -> __m512i { _mm512_slli_epi64::<32>(x) }
        fn swap_halves(self, x: __m512i) -> __m512i { _mm512_shuffle_epi32::<0b10_11_00_01>(x) }
        fn and(self, x: __m512i, y: __m512i) -> __m512i { _mm512_and_si512(x, y) }

        fn where_pair_less(self, x: __m512i, y: __m512i, value: __m512i) -> __m512i {
            where_word_less(x, y, value)
        }

        fn correct_pairs(self, x: __m512i, bound: __m512i) -> __m512i {
            _mm512_min_epu64(x, _mm512_sub_epi64(x, bound))
        }

        fn zip_pairs(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<2, false>(x, y) }
        fn unzip_pairs(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<2, true>(x, y) }
    }
}

impl MultiwordLanes for Avx512 {
    const DIGIT_BITS: u32 = 29;

    intrinsics! {
        fn split_digit(self, x: __m512i) -> [__m512i; 2] {
            [_mm512_and_si512(x, self.constant(Self::DIGIT_MASK)), _mm512_srli_epi32::<29>(x)]
        }

        fn low_word(self, sum: [__m512i; 2]) -> __m512i {
            _mm512_mask_shuffle_epi32::<0b10_10_00_00>(sum[0], 0xaaaa, sum[1])
        }

        fn carry_into(self, sum: [__m512i; 2], below: [__m512i; 2]) -> [__m512i; 2] {
            [
                _mm512_add_epi64(sum[0], _mm512_srli_epi64::<29>(below[0])),
                _mm512_add_epi64(sum[1], _mm512_srli_epi64::<29>(below[1])),
            ]
        }
    }
}
