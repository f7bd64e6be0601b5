//! Contexts, operands and oracles.

use exact_ntt::{Algorithm, Backend, Context};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rug::Integer;
use rug::integer::Order;

/// A context for each back end and each of the `algorithms`.
pub fn contexts_with(algorithms: &[Algorithm]) -> Vec<Context> {
    let with = |backend, algorithm| {
        let mut context = Context::with_backend(backend).unwrap();
        context.set_algorithm(algorithm);
        context
    };
    Backend::available()
        .flat_map(|backend| algorithms.iter().map(move |&a| with(backend, a)))
        .collect()
}

/// For short operands.
pub fn all_contexts() -> Vec<Context> {
    contexts_with(&[Algorithm::Auto, Algorithm::Schoolbook, Algorithm::Transform])
}

/// For long operands.
pub fn backends() -> Vec<Context> {
    contexts_with(&[Algorithm::Auto])
}

pub fn random(len: usize, seed: u64) -> Vec<u64> {
    let mut rng = StdRng::seed_from_u64(seed << 32 | len as u64);
    (0..len).map(|_| rng.random()).collect()
}

pub fn random_below(len: usize, seed: u64, modulus: u64) -> Vec<u64> {
    random(len, seed).into_iter().map(|x| x % modulus).collect()
}

/// The product of `a` ones and `b` ones.
pub fn trapezoid(a: usize, b: usize) -> impl Iterator<Item = u64> {
    (1..a + b).map(move |k| k.min(a).min(b).min(a + b - k) as u64)
}

/// 1, 2, …, n, …, 2, 1.
pub fn ramp(n: usize) -> Vec<u64> {
    trapezoid(n, n).collect()
}

/// GMP's product.
pub fn limb_product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let product = Integer::from_digits(a, Order::Lsf) * Integer::from_digits(b, Order::Lsf);
    let mut limbs = vec![0; a.len() + b.len()];
    product.write_digits(&mut limbs, Order::Lsf);
    limbs
}

/// (2^(64a) − 1)·(2^(64b) − 1), from its formula, for a ≥ b ≥ 1.
pub fn all_ones_product(a: usize, b: usize) -> Vec<u64> {
    let mut limbs = vec![u64::MAX; a + b];
    limbs[..b].fill(0);
    (limbs[0], limbs[a]) = (1, u64::MAX - 1);
    limbs
}

pub fn mul(context: &mut Context, a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0xdead_beef_dead_beef; a.len() + b.len()];
    context.mul(&mut product, a, b).unwrap();
    product
}

/// The true coefficients, by schoolbook on GMP's integers.
pub fn schoolbook<T: Copy + Into<Integer>>(a: &[T], b: &[T]) -> Vec<Integer> {
    let len = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    let b: Vec<Integer> = b.iter().map(|&y| y.into()).collect();
    let mut sums = vec![Integer::new(); len];
    for (i, x) in a.iter().map(|&x| x.into()).enumerate() {
        for (j, y) in b.iter().enumerate() {
            sums[i + j] += &x * y;
        }
    }
    sums
}

/// A long modular product, from one GMP product of the coefficients spaced three limbs apart.
pub fn modular_product(a: &[u64], b: &[u64], modulus: u64) -> Vec<u64> {
    let spaced = |values: &[u64]| values.iter().flat_map(|&x| [x, 0, 0]).collect::<Vec<_>>();
    let reduce = |limbs: &[u64]| {
        limbs.iter().rfold(0, |rest, &limb| (rest << 64 | limb as u128) % modulus as u128)
    };
    let product = limb_product(&spaced(a), &spaced(b));
    product.chunks(3).take(a.len() + b.len() - 1).map(|limbs| reduce(limbs) as u64).collect()
}
