//! Neighbouring lanes as 64-bit words, and carries between digits, on AVX2.

use std::arch::x86_64::*;

use super::{Avx2, mul_even, zip_halves};
use crate::backend::{Lanes, MultiwordLanes, PairedLanes};

impl PairedLanes for Avx2 {
    type Pairs = [u64; 4];

    intrinsics! {
        fn add_pairs(self, x: __m256i, y: __m256i) -> __m256i { _mm256_add_epi64(x, y) }
        fn sub_pairs(self, x: __m256i, y: __m256i) -> __m256i { _mm256_sub_epi64(x, y) }
        fn mul_halves(self, x: __m256i, y: __m256i) -> __m256i { mul_even(x, y) }
        fn shift_down(self, x: __m256i) -> __m256i { _mm256_srli_epi64::<32>(x) }
        fn shift_up(self, x: __m256i) -> __m256i { _mm256_slli_epi64::<32>(x) }
        fn swap_halves(self, x: __m256i) -> __m256i { _mm256_shuffle_epi32::<0b10_11_00_01>(x) }
        fn and(self, x: __m256i, y: __m256i) -> __m256i { _mm256_and_si256(x, y) }

        fn where_pair_less(self, x: __m256i, y: __m256i, value: __m256i) -> __m256i {
            _mm256_and_si256(_mm256_cmpgt_epi64(y, x), value)
        }

        fn comparable_pairs(self, x: __m256i) -> __m256i {
            _mm256_xor_si256(x, _mm256_set1_epi64x(i64::MIN))
        }

        fn correct_pairs(self, x: __m256i, bound: __m256i) -> __m256i {
            // The blend reads nothing but the difference's sign bit.
            let rest = _mm256_castsi256_pd(_mm256_sub_epi64(x, bound));
            _mm256_castpd_si256(_mm256_blendv_pd(rest, _mm256_castsi256_pd(x), rest))
        }

        fn zip_pairs(self, x: __m256i, y: __m256i) -> [__m256i; 2] {
            zip_halves(_mm256_unpacklo_epi64(x, y), _mm256_unpackhi_epi64(x, y))
        }

        fn unzip_pairs(self, x: __m256i, y: __m256i) -> [__m256i; 2] {
            let [x, y] = zip_halves(x, y);
            [_mm256_unpacklo_epi64(x, y), _mm256_unpackhi_epi64(x, y)]
        }
    }
}

impl MultiwordLanes for Avx2 {
    const DIGIT_BITS: u32 = 29;

    intrinsics! {
        fn split_digit(self, x: __m256i) -> [__m256i; 2] {
            [_mm256_and_si256(x, self.constant(Self::DIGIT_MASK)), _mm256_srli_epi32::<29>(x)]
        }

        fn low_word(self, sum: [__m256i; 2]) -> __m256i {
            _mm256_blend_epi32::<0b1010_1010>(sum[0], _mm256_slli_epi64::<32>(sum[1]))
        }

        fn carry_into(self, sum: [__m256i; 2], below: [__m256i; 2]) -> [__m256i; 2] {
            [
                _mm256_add_epi64(sum[0], _mm256_srli_epi64::<29>(below[0])),
                _mm256_add_epi64(sum[1], _mm256_srli_epi64::<29>(below[1])),
            ]
        }
    }
}
