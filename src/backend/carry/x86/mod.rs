//! The loops with a carry, in x86-64 assembly.
//!
//! Each takes `len % 4` single limbs and then blocks of four. It steps with `lea` and counts with
//! `dec`, which leave the carry flag alone.

mod blocks;

use std::arch::{asm, is_x86_feature_detected};

use super::portable;
pub use blocks::mul_block;

/// A row without one whole block gains nothing here.
const BLOCK_LIMBS: usize = 4;

/// Runs the instructions `$start`, `$single` for each odd limb, `$block` for each block, and `$end`.
/// The counters start 1 too high, since the loops are entered at their tests.
macro_rules! row_loop {
    (
        $a:ident, $b:ident, [$($start:expr),*], [$($single:expr),*], [$($block:expr),*],
        [$($end:expr),*], $($operands:tt)*
    ) => {
        asm!(
            $($start,)*
            "jmp 3f",
            "2:",
            $($single,)*
            "lea {a}, [{a} + 8]",
            "lea {b}, [{b} + 8]",
            "3:",
            "dec {singles}",
            "jnz 2b",
            "jmp 5f",
            ".p2align 4",
            "4:",
            $($block,)*
            "lea {a}, [{a} + 32]",
            "lea {b}, [{b} + 32]",
            "5:",
            "dec {blocks}",
            "jnz 4b",
            $($end,)*
            a = inout(reg) $a.as_mut_ptr() => _,
            b = inout(reg) $b.as_ptr() => _,
            singles = inout(reg) $a.len() % BLOCK_LIMBS + 1 => _,
            blocks = inout(reg) $a.len() / BLOCK_LIMBS + 1 => _,
            limb = out(reg) _,
            $($operands)*
            options(nostack),
        )
    };
}

/// One limb of a sum or a difference, `$at` bytes along.
#[rustfmt::skip]
macro_rules! sum_step {
    ($op:literal, $at:literal) => {concat!(
        "mov {limb}, [{a} + ", $at, "]\n",
        $op, " {limb}, [{b} + ", $at, "]\n",
        "mov [{a} + ", $at, "], {limb}",
    )};
}

macro_rules! sum_row {
    ($name:ident, $op:literal) => {
        /// As its portable twin.
        #[inline]
        pub fn $name(a: &mut [u64], b: &[u64]) -> bool {
            if a.len() < BLOCK_LIMBS {
                return portable::$name(a, b);
            }
            assert!(a.len() == b.len());
            let carry: u8;
            // SAFETY: the loops touch `a.len()` limbs of each slice, and write only to `a`.
            unsafe {
                row_loop!(
                    a,
                    b,
                    ["clc"],
                    [sum_step!($op, 0)],
                    [sum_step!($op, 0), sum_step!($op, 8), sum_step!($op, 16), sum_step!($op, 24)],
                    ["setc {carry}"],
                    carry = out(reg_byte) carry,
                );
            }
            carry != 0
        }
    };
}
sum_row!(add_row, "adc");
sum_row!(sub_row, "sbb");

/// One limb of a ± b · rdx, on two chains of carries at once. The overflow flag joins each product
/// to the high half of the one before, `$below`. The carry flag joins that limb to `a`.
#[rustfmt::skip]
macro_rules! product_step {
    ($flip:literal, $at:literal, $below:literal, $above:literal) => {concat!(
        "mulx ", $above, ", {limb}, [{b} + ", $at, "]\n",
        "adox {limb}, ", $below, "\n",
        $flip, "\n",
        "adcx {limb}, [{a} + ", $at, "]\n",
        "mov [{a} + ", $at, "], {limb}",
    )};
}

/// `dec` clears the overflow flag, so that is first added to the high half, which is at most
/// 2^64 − 2 and has room. A difference is a + !product + 1: the carry flag starts set, each limb of
/// the product is flipped, and the flag ends as the opposite of the borrow.
macro_rules! product_row {
    ($name:ident, $start:literal, $flip:literal, $end:literal) => {
        /// As its portable twin.
        #[inline]
        pub fn $name(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
            if a.len() < BLOCK_LIMBS || !has_two_chains() {
                return portable::$name(a, b, factor);
            }
            assert!(a.len() == b.len());
            let mut carry = 0;
            // SAFETY: the CPU has `mulx`, `adcx` and `adox`. The loops touch `a.len()` limbs of each
            // slice, and write only to `a`.
            unsafe {
                row_loop!(
                    a,
                    b,
                    ["xor {zero:e}, {zero:e}", $start],
                    [
                        product_step!($flip, 0, "{carry}", "{high}"),
                        "adox {high}, {zero}",
                        "mov {carry}, {high}"
                    ],
                    [
                        product_step!($flip, 0, "{carry}", "{high}"),
                        product_step!($flip, 8, "{high}", "{carry}"),
                        product_step!($flip, 16, "{carry}", "{high}"),
                        product_step!($flip, 24, "{high}", "{carry}"),
                        "adox {carry}, {zero}"
                    ],
                    [$end],
                    carry = inout(reg) carry,
                    high = out(reg) _,
                    zero = out(reg) _,
                    in("rdx") factor,
                );
            }
            carry
        }
    };
}
product_row!(add_mul_limb, "", "", "adc {carry}, 0");
product_row!(sub_mul_limb, "stc", "not {limb}", "sbb {carry}, -1");

/// Whether the CPU has `mulx`, `adcx` and `adox`, with which two chains of carries can interleave.
#[inline]
fn has_two_chains() -> bool {
    // `scripts/test-avx512` sets this flag, since its emulator gets `adox` wrong.
    !cfg!(exact_ntt_without_adx)
        && is_x86_feature_detected!("adx")
        && is_x86_feature_detected!("bmi2")
}
