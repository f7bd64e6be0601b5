//! Numbers long enough for transforms that leave the cache, under each setting of the context.

use exact_ntt::{Algorithm, BigInt, Context};

use crate::support::integers::{oracle, ours, random};
use crate::support::seeded;

/// Divides, prints and parses numbers of about `len` limbs on a context that `configure` sets up.
fn check(len: usize, configure: impl FnOnce(&mut Context)) {
    let mut context = Context::new().unwrap();
    configure(&mut context);
    context.install();

    let mut rng = seeded(len as u64);
    let (a, b) = (random(&mut rng, 2 * len), random(&mut rng, len));
    let (quotient, rest) = oracle(&a).div_rem(oracle(&b));
    assert!(a.div_rem(&b).unwrap() == (ours(&quotient), ours(&rest)));
    for x in [b, BigInt::from(10).pow(19 * len as u64).unwrap() - 1] {
        let text = oracle(&x).to_string();
        assert!(x.to_string() == text);
        assert!(text.parse::<BigInt>().unwrap() == x);
    }
}

#[test]
fn with_the_defaults() {
    check(70_000, |_| {});
}

#[cfg(feature = "rayon")]
#[test]
fn on_several_threads() {
    check(50_000, |context| context.set_threads(3).unwrap());
}

#[test]
fn under_a_memory_limit() {
    check(6000, |context| context.set_memory_limit(Some(100_000)).unwrap());
}

#[test]
fn by_schoolbook_alone() {
    check(1000, |context| context.set_algorithm(Algorithm::Schoolbook));
}
