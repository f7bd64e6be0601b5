//! Factorials, binomial coefficients and Fibonacci numbers.

use std::ops::Range;

use super::natural::{self, Buffer};
use super::sieve::Sieve;
use super::{BigInt, check_room};
use crate::cancel::{poll, poll_step};
use crate::error::Result;
use crate::limbs;
use crate::modular::word_inverse;

/// From here on, a factorial is built from its prime factors.
const FACTORED_FACTORIAL: u64 = 1000;
/// Up to this k, a binomial coefficient is one product divided by k!, a word at a time. The factors 2
/// of k! then fit a word too.
const DIVIDED_BINOMIAL: u64 = 65;
/// A binomial coefficient sieves up to n where that is at most this many times k.
const DENSE_BINOMIAL_RATIO: u64 = 12;
/// Up to this many words are multiplied one after another, and more by halves.
const WORDS_IN_TURN: usize = 20;

/// The factorials that fit a `u128`.
const FACTORIALS: [u128; 35] = {
    let (mut table, mut n) = ([1; 35], 2);
    while n < table.len() {
        table[n] = table[n - 1] * n as u128;
        n += 1;
    }
    table
};

/// The odd part of n! modulo 2^128, for each n all of whose binomial coefficients fit a `u128`.
const ODD_FACTORIALS: [u128; 132] = {
    let (mut table, mut n) = ([1u128; 132], 2);
    while n < table.len() {
        table[n] = table[n - 1].wrapping_mul((n >> n.trailing_zeros()) as u128);
        n += 1;
    }
    table
};

/// The odd parts of 1, 2, 3, … multiplied into words, each with the last number that it has taken.
const FACTORIAL_WORDS: [(u64, u64); 130] = {
    let (mut table, mut index, mut n) = ([(1u64, 0); 130], 0, 1u64);
    while index < table.len() {
        match table[index].0.checked_mul(n >> n.trailing_zeros()) {
            Some(word) => (table[index], n) = ((word, n), n + 1),
            None => index += 1,
        }
    }
    assert!(n > FACTORED_FACTORIAL);
    table
};

/// The Fibonacci numbers that fit a `u128`.
const FIBONACCI: [u128; 187] = {
    let (mut table, mut n) = ([0; 187], 2);
    table[1] = 1;
    while n < table.len() {
        table[n] = table[n - 1] + table[n - 2];
        n += 1;
    }
    table
};

impl BigInt {
    /// n! = 1 · 2 ⋯ n. It takes the time of O(log n) products of the result's length at most.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) or [`OutOfMemory`](crate::Error::OutOfMemory),
    /// before any work if it is the result that cannot be held.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::factorial(25)?.to_string(), "15511210043330985984000000");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn factorial(n: u64) -> Result<Self> {
        let short = (n < FACTORIALS.len() as u64).then(|| FACTORIALS[n as usize]);
        Self::either(short.map(Self::from), || long_factorial(n))
    }

    /// The binomial coefficient: the number of ways to choose k things of n, and 0 for k > n.
    ///
    /// # Errors
    /// As for [`factorial`](Self::factorial).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::binomial(52, 5)?, BigInt::from(2_598_960));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn binomial(n: u64, k: u64) -> Result<Self> {
        let short = match n.checked_sub(k).map(|others| k.min(others)) {
            None => Some(0),
            Some(0) => Some(1),
            Some(1) => Some(n.into()),
            Some(k) => (n < ODD_FACTORIALS.len() as u64).then(|| short_binomial(n, k)),
        };
        Self::either(short.map(Self::from), || long_binomial(n, k.min(n - k)))
    }

    /// The n-th Fibonacci number, with F₀ = 0 and F₁ = 1. It takes about two products.
    ///
    /// # Errors
    /// As for [`factorial`](Self::factorial).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::fibonacci(100)?.to_string(), "354224848179261915075");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn fibonacci(n: u64) -> Result<Self> {
        let short = (n < FIBONACCI.len() as u64).then(|| FIBONACCI[n as usize]);
        Self::either(short.map(Self::from), || long_fibonacci(n))
    }
}

/// The exponent of 2 in n!.
#[inline]
fn twos_in_factorial(n: u64) -> u64 {
    n - u64::from(n.count_ones())
}

/// Legendre's formula for the exponent of an odd prime in n!.
#[inline]
fn exponent_in_factorial(n: u64, p: u64) -> u64 {
    let (mut exponent, mut rest) = (0, n);
    while rest >= p {
        rest /= p;
        exponent += rest;
    }
    exponent
}

/// How many words multiply to the odd part of n!, and each of them, for n < [`FACTORED_FACTORIAL`].
#[inline(always)]
fn factorial_words(n: u64) -> (usize, impl Fn(usize) -> u64) {
    let whole = FACTORIAL_WORDS.iter().take_while(|&&(_, last)| last < n).count();
    let first = whole.checked_sub(1).map_or(1, |index| FACTORIAL_WORDS[index].1 + 1);
    let partial = (first..n + 1).map(|k| k >> k.trailing_zeros()).product();
    (whole + 1, move |index| if index < whole { FACTORIAL_WORDS[index].0 } else { partial })
}

/// A product of prime powers, by one binary exponentiation for them all: each bit of the exponents
/// squares the result, and multiplies it by the primes whose exponents have that bit.
fn long_factorial(n: u64) -> Result<BigInt> {
    if n < FACTORED_FACTORIAL {
        let (count, word) = factorial_words(n);
        let twos = twos_in_factorial(n);
        if twos < 64 {
            // One word more costs less than a shift.
            let word = |index| if index < count { word(index) } else { 1 << twos };
            return BigInt::word_product(false, count + 1, word);
        }
        return multiply_words(0..count, &word)?.try_shl(twos);
    }
    // n! > (n / e)^n
    check_room(u128::from(n) * u128::from((n / 3).ilog2()))?;
    let (sieve, mut result) = (Sieve::new(n)?, BigInt::from(1));
    for bit in (0..=exponent_in_factorial(n, 3).ilog2()).rev() {
        // An exponent is below n / (p − 1).
        let primes = sieve.odd_primes(n.min((n >> bit) + 1));
        let chosen = primes.filter(|&p| exponent_in_factorial(n, p) >> bit & 1 == 1);
        result = result.try_mul(&result)?.try_mul(&product_of(chosen, (n >> bit) / 32)?)?;
    }
    result.try_shl(twos_in_factorial(n))
}

/// A division of odd parts that is exact, and so can be done modulo 2^128.
fn short_binomial(n: u64, k: u64) -> u128 {
    let divisor = ODD_FACTORIALS[k as usize].wrapping_mul(ODD_FACTORIALS[(n - k) as usize]);
    let half = u128::from(word_inverse(divisor as u64));
    let inverse = half.wrapping_mul(2u128.wrapping_sub(divisor.wrapping_mul(half)));
    ODD_FACTORIALS[n as usize].wrapping_mul(inverse) << twos_in_binomial(n, k)
}

fn twos_in_binomial(n: u64, k: u64) -> u64 {
    u64::from(k.count_ones() + (n - k).count_ones() - n.count_ones())
}

/// The greatest power of the prime p that divides the binomial, for k ≤ n / 2. By Kummer's theorem
/// it has one factor for each borrow in n − k, written in radix p.
#[inline]
fn power_in_binomial(n: u64, k: u64, p: u64) -> u64 {
    if p > n - k {
        return p;
    } else if p > n / 2 {
        return 1;
    } else if p.saturating_mul(p) > n {
        return if n % p < k % p { p } else { 1 };
    }
    let exponent = |m| exponent_in_factorial(m, p);
    p.pow((exponent(n) - exponent(k) - exponent(n - k)) as u32)
}

/// For 2 ≤ k ≤ n / 2. No method divides by a long number.
fn long_binomial(n: u64, k: u64) -> Result<BigInt> {
    if k <= DIVIDED_BINOMIAL {
        return divided_binomial(n, k);
    }
    // It is at least (2n / k)^k / (n + 1), and below (e·n / k)^k.
    let log = u64::from((n / k).ilog2());
    check_room(u128::from(k) * u128::from(log + 1) - 64)?;
    let words = k * (log + 3) / 48;
    let odd = if n / k <= DENSE_BINOMIAL_RATIO {
        let power = |p| power_in_binomial(n, k, p);
        product_of(Sieve::new(n)?.odd_primes(n).map(power), words)?
    } else {
        product_of(cancelled_terms(n, k)?.iter().copied(), words)?
    };
    odd.try_shl(twos_in_binomial(n, k))
}

/// n·(n − 1) ⋯ (n − k + 1) / k!
fn divided_binomial(n: u64, k: u64) -> Result<BigInt> {
    let in_a_word = 64 / (n.ilog2() + 1);
    let terms = |index: usize| {
        let start = index as u64 * u64::from(in_a_word);
        (start..k.min(start + u64::from(in_a_word))).map(|step| n - step).product()
    };
    if k <= u64::from(in_a_word) {
        let numerator: u64 = terms(0);
        return Ok((numerator / FACTORIALS[k as usize] as u64).into());
    }
    BigInt::overwritten(false, (k as u32).div_ceil(in_a_word) as usize, |limbs| {
        natural::multiply_in_turn(limbs, terms);
        let (count, word) = factorial_words(k);
        (0..count).for_each(|index| _ = natural::div_odd_limb(limbs, word(index)));
        let twos = twos_in_factorial(k);
        natural::shift_right_in_place(limbs, twos);
        Ok(())
    })
}

/// The odd parts of n, n − 1, …, n − k + 1, with the odd prime factors of k! divided out.
///
/// k! has a factor p for each multiple of each power of p up to k, and any k terms in a row have at
/// least as many multiples of that power.
fn cancelled_terms(n: u64, k: u64) -> Result<Vec<u64>> {
    let mut terms = natural::zeros::<u64>(usize::try_from(k).unwrap_or(usize::MAX))?;
    for (term, value) in terms.iter_mut().zip((0..=n).rev()) {
        *term = value >> value.trailing_zeros();
    }
    for p in Sieve::new(k)?.odd_primes(k) {
        let (inverse, mut power) = (word_inverse(p), p);
        while power <= k {
            let first = n % power;
            for run in terms.chunks_exact_mut(power as usize) {
                run[first as usize] = run[first as usize].wrapping_mul(inverse);
            }
            poll(32 + 8 * (k / power) as usize)?;
            power = power.saturating_mul(p);
        }
    }
    Ok(terms)
}

/// By doubling the index: with a = F(k) and b = F(k − 1),
///
/// ```text
/// F(2k − 1) = a² + b²        F(2k + 1) = 4a² − b² + 2·(−1)^k        F(2k) = their difference
/// ```
///
/// The last step needs only one of these, and takes one product: F(2k) = a·(a + 2b), and
/// F(2k + 1) = (2a + b)·(2a − b) + 2·(−1)^k.
fn long_fibonacci(n: u64) -> Result<BigInt> {
    // Each has at least 0.69 bits more than the one before.
    check_room(u128::from(n) * 69 / 100)?;
    let steps = (1..64).find(|steps| n >> steps < FIBONACCI.len() as u64).unwrap_or(63);
    // Adds 2·(−1)^k.
    let add_two = |x: &mut [u64], k: u64| {
        if k.is_multiple_of(2) { natural::add(x, &[2]) } else { natural::sub(x, &[2]) }
    };
    // F(n / 2) has fewer than 0.35n bits.
    let room = (n / 180) as usize + 4;
    natural::with_scratch(4 * room, |scratch| {
        let (pair, squares) = scratch.split_at_mut(2 * room);
        let ((a, b), (x, y)) = (pair.split_at_mut(room), squares.split_at_mut(room));
        for (limbs, back) in [(&mut *a, 0), (&mut *b, 1)] {
            let start = FIBONACCI[(n >> steps) as usize - back];
            limbs[..3].copy_from_slice(&[start as u64, (start >> 64) as u64, 0]);
        }
        // The length leaves two bits to spare on top of a, so that no sum below overflows.
        let spare_len = |a: &[u64]| (natural::bits(a) + 2).div_ceil(64) as usize;
        let mut len = spare_len(&a[..3]);
        for step in (1..steps).rev() {
            let (x, y) = (&mut x[..2 * len], &mut y[..2 * len]);
            limbs::square(x, &a[..len])?;
            limbs::square(y, &b[..len])?;
            let (above, below) = (&mut a[..2 * len], &mut b[..2 * len]);
            natural::write_sum(below, x, y, false);
            natural::shift_left_in_place(x, 2);
            natural::write_sum(above, x, y, true);
            add_two(above, n >> step >> 1);
            natural::write_sum(x, above, below, true);
            if n >> step & 1 == 1 { below } else { above }.copy_from_slice(x);
            len = spare_len(&a[..2 * len]);
        }
        let (a, b, x, y) = (&a[..len], &b[..len], &mut x[..len], &mut y[..len]);
        if n.is_multiple_of(2) {
            natural::write_sum(x, a, b, false);
            natural::add(x, b);
            return BigInt::overwritten(false, 2 * len, |product| limbs::mul(product, x, a));
        }
        natural::write_sum(y, a, a, false);
        natural::write_sum(x, y, b, false);
        natural::sub(y, b);
        BigInt::overwritten(false, 2 * len, |product| {
            limbs::mul(product, x, y).map(|()| _ = add_two(product, n / 2))
        })
    })
}

/// The product of positive factors, which fill about so many `words`.
#[inline(always)]
fn product_of(factors: impl Iterator<Item = u64>, words: u64) -> Result<BigInt> {
    let mut full = Buffer::new(usize::try_from(words + 8).unwrap_or(usize::MAX), false)?;
    let (mut len, mut word) = (0, 1u64);
    for factor in factors {
        if let Some(product) = word.checked_mul(factor) {
            word = product;
            continue;
        }
        (full[len], word, len) = (word, factor, len + 1);
        if len == full.len() {
            full.grow(len + len / 2)?;
        }
        poll_step(len, 256)?;
    }
    full[len] = word;
    multiply_words(0..len + 1, &|index| full[index])
}

/// The product of the words at one or more indices, by a balanced tree.
fn multiply_words(range: Range<usize>, word: &impl Fn(usize) -> u64) -> Result<BigInt> {
    if range.len() <= WORDS_IN_TURN {
        return BigInt::word_product(false, range.len(), |index| word(range.start + index));
    }
    let middle = range.start.midpoint(range.end);
    multiply_words(range.start..middle, word)?.try_mul(&multiply_words(middle..range.end, word)?)
}
