//! Eight 52-bit lanes on AVX-512 IFMA.

use std::arch::x86_64::*;

use super::avx512::{Avx512, broadcast, interleave, where_word_less};
use super::memory::{cast, read};
use super::{EntryPoints, Lanes, MultiwordLanes};

const LOW_BITS: u64 = (1 << 52) - 1;

/// Proof that the CPU has AVX-512 IFMA, and all that [`Avx512`] proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ifma(pub(super) Avx512);

impl Ifma {
    pub fn detect() -> Option<Self> {
        Avx512::detect().filter(|_| is_x86_feature_detected!("avx512ifma")).map(Self)
    }
}

impl Lanes for Ifma {
    type Word = u64;
    type Vector = __m512i;
    /// The sums of the products' low 52 bits, then of their high ones: room for 2^12 products.
    type Sum = [__m512i; 2];
    type Wide = [u64; 8];

    const BITS: u32 = 52;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves it.
        unsafe { entry.ifma(kernel) }
    }

    intrinsics! {
        fn splat(self, word: u64) -> __m512i { _mm512_set1_epi64(word as i64) }
        fn add(self, x: __m512i, y: __m512i) -> __m512i { _mm512_add_epi64(x, y) }
        fn sub(self, x: __m512i, y: __m512i) -> __m512i { _mm512_sub_epi64(x, y) }
        fn min(self, x: __m512i, y: __m512i) -> __m512i { _mm512_min_epu64(x, y) }

        fn mul_shoup(self, x: __m512i, w: __m512i, quotient: __m512i, p: __m512i) -> __m512i {
            let zero = self.splat(0);
            let estimate = _mm512_madd52hi_epu64(zero, x, quotient);
            let product = _mm512_madd52lo_epu64(zero, x, w);
            let rest = _mm512_madd52lo_epu64(product, estimate, self.sub(zero, p));
            _mm512_and_si512(rest, self.splat(LOW_BITS))
        }

        fn mul_add(self, sum: [__m512i; 2], x: __m512i, y: __m512i) -> [__m512i; 2] {
            [_mm512_madd52lo_epu64(sum[0], x, y), _mm512_madd52hi_epu64(sum[1], x, y)]
        }

        fn reduce_sum(self, sum: [__m512i; 2], p: __m512i, negated_inverse: __m512i) -> __m512i {
            let multiple = _mm512_madd52lo_epu64(self.splat(0), sum[0], negated_inverse);
            // The low half of the multiple of p rounds the sum's low half up to a multiple of β.
            let carry = _mm512_srli_epi64::<52>(self.add(sum[0], self.splat(LOW_BITS)));
            _mm512_madd52hi_epu64(self.add(sum[1], carry), multiple, p)
        }

        fn sum_to_wide(self, sum: [__m512i; 2], below: [__m512i; 2]) -> [u64; 8] {
            read(&[self.add(sum[0], _mm512_alignr_epi64::<7>(sum[1], below[1]))])
        }

        fn load_u32(self, words: &[u32]) -> __m512i { _mm512_cvtepu32_epi64(read(words)) }

        fn halves(self, words: [u64; 8]) -> (__m512i, __m512i) {
            let words = read(&words);
            (_mm512_and_si512(words, self.splat(LOW_BITS)), _mm512_srli_epi64::<52>(words))
        }

        fn zip(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<2, false>(x, y) }
        fn unzip(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<2, true>(x, y) }
        fn repeat(self, words: &[u64]) -> __m512i { broadcast(cast(words)) }
        fn max_of_halves(self, x: __m512i, y: __m512i) -> __m512i { _mm512_max_epu32(x, y) }

        fn mul_low(self, x: __m512i, y: __m512i) -> __m512i {
            _mm512_madd52lo_epu64(_mm512_setzero_si512(), x, y)
        }

        fn mul_high(self, x: __m512i, y: __m512i) -> __m512i {
            _mm512_madd52hi_epu64(_mm512_setzero_si512(), x, y)
        }

        fn where_less(self, x: __m512i, y: __m512i, value: __m512i) -> __m512i {
            where_word_less(x, y, value)
        }
    }
}

impl MultiwordLanes for Ifma {
    const DIGIT_BITS: u32 = 52;

    intrinsics! {
        fn split_digit(self, x: __m512i) -> [__m512i; 2] {
            [_mm512_and_si512(x, self.constant(Self::DIGIT_MASK)), _mm512_srli_epi64::<52>(x)]
        }

        fn low_word(self, sum: [__m512i; 2]) -> __m512i { sum[0] }

        fn carry_into(self, sum: [__m512i; 2], below: [__m512i; 2]) -> [__m512i; 2] {
            [self.add(self.add(sum[0], below[1]), _mm512_srli_epi64::<52>(below[0])), sum[1]]
        }
    }
}
