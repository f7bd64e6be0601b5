//! Products of sequences whose terms are about equally wide: one `match` on the method.

use super::many_primes::mul_by_many_primes;
use super::schoolbook::mul_by_schoolbook;
use crate::backend::memory::collect;
use crate::bigint::BigInt;
use crate::choose::Wanted;
use crate::choose::wide_terms::{Extent, WideMethod};
use crate::context::Context;
use crate::convolve::linear;
use crate::convolve::wide::{self, Wide};
use crate::error::Result;
use crate::modular::Int192;

impl Wide for BigInt {
    fn negative(&self) -> bool {
        self.is_negative()
    }

    fn width(&self) -> u64 {
        self.bits()
    }

    fn limb(&self, index: usize) -> u64 {
        self.limbs().get(index).copied().unwrap_or(0)
    }

    fn write_limbs(&self, limbs: &mut [u64]) {
        let (own, above) = limbs.split_at_mut(self.limbs().len());
        own.copy_from_slice(self.limbs());
        above.fill(0);
    }
}

/// All coefficients of a·b, modulo `modulus` if there is one. Neither operand is all zeros.
pub fn mul_dense(
    context: &mut Context,
    method: WideMethod,
    mut sides: [(&[BigInt], &Extent); 2],
    modulus: Option<&BigInt>,
) -> Result<Vec<BigInt>> {
    if sides[0].0.len() < sides[1].0.len() {
        sides.swap(0, 1);
    }
    let [(a, x), (b, y)] = sides;
    let blank = || super::zero_terms(a.len() + b.len() - 1);
    let mut product;
    match method {
        WideMethod::Words => product = mul_as_words(context, a, b, x.product_bits(y))?,
        WideMethod::Schoolbook => {
            product = blank()?;
            mul_by_schoolbook(context, [(a, x.width), (b, y.width)], &mut product)?;
        }
        WideMethod::Kronecker => {
            product = blank()?;
            wide::for_each_coefficient(context, a, b, |index, negative, limbs| {
                product[index] = BigInt::from_slice(negative, limbs)?;
                Ok(())
            })?;
        }
        WideMethod::ManyPrimes(count, strategy) => {
            product = blank()?;
            mul_by_many_primes(context, (count, strategy), sides, modulus, &mut product)?;
            return Ok(product);
        }
    }
    super::reduce_all(product, modulus)
}

/// a·b as a convolution of `i64`s. Every term fits one, and every coefficient of the product is
/// below 2^`bits` in absolute value.
fn mul_as_words(
    context: &mut Context,
    a: &[BigInt],
    b: &[BigInt],
    bits: u64,
) -> Result<Vec<BigInt>> {
    let words = |values: &[BigInt]| collect(values.iter().map(|x| x.to_word(&mut 0)));
    let (first, second) = (words(a)?, (!std::ptr::eq(a, b)).then(|| words(b)).transpose()?);
    let (a, b) = (&first, second.as_ref().unwrap_or(&first));
    if bits < 64 {
        let product = linear::product(context, a, b, Wanted::LowWords)?;
        return collect(product.iter().map(|&word| word.into()));
    }
    let triples = linear::whole_coefficients(context, a, b)?;
    collect(triples.iter().map(|&limbs| BigInt::from_triple(Int192::from_limbs(limbs))))
}
