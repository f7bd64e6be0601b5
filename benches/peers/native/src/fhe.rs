//! fhe-math's operations on a polynomial of residues, in its faster, variable-time mode.

use std::sync::Arc;

use fhe_math::rns::ScalingFactor;
use fhe_math::rq::scaler::Scaler;
use fhe_math::rq::traits::TryConvertFrom;
use fhe_math::rq::{Context, Poly, Representation, SubstitutionExponent};
use num_bigint::BigUint;

use crate::Entrant;

/// What to do with the polynomial. Each leaves it as it is, and makes a new one.
#[derive(Clone, Copy)]
pub enum Operation<'a> {
    /// Divide by the last prime.
    Rescale,
    /// Take the coefficients modulo these primes.
    ToPrimes(&'a [u64]),
    /// Multiply by a word, divide by the product of these primes, and reduce modulo them.
    Scale(u64, &'a [u64]),
    /// Add these residues.
    Add(&'a [u64]),
    Negate,
    /// Substitute a power of x.
    Automorphism(usize),
}

struct Computation {
    compute: Box<dyn Fn() -> Poly>,
    result: Option<Poly>,
}

impl Entrant for Computation {
    fn run(&mut self) {
        self.result = None;
        self.result = Some((self.compute)());
    }

    fn result(&self) -> Vec<u64> {
        self.result.as_ref().expect("it has run").into()
    }
}

/// The operation on these `residues`, prime by prime, which are values if `transformed`.
pub fn entrant(
    primes: &[u64],
    residues: &[u64],
    transformed: bool,
    operation: Operation,
) -> Box<dyn Entrant> {
    let degree = residues.len() / primes.len();
    let context = |primes| Arc::new(Context::new(primes, degree).unwrap());
    let ring = context(primes);
    let form = if transformed { Representation::Ntt } else { Representation::PowerBasis };
    let poly = |residues: &[u64]| Poly::try_convert_from(residues.to_vec(), &ring, true, form);
    let a = poly(residues).unwrap();
    let scaling = |a: Poly, target, factor| {
        let scaler = Scaler::new(&ring, &context(target), factor).unwrap();
        Box::new(move || a.scale(&scaler).unwrap())
    };
    let compute: Box<dyn Fn() -> Poly> = match operation {
        Operation::Rescale => Box::new(move || {
            let mut copy = a.clone();
            copy.switch_down().unwrap();
            copy
        }),
        Operation::ToPrimes(target) => scaling(a, target, ScalingFactor::one()),
        Operation::Scale(numerator, target) => {
            let denominator: BigUint = target.iter().product();
            scaling(a, target, ScalingFactor::new(&numerator.into(), &denominator))
        }
        Operation::Add(other) => {
            let b = poly(other).unwrap();
            Box::new(move || &a + &b)
        }
        Operation::Negate => Box::new(move || -&a),
        Operation::Automorphism(exponent) => {
            let exponent = SubstitutionExponent::new(&ring, exponent).unwrap();
            Box::new(move || a.substitute(&exponent).unwrap())
        }
    };
    Box::new(Computation { compute, result: None })
}
