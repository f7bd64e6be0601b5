//! Signed lanes on AVX2, with the inner loops that `scripts/assemble` writes.

use std::arch::asm;
use std::arch::x86_64::*;

use super::{Avx2, HIGH, LOW, high_halves, odd, pick};
use crate::backend::memory::{Packed, read};
use crate::backend::{Lanes, SCHEDULED, ScheduledRows, SignedLanes};

/// One file of this folder, with its operands. It expects the constants in the last three
/// registers, and may overwrite the others.
macro_rules! scheduled {
    ($file:literal, $constants:expr, $($name:ident = $pointer:expr),*) => {
        asm!(
            include_str!($file),
            $($name = in(reg) $pointer,)*
            in("ymm13") $constants[0], in("ymm14") $constants[1], in("ymm15") $constants[2],
            out("ymm0") _, out("ymm1") _, out("ymm2") _, out("ymm3") _, out("ymm4") _,
            out("ymm5") _, out("ymm6") _, out("ymm7") _, out("ymm8") _, out("ymm9") _,
            out("ymm10") _, out("ymm11") _, out("ymm12") _,
            options(nostack, preserves_flags),
        )
    };
}

#[inline]
#[target_feature(enable = "avx2")]
fn columns<const INVERSE: bool>(
    constants: [__m256i; 3],
    is_roomy: bool,
    from: ScheduledRows<'_, __m256i>,
    to: ScheduledRows<'_, __m256i>,
    twiddles: &[[__m256i; 2]; 3],
) {
    macro_rules! run {
        ($file:literal) => {
            scheduled!(
                $file,
                constants,
                twiddles = twiddles,
                from0 = from[0],
                from1 = from[1],
                from2 = from[2],
                from3 = from[3],
                to0 = to[0],
                to1 = to[1],
                to2 = to[2],
                to3 = to[3]
            )
        };
    }
    // SAFETY: the code has no jumps, and stays within these arrays. It writes only cells.
    unsafe {
        match (INVERSE, is_roomy) {
            (false, false) => run!("forward_columns.s"),
            (false, true) => run!("forward_columns_roomy.s"),
            (true, false) => run!("inverse_columns.s"),
            (true, true) => run!("inverse_columns_roomy.s"),
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn blocks<const INVERSE: bool>(
    constants: [__m256i; 3],
    is_roomy: bool,
    values: &mut [Packed<__m256i>; 4 * SCHEDULED],
    parents: &[[u32; 2]; SCHEDULED],
    children: &[[u32; 2]; 2 * SCHEDULED],
) {
    macro_rules! run {
        ($file:literal) => {
            scheduled!($file, constants, values = values, parents = parents, children = children)
        };
    }
    // SAFETY: the code has no jumps, and stays within these arrays. It writes only `values`.
    unsafe {
        match (INVERSE, is_roomy) {
            (false, false) => run!("forward_blocks.s"),
            (false, true) => run!("forward_blocks_roomy.s"),
            (true, false) => run!("inverse_blocks.s"),
            (true, true) => run!("inverse_blocks_roomy.s"),
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn leaves(
    constants: [__m256i; 3],
    products: &mut [__m256i; SCHEDULED],
    windows: &[__m256i; 2 * SCHEDULED],
    factors: &[__m256i; SCHEDULED],
) {
    // SAFETY: the code has no jumps, and stays within these arrays. It writes only `products`.
    unsafe {
        scheduled!(
            "leaves.s",
            constants,
            products = products,
            windows = windows,
            factors = factors
        );
    }
}

/// [`mul_even`](super::mul_even), signed.
#[inline]
#[target_feature(enable = "avx2")]
fn mul_even(x: __m256i, y: __m256i) -> __m256i {
    let product;
    // SAFETY: the instruction belongs to the enabled set and touches only these registers.
    unsafe {
        asm!("vpmuldq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) x, in(ymm_reg) y, options(pure, nomem, nostack, preserves_flags));
    }
    product
}

impl SignedLanes for Avx2 {
    intrinsics! {
        fn xor(self, x: __m256i, y: __m256i) -> __m256i { _mm256_xor_si256(x, y) }
        fn with_sign(self, x: __m256i, sign: __m256i) -> __m256i { _mm256_sign_epi32(x, sign) }
        fn dot_halves(self, x: __m256i, y: __m256i) -> __m256i { _mm256_madd_epi16(x, y) }

        fn convolve_signed(self, window: &[u32], factors: &[u32]) -> [__m256i; 2] {
            let (window, factors) = (&window[..16], &factors[..8]);
            let ([mut evens, mut odds], mut odd_terms) = (self.zero_sum(), odd(read(&window[8..])));
            for j in 0..8 {
                // The even terms for this factor are the odd ones for the next.
                let (terms, factor) = (read(&window[8 - j..]), self.splat(factors[j]));
                evens = _mm256_add_epi64(evens, mul_even(terms, factor));
                odds = _mm256_add_epi64(odds, mul_even(odd_terms, factor));
                odd_terms = terms;
            }
            [evens, odds]
        }

        fn high_words(self, sum: [__m256i; 2], p: __m256i, inverse: __m256i) -> [__m256i; 2] {
            let evens = mul_even(mul_even(sum[0], inverse), p);
            let odds = mul_even(mul_even(sum[1], inverse), p);
            [high_halves(sum[0], sum[1]), high_halves(evens, odds)]
        }

        fn reduce_words(self, words: [u64; 8], p: __m256i, shift: u32, fraction: __m256i) -> __m256i {
            // Until the last step, the two middle pairs of lanes have changed places.
            let (x, y, shift) = (read(&words), read(&words[4..]), _mm256_set1_epi64x(shift.into()));
            let whole = pick::<LOW>(_mm256_srlv_epi64(x, shift), _mm256_srlv_epi64(y, shift));
            let part = pick::<HIGH>(super::mul_even(odd(x), fraction), super::mul_even(odd(y), fraction));
            let rest = self.sub(pick::<LOW>(x, y), self.mul_low(self.add(whole, part), p));
            _mm256_permute4x64_epi64::<0b11_01_10_00>(rest)
        }
    }

    #[inline(always)]
    fn pass_on_columns<const INVERSE: bool>(
        self,
        constants: [__m256i; 3],
        is_roomy: bool,
        from: ScheduledRows<'_, __m256i>,
        to: ScheduledRows<'_, __m256i>,
        twiddles: &[[__m256i; 2]; 3],
    ) {
        // SAFETY: `self` proves that the CPU has the instructions.
        unsafe { columns::<INVERSE>(constants, is_roomy, from, to, twiddles) }
    }

    #[inline(always)]
    fn pass_on_blocks<const INVERSE: bool>(
        self,
        constants: [__m256i; 3],
        is_roomy: bool,
        values: &mut [Packed<__m256i>; 4 * SCHEDULED],
        parents: &[[u32; 2]; SCHEDULED],
        children: &[[u32; 2]; 2 * SCHEDULED],
    ) {
        // SAFETY: `self` proves that the CPU has the instructions.
        unsafe { blocks::<INVERSE>(constants, is_roomy, values, parents, children) }
    }

    #[inline(always)]
    fn multiply_leaves(
        self,
        constants: [__m256i; 3],
        products: &mut [__m256i; SCHEDULED],
        windows: &[__m256i; 2 * SCHEDULED],
        factors: &[__m256i; SCHEDULED],
    ) {
        // SAFETY: `self` proves that the CPU has the instructions.
        unsafe { leaves(constants, products, windows, factors) }
    }
}
