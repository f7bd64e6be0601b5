//! Sums and products modulo a prepared modulus of a few limbs, on the stack.
//!
//! Let B = 2^64, and let the modulus m have n limbs and k bits. A residue plus fewer than B
//! products of residues is some x < B^(2n + 1). It is reduced in two stages.
//!
//! 1. **Fold.** Each of the n + 1 high limbs of x is multiplied by the residue of its place value,
//!    from a table, and added to the n low limbs. No product waits for another. The result y is
//!    below B^n + (n + 1)·B·m ≤ (n + 2)·B·m, so only a quotient below 2^69 is left to find.
//! 2. **Estimate it**, by Barrett's method. With s = max(k − 32, 0), t = ⌊y / 2^s⌋ < 2^101 and
//!    r = ⌊(2^(s + 128) − 1) / m⌋ < 2^128, take q = ⌊t·r / 2^128⌋. The bits dropped from y cost q
//!    under 2^−31, and the rounding of r under 2^−27. So q is at most 1 short, and almost never is.
//!
//! Every loop has a length that is fixed at compile time, so that it is unrolled.

use std::panic::{RefUnwindSafe, UnwindSafe};

use crate::backend::memory::zeros;
use crate::bigint::{BigInt, natural};
use crate::error::Result;
use crate::rings::checked::Factors;

/// A modulus m of n limbs, prepared for reducing. Operands are residues, and so are results.
pub trait WideReducer: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// a + b, or a − b.
    fn sum(&self, a: &BigInt, b: &BigInt, subtract: bool) -> Result<BigInt>;

    /// sum += Σ a · b.
    fn add_products(&self, sum: &mut BigInt, pairs: Factors<'_, '_, BigInt>) -> Result<()>;
}

/// Prepares a positive modulus. Past 17 limbs `BigInt`'s own products, on vectors, are faster.
pub fn prepare(modulus: &BigInt) -> Result<Option<Box<dyn WideReducer>>> {
    let (len, one) = (modulus.limbs().len(), BigInt::from(1));
    if len > 17 {
        return Ok(None);
    }
    let mut places = zeros((len + 1) * len)?;
    for (i, place) in places.chunks_mut(len).enumerate() {
        let residue = one.try_shl(64 * (len + i) as u64)?.rem_euclid(modulus)?;
        place[..residue.limbs().len()].copy_from_slice(residue.limbs());
    }
    let shift = modulus.bits().saturating_sub(32);
    let [low, high] = widened(&one.try_shl(shift + 128)?.try_sub(&one)?.div_rem(modulus)?.0);
    let reciprocal = natural::join(high, low);
    macro_rules! of_length {
        ($($n:literal)+) => {
            match len {
                $($n => Some(Box::new(Limbs::<$n> { modulus: widened(modulus), places, shift, reciprocal })),)+
                _ => None,
            }
        };
    }
    Ok(of_length!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17))
}

/// The reducer for n = `N`.
struct Limbs<const N: usize> {
    modulus: [u64; N],
    /// B^(n + i) mod m in n limbs, for each i from 0 to n.
    places: Vec<u64>,
    /// s.
    shift: u64,
    /// r.
    reciprocal: u128,
}

/// The limbs, with zeros on top.
#[inline(always)]
fn widened<const N: usize>(x: &BigInt) -> [u64; N] {
    let limbs = x.limbs();
    debug_assert!(limbs.len() <= N && !x.is_negative());
    if let Ok(whole) = limbs.try_into() {
        return whole;
    }
    let mut padded = [0; N];
    x.write_magnitude(&mut padded);
    padded
}

/// The integer with these limbs. It may need memory, so one copy of it serves every length.
#[inline(never)]
fn long_integer(limbs: &[u64]) -> Result<BigInt> {
    BigInt::from_slice(false, limbs)
}

/// a ± b modulo B^N, and the carry or borrow.
#[inline(always)]
fn ripple<const N: usize>(
    mut a: [u64; N],
    b: &[u64; N],
    step: impl Fn(u64, u64) -> (u64, bool),
) -> ([u64; N], bool) {
    let mut carry = false;
    for (x, &y) in a.iter_mut().zip(b) {
        let (partial, first) = step(*x, y);
        let (result, second) = step(partial, carry.into());
        (*x, carry) = (result, first | second);
    }
    (a, carry)
}

/// sum += a · factor. Returns the limb that is still to add on top.
#[inline(always)]
fn add_row<const N: usize>(sum: &mut [u64], a: &[u64; N], factor: u64) -> u64 {
    let mut carry = 0;
    for (x, &y) in sum[..N].iter_mut().zip(a) {
        let wide = u128::from(y) * u128::from(factor) + u128::from(*x) + u128::from(carry);
        (*x, carry) = (wide as u64, (wide >> 64) as u64);
    }
    carry
}

/// ⌊a · b / 2^128⌋.
#[inline(always)]
fn high_product(a: u128, b: u128) -> u128 {
    let low = |x: u128| u128::from(x as u64);
    let first = (a >> 64) * low(b) + ((low(a) * low(b)) >> 64);
    let second = low(a) * (b >> 64) + low(first);
    (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64)
}

impl<const N: usize> Limbs<N> {
    fn is_residue(&self, x: &BigInt) -> bool {
        !x.is_negative() && natural::compare(x.limbs(), &self.modulus).is_lt()
    }

    /// x mod m, for x = low + B^n · high.
    #[inline(always)]
    fn reduce(&self, mut low: [u64; N], high: &[u64]) -> [u64; N] {
        let mut top = 0u128;
        for (place, &limb) in self.places.as_chunks::<N>().0.iter().zip(high) {
            // A product by a short factor leaves most high limbs zero.
            if limb != 0 {
                top += u128::from(add_row(&mut low, place, limb));
            }
        }

        // y = low + B^n · top. The bits of t start in one of the two top limbs of `low`.
        let limb =
            |i: usize| low.get(i).copied().unwrap_or((top >> (64 * i.saturating_sub(N))) as u64);
        let (first, bits) = ((self.shift / 64) as usize, (self.shift % 64) as u32);
        let window = |i: usize| (natural::join(limb(i + 1), limb(i)) >> bits) as u64;
        let t = if first + 1 == N {
            [window(N - 1), window(N)]
        } else {
            [window(N.max(2) - 2), window(N - 1)]
        };
        let q = high_product(natural::join(t[1], t[0]), self.reciprocal);
        debug_assert!(t[1] >> 37 == 0 && q >> 69 == 0);

        // y − q·m is below 2m, so its lowest n + 1 limbs determine it.
        let mut multiple = [[0; N]; 2];
        let multiple = multiple.as_flattened_mut();
        multiple[N] = add_row(multiple, &self.modulus, q as u64);
        add_row(&mut multiple[1..], &self.modulus, (q >> 64) as u64);
        let (rest, borrow) = ripple(low, &multiple.as_chunks().0[0], u64::overflowing_sub);
        let above = (top as u64).wrapping_sub(multiple[N]).wrapping_sub(borrow.into());
        debug_assert!(above <= 1);
        if above == 0 && rest.iter().rev().lt(self.modulus.iter().rev()) {
            return rest;
        }
        ripple(rest, &self.modulus, u64::overflowing_sub).0
    }
}

impl<const N: usize> WideReducer for Limbs<N> {
    fn sum(&self, a: &BigInt, b: &BigInt, subtract: bool) -> Result<BigInt> {
        debug_assert!(self.is_residue(a) && self.is_residue(b));
        // a + b is a − (m − b), which needs no limb on top.
        let b = widened(b);
        let b = if subtract { b } else { ripple(self.modulus, &b, u64::overflowing_sub).0 };
        let (difference, borrow) = ripple(widened(a), &b, u64::overflowing_sub);
        // The borrow is random, and a hidden mask keeps the compiler from branching on it.
        let mask = std::hint::black_box(u64::from(borrow).wrapping_neg());
        let mut correction = self.modulus;
        correction.iter_mut().for_each(|limb| *limb &= mask);
        let sum = ripple(difference, &correction, u64::overflowing_add).0;
        if const { N <= 4 } { BigInt::from_slice(false, &sum) } else { long_integer(&sum) }
    }

    fn add_products(&self, sum: &mut BigInt, pairs: Factors<'_, '_, BigInt>) -> Result<()> {
        debug_assert!(self.is_residue(sum));
        // Row i of every product leaves a carry of weight B^(n + i). They gather apart.
        let (mut x, mut carries) = ([widened(sum), [0; N], [0; N]], [0u128; N]);
        for (a, b) in pairs {
            debug_assert!(self.is_residue(a) && self.is_residue(b));
            let (long, short) = if a.limbs().len() < b.limbs().len() { (b, a) } else { (a, b) };
            let long = widened::<N>(long);
            for (i, (carry, &factor)) in carries.iter_mut().zip(short.limbs()).enumerate() {
                *carry += u128::from(add_row(&mut x.as_flattened_mut()[i..], &long, factor));
            }
        }
        let mut carry = 0;
        for (limb, gathered) in x[1].iter_mut().zip(carries) {
            let wide = gathered + u128::from(*limb) + carry;
            (*limb, carry) = (wide as u64, wide >> 64);
        }
        x[2][0] = carry as u64;
        let residue = self.reduce(x[0], &x.as_flattened()[N..=2 * N]);
        if const { N <= 4 } {
            // Straight into place: a move of a fresh value would wait for its stores.
            let limb = |i: usize| residue.get(i).copied().unwrap_or(0);
            *sum = BigInt::from_padded(false, [limb(0), limb(1), limb(2), limb(3)]);
        } else {
            *sum = long_integer(&residue)?;
        }
        Ok(())
    }
}
