//! `fmpz_poly`.

use exact_ntt::{BigInt, Integers};

use crate::peers::flint::{Fmpz, FmpzPoly as P};
use crate::races::poly::operands::signed;
use crate::races::poly::operation::{Family, Operation};

unsafe extern "C" {
    fn fmpz_poly_add(sum: &mut P, a: &P, b: &P);
    fn fmpz_poly_sub(difference: &mut P, a: &P, b: &P);
    fn fmpz_poly_neg(negative: &mut P, a: &P);
    fn fmpz_poly_scalar_mul_fmpz(product: &mut P, a: &P, factor: *const Fmpz);
    fn fmpz_poly_derivative(derivative: &mut P, a: &P);
    fn fmpz_poly_taylor_shift(shifted: &mut P, a: &P, shift: *const Fmpz);
    fn fmpz_poly_evaluate_fmpz(value: *mut Fmpz, a: &P, point: *const Fmpz);
    fn fmpz_poly_evaluate_fmpz_vec(values: *mut Fmpz, a: &P, points: *const Fmpz, len: usize);
    fn fmpz_poly_product_roots_fmpz_vec(product: &mut P, roots: *const Fmpz, len: usize);
    fn fmpz_poly_interpolate(f: &mut P, xs: *const Fmpz, ys: *const Fmpz, len: usize) -> i32;
    fn fmpz_poly_divrem(quotient: &mut P, remainder: &mut P, a: &P, b: &P);
    fn fmpz_poly_gcd(gcd: &mut P, a: &P, b: &P);
    fn fmpz_poly_pow(power: &mut P, a: &P, exponent: u64);
    fn fmpz_poly_pow_trunc(power: &mut P, a: &P, exponent: u64, terms: usize);
    fn fmpz_poly_inv_series(inverse: &mut P, a: &P, terms: usize);
    fn fmpz_poly_div_series(quotient: &mut P, a: &P, b: &P, terms: usize);
    fn fmpz_poly_sqrt_series(root: &mut P, a: &P, terms: usize) -> i32;
}

/// The integers, drawn with this many bits.
pub struct OverIntegers(pub u64);

impl Family for OverIntegers {
    type Ring = Integers;
    type Theirs = P;
    const COLUMN: usize = 1;

    fn name(&self) -> String {
        format!("{}-bit integers", self.0)
    }

    fn ring(&self) -> Integers {
        Integers
    }

    fn random(&self) -> BigInt {
        signed(self.0)
    }

    fn export(&self, coefficients: &[BigInt]) -> P {
        P::new(coefficients)
    }

    fn import(&self, poly: &P) -> Vec<BigInt> {
        poly.to_integers()
    }

    fn call(&self, operation: Operation, n: usize, [a, b]: &[P; 2], [out, rest, _]: &mut [P; 3]) {
        let [(xs, a_len), (ys, b_len)] =
            [a, b].map(|p| (p.coefficients().as_ptr(), p.coefficients().len()));
        // SAFETY: `out` is as long as b. Our own side has run first, and so has shown that b has
        // the terms that the operation reads.
        unsafe {
            match operation {
                Operation::Add => fmpz_poly_add(out, a, b),
                Operation::Sub => fmpz_poly_sub(out, a, b),
                Operation::Neg => fmpz_poly_neg(out, a),
                Operation::Scale => fmpz_poly_scalar_mul_fmpz(out, a, &b.coefficients()[0]),
                Operation::Derivative => fmpz_poly_derivative(out, a),
                Operation::Shift => fmpz_poly_taylor_shift(out, a, ys),
                Operation::Evaluate => fmpz_poly_evaluate_fmpz(out.as_mut_ptr(), a, ys),
                Operation::EvaluateMany => {
                    fmpz_poly_evaluate_fmpz_vec(out.as_mut_ptr(), a, ys, b_len)
                }
                Operation::FromRoots => fmpz_poly_product_roots_fmpz_vec(out, xs, a_len),
                Operation::Interpolate => assert_eq!(fmpz_poly_interpolate(out, xs, ys, a_len), 1),
                Operation::DivRem => fmpz_poly_divrem(out, rest, a, b),
                Operation::Gcd => fmpz_poly_gcd(out, a, b),
                Operation::Pow => fmpz_poly_pow(out, a, n as u64),
                Operation::PowSeries(exponent) => fmpz_poly_pow_trunc(out, a, exponent, n),
                Operation::Inverse => fmpz_poly_inv_series(out, a, n),
                Operation::DivSeries => fmpz_poly_div_series(out, a, b, n),
                Operation::Sqrt => assert_eq!(fmpz_poly_sqrt_series(out, a, n), 1),
                _ => unreachable!("{operation:?} needs fractions"),
            }
        }
    }
}
