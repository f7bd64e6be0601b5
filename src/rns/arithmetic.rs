//! Sums and products in a residue-number ring.

use std::borrow::Borrow;
use std::ops::Neg;

use super::poly::{EvaluationForm, RnsForm, RnsPoly};
use super::words::{difference, residue};
use crate::backend::memory::with_capacity;
use crate::bigint::BigInt;
use crate::error::Result;
use crate::modular::WordFactor;
use crate::operators::{operators, or_panic};

/// x + y mod p, for reduced x and y.
#[inline(always)]
fn sum(x: u64, y: u64, p: u64) -> u64 {
    difference(x, p - y, p)
}

impl<F: RnsForm> RnsPoly<F> {
    /// The sum.
    ///
    /// # Errors
    /// [`TransformError::DifferentRings`](crate::TransformError::DifferentRings), or memory runs
    /// out.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        self.combined(other, sum)
    }

    /// The difference. It fails where [`try_add`](Self::try_add) does.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.combined(other, difference)
    }

    /// The product. It fails where [`try_add`](Self::try_add) does.
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        let mut product = self.try_clone()?;
        product.try_mul_assign(other)?;
        Ok(product)
    }

    /// `+=`, with an error where the rings differ. It allocates nothing.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(2, &[17, 97])?;
    /// let (mut a, x) = (ring.from_signed(&[1, 2])?, ring.from_signed(&[0, 1])?);
    /// a.try_add_assign(&x)?;
    /// a.try_mul_assign(&x)?;
    /// a.negate();
    /// assert_eq!(a, ring.from_signed(&[3, -1])?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn try_add_assign(&mut self, other: &Self) -> Result<()> {
        self.combine(other, sum)
    }

    /// `-=`, with an error where the rings differ. It allocates nothing.
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<()> {
        self.combine(other, difference)
    }

    /// `*=`, with an error where the rings differ. In coefficient form it needs one row of scratch.
    /// If memory runs out or it is cancelled, the polynomial is left with unspecified residues.
    pub fn try_mul_assign(&mut self, other: &Self) -> Result<()> {
        self.check_ring(other)?;
        let mut scratch = with_capacity(if F::TRANSFORMED { 0 } else { self.ring().degree() })?;
        for ((channel, row), (_, other)) in self.rows_mut().zip(other.rows()) {
            if F::TRANSFORMED {
                channel.plan.mul_transformed(row, other)?;
            } else {
                other.clone_into(&mut scratch);
                channel.plan.mul_in_place(row, &mut scratch)?;
            }
        }
        Ok(())
    }

    /// Changes its sign, in place.
    pub fn negate(&mut self) {
        let engine = self.ring().engine();
        for (channel, row) in self.rows_mut() {
            let p = channel.prime.value();
            kernel!(engine, row.iter_mut().for_each(|x| *x = difference(0, *x, p)));
        }
    }

    /// This polynomial times an integer.
    #[must_use]
    pub fn scaled(mut self, factor: &BigInt) -> Self {
        for (channel, row) in self.rows_mut() {
            let factor = WordFactor::new(residue(factor, channel.prime), channel.prime);
            row.iter_mut().for_each(|x| *x = factor.times(*x));
        }
        self
    }

    /// Sets each residue x to `op(x, y, p)`, where y is the `other`'s.
    fn combine(&mut self, other: &Self, op: impl Fn(u64, u64, u64) -> u64 + Copy) -> Result<()> {
        self.check_ring(other)?;
        let engine = self.ring().engine();
        for ((channel, row), (_, other)) in self.rows_mut().zip(other.rows()) {
            let p = channel.prime.value();
            kernel!(engine, row.iter_mut().zip(other).for_each(|(x, &y)| *x = op(*x, y, p)));
        }
        Ok(())
    }

    /// [`Self::combine`] into a new polynomial, which is written only once.
    fn combined(&self, other: &Self, op: impl Fn(u64, u64, u64) -> u64 + Copy) -> Result<Self> {
        self.check_ring(other)?;
        let (engine, mut residues) = (self.ring().engine(), with_capacity(self.residues().len())?);
        for ((channel, row), (_, other)) in self.rows().zip(other.rows()) {
            let (p, residues) = (channel.prime.value(), &mut residues);
            kernel!(engine, residues.extend(row.iter().zip(other).map(|(&x, &y)| op(x, y, p))));
        }
        Ok(Self::new(self.ring().clone(), residues))
    }
}

impl RnsPoly<EvaluationForm> {
    /// This polynomial plus a·b. It fails where [`try_add`](Self::try_add) does.
    pub fn add_product(mut self, a: &Self, b: &Self) -> Result<Self> {
        self.add_product_assign(a, b)?;
        Ok(self)
    }

    /// Adds a·b in place. It fails where [`try_add`](Self::try_add) does.
    pub fn add_product_assign(&mut self, a: &Self, b: &Self) -> Result<()> {
        self.check_ring(a)?;
        self.check_ring(b)?;
        for ((channel, sum), ((_, a), (_, b))) in self.rows_mut().zip(a.rows().zip(b.rows())) {
            channel.plan.mul_add_transformed(sum, a, b)?;
        }
        Ok(())
    }
}

operators! {
    RnsPoly<F>, [[F: RnsForm, T: Borrow<RnsPoly<F>>] T], (|right| right.borrow()), {
        Add add, AddAssign add_assign: try_add try_add_assign;
        Sub sub, SubAssign sub_assign: try_sub try_sub_assign;
        Mul mul, MulAssign mul_assign: try_mul try_mul_assign;
    }
}

impl<F: RnsForm> Neg for RnsPoly<F> {
    type Output = Self;
    fn neg(mut self) -> Self {
        self.negate();
        self
    }
}

impl<F: RnsForm> Neg for &RnsPoly<F> {
    type Output = RnsPoly<F>;
    #[track_caller]
    fn neg(self) -> RnsPoly<F> {
        or_panic(self.combined(self, |x, _, p| difference(0, x, p)))
    }
}
