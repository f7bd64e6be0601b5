//! Plans, residue-number rings and the complex transform.

use std::cell::RefCell;

use exact_ntt::complex::Dft;
use exact_ntt::modular::ntt_primes;
use exact_ntt::{BigInt, Negacyclic, Ntt, Order, Result, RnsRing, WideNtt};

use crate::support::FRIENDLY;
use crate::survive;

type Change<'a, T> = &'a dyn Fn(&mut [T]) -> Result<()>;

/// The last of the `values` after `change`, which works on a copy that is allocated beforehand.
fn in_place<T: Copy>(values: &[T]) -> impl Fn(Change<'_, T>) -> Result<T> {
    let copy = RefCell::new(values.to_vec());
    move |change| {
        let mut copy = copy.borrow_mut();
        copy.copy_from_slice(values);
        change(&mut copy).map(|()| copy[values.len() - 1])
    }
}

#[test]
fn plans() {
    let values: Vec<u64> = (0..7 << 10).collect();
    let (last, half) = (in_place(&values), &values[..1024]);
    let [small, large] = [1024, 4096].map(|len| Ntt::new(len, FRIENDLY).unwrap());
    survive! {
        last(&|x| Ntt::new(x.len(), FRIENDLY)?.forward_coset(x, 3));
        last(&|x| Ntt::new(x.len(), FRIENDLY)?.inverse(x));
        last(&|x| Ntt::new(1024, FRIENDLY)?.forward_columns(x, 7, Order::Natural));
        last(&|x| Ntt::new(448, FRIENDLY)?.inverse_columns(x, 16, Order::Natural));
        small.extend(half, &large, 3);
        small.extend_columns(&values, 7, &large, 3, Order::BitReversed);
        ntt_primes(40, 1024, 200);
    }
    // Complete, and with leaves of 2, 8 and 128 terms.
    for prime in [FRIENDLY, 13_313, 3329, 17] {
        survive! {
            Negacyclic::new(1024, prime)?.mul(half, half);
        }
    }
}

#[test]
fn wide_plans() {
    let prime = BigInt::from_str_radix(
        "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001",
        16,
    );
    let prime: [u64; 4] = prime.unwrap().limbs().try_into().unwrap();
    let values: Vec<_> = (0..4096).map(|x| [x, 1, 2, 3]).collect();
    let (last, plan) = (in_place(&values), WideNtt::new(4096, prime).unwrap());
    survive! {
        WideNtt::new(4096, prime).map(|plan| plan.root());
        last(&|x| plan.forward_coset(x, [5, 0, 0, 0]));
        last(&|x| plan.inverse_coset(x, [5, 0, 0, 0]));
    }
}

#[test]
fn complex_plans() {
    let values: Vec<_> = (0..1000).map(|x| f64::from(x).into()).collect();
    let last = in_place(&values);
    survive! {
        last(&|x| Dft::new(1000)?.inverse(x));
    }
}

#[test]
fn residue_number_rings() {
    // So many primes make long lists and wide integers; so few make long rows.
    for (degree, count, digit_bits) in [(2, 140, 64), (256, 3, 4)] {
        let primes = ntt_primes(62, 512, count + 1).unwrap();
        let ring = RnsRing::new(degree, &primes[..count]).unwrap();
        let other = RnsRing::new(degree, &primes[count / 2..]).unwrap();
        let x = ring.from_signed(&vec![-3; degree]).unwrap();
        let (integers, numerator) = (x.to_centered().unwrap(), other.modulus() + 1);
        survive! {
            RnsRing::new(degree, &primes);
            ring.from_integers(&integers)?.try_add(&x)?.try_mul(&x);
            ring.from_residues(x.residues()).and_then(|y| x.try_sub(&y));
            x.try_clone()?.into_evaluations()?.automorphism(3)?.into_coefficients();
            x.automorphism(3)?.to_centered();
            x.rescale();
            x.to_ring(&other);
            x.scale_rounded(&numerator, ring.modulus(), &other);
            ring.gadget(digit_bits);
            x.decompose(digit_bits);
        }
        #[cfg(feature = "rand")]
        survive! {
            ring.sample_gaussian(3.2, &mut crate::support::seeded(1));
            ring.sample_binomial(2, &mut crate::support::seeded(1));
        }
    }
}
