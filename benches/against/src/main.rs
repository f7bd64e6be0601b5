//! Races the checkout against one of its own commits, in one process. Start it with
//! `scripts/race --against REV`.

mod side;

use std::process::ExitCode;

use exact_ntt::modular::ntt_primes;
use harness::input::spread;
use harness::{Duel, Job, Program, Race, Run, Target, Timer};

#[path = "."]
mod checkout {
    use exact_ntt as library;
    pub mod calls;
}

#[path = "."]
mod commit {
    use old as library;
    #[allow(clippy::duplicate_mod)]
    pub mod calls;
}

/// The duel of a function of `calls.rs` with itself: `both!(|len| product(len, len))`.
macro_rules! both {
    (|$size:ident| $call:ident($($argument:expr),*)) => {
        |timer, $size| side::duel(
            timer,
            || checkout::calls::$call($($argument),*),
            || commit::calls::$call($($argument),*),
        )
    };
}

const JOBS: &[Job] = &[
    Job { name: "limbs-short", run: short_limbs },
    Job { name: "limbs-medium", run: medium_limbs },
    Job { name: "limbs-long", run: long_limbs },
    Job { name: "limbs-lopsided", run: lopsided_limbs },
    Job { name: "limbs-square", run: squares },
    Job { name: "two-threads", run: two_threads },
    Job { name: "convolve-short", run: short_convolutions },
    Job { name: "convolve-friendly", run: |run| long_convolutions(run, FRIENDLY) },
    Job { name: "convolve-unfriendly", run: |run| long_convolutions(run, UNFRIENDLY) },
    Job { name: "convolve-wide", run: |run| long_convolutions(run, WIDE) },
    Job { name: "convolve-others", run: other_convolutions },
    Job { name: "convolve-big-terms", run: big_terms },
    Job { name: "plans-ntt", run: cyclic_plans },
    Job { name: "plans-negacyclic", run: negacyclic_plans },
    Job { name: "series", run: series },
    Job { name: "short-steps", run: short_steps },
    Job { name: "big-coefficients", run: big_coefficients },
    Job { name: "bigint-text", run: text },
    Job { name: "bigint-divide", run: division },
    Job { name: "bigint-modular", run: gcds_and_powers },
];

const FRIENDLY: u64 = 998_244_353;
const UNFRIENDLY: u64 = 1_000_000_007;
const WIDE: u64 = (1 << 61) - 1;
const BABY_BEAR: u64 = 2_013_265_921;
const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

/// No slower than before, but for the noise of timing.
const LEVEL: Target = Target::speedup(0.97);

fn main() -> ExitCode {
    Program { jobs: JOBS.into(), ..Program::default() }.main()
}

fn race<'a>(title: &'a str, unit: &'a str) -> Race<'a> {
    Race { title, peer: "the commit", unit, target: LEVEL }
}

fn short_limbs(run: &mut Run) {
    let race = race("`limbs::mul`, 1 to 31 limbs", "Limbs");
    run.race(race, &[1, 2, 3, 5, 8, 13, 16, 23, 31], both!(|len| product(len, len)));
}

fn medium_limbs(run: &mut Run) {
    let race = race("`limbs::mul`, 32 to 1,000 limbs", "Limbs");
    run.race(race, &spread(32, 1_000, 13), both!(|len| product(len, len)));
}

fn long_limbs(run: &mut Run) {
    let race = race("`limbs::mul`, 2,000 to 5,000,000 limbs", "Limbs");
    run.race(race, &spread(2_000, 5_000_000, 17), both!(|len| product(len, len)));
}

fn lopsided_limbs(run: &mut Run) {
    let race = race("`limbs::mul`, 300,000 limbs times 3 to 50,000", "Limbs");
    run.race(race, &spread(3, 50_000, 11), both!(|short| product(300_000, short)));
}

fn squares(run: &mut Run) {
    let short = race("`limbs::square`, 10 to 1,000 limbs", "Limbs");
    run.race(short, &spread(10, 1_000, 7), both!(|len| square(len)));
    let long = race("`limbs::square`, 2,000 to 5,000,000 limbs", "Limbs");
    run.race(long, &spread(2_000, 5_000_000, 17), both!(|len| square(len)));
}

fn two_threads(run: &mut Run) {
    let sizes = spread(10_000, 5_000_000, 9);
    let products = race("`Context::mul` on two threads", "Limbs");
    run.race(products, &sizes, both!(|len| shared_product(len)));
    let convolutions = race("`Context::modular` mod 10^9+7 on two threads", "Terms");
    run.race(convolutions, &sizes, both!(|len| shared_convolution(len, UNFRIENDLY)));
}

/// A convolution's duel, on the narrowest word that holds the modulus.
fn convolutions(timer: Timer, long: usize, short: usize, modulus: u64) -> Duel {
    match u32::try_from(modulus) {
        Ok(modulus) => both!(|long| convolution(long, short, modulus))(timer, long),
        Err(_) => both!(|long| convolution(long, short, modulus))(timer, long),
    }
}

fn short_convolutions(run: &mut Run) {
    for modulus in [FRIENDLY, UNFRIENDLY, WIDE] {
        let title = format!("`convolve::modular` mod {modulus}, 2 to 700 terms");
        run.race(race(&title, "Terms"), &spread(2, 700, 9), |timer, len| {
            convolutions(timer, len, len, modulus)
        });
        let title = format!("`convolve::modular` mod {modulus}, 50,000 terms times 2 to 700");
        run.race(race(&title, "Terms"), &spread(2, 700, 5), |timer, short| {
            convolutions(timer, 50_000, short, modulus)
        });
    }
}

fn long_convolutions(run: &mut Run, modulus: u64) {
    let title = format!("`convolve::modular` mod {modulus}, 1,000 to 2,000,000 terms");
    let race = race(&title, "Terms");
    run.race(race, &spread(1_000, 2_000_000, 15), |timer, len| {
        convolutions(timer, len, len, modulus)
    });
}

fn other_convolutions(run: &mut Run) {
    let (sizes, race) = (spread(3, 30_000, 9), |title| race(title, "Terms"));
    run.race(race("`convolve::exact`, 20 bits"), &sizes, both!(|len| exact_product(len, len)));
    let lopsided = race("`convolve::exact`, 20 bits, 30,000 terms times fewer");
    run.race(lopsided, &sizes[..5], both!(|len| exact_product(30_000, len)));
    run.race(
        race("`convolve::wrapping`, `u32`"),
        &sizes,
        both!(|len| narrow_wrapping_product(len)),
    );
    run.race(race("`convolve::wrapping`, `u64`"), &sizes, both!(|len| wrapping_product(len, len)));
    run.race(race("`convolve::middle`"), &sizes, both!(|len| middle_product(len, UNFRIENDLY)));
    let negacyclic = race("`convolve::negacyclic`");
    run.race(negacyclic, &[16, 64, 509, 4_096], both!(|len| wrapped_product(len, UNFRIENDLY)));
}

fn big_terms(run: &mut Run) {
    for bits in [40, 100, 500, 3_000] {
        let title = format!("`convolve::exact`, terms of {bits} bits");
        run.race(race(&title, "Terms"), &spread(3, 3_000, 6), both!(|len| big_terms(len, bits)));
    }
}

/// A prime for each kind of arithmetic that plans have, with roots for every length raced.
fn plan_primes() -> Vec<(String, u64)> {
    let largest = |bits| (format!("{bits} bits"), ntt_primes(bits, 1 << 19, 1).unwrap()[0]);
    let named = [("BabyBear".into(), BABY_BEAR), ("Goldilocks".into(), GOLDILOCKS)];
    [30, 32, 50, 60, 62, 63, 64].map(largest).into_iter().chain(named).collect()
}

/// Races a function of a length and a prime, on each prime in the narrowest word that holds it.
macro_rules! on_each_prime {
    ($run:ident, $title:literal, $lens:expr, $call:ident) => {
        for (name, prime) in plan_primes() {
            let title = format!("{}, {name}", $title);
            let race = race(&title, "Length");
            match u32::try_from(prime) {
                Ok(prime) => $run.race(race, &$lens, both!(|len| $call(len, prime))),
                Err(_) => $run.race(race, &$lens, both!(|len| $call(len, prime))),
            };
        }
    };
}

fn cyclic_plans(run: &mut Run) {
    on_each_prime!(run, "`Ntt` there and back", [1 << 10, 1 << 17], round_trip);
    on_each_prime!(run, "`Ntt`, bit-reversed", [64, 1 << 12, 1 << 18], bit_reversed_round_trip);
}

fn negacyclic_plans(run: &mut Run) {
    on_each_prime!(run, "`Negacyclic` product", [256, 2_048, 32_768], negacyclic);
}

fn series(run: &mut Run) {
    let sizes = spread(100, 300_000, 7);
    run.race(race("`inverse_series`", "Terms"), &sizes, both!(|len| inverse_series(len)));
    run.race(race("`exp_series`", "Terms"), &sizes, both!(|len| exp_series(len)));
    let sizes = spread(100, 50_000, 5);
    run.race(race("`evaluate_many`", "Terms"), &sizes, both!(|len| evaluation(len)));
}

/// Loops with so little work in a step that a branch or a call in it shows.
fn short_steps(run: &mut Run) {
    let sizes = [5, 30, 300, 4_700];
    let race = |title| race(title, "Terms");
    run.race(race("`convolve::correlate`"), &sizes, both!(|len| correlation(len)));
    let wrapping = race("`convolve::wrapping`, times 5 terms");
    run.race(wrapping, &[5, 30, 4_700, 1_000_000], both!(|len| wrapping_product(len, 5)));
    run.race(race("`Poly::gcd`"), &sizes, both!(|len| polynomial_gcd(len)));
    run.race(race("`div_rem`, 2n by n"), &sizes, both!(|len| polynomial_division(len, len)));
    run.race(race("`div_rem`, a short quotient"), &sizes, both!(|len| polynomial_division(5, len)));
    run.race(race("`pow` of 1 + x^1000"), &sizes[..3], both!(|len| sparse_power(len)));
    let over_integers = race("The same over the integers");
    run.race(over_integers, &sizes[..3], both!(|len| integer_sparse_power(len)));
    run.race(race("`shift_samples`"), &sizes, both!(|len| shifted_samples(len)));
    run.race(race("`derivative` over the integers"), &sizes, both!(|len| integer_derivative(len)));
    run.race(race("A sparse inverse, 255 bits"), &sizes, both!(|len| wide_sparse_inverse(len)));
}

/// Loops of one short operation on `BigInt` for each term.
fn big_coefficients(run: &mut Run) {
    let race = |title| race(title, "Bits");
    let bits = [13, 170, 607];
    run.race(race("Sums of integer polynomials"), &bits, both!(|bits| integer_sum(bits)));
    run.race(race("Their negatives"), &bits, both!(|bits| integer_negative(bits)));
    run.race(race("Their products by a constant"), &bits, both!(|bits| integer_multiple(bits)));
    run.race(race("Their quotients by 3 terms"), &bits, both!(|bits| integer_quotient(bits, 3)));
    run.race(race("Their quotients by 64 terms"), &bits, both!(|bits| integer_quotient(bits, 64)));
    run.race(race("Their series over 1 − x^63"), &bits, both!(|bits| integer_series(bits)));
    run.race(race("Their shifts by 1"), &bits, both!(|bits| integer_shift(bits)));
    run.race(race("Sums modulo 2^n − 1"), &bits[1..], both!(|bits| wide_sum(bits)));
    run.race(race("Gcds modulo 2^n − 1"), &[127, 521, 607, 1_279], both!(|bits| wide_gcd(bits)));
}

fn text(run: &mut Run) {
    let sizes = spread(3, 200_000, 9);
    run.race(race("`BigInt` from decimal", "Limbs"), &sizes, both!(|len| parsing(len)));
    run.race(race("`BigInt` to decimal", "Limbs"), &sizes, both!(|len| printing(len)));
}

fn division(run: &mut Run) {
    let race = race("`BigInt::div_rem`, 2n limbs by n", "Limbs");
    run.race(race, &spread(3, 200_000, 11), both!(|len| division(len)));
}

fn gcds_and_powers(run: &mut Run) {
    run.race(race("`BigInt::gcd`", "Limbs"), &spread(3, 10_000, 7), both!(|len| gcd(len)));
    let powers = race("`BigInt::pow_mod`", "Limbs");
    run.race(powers, &spread(3, 1_000, 7), both!(|len| modular_power(len)));
}
