//! Operands that provoke carries, and the way to and from the oracle.

use exact_ntt::{Algorithm, Backend, BigInt, Context};
use quickcheck::{Arbitrary, Gen};
use rand::RngExt;
use rand::rngs::StdRng;
use rug::Integer;
use rug::integer::Order;

/// Runs `test` on each back end that the CPU has, with transforms where they pay and everywhere.
pub fn on_every_path(test: impl Fn()) {
    for backend in Backend::available() {
        for algorithm in [Algorithm::Auto, Algorithm::Transform] {
            let mut context = Context::with_backend(backend).unwrap();
            context.set_algorithm(algorithm);
            context.install();
            test();
        }
    }
    Context::new().unwrap().install();
}

/// The same value for the oracle, by way of limbs alone.
pub fn oracle(x: &BigInt) -> Integer {
    assert_ne!(x.limbs().last(), Some(&0), "a zero limb on top");
    assert!(!(x.is_zero() && x.is_negative()), "a negative zero");
    let magnitude = Integer::from_digits(x.limbs(), Order::Lsf);
    if x.is_negative() { -magnitude } else { magnitude }
}

pub fn ours(x: &Integer) -> BigInt {
    let magnitude = BigInt::from_limbs(x.to_digits(Order::Lsf));
    if x.is_negative() { -magnitude } else { magnitude }
}

pub fn random(rng: &mut StdRng, len: usize) -> BigInt {
    BigInt::from_limbs((0..len).map(|_| rng.random()).collect())
}

/// Numbers of `len` > 0 limbs, in the shapes that make estimates fail.
pub fn shapes(rng: &mut StdRng, len: usize) -> Vec<BigInt> {
    let with_top = |fill: u64, top: u64| [vec![fill; len - 1], vec![top]].concat();
    let halves = |low: u64, high: u64| [vec![low; len / 2], vec![high; len - len / 2]].concat();
    let patterns = [
        vec![u64::MAX; len],
        with_top(0, 1),
        with_top(0, 1 << 63),
        with_top(u64::MAX, 1 << 63),
        halves(0, u64::MAX),
        halves(rng.random(), rng.random()),
    ];
    patterns.into_iter().map(BigInt::from_limbs).chain([random(rng, len)]).collect()
}

/// A signed number made of runs of extreme and random limbs.
#[derive(Clone, Debug)]
pub struct Operand(pub BigInt);

impl Arbitrary for Operand {
    fn arbitrary(g: &mut Gen) -> Self {
        let longest_run = *g.choose(&[1, 1, 3, 20, 150]).unwrap();
        let mut limbs = Vec::new();
        for _ in 0..usize::arbitrary(g) % 6 {
            let fill = *g.choose(&[Some(0), Some(1), Some(1 << 63), Some(!0), None, None]).unwrap();
            let run = 1 + usize::arbitrary(g) % longest_run;
            limbs.extend((0..run).map(|_| fill.unwrap_or_else(|| u64::arbitrary(g))));
        }
        let magnitude = BigInt::from_limbs(limbs);
        Self(if bool::arbitrary(g) { -magnitude } else { magnitude })
    }
}
