//! The loops with a carry, in plain Rust.

/// Sets each place to its value plus or minus a limb of b.
#[inline(always)]
fn ripple<'a>(
    places: impl ExactSizeIterator<Item = (&'a mut u64, u64)>,
    b: &[u64],
    step: impl Fn(u64, u64) -> (u64, bool),
) -> bool {
    debug_assert_eq!(places.len(), b.len());
    let mut carry = false;
    for ((place, x), &y) in places.zip(b) {
        let (partial, first) = step(x, y);
        let (result, second) = step(partial, carry.into());
        (*place, carry) = (result, first | second);
    }
    carry
}

#[inline(always)]
fn with_value(place: &mut u64) -> (&mut u64, u64) {
    let value = *place;
    (place, value)
}

/// a += b. Returns the carry.
#[inline]
pub fn add_row(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a.iter_mut().map(with_value), b, u64::overflowing_add)
}

/// a −= b. Returns the borrow.
#[inline]
pub fn sub_row(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a.iter_mut().map(with_value), b, u64::overflowing_sub)
}

/// Writes a + b to `sum`. Returns the carry.
#[inline]
pub fn add_rows(sum: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    ripple(sum.iter_mut().zip(a.iter().copied()), b, u64::overflowing_add)
}

/// Writes a − b to `difference`. Returns the borrow.
#[inline]
pub fn sub_rows(difference: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    ripple(difference.iter_mut().zip(a.iter().copied()), b, u64::overflowing_sub)
}

#[inline(always)]
fn ripple_product(
    a: &mut [u64],
    b: &[u64],
    factor: u64,
    step: impl Fn(u64, u64) -> (u64, bool),
) -> u64 {
    debug_assert_eq!(a.len(), b.len());
    let mut carry = 0;
    for (x, &y) in a.iter_mut().zip(b) {
        // The carry comes last, so that only two instructions wait for it.
        let product = u128::from(y) * u128::from(factor);
        let (partial, first) = step(*x, product as u64);
        let high = (product >> 64) as u64 + u64::from(first);
        let (result, second) = step(partial, carry);
        (*x, carry) = (result, high + u64::from(second));
    }
    carry
}

/// a += b · factor. Returns the limb that is still to add on top.
#[inline]
pub fn add_mul_limb(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    ripple_product(a, b, factor, u64::overflowing_add)
}

/// [`add_mul_limb`], unrolled.
#[inline(always)]
pub fn add_mul_fixed<const N: usize>(a: &mut [u64; N], b: &[u64; N], factor: u64) -> u64 {
    ripple_product(a, b, factor, u64::overflowing_add)
}

/// a −= b · factor. Returns the limb that is still to subtract on top.
#[inline]
pub fn sub_mul_limb(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    ripple_product(a, b, factor, u64::overflowing_sub)
}

/// Sets `sum` to the low limbs of a · block, plus with `ADD` its own value. Returns the N limbs on
/// top. The block's rows share one pass, in which their carries overlap in time.
#[inline(always)]
pub fn mul_block<const N: usize, const ADD: bool>(
    sum: &mut [u64],
    a: &[u64],
    block: &[u64; N],
) -> [u64; N] {
    debug_assert_eq!(sum.len(), a.len());
    let mut carries = [0; N];
    for (limb, &x) in sum.iter_mut().zip(a) {
        let mut carry;
        (*limb, carry) = mul_add(x, block[0], carries[0], if ADD { *limb } else { 0 });
        for row in 1..N {
            (carries[row - 1], carry) = mul_add(x, block[row], carries[row], carry);
        }
        carries[N - 1] = carry;
    }
    carries
}

/// x·y + a + b, which always fits two limbs: the low one, then the high one.
#[inline(always)]
pub fn mul_add(x: u64, y: u64, a: u64, b: u64) -> (u64, u64) {
    let sum = x as u128 * y as u128 + a as u128 + b as u128;
    (sum as u64, (sum >> 64) as u64)
}

/// The quotient and remainder of two limbs by one, for `high < divisor`.
#[allow(dead_code, reason = "its twin never falls back on it")]
#[inline(always)]
pub fn divide_words(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    debug_assert!(high < divisor);
    let quotient = (((high as u128) << 64 | low as u128) / divisor as u128) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}
