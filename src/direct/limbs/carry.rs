//! Passes over limbs that hand a carry from each to the next.

use crate::backend::carry::{add_mul_limb, add_row, add_rows, mul_block, sub_row, sub_rows};

/// Hands a carry or a borrow along the limbs until one absorbs it. Returns it if none does.
#[inline(always)]
fn pass_on(limbs: &mut [u64], carry: bool, step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let hand_over = |limb: &mut u64, carry: u64| {
        let passed;
        (*limb, passed) = step(*limb, carry);
        passed
    };
    // The first limb takes no branch on the carry, which is as likely as not.
    match limbs {
        [] => carry,
        [first, rest @ ..] => {
            hand_over(first, carry.into()) && rest.iter_mut().all(|limb| hand_over(limb, 1))
        }
    }
}

/// a += b, where b is no longer than a. Returns the carry out of a.
#[inline(always)]
pub fn add(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    pass_on(high, add_row(low, b), u64::overflowing_add)
}

/// a += b modulo B^len − 1, where len is the length of a, and b is no longer.
pub fn add_wrapping(a: &mut [u64], b: &[u64]) {
    if add(a, b) {
        add(a, &[1]);
    }
}

/// a −= b, where b is no longer than a. Returns the borrow out of a.
#[inline(always)]
pub fn sub(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    pass_on(high, sub_row(low, b), u64::overflowing_sub)
}

/// Writes a ± b to `sum`, which is as long as a; b is no longer. Returns the carry or the borrow.
#[inline(always)]
pub fn write_sum(sum: &mut [u64], a: &[u64], b: &[u64], subtracts: bool) -> bool {
    let ((low, high), (a, above)) = (sum.split_at_mut(b.len()), a.split_at(b.len()));
    if !above.is_empty() {
        high.copy_from_slice(above);
    }
    if subtracts {
        pass_on(high, sub_rows(low, a, b), u64::overflowing_sub)
    } else {
        pass_on(high, add_rows(low, a, b), u64::overflowing_add)
    }
}

/// a = −a, in two's complement.
pub fn negate(a: &mut [u64]) {
    if let Some(lowest) = a.iter().position(|&limb| limb != 0) {
        a[lowest] -= 1;
        a[lowest..].iter_mut().for_each(|limb| *limb = !*limb);
    }
}

/// a = |a − b|, where b is no longer. Returns whether b was the larger.
#[inline]
pub fn distance(a: &mut [u64], b: &[u64]) -> bool {
    let borrow = sub(a, b);
    if borrow {
        negate(a);
    }
    borrow
}

/// a = a · factor + carry, for each of the `carries` in turn, modulo B^len. Returns the limb that
/// passed the top in each turn. The turns share one pass, in which their carries overlap in time.
#[inline]
pub fn mul_limb<const N: usize>(a: &mut [u64], factor: u64, mut carries: [u64; N]) -> [u64; N] {
    for x in a {
        for carry in &mut carries {
            let sum = u128::from(*x) * u128::from(factor) + u128::from(*carry);
            (*x, *carry) = (sum as u64, (sum >> 64) as u64);
        }
    }
    carries
}

/// Writes a · b modulo B^len, where all three have len limbs. It takes about half a product's rows.
pub fn mul_low(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (len, (blocks, singles)) = (a.len(), b.as_chunks::<6>());
    product.fill(0);
    for (index, block) in blocks.iter().enumerate() {
        mul_block::<_, true>(&mut product[6 * index..], &a[..len - 6 * index], block);
    }
    for (start, &factor) in (len - singles.len()..).zip(singles) {
        add_mul_limb(&mut product[start..], &a[..len - start], factor);
    }
}
