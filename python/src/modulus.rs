//! The `mod` argument.

use exact_ntt::{BigInt, BigModulus, Modulus};
use pyo3::Borrowed;
use pyo3::prelude::*;

use crate::failure::Result;
use crate::scalar::Int;

/// A positive modulus, by the arithmetic that it needs.
#[derive(Clone, PartialEq)]
pub enum Mod {
    Word(Modulus),
    /// At least 2^64.
    Big(BigModulus),
}

impl Mod {
    pub fn new(value: BigInt) -> Result<Self> {
        Ok(match *value.limbs() {
            [word] if !value.is_negative() => Self::Word(Modulus::new(word)?),
            _ => Self::Big(BigModulus::new(value)?),
        })
    }

    pub fn value(&self) -> Result<BigInt> {
        Ok(match self {
            Self::Word(modulus) => modulus.value().into(),
            Self::Big(modulus) => modulus.value().try_clone()?,
        })
    }

    /// Whether it is 2^64, so that machine words wrap just as its residues do.
    pub fn is_wrapping(&self) -> bool {
        matches!(self, Self::Big(modulus) if modulus.value().limbs() == [0, 1])
    }

    /// The number of words in a residue.
    pub fn words(&self) -> usize {
        match self {
            Self::Word(_) => 1,
            Self::Big(modulus) => modulus.value().limbs().len(),
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Mod {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let value = match object.extract::<u64>() {
            Ok(word) => word.into(),
            Err(_) => object.extract::<Int>()?.0,
        };
        Ok(Self::new(value)?)
    }
}
