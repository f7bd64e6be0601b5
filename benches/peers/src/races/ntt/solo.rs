//! The operations that have no peer here.

use std::hint::black_box;

use exact_ntt::convolve::{self, WrappedRing};
use exact_ntt::modular::ntt_primes;
use exact_ntt::{Negacyclic, Ntt, Order, RnsPoly, RnsRing, WideNtt};

use super::{GOLDILOCKS, residues};
use crate::harness::{Race, Run, Target};

/// 2^251 + 17·2^192 + 1.
const STARK_PRIME: [u64; 4] = [1, 0, 0, (1 << 59) + 17];

pub fn lattices(run: &mut Run) {
    let title = "ML-KEM's product of transformed values";
    let race = Race { title, peer: "ML-DSA's", unit: "Degree", target: Target::cost(2.0) };
    run.race(race, &[256], |timer, degree| {
        let [kem, dsa] = [3329u32, 8_380_417].map(|q| {
            let plan = Negacyclic::new(degree, q).unwrap();
            let [mut a, b] = [(); 2].map(|()| residues(degree, q.into()));
            move || plan.mul_transformed(&mut a, &b).unwrap()
        });
        timer.duel(kem, dsa)
    });
}

pub fn others(run: &mut Run) {
    run.solo(
        "`WrappedRing`: six products modulo 2^64, one side kept",
        "Degree",
        &[512, 2_048, 16_384],
        |timer, len| {
            let ring = WrappedRing::wrapping_negacyclic(len).unwrap();
            let transform = |values: &Vec<u64>| ring.transform(values).unwrap();
            let key = [(); 6].map(|()| transform(&residues(len, u64::MAX)));
            let digits = [(); 6].map(|()| residues(len, 1 << 8));
            timer.time(|| {
                let digits = digits.each_ref().map(transform);
                black_box(ring.sum_of_products(key.iter().zip(&digits)).unwrap());
            })
        },
    );
    run.solo(
        "`convolve::wrapping_cyclic`, 32 bits",
        "Degree",
        &[70, 509, 821, 4_096],
        |timer, len| {
            let [a, b] = [(); 2].map(|()| residues::<u32>(len, 1 << 32));
            timer.time(|| drop(black_box(convolve::wrapping_cyclic(&a, &b, len).unwrap())))
        },
    );
    run.solo(
        "`Ntt::inverse_columns`, 20 columns in natural order",
        "Rows",
        &[64, 4_096, 65_536],
        |timer, len| {
            let (plan, mut rows) =
                (Ntt::new(len, GOLDILOCKS).unwrap(), residues(20 * len, GOLDILOCKS));
            timer.time(|| plan.inverse_columns(&mut rows, 20, Order::Natural).unwrap())
        },
    );
    run.solo("`Ntt::mul_transformed`, Goldilocks", "Values", &[100, 70_000], |timer, len| {
        let (plan, [mut a, b]) =
            (Ntt::new(2, GOLDILOCKS).unwrap(), [(); 2].map(|()| residues(len, GOLDILOCKS)));
        timer.time(|| plan.mul_transformed(&mut a, &b).unwrap())
    });
    run.solo("`WideNtt::forward_coset`, 252 bits", "Points", &[16, 1_024, 65_536], |timer, len| {
        let plan = WideNtt::new(len, STARK_PRIME).unwrap();
        let mut values = residues::<u64>(4 * len, 1 << 59);
        timer.time(|| plan.forward_coset(values.as_chunks_mut().0, [3, 0, 0, 0]).unwrap())
    });
    run.solo(
        "`RnsPoly::decompose`, four primes into 20 bits",
        "Degree",
        &[1_024, 8_192],
        |timer, degree| {
            let ring =
                RnsRing::new(degree, &ntt_primes(55, 2 * degree as u64, 4).unwrap()).unwrap();
            let poly: RnsPoly = ring.from_residues(&residues(4 * degree, u64::MAX)).unwrap();
            timer.time(|| drop(black_box(poly.decompose(20).unwrap())))
        },
    );
}

pub fn plans(run: &mut Run) {
    run.solo("`Ntt::new`, Goldilocks", "Points", &[64, 65_536], |timer, len| {
        timer.time(|| drop(black_box(Ntt::new(len, GOLDILOCKS).unwrap())))
    });
    run.solo("`WideNtt::new`, 252 bits", "Points", &[64, 1 << 20], |timer, len| {
        timer.time(|| drop(black_box(WideNtt::new(len, STARK_PRIME).unwrap())))
    });
    run.solo("`Ntt::inverse_coset`, Goldilocks", "Points", &[64, 65_536], |timer, len| {
        let (plan, mut values) = (Ntt::new(len, GOLDILOCKS).unwrap(), residues(len, GOLDILOCKS));
        timer.time(|| plan.inverse_coset(&mut values, 7).unwrap())
    });
    run.solo("`Ntt::forward`, other lengths", "Points", &[60, 1_000, 49_152], |timer, len| {
        let prime = ntt_primes(62, len as u64, 1).unwrap()[0];
        let (plan, mut values) = (Ntt::new(len, prime).unwrap(), residues(len, prime));
        timer.time(|| plan.forward(&mut values).unwrap())
    });
    run.solo("`WideNtt::inverse_coset`, 252 bits", "Points", &[16, 16_384], |timer, len| {
        let (plan, mut values) =
            (WideNtt::new(len, STARK_PRIME).unwrap(), residues::<u64>(4 * len, 1 << 59));
        timer.time(|| plan.inverse_coset(values.as_chunks_mut().0, [3, 0, 0, 0]).unwrap())
    });
}

pub fn ring_forms(run: &mut Run) {
    let poly = |degree: usize| -> RnsPoly {
        let ring = RnsRing::new(degree, &ntt_primes(55, 2 * degree as u64, 4).unwrap()).unwrap();
        ring.from_residues(&residues(4 * degree, u64::MAX)).unwrap()
    };
    let degrees = [256, 8_192];
    run.solo("`RnsPoly::into_evaluations`, four primes", "Degree", &degrees, |timer, degree| {
        let a = poly(degree);
        timer.time(|| drop(black_box(a.clone().into_evaluations().unwrap())))
    });
    run.solo("`RnsPoly::add_product_assign`, four primes", "Degree", &degrees, |timer, degree| {
        let [mut sum, a, b] = [(); 3].map(|()| poly(degree).into_evaluations().unwrap());
        timer.time(|| sum.add_product_assign(&a, &b).unwrap())
    });
    run.solo("`RnsPoly::to_centered`, four primes", "Degree", &degrees, |timer, degree| {
        let a = poly(degree);
        timer.time(|| drop(black_box(a.to_centered().unwrap())))
    });
    run.solo("`RnsRing::from_integers`, four primes", "Degree", &degrees, |timer, degree| {
        let a = poly(degree);
        let integers = a.to_centered().unwrap();
        timer.time(|| drop(black_box(a.ring().from_integers(&integers).unwrap())))
    });
}
