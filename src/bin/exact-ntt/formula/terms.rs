//! The arithmetic of formulas. Every value is a sparse polynomial, and an integer is one of degree
//! 0. So `3x^999999` is one term, and a long sum of such terms costs no more than its text.

use exact_ntt::{BigInt, Integers, Modulus, Poly, Result, convolve};

use crate::memory::{collect, reserve, resized};

/// The terms that are not zero, as powers of the variable and their coefficients, lowest first.
#[derive(Default)]
pub struct Polynomial {
    pub terms: Vec<(usize, BigInt)>,
}

impl Polynomial {
    pub fn degree(&self) -> usize {
        self.terms.last().map_or(0, |&(power, _)| power)
    }

    /// The integer, unless there is a term with the variable.
    pub fn into_constant(mut self) -> Option<BigInt> {
        (self.degree() == 0).then(|| self.terms.pop().unwrap_or_default().1)
    }

    /// The coefficients from x^0 up; at least one.
    pub fn into_coefficients(self) -> Result<Vec<BigInt>> {
        let mut coefficients = resized(Vec::new(), self.degree() + 1, BigInt::default)?;
        self.terms.into_iter().for_each(|(power, value)| coefficients[power] = value);
        Ok(coefficients)
    }

    /// The quotient and the remainder. An integer divides each coefficient and rounds down, as in
    /// Python. Any other divisor leaves a remainder of lower degree than its own.
    pub fn div_rem(self, divisor: Self) -> Result<(Self, Self)> {
        let (mut quotient, mut remainder) = (Vec::new(), Vec::new());
        if let [(0, divisor)] = &divisor.terms[..] {
            for (power, value) in self.terms {
                let (mut q, mut r) = value.div_rem(divisor)?;
                if !r.is_zero() && r.is_negative() != divisor.is_negative() {
                    (q, r) = (q.try_sub(&1.into())?, r.try_add(divisor)?);
                }
                quotient.push((power, q));
                remainder.push((power, r));
            }
        } else {
            let dense = |value: Self| value.into_coefficients().map(|all| Poly::new(Integers, all));
            let terms = |value: Poly<_>| collect(value.into_coefficients().into_iter().enumerate());
            let (q, r) = dense(self)?.div_rem(&dense(divisor)?)?;
            (quotient, remainder) = (terms(q)?, terms(r)?);
        }
        Ok((Arithmetic::EXACT.sum(quotient)?, Arithmetic::EXACT.sum(remainder)?))
    }

    fn try_clone(&self) -> Result<Self> {
        let terms = self.terms.iter().map(|(power, value)| Ok((*power, value.try_clone()?)));
        Ok(Self { terms: terms.collect::<Result<_>>()? })
    }
}

/// Arithmetic on polynomials over the integers, or modulo `modulus` if there is one.
#[derive(Clone, Copy)]
pub struct Arithmetic<'m> {
    pub modulus: Option<&'m BigInt>,
}

impl Arithmetic<'_> {
    pub const EXACT: Self = Self { modulus: None };

    fn reduce(self, value: BigInt) -> Result<BigInt> {
        match self.modulus {
            Some(modulus) => value.rem_euclid(modulus),
            None => Ok(value),
        }
    }

    pub fn monomial(self, power: usize, coefficient: BigInt) -> Result<Polynomial> {
        self.sum(vec![(power, coefficient)])
    }

    /// The sum of terms in any order: adds those of equal power, reduces them, and drops zeros.
    pub fn sum(self, mut terms: Vec<(usize, BigInt)>) -> Result<Polynomial> {
        // Within a power, add the small values first, so that a huge one is copied only once.
        terms.sort_by_key(|(power, value)| (*power, value.bits()));
        let mut sums: Vec<(usize, BigInt)> = Vec::with_capacity(terms.len());
        for (power, value) in terms {
            match sums.last_mut() {
                Some((last, sum)) if *last == power => *sum = sum.try_add(&value)?,
                _ => sums.push((power, value)),
            }
        }
        for (_, sum) in &mut sums {
            *sum = self.reduce(std::mem::take(sum))?;
        }
        sums.retain(|(_, sum)| !sum.is_zero());
        Ok(Polynomial { terms: sums })
    }

    /// Adds the parts, or subtracts those that come with `true`.
    pub fn signed_sum(
        self,
        parts: impl Iterator<Item = Result<(bool, Polynomial)>>,
    ) -> Result<Polynomial> {
        let mut terms = Vec::new();
        for part in parts {
            let (is_subtracted, part) = part?;
            let signed = |(power, c): (_, BigInt)| (power, if is_subtracted { -c } else { c });
            reserve(&mut terms, part.terms.len())?;
            terms.extend(part.terms.into_iter().map(signed));
        }
        self.sum(terms)
    }

    fn mul(self, a: Polynomial, b: Polynomial) -> Result<Polynomial> {
        if a.terms.len().min(b.terms.len()) > 1 {
            let product = convolve::exact(&a.into_coefficients()?, &b.into_coefficients()?)?;
            return self.sum(product.into_iter().enumerate().collect());
        }
        let pairs = a.terms.iter().flat_map(|x| b.terms.iter().map(move |y| (x, y)));
        self.sum(pairs.map(|((i, x), (j, y))| Ok((i + j, x.try_mul(y)?))).collect::<Result<_>>()?)
    }

    /// Multiplies by a balanced product tree, which keeps the operands of each product alike in
    /// size.
    pub fn product(self, mut factors: Vec<Polynomial>) -> Result<Polynomial> {
        if factors.len() <= 1 {
            return factors.pop().map_or_else(|| self.monomial(0, 1.into()), Ok);
        }
        let upper = factors.split_off(factors.len() / 2);
        self.mul(self.product(factors)?, self.product(upper)?)
    }

    /// The exponent is not negative. It fits a word, unless the base is a constant and there is a
    /// modulus.
    pub fn pow(self, mut base: Polynomial, exponent: &BigInt) -> Result<Polynomial> {
        let word = u64::try_from(exponent).unwrap_or(u64::MAX);
        if base.terms.len() <= 1 {
            let (power, value) = base.terms.pop().unwrap_or_default();
            let value = match self.modulus {
                _ if value.limbs() == [1] && !value.is_negative() => value,
                Some(modulus) => value.pow_mod(exponent, modulus)?,
                None => value.pow(word)?,
            };
            return self.monomial(power * word as usize, value);
        }
        let mut power = self.monomial(0, 1.into())?;
        for bit in (0..exponent.bits()).rev() {
            power = self.mul(power.try_clone()?, power)?;
            if word >> bit & 1 == 1 {
                power = self.mul(power, base.try_clone()?)?;
            }
        }
        Ok(power)
    }

    pub fn factorial(self, n: u64) -> Result<Polynomial> {
        match self.modulus {
            None => self.monomial(0, BigInt::factorial(n)?),
            Some(_) => self.product_up_to(n, &|_| true),
        }
    }

    /// The product of the primes up to `n`, which the sieve of Eratosthenes finds.
    pub fn primorial(self, n: u64) -> Result<Polynomial> {
        // The entry at k stands for the odd number 2k + 1.
        let mut is_prime = collect(std::iter::repeat_n(true, n as usize / 2 + 1))?;
        for odd in (3..=n.isqrt() as usize).step_by(2) {
            if is_prime[odd / 2] {
                is_prime[odd * odd / 2..].iter_mut().step_by(odd).for_each(|entry| *entry = false);
            }
        }
        self.product_up_to(n, &|&k| k == 2 || k % 2 == 1 && is_prime[k as usize / 2])
    }

    /// The product of the numbers from 1 to `n` that satisfy `is_factor`.
    fn product_up_to(self, n: u64, is_factor: &impl Fn(&u64) -> bool) -> Result<Polynomial> {
        let value = match self.modulus.map(u64::try_from) {
            Some(Ok(word)) => {
                let modulus = Modulus::new(word)?;
                let factors = (1..=n).filter(is_factor).map(|k| modulus.reduce(k));
                factors.fold(modulus.reduce(1), |all, k| modulus.mul(all, k)).into()
            }
            _ => self.range_product(0, n, is_factor)?,
        };
        self.monomial(0, value)
    }

    /// The same for the numbers from `low` + 1 to `high`, by a product tree.
    fn range_product(
        self,
        low: u64,
        high: u64,
        is_factor: &impl Fn(&u64) -> bool,
    ) -> Result<BigInt> {
        // The limits keep `high` below 2^32, so four factors fit a `u128`.
        if high - low <= 4 {
            return Ok((low + 1..=high).filter(is_factor).map(u128::from).product::<u128>().into());
        }
        let middle = low.midpoint(high);
        let lower = self.range_product(low, middle, is_factor)?;
        self.reduce(lower.try_mul(&self.range_product(middle, high, is_factor)?)?)
    }
}
