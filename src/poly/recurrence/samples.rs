//! From a polynomial's values at 0, 1, …, n − 1 to its values at other consecutive points.
//!
//! By Lagrange's formula, with the weights w(i) = ±f(i) / (i!·(n − 1 − i)!),
//!
//! ```text
//! f(s) = s·(s − 1)·…·(s − n + 1) · Σ w(i) / (s − i).
//! ```
//!
//! For consecutive s all the differences s − i lie in one run, so the sums are a middle product,
//! and each product of n differences is a quotient of two running products.

use crate::backend::memory::try_collect;
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::geometric::running_products;
use crate::poly::middle::middle_product;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{copies, copy_into, indices, mul_by, reduced, reversed, scale, zeros};

/// The `count` values at start, start + 1, … of the polynomial of degree below n that takes the n
/// `values` at 0, 1, …, n − 1. The two runs may overlap. Modulo a prime it takes O(n log n).
///
/// # Errors
/// Unless 1, 2, …, n − 1 are invertible, or the ring is the integers: modulo a prime p, the limit
/// is p values.
///
/// ```
/// use exact_ntt::{Modulus, shift_samples};
///
/// let ring = Modulus::new(998_244_353)?;
/// assert_eq!(shift_samples(ring, &[0, 1, 4], &100, 2)?, [10_000, 10_201]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn shift_samples<R: Ring>(
    ring: R,
    values: &[R::Element],
    start: &R::Element,
    count: usize,
) -> Result<Vec<R::Element>> {
    let (ring, kernel) = (&ring, Elementwise::scalar(&ring));
    let start = kernel.reduced(start)?;
    if values.is_empty() || count == 0 {
        return zeros(ring, count);
    }
    let mut values = reduced(ring, values)?;
    let kind = ring.hints().kind();
    if matches!(kind, Kind::Finite | Kind::Unknown)
        && let Some(shifted) = by_lagrange(ring, &values, &start, count)?
    {
        return Ok(shifted);
    }
    // Over the integers, (n − 1)! clears the fractions among the polynomial's coefficients.
    let last = if kind == Kind::Growing { values.len() as u64 } else { 0 };
    let factorial =
        (2..last).try_fold(ring.one(), |product, i| kernel.mul(&product, &ring.integer(i)))?;
    scale(ring, &mut values, &factorial)?;
    let poly = Poly::interpolate(ring.clone(), &indices(ring, 0..values.len())?, &values)?;
    let multiples = poly.evaluate_many(&run(ring, start, count)?)?;
    let unscaled = |x| Ok(kernel.divide(x, &factorial)?.expect("the values are integers"));
    try_collect(multiples.iter().map(unscaled))
}

/// The shifted values, or `None` if one of the divisions is impossible.
fn by_lagrange<R: Ring>(
    ring: &R,
    values: &[R::Element],
    start: &R::Element,
    count: usize,
) -> Result<Option<Vec<R::Element>>> {
    let (len, kernel) = (values.len(), Elementwise::scalar(ring));
    let mut indices = indices(ring, 0..len)?;
    indices[0] = ring.one();
    let Some([_, mut weights]) = running_products(ring, indices)? else { return Ok(None) };
    let backward = reversed(ring, &weights)?;
    mul_by(ring, &mut weights, &backward)?;
    mul_by(ring, &mut weights, values)?;
    for weight in weights.iter_mut().rev().skip(1).step_by(2) {
        *weight = kernel.neg(weight)?;
    }

    // The differences are d_t = start − n + t, so that start + k − i = d_(k + n − i). d₀ is never
    // used, and is set to 1. A zero d_t means that some wanted points are among the given ones.
    // Setting it to 1 spoils only their values, which are copied in at the end.
    let first = kernel.sub(start, &ring.integer(len as u64))?;
    let mut differences = run(ring, first, len.saturating_add(count))?;
    differences[0] = ring.one();
    let zeros =
        try_collect((1..differences.len()).filter(|&t| differences[t] == ring.zero()).map(Ok))?;
    zeros.iter().for_each(|&t| differences[t] = ring.one());
    let Some([mut products, inverses]) = running_products(ring, differences)? else {
        return Ok(None);
    };
    // With the prefix products P_t, the factor before the sum for s = start + k is P_(k + n) / P_k,
    // and 1 / d_t = P_(t − 1) / P_t.
    let mut factors = copies(ring, products[len..].iter())?;
    mul_by(ring, &mut factors, &inverses)?;
    products.pop();
    mul_by(ring, &mut products, &inverses[1..])?;

    let mut shifted = middle_product(ring, &products, &weights)?;
    mul_by(ring, &mut shifted, &factors)?;
    for t in zeros {
        let given = values.iter().skip(len.saturating_sub(t));
        copy_into(ring, shifted.iter_mut().skip(t.saturating_sub(len)), given)?;
    }
    Ok(Some(shifted))
}

/// first, first + 1, …: `len` elements.
fn run<R: Ring>(ring: &R, first: R::Element, len: usize) -> Result<Vec<R::Element>> {
    let steps = (0..len).map(|i| ring.integer(i as u64));
    try_collect(steps.map(|step| Elementwise::scalar(ring).add(&first, &step)))
}
