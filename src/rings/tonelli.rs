//! Square roots modulo an odd prime, by Tonelli and Shanks's method.
//!
//! Write p − 1 = odd · 2^twos. The guess a^((odd + 1)/2) squares to a·error, where error = a^odd
//! has an order that is a power of two. For a non-square z, fix = z^odd has the largest such order,
//! 2^twos. Multiplying the guess by fix, fix², fix⁴, … as needed multiplies the error by their
//! squares, and lowers its order to 1.

use crate::error::Result;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;

/// One of the two square roots of `a` ≠ 0, if it has any. `raise` gives x^((odd − 1)/2).
pub fn square_root<R: Ring>(
    field: &R,
    a: &R::Element,
    twos: u64,
    raise: impl Fn(&R::Element) -> Result<R::Element>,
) -> Result<Option<R::Element>> {
    let kernel = Elementwise::scalar(field);
    let guess_and_error = |x: &R::Element| -> Result<_> {
        let power = raise(x)?;
        let guess = kernel.mul(x, &power)?;
        let error = kernel.mul(&guess, &power)?;
        Ok((guess, error))
    };
    // Whether x^(2^squarings) = 1.
    let reaches_one = |x: &R::Element, squarings: u64| {
        let power = (0..squarings).try_fold(kernel.copy(x)?, |x, _| kernel.mul(&x, &x));
        power.map(|power| power == field.one())
    };
    let (mut root, mut error) = guess_and_error(a)?;
    // Euler's criterion, for a here and for the candidates z below.
    if !reaches_one(&error, twos - 1)? {
        return Ok(None);
    }
    let (mut fix, mut candidate) = (field.one(), 1);
    while reaches_one(&fix, twos - 1)? {
        candidate += 1;
        fix = guess_and_error(&field.integer(candidate))?.1;
    }
    // root² = a · error throughout; each round halves the bound on the error's order.
    for round in (0..twos - 1).rev() {
        let square = kernel.mul(&fix, &fix)?;
        if !reaches_one(&error, round)? {
            (root, error) = (kernel.mul(&root, &fix)?, kernel.mul(&error, &square)?);
        }
        fix = square;
    }
    Ok(Some(root))
}
