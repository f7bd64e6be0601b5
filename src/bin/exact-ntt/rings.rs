//! The rings that `--mod` chooses among, and how lists become their elements.

use exact_ntt::{BigInt, BigModulus, Integers, Modulus, Result, Ring};

use crate::values::Values;

/// A ring whose elements convert from and to the tool's lists of integers.
pub trait ListRing: Ring {
    fn elements(&self, values: Values) -> Result<Vec<Self::Element>>;
    fn values(elements: Vec<Self::Element>) -> Result<Values>;

    /// Whether element^exponent is 0 in the ring.
    fn power_vanishes(&self, element: &Self::Element, exponent: u64) -> bool {
        self.pow(element, exponent) == self.zero()
    }
}

impl ListRing for Integers {
    fn elements(&self, values: Values) -> Result<Vec<BigInt>> {
        values.into_big()
    }

    fn power_vanishes(&self, element: &BigInt, _: u64) -> bool {
        element.is_zero()
    }

    fn values(elements: Vec<BigInt>) -> Result<Values> {
        Ok(Values::Big(elements))
    }
}

impl ListRing for Modulus {
    fn elements(&self, values: Values) -> Result<Vec<u64>> {
        values.residues(*self)
    }

    fn values(elements: Vec<u64>) -> Result<Values> {
        Values::from_words(&elements)
    }
}

impl ListRing for BigModulus {
    fn elements(&self, values: Values) -> Result<Vec<BigInt>> {
        values.reduce(self.value())?.into_big()
    }

    fn values(elements: Vec<BigInt>) -> Result<Values> {
        Ok(Values::Big(elements))
    }
}
