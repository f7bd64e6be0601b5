//! Between limbs and digits of fewer bits, whose products can be summed without carries.
//!
//! Eight digits of b bits are exactly b bytes, so both directions work on such *runs*. Callers pass
//! a constant width, and every offset and shift within a run is then a constant too.

use crate::backend::LaneWord;
use crate::backend::memory::{cast, cast_mut, read, write};

/// The digits in a run.
pub const RUN_DIGITS: usize = 8;

/// Fills whole runs of `digits` with those of `limbs`, and then with zeros.
#[inline(always)]
pub fn unpack<T: LaneWord>(digits: &mut [T], limbs: &[u64], bits: usize) {
    let (mut runs, mut bytes) = (digits.as_chunks_mut::<RUN_DIGITS>().0, cast::<_, u8>(limbs));
    // A digit is read as a whole word, which may end past its run.
    while bytes.len() >= bits + 8 && !runs.is_empty() {
        unpack_run(&mut runs[0], bytes, bits);
        (runs, bytes) = (&mut runs[1..], &bytes[bits..]);
    }
    // So what is left, two runs at most, is read from a copy with zeros on top.
    let (start, mut padded) = (8 * limbs.len() - bytes.len(), [0; 15]);
    for (index, limb) in padded[..bits / 8 + 3].iter_mut().enumerate() {
        *limb = limbs.get(start / 8 + index).copied().unwrap_or(0);
    }
    for (index, run) in runs.iter_mut().enumerate() {
        if index < 2 {
            unpack_run(run, &cast(&padded)[start % 8 + index * bits..], bits);
        } else {
            *run = [T::truncate(0); RUN_DIGITS];
        }
    }
}

#[inline(always)]
fn unpack_run<T: LaneWord>(digits: &mut [T; RUN_DIGITS], bytes: &[u8], bits: usize) {
    let bytes = &bytes[..7 * bits / 8 + 8];
    for (index, digit) in digits.iter_mut().enumerate() {
        let word: u64 = read(&bytes[index * bits / 8..]);
        *digit = T::truncate(word >> (index * bits % 8) & ((1 << bits) - 1));
    }
}

/// Adds `carry` to Σ `columns[i]`·2^(i·`bits`), for whole runs, and returns what passes the last
/// digit. The digits have 28 bits, or 52. Up to a word past them is overwritten.
#[inline(always)]
pub fn pack(limbs: &mut [u64], columns: &[u64], bits: usize, mut carry: u64) -> u64 {
    let (bytes, mask) = (cast_mut::<_, u8>(limbs), (1 << bits) - 1);
    for (run, columns) in columns.as_chunks::<RUN_DIGITS>().0.iter().enumerate() {
        let bytes = &mut bytes[run * bits..][..bits + 8];
        // What is written past a pair of digits is overwritten by the next pair.
        for (pair, &[low, high]) in columns.as_chunks().0.iter().enumerate() {
            let byte = pair * bits / 4;
            if bits == 28 {
                // Only two additions and a shift wait for the carry.
                let above = high + (low >> bits);
                let digits = (low & mask | (above & mask) << bits) + carry;
                carry = (above >> bits) + (digits >> (2 * bits));
                write(&mut bytes[byte..], digits);
            } else {
                let low = low + carry;
                let high = high + (low >> bits);
                carry = high >> bits;
                write(&mut bytes[byte..], low & mask | high << bits);
                write(&mut bytes[byte + 8..], high >> (64 - bits));
            }
        }
    }
    carry
}
