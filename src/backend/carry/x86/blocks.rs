//! A number times a block of 3 to 6 limbs, in x86-64 assembly.
//!
//! The top limbs of the running sum, as many as the block has, stay in registers: the *window*. Each
//! limb of the number adds its product with the block to the window, whose lowest limb is then
//! final and leaves for memory. So a product of two limbs takes three instructions and no store.

use std::arch::asm;

use super::portable;
use super::products::has_two_chains;

/// The instructions that add rdx · block to the window and move that down by a limb. Each high
/// half lands in the register that has just been added to the one below it. The carry flag's chain
/// adds the low halves, and the overflow flag's the old window.
#[rustfmt::skip]
macro_rules! window_steps {
    ($at:expr; $below:ident $own:ident $($above:ident)*) => {concat!(
        "adox {", stringify!($below), "}, {", stringify!($own), "}\n",
        "mulx {", stringify!($own), "}, {low}, [{block} + ", $at, "]\n",
        "adcx {", stringify!($below), "}, {low}\n",
        window_steps!(concat!($at, " + 8"); $own $($above)*),
    )};
    // The sum fits, so the top limb takes both carries without one of its own.
    ($at:expr; $top:ident) => {concat!(
        "mov {low:e}, 0\n",
        "adox {", stringify!($top), "}, {low}\n",
        "adcx {", stringify!($top), "}, {low}",
    )};
}

macro_rules! block_loop {
    ($sum:ident, $a:ident, $block:ident, $start:literal, $($window:ident)+) => {{
        $(let mut $window = 0u64;)+
        // The index counts up to 0, from the ends of the slices.
        asm!(
            "2:",
            "mov rdx, [{a} + 8*{index}]",
            // This also clears both flags.
            "xor {limb:e}, {limb:e}",
            $start,
            window_steps!("0"; limb $($window)+),
            "mov [{sum} + 8*{index}], {limb}",
            "inc {index}",
            "jnz 2b",
            $($window = inout(reg) $window,)+
            sum = in(reg) $sum.as_mut_ptr_range().end,
            a = in(reg) $a.as_ptr_range().end,
            block = in(reg) $block.as_ptr(),
            index = inout(reg) $a.len().wrapping_neg() => _,
            limb = out(reg) _,
            low = out(reg) _,
            out("rdx") _,
            options(nostack),
        );
        let window = [$($window),+];
        std::array::from_fn(|index| window[index])
    }};
}

/// As its portable twin, which is as fast for narrower blocks.
#[inline(always)]
pub fn mul_block<const N: usize, const ADD: bool>(
    sum: &mut [u64],
    a: &[u64],
    block: &[u64; N],
) -> [u64; N] {
    if !(3..=6).contains(&N) || a.is_empty() || !has_two_chains() {
        return portable::mul_block::<N, ADD>(sum, a, block);
    }
    assert!(sum.len() == a.len());
    macro_rules! with_window {
        ($($window:ident)+) => {
            if ADD {
                block_loop!(sum, a, block, "mov {limb}, [{sum} + 8*{index}]", $($window)+)
            } else {
                block_loop!(sum, a, block, "", $($window)+)
            }
        };
    }
    // SAFETY: the CPU has `mulx`, `adcx` and `adox`. The loop makes `a.len()` turns, at least one.
    // It reads so many limbs of `a` and N of the block, and writes so many of `sum`.
    unsafe {
        match N {
            3 => with_window!(w0 w1 w2),
            4 => with_window!(w0 w1 w2 w3),
            5 => with_window!(w0 w1 w2 w3 w4),
            _ => with_window!(w0 w1 w2 w3 w4 w5),
        }
    }
}
