//! The roots of unity that the butterflies multiply by.

use super::field::{Arithmetic, ProductField, Twiddle, WordOf};
use crate::backend::memory::{Aligned, Packed, cast, cast_mut};
use crate::backend::{LaneWord, Lanes};
use crate::cancel::{poll, poll_step};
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

/// Writes the twiddles of products, on vectors. Their number is a power of two, and twice that
/// divides p − 1. Each table of a prime starts with its shorter ones.
///
/// The bits of an index add up to its exponent, so a run of entries is the first run times the
/// run's own first entry.
#[inline(never)]
pub fn fill_table<L: Lanes, F: ProductField<Lanes = L>>(
    field: F,
    prime: Modulus,
    table: &mut [F::Entry],
) -> Result<()> {
    const RUN: usize = 256;
    let (p, lazy, runs) = (prime.value(), field.lazy(), table.len().div_ceil(RUN));
    // Powers of one non-square give roots whose tables extend each other.
    let non_square = (2..p).find(|&x| prime.pow(x, p / 2) != 1).unwrap_or(p - 1);
    let root = prime.pow(non_square, p / (2 * table.len() as u64));
    let (mut first, len) = ([L::Word::truncate(0); RUN], table.len() / runs);
    fill_with_powers(&mut first[..len], prime, prime.pow(root, runs as u64))?;
    let mut factors = F::TWIDDLE_SHIFTS.map(|shift| prime.reduce_wide(1 << shift));
    for exponent in 0..runs {
        let run = exponent.reverse_bits().unbounded_shr(usize::BITS - runs.ilog2());
        let (entries, first) = (&mut table[run * len..][..len], &first);
        kernel!(field, {
            let mut products = [*first; 2];
            for (products, factor) in products.iter_mut().zip(factors) {
                let factor = Twiddle::new::<L>(factor, p).splat(lazy.lanes());
                for product in cast_mut::<_, Packed<_>>(&mut products[..len.max(L::COUNT)]) {
                    product.0 = lazy.finish(lazy.mul(product.0, factor));
                }
            }
            for ((entry, &x), &y) in entries.iter_mut().zip(&products[0]).zip(&products[1]) {
                *entry = field.entry(x, y);
            }
        });
        factors = factors.map(|factor| prime.mul(factor, root));
        poll(16 * RUN)?;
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
    #[inline(never)]
    pub fn new<A: Arithmetic>(field: A, prime: Modulus, root: u64, len: usize) -> Result<Self> {
        debug_assert!(len.is_power_of_two());
        debug_assert!(len == 1 || prime.pow(root, len as u64) == prime.value() - 1);
        let mut memory = Aligned::new(len.saturating_mul(size_of::<[WordOf<A>; 2]>()))?;
        // The plain powers start in the upper half. Each is read before an entry overwrites it.
        let words = memory.view_mut::<WordOf<A>>();
        fill_with_powers(&mut words[len..2 * len], prime, root)?;
        for block in 0..len {
            let twiddle = field.prepare(words[len + block].into(), prime);
            (words[2 * block], words[2 * block + 1]) = (twiddle.value, twiddle.quotient);
            poll_step(block, 16)?;
        }
        Ok(Self { memory, len })
    }

    /// [`Self::new`] for products, by [`fill_table`].
    pub fn for_products<F: ProductField>(field: F, prime: Modulus, len: usize) -> Result<Self> {
        let mut memory = Aligned::new(len.saturating_mul(size_of::<F::Entry>()))?;
        fill_table(field, prime, &mut memory.view_mut()[..len])?;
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
