//! Products of sequences.

use std::cell::RefCell;

use exact_ntt::complex::{self, Shape};
use exact_ntt::{BigInt, Grid, Online, Result, WrappedRing, convolve};
use rand::Rng;

use crate::allocator::rationed;
use crate::support::integers::random;
use crate::support::products::random_below;
use crate::support::{FRIENDLY, UNFRIENDLY, seeded};
use crate::survive;

fn words(len: usize, bits: u32) -> Vec<u64> {
    let mut rng = seeded(len as u64);
    (0..len).map(|_| rng.next_u64() >> (64 - bits)).collect()
}

#[test]
fn of_words() {
    let (a, b, small) = (words(3000, 64), words(2048, 64), words(1000, 12));
    let doubles: Vec<i128> = a.iter().map(|&x| i128::from(x >> 10) << 8).collect();
    let indices: Vec<usize> = small.iter().map(|&x| x as usize).collect();
    for len in [2, 40, 300, 2048] {
        let (b, short) = (&b[..len], &small[..len.min(1000)]);
        survive! {
            convolve::modular(&a, b, FRIENDLY);
            convolve::modular(&a, b, u64::MAX);
            convolve::modular(&a, b, 2);
            convolve::wrapping(&a, b);
            convolve::exact(&small, short);
            convolve::correlate(&small, short);
            convolve::exact(&doubles, &doubles[..len.min(4)]);
            convolve::middle(&a, b, UNFRIENDLY);
            convolve::Prepared::new(b, 3000, UNFRIENDLY)?.mul(&a);
        }
    }
    survive! {
        convolve::middle(&a, &a[..2900], UNFRIENDLY);
        convolve::count_sums(&indices, &indices);
        convolve::cyclic(&a, &b, 1000, UNFRIENDLY);
        convolve::negacyclic(&a, &b, 2048, UNFRIENDLY);
        convolve::wrapping_cyclic(&a, &b, 2048);
        convolve::wrapping_negacyclic(&a, &b, 1024);
        convolve::xor(&a, &b, 6);
        convolve::and(&a, &b, FRIENDLY);
        convolve::or(&a, &b, u64::MAX);
        convolve::subset(&small, &small, FRIENDLY);
        {
            let ring = WrappedRing::wrapping_negacyclic(2048)?;
            let x = ring.transform(&b)?;
            ring.sum_of_products([(&x, &x); 40])
        };
        {
            let mut online = Online::new(FRIENDLY)?;
            small.iter().try_fold(1, |last, &term| online.push(last, term))
        };
    }
}

#[test]
fn into_the_callers_slice() {
    let (a, b) = (words(3000, 64), words(1000, 12));
    let product = RefCell::new(vec![0; 3999]);
    let write = |call: &dyn Fn(&mut [u64]) -> Result<()>| {
        let product = &mut product.borrow_mut();
        call(product).map(|()| product.iter().fold(0, |digest, term| digest ^ term))
    };
    survive! {
        write(&|product| convolve::modular_into(product, &a, &b, UNFRIENDLY));
        write(&|product| convolve::wrapping_into(product, &a, &b));
        write(&|product| convolve::exact_into(&mut product[..1999], &b, &b));
        write(&|product| convolve::cyclic_into(product, &a, &a, FRIENDLY));
        write(&|product| convolve::negacyclic_into(product, &a, &a, UNFRIENDLY));
    }
}

#[test]
fn a_repeated_product_into_a_slice_allocates_nothing() {
    for modulus in [7, FRIENDLY, UNFRIENDLY, u64::MAX] {
        for [long, short] in
            [[3, 2], [100, 100], [300, 280], [50_000, 20], [50_000, 900], [40_000; 2]]
        {
            let [a, b] = [long, short].map(|len| random_below(len, 1, modulus));
            let product = RefCell::new(vec![0; long + short - 1]);
            let call = || convolve::modular_into(&mut product.borrow_mut(), &a, &b, modulus);
            call().unwrap();
            assert_eq!(
                rationed(0, usize::MAX, call),
                (Ok(()), 0),
                "{long} by {short} mod {modulus}"
            );
        }
    }
}

#[test]
fn of_big_integers() {
    let mut rng = seeded(5);
    let mut terms = |count, limbs| (0..count).map(|_| random(&mut rng, limbs)).collect::<Vec<_>>();
    let mut uneven = terms(200, 1);
    uneven.extend(terms(3, 300));
    for a in [terms(100, 1), terms(200, 5), terms(4, 130), terms(12, 130), uneven] {
        let product = convolve::exact(&a, &a[..2]).unwrap();
        survive! {
            convolve::exact(&a, &a);
            convolve::correlate(&a, &a[1..]);
            complex::check_convolution(&a, &a[..2], &product, Shape::Linear, None);
        }
    }
}

#[test]
fn on_grids() {
    let (values, mut rng) = (words(1024, 12), seeded(6));
    let wide: Vec<BigInt> = (0..6).map(|_| random(&mut rng, 130)).collect();
    let square = Grid::new(&values, &[32, 32]).unwrap();
    let cube = Grid::new(&values, &[4, 16, 2, 2, 4]).unwrap();
    let wide = Grid::new(&wide, &[2, 3]).unwrap();
    survive! {
        square.exact(square);
        square.modular(square, UNFRIENDLY);
        square.exact_cyclic(square, &[20, 40]);
        cube.cyclic(cube, &[4, 16, 2, 2, 4], FRIENDLY);
        cube.cyclic(cube, &[4, 15, 2, 2, 4], FRIENDLY);
        wide.exact(wide);
        wide.exact_cyclic(wide, &[2, 2]);
    }
}
