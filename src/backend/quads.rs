//! Four signed 64-bit lanes, with the shuffles that Karatsuba's method across lanes needs.
//!
//! The method is laid out for exactly four lanes, so AVX-512 runs it on AVX2's instructions. With
//! fewer lanes the CPU's 64-bit multiplier does more, and there is no value of [`Quads`].

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::Engine;
#[cfg(target_arch = "x86_64")]
use super::memory::read;

/// Four lanes, whose sums wrap.
#[cfg(target_arch = "x86_64")]
pub type Quad = __m256i;
#[cfg(not(target_arch = "x86_64"))]
pub type Quad = [i64; 4];

/// Proof that the CPU has AVX2.
#[derive(Clone, Copy)]
pub struct Quads(());

/// Defines methods by their intrinsics on x86-64. Elsewhere nothing can call them.
macro_rules! with_avx2 {
    ($($(#[$doc:meta])+ fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty $body:block)+) => {$(
        $(#[$doc])+
        #[inline(always)]
        #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
        pub fn $name(self, $($argument: $type),*) -> $output {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `self` proves AVX2.
            return unsafe { $body };
            #[cfg(not(target_arch = "x86_64"))]
            unreachable!("only x86-64 has these lanes")
        }
    )+};
}

impl Quads {
    /// These lanes, if `engine` is AVX2 or AVX-512, which includes it. IFMA has better.
    #[inline]
    pub fn of(engine: Engine) -> Option<Self> {
        (cfg!(target_arch = "x86_64") && engine.layout().bits == 32).then_some(Self(()))
    }

    /// As [`Lanes::enter`](super::Lanes::enter).
    #[inline(always)]
    pub fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2"))]
        unsafe fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` proves AVX2.
        unsafe { enabled(kernel) }
    }

    with_avx2! {
        /// 0 in every lane.
        fn zero() -> Quad {
            _mm256_setzero_si256()
        }

        /// x + y.
        fn add(x: Quad, y: Quad) -> Quad {
            _mm256_add_epi64(x, y)
        }

        /// x − y.
        fn sub(x: Quad, y: Quad) -> Quad {
            _mm256_sub_epi64(x, y)
        }

        /// x·y, for lanes that fit an `i32`.
        fn mul(x: Quad, y: Quad) -> Quad {
            _mm256_mul_epi32(x, y)
        }

        /// x₁ x₃ x₀ x₂: each lane's neighbour on the way round 0, 1, 3, 2.
        fn neighbours(x: Quad) -> Quad {
            _mm256_permute4x64_epi64::<0b10_00_11_01>(x)
        }

        /// The last lane of `below`, and then x₀ x₁ x₂.
        fn one_lane_up(below: Quad, x: Quad) -> Quad {
            _mm256_alignr_epi8::<8>(x, _mm256_permute2x128_si256::<0x21>(below, x))
        }

        /// x₀ y₀ x₂ y₂, and x₁ y₁ x₃ y₃.
        fn zip_lanes(x: Quad, y: Quad) -> [Quad; 2] {
            [_mm256_unpacklo_epi64(x, y), _mm256_unpackhi_epi64(x, y)]
        }

        /// x₀ x₁ y₀ y₁, and x₂ x₃ y₂ y₃.
        fn zip_halves(x: Quad, y: Quad) -> [Quad; 2] {
            [_mm256_permute2x128_si256::<0x20>(x, y), _mm256_permute2x128_si256::<0x31>(x, y)]
        }

        /// The four digits of 28 bits in the first 14 of at least 16 `bytes`.
        fn digits(bytes: &[u8]) -> Quad {
            let sources = _mm256_setr_epi64x(0x0302_0100, 0x0605_0403, 0x0a09_0807, 0x0d0c_0b0a);
            let words = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(read(bytes)), sources);
            let aligned = _mm256_srlv_epi64(words, _mm256_setr_epi64x(0, 4, 0, 4));
            _mm256_and_si256(aligned, _mm256_set1_epi64x((1 << 28) - 1))
        }

        /// The remainder and the quotient of x·2^28 by 2^56, for unsigned x.
        fn one_digit_up(x: Quad) -> [Quad; 2] {
            [_mm256_srli_epi64::<8>(_mm256_slli_epi64::<36>(x)), _mm256_srli_epi64::<28>(x)]
        }
    }

    /// Lane j of quad i becomes lane i of quad j.
    #[inline(always)]
    pub fn transpose(self, [a, b, c, d]: [Quad; 4]) -> [Quad; 4] {
        let (first, second) = (self.zip_lanes(a, b), self.zip_lanes(c, d));
        let [row_0, row_2] = self.zip_halves(first[0], second[0]);
        let [row_1, row_3] = self.zip_halves(first[1], second[1]);
        [row_0, row_1, row_2, row_3]
    }
}
