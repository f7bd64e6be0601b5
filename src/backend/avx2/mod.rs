//! Eight 32-bit lanes on AVX2.

mod pairs;
#[cfg(not(exact_ntt_bundle))]
mod scheduled;

use std::arch::asm;
use std::arch::x86_64::*;

use super::memory::{Plain, read};
use super::{EntryPoints, Lanes};

/// Proof that the CPU has AVX2, and the scalar instructions that came with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt"))
        .then_some(Self(()))
    }
}

// SAFETY: a vector register is nothing but its bits.
unsafe impl Plain for __m128i {}

// SAFETY: a vector register is nothing but its bits.
unsafe impl Plain for __m256i {}

/// The 64-bit products of the even lanes. Given the intrinsic, LLVM hoists its masks out of loops
/// and then emits a full 64-bit multiplication.
#[inline]
#[target_feature(enable = "avx2")]
fn mul_even(x: __m256i, y: __m256i) -> __m256i {
    let product;
    // SAFETY: the instruction belongs to the enabled set and touches only these registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) x, in(ymm_reg) y, options(pure, nomem, nostack, preserves_flags));
    }
    product
}

/// The odd lanes, moved to where `mul_even` reads.
#[inline]
#[target_feature(enable = "avx2")]
fn odd(x: __m256i) -> __m256i {
    _mm256_shuffle_epi32::<0b11_11_01_01>(x)
}

/// The high halves of the even and odd lanes' double words, back in lane order.
#[inline]
#[target_feature(enable = "avx2")]
fn high_halves(evens: __m256i, odds: __m256i) -> __m256i {
    _mm256_blend_epi32::<0b1010_1010>(odd(evens), odds)
}

#[inline]
#[target_feature(enable = "avx2")]
fn accumulate(sum: [__m256i; 2], x: [__m256i; 2], y: [__m256i; 2]) -> [__m256i; 2] {
    [_mm256_add_epi64(sum[0], mul_even(x[0], y[0])), _mm256_add_epi64(sum[1], mul_even(x[1], y[1]))]
}

/// The low 128 bits of x and y, then the high ones. Most shuffles cannot cross that boundary.
#[inline]
#[target_feature(enable = "avx2")]
fn zip_halves(x: __m256i, y: __m256i) -> [__m256i; 2] {
    [_mm256_permute2x128_si256::<0x20>(x, y), _mm256_permute2x128_si256::<0x31>(x, y)]
}

const LOW: i32 = 0b10_00_10_00;
const HIGH: i32 = 0b11_01_11_01;

/// In each 128 bits, the [`LOW`] or [`HIGH`] halves of the double words of x, then of y.
#[inline]
#[target_feature(enable = "avx2")]
fn pick<const HALVES: i32>(x: __m256i, y: __m256i) -> __m256i {
    _mm256_castps_si256(_mm256_shuffle_ps::<HALVES>(_mm256_castsi256_ps(x), _mm256_castsi256_ps(y)))
}

/// x itself, hidden from the compiler. LLVM would merge the shuffles before and after it into
/// slower ones across the whole vector, such as `vpermq`.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn opaque(mut x: __m256i) -> __m256i {
    // SAFETY: there is no instruction.
    unsafe {
        asm!("/* {} */", inout(ymm_reg) x, options(pure, nomem, nostack, preserves_flags));
    }
    x
}

impl Lanes for Avx2 {
    type Word = u32;
    type Vector = __m256i;
    /// The even lanes, then the odd ones.
    type Sum = [__m256i; 2];
    type Wide = [u64; 8];

    const BITS: u32 = 32;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves it.
        unsafe { entry.avx2(kernel) }
    }

    intrinsics! {
        fn splat(self, word: u32) -> __m256i { _mm256_set1_epi32(word as i32) }
        fn add(self, x: __m256i, y: __m256i) -> __m256i { _mm256_add_epi32(x, y) }
        fn sub(self, x: __m256i, y: __m256i) -> __m256i { _mm256_sub_epi32(x, y) }
        fn min(self, x: __m256i, y: __m256i) -> __m256i { _mm256_min_epu32(x, y) }

        fn mul_shoup(self, x: __m256i, w: __m256i, quotient: __m256i, p: __m256i) -> __m256i {
            let estimate = high_halves(mul_even(x, quotient), mul_even(odd(x), odd(quotient)));
            _mm256_sub_epi32(_mm256_mullo_epi32(x, w), _mm256_mullo_epi32(estimate, p))
        }

        fn mul_add(self, sum: [__m256i; 2], x: __m256i, y: __m256i) -> [__m256i; 2] {
            accumulate(sum, [x, odd(x)], [y, odd(y)])
        }

        fn mul_add_words(self, sum: [__m256i; 2], words: &[u32], y: u32) -> [__m256i; 2] {
            let (x, y) = (read(words), self.splat(y));
            // A load one word further on saves a shuffle, and the next term needs it anyway.
            let odd_x = if words.len() > Self::COUNT { read(&words[1..]) } else { odd(x) };
            accumulate(sum, [x, odd_x], [y, y])
        }

        fn reduce_sum(self, sum: [__m256i; 2], p: __m256i, negated_inverse: __m256i) -> __m256i {
            let multiples = [mul_even(sum[0], negated_inverse), mul_even(sum[1], negated_inverse)];
            let [evens, odds] = accumulate(sum, multiples, [p, p]);
            high_halves(evens, odds)
        }

        fn sum_to_wide(self, sum: [__m256i; 2], _: [__m256i; 2]) -> [u64; 8] {
            let low = opaque(_mm256_unpacklo_epi64(sum[0], sum[1]));
            read(&zip_halves(low, opaque(_mm256_unpackhi_epi64(sum[0], sum[1]))))
        }

        fn load_u32(self, words: &[u32]) -> __m256i { read(words) }

        fn halves(self, words: [u64; 8]) -> (__m256i, __m256i) {
            let (x, y) = (read(&words), read(&words[4..]));
            (
                _mm256_permute4x64_epi64::<0b11_01_10_00>(pick::<LOW>(x, y)),
                _mm256_permute4x64_epi64::<0b11_01_10_00>(pick::<HIGH>(x, y)),
            )
        }

        fn zip(self, x: __m256i, y: __m256i) -> [__m256i; 2] {
            zip_halves(_mm256_unpacklo_epi32(x, y), _mm256_unpackhi_epi32(x, y))
        }

        fn unzip(self, x: __m256i, y: __m256i) -> [__m256i; 2] {
            let [x, y] = zip_halves(x, y);
            [pick::<LOW>(x, y), pick::<HIGH>(x, y)]
        }

        fn repeat(self, words: &[u32]) -> __m256i {
            match words.len() {
                2 => _mm256_set1_epi64x(read(words)),
                4 => _mm256_broadcastsi128_si256(read(words)),
                _ => read(words),
            }
        }

        fn max_of_halves(self, x: __m256i, y: __m256i) -> __m256i { _mm256_max_epu32(x, y) }
        fn mul_low(self, x: __m256i, y: __m256i) -> __m256i { _mm256_mullo_epi32(x, y) }

        fn mul_high(self, x: __m256i, y: __m256i) -> __m256i {
            high_halves(mul_even(x, y), mul_even(odd(x), odd(y)))
        }

        fn where_less(self, x: __m256i, y: __m256i, value: __m256i) -> __m256i {
            _mm256_andnot_si256(_mm256_cmpeq_epi32(_mm256_max_epu32(x, y), x), value)
        }
    }
}
