//! What a plan must know of a prime of several limbs: that it is one, and its roots of unity.

use crate::backend::memory::try_collect;
use crate::bigint::{BigInt, natural};
use crate::error::{Result, TransformError};
use crate::modular::{Modulus, is_prime};

/// p − 1 cannot always be factored, so only its prime factors below this choose the generator.
const FACTOR_LIMIT: u64 = 1 << 16;

/// An odd prime, for the few hundred steps that set up a plan.
pub struct WidePrime(BigInt);

pub fn integer<const N: usize>(limbs: &[u64; N]) -> BigInt {
    BigInt::from_limbs(limbs.to_vec())
}

/// The limbs of a number that fits them.
pub fn limbs<const N: usize>(x: &BigInt) -> [u64; N] {
    std::array::from_fn(|index| x.limbs().get(index).copied().unwrap_or(0))
}

/// x mod `divisor`, for x ≥ 0.
fn small_remainder(x: &BigInt, divisor: u64) -> u64 {
    Modulus::nonzero(divisor).reduce_limbs(x.limbs())
}

/// d and s with x = d·2^s and d odd, for x > 0.
fn odd_part(x: &BigInt) -> Result<(BigInt, u64)> {
    let twos = natural::trailing_zeros(x.limbs());
    Ok((x.try_shr(twos)?, twos))
}

/// The Jacobi symbol (a / n), for odd n, by quadratic reciprocity.
fn jacobi(mut a: u64, mut n: u64) -> i32 {
    let mut sign = 1;
    while !a.is_multiple_of(n) {
        a %= n;
        let flips_for_two = a.trailing_zeros() % 2 == 1 && matches!(n % 8, 3 | 5);
        a >>= a.trailing_zeros();
        if flips_for_two != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n, a);
    }
    if n == 1 { sign } else { 0 }
}

impl WidePrime {
    /// Tests the modulus: with certainty if it fits a word, and else by the test of Baillie,
    /// Pomerance, Selfridge and Wagstaff, which no composite is known to pass.
    pub fn new<const N: usize>(modulus: &[u64; N]) -> Result<Self> {
        let n = Self(integer(modulus));
        let is_odd_prime = modulus[0] % 2 == 1
            && match n.0.limbs() {
                &[word] => is_prime(word),
                _ => n.passes_miller_rabin()? && n.passes_lucas()?,
            };
        if is_odd_prime {
            Ok(n)
        } else {
            Err(TransformError::NotOddPrime { modulus: n.0.to_str_radix(10)? }.into())
        }
    }

    /// A modulus that [`Self::new`] has accepted before.
    pub fn known<const N: usize>(prime: &[u64; N]) -> Self {
        Self(integer(prime))
    }

    pub fn reduce(&self, x: &BigInt) -> Result<BigInt> {
        x.rem_euclid(&self.0)
    }

    fn minus_one(&self) -> Result<BigInt> {
        self.0.try_sub(&1.into())
    }

    pub fn mul(&self, x: &BigInt, y: &BigInt) -> Result<BigInt> {
        self.reduce(&x.try_mul(y)?)
    }

    pub fn pow(&self, x: &BigInt, exponent: u64) -> Result<BigInt> {
        x.pow_mod(&exponent.into(), &self.0)
    }

    /// 1/x, for x ≠ 0 modulo the prime.
    pub fn reciprocal(&self, x: &BigInt) -> Result<BigInt> {
        x.pow_mod(&self.0.try_sub(&2.into())?, &self.0)
    }

    /// Fails unless there is a root of unity of this `order`, a power of two.
    pub fn check_order(&self, order: usize) -> Result<()> {
        let two_adicity = natural::trailing_zeros(self.minus_one()?.limbs()) as u32;
        if order.ilog2() <= two_adicity {
            return Ok(());
        }
        Err(TransformError::NoWideRoot { order, two_adicity }.into())
    }

    /// Whether x has this `order`, a power of two. From order 2 on, that means x^(order/2) = −1.
    pub fn has_order(&self, x: &BigInt, order: usize) -> Result<bool> {
        match order {
            1 => Ok(self.reduce(x)? == 1.into()),
            _ => Ok(self.pow(x, order as u64 / 2)? == self.minus_one()?),
        }
    }

    /// g^((p − 1) / `order`), for the smallest g that is no q-th power for any small prime q that
    /// divides p − 1.
    pub fn root_of_unity(&self, order: usize) -> Result<BigInt> {
        let group = self.minus_one()?;
        let divisors = [2].into_iter().chain((3..FACTOR_LIMIT).step_by(2));
        let factors = divisors.filter(|&q| small_remainder(&group, q) == 0 && is_prime(q));
        let exponents = try_collect(factors.map(|q| group.try_div(&q.into())))?;
        let mut g = BigInt::from(2);
        // A primitive root passes, so the search ends.
        'search: loop {
            for exponent in &exponents {
                if g.pow_mod(exponent, &self.0)? == 1.into() {
                    g += 1;
                    continue 'search;
                }
            }
            return g.pow_mod(&group.try_shr(order.ilog2().into())?, &self.0);
        }
    }

    /// The strong test to base 2: the square roots of 1 on the way to 2^(n − 1) must be ±1.
    fn passes_miller_rabin(&self) -> Result<bool> {
        let minus_one = self.minus_one()?;
        let (d, s) = odd_part(&minus_one)?;
        let mut x = BigInt::from(2).pow_mod(&d, &self.0)?;
        let mut passes = x == 1.into();
        for _ in 0..s {
            passes |= x == minus_one;
            x = self.mul(&x, &x)?;
        }
        Ok(passes)
    }

    /// The strong Lucas test, with P = 1 and Selfridge's Q: for n + 1 = d·2^s with odd d, a prime
    /// divides U(d) or one of V(d·2^r), r < s.
    fn passes_lucas(&self) -> Result<bool> {
        let n = &self.0;
        // No discriminant is a non-residue of a square, so the search below would not end.
        if n.isqrt()?.pow(2)? == *n {
            return Ok(false);
        }
        // D runs through 5, −7, 9, −11, …. Each is 1 modulo 4, so (D / n) = (n / |D|).
        let mut size = 5;
        loop {
            match jacobi(small_remainder(n, size), size) {
                0 => return Ok(false),
                1 => size += 2,
                _ => break,
            }
        }
        let discriminant = if size % 4 == 1 { size as i64 } else { -(size as i64) };
        let q = BigInt::from((1 - discriminant) / 4);
        let (d, s) = odd_part(&n.try_add(&1.into())?)?;

        // V(k), V(k + 1) and Q^k, as k takes on the bits of d.
        let doubled =
            |v: &BigInt, power: &BigInt| self.reduce(&v.try_mul(v)?.minus(power)?.minus(power)?);
        let (mut v, mut next, mut power) = (BigInt::from(2), BigInt::from(1), BigInt::from(1));
        for bit in (0..d.bits()).rev() {
            let between = self.reduce(&v.try_mul(&next)?.minus(&power)?)?;
            (v, next, power) = if d.bit(bit) {
                let higher = power.try_mul(&q)?;
                (between, doubled(&next, &higher)?, self.mul(&power, &higher)?)
            } else {
                (doubled(&v, &power)?, between, self.mul(&power, &power)?)
            };
        }
        // D·U(d) = 2·V(d + 1) − V(d), and D is prime to n.
        let mut passes = self.reduce(&next.try_shl(1)?.minus(&v)?)?.is_zero();
        for _ in 0..s {
            passes |= v.is_zero();
            (v, power) = (doubled(&v, &power)?, self.mul(&power, &power)?);
        }
        Ok(passes)
    }
}
