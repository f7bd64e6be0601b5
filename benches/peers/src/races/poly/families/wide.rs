//! `fmpz_mod_poly`, and `gr_poly` on the same ring for what that lacks.

use exact_ntt::{BigInt, BigModulus, Ring};

use crate::peers::flint::{Fmpz, FmpzModContext as M, FmpzPoly as P};
use crate::races::poly::operands::natural;
use crate::races::poly::operation::{Family, Operation};

/// Room for `gr_ctx_struct`. Its polynomials and vectors of `fmpz` are laid out as `fmpz_poly` is.
#[repr(C)]
struct GenericContext([u64; 16]);

unsafe extern "C" {
    fn fmpz_mod_poly_add(sum: &mut P, a: &P, b: &P, m: &M);
    fn fmpz_mod_poly_sub(difference: &mut P, a: &P, b: &P, m: &M);
    fn fmpz_mod_poly_neg(negative: &mut P, a: &P, m: &M);
    fn fmpz_mod_poly_scalar_mul_fmpz(product: &mut P, a: &P, factor: *const Fmpz, m: &M);
    fn fmpz_mod_poly_derivative(derivative: &mut P, a: &P, m: &M);
    fn fmpz_mod_poly_evaluate_fmpz(value: *mut Fmpz, a: &P, point: *const Fmpz, m: &M);
    fn fmpz_mod_poly_evaluate_fmpz_vec(ys: *mut Fmpz, a: &P, xs: *const Fmpz, len: usize, m: &M);
    fn fmpz_mod_poly_product_roots_fmpz_vec(product: &mut P, roots: *const Fmpz, len: usize, m: &M);
    fn fmpz_mod_poly_divrem(quotient: &mut P, remainder: &mut P, a: &P, b: &P, m: &M);
    fn fmpz_mod_poly_gcd(gcd: &mut P, a: &P, b: &P, m: &M);
    fn fmpz_mod_poly_xgcd(gcd: &mut P, s: &mut P, t: &mut P, a: &P, b: &P, m: &M);
    fn fmpz_mod_poly_pow(power: &mut P, a: &P, exponent: u64, m: &M);
    fn fmpz_mod_poly_pow_trunc(power: &mut P, a: &P, exponent: u64, terms: usize, m: &M);
    fn fmpz_mod_poly_inv_series(inverse: &mut P, a: &P, terms: usize, m: &M);
    fn fmpz_mod_poly_div_series(quotient: &mut P, a: &P, b: &P, terms: usize, m: &M);
    fn fmpz_mod_poly_sqrt_series(root: &mut P, a: &P, terms: usize, m: &M);

    fn gr_ctx_init_fmpz_mod(ring: &mut GenericContext, modulus: &Fmpz);
    fn gr_ctx_set_is_field(ring: &mut GenericContext, truth: i32) -> i32;
    fn gr_ctx_clear(ring: &mut GenericContext);
    fn gr_poly_integral(integral: &mut P, a: &P, ring: &GenericContext) -> i32;
    fn gr_poly_taylor_shift(out: &mut P, a: &P, shift: *const Fmpz, ring: &GenericContext) -> i32;
    fn gr_poly_interpolate_fast(f: &mut P, xs: &P, ys: &P, ring: &GenericContext) -> i32;
    fn gr_poly_log_series(log: &mut P, a: &P, terms: usize, ring: &GenericContext) -> i32;
    fn gr_poly_exp_series(exp: &mut P, a: &P, terms: usize, ring: &GenericContext) -> i32;
}

/// The residues modulo a prime 2^bits − offset.
pub struct ModuloWide {
    name: String,
    ring: BigModulus,
    context: M,
    generic: GenericContext,
}

impl ModuloWide {
    pub fn new(bits: u64, offset: u64) -> Self {
        /// FLINT's `T_TRUE`.
        const TRUE: i32 = 0;
        let prime = (BigInt::from(1) << bits) - offset;
        let mut generic = GenericContext([0; 16]);
        // SAFETY: the context has room, and holds no pointer into itself.
        unsafe {
            gr_ctx_init_fmpz_mod(&mut generic, &(&prime).into());
            assert_eq!(gr_ctx_set_is_field(&mut generic, TRUE), 0);
        }
        let (name, context) = (format!("mod 2^{bits} − {offset}"), M::new(&prime));
        Self { name, ring: BigModulus::new(prime).unwrap(), context, generic }
    }
}

impl Drop for ModuloWide {
    fn drop(&mut self) {
        // SAFETY: nothing uses the context afterwards.
        unsafe { gr_ctx_clear(&mut self.generic) };
    }
}

impl Family for ModuloWide {
    type Ring = BigModulus;
    type Theirs = P;
    const COLUMN: usize = 2;

    fn name(&self) -> String {
        self.name.clone()
    }

    fn ring(&self) -> BigModulus {
        self.ring.clone()
    }

    fn random(&self) -> BigInt {
        self.ring.reduce(natural(self.ring.value().bits() + 64))
    }

    fn export(&self, coefficients: &[BigInt]) -> P {
        P::new(coefficients)
    }

    fn import(&self, poly: &P) -> Vec<BigInt> {
        poly.to_integers()
    }

    fn call(&self, operation: Operation, n: usize, [a, b]: &[P; 2], [out, s, t]: &mut [P; 3]) {
        let (m, ring, xs, ys) = (&self.context, &self.generic, a.coefficients(), b.coefficients());
        // SAFETY: every coefficient is reduced, and `out` is as long as b.
        unsafe {
            match operation {
                Operation::Add => fmpz_mod_poly_add(out, a, b, m),
                Operation::Sub => fmpz_mod_poly_sub(out, a, b, m),
                Operation::Neg => fmpz_mod_poly_neg(out, a, m),
                Operation::Scale => fmpz_mod_poly_scalar_mul_fmpz(out, a, &ys[0], m),
                Operation::Derivative => fmpz_mod_poly_derivative(out, a, m),
                Operation::Integral => assert_eq!(gr_poly_integral(out, a, ring), 0),
                Operation::Shift => assert_eq!(gr_poly_taylor_shift(out, a, &ys[0], ring), 0),
                Operation::Evaluate => fmpz_mod_poly_evaluate_fmpz(out.as_mut_ptr(), a, &ys[0], m),
                Operation::EvaluateMany => {
                    fmpz_mod_poly_evaluate_fmpz_vec(out.as_mut_ptr(), a, ys.as_ptr(), ys.len(), m);
                }
                Operation::FromRoots => {
                    fmpz_mod_poly_product_roots_fmpz_vec(out, xs.as_ptr(), xs.len(), m)
                }
                Operation::Interpolate => assert_eq!(gr_poly_interpolate_fast(out, a, b, ring), 0),
                Operation::DivRem => fmpz_mod_poly_divrem(out, s, a, b, m),
                Operation::Gcd => fmpz_mod_poly_gcd(out, a, b, m),
                Operation::ExtendedGcd => fmpz_mod_poly_xgcd(out, s, t, a, b, m),
                Operation::Pow => fmpz_mod_poly_pow(out, a, n as u64, m),
                Operation::PowSeries(exponent) => fmpz_mod_poly_pow_trunc(out, a, exponent, n, m),
                Operation::Inverse => fmpz_mod_poly_inv_series(out, a, n, m),
                Operation::DivSeries => fmpz_mod_poly_div_series(out, a, b, n, m),
                Operation::Log => assert_eq!(gr_poly_log_series(out, a, n, ring), 0),
                Operation::Exp => assert_eq!(gr_poly_exp_series(out, a, n, ring), 0),
                Operation::Sqrt => fmpz_mod_poly_sqrt_series(out, a, n, m),
            }
        }
    }
}
