//! Composition, geometric points, recurrences and the special convolutions, against their
//! definitions.

mod bitwise;
mod composition;
mod geometric;
mod grids;
mod recurrences;
mod streams;
#[path = "../support/mod.rs"]
mod support;

use exact_ntt::Ring;

/// The first `terms` terms of a · b, by the definition.
fn truncated_product<R: Ring>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    terms: usize,
) -> Vec<R::Element> {
    let mut product = vec![ring.zero(); terms];
    for (i, x) in a.iter().enumerate() {
        for (sum, y) in product.iter_mut().skip(i).zip(b) {
            *sum = ring.add(sum, &ring.mul(x, y));
        }
    }
    product
}

/// f(point), by Horner's rule.
fn value<R: Ring>(ring: &R, f: &[R::Element], point: &R::Element) -> R::Element {
    f.iter().rfold(ring.zero(), |sum, c| ring.add(&ring.mul(&sum, point), c))
}

/// (sum + x·y) mod m.
fn mul_add(sum: u64, x: u64, y: u64, m: u64) -> u64 {
    ((u128::from(x) * u128::from(y) + u128::from(sum)) % u128::from(m)) as u64
}

/// Moduli on both sides of every limit of the word arithmetics, odd and even.
const MODULI: [u64; 12] = [
    1,
    2,
    12,
    998_244_353,
    1_000_000_007,
    (1 << 31) - 1,
    1 << 31,
    (1 << 31) + 1,
    (1 << 32) + 15,
    1 << 63,
    u64::MAX - 1,
    u64::MAX,
];
