//! `nmod_poly`.

use exact_ntt::Modulus;

use crate::peers::flint::NmodPoly as P;
use crate::races::poly::operation::{Family, Operation};

unsafe extern "C" {
    fn nmod_poly_add(sum: &mut P, a: &P, b: &P);
    fn nmod_poly_sub(difference: &mut P, a: &P, b: &P);
    fn nmod_poly_neg(negative: &mut P, a: &P);
    fn nmod_poly_scalar_mul_nmod(product: &mut P, a: &P, factor: u64);
    fn nmod_poly_derivative(derivative: &mut P, a: &P);
    fn nmod_poly_integral(integral: &mut P, a: &P);
    fn nmod_poly_taylor_shift(shifted: &mut P, a: &P, shift: u64);
    fn nmod_poly_evaluate_nmod(a: &P, point: u64) -> u64;
    fn nmod_poly_evaluate_nmod_vec(values: *mut u64, a: &P, points: *const u64, len: usize);
    fn nmod_poly_product_roots_nmod_vec(product: &mut P, roots: *const u64, len: usize);
    fn nmod_poly_interpolate_nmod_vec(f: &mut P, xs: *const u64, ys: *const u64, len: usize);
    fn nmod_poly_divrem(quotient: &mut P, remainder: &mut P, a: &P, b: &P);
    fn nmod_poly_gcd(gcd: &mut P, a: &P, b: &P);
    fn nmod_poly_xgcd(gcd: &mut P, s: &mut P, t: &mut P, a: &P, b: &P);
    fn nmod_poly_pow(power: &mut P, a: &P, exponent: u64);
    fn nmod_poly_pow_trunc(power: &mut P, a: &P, exponent: u64, terms: usize);
    fn nmod_poly_inv_series(inverse: &mut P, a: &P, terms: usize);
    fn nmod_poly_div_series(quotient: &mut P, a: &P, b: &P, terms: usize);
    fn nmod_poly_log_series(log: &mut P, a: &P, terms: usize);
    fn nmod_poly_exp_series(exp: &mut P, a: &P, terms: usize);
    fn nmod_poly_sqrt_series(root: &mut P, a: &P, terms: usize);
}

/// The residues modulo a prime word.
pub struct ModuloWord(pub u64);

impl Family for ModuloWord {
    type Ring = Modulus;
    type Theirs = P;
    const COLUMN: usize = 0;

    fn name(&self) -> String {
        format!("mod {}", self.0)
    }

    fn ring(&self) -> Modulus {
        Modulus::new(self.0).unwrap()
    }

    fn random(&self) -> u64 {
        fastrand::u64(1..self.0)
    }

    fn export(&self, coefficients: &[u64]) -> P {
        P::new(coefficients, self.0)
    }

    fn import(&self, poly: &P) -> Vec<u64> {
        poly.coefficients().to_vec()
    }

    fn call(&self, operation: Operation, n: usize, [a, b]: &[P; 2], [out, s, t]: &mut [P; 3]) {
        let (xs, ys) = (a.coefficients(), b.coefficients());
        // SAFETY: every coefficient is reduced, and `out` is as long as b. Our own side has run
        // first, and so has shown that there is a value for each point.
        unsafe {
            match operation {
                Operation::Add => nmod_poly_add(out, a, b),
                Operation::Sub => nmod_poly_sub(out, a, b),
                Operation::Neg => nmod_poly_neg(out, a),
                Operation::Scale => nmod_poly_scalar_mul_nmod(out, a, ys[0]),
                Operation::Derivative => nmod_poly_derivative(out, a),
                Operation::Integral => nmod_poly_integral(out, a),
                Operation::Shift => nmod_poly_taylor_shift(out, a, ys[0]),
                Operation::Evaluate => *out.as_mut_ptr() = nmod_poly_evaluate_nmod(a, ys[0]),
                Operation::EvaluateMany => {
                    nmod_poly_evaluate_nmod_vec(out.as_mut_ptr(), a, ys.as_ptr(), ys.len())
                }
                Operation::FromRoots => {
                    nmod_poly_product_roots_nmod_vec(out, xs.as_ptr(), xs.len())
                }
                Operation::Interpolate => {
                    nmod_poly_interpolate_nmod_vec(out, xs.as_ptr(), ys.as_ptr(), xs.len())
                }
                Operation::DivRem => nmod_poly_divrem(out, s, a, b),
                Operation::Gcd => nmod_poly_gcd(out, a, b),
                Operation::ExtendedGcd => nmod_poly_xgcd(out, s, t, a, b),
                Operation::Pow => nmod_poly_pow(out, a, n as u64),
                Operation::PowSeries(exponent) => nmod_poly_pow_trunc(out, a, exponent, n),
                Operation::Inverse => nmod_poly_inv_series(out, a, n),
                Operation::DivSeries => nmod_poly_div_series(out, a, b, n),
                Operation::Log => nmod_poly_log_series(out, a, n),
                Operation::Exp => nmod_poly_exp_series(out, a, n),
                Operation::Sqrt => nmod_poly_sqrt_series(out, a, n),
            }
        }
    }
}
