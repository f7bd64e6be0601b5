//! Residues modulo an integer of any size, as a ring.

mod arithmetic;
mod reducer;

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use crate::backend::memory::{push, try_collect};
use crate::bigint::{BigInt, natural};
use crate::cancel::poll;
use crate::error::{AlgebraError, Error, Result};
use crate::modular::{Modulus, is_prime, prime_factors};
use crate::operators::or_panic;
use crate::rings::checked::CheckedArithmetic;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::{BigElements, Kind, RingHints};
use crate::rings::{Integers, Ring, report, tonelli};
use reducer::WideReducer;

/// The Miller–Rabin bases are the primes below this, which decide every modulus below 2^81.
const BASE_LIMIT: u64 = 72;

/// A modulus beyond a word is searched for prime factors up to here.
const TRIAL_LIMIT: u64 = 1 << 16;

/// The ring of residues modulo an integer of any size, prime or not.
///
/// Its elements are [`BigInt`]. Every method accepts unreduced values and returns one in
/// `[0, modulus)`. Clones share the modulus.
///
/// ```
/// use exact_ntt::{BigInt, BigModulus, Ring};
///
/// let ring = BigModulus::new("170141183460469231731687303715884105727".parse()?)?; // 2^127 − 1
/// assert_eq!(ring.pow(&BigInt::from(2), 130), BigInt::from(8));
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct BigModulus(Arc<Shared>);

struct Shared {
    modulus: BigInt,
    /// `None` for a modulus so wide that `BigInt`'s own products and quotients are faster.
    reducer: Option<Box<dyn WideReducer>>,
    is_prime: OnceLock<bool>,
}

impl fmt::Debug for Shared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { modulus, is_prime, .. } = self;
        f.debug_struct("Shared").field("modulus", modulus).field("is_prime", is_prime).finish()
    }
}

impl BigModulus {
    /// The residues modulo `modulus`.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`], [`Error::NegativeModulus`].
    pub fn new(modulus: BigInt) -> Result<Self> {
        if modulus.is_zero() {
            Err(Error::ZeroModulus)
        } else if modulus.is_negative() {
            Err(Error::NegativeModulus)
        } else {
            let reducer = reducer::prepare(&modulus)?;
            Ok(Self(Arc::new(Shared { modulus, reducer, is_prime: OnceLock::new() })))
        }
    }

    /// The modulus itself.
    #[inline]
    pub fn value(&self) -> &BigInt {
        &self.0.modulus
    }

    #[inline]
    fn is_reduced(&self, a: &BigInt) -> bool {
        !a.is_negative() && a < self.value()
    }

    /// `a` in `[0, modulus)`, for the methods of `Ring`.
    #[inline]
    fn standard<'a>(&self, a: &'a BigInt) -> Cow<'a, BigInt> {
        if self.is_reduced(a) {
            Cow::Borrowed(a)
        } else {
            Cow::Owned(or_panic(self.reduced_copy(a)))
        }
    }

    /// (odd, twos) with modulus − 1 = odd·2^twos, for a modulus above 1.
    fn odd_part_below(&self) -> Result<(BigInt, u64)> {
        let below = self.value().try_sub(&Integers.one())?;
        let twos = natural::trailing_zeros(below.limbs());
        Ok((below.try_shr(twos)?, twos))
    }

    /// Miller and Rabin's test.
    fn is_probable_prime(&self) -> Result<bool> {
        if let Some(word) = self.word_modulus() {
            return Ok(is_prime(word));
        }
        let (one, (odd, twos)) = (self.one(), self.odd_part_below()?);
        let kernel = Elementwise::scalar(self);
        let minus_one = kernel.neg(&one)?;
        for base in (2..BASE_LIMIT).filter(|&n| is_prime(n)) {
            let mut power = self.integer(base).pow_mod(&odd, self.value())?;
            let mut passes = power == one || (twos > 0 && power == minus_one);
            for _ in 1..twos {
                power = kernel.mul(&power, &power)?;
                passes |= power == minus_one;
            }
            if !passes {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl PartialEq for BigModulus {
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value()
    }
}

impl Eq for BigModulus {}

impl Hash for BigModulus {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value().hash(state);
    }
}

impl Ring for BigModulus {
    type Element = BigInt;

    #[inline]
    fn zero(&self) -> BigInt {
        Integers.zero()
    }

    fn one(&self) -> BigInt {
        self.integer(1)
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        or_panic(Elementwise::scalar(self).add(&self.standard(a), &self.standard(b)))
    }

    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        or_panic(Elementwise::scalar(self).sub(&self.standard(a), &self.standard(b)))
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        or_panic(Elementwise::scalar(self).mul(&self.standard(a), &self.standard(b)))
    }

    fn inverse(&self, a: &BigInt) -> Option<BigInt> {
        or_panic(self.inverse_of(a))
    }

    #[inline]
    fn reduce(&self, a: BigInt) -> BigInt {
        if self.is_reduced(&a) { a } else { or_panic(self.reduced_copy(&a)) }
    }

    #[inline]
    fn integer(&self, n: u64) -> BigInt {
        self.reduce(BigInt::from(n))
    }

    fn convolve(&self, a: &[BigInt], b: &[BigInt]) -> Result<Vec<BigInt>> {
        BigInt::convolve_modulo(a, b, self.value())
    }

    #[inline]
    fn hints(&self) -> &dyn RingHints<BigInt> {
        self
    }
}

impl RingHints<BigInt> for BigModulus {
    fn name(&self) -> Option<String> {
        Some(format!("the integers modulo {}", report::quote(self.value())))
    }

    #[inline]
    fn integers(&self) -> Option<BigElements<'_, BigInt>> {
        Some(BigElements { modulus: Some(self.value()), view: |x| x, view_mut: |x| x })
    }

    #[inline]
    fn kind(&self) -> Kind {
        Kind::Finite
    }

    #[inline]
    fn checked(&self) -> Option<&dyn CheckedArithmetic<BigInt>> {
        Some(self)
    }

    fn modulus_bits(&self) -> u64 {
        self.value().bits()
    }

    fn word_modulus(&self) -> Option<u64> {
        self.value().try_into().ok()
    }

    fn prime_parts(&self) -> Result<Vec<(u64, BigInt)>> {
        let without = |mut rest: BigInt, prime: u64| {
            while Integers.divide_in(&mut rest, &prime.into())? {}
            Ok::<_, Error>(rest)
        };
        let (mut primes, mut rest) = (Vec::new(), self.value().try_clone()?);
        for divisor in 2..TRIAL_LIMIT {
            if let Ok(word) = u64::try_from(&rest) {
                primes.extend(prime_factors(word));
                let part = |prime| Ok((prime, without(self.value().try_clone()?, prime)?));
                return try_collect(primes.into_iter().map(part));
            }
            poll(rest.limbs().len())?;
            if Integers.word_residue(&rest, Modulus::new(divisor)?) == 0 {
                push(&mut primes, divisor)?;
                rest = without(rest, divisor)?;
            }
        }
        Ok(Vec::new())
    }

    fn word_residue(&self, element: &BigInt, modulus: Modulus) -> u64 {
        Integers.word_residue(element, modulus)
    }

    fn square_root(&self, element: &BigInt) -> Result<Option<BigInt>> {
        let (odd, twos) = self.odd_part_below()?;
        let half = odd.try_shr(1)?;
        let root = tonelli::square_root(self, element, twos, |x| x.pow_mod(&half, self.value()))?;
        root.map(|root| Ok(Elementwise::scalar(self).neg(&root)?.min(root))).transpose()
    }

    fn sort_key(&self, element: &BigInt) -> u64 {
        Integers.sort_key(element)
    }

    fn check_field(&self) -> Result<()> {
        let is_prime = match self.0.is_prime.get() {
            Some(&known) => known,
            None => self.is_probable_prime()?,
        };
        if *self.0.is_prime.get_or_init(|| is_prime) {
            return Ok(());
        }
        Err(AlgebraError::NotAField { ring: report::name(self) }.into())
    }
}
