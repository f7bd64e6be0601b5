//! Four signed 64-bit lanes on AVX2.

use std::arch::asm;
use std::arch::x86_64::*;

use crate::backend::avx2::{Avx2, opaque};
use crate::backend::{Engine, EntryPoints, Lanes};

/// Four lanes, whose sums wrap.
pub type Quad = __m256i;

/// The instructions on such lanes. It holds the proof that the CPU has them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quads(Avx2);

impl Engine {
    /// The four lanes, if this is AVX2.
    #[inline]
    pub fn quads(self) -> Option<Quads> {
        match self {
            Self::Avx2(lanes) => Some(Quads(lanes)),
            _ => None,
        }
    }
}

impl Quads {
    /// As [`Lanes::enter`].
    #[inline(always)]
    pub fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        self.0.enter(entry, kernel)
    }

    intrinsics! {
        /// 0 in every lane.
        pub fn zero(self) -> Quad { _mm256_setzero_si256() }

        /// x + y.
        pub fn add(self, x: Quad, y: Quad) -> Quad { _mm256_add_epi64(x, y) }

        /// x − y.
        pub fn sub(self, x: Quad, y: Quad) -> Quad { _mm256_sub_epi64(x, y) }

        /// x·y, for lanes that fit an `i32`.
        pub fn mul(self, x: Quad, y: Quad) -> Quad { _mm256_mul_epi32(x, y) }

        /// x₁ x₃ x₀ x₂: each lane's neighbour on the way round 0, 1, 3, 2.
        pub fn neighbours(self, x: Quad) -> Quad { _mm256_permute4x64_epi64::<0b10_00_11_01>(x) }

        /// The last lane of `below`, and then x₀ x₁ x₂.
        pub fn one_lane_up(self, below: Quad, x: Quad) -> Quad {
            _mm256_alignr_epi8::<8>(x, opaque(_mm256_permute2x128_si256::<0x21>(below, x)))
        }

        /// x₀ y₀ x₂ y₂, and x₁ y₁ x₃ y₃.
        pub fn zip_lanes(self, x: Quad, y: Quad) -> [Quad; 2] {
            [_mm256_unpacklo_epi64(x, y), _mm256_unpackhi_epi64(x, y)]
        }

        /// x₀ x₁ y₀ y₁, and x₂ x₃ y₂ y₃.
        pub fn zip_halves(self, x: Quad, y: Quad) -> [Quad; 2] {
            [_mm256_permute2x128_si256::<0x20>(x, y), _mm256_permute2x128_si256::<0x31>(x, y)]
        }

        /// The four digits of 28 bits in the first 14 of at least 16 `bytes`.
        pub fn digits(self, bytes: &[u8]) -> Quad {
            let sources = _mm256_setr_epi64x(0x0302_0100, 0x0605_0403, 0x0a09_0807, 0x0d0c_0b0a);
            let words = _mm256_shuffle_epi8(load_twice(bytes), sources);
            let aligned = _mm256_srlv_epi64(words, _mm256_setr_epi64x(0, 4, 0, 4));
            _mm256_and_si256(aligned, _mm256_set1_epi64x((1 << 28) - 1))
        }

        /// The remainder and the quotient of x·2^28 by 2^56, for unsigned x.
        pub fn one_digit_up(self, x: Quad) -> [Quad; 2] {
            [_mm256_srli_epi64::<8>(_mm256_slli_epi64::<36>(x)), _mm256_srli_epi64::<28>(x)]
        }
    }
}

/// The first 16 bytes in both halves. The compiler would load them, and then take a `vpermq`.
#[inline]
#[target_feature(enable = "avx2")]
fn load_twice(bytes: &[u8]) -> Quad {
    let source = bytes[..16].as_ptr();
    let twice;
    // SAFETY: it reads 16 bytes of the slice.
    unsafe {
        asm!("vbroadcasti128 {}, [{}]", out(ymm_reg) twice, in(reg) source, options(pure, readonly, nostack, preserves_flags));
    }
    twice
}
