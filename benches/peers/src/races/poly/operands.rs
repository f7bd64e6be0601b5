//! Random coefficients and polynomials.

use exact_ntt::{BigInt, Poly, Ring};

use super::operation::{Element, Family};
use crate::harness::input;

/// A number of exactly `bits` bits.
pub fn natural(bits: u64) -> BigInt {
    let limbs = bits.div_ceil(64);
    BigInt::from_limbs(input::limbs(limbs as usize)) >> (64 * limbs - bits)
}

/// The same, with either sign.
pub fn signed(bits: u64) -> BigInt {
    if fastrand::bool() { natural(bits) } else { -natural(bits) }
}

/// Draws the coefficients of polynomials over one ring.
pub struct Draw<'a, F>(pub &'a F);

type Terms<F> = Vec<Element<F>>;

impl<F: Family> Draw<'_, F> {
    pub fn dense(&self, len: usize) -> Terms<F> {
        (0..len).map(|_| self.0.random()).collect()
    }

    fn integer(&self, n: i64) -> Element<F> {
        let (ring, magnitude) = (self.0.ring(), self.0.ring().integer(n.unsigned_abs()));
        if n < 0 { ring.neg(&magnitude) } else { magnitude }
    }

    /// The sum of these terms, each a power of x and its coefficient, by rising power.
    pub fn sparse(&self, terms: &[(usize, i64)]) -> Terms<F> {
        let mut coefficients = Vec::new();
        for &(power, c) in terms {
            coefficients.resize(power, self.integer(0));
            coefficients.push(self.integer(c));
        }
        coefficients
    }

    /// Random terms after this constant.
    pub fn series(&self, constant: i64, len: usize) -> Terms<F> {
        [vec![self.integer(constant)], self.dense(len - 1)].concat()
    }

    /// This constant and five terms spread over `len`.
    pub fn scattered(&self, constant: i64, len: usize) -> Terms<F> {
        let step = len / 6;
        let powers = [1, step + 2, 2 * step + 3, 3 * step + 5, 5 * step + 6];
        self.sparse(&[&[(0, constant)][..], &powers.map(|power| (power, -1))].concat())
    }

    /// 1, −2, 3, −4, ….
    pub fn points(&self, count: usize) -> Terms<F> {
        (1..=count as i64).map(|i| self.integer(if i % 2 == 0 { -i } else { i })).collect()
    }

    fn poly(&self, coefficients: &[Element<F>]) -> Poly<F::Ring> {
        Poly::new(self.0.ring(), coefficients.to_vec())
    }

    pub fn product(&self, a: &[Element<F>], b: &[Element<F>]) -> Terms<F> {
        (self.poly(a) * self.poly(b)).into_coefficients()
    }

    /// A dividend with a random quotient of `len` terms and a random remainder, and its divisor.
    pub fn division(&self, len: usize, divisor: Terms<F>) -> [Terms<F>; 2] {
        let multiple = self.poly(&self.product(&self.dense(len), &divisor));
        [(multiple + self.poly(&self.dense(divisor.len() - 1))).into_coefficients(), divisor]
    }

    /// Two polynomials of `len` terms with a common factor of `common` terms.
    pub fn multiples(&self, len: usize, common: usize) -> [Terms<F>; 2] {
        let factor = self.dense(common);
        [(); 2].map(|()| self.product(&self.dense(len + 1 - common), &factor))
    }

    /// `len` points, and a random polynomial's values at them.
    pub fn samples(&self, len: usize) -> [Terms<F>; 2] {
        let points = self.points(len);
        let values = self.poly(&self.dense(len)).evaluate_many(&points).unwrap();
        [points, values]
    }
}
