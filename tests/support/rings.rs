//! The rings, lengths and seeded inputs that every topic uses.

use exact_ntt::{BigInt, BigModulus, Integers, Modulus, Poly, Ring};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::{FRIENDLY, UNFRIENDLY};

pub const LARGEST_PRIME: u64 = u64::MAX - 58;

/// Friendly, unfriendly and tiny primes, and those on each side of 2^32.
pub const PRIMES: [u64; 8] =
    [FRIENDLY, UNFRIENDLY, (1 << 32) - 5, (1 << 32) + 15, LARGEST_PRIME, 257, 3, 2];
pub const COMPOSITES: [u64; 4] = [15, 1 << 32, 1_000_003 * 999_983, u64::MAX];

/// 0, 1, 2, and 2^k − 1, 2^k, 2^k + 1 up to `longest`.
pub fn lengths(longest: usize) -> impl Iterator<Item = usize> + Clone {
    let around_powers = (2..).flat_map(|k| [(1 << k) - 1, 1 << k, (1 << k) + 1]);
    (0..3).chain(around_powers.take_while(move |&len| len <= longest))
}

pub fn modulus(value: u64) -> Modulus {
    Modulus::new(value).unwrap()
}

pub fn poly(value: u64, coefficients: &[u64]) -> Poly<Modulus> {
    Poly::new(modulus(value), coefficients.to_vec())
}

pub fn integers(values: &[i64]) -> Vec<BigInt> {
    values.iter().map(|&value| BigInt::from(value)).collect()
}

pub fn integer_poly(coefficients: &[i64]) -> Poly<Integers> {
    Poly::new(Integers, integers(coefficients))
}

/// The prime field of 2^127 − 1.
pub fn big_field() -> BigModulus {
    BigModulus::new(BigInt::from(i128::MAX)).unwrap()
}

/// A user's ring, with only the required methods: the field of 65,537 elements.
#[derive(Clone, Debug, PartialEq)]
pub struct Fermat;

impl Ring for Fermat {
    type Element = i64;

    fn zero(&self) -> i64 {
        0
    }

    fn one(&self) -> i64 {
        1
    }

    fn add(&self, a: &i64, b: &i64) -> i64 {
        (a + b) % 65_537
    }

    fn sub(&self, a: &i64, b: &i64) -> i64 {
        (a - b).rem_euclid(65_537)
    }

    fn mul(&self, a: &i64, b: &i64) -> i64 {
        a * b % 65_537
    }

    fn inverse(&self, a: &i64) -> Option<i64> {
        (*a != 0).then(|| self.pow(a, 65_535))
    }
}

/// A ring that makes its elements from random bits.
pub trait Sample: Ring {
    fn sample(&self, bits: u64) -> Self::Element;
}

impl Sample for Modulus {
    fn sample(&self, bits: u64) -> u64 {
        bits % self.value()
    }
}

impl Sample for Integers {
    fn sample(&self, bits: u64) -> BigInt {
        BigInt::from(bits as i8 as i64)
    }
}

impl Sample for BigModulus {
    fn sample(&self, bits: u64) -> BigInt {
        self.pow(&BigInt::from(bits), 3)
    }
}

impl Sample for Fermat {
    fn sample(&self, bits: u64) -> i64 {
        (bits % 65_537) as i64
    }
}

/// Seeded inputs over one ring.
pub struct Source<R> {
    pub ring: R,
    random: StdRng,
}

impl<R: Sample> Source<R> {
    pub fn new(ring: R) -> Self {
        Self { ring, random: StdRng::seed_from_u64(6) }
    }

    pub fn element(&mut self) -> R::Element {
        self.ring.sample(self.random.next_u64())
    }

    pub fn elements(&mut self, len: usize) -> Vec<R::Element> {
        (0..len).map(|_| self.element()).collect()
    }

    /// A polynomial of at most `len` terms.
    pub fn poly(&mut self, len: usize) -> Poly<R> {
        Poly::new(self.ring.clone(), self.elements(len))
    }

    pub fn monic(&mut self, degree: usize) -> Poly<R> {
        Poly::new(self.ring.clone(), [self.elements(degree), vec![self.ring.one()]].concat())
    }

    /// A polynomial with this constant term and `more` terms after it.
    pub fn series(&mut self, constant: R::Element, more: usize) -> Poly<R> {
        Poly::new(self.ring.clone(), [vec![constant], self.elements(more)].concat())
    }
}

/// Calls `check(source, longest)` for every field, with a length that suits its speed.
macro_rules! over_fields {
    ($check:ident) => {{
        use $crate::support::rings::{Fermat, PRIMES, Source, big_field, modulus};
        PRIMES.into_iter().for_each(|p| $check(Source::new(modulus(p)), 513));
        $check(Source::new(Fermat), 257);
        $check(Source::new(big_field()), 129);
    }};
}

/// `over_fields`, and composite moduli and the integers too.
macro_rules! over_rings {
    ($check:ident) => {{
        use $crate::support::rings::{COMPOSITES, Source, modulus};
        $crate::support::rings::over_fields!($check);
        COMPOSITES.into_iter().for_each(|m| $check(Source::new(modulus(m)), 513));
        $check(Source::new(exact_ntt::Integers), 129);
    }};
}

pub(crate) use {over_fields, over_rings};
