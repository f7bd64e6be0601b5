//! Probable primes, Jacobi symbols and counting numbers, on Python's `int`.

use exact_ntt::BigInt;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;

use crate::call::{LONG, run};
use crate::failure::Result;
use crate::scalar::{Int, brief, word};

/// The words of work for a result of about so many `bits`.
fn words(bits: u64) -> usize {
    usize::try_from(bits / 64).unwrap_or(LONG)
}

/// Whether `n` passes the Baillie-PSW test.
///
/// False is certain, and so is True below 2**64. Above that it is no proof, though no composite that
/// passes is known.
///
/// >>> is_probable_prime(2**127 - 1), is_probable_prime(2**128 + 1)
/// (True, False)
#[pyfunction]
pub fn is_probable_prime(py: Python<'_>, n: Int) -> Result<bool> {
    run(py, words(n.0.bits().saturating_pow(2)), || Ok(n.0.is_probable_prime()?))
}

/// The least number above `n` that `is_probable_prime`.
///
/// >>> next_prime(10**20)
/// 100000000000000000039
#[pyfunction]
pub fn next_prime(py: Python<'_>, n: Int) -> Result<Int> {
    run(py, words(n.0.bits().saturating_pow(3) / 32), || Ok(Int(n.0.next_prime()?)))
}

/// The Jacobi symbol of `a` over an odd, positive `n`: 1, -1, or 0 if they have a common factor.
///
/// >>> jacobi(2, 7), jacobi(3, 7), jacobi(14, 7)
/// (1, -1, 0)
#[pyfunction]
pub fn jacobi(py: Python<'_>, a: Int, n: Int) -> Result<i8> {
    run(py, words(a.0.bits() + n.0.bits()), || Ok(a.0.jacobi(&n.0)?))
}

/// n!, as math.factorial gives it.
///
/// >>> factorial(25)
/// 15511210043330985984000000
#[pyfunction]
pub fn factorial(py: Python<'_>, n: Int) -> Result<Int> {
    if !n.0.is_negative() && n.0.bits() > 63 {
        let message = format!("n is {}; its factorial is too large", brief(&n.0));
        return Err(PyOverflowError::new_err(message).into());
    }
    let n = word(&n.0, "n")?;
    run(py, words(n.saturating_mul(16)), || Ok(Int(BigInt::factorial(n)?)))
}

/// The number of ways to choose `k` things of `n`, as math.comb gives it, for both below 2**64.
///
/// >>> binomial(52, 5), binomial(5, 52)
/// (2598960, 0)
#[pyfunction]
pub fn binomial(py: Python<'_>, n: Int, k: Int) -> Result<Int> {
    let (n, k) = (word(&n.0, "n")?, word(&k.0, "k")?);
    let bits = k.min(n.saturating_sub(k)).saturating_mul(64);
    run(py, words(bits), || Ok(Int(BigInt::binomial(n, k)?)))
}

/// The Fibonacci number at index `n`, counting 0, 1, 1, 2 from index 0.
///
/// >>> fibonacci(100)
/// 354224848179261915075
#[pyfunction]
pub fn fibonacci(py: Python<'_>, n: Int) -> Result<Int> {
    let n = word(&n.0, "n")?;
    run(py, words(n), || Ok(Int(BigInt::fibonacci(n)?)))
}
