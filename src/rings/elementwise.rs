//! The arithmetic of inner loops, in the fastest form that a ring has.
//!
//! | Ring | Arithmetic |
//! |---|---|
//! | a word of up to 30 bits | [`Narrow`], whose loops the compiler vectorizes |
//! | any other word | 128-bit products, with one reduction for a whole sum |
//! | big integers, their residues, quotient rings | `checked.rs`: in place, and with errors |
//! | any other | the methods of [`Ring`] |
//!
//! Each method tests the ring's hints. Those are constants once it is inlined, so only one branch
//! is compiled, and modulo a word no `Result` remains.

use std::hint::select_unpredictable;

use crate::cancel::poll_step;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Modulus, Narrow, half_product, word_dot};
use crate::rings::hints::Kind;
use crate::rings::{Ring, bits_from_top};

/// A ring's arithmetic on reduced elements. It fails only where memory runs out or the call is
/// cancelled.
pub struct Elementwise<'a, R> {
    ring: &'a R,
    narrow: Option<Narrow>,
}

/// Whether [`vectorized`] loops run on the vector units in this ring.
#[inline]
pub fn has_vectors<R: Ring>(ring: &R) -> bool {
    ring.hints().words().is_some_and(|words| Narrow::serves(words.modulus.value()))
}

/// Whether the ring is a built-in one whose elements may allocate.
#[inline]
pub fn owns_memory<R: Ring>(ring: &R) -> bool {
    ring.hints().checked().is_some()
}

/// Runs `work`, which must be `#[inline(always)]`, on the vector units where the ring allows it.
///
/// It is compiled twice, each time for one kind of arithmetic, so its loops have no branches.
#[inline(always)]
pub fn vectorized<R: Ring, T>(ring: &R, work: impl FnOnce(&Elementwise<'_, R>) -> T) -> T {
    // A compile-time test, so that rings of other elements get no copy of `work` for each back end.
    if const { size_of::<R::Element>() != size_of::<u64>() } {
        return work(&Elementwise::scalar(ring));
    }
    let narrow = ring.hints().words().and_then(|words| Narrow::new(words.modulus.value()));
    match narrow {
        Some(narrow) => kernel!(
            Context::local_settings().engines.wide,
            work(&Elementwise { ring, narrow: Some(narrow) })
        ),
        None => work(&Elementwise::scalar(ring)),
    }
}

impl<'a, R: Ring> Elementwise<'a, R> {
    /// The arithmetic without vectors, for single operations and serial loops.
    #[inline(always)]
    pub fn scalar(ring: &'a R) -> Self {
        Self { ring, narrow: None }
    }

    /// Polls for cancellation at step `index` of a pass over elements. A pass over words does not
    /// poll: it ends soon enough, and a branch would keep it from being vectorized.
    #[inline(always)]
    pub fn poll_step(&self, index: usize) -> Result<()> {
        self.ring
            .hints()
            .words()
            .map_or_else(|| poll_step(index, size_of::<R::Element>()), |_| Ok(()))
    }

    /// `formula` applied to the elements as words; `None` unless the ring is a word modulus.
    #[inline(always)]
    fn on_words<const N: usize>(
        &self,
        elements: [&R::Element; N],
        formula: impl FnOnce(Modulus, [u64; N]) -> u64,
    ) -> Option<R::Element> {
        let words = self.ring.hints().words()?;
        let values = elements.map(words.word);
        debug_assert!(values.iter().all(|&value| value < words.modulus.value()));
        Some((words.element)(formula(words.modulus, values)))
    }

    /// A new element, which starts as zero and is filled in by `write`.
    #[inline(always)]
    fn fresh(&self, write: impl FnOnce(&mut R::Element) -> Result<()>) -> Result<R::Element> {
        let mut out = self.ring.zero();
        write(&mut out)?;
        Ok(out)
    }

    /// A copy of a reduced element.
    #[inline(always)]
    pub fn copy(&self, a: &R::Element) -> Result<R::Element> {
        match self.ring.hints().checked() {
            Some(big) => self.fresh(|out| big.set_copy(out, a)),
            None => Ok(a.clone()),
        }
    }

    /// A copy of any element, in standard form.
    #[inline(always)]
    pub fn reduced(&self, a: &R::Element) -> Result<R::Element> {
        match self.ring.hints().checked() {
            Some(big) => big.reduced_copy(a),
            None => Ok(self.ring.reduce(a.clone())),
        }
    }

    /// a + b, or a − b.
    #[inline(always)]
    fn sum(&self, a: &R::Element, b: &R::Element, subtract: bool) -> Result<R::Element> {
        if let Some(big) = self.ring.hints().checked() {
            return self.fresh(|out| big.set_sum(out, a, b, subtract));
        }
        let on_words = self.on_words(
            [a, b],
            #[inline(always)]
            |modulus, [a, b]| {
                let (m, b) = (modulus.value(), if subtract { b } else { modulus.value() - b });
                match self.narrow {
                    Some(narrow) => narrow.difference(a, b),
                    None => a.wrapping_sub(b).wrapping_add(select_unpredictable(a < b, m, 0)),
                }
            },
        );
        let ring = self.ring;
        Ok(on_words.unwrap_or_else(|| if subtract { ring.sub(a, b) } else { ring.add(a, b) }))
    }

    /// a + b.
    #[inline(always)]
    pub fn add(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.sum(a, b, false)
    }

    /// a − b.
    #[inline(always)]
    pub fn sub(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        self.sum(a, b, true)
    }

    /// −a.
    #[inline(always)]
    pub fn neg(&self, a: &R::Element) -> Result<R::Element> {
        match self.ring.hints().kind() {
            Kind::Finite | Kind::Growing => self.sub(&self.ring.zero(), a),
            Kind::Rounded | Kind::Unknown => Ok(self.ring.neg(a)),
        }
    }

    /// sum += a.
    #[inline(always)]
    pub fn add_assign(&self, sum: &mut R::Element, a: &R::Element) -> Result<()> {
        match self.ring.hints().checked() {
            Some(big) => big.add_in(sum, a, false),
            None => self.add(sum, a).map(|new| *sum = new),
        }
    }

    /// rest −= a.
    #[inline(always)]
    pub fn sub_assign(&self, rest: &mut R::Element, a: &R::Element) -> Result<()> {
        match self.ring.hints().checked() {
            Some(big) => big.add_in(rest, a, true),
            None => self.sub(rest, a).map(|new| *rest = new),
        }
    }

    /// a · b.
    #[inline(always)]
    pub fn mul(&self, a: &R::Element, b: &R::Element) -> Result<R::Element> {
        if let Some(big) = self.ring.hints().checked() {
            return self.fresh(|out| big.set_product(out, a, b));
        }
        let narrow =
            self.narrow.and_then(|m| self.on_words([a, b], |_, [a, b]| m.mul_add(a, b, 0)));
        Ok(narrow.unwrap_or_else(|| self.ring.mul(a, b)))
    }

    /// product *= a.
    #[inline(always)]
    pub fn mul_assign(&self, product: &mut R::Element, a: &R::Element) -> Result<()> {
        let Some(big) = self.ring.hints().checked() else {
            return self.mul(product, a).map(|new| *product = new);
        };
        let old = std::mem::replace(product, self.ring.zero());
        big.set_product(product, &old, a)
    }

    /// sum += a · b.
    #[inline(always)]
    pub fn mul_add_assign(
        &self,
        sum: &mut R::Element,
        a: &R::Element,
        b: &R::Element,
    ) -> Result<()> {
        if let Some(big) = self.ring.hints().checked() {
            return big.add_product_in(sum, a, b);
        }
        let on_words = self.on_words(
            [a, b, sum],
            #[inline(always)]
            |modulus, [a, b, c]| match self.narrow {
                Some(narrow) => narrow.mul_add(a, b, c),
                None if modulus.value() >> 32 == 0 => modulus.reduce(a * b + c),
                None => modulus.reduce_wide(u128::from(a) * u128::from(b) + u128::from(c)),
            },
        );
        *sum = on_words.unwrap_or_else(|| self.ring.add(&self.ring.mul(a, b), sum));
        Ok(())
    }

    /// a · b + c.
    #[inline(always)]
    pub fn mul_add(&self, a: &R::Element, b: &R::Element, c: &R::Element) -> Result<R::Element> {
        let mut sum = self.copy(c)?;
        self.mul_add_assign(&mut sum, a, b)?;
        Ok(sum)
    }

    /// sum += Σ a · b over fewer than 2^32 pairs. Residues take one reduction in all.
    #[inline(always)]
    pub fn add_dot<'b>(
        &self,
        sum: &mut R::Element,
        mut pairs: impl Iterator<Item = (&'b R::Element, &'b R::Element)>,
    ) -> Result<()>
    where
        R: 'b,
    {
        if let Some(big) = self.ring.hints().checked() {
            return big.accumulate(sum, &mut pairs);
        }
        let Some(words) = self.ring.hints().words() else {
            return pairs.try_for_each(|(a, b)| self.mul_add_assign(sum, a, b));
        };
        let pairs = pairs.map(|(a, b)| ((words.word)(a), (words.word)(b)));
        let total = word_dot(words.modulus, self.narrow.is_some(), (words.word)(sum), pairs);
        *sum = (words.element)(total);
        Ok(())
    }

    /// Σ a · b over fewer than 2^32 pairs.
    #[inline(always)]
    pub fn dot<'b>(
        &self,
        pairs: impl Iterator<Item = (&'b R::Element, &'b R::Element)>,
    ) -> Result<R::Element>
    where
        R: 'b,
    {
        let mut sum = self.ring.zero();
        self.add_dot(&mut sum, pairs)?;
        Ok(sum)
    }

    /// Σ a · b over up to three pairs, for a loop that is vectorized around it.
    #[inline(always)]
    pub fn short_dot<const N: usize>(
        &self,
        pairs: [(&R::Element, &R::Element); N],
    ) -> Result<R::Element> {
        const { assert!(N <= 3) };
        let (Some(narrow), Some(words)) = (self.narrow, self.ring.hints().words()) else {
            return self.dot(pairs.into_iter());
        };
        let mut sum = 0;
        for (a, b) in pairs {
            sum += half_product((words.word)(a), (words.word)(b));
        }
        Ok((words.element)(narrow.reduce_sum(sum)))
    }

    /// As [`Ring::inverse`].
    pub fn inverse(&self, a: &R::Element) -> Result<Option<R::Element>> {
        let checked = self.ring.hints().checked();
        checked.map_or_else(|| Ok(self.ring.inverse(a)), |big| big.inverse_of(a))
    }

    /// Replaces a by [`Ring::divide`] of a and b, and tells whether that exists.
    #[inline]
    pub fn divide_assign(&self, a: &mut R::Element, b: &R::Element) -> Result<bool> {
        match self.ring.hints().checked() {
            Some(big) => big.divide_in(a, b),
            None => Ok(self.ring.divide(a, b).map(|quotient| *a = quotient).is_some()),
        }
    }

    /// As [`Ring::divide`].
    pub fn divide(&self, a: &R::Element, b: &R::Element) -> Result<Option<R::Element>> {
        let mut quotient = self.copy(a)?;
        Ok(self.divide_assign(&mut quotient, b)?.then_some(quotient))
    }

    /// a *= 1 / b, if b has an inverse; and tells whether it has.
    pub fn times_inverse(&self, a: &mut R::Element, b: &R::Element) -> Result<bool> {
        self.inverse(b)?.map_or(Ok(false), |inverse| self.mul_assign(a, &inverse).map(|()| true))
    }

    /// As [`Ring::pow`].
    pub fn pow(&self, base: &R::Element, exponent: u64) -> Result<R::Element> {
        if self.ring.hints().checked().is_none() {
            return Ok(self.ring.pow(base, exponent));
        }
        bits_from_top(exponent).try_fold(self.ring.one(), |power, bit| {
            let square = self.mul(&power, &power)?;
            if bit { self.mul(&square, base) } else { Ok(square) }
        })
    }
}
