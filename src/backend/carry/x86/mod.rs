//! The loops with a carry, in x86-64 assembly.
//!
//! They step with `lea` and count with `dec`, which leave the carry flag alone.

mod blocks;
mod products;

use std::arch::asm;

use super::portable;
pub use blocks::mul_block;
pub use products::{add_mul_fixed, add_mul_limb, sub_mul_limb};

/// A row without one whole block gains nothing here.
const BLOCK_LIMBS: usize = 4;

/// One limb of a sum or a difference, `$at` bytes along.
#[rustfmt::skip]
macro_rules! sum_step {
    ($op:literal, $at:literal) => {concat!(
        "mov {limb}, [{a} + 8*{index} + ", $at, "]\n",
        $op, " {limb}, [{b} + 8*{index} + ", $at, "]\n",
        "mov [{sum} + 8*{index} + ", $at, "], {limb}",
    )};
}

/// Takes `len % 4` single limbs and then blocks of four, and gives the carry. The first counter starts
/// 1 too high, since its loop is entered at its test.
macro_rules! sum_loop {
    ($op:literal, $sum:expr, $a:expr, $b:expr) => {{
        let carry: u8;
        asm!(
            "xor {index:e}, {index:e}",
            "jmp 3f",
            "2:",
            sum_step!($op, 0),
            "inc {index}",
            "3:",
            "dec {singles}",
            "jnz 2b",
            ".p2align 4",
            "4:",
            sum_step!($op, 0),
            sum_step!($op, 8),
            sum_step!($op, 16),
            sum_step!($op, 24),
            "lea {index}, [{index} + 4]",
            "dec {blocks}",
            "jnz 4b",
            "setc {carry}",
            sum = in(reg) $sum,
            a = in(reg) $a,
            b = in(reg) $b.as_ptr(),
            singles = inout(reg) $b.len() % BLOCK_LIMBS + 1 => _,
            blocks = inout(reg) $b.len() / BLOCK_LIMBS => _,
            index = out(reg) _,
            limb = out(reg) _,
            carry = out(reg_byte) carry,
            options(nostack),
        );
        carry != 0
    }};
}

macro_rules! sum_rows {
    ($in_place:ident, $apart:ident, $op:literal) => {
        /// As its portable twin.
        #[inline]
        pub fn $in_place(a: &mut [u64], b: &[u64]) -> bool {
            if b.len() < BLOCK_LIMBS {
                return portable::$in_place(a, b);
            }
            assert!(a.len() == b.len());
            let a = a.as_mut_ptr();
            // SAFETY: there is a whole block. It touches `b.len()` limbs of each, and writes to `a`.
            unsafe { sum_loop!($op, a, a, b) }
        }

        /// As its portable twin.
        #[inline]
        pub fn $apart(sum: &mut [u64], a: &[u64], b: &[u64]) -> bool {
            if b.len() < BLOCK_LIMBS {
                return portable::$apart(sum, a, b);
            }
            assert!(a.len() == b.len() && sum.len() == b.len());
            // SAFETY: there is a whole block. It touches `b.len()` limbs of each, and writes to `sum`.
            unsafe { sum_loop!($op, sum.as_mut_ptr(), a.as_ptr(), b) }
        }
    };
}
sum_rows!(add_row, add_rows, "adc");
sum_rows!(sub_row, sub_rows, "sbb");

/// As its portable twin, which would call a routine for all sizes of divisor.
#[inline(always)]
pub fn divide_words(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    assert!(high < divisor);
    let (quotient, rest);
    // SAFETY: the quotient fits a word, so the instruction does not fault.
    unsafe {
        asm!(
            "div {}",
            in(reg) divisor,
            inout("rax") low => quotient,
            inout("rdx") high => rest,
            options(nomem, nostack),
        );
    }
    (quotient, rest)
}
