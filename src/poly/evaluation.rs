//! From coefficients to values, and from roots to coefficients.

use crate::backend::memory::try_collect;
use crate::cancel::poll_step;
use crate::choose::poly::{HORNER_TERMS, SHORTEST_BLOCK};
use crate::error::Result;
use crate::operators::or_panic;
use crate::poly::cost::shape;
use crate::poly::tree::Tree;
use crate::poly::{Poly, leaves};
use crate::rings::Ring;
use crate::rings::elementwise::{Elementwise, vectorized};
use crate::rings::hints::Kind;
use crate::rings::slices::{geometric, horner, reduced, zeros};

/// Over the integers, Horner's rule takes blocks in which the value grows by this many bits.
const HORNER_BITS: u64 = 1024;
/// The most powers in `by_rectangle`'s table. More would overflow the first-level cache, and save
/// nothing.
const LONGEST_POWER_TABLE: usize = 512;

impl<R: Ring> Poly<R> {
    /// The value at `point`, in O(n). Like an operator, it panics if a big value runs out of
    /// memory; [`Self::evaluate_many`] does not.
    pub fn evaluate(&self, point: &R::Element) -> R::Element {
        let point = Elementwise::scalar(&self.ring).reduced(point);
        or_panic(point.and_then(|point| value_at(&self.ring, &self.coefficients, &point)))
    }

    /// The values at any points, which may repeat, in O(n log² n).
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(101)?, vec![1, 0, 1]);
    /// assert_eq!(poly.evaluate_many(&[0, 3, 10, 3])?, [1, 10, 0, 10]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn evaluate_many(&self, points: &[R::Element]) -> Result<Vec<R::Element>> {
        let (ring, f) = (&self.ring, &self.coefficients);
        let points = reduced(ring, points)?;
        let mut values = zeros(ring, points.len())?;
        // A tree over more points than there are terms would add levels and save nothing.
        let group = self.len().max(SHORTEST_BLOCK).next_power_of_two();
        for (points, values) in points.chunks(group).zip(values.chunks_mut(group)) {
            match ring.hints().kind() {
                // In floating point, cancellation in the tree would leave no correct digit.
                Kind::Rounded => leaves::horner(ring, f, points, values)?,
                // Not over the integers: the values alone have Θ(n²) bits, and the tree's series
                // would have more.
                Kind::Finite | Kind::Unknown
                    if shape(ring).is_tree_faster(
                        f.len(),
                        points.len(),
                        leaves::most_points(ring),
                    ) =>
                {
                    values.swap_with_slice(&mut Tree::new(ring, points)?.evaluate(f, points)?);
                }
                Kind::Finite | Kind::Unknown
                    if shape(ring).is_horner_side_by_side(f.len(), points.len()) =>
                {
                    leaves::horner(ring, f, points, values)?;
                }
                _ => {
                    for (index, (value, point)) in values.iter_mut().zip(points).enumerate() {
                        poll_step(index, size_of_val(&f[..]))?;
                        *value = value_at(ring, f, point)?;
                    }
                }
            }
        }
        Ok(values)
    }

    /// Π (x − root), in O(n log² n).
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::from_roots(Modulus::new(101)?, &[2, 3])?;
    /// assert_eq!(poly.centered()?.to_string(), "x^2 - 5x + 6");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn from_roots(ring: R, roots: &[R::Element]) -> Result<Self> {
        if roots.len() <= leaves::most_points(&ring) {
            return Ok(Self::from_reduced(&ring, leaves::product(&ring, &reduced(&ring, roots)?)?));
        }
        let (left, right) = roots.split_at(roots.len() / 2);
        Self::from_roots(ring.clone(), left)?.try_mul(&Self::from_roots(ring, right)?)
    }
}

/// f(x), by the method that suits the ring.
pub fn value_at<R: Ring>(ring: &R, f: &[R::Element], x: &R::Element) -> Result<R::Element> {
    match ring.hints().kind() {
        Kind::Finite if f.len() > HORNER_TERMS => by_rectangle(ring, f, x),
        Kind::Growing => by_halves(ring, f, x),
        _ => horner(ring, f, x),
    }
}

/// Rectangular splitting. Each block of k terms is a dot product with 1, x, …, x^(k − 1), whose
/// products neither wait for each other nor need a reduction each. The blocks' values are then the
/// coefficients of a short polynomial in x^k.
fn by_rectangle<R: Ring>(ring: &R, f: &[R::Element], x: &R::Element) -> Result<R::Element> {
    let k = f.len().isqrt().min(LONGEST_POWER_TABLE);
    let powers = geometric(ring, ring.one(), x, k + 1)?;
    let mut blocks = zeros(ring, f.len().div_ceil(k))?;
    vectorized(
        ring,
        #[inline(always)]
        |kernel| -> Result<()> {
            for (index, (value, block)) in blocks.iter_mut().zip(f.chunks(k)).enumerate() {
                poll_step(index, size_of_val(block))?;
                kernel.add_dot(value, block.iter().zip(&powers))?;
            }
            Ok(())
        },
    )?;
    horner(ring, &blocks, &powers[k])
}

/// Binary splitting, for the integers, where Horner's rule takes quadratic time. That rule
/// evaluates only blocks of k terms. Then each round replaces neighbours by low + x^k · high, and
/// doubles k.
fn by_halves<R: Ring>(ring: &R, f: &[R::Element], x: &R::Element) -> Result<R::Element> {
    let (kernel, bits) = (Elementwise::scalar(ring), ring.hints().bits(x));
    let k = (HORNER_BITS / bits.max(1)).max(2) as usize;
    if f.len() <= 2 * k {
        return horner(ring, f, x);
    }
    let mut values = try_collect(f.chunks(k).map(|block| horner(ring, block, x)))?;
    let mut x = kernel.pow(x, k as u64)?;
    while values.len() > 1 {
        values = try_collect(values.chunks_mut(2).map(|pair| {
            let mut sum = std::mem::replace(&mut pair[0], ring.zero());
            if let Some(high) = pair.get(1) {
                kernel.mul_add_assign(&mut sum, high, &x)?;
            }
            Ok(sum)
        }))?;
        if values.len() > 1 {
            x = kernel.mul(&x, &x)?;
        }
    }
    Ok(values.pop().unwrap_or_else(|| ring.zero()))
}
