//! Transform plans: the transforms themselves, for callers who need their values.
//!
//! These types check their arguments and fix the roots and the order. The butterflies are in
//! `transform/plan/`.

mod chirp;
mod columns;
mod cyclic;
mod leaves;
mod matrix;
mod negacyclic;
mod wide;
mod word;

pub(crate) use crate::transform::plan::reverse_bits;
pub use cyclic::Ntt;
pub use matrix::Order;
pub use negacyclic::Negacyclic;
pub use wide::WideNtt;
pub use word::NttWord;

use crate::backend::memory::with_capacity;
use crate::error::{Error, Result, TransformError};
use crate::modular::{Modulus, prime_modulus};

/// The longest plan. Its values alone would take 4 TiB.
const MAX_LEN: u64 = 1 << 40;

/// Checks what every plan needs, and prepares the prime.
fn check_plan(len: usize, prime: u64) -> Result<Modulus> {
    check_len(len)?;
    prime_modulus(prime)
}

fn check_len(len: usize) -> Result<()> {
    if len == 0 {
        return Err(Error::ZeroLength);
    }
    if len as u64 > MAX_LEN {
        return Err(TransformError::TooLong { len, limit: MAX_LEN }.into());
    }
    Ok(())
}

/// Fails at once if `words` values cannot be allocated, so that a plan too large for memory is
/// refused before the set-up work that is linear in its length.
fn check_room<W>(words: usize) -> Result<()> {
    std::hint::black_box(with_capacity::<W>(words)?);
    Ok(())
}

fn check_power_of_two(len: usize) -> Result<()> {
    if len.is_power_of_two() { Ok(()) } else { Err(TransformError::NotPowerOfTwo { len }.into()) }
}

/// Whether the steps before a failed transform must be undone, to give the caller's values back.
/// Not after a cancellation: the values are half transformed, and the caller wants a quick return.
fn must_be_undone(result: &Result<()>) -> bool {
    result.as_ref().is_err_and(|error| *error != Error::Cancelled)
}
