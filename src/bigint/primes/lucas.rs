//! The strong Lucas test, for the roots α and β of x² − x + Q with Selfridge's Q.
//!
//! With γ = α / β and n + 1 = d·2^s for an odd d, it asks that γ^d be 1, or one of its first s
//! repeated squares be −1. That is read from W(k) = γ^k + γ^(−k), which takes two products a bit:
//!
//! ```text
//! W(1) = 1/Q − 2        W(2k) = W(k)² − 2        W(2k + 1) = W(k)·W(k + 1) − W(1)
//! ```
//!
//! γ^k is ±1 if W(k) = ±2 and W(k + 1) = ±W(1), and γ^(2k) is −1 if W(k) = 0.

use std::hint::select_unpredictable;

use crate::bigint::BigInt;
use crate::bigint::natural::{self, OddModulus};
use crate::cancel::{poll, poll_step};
use crate::error::Result;

/// Whether an odd n > 2 passes.
pub fn passes(n: &BigInt) -> Result<bool> {
    let Some(q) = selfridge_q(n)? else { return Ok(false) };
    let (shared, inverse) = BigInt::from(q).gcd_and_cofactor(n)?;
    if shared != BigInt::ONE {
        return Ok(false);
    }
    let (above, two) = (n.try_add(&BigInt::ONE)?, BigInt::from(2));
    let first = inverse.minus(&two)?.rem_euclid(n)?;
    let twos = natural::trailing_zeros(above.limbs());
    let [mut term, next] = terms(&first, above.try_shr(twos)?.limbs(), n)?;
    if (term == two && next == first)
        || (term.try_add(&two)? == *n && next.plus(&first)?.remainder(n)?.is_zero())
    {
        return Ok(true);
    }
    for step in 1..twos {
        if term.is_zero() {
            return Ok(true);
        }
        term = term.try_mul(&term)?.minus(&two)?.rem_euclid(n)?;
        poll_step(step as usize, 64)?;
    }
    Ok(false)
}

/// Q = (1 − D) / 4, where D is the first of 5, −7, 9, −11, … with the Jacobi symbol (D / n) = −1.
/// `None` if the search shows n to be composite.
#[inline]
pub fn selfridge_q(n: &BigInt) -> Result<Option<i64>> {
    for size in (5i64..).step_by(2) {
        // D ≡ 1 modulo 4, so (D / n) = (n / |D|).
        let rest = natural::rem_limb(n.limbs(), size as u64);
        match if rest == 0 { 0 } else { natural::jacobi(&[rest], &[size as u64])? } {
            -1 => return Ok(Some(if size % 4 == 1 { 1 - size } else { 1 + size } / 4)),
            0 if *n > size.into() => break,
            // A square has no such D. Most other numbers have found theirs by now.
            _ if size == 17 && n.isqrt()?.pow(2)? == *n => break,
            _ => {}
        }
    }
    Ok(None)
}

/// W(d) and W(d + 1) modulo n, for an odd d, by Montgomery's ladder.
///
/// Each bit of d, from the top, takes the pair at k and k + 1 to the one at 2k + bit. Its odd term is
/// from the product of both. Its even term is from the square of W(k + bit), which is the last even
/// term if the bit equals the one before.
fn terms(first: &BigInt, d: &[u64], n: &BigInt) -> Result<[BigInt; 2]> {
    let (mut modulus, len) = (OddModulus::new(n.limbs(), n.bits())?, n.limbs().len());
    natural::with_scratch(10 * len, |scratch| {
        let (constants, scratch) = scratch.split_at_mut(2 * len);
        let (mut pair, mut next) = scratch.split_at_mut(4 * len);
        for (index, value) in [&2.into(), first].into_iter().enumerate() {
            let residue = value.try_shl(modulus.scale())?.remainder(n)?;
            residue.write_magnitude(&mut constants[index * len..][..len]);
            residue.write_magnitude(&mut pair[2 * index * len..][..len]);
        }
        for bit in (0..natural::bits(d)).rev() {
            let repeats = matches!(natural::bit_field(d, bit, 2), 0b00 | 0b11);
            let (even, odd) = (&pair[..len], &pair[2 * len..3 * len]);
            let half = select_unpredictable(repeats, even, odd);
            let (square, product) = next.split_at_mut(2 * len);
            modulus.mul(square, half, half)?;
            modulus.mul(product, even, odd)?;
            modulus.sub(&mut square[..len], &constants[..len]);
            modulus.sub(&mut product[..len], &constants[len..]);
            std::mem::swap(&mut pair, &mut next);
            poll(32 * len)?;
        }
        let mut term = |start: usize| BigInt::from_residue(&mut modulus, &pair[start..][..len]);
        Ok([term(2 * len)?, term(0)?])
    })
}
