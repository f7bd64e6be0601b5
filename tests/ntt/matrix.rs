//! Transforms of every column of a matrix, against Horner's rule and the transform of one column.

use exact_ntt::{Ntt, Order};

use crate::support::transforms::*;
use crate::support::*;

fn column(matrix: &[u64], width: usize, index: usize) -> Vec<u64> {
    matrix[index..].iter().step_by(width).copied().collect()
}

fn in_order(values: Vec<u64>, order: Order) -> Vec<u64> {
    let at = |k| if order == Order::Natural { k } else { reversed(k, values.len()) };
    (0..values.len()).map(|k| values[at(k)]).collect()
}

/// Checks all three calls on a `matrix` of any words.
fn check_matrix<W: TestWord>(p: u64, matrix: &[u64], width: usize, blowup: usize, order: Order) {
    let len = matrix.len() / width;
    let [ntt, target] = [len, len * blowup].map(|len| Ntt::new(len, W::of(p)).unwrap());
    let (shift, case) = (W::of(p - 2), (p, len, width, blowup, order));
    let forward = after(matrix, |rows| ntt.forward_columns(rows, width, order));
    let extended = wide(&ntt.extend_columns(&words(matrix), width, &target, shift, order).unwrap());
    for index in 0..width {
        let input = column(matrix, width, index);
        let values = after(&input, |values| ntt.forward(values));
        assert_eq!(values[1 % len], evaluate(&input, ntt.root().into(), p), "{case:?}");
        assert_same(&column(&forward, width, index), &in_order(values, order), case);
        let values = wide(&ntt.extend(&words(&input), &target, shift).unwrap());
        assert_same(&column(&extended, width, index), &in_order(values, order), case);
    }
    // The inverse gets the unreduced words too.
    let coefficients = after(matrix, |rows| ntt.inverse_columns(rows, width, order));
    assert!(coefficients.iter().all(|&x| x < p), "{case:?}");
    let values = after(&coefficients, |rows| ntt.forward_columns(rows, width, order));
    assert_same(&values, &reduced(matrix, p), case);
}

fn every_shape<W: TestWord>(p: u64) {
    for len in [1usize, 2, 4, 16, 32, 64, 256] {
        for (turn, width) in [1, 2, 3, 4, 7, 8, 12, 16, 24, 32, 33, 48, 96].into_iter().enumerate()
        {
            let order = [Order::Natural, Order::BitReversed][(turn + len.ilog2() as usize) % 2];
            let matrix = random(len * width, p - 1, 1);
            check_matrix::<W>(p, &matrix, width, 1 << (turn % 3), order);
        }
    }
    for (len, width) in [(4096, 1), (4096, 3), (2048, 4), (1024, 20), (128, 135), (4, 3000)] {
        check_matrix::<W>(p, &random(len * width, p - 1, 2), width, 2, Order::BitReversed);
    }
}

#[test]
fn the_fields_of_proof_systems_in_every_shape() {
    for p in [BABY_BEAR, GOLDILOCKS] {
        on_each_kernel!(every_shape(p));
    }
    on_each_backend(|| every_shape::<u32>(KOALA_BEAR));
}

fn extreme_words<W: TestWord>(p: u64) {
    for (len, width) in [(64, 4), (8, 5)] {
        for matrix in inputs::<W>(len * width, p) {
            check_matrix::<W>(p, &matrix, width, 2, Order::BitReversed);
        }
    }
}

#[test]
fn extreme_words_on_both_sides_of_each_kernels_range() {
    for p in edge_primes(128) {
        on_each_kernel!(extreme_words(p));
    }
}

#[test]
fn lengths_that_are_no_power_of_two() {
    for (len, blowup) in [(3, 2), (12, 1), (4, 3), (1, 5)] {
        let matrix = random(len * 5, u32::MAX.into(), 3);
        check_matrix::<u32>(BABY_BEAR, &matrix, 5, blowup, Order::Natural);
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_share_a_large_matrix() {
    for (backend, threads) in exact_ntt::Backend::available().zip([2, 3].into_iter().cycle()) {
        let mut context = exact_ntt::Context::with_backend(backend).unwrap();
        context.set_threads(threads).unwrap();
        context.install();
        for (len, width) in [(1 << 15, 4), (1 << 15, 5), (64, 2051), (4, 1 << 15)] {
            let matrix = random(len * width, u32::MAX.into(), 4);
            check_matrix::<u32>(BABY_BEAR, &matrix, width, 2, Order::BitReversed);
        }
        check_matrix::<u64>(GOLDILOCKS, &random(3 << 16, u64::MAX, 5), 24, 1, Order::Natural);
    }
}

#[test]
fn bad_matrices_are_refused() {
    let (ntt, order) = (Ntt::new(4, 13u32).unwrap(), Order::Natural);
    let causes = [
        (0, "the width is 0"),
        (5, "the width 5 does not divide the matrix's 12 values"),
        (usize::MAX, "does not divide"),
        (2, "6 rows of width 2; the plan needs 4"),
    ];
    let mut rows = [20; 12];
    for (width, cause) in causes {
        assert!(message(ntt.forward_columns(&mut rows, width, order)).contains(cause));
        assert!(message(ntt.inverse_columns(&mut rows, width, order)).contains(cause));
        assert!(message(ntt.extend_columns(&rows, width, &ntt, 2, order)).contains(cause));
    }
    assert!(message(ntt.forward_columns(&mut [], 0, order)).contains("the width is 0"));

    let extend = |len, p, shift, order| {
        message(ntt.extend_columns(&[0; 12], 3, &Ntt::new(len, p).unwrap(), shift, order))
    };
    assert!(extend(4, 13, 26, order).contains("shift 26 is 0 modulo 13"));
    assert!(extend(2, 13, 1, order).contains("4 values to 2"));
    assert!(extend(4, 17, 1, order).contains("13 and 17"));
    assert!(extend(6, 13, 1, Order::BitReversed).contains("6 is not a power of two"));
    let six = Ntt::new(6, 13).unwrap();
    assert!(
        message(six.forward_columns(&mut rows, 2, Order::BitReversed)).contains("power of two")
    );
    assert!(
        message(six.inverse_columns(&mut rows, 2, Order::BitReversed)).contains("power of two")
    );
    assert_eq!(rows, [20; 12]);
}
