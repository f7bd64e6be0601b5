//! Neighbouring lanes as 64-bit words, and carries between digits, on AVX-512.

use std::arch::x86_64::*;

use super::{Avx512, interleave, mul_even, where_word_less};
use crate::backend::{Lanes, MultiwordLanes, PairedLanes};

impl PairedLanes for Avx512 {
    type Pairs = [u64; 8];

    #[inline(always)]
    fn add_pairs(self, x: __m512i, y: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_add_epi64(x, y) }
    }

    #[inline(always)]
    fn sub_pairs(self, x: __m512i, y: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_sub_epi64(x, y) }
    }

    #[inline(always)]
    fn mul_halves(self, x: __m512i, y: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { mul_even(x, y) }
    }

    #[inline(always)]
    fn mul_pairs(self, x: __m512i, y: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_mullo_epi64(x, y) }
    }

    #[inline(always)]
    fn sub_products(self, [x, y]: [__m512i; 2], [u, v]: [__m512i; 2]) -> __m512i {
        self.sub_pairs(self.mul_pairs(x, y), self.mul_pairs(u, v))
    }

    #[inline(always)]
    fn shift_down(self, x: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_srli_epi64::<32>(x) }
    }

    #[inline(always)]
    fn shift_up(self, x: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_slli_epi64::<32>(x) }
    }

    #[inline(always)]
    fn swap_halves(self, x: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_shuffle_epi32::<0b10_11_00_01>(x) }
    }

    #[inline(always)]
    fn and(self, x: __m512i, y: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_and_si512(x, y) }
    }

    #[inline(always)]
    fn where_pair_less(self, x: __m512i, y: __m512i, value: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { where_word_less(x, y, value) }
    }

    #[inline(always)]
    fn correct_pairs(self, x: __m512i, bound: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_min_epu64(x, _mm512_sub_epi64(x, bound)) }
    }

    #[inline(always)]
    fn zip_pairs(self, x: __m512i, y: __m512i) -> [__m512i; 2] {
        // SAFETY: `self` proves AVX-512.
        unsafe { interleave::<2, false>(x, y) }
    }

    #[inline(always)]
    fn unzip_pairs(self, x: __m512i, y: __m512i) -> [__m512i; 2] {
        // SAFETY: `self` proves AVX-512.
        unsafe { interleave::<2, true>(x, y) }
    }
}

impl MultiwordLanes for Avx512 {
    const DIGIT_BITS: u32 = 29;

    #[inline(always)]
    fn split_digit(self, x: __m512i) -> [__m512i; 2] {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            [_mm512_and_si512(x, self.constant(Self::DIGIT_MASK)), _mm512_srli_epi32::<29>(x)]
        }
    }

    #[inline(always)]
    fn low_word(self, sum: [__m512i; 2]) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_mask_shuffle_epi32::<0b10_10_00_00>(sum[0], 0xaaaa, sum[1]) }
    }

    #[inline(always)]
    fn carry_into(self, sum: [__m512i; 2], below: [__m512i; 2]) -> [__m512i; 2] {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            [
                _mm512_add_epi64(sum[0], _mm512_srli_epi64::<29>(below[0])),
                _mm512_add_epi64(sum[1], _mm512_srli_epi64::<29>(below[1])),
            ]
        }
    }
}
