//! Inputs, and oracles that share no arithmetic with the library.

use exact_ntt::NttWord;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use rug::Integer;
use rug::integer::IsPrime;

pub const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;
pub const BABY_BEAR: u64 = 2_013_265_921;
pub const KOALA_BEAR: u64 = 2_130_706_433;

/// `u32` or `u64`.
pub trait TestWord: NttWord + TryFrom<u64> {
    const MAX: u64 = u64::MAX >> (64 - 8 * size_of::<Self>());

    fn of(value: u64) -> Self {
        value.try_into().ok().expect("the value fits the word")
    }
}

impl TestWord for u32 {}
impl TestWord for u64 {}

/// Runs `check::<W>(prime, …)` on every back end, for each word that the prime fits.
macro_rules! on_each_kernel {
    ($check:ident($prime:expr $(, $argument:expr)*)) => {
        $crate::support::on_each_backend(|| {
            $check::<u64>($prime $(, $argument)*);
            if u32::try_from($prime).is_ok() {
                $check::<u32>($prime $(, $argument)*);
            }
        })
    };
}
pub(crate) use on_each_kernel;

pub fn is_prime(n: u64) -> bool {
    Integer::from(n).is_probably_prime(30) != IsPrime::No
}

/// The nearest primes that are 1 modulo `len`, on each side of every kernel's limit.
pub fn edge_primes(len: u64) -> Vec<u64> {
    let below = |top: u64| (1..).map(|k| top - k * len + 2).find(|&n| is_prime(n)).unwrap();
    let above = |top: u64| (0..).map(|k| top + k * len + 2).find(|&n| is_prime(n)).unwrap();
    let tops = [30, 31, 32, 48, 50, 51, 52, 61, 62, 63].map(|bits| (1 << bits) - 1);
    let edges = tops.into_iter().flat_map(|top| [below(top), above(top)]);
    edges.chain([below(u64::MAX), GOLDILOCKS]).collect()
}

pub fn words<W: TestWord>(values: &[u64]) -> Vec<W> {
    values.iter().map(|&value| W::of(value)).collect()
}

pub fn wide<W: TestWord>(values: &[W]) -> Vec<u64> {
    values.iter().map(|&value| value.into()).collect()
}

/// What `change` makes of the values, which lie off every vector's alignment.
pub fn after<W: TestWord>(
    values: &[u64],
    change: impl FnOnce(&mut [W]) -> exact_ntt::Result<()>,
) -> Vec<u64> {
    let mut padded = words(&[&[7], values].concat());
    change(&mut padded[1..]).unwrap();
    wide(&padded[1..])
}

/// `len` seeded values up to `max`.
pub fn random(len: usize, max: u64, seed: u64) -> Vec<u64> {
    let mut rng = SmallRng::seed_from_u64(seed ^ max ^ len as u64);
    (0..len).map(|_| (u128::from(rng.next_u64()) % (u128::from(max) + 1)) as u64).collect()
}

/// Random residues, random words, and values at and just past each range that a kernel allows.
pub fn inputs<W: TestWord>(len: usize, p: u64) -> Vec<Vec<u64>> {
    let mut inputs = vec![random(len, p - 1, 1), random(len, W::MAX, 2)];
    for limit in [1, 2, 4].map(|multiple| p.saturating_mul(multiple).min(W::MAX)) {
        inputs.push(vec![limit - 1; len]);
        inputs.push(random(len, 1, limit).iter().map(|bit| bit * (limit - 1)).collect());
        inputs.push(random(len, 1, limit).iter().map(|bit| bit * limit).collect());
    }
    inputs
}

pub fn reduced(values: &[u64], p: u64) -> Vec<u64> {
    values.iter().map(|value| value % p).collect()
}

pub fn add(x: u64, y: u64, p: u64) -> u64 {
    ((u128::from(x) + u128::from(y)) % u128::from(p)) as u64
}

pub fn mul(x: u64, y: u64, p: u64) -> u64 {
    (u128::from(x) * u128::from(y) % u128::from(p)) as u64
}

pub fn pow(base: u64, exponent: u64, p: u64) -> u64 {
    Integer::from(base).pow_mod(&exponent.into(), &p.into()).unwrap().to_u64().unwrap()
}

/// The polynomial's value at x, by Horner's rule.
pub fn evaluate(coefficients: &[u64], x: u64, p: u64) -> u64 {
    coefficients.iter().rfold(0, |sum, &c| add(mul(sum, x, p), c, p))
}

/// `index` < `len`, a power of two, with its bits in reverse.
pub fn reversed(index: usize, len: usize) -> usize {
    (0..len.ilog2()).fold(0, |reversed, bit| reversed << 1 | index >> bit & 1)
}

/// Coefficient k of a·b modulo x^n + 1.
pub fn negacyclic_coefficient(a: &[u64], b: &[u64], k: usize, p: u64) -> u64 {
    let factor = |i: usize| if i <= k { b[k - i] } else { p - b[a.len() + k - i] % p };
    (0..a.len()).fold(0, |sum, i| add(sum, mul(a[i], factor(i), p), p))
}

/// The limbs of a number that fits them.
pub fn to_limbs<const N: usize>(x: &Integer) -> [u64; N] {
    let mut limbs = [0; N];
    x.write_digits(&mut limbs, rug::integer::Order::Lsf);
    limbs
}
