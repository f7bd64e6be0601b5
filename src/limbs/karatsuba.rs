//! Products of limbs from shorter ones: Karatsuba's three products of halves, or pieces of a long
//! factor. Each shorter product takes whichever method is the fastest for it.

use super::carry::{add, distance, sub};
use crate::backend::memory::zeros;
use crate::context::Context;
use crate::error::Result;

/// Adds `terms` to the start of `sum`, which must hold the result.
fn add_within(sum: &mut [u64], terms: &[u64]) {
    let overflow = add(sum, terms);
    debug_assert!(!overflow);
}

impl Context {
    /// long·short, where `short` has more than half as many limbs, rounded up. The middle term is
    /// a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁), whose differences take no extra limb.
    pub(super) fn mul_by_halves(
        &mut self,
        product: &mut [u64],
        long: &[u64],
        short: &[u64],
    ) -> Result<()> {
        let half = long.len().div_ceil(2);
        let ((a0, a1), (b0, b1)) = (long.split_at(half), short.split_at(half));
        let mut room = zeros(4 * half + 2)?;
        let (cross, middle) = room.split_at_mut(2 * half + 1);
        let (low, high) = product.split_at_mut(2 * half);

        let (x, y) = low.split_at_mut(half);
        x.copy_from_slice(a0);
        let mut is_negative = distance(x, a1);
        let y = if std::ptr::eq(long, short) {
            is_negative = false;
            &*x
        } else {
            y.copy_from_slice(b0);
            is_negative ^= distance(y, b1);
            y
        };
        self.mul(&mut cross[..2 * half], x, y)?;
        self.mul(low, a0, b0)?;
        self.mul(high, a1, b1)?;

        middle[..2 * half].copy_from_slice(low);
        add_within(middle, high);
        let overflow = if is_negative { add(middle, cross) } else { sub(middle, cross) };
        debug_assert!(!overflow);
        let len = middle.len().min(product.len() - half);
        add_within(&mut product[half..], &middle[..len]);
        Ok(())
    }

    /// long·short, with `long` cut into pieces of `piece` limbs.
    pub(super) fn mul_by_pieces(
        &mut self,
        product: &mut [u64],
        long: &[u64],
        short: &[u64],
        piece: usize,
    ) -> Result<()> {
        // Each piece's product overwrites the top of the sum so far, which is then added back.
        let mut top = zeros(short.len())?;
        for (index, part) in long.chunks(piece).enumerate() {
            let window = &mut product[index * piece..][..part.len() + short.len()];
            self.mul(window, part, short)?;
            add_within(window, &top);
            top.copy_from_slice(&window[part.len()..]);
        }
        Ok(())
    }
}
