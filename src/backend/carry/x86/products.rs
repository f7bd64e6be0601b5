//! A row plus or minus a multiple of another, in x86-64 assembly.
//!
//! A limb takes two additions, on two chains of carries at once. The overflow flag joins each
//! product to the high half of the one before, and the carry flag joins that limb to the row. Any
//! further instruction delays the multiplier, so the limbs stand in long runs without a loop.

use std::arch::{asm, is_x86_feature_detected};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::portable;

/// A shorter row is done before the jump into a run would be.
const MIN_LIMBS: usize = 3;
/// The limbs in a run: all that an offset of one byte reaches, below a pointer.
const RUN_LIMBS: usize = 16;

/// One limb of [rdi] ± [rsi] · rdx, `$at` bytes along.
#[rustfmt::skip]
macro_rules! product_step {
    ($flip:literal, $at:expr, $below:literal, $above:literal) => {concat!(
        "mulx ", $above, ", rax, [rsi + ", $at, "]\n",
        "adox rax, ", $below, "\n",
        $flip, "\n",
        "adcx rax, [rdi + ", $at, "]\n",
        "mov [rdi + ", $at, "], rax\n",
    )};
}

/// A pair of limbs at each of these offsets. The high half comes in r9, and is left there.
macro_rules! product_pairs {
    ($flip:literal, $($at:literal)+) => {concat!($(
        product_step!($flip, $at, "r9", "r8"),
        product_step!($flip, concat!($at, " + 8"), "r8", "r9"),
    )+)};
}

/// The first run is entered in its middle, so that the last ends with the row (Duff's device). With
/// fixed registers and offsets of one byte, the code of every limb has the same `$bytes`.
///
/// `dec` clears the overflow flag, so that is first added to the high half, which is at most
/// 2^64 − 2 and has room. A difference is a + !product + 1: the carry flag starts set, each limb of
/// the product is flipped, and the flag ends as the opposite of the borrow.
macro_rules! product_row {
    ($name:ident, $bytes:literal, $start:literal, $flip:literal, $end:literal) => {
        /// As its portable twin.
        #[inline]
        pub fn $name(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
            if b.len() < MIN_LIMBS || !has_two_chains() {
                return portable::$name(a, b, factor);
            }
            assert!(a.len() == b.len());
            let (skipped, mut carry) = (b.len().wrapping_neg() % RUN_LIMBS, 0);
            // SAFETY: the CPU has `mulx`, `adcx` and `adox`, and the jump lands at the start of a
            // limb's code. The runs touch `b.len()` limbs of each slice, and write only to `a`.
            unsafe {
                asm!(
                    "lea rax, [rip + 2f]",
                    "add rax, {entry}",
                    "xor r8d, r8d",
                    $start,
                    "notrack jmp rax",
                    ".p2align 4",
                    "2:",
                    product_pairs!($flip, "-128" "-112" "-96" "-80" "-64" "-48" "-32" "-16"),
                    "mov eax, 0",
                    "adox r9, rax",
                    "lea rsi, [rsi + 128]",
                    "lea rdi, [rdi + 128]",
                    "dec {runs}",
                    "jnz 2b",
                    $end,
                    entry = in(reg) $bytes * skipped,
                    runs = inout(reg) (b.len() + skipped) / RUN_LIMBS => _,
                    inout("rdi") a.as_mut_ptr().wrapping_add(RUN_LIMBS - skipped) => _,
                    inout("rsi") b.as_ptr().wrapping_add(RUN_LIMBS - skipped) => _,
                    inout("r9") carry,
                    in("rdx") factor,
                    out("rax") _,
                    out("r8") _,
                    options(nostack),
                );
            }
            carry
        }
    };
}
product_row!(add_mul_limb, 23, "", "", "adc r9, 0");
product_row!(sub_mul_limb, 26, "stc", "not rax", "sbb r9, -1");

/// As its portable twin: one run of exactly the row's length.
#[inline(always)]
pub fn add_mul_fixed<const N: usize>(a: &mut [u64; N], b: &[u64; N], factor: u64) -> u64 {
    if N < MIN_LIMBS {
        return portable::add_mul_fixed(a, b, factor);
    } else if !has_two_chains() {
        return without_two_chains(a, b, factor);
    }
    let carry;
    // SAFETY: the CPU has `mulx`, `adcx` and `adox`. The run touches N limbs of each array, and
    // writes only to `a`.
    unsafe {
        asm!(
            "xor r9d, r9d",
            ".set .Lrow_offset, -128",
            ".rept {len} / 2",
            product_pairs!("", ".Lrow_offset"),
            ".set .Lrow_offset, .Lrow_offset + 16",
            ".endr",
            ".rept {len} % 2",
            product_step!("", ".Lrow_offset", "r9", "r8"),
            "mov r9, r8",
            ".endr",
            "mov eax, 0",
            "adox r9, rax",
            "adcx r9, rax",
            len = const N,
            in("rdi") a.as_mut_ptr().wrapping_add(RUN_LIMBS),
            in("rsi") b.as_ptr().wrapping_add(RUN_LIMBS),
            in("rdx") factor,
            out("rax") _,
            out("r8") _,
            out("r9") carry,
            options(nostack),
        );
    }
    carry
}

#[cold]
#[inline(never)]
fn without_two_chains(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    portable::add_mul_limb(a, b, factor)
}

/// Whether the CPU has `mulx`, `adcx` and `adox`, with which two chains of carries can interleave.
#[inline(always)]
pub fn has_two_chains() -> bool {
    // Every row asks, and one flag is read in half the time of two features.
    static FOUND: AtomicBool = AtomicBool::new(false);
    #[cold]
    fn detect() -> bool {
        let found = is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2");
        if found {
            FOUND.store(true, Relaxed);
        }
        found
    }
    // `scripts/test-avx512` sets this flag, since its emulator gets `adox` wrong.
    !cfg!(exact_ntt_without_adx) && (FOUND.load(Relaxed) || detect())
}
