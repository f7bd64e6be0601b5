//! The `mod` argument, and scalars that bring a modulus of their own.

use exact_ntt::{BigInt, BigModulus, Modulus};
use pyo3::Borrowed;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;

use crate::failure::{Result, is_type_error, value_error};
use crate::fields::{flint_parts, galois_prime, is_galois};
use crate::object::Object;
use crate::scalar::{Measured, brief};
use crate::shutdown::guard_thread;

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
        guard_thread();
        let value = match object.extract::<u64>() {
            Err(error) if error.is_instance_of::<PyOverflowError>(object.py()) => {
                Measured::new(&object)?.to_big()?
            }
            word => word?.into(),
        };
        Ok(Self::new(value)?)
    }
}

/// A modulus, or the lack of one, for a message.
pub fn modulus_name(modulus: Option<&Mod>) -> String {
    match modulus {
        Some(Mod::Word(modulus)) => modulus.value().to_string(),
        Some(Mod::Big(modulus)) => brief(modulus.value()),
        None => "None".into(),
    }
}

/// Refuses the operand `name`, whose residues have their `own` modulus, in a call with another.
pub fn check_own_modulus(name: &str, own: &Mod, modulus: Option<&Mod>) -> Result<()> {
    if modulus == Some(own) {
        return Ok(());
    }
    Err(value_error(format!(
        "{name} is modulo {}, but the modulus here is {}; for plain values, use int(x) on a \
         residue or numpy.asarray(x) on an array",
        modulus_name(Some(own)),
        modulus_name(modulus)
    )))
}

/// A scalar that stands for an element of a ring: an integer, or another package's residue.
pub struct Element {
    pub value: BigInt,
    pub own_modulus: Option<Mod>,
}

impl Element {
    #[inline(always)]
    pub fn new(object: &Object<'_>) -> Result<Self> {
        let (int, modulus) = match Measured::new(object) {
            Ok(int) if is_galois(object)? => (int, Some(galois_prime(object)?)),
            Ok(int) => (int, None),
            Err(error) if is_type_error(object.py(), &error) => {
                let [value, modulus] = flint_parts(object)?.ok_or(error)?;
                (Measured::new(&value)?, Some(modulus))
            }
            Err(error) => return Err(error.into()),
        };
        let own_modulus = modulus.map(|modulus| modulus.extract()).transpose()?;
        Ok(Self { value: int.to_big()?, own_modulus })
    }

    /// Its value, for use in the ring with this `modulus`.
    pub fn modulo(&self, modulus: Option<&Mod>) -> Result<&BigInt> {
        if let Some(own) = &self.own_modulus {
            check_own_modulus("a scalar", own, modulus)?;
        }
        Ok(&self.value)
    }
}

impl<'py> FromPyObject<'_, 'py> for Element {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(Self::new(&object)?)
    }
}
