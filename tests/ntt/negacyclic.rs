//! `Negacyclic`, complete and incomplete, against direct evaluation and schoolbook products.

use exact_ntt::Negacyclic;

use crate::support::transforms::*;
use crate::support::*;

/// Checks a leaf at each of about `samples` places against the remainder that defines it.
fn check_leaves<W: TestWord>(plan: &Negacyclic<W>, input: &[u64], samples: usize) {
    let (p, leaf) = (plan.prime().into(), plan.leaf_len());
    let (values, count) = (after(input, |values| plan.forward(values)), plan.degree() / leaf);
    for index in (0..plan.degree()).step_by((plan.degree() / samples) | 1) {
        let w = pow(plan.root().into(), 2 * reversed(index / leaf, count) as u64 + 1, p);
        let column: Vec<_> = input[index % leaf..].iter().step_by(leaf).copied().collect();
        assert_eq!(values[index], evaluate(&column, w, p), "{plan:?} at {index}");
    }
    assert!(after(&values, |values| plan.inverse(values)) == reduced(input, p), "{plan:?}");
}

fn check_products<W: TestWord>(plan: &Negacyclic<W>, a: &[u64], b: &[u64]) {
    let (p, degree) = (plan.prime().into(), plan.degree());
    let product = wide(&plan.mul(&words(a), &words(b)).unwrap());
    for k in (0..degree).step_by((degree / 8) | 1) {
        assert_eq!(product[k], negacyclic_coefficient(a, b, k, p), "{plan:?} at {k}");
    }
    let forward = |values| after(values, |values| plan.forward(values));
    let inverse = |values| after(values, |values| plan.inverse(values));
    let transformed = after(&forward(a), |a| plan.mul_transformed(a, &words(&forward(b))));
    assert!(transformed == forward(&product), "{plan:?}");

    // The same words, now taken as leaves, need not be reduced either.
    let expected = plan.mul(&words(&inverse(a)), &words(&inverse(b))).unwrap();
    let expected = after(&wide(&expected), |values| plan.forward(values));
    assert!(after(a, |a| plan.mul_transformed(a, &words(b))) == expected, "{plan:?}");
    let sum = after(b, |sum| plan.mul_add_transformed(sum, &words(a), &words(b)));
    assert!(b.iter().zip(expected).map(|(&x, y)| add(x, y, p)).eq(sum), "{plan:?}");
}

fn matches_the_definitions<W: TestWord>(p: u64, degree: usize) {
    let (plan, inputs) = (Negacyclic::new(degree, W::of(p)).unwrap(), inputs::<W>(degree, p));
    for (index, input) in inputs.iter().enumerate() {
        check_leaves(&plan, input, 8);
        check_products(&plan, input, input);
        check_products(&plan, &inputs[(index + 1) % inputs.len()], input);
    }
}

#[test]
fn complete_at_each_kernels_edge() {
    for p in edge_primes(256) {
        for degree in [1, 2, 16, 32, 64, 128] {
            on_each_kernel!(matches_the_definitions(p, degree));
        }
    }
}

#[test]
fn incomplete_with_every_length_of_leaf() {
    for top in [1 << 12, 1 << 31, 1 << 32, 1 << 50, 1 << 62, u64::MAX - 255] {
        for order in [2, 4, 8, 16, 32, 64, 128] {
            let mut candidates = (1..).map(|k| top - (2 * k - 1) * order + 1);
            let p = candidates.find(|&n| is_prime(n)).unwrap();
            assert_eq!(Negacyclic::new(128, p).unwrap().leaf_len() as u64, 256 / order);
            on_each_kernel!(matches_the_definitions(p, 128));
        }
    }
}

#[test]
fn tiny_primes() {
    for p in [2, 3, 5, 7, 13, 17] {
        (0..8).for_each(|bits| on_each_kernel!(matches_the_definitions(p, 1 << bits)));
    }
}

fn works_when_long<W: TestWord>(p: u64, degree: usize) {
    let (plan, a) = (Negacyclic::new(degree, W::of(p)).unwrap(), random(degree, p - 1, 1));
    check_leaves(&plan, &a, 8);
    check_products(&plan, &a, &random(degree, p - 1, 2));
}

#[test]
fn degrees_beyond_the_cache() {
    for p in [3329, 12_289, 998_244_353, BABY_BEAR, 1_125_899_437_080_577, GOLDILOCKS] {
        [1024, 2048, 4096, 16_384].iter().for_each(|&n| on_each_kernel!(works_when_long(p, n)));
    }
}

#[test]
fn the_transforms_of_ml_kem_and_ml_dsa() {
    on_each_backend(|| {
        for (q, root, leaf) in [(3329u32, 17, 2), (8_380_417, 1753, 1)] {
            let plan = Negacyclic::new(256, q).unwrap();
            assert_eq!((plan.root(), plan.leaf_len()), (root, leaf));
            check_leaves(&plan, &random(256, u64::from(q) - 1, 3), 256);
        }
    });
}

#[test]
fn the_default_root_is_the_smallest_and_others_work() {
    for (degree, p, order) in [(8, 97, 16), (64, 97, 32), (64, 7681, 128)] {
        let roots: Vec<_> = (1..p).filter(|&x| pow(x, order / 2, p) == p - 1).collect();
        assert_eq!(Negacyclic::new(degree, p).unwrap().root(), roots[0]);
        for root in 0..p.min(200) {
            let plan = Negacyclic::with_root(degree, p, root + p);
            assert_eq!(plan.is_ok(), roots.contains(&root));
            plan.iter().for_each(|plan| check_leaves(plan, &random(degree, p, root), degree));
        }
    }
}
