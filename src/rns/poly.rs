//! The elements of a residue-number ring, and their two forms.

use std::borrow::Cow;
use std::fmt::Debug;
use std::marker::PhantomData;

use super::ring::{Channel, RnsRing};
use crate::backend::memory::collect;
use crate::bigint::BigInt;
use crate::error::{Result, TransformError};

/// The form of an [`RnsPoly`]: [`CoefficientForm`] or [`EvaluationForm`].
pub trait RnsForm: Copy + Debug + Eq + Sealed {}

/// Seals [`RnsForm`].
pub trait Sealed {
    /// Whether the residues are transformed.
    const TRANSFORMED: bool;
}

/// Marks an [`RnsPoly`] that holds its coefficients, from x⁰ up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CoefficientForm(());

/// Marks an [`RnsPoly`] that holds its [`Negacyclic`](crate::Negacyclic) transform modulo each
/// prime, where products take linear time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EvaluationForm(());

impl RnsForm for CoefficientForm {}

impl Sealed for CoefficientForm {
    const TRANSFORMED: bool = false;
}

impl RnsForm for EvaluationForm {}

impl Sealed for EvaluationForm {
    const TRANSFORMED: bool = true;
}

/// An element of an [`RnsRing`], in one of two forms.
///
/// `+`, `-` and `*` take values and references, and work in place on a value at their left. They
/// panic where their twins ([`try_add`](Self::try_add) and so on) fail: on different rings, or when
/// memory runs out.
///
/// ```
/// let ring = exact_ntt::RnsRing::new(4, &[17, 97])?;
/// let x = ring.from_signed(&[0, 1, 0, 0])?.into_evaluations()?;
/// let sum = &x * &x + &x;
/// assert_eq!(sum.into_coefficients()?, ring.from_signed(&[0, 1, 1, 0])?);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// The forms cannot be mixed:
///
/// ```compile_fail,E0277
/// let ring = exact_ntt::RnsRing::new(4, &[17, 97]).unwrap();
/// let x = ring.from_signed(&[0, 1, 0, 0]).unwrap();
/// let _ = &x + x.clone().into_evaluations().unwrap();
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RnsPoly<F: RnsForm = CoefficientForm> {
    ring: RnsRing,
    /// Each is reduced.
    residues: Vec<u64>,
    form: PhantomData<F>,
}

impl<F: RnsForm> RnsPoly<F> {
    pub(super) fn new(ring: RnsRing, residues: Vec<u64>) -> Self {
        let poly = Self { ring, residues, form: PhantomData };
        debug_assert!(
            poly.rows().all(|(channel, row)| row.iter().all(|&x| x < channel.prime.value()))
        );
        poly
    }

    /// Its ring.
    pub fn ring(&self) -> &RnsRing {
        &self.ring
    }

    /// Its n reduced residues modulo the ring's first prime, then modulo the second, and so on.
    pub fn residues(&self) -> &[u64] {
        &self.residues
    }

    /// A copy, or an error where `clone` would abort for want of memory.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self::new(self.ring.clone(), collect(self.residues.iter().copied())?))
    }

    /// Each prime with its residues.
    pub(super) fn rows(&self) -> impl Iterator<Item = (&Channel, &[u64])> {
        self.ring.channels().iter().zip(self.residues.chunks_exact(self.ring.degree()))
    }

    /// [`Self::rows`], for writing.
    pub(super) fn rows_mut(&mut self) -> impl Iterator<Item = (&Channel, &mut [u64])> {
        self.ring.channels().iter().zip(self.residues.chunks_exact_mut(self.ring.degree()))
    }

    /// The residues of its coefficients, whatever its form.
    pub(super) fn coefficient_rows(&self) -> Result<Cow<'_, [u64]>> {
        if !F::TRANSFORMED {
            return Ok(self.residues().into());
        }
        let values = RnsPoly::<EvaluationForm>::new(self.ring.clone(), self.try_clone()?.residues);
        Ok(values.into_coefficients()?.residues.into())
    }

    pub(super) fn check_ring(&self, other: &Self) -> Result<()> {
        if self.ring == other.ring { Ok(()) } else { Err(TransformError::DifferentRings.into()) }
    }
}

impl RnsPoly<CoefficientForm> {
    /// The same polynomial in evaluation form.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn into_evaluations(mut self) -> Result<RnsPoly<EvaluationForm>> {
        self.rows_mut().try_for_each(|(channel, row)| channel.plan.forward(row))?;
        Ok(RnsPoly::new(self.ring, self.residues))
    }

    /// Its n coefficients, each in (−Q/2, Q/2].
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn to_centered(&self) -> Result<Vec<BigInt>> {
        self.ring.lift().centered(&self.residues)
    }
}

impl RnsPoly<EvaluationForm> {
    /// The same polynomial in coefficient form.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn into_coefficients(mut self) -> Result<RnsPoly<CoefficientForm>> {
        self.rows_mut().try_for_each(|(channel, row)| channel.plan.inverse(row))?;
        Ok(RnsPoly::new(self.ring, self.residues))
    }
}
