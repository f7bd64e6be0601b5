//! The loops with a carry, in plain Rust.

#[inline(always)]
fn ripple(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    debug_assert_eq!(a.len(), b.len());
    let mut carry = false;
    for (x, &y) in a.iter_mut().zip(b) {
        let (partial, first) = step(*x, y);
        let (result, second) = step(partial, carry.into());
        (*x, carry) = (result, first | second);
    }
    carry
}

/// a += b. Returns the carry.
#[inline]
pub fn add_row(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, u64::overflowing_add)
}

/// a −= b. Returns the borrow.
#[inline]
pub fn sub_row(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, u64::overflowing_sub)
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
