//! The CPU's product of polynomials over GF(2), 64 coefficients to a word.

#[cfg(not(target_arch = "x86_64"))]
pub use absent::Carryless;
#[cfg(target_arch = "x86_64")]
pub use x86::Carryless;

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use crate::backend::memory::read;

    /// Proof that the CPU has `pclmulqdq`.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Carryless(());

    impl Carryless {
        pub fn detect() -> Option<Self> {
            is_x86_feature_detected!("pclmulqdq").then_some(Self(()))
        }

        /// Writes a·b to `product`, which is as long as both, by schoolbook on their words.
        pub fn mul(self, product: &mut [u64], a: &[u64], b: &[u64]) {
            // SAFETY: `self` proves the instruction.
            unsafe { mul(product, a, b) }
        }
    }

    #[target_feature(enable = "pclmulqdq")]
    fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
        let (mut sum, word) = (_mm_setzero_si128(), |x: u64| _mm_cvtsi64_si128(x as i64));
        for (k, result) in product.iter_mut().enumerate() {
            let first = (k + 1).saturating_sub(b.len());
            for (&x, &y) in a[first..].iter().zip(b[..=k - first].iter().rev()) {
                sum = _mm_xor_si128(sum, _mm_clmulepi64_si128::<0>(word(x), word(y)));
            }
            // The high word of the sum belongs to the next word of the product.
            (*result, sum) = (read(&[sum]), _mm_srli_si128::<8>(sum));
        }
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod absent {
    /// No other architecture's instruction is used, so there is no value of this type.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Carryless {}

    impl Carryless {
        pub fn detect() -> Option<Self> {
            None
        }

        pub fn mul(self, _: &mut [u64], _: &[u64], _: &[u64]) {
            match self {}
        }
    }
}
