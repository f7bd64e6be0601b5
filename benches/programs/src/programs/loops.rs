//! Loops of one long number with short ones.

use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{BigInt, BigUint, random, seeded};

/// Adds up the decimal digits of the powers of 7.
pub fn digit_sums(powers: usize) -> String {
    let mut sum = 0;
    for exponent in 0..powers as u32 {
        let mut rest = BigUint::from(7u32).pow(exponent);
        while !rest.is_zero() {
            sum += (&rest % 10u32).to_u64().unwrap();
            rest /= 10u32;
        }
    }
    sum.to_string()
}

pub fn collatz(bits: usize) -> String {
    let (mut rng, mut steps) = (seeded(), 0u64);
    for _ in 0..10 {
        let mut n = random(&mut rng, bits) + 1u32;
        while !n.is_one() {
            n = if n.is_even() { n >> 1 } else { n * 3u32 + 1u32 };
            steps += 1;
        }
    }
    steps.to_string()
}

pub fn factorial(n: usize) -> String {
    let mut product = BigUint::one();
    for factor in 1..=n {
        product *= factor;
    }
    format!("{product:x}")
}

pub fn fibonacci(n: usize) -> String {
    let (mut a, mut b) = (BigUint::zero(), BigUint::one());
    for _ in 0..n {
        let next = a + &b;
        (a, b) = (b, next);
    }
    format!("{a:x}")
}

/// Gibbons's unbounded spigot: the digits to come are those of (q·x + r) / t for some x in [3, 4].
pub fn pi_digits(count: usize) -> String {
    let (mut q, mut r, mut t) = (BigInt::one(), BigInt::zero(), BigInt::one());
    let (mut digits, mut k) = (String::new(), 0u64);
    while digits.len() < count {
        k += 1;
        r = (r + &q * 2u32) * (2 * k + 1);
        t *= 2 * k + 1;
        q *= k;
        let low = &q * 3u32 + &r;
        let digit = &low / &t;
        if digit == (low + &q) / &t {
            digits += &digit.to_string();
            r = (r - &t * digit) * 10u32;
            q *= 10u32;
        }
    }
    digits
}
