//! Complex numbers in double precision, as a ring.

use num_complex::Complex64;

use crate::error::{AlgebraError, Result};
use crate::rings::hints::{Kind, RingHints};
use crate::rings::{Ring, report};

/// The relative distance within which points are the same. The n-th power of a rounded root of
/// unity is off by about n · 2^−53, so this serves sets of up to 2^24 points.
const TOLERANCE: f64 = 1.0 / (1 << 26) as f64;

/// The complex numbers, whose elements are [`Complex64`]. Unlike the other rings it
/// rounds; points within a relative distance of 2^−26 count as the same.
///
/// ```
/// use exact_ntt::{CollapsibleSet, ComplexNumbers};
/// use exact_ntt::complex::Complex64;
///
/// let set = CollapsibleSet::from_root(ComplexNumbers, Complex64::I, 4)?;
/// let values = set.evaluate(&[0.0, 18.0, -15.0, 3.0].map(Complex64::from))?;
/// assert_eq!(values[1], Complex64::new(15.0, 15.0));
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ComplexNumbers;

impl Ring for ComplexNumbers {
    type Element = Complex64;

    fn zero(&self) -> Complex64 {
        Complex64::ZERO
    }

    fn one(&self) -> Complex64 {
        Complex64::ONE
    }

    fn add(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a + b
    }

    fn sub(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a - b
    }

    fn mul(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a * b
    }

    fn inverse(&self, a: &Complex64) -> Option<Complex64> {
        Some(a.finv()).filter(|inverse| inverse.is_finite())
    }

    fn same(&self, a: &Complex64, b: &Complex64) -> bool {
        (a - b).l1_norm() <= TOLERANCE * a.l1_norm()
    }

    fn integer(&self, n: u64) -> Complex64 {
        Complex64::from(n as f64)
    }

    fn hints(&self) -> &dyn RingHints<Complex64> {
        self
    }

    fn only_ring_of_its_type() -> Option<Self> {
        Some(Self)
    }
}

impl RingHints<Complex64> for ComplexNumbers {
    fn name(&self) -> Option<String> {
        Some("the rounded complex numbers".to_owned())
    }

    fn kind(&self) -> Kind {
        Kind::Rounded
    }

    fn sort_key(&self, element: &Complex64) -> u64 {
        (element.re.abs() + element.im.abs() / 2.0).to_bits()
    }

    fn check_field(&self) -> Result<()> {
        Err(AlgebraError::NotAField { ring: report::name(self) }.into())
    }
}
