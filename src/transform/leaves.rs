//! Products of leaves: residues modulo x^n − w of whole vectors, multiplied by schoolbook.
//!
//! Stopping there needs no shuffles, and multiplies a prime's longest length by n. The product is
//! Σ b_j·(x^j·a), and multiplying by x^j rotates a by j lanes, with a factor w on what wraps
//! around. So w·a and a are laid side by side, and each x^j·a is one unaligned load. For n = 4:
//!
//! ```text
//! wa0 wa1 wa2 wa3  a0  a1  a2  a3
//!                 [ a0  a1  a2  a3 ] · b0
//!             [wa3  a0  a1  a2 ]     · b1
//!         [wa2 wa3  a0  a1 ]         · b2
//!     [wa1 wa2 wa3  a0 ]             · b3
//! ```
//!
//! The n products of a lane are summed in a double word, and reduced once.

use super::field::{Arithmetic, ProductField};
use super::pass::Transform;
use crate::backend::Lanes;
use crate::backend::memory::{CacheAligned, cast, prefetch};

/// The most vectors in a leaf. It has more than one only where the prime has run out of roots.
pub const MAX_LEAF: usize = 64;

/// One-vector leaves are prepared this many at a time, so that their stores have reached the cache
/// before they are read back unaligned.
const GROUP: usize = 16;

/// The factors of a run of leaves. `None` stands for the leaves that the product replaces.
#[derive(Clone, Copy)]
pub struct LeafFactors<'a, V> {
    pub a: Option<&'a [V]>,
    pub b: Option<&'a [V]>,
    /// Add the product to the leaves there, which are then tight.
    pub accumulate: bool,
    /// How many bytes further on lie the factors to fetch while the multipliers are busy. The
    /// assembly, in its longer batches, is faster without.
    pub ahead: usize,
}

impl<L: Lanes, F: ProductField<Lanes = L>> Transform<'_, F> {
    /// Sets an even number of leaves, from `offset` on, to a·b / β. Loose in, tight out.
    pub fn multiply_leaves(
        self,
        values: &mut [L::Vector],
        factors: LeafFactors<'_, L::Vector>,
        offset: usize,
    ) {
        let (field, leaf) = (self.field, self.leaf);
        debug_assert!(field.in_range(cast(factors.a.unwrap_or(values)), false));
        debug_assert!(field.in_range(cast(factors.b.unwrap_or(values)), false));
        let products = &mut *values;
        match leaf {
            #[cfg(not(exact_ntt_bundle))]
            1 if field.scheduled_leaves(products, factors, &self.twiddles[offset / 2..]) => {}
            1 => kernel!(field, self.multiply_groups::<GROUP>(products, factors, offset, 1)),
            _ => kernel!(
                field,
                self.multiply_groups::<{ 2 * MAX_LEAF }>(products, factors, offset, leaf)
            ),
        }
        debug_assert!(field.in_range(cast(values), true));
    }

    #[inline(always)]
    fn multiply_groups<const LEN: usize>(
        self,
        values: &mut [L::Vector],
        factors: LeafFactors<'_, L::Vector>,
        offset: usize,
        leaf: usize,
    ) {
        let (field, lanes) = (self.field, self.field.lazy().lanes());
        let zero = lanes.constant(0);
        // For each leaf, w·a and then a: every window of it is a times a power of x.
        let mut extended = CacheAligned([[zero; 2]; LEN]);
        let extended = extended.0.as_flattened_mut();
        let (mut scalars, mut sums) = ([zero; LEN], [lanes.zero_sum(); LEN]);
        for (group, products) in values.chunks_mut(LEN).enumerate() {
            let (start, len) = (group * LEN, products.len());
            let a = &factors.a.map_or(&*products, |a| &a[start..])[..len];
            let b = &factors.b.map_or(&*products, |b| &b[start..])[..len];
            let pairs = a.chunks_exact(2 * leaf).zip(extended.chunks_exact_mut(4 * leaf));
            for (parent, (a, extended)) in ((offset + start) / (2 * leaf)..).zip(pairs) {
                // The children of a block with twiddle w are residues modulo x^n − w and x^n + w.
                let w = self.twiddle(parent);
                for i in 0..leaf {
                    let (left, right) = (a[i], a[leaf + i]);
                    extended[i] = field.shrink(field.mul(left, w));
                    extended[leaf + i] = field.shrink(field.tighten(left));
                    extended[2 * leaf + i] = field.negate(field.shrink(field.mul(right, w)));
                    extended[3 * leaf + i] = field.shrink(field.tighten(right));
                }
            }
            for ((scalar, a), b) in scalars.iter_mut().zip(a).zip(b) {
                *scalar = field.shrink(field.tighten(*b));
                prefetch(a, factors.ahead);
                prefetch(b, factors.ahead);
            }
            // Reducing in a loop of its own keeps the chains of dependent instructions short.
            for j in 0..leaf {
                let inputs = extended.chunks_exact(2 * leaf).zip(scalars[..len].chunks_exact(leaf));
                for (sums, (extended, scalars)) in sums.chunks_exact_mut(leaf).zip(inputs) {
                    for (i, sum) in sums.iter_mut().enumerate() {
                        let window = cast(&extended[leaf + i - j - 1..]);
                        *sum = field.convolve(window, cast(&scalars[j..]));
                    }
                }
                if factors.accumulate || j > 0 {
                    for (product, &sum) in products.iter_mut().zip(&sums) {
                        *product = field.tighten(field.add(*product, field.reduce(sum)));
                    }
                } else {
                    for (product, &sum) in products.iter_mut().zip(&sums) {
                        *product = field.reduce(sum);
                    }
                }
            }
        }
    }
}
