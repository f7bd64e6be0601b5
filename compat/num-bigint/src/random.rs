//! Random integers, with the feature `rand`. They draw from the generator exactly as the original
//! does, so a seeded program keeps its values. That is why they do not use the library's own.

use num_traits::Zero;
use rand::Rng;
use rand::distributions::Distribution;
use rand::distributions::uniform::{SampleBorrow, SampleUniform, UniformSampler};

use crate::digits::INLINE_DIGITS;
use crate::{BigInt, BigUint, Sign};

/// Uniform big integers, from any generator.
pub trait RandBigInt {
    /// One below 2^`bit_size`.
    fn gen_biguint(&mut self, bit_size: u64) -> BigUint;

    /// One whose magnitude is below 2^`bit_size`.
    fn gen_bigint(&mut self, bit_size: u64) -> BigInt;

    /// One below `bound`. It panics if that is 0.
    fn gen_biguint_below(&mut self, bound: &BigUint) -> BigUint;

    /// One in `[lbound, ubound)`. It panics if that is empty.
    fn gen_biguint_range(&mut self, lbound: &BigUint, ubound: &BigUint) -> BigUint;

    /// One in `[lbound, ubound)`. It panics if that is empty.
    fn gen_bigint_range(&mut self, lbound: &BigInt, ubound: &BigInt) -> BigInt;
}

impl<R: Rng + ?Sized> RandBigInt for R {
    fn gen_biguint(&mut self, bit_size: u64) -> BigUint {
        let len = usize::try_from(bit_size.div_ceil(32)).expect("capacity overflow");
        let (mut short, mut long);
        let digits = if len <= INLINE_DIGITS {
            short = [0u32; INLINE_DIGITS];
            &mut short[..len]
        } else {
            long = vec![0; len];
            &mut long[..]
        };
        self.fill(digits);
        if let Some(top) = digits.last_mut() {
            *top >>= bit_size.wrapping_neg() % 32;
        }
        BigUint::from_slice(digits)
    }

    fn gen_bigint(&mut self, bit_size: u64) -> BigInt {
        loop {
            let magnitude = self.gen_biguint(bit_size);
            let sign = if self.r#gen() { Sign::Plus } else { Sign::Minus };
            // Both signs give 0, so one of them draws again.
            if sign == Sign::Minus || !magnitude.is_zero() {
                return BigInt::from_biguint(sign, magnitude);
            }
        }
    }

    fn gen_biguint_below(&mut self, bound: &BigUint) -> BigUint {
        assert!(!bound.is_zero());
        loop {
            let draw = self.gen_biguint(bound.bits());
            if draw < *bound {
                return draw;
            }
        }
    }

    fn gen_biguint_range(&mut self, lbound: &BigUint, ubound: &BigUint) -> BigUint {
        assert!(*lbound < *ubound);
        self.gen_biguint_below(&(ubound - lbound)) + lbound
    }

    fn gen_bigint_range(&mut self, lbound: &BigInt, ubound: &BigInt) -> BigInt {
        assert!(*lbound < *ubound);
        BigInt::from(self.gen_biguint_below((ubound - lbound).magnitude())) + lbound
    }
}

/// The uniform distribution on the integers whose magnitudes are below a power of two.
#[derive(Clone, Copy, Debug)]
pub struct RandomBits {
    bits: u64,
}

impl RandomBits {
    /// For magnitudes below 2^`bits`.
    #[inline]
    pub fn new(bits: u64) -> Self {
        Self { bits }
    }
}

macro_rules! distributions {
    ($($Big:ident $Uniform:ident $of_bits:ident $in_range:ident),+) => {$(
        impl Distribution<$Big> for RandomBits {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $Big {
                rng.$of_bits(self.bits)
            }
        }

        #[doc = concat!("What `rand` uses for a range of [`", stringify!($Big), "`].")]
        #[derive(Clone, Debug)]
        pub struct $Uniform {
            base: $Big,
            len: BigUint,
        }

        impl SampleUniform for $Big {
            type Sampler = $Uniform;
        }

        impl UniformSampler for $Uniform {
            type X = $Big;

            fn new<L: SampleBorrow<$Big>, H: SampleBorrow<$Big>>(low: L, high: H) -> Self {
                let (low, high) = (low.borrow(), high.borrow());
                assert!(low < high);
                Self { base: low.clone(), len: BigInt::from(high - low).into_parts().1 }
            }

            fn new_inclusive<L: SampleBorrow<$Big>, H: SampleBorrow<$Big>>(low: L, high: H) -> Self {
                let (low, high) = (low.borrow(), high.borrow());
                assert!(low <= high);
                Self::new(low, high + 1u32)
            }

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $Big {
                $Big::from(rng.gen_biguint_below(&self.len)) + &self.base
            }

            fn sample_single<R: Rng + ?Sized, L, H>(low: L, high: H, rng: &mut R) -> $Big
            where
                L: SampleBorrow<$Big>,
                H: SampleBorrow<$Big>,
            {
                rng.$in_range(low.borrow(), high.borrow())
            }
        }
    )+};
}
distributions! {
    BigUint UniformBigUint gen_biguint gen_biguint_range,
    BigInt UniformBigInt gen_bigint gen_bigint_range
}
