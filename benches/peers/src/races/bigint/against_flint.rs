//! Lopsided shapes and number theory, against FLINT, which writes over its last result.

use std::ffi::c_int;

use exact_ntt::{BigInt, crt};

use super::against_gmp::reusing;
use super::euclid::in_turn;
use crate::harness::{Duel, Race, Run, Target, Timer, input};
use crate::peers::flint::{Fmpz, fmpz_tdiv_qr};

unsafe extern "C" {
    safe fn fmpz_tdiv_q(quotient: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    safe fn fmpz_powm(power: &mut Fmpz, base: &Fmpz, exponent: &Fmpz, modulus: &Fmpz);
    safe fn fmpz_gcd(gcd: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    safe fn fmpz_CRT(x: &mut Fmpz, r: &Fmpz, m: &Fmpz, s: &Fmpz, n: &Fmpz, signed: c_int);
    fn fmpz_multi_CRT(
        x: &mut Fmpz,
        m: *const Fmpz,
        r: *const Fmpz,
        len: usize,
        signed: c_int,
    ) -> c_int;
    safe fn fmpz_fac_ui(factorial: &mut Fmpz, n: u64);
    safe fn fmpz_bin_uiui(binomial: &mut Fmpz, n: u64, k: u64);
    safe fn fmpz_fib_ui(fibonacci: &mut Fmpz, n: u64);
    safe fn fmpz_nextprime(prime: &mut Fmpz, n: &Fmpz, proved: c_int);
    safe fn fmpz_is_probabprime(n: &Fmpz) -> c_int;
    safe fn fmpz_jacobi(a: &Fmpz, n: &Fmpz) -> c_int;
}

const SHAPES: Target = Target::Speedup { mean: 1.0, worst: 0.5 };
const THEORY: Target = Target::Speedup { mean: 1.3, worst: 0.6 };

fn number(len: usize) -> BigInt {
    BigInt::from_limbs(input::limbs(len)) >> fastrand::u32(..32)
}

fn same(ours: BigInt, theirs: Fmpz) -> bool {
    ours == BigInt::from(&theirs)
}

fn race(
    run: &mut Run,
    (title, unit, target): (&str, &str, Target),
    sizes: &[usize],
    duel: impl FnMut(Timer, usize) -> Duel,
) {
    run.race(Race { title, peer: "FLINT", unit, target }, sizes, duel);
}

fn div_rem(timer: Timer, a: BigInt, b: BigInt) -> Duel {
    let (x, y) = (Fmpz::from(&a), Fmpz::from(&b));
    let theirs = |(q, r): &mut (Fmpz, Fmpz)| fmpz_tdiv_qr(q, r, &x, &y);
    reusing(timer, || a.div_rem(&b).unwrap(), theirs, |a, x| same(a.0, x.0) && same(a.1, x.1))
}

fn quotient(timer: Timer, a: BigInt, b: BigInt) -> Duel {
    let (x, y) = (Fmpz::from(&a), Fmpz::from(&b));
    reusing(timer, || &a / &b, |q| fmpz_tdiv_q(q, &x, &y), same)
}

pub fn short_quotients(run: &mut Run) {
    for (divisor, words) in [(900, "900"), (47_000, "47,000")] {
        let title = format!("`BigInt::div_rem` by {words} limbs, short quotients");
        race(run, (&title, "Limbs", SHAPES), &[1, 3, 16, 90, 500], |timer, len| {
            div_rem(timer, number(divisor + len), number(divisor))
        });
    }
    let title = "`BigInt` short quotients alone, by 47,000 limbs";
    race(run, (title, "Limbs", SHAPES), &[1, 3, 16, 90, 500], |timer, len| {
        quotient(timer, number(47_000 + len), number(47_000))
    });
}

pub fn even_moduli(run: &mut Run) {
    type Shape = fn(usize) -> BigInt;
    let shapes: [(&str, Shape); 3] = [
        ("twice an odd number", |len| number(len) & -4 | 2),
        ("powers of ten", |len| BigInt::from(10).pow(19 * len as u64).unwrap()),
        ("powers of two", |len| BigInt::from(1) << (64 * len)),
    ];
    for (shape, modulus) in shapes {
        let title = format!("`BigInt::pow_mod`, modulo {shape}");
        race(run, (&title, "Limbs", SHAPES), &[1, 3, 9, 32, 100, 700], |timer, len| {
            let exponent = number(if len > 61 { 3 } else { len });
            let [a, e, m] = [number(len) | 1, exponent, modulus(len)];
            let [x, f, n] = [&a, &e, &m].map(Fmpz::from);
            reusing(timer, || a.pow_mod(&e, &m).unwrap(), |z| fmpz_powm(z, &x, &f, &n), same)
        });
    }
}

pub fn congruences(run: &mut Run) {
    let duel = |timer, moduli: Vec<BigInt>| {
        let residues = Vec::from_iter(moduli.iter().map(|m| number(m.limbs().len() + 1) % m));
        let [r, m] = [&residues, &moduli].map(|all| Vec::from_iter(all.iter().map(Fmpz::from)));
        let theirs = |x: &mut Fmpz| match m.len() {
            2 => fmpz_CRT(x, &r[0], &m[0], &r[1], &m[1], 0),
            // SAFETY: both vectors have this length.
            len => assert_eq!(unsafe { fmpz_multi_CRT(x, m.as_ptr(), r.as_ptr(), len, 0) }, 1),
        };
        reusing(timer, || crt::solve_big(&residues, &moduli).unwrap().0, theirs, same)
    };
    let title = "`crt::solve_big`, two coprime moduli";
    race(run, (title, "Limbs", SHAPES), &[1, 2, 7, 32, 290, 1_563, 19_000], |timer, len| {
        let (a, b) = (number(len), number(len));
        let shared = a.gcd(&b).unwrap();
        duel(timer, vec![a / &shared, b / &shared])
    });
    let title = "`crt::solve_big`, many primes of 62 bits";
    race(run, (title, "Moduli", SHAPES), &[3, 11, 90, 700, 9_000], |timer, count| {
        let next = |prime: &BigInt| prime.next_prime().ok();
        let primes = std::iter::successors(next(&(BigInt::from(1) << 61)), next);
        duel(timer, primes.take(count).collect())
    });
}

pub fn low_zeros(run: &mut Run) {
    type Shape = fn(usize) -> [BigInt; 2];
    let sizes = [6, 90, 1_300, 15_600];
    let gcds: [(&str, Shape); 3] = [
        ("2^k and an odd number", |len| [BigInt::from(1) << (64 * len), number(len) | 1]),
        ("x and y·2^k", |len| [number(len), number(len / 4) << (64 * len + 5)]),
        ("x·2^k and y·2^k", |len| {
            [number(len / 2) << (64 * len + 9), number(len / 2) << (64 * len)]
        }),
    ];
    for (shape, operands) in gcds {
        race(run, (&format!("`BigInt::gcd` of {shape}"), "Limbs", THEORY), &sizes, |timer, len| {
            let pairs = in_turn(len, || operands(len));
            let their_pairs =
                Vec::from_iter(pairs.iter().map(|pair| pair.each_ref().map(Fmpz::from)));
            let ours = || pairs.iter().fold(BigInt::ZERO, |_, [a, b]| a.gcd(b).unwrap());
            reusing(timer, ours, |z| their_pairs.iter().for_each(|[x, y]| fmpz_gcd(z, x, y)), same)
        });
    }
    run.text("Below 600 limbs, a gcd's time is that of 600 limbs' worth of different operands.");
    let sizes = [6, 90, 1_300, 156_000];
    race(run, ("`BigInt` quotient by 2^k", "Limbs", THEORY), &sizes, |timer, len| {
        quotient(timer, number(2 * len), BigInt::from(1) << (64 * len + 7))
    });
    race(run, ("`BigInt::div_rem` by y·2^k", "Limbs", THEORY), &sizes, |timer, len| {
        div_rem(timer, number(2 * len), number(len / 4) << (48 * len + 7))
    });
}

pub fn counting(run: &mut Run) {
    const HUGE: u64 = 10u64.pow(15);
    // A macro, so that each side's call is compiled as a program's would be.
    macro_rules! races {
        ($($name:literal: $ours:ident, $theirs:ident, |$n:ident| ($($argument:expr),+);)+) => {$(
            let sizes = [20, 60, 170, 700, 3_000, 20_000, 170_000, 2_000_000];
            race(run, (concat!("`BigInt::", stringify!($ours), "`", $name), "n", THEORY), &sizes, |timer, n| {
                let $n = n as u64;
                reusing(timer, || BigInt::$ours($($argument),+).unwrap(), |z| $theirs(z, $($argument),+), same)
            });
        )+};
    }
    races! {
        "": factorial, fmpz_fac_ui, |n| (n);
        "": fibonacci, fmpz_fib_ui, |n| (n);
        ", n over n/2": binomial, fmpz_bin_uiui, |n| (n, n / 2);
        ", n over n/20": binomial, fmpz_bin_uiui, |n| (n, n / 20);
        ", 10^15 over n/20": binomial, fmpz_bin_uiui, |n| (HUGE, n / 20);
    }
}

/// Several odd numbers, since the gaps between primes vary, and a CPU would learn one's branches.
fn odd_numbers(bits: usize) -> Vec<BigInt> {
    let odd = |_| (number(bits / 64 + 2) % (BigInt::ONE << bits)) | (BigInt::ONE << (bits - 1)) | 1;
    (0..(3_000 / bits).max(2)).map(odd).collect()
}

pub fn primes(run: &mut Run) {
    let sizes = [20, 30, 40, 64, 100, 256, 521, 1_024, 2_048];
    race(run, ("`BigInt::next_prime`", "Bits", THEORY), &sizes, |timer, bits| {
        let starts = odd_numbers(bits);
        let their_starts = Vec::from_iter(starts.iter().map(Fmpz::from));
        let ours = || starts.iter().fold(BigInt::ZERO, |_, start| start.next_prime().unwrap());
        reusing(timer, ours, |z| their_starts.iter().for_each(|x| fmpz_nextprime(z, x, 0)), same)
    });
    let title = "`BigInt::is_probable_prime` of primes";
    race(run, (title, "Bits", Target::None), &sizes, |timer, bits| {
        let primes = Vec::from_iter(odd_numbers(bits).iter().map(|x| x.next_prime().unwrap()));
        let their_primes = Vec::from_iter(primes.iter().map(Fmpz::from));
        let ours = || primes.iter().all(|x| x.is_probable_prime().unwrap());
        let theirs =
            |all: &mut bool| *all = their_primes.iter().all(|x| fmpz_is_probabprime(x) == 1);
        reusing(timer, ours, theirs, |a, b| a && b)
    });
    let sizes = [60, 256, 2_048, 30_000, 1_000_000];
    race(run, ("`BigInt::jacobi`", "Bits", Target::None), &sizes, |timer, bits| {
        let odd = odd_numbers(bits);
        let their_odd = Vec::from_iter(odd.iter().map(Fmpz::from));
        let ours = || odd.windows(2).map(|x| c_int::from(x[0].jacobi(&x[1]).unwrap())).sum();
        let theirs =
            |sum: &mut c_int| *sum = their_odd.windows(2).map(|x| fmpz_jacobi(&x[0], &x[1])).sum();
        reusing(timer, ours, theirs, |a: c_int, b| a == b)
    });
    run.text("A time is that of 3,000 bits' worth of different operands, or of two.");
}
