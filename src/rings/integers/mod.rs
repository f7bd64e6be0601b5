//! The integers, as a ring.

mod arithmetic;
mod horner;
mod small;

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::hint::select_unpredictable;

use crate::bigint::BigInt;
use crate::cancel::poll_step;
use crate::convolve;
use crate::error::{AlgebraError, Result};
use crate::modular::Modulus;
use crate::operators::or_panic;
use crate::rings::checked::CheckedArithmetic;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::{BigElements, Kind, RingHints};
use crate::rings::{Ring, report};

/// The ring of integers of any size, whose elements are [`BigInt`].
///
/// ```
/// use exact_ntt::{BigInt, Integers, Ring};
///
/// assert_eq!(Integers.divide(&BigInt::from(-6), &BigInt::from(3)), Some(BigInt::from(-2)));
/// assert_eq!(Integers.inverse(&BigInt::from(3)), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Integers;

impl Ring for Integers {
    type Element = BigInt;

    #[inline]
    fn zero(&self) -> BigInt {
        BigInt::default()
    }

    #[inline]
    fn one(&self) -> BigInt {
        self.integer(1)
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a + b
    }

    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a - b
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn inverse(&self, a: &BigInt) -> Option<BigInt> {
        (a.bits() == 1).then(|| a.clone())
    }

    fn divide(&self, a: &BigInt, b: &BigInt) -> Option<BigInt> {
        or_panic(Elementwise::scalar(self).divide(a, b))
    }

    #[inline]
    fn integer(&self, n: u64) -> BigInt {
        BigInt::from(n)
    }

    fn convolve(&self, a: &[BigInt], b: &[BigInt]) -> Result<Vec<BigInt>> {
        convolve::exact(a, b)
    }

    #[inline]
    fn hints(&self) -> &dyn RingHints<BigInt> {
        self
    }

    fn only_ring_of_its_type() -> Option<Self> {
        Some(Self)
    }
}

impl RingHints<BigInt> for Integers {
    fn name(&self) -> Option<String> {
        Some("the integers".to_owned())
    }

    #[inline]
    fn integers(&self) -> Option<BigElements<'_, BigInt>> {
        Some(BigElements { modulus: None, view: |x| x, view_mut: |x| x })
    }

    #[inline]
    fn kind(&self) -> Kind {
        Kind::Growing
    }

    #[inline]
    fn bits(&self, element: &BigInt) -> u64 {
        element.bits()
    }

    #[inline]
    fn checked(&self) -> Option<&dyn CheckedArithmetic<BigInt>> {
        Some(self)
    }

    #[inline]
    fn word_residue(&self, element: &BigInt, modulus: Modulus) -> u64 {
        let residue = match *element.limbs() {
            [limb] => modulus.reduce(limb),
            ref limbs => modulus.reduce_limbs(limbs),
        };
        // A branch on the sign would often be mispredicted.
        select_unpredictable(
            element.is_negative() & (residue != 0),
            modulus.value() - residue,
            residue,
        )
    }

    fn quick_sums(
        &self,
        a: &[BigInt],
        b: &[BigInt],
        subtract: bool,
    ) -> Result<Option<Vec<BigInt>>> {
        small::sums(a, b, subtract)
    }

    fn quick_horner(&self, f: &[BigInt], x: &BigInt) -> Result<Option<BigInt>> {
        horner::value_at(f, x).map(Some)
    }

    fn quick_shift(&self, f: &mut [BigInt], shift: &BigInt) -> Result<bool> {
        small::shift(f, shift)
    }

    fn quick_add_sparse(
        &self,
        sum: &mut [BigInt],
        sparse: (&[usize], &[BigInt]),
        dense: &[BigInt],
    ) -> Result<bool> {
        small::add_product(sum, sparse, dense)
    }

    fn content(&self, values: &[BigInt]) -> Result<Option<BigInt>> {
        let mut content = BigInt::ZERO;
        for (index, value) in values.iter().rev().enumerate() {
            poll_step(index, 64)?;
            content = content.gcd(value)?;
            if content.bits() == 1 {
                break;
            }
        }
        Ok(values.last().map(|last| content.with_sign(last.is_negative())))
    }

    fn square_root(&self, element: &BigInt) -> Result<Option<BigInt>> {
        if element.is_negative() {
            return Ok(None);
        }
        let root = element.isqrt()?;
        Ok((root.try_mul(&root)? == *element).then_some(root))
    }

    fn sort_key(&self, element: &BigInt) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(element)
    }

    fn check_field(&self) -> Result<()> {
        Err(AlgebraError::NotAField { ring: report::name(self) }.into())
    }
}
