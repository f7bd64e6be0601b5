//! Products of limbs by [`Karatsuba`]'s method on digits of 28 bits, with all carries at the end.

use super::{Karatsuba, MIN_RUNS, RUN_TERMS};
use crate::backend::memory::{cast, cast_mut, read, write};
use crate::backend::{Quad, Quads};

const DIGIT_BITS: usize = 28;
const RUN_BYTES: usize = RUN_TERMS * DIGIT_BITS / 8;
/// The bytes of the product that come from one run of each factor.
const BLOCK_BYTES: usize = 2 * RUN_BYTES;

/// The most runs in a factor. A column of 248 products of digits leaves room for two more digits
/// and the carries.
const MAX_RUNS: usize = 31;
const _: () = assert!(MAX_RUNS <= super::max_runs(DIGIT_BITS as u32));

/// The most limbs in a factor.
pub const MAX_LIMBS: usize = MAX_RUNS * RUN_BYTES / 8;

/// The scratch that [`mul`] takes, with two quads of pairs of digits for each run.
pub const SCRATCH_BYTES: usize =
    (2 * MAX_RUNS + super::scratch_quads(MAX_RUNS)) * size_of::<Quad>();

/// The runs of digits that hold so many limbs.
#[inline]
pub fn runs(limbs: usize) -> usize {
    (8 * limbs).div_ceil(RUN_BYTES).max(MIN_RUNS)
}

/// Writes long·short to `product`, for factors of 4 to [`MAX_LIMBS`] limbs.
pub fn mul(quads: Quads, scratch: &mut [Quad], product: &mut [u64], long: &[u64], short: &[u64]) {
    debug_assert!(long.len() <= MAX_LIMBS);
    kernel!(quads, {
        let (runs, is_square) = (runs(long.len()), std::ptr::eq(long, short));
        let (pairs, scratch) = scratch.split_at_mut(2 * runs);
        let mut karatsuba = Karatsuba::new(quads, runs, scratch);
        for (index, factor) in [long, short][..if is_square { 1 } else { 2 }].iter().enumerate() {
            // The last runs are read from a copy of the top limbs, with zeros above.
            let (bytes, top) = (cast(factor), [read(&factor[factor.len() - 4..]), quads.zero()]);
            karatsuba.load(
                index,
                #[inline(always)]
                |run| digits(quads, bytes, cast(&top), run),
            );
        }
        // Joining each two columns halves the steps of the carry.
        let (blocks, mut below) = (pairs.as_chunks_mut().0, quads.zero());
        let (bytes, mut carry) = (cast_mut::<_, u8>(product), 0);
        let whole = (bytes.len() - 1) / BLOCK_BYTES;
        karatsuba.multiply(
            is_square,
            #[inline(always)]
            |index, columns| {
                let [second, into_third] = quads.one_digit_up(columns[1]);
                let [fourth, into_next] = quads.one_digit_up(columns[3]);
                let from_below = quads.one_lane_up(below, into_next);
                let low = quads.add(quads.add(columns[0], second), from_below);
                let high = quads.add(quads.add(columns[2], fourth), into_third);
                (blocks[index], below) = ([low, high], into_next);
                // The carry runs a block behind, on the scalar units, which have nothing else to do.
                if (1..=whole).contains(&index) {
                    pack(&mut bytes[(index - 1) * BLOCK_BYTES..], &blocks[index - 1], &mut carry);
                }
            },
        );
        let (rest, mut last) = (&mut bytes[whole * BLOCK_BYTES..], [0; BLOCK_BYTES + 1]);
        pack(&mut last, &blocks[whole], &mut carry);
        rest.copy_from_slice(&last[..rest.len()]);
    });
}

/// The digits in a run of the number `bytes`. `top` has its last 32 bytes, and as many zeros.
#[inline(always)]
fn digits(quads: Quads, bytes: &[u8], top: &[u8], run: usize) -> [Quad; 2] {
    // A quad's 14 bytes are read as 16.
    let (start, len) = (run * RUN_BYTES, RUN_BYTES + 2);
    let bytes = match bytes.get(start..start + len) {
        Some(bytes) => bytes,
        None => &top[(start + 32 - bytes.len()).min(32)..][..len],
    };
    [quads.digits(bytes), quads.digits(&bytes[RUN_BYTES / 2..])]
}

/// Writes the sum of a block's pairs of digits, each 56 bits above the one before. The block has its
/// four even pairs first, and then the odd ones.
#[inline(always)]
fn pack(bytes: &mut [u8], block: &[Quad; 2], carry: &mut u64) {
    let (bytes, block) = (&mut bytes[..BLOCK_BYTES + 1], cast::<_, u64>(block));
    // A pair is written as a whole word, whose last byte the next pair overwrites.
    for pair in 0..8 {
        let sum = block[pair / 2 + pair % 2 * 4] + *carry;
        write(&mut bytes[7 * pair..], sum);
        *carry = sum >> 56;
    }
}
