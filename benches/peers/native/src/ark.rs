//! ark-poly's transforms over the scalar fields of BN254 and BLS12-381.

use ark_ff::{BigInt, Fp256, MontBackend, MontConfig, PrimeField};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};

use crate::Entrant;

#[derive(MontConfig)]
#[modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617"]
#[generator = "5"]
struct Bn254;

#[derive(MontConfig)]
#[modulus = "52435875175126190479447740508185965837690552500527637822603658699938581184513"]
#[generator = "7"]
struct Bls12_381;

/// Each run transforms the values in place. They stay in Montgomery form between runs.
struct Transform<F: PrimeField> {
    values: Vec<F>,
    domain: Radix2EvaluationDomain<F>,
    inverse: bool,
}

impl<F: PrimeField<BigInt = BigInt<4>>> Entrant for Transform<F> {
    fn run(&mut self) {
        if self.inverse {
            self.domain.ifft_in_place(&mut self.values);
        } else {
            self.domain.fft_in_place(&mut self.values);
        }
    }

    fn result(&self) -> Vec<u64> {
        self.values.iter().flat_map(|value| value.into_bigint().0).collect()
    }
}

fn transform<F>(values: &[[u64; 4]], inverse: bool) -> Box<dyn Entrant>
where
    F: PrimeField<BigInt = BigInt<4>>,
{
    let domain = Radix2EvaluationDomain::new(values.len()).expect("the field has the root");
    let element = |&limbs| F::from_bigint(BigInt(limbs)).expect("the value is reduced");
    Box::new(Transform { values: values.iter().map(element).collect(), domain, inverse })
}

pub fn bn254(values: &[[u64; 4]], inverse: bool) -> Box<dyn Entrant> {
    transform::<Fp256<MontBackend<Bn254, 4>>>(values, inverse)
}

pub fn bls12_381(values: &[[u64; 4]], inverse: bool) -> Box<dyn Entrant> {
    transform::<Fp256<MontBackend<Bls12_381, 4>>>(values, inverse)
}
