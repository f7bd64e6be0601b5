//! Products of natural numbers stored as little-endian `u64` limbs.

pub(crate) mod carry;
mod digit_karatsuba;
mod digits;
mod karatsuba;
mod method;
mod packing;
mod prepared;
mod schoolbook;

pub use prepared::Prepared;

use crate::backend::Engine;
use crate::cancel::poll;
use crate::context::{Algorithm, Context};
use crate::error::{Error, Result, check_length};
use crate::modular::Int192;
use crate::product::{Bound, Operand, Output};
use crate::thresholds::product::{
    MAX_DIRECT_AREA, MIN_VECTOR_AREA, MIN_VECTOR_LIMBS, NORM_LIMBS, SHORT_LIMBS,
};
use method::{Direct, Method};

/// Writes a·b to `product`, whose length must be `a.len() + b.len()`.
///
/// Takes O(n log n) time. Operands may be empty or have zeros at either end.
///
/// # Errors
/// [`Error::WrongLength`], with `product` untouched; [`Error::OutOfMemory`].
///
/// ```
/// let mut product = [0; 3];
/// exact_ntt::limbs::mul(&mut product, &[u64::MAX, 1], &[2])?;
/// assert_eq!(product, [u64::MAX - 1, 3, 0]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[inline]
pub fn mul(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    if is_short(a.len(), b.len()) && Context::short_is_plain() {
        return mul_short(product, a, b);
    }
    mul_on_local(product, a, b)
}

fn mul_on_local(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    Context::with_local(|context| context.mul(product, a, b))
}

/// Whether schoolbook on plain limbs wins on every back end.
#[inline]
fn is_short(a: usize, b: usize) -> bool {
    a.min(b) < MIN_VECTOR_LIMBS || (a.max(b) < SHORT_LIMBS && a * b < MIN_VECTOR_AREA)
}

#[inline]
fn mul_short(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    check_length(a.len() + b.len(), product.len())?;
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    schoolbook::mul(product, long, short);
    Ok(())
}

/// Writes a² to `product`, whose length must be `2 * a.len()`. Faster than [`mul`].
///
/// # Errors
/// As for [`mul`].
///
/// ```
/// let mut square = [0; 2];
/// exact_ntt::limbs::square(&mut square, &[1 << 40])?;
/// assert_eq!(square, [0, 1 << 16]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[inline]
pub fn square(product: &mut [u64], a: &[u64]) -> Result<()> {
    mul(product, a, a)
}

impl Context {
    /// [`limbs::mul`](mul) on this context.
    ///
    /// # Errors
    /// [`Error::WrongLength`], with `product` untouched; [`Error::OutOfMemory`].
    #[inline]
    pub fn mul(&mut self, product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        if self.skips_planning(a.len(), b.len()) {
            return mul_short(product, a, b);
        }
        self.mul_long(product, a, b)
    }

    /// [`limbs::square`](square) on this context.
    ///
    /// # Errors
    /// [`Error::WrongLength`], with `product` untouched; [`Error::OutOfMemory`].
    pub fn square(&mut self, product: &mut [u64], a: &[u64]) -> Result<()> {
        self.mul(product, a, a)
    }

    /// The most scratch, in bytes, that [`Self::mul`] needs for any operands of these lengths.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`], for lengths that no memory holds.
    ///
    /// ```
    /// let bytes = exact_ntt::Context::new()?.mul_scratch_bytes(10_000_000, 10_000_000)?;
    /// assert!(bytes < 1 << 30);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn mul_scratch_bytes(&mut self, a_len: usize, b_len: usize) -> Result<usize> {
        let (long, short) = (a_len.max(b_len), a_len.min(b_len));
        if long.checked_add(short).is_none_or(|len| len > isize::MAX as usize / 8) {
            return Err(Error::OutOfMemory { bytes: (long as u128 + short as u128) * 8 });
        }
        if self.skips_planning(long, short) {
            return Ok(0);
        }
        // Long factors are measured (see `bound`), so small limbs may select other primes than the
        // worst case does, and those may need more memory. So try the worst case, a bound that
        // five primes of 30 bits hold, and one that only three of 50 bits hold.
        [short, NORM_LIMBS, NORM_LIMBS / 2 * 3].into_iter().try_fold(0, |most, overlap| {
            let bound = Bound::new(overlap.min(short), u64::MAX, u64::MAX);
            // Operands of equal lengths may be one and the same.
            let lens = [long, short];
            let methods =
                [self.method(lens, false, bound)?, self.method(lens, long == short, bound)?];
            let bytes = |method| match method {
                Method::Direct(_) if self.engines.wide == Engine::Portable => 0,
                Method::Direct(_) => digits::scratch_bytes(long),
                Method::Transform(strategy) => strategy.bytes(self.threads()),
            };
            Ok(methods.map(bytes).into_iter().fold(most, usize::max))
        })
    }

    #[inline]
    fn skips_planning(&self, a: usize, b: usize) -> bool {
        is_short(a, b) && (self.algorithm != Algorithm::Transform || a.min(b) == 0)
    }

    fn mul_long(&mut self, product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        check_length(a.len() + b.len(), product.len())?;
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let (lens, is_square) = ([long.len(), short.len()], std::ptr::eq(long, short));
        let (_watch, area) = (self.watch(), long.len().saturating_mul(short.len()));
        poll(area.min(64 * long.len()))?;
        match self.method(lens, is_square, self.bound(long, short))? {
            Method::Direct(_) if area > MAX_DIRECT_AREA => {
                let piece = (MAX_DIRECT_AREA / short.len()).max(1);
                self.mul_by_pieces(product, long, short, piece)?;
            }
            Method::Direct(Direct::Scalar) => schoolbook::mul(product, long, short),
            Method::Direct(Direct::Digits) => digits::mul(self, product, long, short)?,
            Method::Direct(Direct::DigitKaratsuba(quads)) => {
                const BYTES: usize = digits::scratch_bytes(SHORT_LIMBS);
                const { assert!(digit_karatsuba::SCRATCH_BYTES <= BYTES) };
                digit_karatsuba::mul(quads, self.work_space(BYTES)?, product, long, short);
            }
            Method::Direct(Direct::Halves) => self.mul_by_halves(product, long, short)?,
            Method::Direct(Direct::Pieces(piece)) => {
                self.mul_by_pieces(product, long, short, piece)?
            }
            Method::Transform(strategy) => {
                let (a, b) = (Operand::limbs(long), Operand::limbs(short));
                with_top_limb(product, |output| self.convolve(&strategy, a, b, output))?;
            }
        }
        Ok(())
    }

    /// A bound on Σ a_i·b_(k−i). By the Cauchy–Schwarz inequality it is at most ‖a‖·‖b‖, which for
    /// typical limbs is a third of what their number alone allows.
    #[inline]
    fn bound(&self, long: &[u64], short: &[u64]) -> Bound {
        let by_length = |len| Bound::new(len, u64::MAX, u64::MAX);
        if short.len() <= NORM_LIMBS || long.len() as u64 >= 1 << 32 {
            return by_length(short.len());
        }
        // In units of 2^96, each limb rounded up.
        let squared_norm = |limbs: &[u64]| {
            self.engines.wide.vectorize(
                #[inline(always)]
                || limbs.iter().map(|limb| ((limb >> 48) + 1).pow(2)).sum::<u64>(),
            )
        };
        let norms = (squared_norm(long) as u128 * squared_norm(short) as u128).isqrt() as u64 + 1;
        let magnitude = Int192::unsigned(1 << 96).times(norms);
        let (least, most) = (by_length(NORM_LIMBS).magnitude, by_length(short.len()).magnitude);
        Bound { magnitude: magnitude.clamp(least, most), signed: false }
    }
}

/// A product has one limb more than it has coefficients: the last carry.
fn with_top_limb(
    product: &mut [u64],
    write: impl FnOnce(Output<'_>) -> Result<u128>,
) -> Result<()> {
    if let Some((top, rest)) = product.split_last_mut() {
        let carry = write(Output::Limbs(rest, 0))?;
        debug_assert!(carry >> 64 == 0);
        *top = carry as u64;
    }
    Ok(())
}
