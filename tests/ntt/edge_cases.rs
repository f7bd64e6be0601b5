//! Inputs that have broken other libraries, and every refusal of a plan.

use exact_ntt::{Error, Negacyclic, Ntt, TransformError};

use crate::support::transforms::*;
use crate::support::*;

#[test]
fn lengths_zero_one_and_two() {
    on_each_backend(|| {
        assert_eq!(after(&[5], |values| Ntt::new(1, 17u32)?.forward(values)), [5]);
        assert_eq!(after(&[5, 7], |values| Ntt::new(2, 17u64)?.forward(values)), [12, 15]);
    });
    assert_eq!(Ntt::new(0, 17u32).unwrap_err(), Error::ZeroLength);
    assert_eq!(Ntt::with_root(0, 17u32, 1).unwrap_err(), Error::ZeroLength);
    assert_eq!(Negacyclic::new(0, 17u32).unwrap_err(), Error::ZeroLength);
}

#[test]
fn a_wrong_length_leaves_the_values_untouched() {
    let (ntt, plan) = (Ntt::new(4, 17u32).unwrap(), Negacyclic::new(4, 17u32).unwrap());
    let (mut six, mut four) = ([21, 22, 23, 24, 25, 26], [21, 22, 23, 24]);
    let results = [
        ntt.forward(&mut six),
        ntt.inverse(&mut six),
        ntt.forward_bit_reversed(&mut six),
        ntt.inverse_bit_reversed(&mut six),
        ntt.forward_coset(&mut six, 3),
        ntt.inverse_coset(&mut six, 3),
        ntt.extend(&six, &ntt, 3).map(drop),
        plan.forward(&mut six),
        plan.inverse(&mut six),
        plan.mul_transformed(&mut six, &four),
        plan.mul_transformed(&mut four, &six),
        plan.mul_add_transformed(&mut six, &four, &four),
        plan.mul_add_transformed(&mut four, &six, &[0; 4]),
        plan.mul_add_transformed(&mut four, &[0; 4], &six),
        plan.mul(&six, &four).map(drop),
        plan.mul(&four, &six).map(drop),
    ];
    for result in results {
        assert_eq!(result, Err(Error::WrongLength { expected: 4, found: 6 }));
    }
    assert_eq!((six, four), ([21, 22, 23, 24, 25, 26], [21, 22, 23, 24]));
}

#[test]
fn a_missing_root_says_which_lengths_exist() {
    for result in [Ntt::new(16, 1_000_000_009u32), Ntt::with_root(16, 1_000_000_009, 5)] {
        assert!(message(result).ends_with("divisors of 1000000008, with powers of two up to 8"));
    }
}

#[test]
fn composites_are_refused() {
    for modulus in [0, 1, 8192, (1 << 32) + 1, 3_215_031_751, u64::MAX] {
        assert_eq!(Ntt::new(2, modulus).unwrap_err(), Error::NotPrime { modulus });
        assert_eq!(Ntt::with_root(1, modulus, 1).unwrap_err(), Error::NotPrime { modulus });
        assert_eq!(Negacyclic::new(256, modulus).unwrap_err(), Error::NotPrime { modulus });
    }
}

#[test]
fn the_callers_root_must_have_the_order() {
    on_each_backend(|| {
        let by =
            |root| after(&[1, 2, 3, 4], |values| Ntt::with_root(4, 17u32, root)?.forward(values));
        assert_eq!([by(4), by(13), by(21)], [[10, 7, 15, 6], [10, 6, 15, 7], [10, 7, 15, 6]]);
    });
    for root in [0, 1, 3, 16, 17] {
        let expected = format!("the root {root} does not have order 4 modulo 17; 13 does");
        assert_eq!(message(Ntt::with_root(4, 17u32, root)), expected);
    }
    assert!(
        message(Negacyclic::with_root(256, 3329u32, 289)).ends_with("256 modulo 3329; 17 does")
    );
}

#[test]
fn some_things_need_a_power_of_two() {
    let (ntt, error) = (Ntt::new(6, 7u32).unwrap(), TransformError::NotPowerOfTwo { len: 6 });
    assert_eq!(ntt.forward_bit_reversed(&mut [0; 6]), Err(error.clone().into()));
    assert_eq!(ntt.inverse_bit_reversed(&mut [0; 6]), Err(error.clone().into()));
    assert_eq!(Negacyclic::new(6, 13u32).unwrap_err(), error.into());
}

#[test]
fn bad_cosets_and_targets_are_refused() {
    let ntt = Ntt::new(4, 17u32).unwrap();
    assert!(message(ntt.forward_coset(&mut [0; 4], 34)).contains("shift 34 is 0 modulo 17"));
    assert!(message(ntt.inverse_coset(&mut [0; 4], 0)).contains("shift 0 is 0 modulo 17"));
    assert!(message(ntt.extend(&[0; 4], &ntt, 17)).contains("shift 17 is 0 modulo 17"));
    assert!(message(ntt.extend(&[0; 4], &Ntt::new(2, 17).unwrap(), 1)).contains("4 values to 2"));
    assert!(message(ntt.extend(&[0; 4], &Ntt::new(8, 97).unwrap(), 1)).contains("17 and 97"));
}

#[test]
fn impossible_sizes_are_errors() {
    let too_long = Error::from(TransformError::TooLong { len: 1 << 60, limit: 1 << 40 });
    assert_eq!(Ntt::new(1 << 60, GOLDILOCKS).unwrap_err(), too_long);
    assert_eq!(Negacyclic::new(1 << 60, 3329u32).unwrap_err(), too_long);
    // 29·2^57 + 1 has all these roots, but the tables would take tens of terabytes.
    let p = 4_179_340_454_199_820_289u64;
    for len in [1 << 40, 29 << 35] {
        assert!(matches!(Ntt::new(len, p), Err(Error::OutOfMemory { .. })));
    }
    assert!(matches!(Negacyclic::new(1 << 40, p), Err(Error::OutOfMemory { .. })));
}

fn squares_the_largest_residues<W: TestWord>(p: u64) {
    let operand = [W::of(p - 1); 64];
    let square = Negacyclic::new(64, W::of(p)).unwrap().mul(&operand, &operand).unwrap();
    assert!((0..64).map(|k| add(2 * k, p - 62, p)).eq(wide(&square)), "modulo {p}");
}

#[test]
fn the_edge_of_each_kernels_range() {
    for p in edge_primes(128).into_iter().chain([1_501_199_876_161_537]) {
        on_each_kernel!(squares_the_largest_residues(p));
    }
}

#[test]
fn known_products() {
    on_each_backend(|| {
        let small = Negacyclic::new(4, 17u32).unwrap().mul(&[1, 2, 3, 4], &[5, 6, 7, 8]);
        assert_eq!(small.unwrap(), [12, 15, 2, 9]);

        let plan = Negacyclic::new(64, 2_146_656_257u32).unwrap();
        let square = after(&[2_146_654_970; 64], |a| plan.mul_transformed(a, &[2_146_654_970; 64]));
        assert_eq!(square, [1_656_369; 64]);

        let (mut a, mut b, mut expected) = ([0; 256], [0; 256], [0; 256]);
        (a[0], a[255], b[0], b[1]) = (1, 2, 3, 4);
        (expected[0], expected[1], expected[255]) = (3324, 4, 6);
        assert_eq!(Negacyclic::new(256, 3329u32).unwrap().mul(&a, &b).unwrap(), expected);
    });
}

#[test]
fn threads_share_plans() {
    let plans = [3, 1024, 3072].map(|len| Ntt::new(len, GOLDILOCKS).unwrap());
    std::thread::scope(|scope| {
        for (seed, ntt) in (0..9).zip(plans.iter().cycle()) {
            scope.spawn(move || {
                let input = random(ntt.len(), GOLDILOCKS - 1, seed);
                let values = after(&input, |values| ntt.forward(values));
                assert_eq!(values[1], evaluate(&input, ntt.root(), GOLDILOCKS));
            });
        }
    });
}

/// A prime whose negacyclic transform of this degree stops at leaves of two coefficients.
fn with_linear_leaves(top: u64, degree: u64, upward: bool) -> u64 {
    let step =
        |k: u64| if upward { top + (2 * k + 1) * degree } else { top - (2 * k + 1) * degree };
    (0..).map(|k| step(k) + 2).find(|&n| is_prime(n)).unwrap()
}

fn multiplies_linear_leaves<W: TestWord>(p: u64, degree: usize) {
    let plan = Negacyclic::new(degree, W::of(p)).unwrap();
    assert_eq!(plan.leaf_len(), 2);
    let inputs = inputs::<W>(degree, p);
    for (a, b) in inputs.iter().zip(inputs.iter().cycle().skip(3)).chain(inputs.iter().zip(&inputs))
    {
        let leaf = |i: usize| {
            let w = pow(plan.root().into(), 2 * reversed(i, degree / 2) as u64 + 1, p);
            let term = |j: usize, k: usize| mul(a[2 * i + j], b[2 * i + k], p);
            [add(term(0, 0), mul(term(1, 1), w, p), p), add(term(0, 1), term(1, 0), p)]
        };
        let product: Vec<_> = (0..degree / 2).flat_map(leaf).collect();
        assert_same(&after(a, |a| plan.mul_transformed(a, &words(b))), &product, p);
        let sum = after(b, |sum| plan.mul_add_transformed(sum, &words(a), &words(b)));
        assert!(b.iter().zip(product).map(|(&x, y)| add(x, y, p)).eq(sum), "modulo {p}");
    }
}

#[test]
fn linear_leaves_on_both_sides_of_each_kernels_range() {
    for bits in [30, 31, 32, 50, 61, 62] {
        for (upward, degree) in [(false, 64), (true, 64), (false, 8)] {
            let p = with_linear_leaves((1 << bits) - 1, degree, upward);
            on_each_kernel!(multiplies_linear_leaves(p, degree as usize));
        }
    }
    on_each_kernel!(multiplies_linear_leaves(12_289u64, 4096));
}

fn multiplies_values<W: TestWord>(p: u64) {
    let (ntt, inputs) = (Ntt::new(2, W::of(p)).unwrap(), inputs::<W>(37, p));
    for (a, b) in inputs.iter().zip(inputs.iter().cycle().skip(1)) {
        let product = || a.iter().zip(b).map(|(&x, &y)| mul(x, y, p));
        assert!(product().eq(after(a, |a| ntt.mul_transformed(a, &words(b)))));
        let sum = after(a, |sum| ntt.mul_add_transformed(sum, &words(a), &words(b)));
        assert!(product().zip(a).map(|(x, &y)| add(x, y, p)).eq(sum));
    }
}

#[test]
fn pointwise_products_of_any_length() {
    for p in edge_primes(2) {
        on_each_kernel!(multiplies_values(p));
    }
    let (ntt, error) =
        (Ntt::new(2, 17u32).unwrap(), Err(Error::WrongLength { expected: 2, found: 1 }));
    assert_eq!(ntt.mul_transformed(&mut [1, 2], &[3]), error);
    assert_eq!(ntt.mul_add_transformed(&mut [1, 2], &[3], &[4, 5]), error);
    assert_eq!(ntt.mul_add_transformed(&mut [1, 2], &[4, 5], &[3]), error);
}
