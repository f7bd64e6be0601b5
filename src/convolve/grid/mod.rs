//! Convolution in several dimensions, by Kronecker's substitution.
//!
//! Each operand is laid out with the strides of the result, with zeros in the gaps. Adding two
//! positions then adds their indices on every axis without a carry, so one product of sequences
//! gives the result in row-major order:
//!
//! ```text
//! a b   ∗   p q     is     (a b 0 c d) ∗ (p q 0 r s),     read as 3 × 3.
//! c d       r s
//! ```

mod axes;
mod layout;

use super::word::{self, Coefficient, Word};
use crate::backend::memory::collect;
use crate::choose::Wanted;
use crate::context::Context;
use crate::error::{AlgebraError, Error, Result, check_length};
use crate::modular::Modulus;
use layout::{fold, spread, volume};

/// An array of any number of dimensions, borrowed in row-major order: the last index runs fastest.
///
/// Its products run on the calling thread's [`Context`]. Each fails with [`Error::OutOfMemory`]
/// where memory runs out, and with [`AlgebraError::DifferentDimensions`] unless all its shapes
/// have the same number of axes.
///
/// ```
/// use exact_ntt::convolve::Grid;
///
/// let image = Grid::new(&[1, 2, 3, 4, 5, 6], &[2, 3])?;
/// let edge = Grid::new(&[1, -1], &[1, 2])?;
/// assert_eq!(image.full_shape(edge)?, [2, 4]);
/// assert_eq!(image.exact(edge)?, [1, 1, 1, -3, 4, 1, 1, -6]);
/// assert_eq!(image.exact_cyclic(edge, &[2, 3])?, [-2, 1, 1, -2, 1, 1]);
/// assert_eq!(image.cyclic(edge, &[2, 3], 7)?, [5, 1, 1, 5, 1, 1]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Debug)]
pub struct Grid<'a, T> {
    pub(crate) values: &'a [T],
    pub(crate) shape: &'a [usize],
}

impl<T> Clone for Grid<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Grid<'_, T> {}

impl<'a, T> Grid<'a, T> {
    /// The array with these `values`, and these lengths of its axes.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless the lengths multiply to the number of values.
    pub fn new(values: &'a [T], shape: &'a [usize]) -> Result<Self> {
        check_length(volume(shape), values.len())?;
        Ok(Self { values, shape })
    }

    /// The shape of a full product: m + n − 1 on an axis of lengths m and n, or 0 if either is 0.
    pub fn full_shape(self, other: Grid<'_, T>) -> Result<Vec<usize>> {
        self.check_axes(other.shape)?;
        let full = |(&m, &n): (&usize, &usize)| match m.min(n) {
            0 => 0,
            _ => (m - 1).saturating_add(n),
        };
        collect(self.shape.iter().zip(other.shape).map(full))
    }

    fn check_axes(self, shape: &[usize]) -> Result<()> {
        let (left, right) = (self.shape.len(), shape.len());
        if left == right {
            Ok(())
        } else {
            Err(AlgebraError::DifferentDimensions { left, right }.into())
        }
    }

    /// Fails unless a cyclic product with `other` can have this `shape`.
    fn check_cyclic(self, other: Grid<'_, T>, shape: &[usize]) -> Result<()> {
        self.check_axes(other.shape)?;
        self.check_axes(shape)?;
        if shape.contains(&0) { Err(Error::ZeroLength) } else { Ok(()) }
    }
}

impl<T: Coefficient> Grid<'_, T> {
    /// The full product over the integers, of the shape [`Self::full_shape`], in O(n log n).
    ///
    /// # Errors
    /// [`Error::Overflow`], only where a true coefficient does not fit `T`.
    pub fn exact(self, other: Grid<'_, T>) -> Result<Vec<T>> {
        self.full(other, super::exact)
    }

    /// The product over the integers in which every index wraps around at its length in `shape`,
    /// which is the result's. It is folded from the full product, whose size sets the cost.
    ///
    /// # Errors
    /// [`Error::ZeroLength`]; [`Error::Overflow`], only where a true coefficient does not fit `T`.
    pub fn exact_cyclic(self, other: Grid<'_, T>, shape: &[usize]) -> Result<Vec<T>> {
        self.check_cyclic(other, shape)?;
        let add = |x: &T, y: &T| x.checked_sum(y)?.ok_or(Error::Overflow { index: 0 });
        match self.folded(other, shape, super::exact, add) {
            // Terms that overflow may still cancel as they are folded.
            Err(Error::Overflow { .. }) => T::cyclic_unbounded([self, other], shape),
            result => result,
        }
    }

    /// The full product, from a `product` of sequences.
    fn full(
        self,
        other: Grid<'_, T>,
        product: impl FnOnce(&[T], &[T]) -> Result<Vec<T>>,
    ) -> Result<Vec<T>> {
        let full = self.full_shape(other)?;
        if full.contains(&0) {
            return Ok(Vec::new());
        }
        product(
            &spread(self.values, self.shape, &full)?,
            &spread(other.values, other.shape, &full)?,
        )
    }

    /// The cyclic product, from a `product` of sequences and a way to `add` their terms.
    fn folded(
        self,
        other: Grid<'_, T>,
        shape: &[usize],
        product: impl FnOnce(&[T], &[T]) -> Result<Vec<T>>,
        add: impl Fn(&T, &T) -> Result<T> + Copy,
    ) -> Result<Vec<T>> {
        // An operand that is longer than the result on some axis is folded first.
        let [a_shape, b_shape] = [self, other]
            .map(|grid| collect(grid.shape.iter().zip(shape).map(|(&len, &most)| len.min(most))));
        let (a_shape, b_shape) = (a_shape?, b_shape?);
        let a = fold(self.values.into(), self.shape, &a_shape, add)?;
        let b = fold(other.values.into(), other.shape, &b_shape, add)?;
        let (a, b) = (Grid::new(&a, &a_shape)?, Grid::new(&b, &b_shape)?);
        Ok(fold(a.full(b, product)?.into(), &a.full_shape(b)?, shape, add)?.into_owned())
    }
}

impl<W: Word> Grid<'_, W> {
    /// The full product modulo any `modulus` ≥ 1, of the shape [`Self::full_shape`], in O(n log n).
    ///
    /// # Errors
    /// [`Error::ZeroModulus`] or [`Error::NegativeModulus`].
    pub fn modular(self, other: Grid<'_, W>, modulus: W) -> Result<Vec<W>> {
        word::modulus(modulus)?;
        self.full(other, |a, b| super::modular(a, b, modulus))
    }

    /// The product modulo any `modulus` ≥ 1 in which every index wraps around at its length in
    /// `shape`, which is the result's.
    ///
    /// It is folded from the full product, which each axis makes up to twice as large. Modulo a
    /// prime p, short axes whose lengths divide p − 1 are transformed instead and add nothing.
    ///
    /// # Errors
    /// [`Error::ZeroLength`], [`Error::ZeroModulus`] or [`Error::NegativeModulus`].
    pub fn cyclic(self, other: Grid<'_, W>, shape: &[usize], modulus: W) -> Result<Vec<W>> {
        self.check_cyclic(other, shape)?;
        let modulus = word::modulus(modulus)?;
        axes::cyclic(self, other, shape, modulus)
    }

    /// [`Self::cyclic`], by way of the full product.
    fn cyclic_by_folding(self, other: Grid<'_, W>, shape: &[usize], m: Modulus) -> Result<Vec<W>> {
        let product = |a: &[W], b: &[W]| {
            Context::with_local(|c| super::linear::product(c, a, b, Wanted::Residues(m)))
        };
        self.folded(other, shape, product, |x, y| Ok(add_residues(*x, *y, m)))
    }
}

fn add_residues<W: Word>(x: W, y: W, modulus: Modulus) -> W {
    W::from_low_bits(modulus.add(word::residue(x, modulus), word::residue(y, modulus)))
}
