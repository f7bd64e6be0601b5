//! The roots of unity that the butterflies multiply by.

use super::field::Arithmetic;
use crate::backend::LaneWord;
use crate::backend::memory::{Aligned, cast};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::modular::Modulus;

/// Writes the powers of a `root` of order 2·`powers.len()` in bit-reversed order.
///
/// Then entries 2j and 2j + 1 are the square roots of entry j and of its negative, which makes
/// entry j the twiddle of block j at every level. The first half is the table of the root's square.
#[inline(never)]
pub fn fill_with_powers<W: LaneWord>(powers: &mut [W], prime: Modulus, root: u64) -> Result<()> {
    let len = powers.len();
    powers[0] = W::truncate(1);
    for level in 0..len.ilog2() {
        // Setting bit `level` of the index sets this bit of the exponent.
        let step = prime.pow(root, len as u64 >> (level + 1));
        let (known, next) = powers.split_at_mut(1 << level);
        for (index, (next, &mut known)) in next.iter_mut().zip(known).enumerate() {
            *next = W::truncate(prime.mul(known.into(), step));
            poll_step(index, 8)?;
        }
    }
    Ok(())
}

/// The twiddle of each block, prepared for an arithmetic. It serves every shorter transform too.
#[derive(Default)]
pub struct Twiddles {
    memory: Aligned,
    len: usize,
}

impl Twiddles {
    /// `len` entries, a power of two, from a `root` of order 2·`len`.
    pub fn new<A: Arithmetic>(field: A, prime: Modulus, root: u64, len: usize) -> Result<Self> {
        Self::with(prime, root, len, |w| field.prepare(w, prime).entry())
    }

    /// [`Self::new`], given how to make an `entry` of a twiddle.
    #[inline(never)]
    pub fn with<W: LaneWord>(
        prime: Modulus,
        root: u64,
        len: usize,
        entry: impl Fn(u64) -> [W; 2],
    ) -> Result<Self> {
        debug_assert!(len.is_power_of_two());
        debug_assert!(len == 1 || prime.pow(root, len as u64) == prime.value() - 1);
        let mut memory = Aligned::new(len.saturating_mul(size_of::<[W; 2]>()))?;
        // The plain powers start in the upper half. Each is read before an entry overwrites it.
        let words = memory.view_mut::<W>();
        fill_with_powers(&mut words[len..2 * len], prime, root)?;
        for block in 0..len {
            [words[2 * block], words[2 * block + 1]] = entry(words[len + block].into());
            poll_step(block, 16)?;
        }
        Ok(Self { memory, len })
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.len
    }

    /// The memory it holds.
    pub fn bytes(&self) -> usize {
        self.memory.bytes()
    }

    /// The entries, as value and quotient, for the lanes that the table was made for.
    pub fn entries<W: LaneWord>(&self) -> &[[W; 2]] {
        cast(self.memory.view::<W>())
    }
}

/// The entry that holds −1 / `twiddles[block]`, for `block` ≥ 1.
///
/// Entries 4 to 7 of a table of 8 are the powers 1, 5, 3 and 7 of a root of order 16. Read
/// backwards they are 7, 3, 5 and 1, and each pair multiplies to root⁸ = −1. The same holds between
/// any two powers of two, so the inverse transform needs no table of its own.
#[inline(always)]
pub fn mirror(block: usize) -> usize {
    block ^ ((1 << (block | 1).ilog2()) - 1)
}
