//! Sixteen 32-bit lanes on AVX-512.

mod pairs;

use std::arch::asm;
use std::arch::x86_64::*;

use super::avx2::Avx2;
use super::memory::{Plain, read};
use super::{EntryPoints, Lanes};

/// Proof that the CPU has AVX-512F and DQ, and all that [`Avx2`] proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        let has_avx512 =
            is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
        Avx2::detect().filter(|_| has_avx512).map(|_| Self(()))
    }
}

// SAFETY: a vector register is nothing but its bits.
unsafe impl Plain for __m512i {}

/// The 64-bit products of the even lanes. Given the intrinsic, LLVM hoists its masks out of loops
/// and then emits a full 64-bit multiplication.
#[inline]
#[target_feature(enable = "avx512f")]
fn mul_even(x: __m512i, y: __m512i) -> __m512i {
    let product;
    // SAFETY: the instruction belongs to the enabled set and touches only these registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) x, in(zmm_reg) y, options(pure, nomem, nostack, preserves_flags));
    }
    product
}

/// The odd lanes, moved to where `mul_even` reads.
#[inline]
#[target_feature(enable = "avx512f")]
fn odd(x: __m512i) -> __m512i {
    _mm512_shuffle_epi32::<0b11_11_01_01>(x)
}

/// The high halves of the even and odd lanes' double words, back in lane order. Given the
/// intrinsic, LLVM emits a slower shuffle across the whole vector.
#[inline]
#[target_feature(enable = "avx512f")]
fn high_halves(evens: __m512i, odds: __m512i) -> __m512i {
    let mut merged = odds;
    // SAFETY: the instruction belongs to the enabled set and touches only these registers.
    unsafe {
        asm!("vpshufd {}{{{}}}, {}, 0xf5", inout(zmm_reg) merged, in(kreg) 0x5555u16, in(zmm_reg) evens, options(pure, nomem, nostack, preserves_flags));
    }
    merged
}

#[inline]
#[target_feature(enable = "avx512f")]
fn accumulate(sum: [__m512i; 2], x: [__m512i; 2], y: [__m512i; 2]) -> [__m512i; 2] {
    [_mm512_add_epi64(sum[0], mul_even(x[0], y[0])), _mm512_add_epi64(sum[1], mul_even(x[1], y[1]))]
}

/// For each of two results and each of its lanes, a lane of two operands taken as one.
type Picks = [[u32; 16]; 2];

/// The picks that zip, or with `undo` unzip, words of `width` lanes.
const fn picks(width: u32, undo: bool) -> Picks {
    let mut picks = [[0; 16]; 2];
    let mut lane = 0;
    while lane < 32 {
        let word = lane / width;
        let source = word % 2 * 16 + word / 2 * width + lane % width;
        let (to, from) = if undo { (source, lane) } else { (lane, source) };
        picks[to as usize / 16][to as usize % 16] = from;
        lane += 1;
    }
    picks
}

/// Zips, or with `UNDO` unzips, words of `WIDTH` lanes.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn interleave<const WIDTH: u32, const UNDO: bool>(
    x: __m512i,
    y: __m512i,
) -> [__m512i; 2] {
    let [first, second]: [__m512i; 2] = read(&const { picks(WIDTH, UNDO) });
    [_mm512_permutex2var_epi32(x, first, y), _mm512_permutex2var_epi32(x, second, y)]
}

/// 2, 4, 8 or 16 words, over and over.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn broadcast(words: &[u32]) -> __m512i {
    match words.len() {
        2 => _mm512_set1_epi64(read(words)),
        4 => _mm512_broadcast_i32x4(read(words)),
        8 => _mm512_broadcast_i64x4(read(words)),
        _ => read(words),
    }
}

/// `value` in the 64-bit lanes where x < y, and elsewhere 0.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn where_word_less(x: __m512i, y: __m512i, value: __m512i) -> __m512i {
    _mm512_maskz_mov_epi64(_mm512_cmplt_epu64_mask(x, y), value)
}

impl Lanes for Avx512 {
    type Word = u32;
    type Vector = __m512i;
    /// The even lanes, then the odd ones.
    type Sum = [__m512i; 2];
    type Wide = [u64; 16];

    const BITS: u32 = 32;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves it.
        unsafe { entry.avx512(kernel) }
    }

    intrinsics! {
        fn splat(self, word: u32) -> __m512i { _mm512_set1_epi32(word as i32) }
        fn add(self, x: __m512i, y: __m512i) -> __m512i { _mm512_add_epi32(x, y) }
        fn sub(self, x: __m512i, y: __m512i) -> __m512i { _mm512_sub_epi32(x, y) }
        fn min(self, x: __m512i, y: __m512i) -> __m512i { _mm512_min_epu32(x, y) }

        fn mul_shoup(self, x: __m512i, w: __m512i, quotient: __m512i, p: __m512i) -> __m512i {
            let estimate = high_halves(mul_even(x, quotient), mul_even(odd(x), odd(quotient)));
            _mm512_sub_epi32(_mm512_mullo_epi32(x, w), _mm512_mullo_epi32(estimate, p))
        }

        fn mul_add(self, sum: [__m512i; 2], x: __m512i, y: __m512i) -> [__m512i; 2] {
            accumulate(sum, [x, odd(x)], [y, odd(y)])
        }

        fn convolve(self, sum: [__m512i; 2], window: &[u32], factors: &[u32]) -> [__m512i; 2] {
            let (window, factors, mut sum) = (&window[..32], &factors[..16], sum);
            // Each load crosses a cache line, so every second window is shuffled from another.
            for j in (0..16).step_by(2) {
                let (x, below) = (read(&window[16 - j..]), read(&window[14 - j..]));
                let (y, z) = (self.splat(factors[j]), self.splat(factors[j + 1]));
                sum = accumulate(accumulate(sum, [x, odd(x)], [y, y]), [odd(below), x], [z, z]);
            }
            sum
        }

        fn reduce_sum(self, sum: [__m512i; 2], p: __m512i, negated_inverse: __m512i) -> __m512i {
            // Sixteen products leave no room to add a multiple of p, so subtract one.
            let inverse = self.sub(self.splat(0), negated_inverse);
            let evens = mul_even(mul_even(sum[0], inverse), p);
            let odds = mul_even(mul_even(sum[1], inverse), p);
            let high = self.correct(high_halves(sum[0], sum[1]), self.add(p, p));
            self.sub(self.add(high, p), high_halves(evens, odds))
        }

        fn sum_to_wide(self, sum: [__m512i; 2], _: [__m512i; 2]) -> [u64; 16] {
            read(&[
                _mm512_permutex2var_epi64(
                    sum[0],
                    _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11),
                    sum[1],
                ),
                _mm512_permutex2var_epi64(
                    sum[0],
                    _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15),
                    sum[1],
                ),
            ])
        }

        fn load_u32(self, words: &[u32]) -> __m512i { read(words) }

        fn halves(self, words: [u64; 16]) -> (__m512i, __m512i) {
            let (first, second) = (read(&words), read(&words[8..]));
            let evens =
                _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
            let odds = self.add(evens, self.splat(1));
            (
                _mm512_permutex2var_epi32(first, evens, second),
                _mm512_permutex2var_epi32(first, odds, second),
            )
        }

        fn zip(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<1, false>(x, y) }
        fn unzip(self, x: __m512i, y: __m512i) -> [__m512i; 2] { interleave::<1, true>(x, y) }
        fn repeat(self, words: &[u32]) -> __m512i { broadcast(words) }
        fn max_of_halves(self, x: __m512i, y: __m512i) -> __m512i { _mm512_max_epu32(x, y) }
        fn mul_low(self, x: __m512i, y: __m512i) -> __m512i { _mm512_mullo_epi32(x, y) }

        fn mul_high(self, x: __m512i, y: __m512i) -> __m512i {
            high_halves(mul_even(x, y), mul_even(odd(x), odd(y)))
        }

        fn where_less(self, x: __m512i, y: __m512i, value: __m512i) -> __m512i {
            _mm512_maskz_mov_epi32(_mm512_cmplt_epu32_mask(x, y), value)
        }
    }
}
