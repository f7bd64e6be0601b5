//! Sums and products of polynomials.

use crate::error::Result;
use crate::operators::or_panic;
use crate::poly::Poly;
use crate::rings::Ring;
use crate::rings::elementwise::{Elementwise, owns_memory};
use crate::rings::hints::Kind;
use crate::rings::report::check_same_ring;
use crate::rings::slices::{add_to, multiples, negate, scale, sub_from, sums};

impl<R: Ring> Poly<R> {
    /// `self + other`.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        self.termwise(other, false)
    }

    /// `self − other`.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.termwise(other, true)
    }

    #[inline]
    fn termwise(&self, other: &Self, subtract: bool) -> Result<Self> {
        check_same_ring(&self.ring, &other.ring)?;
        let sums = sums(&self.ring, &self.coefficients, &other.coefficients, subtract)?;
        Ok(self.with_coefficients(sums))
    }

    /// `self += other` or `self −= other`, in place unless `other` is the longer.
    pub(super) fn add_or_sub(&mut self, other: &Self, subtract: bool) -> Result<()> {
        check_same_ring(&self.ring, &other.ring)?;
        if self.len() < other.len() {
            return self.termwise(other, subtract).map(|result| *self = result);
        }
        let update = if subtract { sub_from } else { add_to };
        update(&self.ring, &mut self.coefficients, &other.coefficients)?;
        self.truncate(usize::MAX);
        Ok(())
    }

    /// `−self`.
    pub fn try_neg(&self) -> Result<Self> {
        if matches!(self.ring.hints().kind(), Kind::Finite | Kind::Growing) {
            return Self::zero(self.ring.clone()).try_sub(self);
        }
        let mut negative = self.try_clone()?;
        negate(&self.ring, &mut negative.coefficients)?;
        Ok(negative)
    }

    /// `self · other`, in O(n log n).
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        check_same_ring(&self.ring, &other.ring)?;
        let (long, short) = if self.len() < other.len() { (other, self) } else { (self, other) };
        // A constant only scales the other factor. A user's ring still gets a call of its own
        // `convolve`, which may be faster.
        if let [factor] = &short.coefficients[..]
            && (self.ring.hints().words().is_some() || owns_memory(&self.ring))
        {
            return Ok(self.with_coefficients(multiples(&self.ring, &long.coefficients, factor)?));
        }
        Ok(self.with_coefficients(self.ring.convolve(&self.coefficients, &other.coefficients)?))
    }

    /// The polynomial with every coefficient multiplied by `factor`. Like an operator, it panics
    /// if big coefficients run out of memory; [`Self::try_mul`] by a constant does not.
    pub fn scaled(self, factor: &R::Element) -> Self {
        or_panic(self.try_scaled(factor))
    }

    /// [`Self::scaled`], or an error if memory runs out.
    pub(super) fn try_scaled(mut self, factor: &R::Element) -> Result<Self> {
        let factor = Elementwise::scalar(&self.ring).reduced(factor)?;
        scale(&self.ring, &mut self.coefficients, &factor)?;
        self.truncate(usize::MAX);
        Ok(self)
    }

    /// The product of k factors, in O(n log n log k); 1 if there are none. It multiplies factors of
    /// like size, in whatever order they come.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// // Stirling numbers of the first kind: x (x + 1) (x + 2) (x + 3).
    /// let ring = Modulus::new(998_244_353)?;
    /// let rising = Poly::product(ring, (0..4).map(|i| Poly::new(ring, vec![i, 1])))?;
    /// assert_eq!(rising.coefficients(), [0, 6, 11, 6, 1]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn product(ring: R, factors: impl IntoIterator<Item = Self>) -> Result<Self> {
        // As in a binary counter, slot k holds at most one partial product, of a size from 2^k to
        // 2^(k + 1). Two in one slot are multiplied and carried to the next, so products are
        // balanced. The size is the degree, plus the limbs of the widest coefficient.
        let mut slots = [const { None::<(Self, u64)> }; u64::BITS as usize];
        for mut factor in factors {
            check_same_ring(&ring, &factor.ring)?;
            let mut size = factor.len().saturating_sub(1).max(1) as u64;
            size += factor.widest_bits() / 64;
            while let Some((peer, peer_size)) = slots[size.ilog2() as usize].take() {
                (factor, size) = (peer.try_mul(&factor)?, size + peer_size);
            }
            slots[size.ilog2() as usize] = Some((factor, size));
        }
        let mut rising = slots.into_iter().flatten().map(|(factor, _)| factor);
        let smallest = rising.next().unwrap_or_else(|| Self::one(ring));
        rising.try_fold(smallest, |product, factor| factor.try_mul(&product))
    }
}
