//! Products of limbs from shorter ones: Karatsuba's three products of halves, or pieces of a long
//! factor. Each shorter product takes the fastest method without a transform.

use super::mul_direct;
use crate::backend::memory::zeros;
use crate::cancel::poll;
use crate::context::{Buffer, Context};
use crate::direct::limbs::carry::{add, negate, sub, write_sum};
use crate::error::Result;

/// long·short, where `short` has more than half as many limbs, rounded up. The middle term is
/// a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁), whose differences take no extra limb.
pub fn mul_by_halves(
    context: &mut Context,
    product: &mut [u64],
    long: &[u64],
    short: &[u64],
) -> Result<()> {
    let half = long.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (long.split_at(half), short.split_at(half));
    let cross = &mut Buffer::new(2 * half, false)?[..2 * half];
    let (low, high) = product.split_at_mut(2 * half);

    // The differences lie where the low product will be.
    let (x, y) = low.split_at_mut(half);
    let write_distance = |to: &mut [u64], low, high| {
        let borrow = write_sum(to, low, high, true);
        if borrow {
            negate(to);
        }
        borrow
    };
    let a_is_negative = write_distance(x, a0, a1);
    let is_square = std::ptr::eq(long, short);
    let b_is_negative = if is_square { a_is_negative } else { write_distance(y, b0, b1) };
    mul_direct(context, cross, x, if is_square { x } else { y })?;
    mul_direct(context, low, a0, b0)?;
    mul_direct(context, high, a1, b1)?;

    // Add low + high at limb `half`. In quarters, q1 += q0 + q2 and q2 += q1 + q3, which share the
    // sum q1 + q2. A carry out of the top is cancelled when the cross term is subtracted.
    let ((q0, q1), (q2, q3)) = (low.split_at_mut(half), high.split_at_mut(half));
    let shared = u64::from(add(q2, q1));
    let carries =
        [write_sum(q1, q2, q0, false), add(q2, q3)].map(|carry| shared + u64::from(carry));
    if !q3.is_empty() {
        add(q3, &carries[1..]);
    }
    add(high, &carries[..1]);
    let step = if a_is_negative == b_is_negative { sub } else { add };
    step(&mut product[half..], cross);
    Ok(())
}

/// long·short, with `long` cut into pieces of `piece` limbs.
pub fn mul_by_pieces(
    context: &mut Context,
    product: &mut [u64],
    long: &[u64],
    short: &[u64],
    piece: usize,
) -> Result<()> {
    // Each piece's product overwrites the top of the sum so far, which is then added back.
    let mut top = zeros(short.len())?;
    for (index, part) in long.chunks(piece).enumerate() {
        let window = &mut product[index * piece..][..part.len() + short.len()];
        mul_direct(context, window, part, short)?;
        let overflow = add(window, &top);
        debug_assert!(!overflow);
        top.copy_from_slice(&window[part.len()..]);
        poll(window.len())?;
    }
    Ok(())
}
