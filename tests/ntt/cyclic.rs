//! `Ntt`, against direct evaluation and the collapsible-set algorithm.

use exact_ntt::{CollapsibleSet, Modulus, Ntt};

use crate::support::transforms::*;
use crate::support::*;

fn matches_direct_evaluation<W: TestWord>(p: u64, len: usize) {
    let ntt = Ntt::new(len, W::of(p)).unwrap();
    let points: Vec<_> = (0..len as u64).map(|k| pow(ntt.root().into(), k, p)).collect();
    for input in inputs::<W>(len, p) {
        let values = after(&input, |values| ntt.forward(values));
        // The round trips below tie the other values to these.
        for k in (0..len).step_by((len / 16) | 1) {
            assert_eq!(values[k], evaluate(&input, points[k], p), "{ntt:?} at {k}");
        }
        assert_eq!(after(&values, |values| ntt.inverse(values)), reduced(&input, p), "{ntt:?}");
        let coefficients = after(&input, |values| ntt.inverse(values));
        assert_eq!(after(&coefficients, |values| ntt.forward(values)), reduced(&input, p));
    }
}

#[test]
fn powers_of_two_at_each_kernels_edge() {
    for p in edge_primes(256) {
        (0..=8).for_each(|bits| on_each_kernel!(matches_direct_evaluation(p, 1 << bits)));
    }
}

#[test]
fn every_length_of_small_primes() {
    for p in (2..100).chain([257, 769]).filter(|&p| is_prime(p)) {
        for len in (1..p as usize).filter(|&len| (p - 1).is_multiple_of(len as u64)) {
            on_each_kernel!(matches_direct_evaluation(p, len));
        }
    }
}

#[test]
fn other_lengths_of_large_primes() {
    for (p, len) in [(GOLDILOCKS, 255), (GOLDILOCKS, 514), (BABY_BEAR, 960), (u64::MAX - 58, 547)] {
        on_each_kernel!(matches_direct_evaluation(p, len));
    }
}

#[test]
fn a_long_prime_length() {
    let (ntt, input) = (Ntt::new(65_537, GOLDILOCKS).unwrap(), random(65_537, GOLDILOCKS - 1, 3));
    assert_eq!(ntt.root(), pow(7, (GOLDILOCKS - 1) / 65_537, GOLDILOCKS));
    let values = after(&input, |values| ntt.forward(values));
    for k in [0, 1, 2, 32_768, 65_536] {
        assert_eq!(values[k], evaluate(&input, pow(ntt.root(), k as u64, GOLDILOCKS), GOLDILOCKS));
    }
    assert_eq!(after(&values, |values| ntt.inverse(values)), input);
}

fn gives_in_both_orders<W: TestWord>(p: u64, input: &[u64], expected: &[u64]) {
    let (len, ntt) = (input.len(), Ntt::new(input.len(), W::of(p)).unwrap());
    let permuted: Vec<_> = (0..len).map(|index| expected[reversed(index, len)]).collect();
    assert!(after(input, |values| ntt.forward(values)) == expected, "{ntt:?}");
    assert!(after(input, |values| ntt.forward_bit_reversed(values)) == permuted, "{ntt:?}");
    assert!(after(expected, |values| ntt.inverse(values)) == input, "{ntt:?}");
    assert!(after(&permuted, |values| ntt.inverse_bit_reversed(values)) == input, "{ntt:?}");
}

#[test]
fn long_transforms_match_collapsible_sets() {
    let others = [998_244_353, 4_293_918_721, 1_125_899_437_080_577, 4_179_340_454_199_820_289];
    for p in [GOLDILOCKS, BABY_BEAR, KOALA_BEAR].into_iter().chain(others) {
        for len in (5..=14).map(|bits| 1 << bits) {
            let (root, input) = (Ntt::new(len, p).unwrap().root(), random(len, p - 1, 4));
            let set = CollapsibleSet::from_root(Modulus::new(p).unwrap(), root, len).unwrap();
            let expected = set.evaluate(&input).unwrap();
            on_each_kernel!(gives_in_both_orders(p, &input, &expected));
        }
    }
}

fn extends_to_a_coset<W: TestWord>(p: u64, len: usize, target_len: usize) {
    let (ntt, target) = (Ntt::new(len, W::of(p)).unwrap(), Ntt::new(target_len, W::of(p)).unwrap());
    let (input, shift) = (random(len, p - 1, 5), W::MAX - 4);
    let check = |values: &[u64], ntt: &Ntt<W>| {
        for k in (0..ntt.len()).step_by((ntt.len() / 16) | 1) {
            let point = mul(shift, pow(ntt.root().into(), k as u64, p), p);
            assert_eq!(values[k], evaluate(&input, point, p), "{ntt:?} at {k}");
        }
    };
    let on_coset = after(&input, |values| ntt.forward_coset(values, W::of(shift)));
    check(&on_coset, &ntt);
    assert_eq!(after(&on_coset, |values| ntt.inverse_coset(values, W::of(shift))), input);
    let values = words(&after(&input, |values| ntt.forward(values)));
    check(&wide(&ntt.extend(&values, &target, W::of(shift)).unwrap()), &target);
}

#[test]
fn cosets_and_extensions() {
    for p in [GOLDILOCKS, BABY_BEAR] {
        for (len, target) in
            [(1, 1), (1, 4), (8, 8), (15, 64), (256, 768), (640, 1024), (1024, 4096)]
        {
            on_each_kernel!(extends_to_a_coset(p, len, target));
        }
    }
}

#[test]
fn any_root_of_any_prime_gives_the_definition() {
    fn property(input: Vec<u64>, start: u64, base: u64) -> bool {
        let len = input.len() as u64;
        let mut candidates = (start / 2 / len.max(1) + 1..).map(|k| k * len.max(1) + 1);
        let p = candidates.find(|&n| is_prime(n)).unwrap();
        let root = pow(base, (p - 1) / len.max(1), p);
        let has_order = (1..=len).find(|&k| pow(root, k, p) == 1) == Some(len);
        let Ok(ntt) = Ntt::with_root(input.len(), p, root) else { return !has_order };
        let expected = (0..len).map(|k| evaluate(&input, pow(root, k, p), p));
        has_order && expected.eq(after(&input, |values| ntt.forward(values)))
    }
    check(300, property as fn(_, _, _) -> bool);
}
