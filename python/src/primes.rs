//! Primes below 2^64, and their roots of unity.

use exact_ntt::modular;
use pyo3::prelude::*;

use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::object::Object;
use crate::output::list;
use crate::scalar::{Int, Short, word};

/// Whether `n`, which is below 2**64, is prime. The answer is certain.
///
/// >>> is_prime(998244353), is_prime(2**32 + 1)
/// (True, False)
#[pyfunction]
pub fn is_prime(n: Int) -> Result<bool> {
    Ok(!n.0.is_negative() && modular::is_prime(word(&n.0, "n")?))
}

/// The smallest primitive root modulo the prime `p`, which is below 2**64.
///
/// >>> primitive_root(998244353)
/// 3
#[pyfunction]
pub fn primitive_root(py: Python<'_>, p: Int) -> Result<u64> {
    let prime = word(&p.0, "p")?;
    run(py, LONG, || Ok(modular::primitive_root(prime)?))
}

/// The root of unity of this `order` that `ntt` uses modulo the prime `p`, which is below 2**64.
///
/// >>> root_of_unity(4, 17)
/// 13
#[pyfunction]
pub fn root_of_unity(py: Python<'_>, order: Int, p: Int) -> Result<u64> {
    let (order, prime) = (word(&order.0, "order")?, word(&p.0, "p")?);
    run(py, LONG, || Ok(modular::root_of_unity(order, prime)?))
}

/// The `count` largest primes of exactly `bits` bits that have a transform of this `length`.
///
/// They are 1 modulo `length`, and descend. For `Negacyclic` or `RnsRing`, pass twice the degree.
///
/// >>> ntt_primes(14, 512, 2)
/// [15361, 13313]
#[pyfunction]
#[pyo3(signature = (bits, length, count=Short(1)), text_signature = "(bits, length, count=1)")]
pub fn ntt_primes(py: Python<'_>, bits: Short, length: Int, count: Short) -> Result<Object<'_>> {
    let Short(bits) = bits;
    let bits = u32::try_from(bits)
        .map_err(|_| value_error(format!("bits is {bits}; it must be from 2 to 64")))?;
    let (length, count) = (word(&length.0, "length")?, count.count("count")?);
    list(py, run(py, LONG, || Ok(modular::ntt_primes(bits, length, count)?))?)
}
