//! Uniform random integers, with the feature `rand`.

use rand::Rng;
use rand::distr::uniform::{self, SampleBorrow, SampleUniform, UniformSampler};

use super::{BigInt, checked_len};
use crate::error::Result;
use crate::operators::or_panic;

/// Random integers, with the feature `rand`. For a range, use that crate's own `random_range` or
/// `Uniform`, which panic when memory runs out.
///
/// ```
/// # use exact_ntt::BigInt;
/// use rand::RngExt;
///
/// let (mut rng, bound) = (rand::rng(), BigInt::from(10).pow(100)?);
/// assert!(BigInt::random_bits(300, &mut rng)?.bits() <= 300);
/// assert!(BigInt::random_below(&bound, &mut rng)? < bound);
/// assert!(rng.random_range(-&bound..=bound.clone()).abs() <= bound);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
impl BigInt {
    /// A uniform integer in `[0, 2^bits)`.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) and [`OutOfMemory`](crate::Error::OutOfMemory).
    pub fn random_bits(bits: u64, rng: &mut (impl Rng + ?Sized)) -> Result<Self> {
        Self::written(false, checked_len(bits.into())?, |limbs| {
            limbs.fill_with(|| rng.next_u64());
            if let Some(top) = limbs.last_mut() {
                *top >>= bits.wrapping_neg() % 64;
            }
            Ok(())
        })
    }

    /// A uniform integer in `[0, modulus)`. It draws again while the result is too large, which
    /// happens less than half of the time.
    ///
    /// # Errors
    /// [`ZeroModulus`](crate::Error::ZeroModulus),
    /// [`NegativeModulus`](crate::Error::NegativeModulus) and
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    pub fn random_below(modulus: &Self, rng: &mut (impl Rng + ?Sized)) -> Result<Self> {
        modulus.check_modulus()?;
        let is_power_of_two = modulus.trailing_zeros() == Some(modulus.bits() - 1);
        let bits = modulus.bits() - u64::from(is_power_of_two);
        loop {
            let draw = Self::random_bits(bits, rng)?;
            if draw < *modulus {
                return Ok(draw);
            }
        }
    }
}

/// The `count` integers from `low` on. No other crate can name it.
#[derive(Clone, Debug)]
pub struct UniformBigInt {
    low: BigInt,
    count: BigInt,
}

impl SampleUniform for BigInt {
    type Sampler = UniformBigInt;
}

impl UniformSampler for UniformBigInt {
    type X = BigInt;

    fn new<L, H>(low: L, high: H) -> std::result::Result<Self, uniform::Error>
    where
        L: SampleBorrow<BigInt>,
        H: SampleBorrow<BigInt>,
    {
        let (low, high) = (low.borrow(), high.borrow());
        let range = (low < high).then(|| Self { low: low.clone(), count: high - low });
        range.ok_or(uniform::Error::EmptyRange)
    }

    fn new_inclusive<L, H>(low: L, high: H) -> std::result::Result<Self, uniform::Error>
    where
        L: SampleBorrow<BigInt>,
        H: SampleBorrow<BigInt>,
    {
        Self::new(low, high.borrow() + 1)
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> BigInt {
        or_panic(BigInt::random_below(&self.count, rng)) + &self.low
    }
}
