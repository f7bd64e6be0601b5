//! Products of natural numbers stored as little-endian `u64` limbs.
//!
//! These are the entry points. Very short factors go straight to schoolbook. For the others,
//! `choose::limbs` picks a method: one without a transform, from `direct` or `splitting`, or a
//! convolution of the limbs, from `product`.

mod prepared;
mod splitting;

use std::cell::Cell;

pub use prepared::Prepared;

use crate::backend::Engine;
use crate::cancel::poll;
use crate::choose::limbs::{LimbMethod, LimbShape, NORM_LIMBS, is_short};
use crate::choose::{Bound, Method, Settings, Target, Wanted};
use crate::context::Context;
use crate::direct::karatsuba;
use crate::direct::limbs::{SHORT_LIMBS, digits, rows};
use crate::error::{Error, Result, check_length};
use crate::modular::Int192;
use crate::product::{Operand, Output};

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
    if Context::known_settings().is_some_and(|settings| is_short(&settings, a.len(), b.len())) {
        return mul_short(product, a, b);
    }
    mul_on_local(product, a, b)
}

fn mul_on_local(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    Context::with_local(|context| context.mul(product, a, b))
}

#[inline]
fn mul_short(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    check_length(a.len() + b.len(), product.len())?;
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    rows::mul(product, long, short);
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
        if is_short(&self.settings, a.len(), b.len()) {
            return mul_short(product, a, b);
        }
        mul_long(self, product, a, b)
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
        if is_short(&self.settings, long, short) {
            return Ok(0);
        }
        // Long factors are measured, so small limbs may select other primes than the worst case
        // does, and those may need more memory. So try the worst case, a bound that five primes of
        // 30 bits hold, and one that only three of 50 bits hold. Equal lengths may be a square.
        let mut most = 0;
        for overlap in [short, NORM_LIMBS, NORM_LIMBS / 2 * 3] {
            for is_square in [false, long == short] {
                let shape = LimbShape { long, short, is_square };
                let target = Target::limbs(overlap.min(short));
                most = most.max(match shape.method(&self.settings, target)?.method {
                    Method::Direct(LimbMethod::Rows) => 0,
                    Method::Direct(_) if self.settings.engines.wide == Engine::Portable => 0,
                    Method::Direct(LimbMethod::Digits(_)) => digits::scratch_bytes(long),
                    Method::Direct(_) => digits::scratch_bytes(SHORT_LIMBS),
                    Method::Transform(strategy) => strategy.bytes(self.threads()),
                });
            }
        }
        Ok(most)
    }
}

/// The factors with the longer first, and their shape.
#[inline]
fn ordered<'a>(a: &'a [u64], b: &'a [u64]) -> ([&'a [u64]; 2], LimbShape) {
    let shape = LimbShape { is_square: std::ptr::eq(a, b), ..LimbShape::new(a.len(), b.len()) };
    (if a.len() < b.len() { [b, a] } else { [a, b] }, shape)
}

/// [`LimbShape::method_for_any_limbs`], from the thread's last few answers. Programs repeat their
/// shapes, and choosing takes a tenth as long as a product of 32 limbs.
#[inline(always)]
fn remembered_method(shape: LimbShape, settings: &Settings) -> Option<LimbMethod> {
    type Answer = Option<(LimbShape, Settings, Option<LimbMethod>)>;
    thread_local!(static ANSWERS: [Cell<Answer>; 8] = const { [const { Cell::new(None) }; 8] });
    let index = shape.long % 4 * 2 + usize::from(shape.is_square);
    match ANSWERS.with(|answers| answers[index].get()) {
        // While costs are tuned, they change between calls.
        Some((known, under, method))
            if known == shape && under == *settings && !cfg!(exact_ntt_tune) =>
        {
            method
        }
        _ => {
            let method = shape.method_for_any_limbs(settings);
            ANSWERS.with(|answers| answers[index].set(Some((shape, *settings, method))));
            method
        }
    }
}

fn mul_long(context: &mut Context, product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    check_length(a.len() + b.len(), product.len())?;
    let _watch = context.watch();
    let ([long, short], shape) = ordered(a, b);
    poll(long.len().saturating_mul(short.len().min(64)))?;
    match remembered_method(shape, &context.settings) {
        Some(method) => mul_direct_by(context, method, product, long, short),
        None => measure_and_mul(context, product, long, short),
    }
}

/// The rest of [`mul_long`], kept apart so that the path of short products stays short.
#[inline(never)]
fn measure_and_mul(context: &mut Context, product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    let (sides, shape) = ordered(a, b);
    let target = measured_target(context.settings.engines.wide, shape, sides);
    mul_by(context, &shape.method(&context.settings, target)?.method, product, sides)
}

/// Writes long·short by a method that was offered for their shape.
#[inline]
pub(crate) fn mul_by(
    context: &mut Context,
    method: &Method<LimbMethod>,
    product: &mut [u64],
    [long, short]: [&[u64]; 2],
) -> Result<()> {
    match method {
        Method::Direct(method) => mul_direct_by(context, *method, product, long, short),
        Method::Transform(strategy) => with_top_limb(product, |output| {
            strategy.convolve(context, Operand::limbs(long), Operand::limbs(short), output)
        }),
    }
}

/// Writes a·b by the fastest method without a transform.
fn mul_direct(context: &mut Context, product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    let ([long, short], shape) = ordered(a, b);
    let method = remembered_method(shape, &context.settings);
    let method = method.unwrap_or_else(|| shape.direct_method(&context.settings).method);
    mul_direct_by(context, method, product, long, short)
}

#[inline(always)]
fn mul_direct_by(
    context: &mut Context,
    method: LimbMethod,
    product: &mut [u64],
    long: &[u64],
    short: &[u64],
) -> Result<()> {
    match method {
        LimbMethod::Rows => rows::mul(product, long, short),
        LimbMethod::Digits(engine) => {
            let scratch = context.work_space(digits::scratch_bytes(long.len()))?;
            digits::mul(engine, scratch, product, long, short);
        }
        LimbMethod::Karatsuba(quads) => {
            const BYTES: usize = digits::scratch_bytes(SHORT_LIMBS);
            const { assert!(karatsuba::limbs::SCRATCH_BYTES <= BYTES) };
            karatsuba::limbs::mul(quads, context.work_space(BYTES)?, product, long, short);
        }
        LimbMethod::Halves => splitting::mul_by_halves(context, product, long, short)?,
        LimbMethod::Pieces(piece) => {
            splitting::mul_by_pieces(context, product, long, short, piece)?
        }
    }
    Ok(())
}

/// A bound on Σ a_i·b_(k−i). By the Cauchy–Schwarz inequality it is at most ‖a‖·‖b‖, which for
/// typical limbs is a third of what their number alone allows.
fn measured_target(engine: Engine, shape: LimbShape, [long, short]: [&[u64]; 2]) -> Target {
    let Some(fewer) = shape.overlap_to_reach(engine) else { return Target::limbs(short.len()) };
    // In units of 2^96, each limb rounded up.
    let squared_norm = |limbs: &[u64]| {
        kernel!(engine, limbs.iter().map(|limb| ((limb >> 48) + 1).pow(2)).sum::<u64>())
    };
    let norms = (squared_norm(long) as u128 * squared_norm(short) as u128).isqrt() as u64 + 1;
    let magnitude = Int192::unsigned(1 << 96).times(norms);
    let (least, most) =
        (Target::limbs(fewer).bound.magnitude, Target::limbs(short.len()).bound.magnitude);
    Target {
        bound: Bound { magnitude: magnitude.clamp(least, most), signed: false },
        wanted: Wanted::Limbs,
    }
}

/// Lets `write` fill all limbs but the top one, and stores the carry that it returns there. A
/// product has one limb more than its convolution has coefficients.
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
