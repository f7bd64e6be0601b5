//! The number-theoretic transform of any length.

use std::fmt;
use std::sync::Arc;

use super::chirp::Chirp;
use super::{NttWord, check_plan, check_power_of_two, must_be_undone};
use crate::backend::memory::with_capacity;
use crate::cancel::{WORK_BETWEEN_CHECKS, poll, poll_step};
use crate::error::{Result, TransformError, check_length};
use crate::modular::{Modulus, has_order, root_of_unity};
use crate::transform::plan::{Kernel, PlanSpec};

/// Powers are made and used this many at a time, so that they stay in the first-level cache.
const SCALING_POWERS: usize = 256;

/// A plan for X\[k\] = Σ a\[j\]·w^(jk) modulo a prime, where w is a root of unity of order `len`.
///
/// The prime is any that fits `W`, and `len` any divisor of `prime` − 1. A transform takes
/// O(`len`·log `len`) time; one whose length is not a power of two costs a whole convolution.
/// Inputs may be any words, and outputs lie in `[0, prime)`. If a call on one column fails,
/// each value is still congruent to what it was, unless the call was cancelled.
/// Nothing here is promised to run in constant time.
///
/// A plan is immutable and cheap to clone. It keeps the back end of the thread that made it: that
/// of an [installed](crate::Context::install) context, or else [`Backend::detect`]'s.
///
/// ```
/// let ntt = exact_ntt::Ntt::<u32>::new(4, 17)?;
/// let mut values = [1, 2, 3, 4];
/// ntt.forward(&mut values)?;
/// assert_eq!(values, [10, 6, 15, 7]);
/// ntt.inverse(&mut values)?;
/// assert_eq!(values, [1, 2, 3, 4]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// [`Backend::detect`]: crate::Backend::detect
#[derive(Clone)]
pub struct Ntt<W> {
    len: usize,
    pub(super) prime: Modulus,
    root: u64,
    /// The transform, for a power of two. For other lengths it is a kernel of length 1, which is
    /// there for its pointwise products.
    pub(super) kernel: Arc<dyn Kernel<W>>,
    /// For a length that is not a power of two.
    chirp: Option<Arc<Chirp<W>>>,
}

impl<W: NttWord> Ntt<W> {
    /// The plan with w = g^((`prime` − 1) / `len`), where g is the smallest primitive root.
    ///
    /// # Errors
    /// `len` is 0, above 2^40 or no divisor of `prime` − 1; `prime` is not prime; or the tables do
    /// not fit in memory.
    pub fn new(len: usize, prime: W) -> Result<Self> {
        check_plan(len, prime.into())?;
        Self::with_root(len, prime, W::truncate(root_of_unity(len as u64, prime.into())?))
    }

    /// The plan with w = `root`.
    ///
    /// ```
    /// let mut values = [1u64, 2, 3, 4];
    /// exact_ntt::Ntt::with_root(4, 17, 4)?.forward(&mut values)?;
    /// assert_eq!(values, [10, 7, 15, 6]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`new`](Self::new), or the order of `root` is not `len`.
    pub fn with_root(len: usize, prime: W, root: W) -> Result<Self> {
        let (prime, root, order) = (check_plan(len, prime.into())?, root.into(), len as u64);
        if !has_order(root, order, prime) {
            let (example, prime) = (root_of_unity(order, prime.value())?, prime.value());
            return Err(TransformError::WrongOrder { root, order, prime, example }.into());
        }
        let root = prime.reduce(root);
        let mut spec = PlanSpec { prime, len, leaf: 1, negacyclic: false, root };
        let mut chirp = None;
        if !len.is_power_of_two() {
            chirp = Some(Arc::new(Chirp::new(prime, root, len)?));
            (spec.len, spec.root) = (1, 1);
        }
        Ok(Self { len, prime, root, kernel: W::kernel(&spec)?, chirp })
    }

    /// The number of values.
    #[expect(clippy::len_without_is_empty, reason = "no plan is empty")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The modulus.
    pub fn prime(&self) -> W {
        W::truncate(self.prime.value())
    }

    /// The root of unity w.
    pub fn root(&self) -> W {
        W::truncate(self.root)
    }

    /// Replaces a polynomial's coefficients by its values at 1, w, w², and so on.
    ///
    /// # Errors
    /// `values` does not have the plan's length, or memory runs out.
    pub fn forward(&self, values: &mut [W]) -> Result<()> {
        check_length(self.len, values.len())?;
        if let Some(chirp) = &self.chirp {
            return chirp.forward(values, &*self.kernel);
        }
        self.kernel.forward(values)?;
        self.kernel.bit_reverse(values)
    }

    /// Undoes [`forward`](Self::forward), the division by `len` included.
    ///
    /// # Errors
    /// As for [`forward`](Self::forward).
    pub fn inverse(&self, values: &mut [W]) -> Result<()> {
        check_length(self.len, values.len())?;
        if self.chirp.is_none() {
            self.kernel.bit_reverse(values)?;
            let result = self.kernel.inverse(values);
            if must_be_undone(&result) {
                self.kernel.bit_reverse(values)?;
            }
            return result;
        }
        // The transform by 1/w is that by w, with the indices negated.
        self.forward(values)?;
        values[1..].reverse();
        self.scale(values, self.reciprocal(self.len as u64), 1)
    }

    /// [`forward`](Self::forward) without its last permutation: X\[k\] is left at the index whose
    /// bits are those of k in reverse.
    ///
    /// ```
    /// let mut values = [1u32, 2, 3, 4];
    /// exact_ntt::Ntt::new(4, 17)?.forward_bit_reversed(&mut values)?;
    /// assert_eq!(values, [10, 15, 6, 7]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`forward`](Self::forward), or the plan's length is not a power of two.
    pub fn forward_bit_reversed(&self, values: &mut [W]) -> Result<()> {
        check_length(self.len, values.len())?;
        check_power_of_two(self.len)?;
        self.kernel.forward(values)
    }

    /// Undoes [`forward_bit_reversed`](Self::forward_bit_reversed), and fails where it does.
    pub fn inverse_bit_reversed(&self, values: &mut [W]) -> Result<()> {
        check_length(self.len, values.len())?;
        check_power_of_two(self.len)?;
        self.kernel.inverse(values)
    }

    /// Replaces a polynomial's coefficients by its values at `shift`·w^k, in the order of k.
    ///
    /// ```
    /// let mut x_plus_one = [1u32, 1];
    /// exact_ntt::Ntt::new(2, 17)?.forward_coset(&mut x_plus_one, 3)?;
    /// assert_eq!(x_plus_one, [4, 15]); // at 3 and −3
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`forward`](Self::forward), or `shift` is 0 modulo the prime.
    pub fn forward_coset(&self, values: &mut [W], shift: W) -> Result<()> {
        check_length(self.len, values.len())?;
        let shift = self.check_shift(shift)?;
        self.scale(values, 1, shift)?;
        let result = self.forward(values);
        if must_be_undone(&result) {
            self.scale(values, 1, self.reciprocal(shift))?;
        }
        result
    }

    /// Undoes [`forward_coset`](Self::forward_coset), and fails where it does.
    pub fn inverse_coset(&self, values: &mut [W], shift: W) -> Result<()> {
        let shift = self.check_shift(shift)?;
        self.inverse(values)?;
        self.scale(values, 1, self.reciprocal(shift))
    }

    /// Multiplies each value of `a` by the same of `b`. On transforms, in any one order, that is
    /// the product of the polynomials modulo x^`len` − 1.
    ///
    /// ```
    /// let ntt = exact_ntt::Ntt::<u32>::new(4, 17)?;
    /// let (mut a, mut b) = ([1, 2, 3, 4], [5, 6, 7, 8]);
    /// ntt.forward(&mut a)?;
    /// ntt.forward(&mut b)?;
    /// ntt.mul_transformed(&mut a, &b)?;
    /// ntt.inverse(&mut a)?;
    /// assert_eq!(a, [15, 0, 15, 9]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The slices differ in length. Any common length will do, so a whole matrix can be given.
    pub fn mul_transformed(&self, a: &mut [W], b: &[W]) -> Result<()> {
        check_length(a.len(), b.len())?;
        self.kernel.multiply(a, None, b);
        Ok(())
    }

    /// Adds a·b to `sum`, value by value.
    ///
    /// ```
    /// let mut sum = [1u32, 2];
    /// exact_ntt::Ntt::new(2, 17)?.mul_add_transformed(&mut sum, &[3, 4], &[5, 6])?;
    /// assert_eq!(sum, [16, 9]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The slices differ in length.
    pub fn mul_add_transformed(&self, sum: &mut [W], a: &[W], b: &[W]) -> Result<()> {
        check_length(sum.len(), a.len())?;
        check_length(sum.len(), b.len())?;
        self.kernel.multiply(sum, Some(a), b);
        Ok(())
    }

    /// The low-degree extension: given a polynomial of degree below `len` by its `values` at the
    /// powers of w, its values at `shift` times the powers of the `target`'s root.
    ///
    /// ```
    /// use exact_ntt::Ntt;
    ///
    /// // x + 1 at the square roots of 1, and then at the fourth roots: 1, 13, 16 and 4.
    /// let extended = Ntt::<u32>::new(2, 17)?.extend(&[2, 0], &Ntt::new(4, 17)?, 1)?;
    /// assert_eq!(extended, [2, 14, 0, 5]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`forward_coset`](Self::forward_coset), or `target` is shorter or has another prime.
    pub fn extend(&self, values: &[W], target: &Self, shift: W) -> Result<Vec<W>> {
        check_length(self.len, values.len())?;
        let shift = self.check_extension(target, shift)?;
        let mut extended = with_capacity(target.len)?;
        extended.extend_from_slice(values);
        self.inverse(&mut extended)?;
        self.scale(&mut extended, 1, shift)?;
        // The first write to fresh memory is slow, so the zeros come in pieces between polls.
        while extended.len() < target.len {
            let added = WORK_BETWEEN_CHECKS.min(target.len - extended.len());
            extended.resize(extended.len() + added, W::truncate(0));
            poll(added)?;
        }
        target.forward(&mut extended)?;
        Ok(extended)
    }

    /// Checks the arguments of an extension, and returns its shift.
    pub(super) fn check_extension(&self, target: &Self, shift: W) -> Result<u64> {
        if target.prime != self.prime {
            let (expected, found) = (self.prime.value(), target.prime.value());
            return Err(TransformError::DifferentPrimes { expected, found }.into());
        }
        if target.len < self.len {
            return Err(TransformError::ShortTarget { len: self.len, target: target.len }.into());
        }
        self.check_shift(shift)
    }

    fn check_shift(&self, shift: W) -> Result<u64> {
        let (shift, prime) = (shift.into(), self.prime.value());
        if shift % prime == 0 {
            return Err(TransformError::ZeroShift { shift, prime }.into());
        }
        Ok(shift)
    }

    /// 1/x, for x ≠ 0 modulo the prime.
    fn reciprocal(&self, x: u64) -> u64 {
        self.prime.pow(x, self.prime.value() - 2)
    }

    /// Multiplies value j by `first`·`ratio`^j.
    fn scale(&self, values: &mut [W], first: u64, ratio: u64) -> Result<()> {
        let (prime, count) = (self.prime, values.len().min(SCALING_POWERS));
        let mut powers = [W::truncate(1); SCALING_POWERS];
        for j in 1..count {
            powers[j] = W::truncate(prime.mul(powers[j - 1].into(), ratio));
        }
        // Every chunk takes the same powers, times the power at which it starts.
        let (step, mut start) = (prime.pow(ratio, SCALING_POWERS as u64), first);
        for (index, chunk) in values.chunks_mut(SCALING_POWERS).enumerate() {
            poll_step(index, SCALING_POWERS)?;
            self.kernel.multiply_scaled(chunk, &powers[..chunk.len()], start);
            start = prime.mul(start, step);
        }
        Ok(())
    }
}

impl<W> fmt::Debug for Ntt<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ntt")
            .field("len", &self.len)
            .field("prime", &self.prime.value())
            .field("root", &self.root)
            .finish()
    }
}
