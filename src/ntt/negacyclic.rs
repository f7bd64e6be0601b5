//! The transform modulo x^n + 1.

use std::fmt;
use std::sync::Arc;

use super::leaves::Leaves;
use super::{NttWord, check_plan, check_power_of_two, check_room};
use crate::backend::memory::collect;
use crate::cancel::poll_step;
use crate::context::{Context, MIN_MEMORY_LIMIT};
use crate::error::{Result, TransformError, check_length};
use crate::modular::{Modulus, has_order, root_of_unity};
use crate::transform::plan::{Kernel, PlanSpec};

/// A plan for products in Z_q\[x\] / (x^n + 1), where q is prime and the degree n a power of two.
///
/// The transform splits a polynomial into m *leaves*: its residues modulo
/// x^(n/m) − ψ^(2·rev(i) + 1), where ψ is a root of unity of order 2m and rev reverses the bits of
/// i < m. Where 2n divides q − 1, m = n and the leaves are values. Otherwise the transform is
/// *incomplete*: 2m is the highest power of two in q − 1. So `new(256, 8380417)` is the transform
/// of FIPS 204, and `new(256, 3329)` that of FIPS 203.
///
/// Inputs may be any words, and outputs lie in `[0, q)`. A call that fails leaves its values
/// untouched, unless it was cancelled. Nothing here is promised to run in constant time. A plan is
/// immutable and cheap to clone, and takes its back end as an [`Ntt`](crate::Ntt) does.
///
/// ```
/// let plan = exact_ntt::Negacyclic::<u32>::new(4, 17)?;
/// let (mut a, mut b) = ([1, 2, 3, 4], [5, 6, 7, 8]);
/// assert_eq!(plan.mul(&a, &b)?, [12, 15, 2, 9]);
///
/// plan.forward(&mut a)?;
/// plan.forward(&mut b)?;
/// plan.mul_transformed(&mut a, &b)?;
/// plan.inverse(&mut a)?;
/// assert_eq!(a, [12, 15, 2, 9]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct Negacyclic<W> {
    spec: PlanSpec,
    kernel: Arc<dyn Kernel<W>>,
    /// For an incomplete transform.
    leaves: Option<Arc<Leaves<W>>>,
}

impl<W: NttWord> Negacyclic<W> {
    /// The plan whose ψ is the smallest root of its order.
    ///
    /// # Errors
    /// `degree` is not a power of two up to 2^40, `prime` is not prime, or the tables do not fit in
    /// memory.
    pub fn new(degree: usize, prime: W) -> Result<Self> {
        let (modulus, order) = Self::check(degree, prime)?;
        Self::with_root(degree, prime, W::truncate(smallest_root(order, modulus)?))
    }

    /// The plan with ψ = `root`.
    ///
    /// # Errors
    /// As for [`new`](Self::new), or `root` does not have the order of the root that `new` takes.
    pub fn with_root(degree: usize, prime: W, root: W) -> Result<Self> {
        let ((prime, order), root) = (Self::check(degree, prime)?, root.into());
        if !has_order(root, order, prime) {
            let (example, prime) = (smallest_root(order, prime)?, prime.value());
            return Err(TransformError::WrongOrder { root, order, prime, example }.into());
        }
        let leaf = degree / order.div_ceil(2) as usize;
        let spec =
            PlanSpec { prime, len: degree, leaf, negacyclic: true, root: prime.reduce(root) };
        let leaves = if leaf > 1 { Some(Arc::new(Leaves::new(&spec)?)) } else { None };
        Ok(Self { spec, kernel: W::kernel(&spec)?, leaves })
    }

    /// The prime, and the order of ψ.
    fn check(degree: usize, prime: W) -> Result<(Modulus, u64)> {
        let prime = check_plan(degree, prime.into())?;
        check_power_of_two(degree)?;
        let order = (2 * degree as u64).min(1 << (prime.value() - 1).trailing_zeros());
        check_room::<W>(((order / 2) as usize).saturating_mul(4))?;
        Ok((prime, order))
    }

    /// The number of coefficients, n.
    pub fn degree(&self) -> usize {
        self.spec.len
    }

    /// The modulus q.
    pub fn prime(&self) -> W {
        W::truncate(self.spec.prime.value())
    }

    /// The root of unity ψ.
    pub fn root(&self) -> W {
        W::truncate(self.spec.root)
    }

    /// The number of coefficients in a leaf: 1, unless the transform is incomplete.
    pub fn leaf_len(&self) -> usize {
        self.spec.leaf
    }

    /// Replaces a polynomial's coefficients by its leaves.
    ///
    /// # Errors
    /// A slice does not have `degree` values, or memory runs out.
    pub fn forward(&self, values: &mut [W]) -> Result<()> {
        self.check_lengths(&[values])?;
        self.kernel.forward(values)
    }

    /// Undoes [`forward`](Self::forward), scaling included, and fails where it does.
    pub fn inverse(&self, values: &mut [W]) -> Result<()> {
        self.check_lengths(&[values])?;
        self.kernel.inverse(values)
    }

    /// Multiplies the transformed `a` by the transformed `b`, leaf by leaf.
    ///
    /// # Errors
    /// As for [`forward`](Self::forward).
    pub fn mul_transformed(&self, a: &mut [W], b: &[W]) -> Result<()> {
        self.check_lengths(&[a, b])?;
        match &self.leaves {
            None => self.kernel.multiply(a, None, b),
            Some(_) if self.kernel.multiply_linear_leaves(a, None, b) => {}
            Some(leaves) => a.copy_from_slice(&leaves.product(&*self.kernel, a, b)?),
        }
        Ok(())
    }

    /// Adds a·b to `sum`, where all three are transformed.
    ///
    /// ```
    /// let plan = exact_ntt::Negacyclic::<u64>::new(2, 17)?;
    /// let (mut sum, mut x) = ([5, 0], [0, 1]);
    /// plan.forward(&mut sum)?;
    /// plan.forward(&mut x)?;
    /// plan.mul_add_transformed(&mut sum, &x, &x)?;
    /// plan.inverse(&mut sum)?;
    /// assert_eq!(sum, [4, 0]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`forward`](Self::forward).
    pub fn mul_add_transformed(&self, sum: &mut [W], a: &[W], b: &[W]) -> Result<()> {
        self.check_lengths(&[sum, a, b])?;
        match &self.leaves {
            None => self.kernel.multiply(sum, Some(a), b),
            Some(_) if self.kernel.multiply_linear_leaves(sum, Some(a), b) => {}
            Some(leaves) => {
                for (sum, term) in sum.iter_mut().zip(leaves.product(&*self.kernel, a, b)?) {
                    *sum = W::truncate(self.spec.prime.add((*sum).into(), term.into()));
                }
            }
        }
        Ok(())
    }

    /// The coefficients of a·b, from those of a and b.
    ///
    /// # Errors
    /// As for [`forward`](Self::forward).
    pub fn mul(&self, a: &[W], b: &[W]) -> Result<Vec<W>> {
        self.check_lengths(&[a, b])?;
        let (mut product, bytes) = (collect(a.iter().copied())?, size_of_val(b));
        if self.leaves.is_some() || bytes > MIN_MEMORY_LIMIT {
            self.mul_in_place(&mut product, &mut collect(b.iter().copied())?)?;
            return Ok(product);
        }
        // The thread's scratch spares an allocation, and no vector in it crosses a cache line.
        Context::with_local(|context| {
            let copy = &mut context.work_space(bytes)?[..b.len()];
            copy.copy_from_slice(b);
            self.kernel.multiply_polynomials(&mut product, copy)
        })?;
        Ok(product)
    }

    /// Sets the coefficients `a` to those of a·b, and spoils `b`.
    pub(crate) fn mul_in_place(&self, a: &mut [W], b: &mut [W]) -> Result<()> {
        if self.leaves.is_none() {
            return self.kernel.multiply_polynomials(a, b);
        }
        self.forward(a)?;
        self.forward(b)?;
        self.mul_transformed(a, b)?;
        self.inverse(a)
    }

    fn check_lengths(&self, slices: &[&[W]]) -> Result<()> {
        slices.iter().try_for_each(|slice| check_length(self.spec.len, slice.len()))
    }
}

/// The smallest root of an `order` that is a power of two. They are the odd powers of any one.
fn smallest_root(order: u64, prime: Modulus) -> Result<u64> {
    let mut root = root_of_unity(order, prime.value())?;
    let (square, mut smallest) = (prime.mul(root, root), root);
    for index in 1..order / 2 {
        poll_step(index as usize, 8)?;
        root = prime.mul(root, square);
        smallest = smallest.min(root);
    }
    Ok(smallest)
}

impl<W> fmt::Debug for Negacyclic<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Negacyclic")
            .field("degree", &self.spec.len)
            .field("prime", &self.spec.prime.value())
            .field("root", &self.spec.root)
            .finish()
    }
}
