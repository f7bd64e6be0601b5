//! Signed lanes on AVX2, with the inner loops that `scripts/assemble` writes.

use std::arch::asm;
use std::arch::x86_64::*;

use super::{Avx2, HIGH, LOW, high_halves, odd, pick};
use crate::backend::memory::read;
use crate::backend::{Lanes, Scheduled, SignedLanes};

/// Runs one file of this folder, whose name is given in parts, on these pointers. It has the
/// constants in the last registers, and may use the others.
macro_rules! assembly {
    ($($file:literal)+, $constants:ident, $($name:ident = $pointer:expr),*) => {{
        #[inline]
        #[target_feature(enable = "avx2")]
        #[allow(clippy::too_many_arguments)]
        unsafe fn run(constants: [__m256i; 3], $($name: *const u8),*) {
            // SAFETY: the caller vouches for the pointers.
            unsafe {
                asm!(
                    include_str!(concat!($($file,)+ ".s")),
                    $($name = in(reg) $name,)*
                    in("ymm13") constants[0], in("ymm14") constants[1], in("ymm15") constants[2],
                    out("ymm0") _, out("ymm1") _, out("ymm2") _, out("ymm3") _, out("ymm4") _,
                    out("ymm5") _, out("ymm6") _, out("ymm7") _, out("ymm8") _, out("ymm9") _,
                    out("ymm10") _, out("ymm11") _, out("ymm12") _,
                    options(nostack, preserves_flags),
                )
            }
        }
        run($constants, $($pointer as *const u8),*)
    }};
}

/// [`assembly!`] for the one of four files that does this pass.
macro_rules! pass {
    ($pass:ident, $file:literal, $($operands:tt)*) => {
        match ($pass.is_inverse, $pass.is_roomy) {
            (false, false) => assembly!("forward_" $file, $($operands)*),
            (false, true) => assembly!("forward_" $file "_roomy", $($operands)*),
            (true, false) => assembly!("inverse_" $file, $($operands)*),
            (true, true) => assembly!("inverse_" $file "_roomy", $($operands)*),
        }
    };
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
    fn run_scheduled(self, constants: [__m256i; 3], kernel: Scheduled<'_, __m256i>) {
        // SAFETY: `self` proves that the CPU has the instructions. No file has a jump. Each stays
        // within the arrays that it is given, and writes only those that are mutable or of cells.
        unsafe {
            match kernel {
                Scheduled::Columns { pass, from, to, twiddles } => pass! {
                    pass, "columns", constants, twiddles = twiddles.as_ptr(),
                    from0 = from[0].as_ptr(), from1 = from[1].as_ptr(),
                    from2 = from[2].as_ptr(), from3 = from[3].as_ptr(),
                    to0 = to[0].as_ptr(), to1 = to[1].as_ptr(),
                    to2 = to[2].as_ptr(), to3 = to[3].as_ptr()
                },
                Scheduled::Blocks { pass, values, parents, children } => pass! {
                    pass, "blocks", constants, values = values.as_mut_ptr(),
                    parents = parents.as_ptr(), children = children.as_ptr()
                },
                Scheduled::Windows { a, b, parents, windows } => assembly! {
                    "windows", constants, a = a.as_ptr(), b = b.as_ptr(),
                    parents = parents.as_ptr(), windows = windows.as_mut_ptr()
                },
                Scheduled::Leaves { windows, products } => assembly! {
                    "leaves", constants, windows = windows.as_ptr(), products = products.as_mut_ptr()
                },
            }
        }
    }
}
