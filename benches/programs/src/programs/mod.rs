//! The programs, written as users of num-bigint write them. Each makes its own input, from a fixed
//! seed, and returns what it would print.

mod collections;
mod loops;
mod number_theory;
mod text;

use fastrand::Rng;

use super::big::{BigInt, BigUint};
use crate::Entry;

macro_rules! programs {
    ($($run:path: $title:literal, $size:literal $unit:literal;)+) => {
        pub const ALL: &[Entry] =
            &[$(Entry { title: $title, unit: $unit, size: $size, run: $run }),+];
    };
}

programs! {
    collections::ledger: "Small sums in a ledger", 100_000 "Entries";
    collections::sort: "Sorting numbers of up to 192 bits", 20_000 "Numbers";
    collections::hash: "Hashing sums of up to 100 bits", 30_000 "Sums";
    collections::bit_sets: "Bit sets: subset sums and a sieve", 20_000 "Bits";
    loops::digit_sums: "Digit loops with `% 10` and `/= 10`", 300 "Powers";
    loops::collatz: "Collatz sequences", 1_000 "Bits";
    loops::factorial: "A factorial by a loop", 5_000 "Factors";
    loops::fibonacci: "Fibonacci numbers by a loop", 20_000 "Terms";
    loops::pi_digits: "Digits of π by a spigot", 1_000 "Digits";
    number_theory::fractions: "Fractions: Bernoulli numbers", 60 "Numbers";
    number_theory::curve: "Field arithmetic on a curve of 255 bits", 1_000 "Steps";
    number_theory::rsa: "RSA: a key, and signatures", 2_048 "Bits";
    number_theory::roots: "Cube roots of 64 bits, square roots of up to 512", 3_000 "Numbers";
    text::short: "Short text, of up to 40 digits", 10_000 "Lines";
    text::huge: "Huge text: parse, square and print", 100_000 "Digits";
}

fn seeded() -> Rng {
    Rng::with_seed(1)
}

/// A number below 2^`bits`.
fn random(rng: &mut Rng, bits: usize) -> BigUint {
    let mut bytes = vec![0; bits.div_ceil(8)];
    rng.fill(&mut bytes);
    BigUint::from_bytes_le(&bytes) >> (8 * bytes.len() - bits)
}
