//! Single calls, in one process. Our libraries are loaded privately, so GMP's inner calls stay its own.

use std::ffi::{OsStr, c_int};

use exact_ntt::{BigInt, Ntt, convolve};
use harness::{Duel, Race, Run, Target, Timer, input};
use libloading::Library;

use crate::{PEER, built};

/// A call on one library. It is run once, and then again and again, and it writes its result there.
type Call = Box<dyn FnMut(&mut Vec<u64>)>;

fn open(path: impl AsRef<OsStr>) -> &'static Library {
    // SAFETY: they are ours and GMP, whose constructors ask nothing of the program.
    Box::leak(Box::new(unsafe { Library::new(path) }.expect("the library is there")))
}

/// A `Call` of the C function `$name`, whose arguments may use `$out`, a pointer to `$len` limbs.
macro_rules! call {
    ($library:expr, $name:expr, $out:ident[$len:expr], ($($argument:expr => $type:ty),*)) => {{
        // SAFETY: each use gives the function's arguments, and all results are ignored.
        let function: unsafe extern "C" fn($($type),*) = *unsafe { $library.get($name) }.unwrap();
        let len = $len;
        Box::new(move |result: &mut Vec<u64>| {
            result.resize(len, 0);
            let $out = result.as_mut_ptr();
            // SAFETY: each use keeps the function's contract.
            unsafe { function($($argument),*) }
        }) as Call
    }};
}

fn duel(timer: Timer, [mut ours, mut theirs]: [Call; 2]) -> Duel {
    let (mut found, mut expected) = (Vec::new(), Vec::new());
    let duel = timer.duel(|| ours(&mut found), || theirs(&mut expected));
    assert!(found == expected && found.iter().any(|&limb| limb != 0), "the results differ");
    duel
}

fn race(run: &mut Run, title: &str, sizes: &[usize], sides: impl Fn(usize) -> [Call; 2]) {
    let race = Race { title, peer: PEER, unit: "Limbs", target: Target::None };
    run.race(race, sizes, |timer, len| duel(timer, sides(len)));
}

type In = *const u64;
type Out = *mut u64;

fn mul(gmp: &Library, a: Vec<u64>, b: Vec<u64>) -> Call {
    call!(gmp, b"__gmpn_mul", out[a.len() + b.len()], (
        out => Out, a.as_ptr() => In, a.len() => usize, b.as_ptr() => In, b.len() => usize))
}

fn square(gmp: &Library, a: Vec<u64>) -> Call {
    call!(gmp, b"__gmpn_sqr", out[2 * a.len()], (out => Out, a.as_ptr() => In, a.len() => usize))
}

/// The remainder, and then the quotient.
fn divide(gmp: &Library, a: Vec<u64>, b: Vec<u64>) -> Call {
    call!(gmp, b"__gmpn_tdiv_qr", out[a.len() + 1], (
        out.add(b.len()) => Out, out => Out, 0 => usize,
        a.as_ptr() => In, a.len() => usize, b.as_ptr() => In, b.len() => usize))
}

/// What an `mpz_t` holds.
#[repr(C)]
struct Mpz(c_int, c_int, *const u64);

fn mpz(limbs: &[u64]) -> Mpz {
    Mpz(limbs.len() as c_int, limbs.len() as c_int, limbs.as_ptr())
}

fn quotient(gmp: &Library, name: &[u8], a: Vec<u64>, b: Vec<u64>) -> Call {
    let len = a.len() - b.len() + 1;
    call!(gmp, name, out[len], (
        &mut Mpz(len as c_int, 0, out) => &mut Mpz, &mpz(&a) => &Mpz, &mpz(&b) => &Mpz))
}

/// The library for GMP's programs. `EXACT_NTT_GMP_MIN_LIMBS=1` shows where it breaks even.
pub fn preload(run: &mut Run) {
    let both = [open(built("libexact_ntt_gmp.so")), open("libgmp.so.10")];
    let sizes = &input::spread(20, 200_000, 21);
    let pair = |a, b| (input::limbs(a), input::limbs(b));
    for (shape, times) in [("n by n", 1), ("10n by n", 10)] {
        race(run, &format!("`mpn_mul`, {shape}"), sizes, |len| {
            let (a, b) = pair(times * len, len);
            both.map(|gmp| mul(gmp, a.clone(), b.clone()))
        });
    }
    race(run, "`mpn_sqr`", sizes, |len| {
        let a = input::limbs(len);
        both.map(|gmp| square(gmp, a.clone()))
    });
    for (shape, a_times, b_times) in [("2n by n", 2, 1), ("10n by n", 10, 1), ("10n by 9n", 10, 9)]
    {
        race(run, &format!("`mpn_tdiv_qr`, {shape}"), sizes, |len| {
            let (a, b) = pair(a_times * len, b_times * len);
            both.map(|gmp| divide(gmp, a.clone(), b.clone()))
        });
        race(run, &format!("`mpz_tdiv_q`, {shape}"), sizes, |len| {
            let (a, b) = pair(a_times * len, b_times * len);
            both.map(|gmp| quotient(gmp, b"__gmpz_tdiv_q", a.clone(), b.clone()))
        });
        race(run, &format!("`mpz_divexact`, {shape}"), sizes, |len| {
            let (factor, b) = pair((a_times - b_times) * len, b_times * len);
            let a = (BigInt::from_limbs(factor) * BigInt::from_limbs(b.clone())).into_limbs();
            both.map(|gmp| quotient(gmp, b"__gmpz_divexact", a.clone(), b.clone()))
        });
    }
    race(run, "`mpz_tdiv_q`, a quotient of 800 limbs", &[8000, 23_000, 25_000, 200_000], |len| {
        let (a, b) = pair(len + 800, len);
        both.map(|gmp| quotient(gmp, b"__gmpz_tdiv_q", a.clone(), b.clone()))
    });
    race(run, "`mpn_sqrtrem`, no remainder", sizes, |len| {
        let a = input::limbs(len);
        both.map(|gmp| {
            let a = a.clone();
            call!(gmp, b"__gmpn_sqrtrem", out[len.div_ceil(2)], (
                out => Out, std::ptr::null_mut() => Out, a.as_ptr() => In, len => usize))
        })
    });
    race(run, "`mpn_get_str`, decimal", sizes, |len| {
        let a = input::limbs(len);
        both.map(|gmp| {
            // GMP destroys the number.
            let (a, mut copy) = (a.clone(), vec![0; len + 1]);
            call!(gmp, b"__gmpn_get_str", out[3 * len], (
                out => Out, 10 => c_int,
                { copy[..len].copy_from_slice(&a); copy.as_mut_ptr() } => Out, len => usize))
        })
    });
    race(run, "`mpn_set_str`, decimal", sizes, |len| {
        let digits: Vec<u8> = (0..19 * len).map(|_| fastrand::u8(1..10)).collect();
        both.map(|gmp| {
            let digits = digits.clone();
            call!(gmp, b"__gmpn_set_str", out[len + 1], (
                out => Out, digits.as_ptr() => *const u8, digits.len() => usize, 10 => c_int))
        })
    });
}

/// The C library: its integers against GMP's, and the rest against the Rust calls behind it.
pub fn library(run: &mut Run) {
    let (ours, gmp) = (open(built("libexact_ntt.so")), open("libgmp.so.10"));
    let sizes = &[4, 20, 100, 1000, 10_000, 300_000];
    for (shape, times) in [("n by n", 1), ("10n by n", 10)] {
        race(run, &format!("`exact_ntt_mul`, {shape}"), sizes, |len| {
            let (a, b) = (input::limbs(times * len), input::limbs(len));
            let theirs = mul(gmp, a.clone(), b.clone());
            let ours = call!(ours, b"exact_ntt_mul", out[a.len() + len], (
                out => Out, a.as_ptr() => In, a.len() => usize, b.as_ptr() => In, len => usize));
            [ours, theirs]
        });
    }
    race(run, "`exact_ntt_square`", sizes, |len| {
        let a = input::limbs(len);
        let theirs = square(gmp, a.clone());
        let ours = call!(ours, b"exact_ntt_square", out[2 * len], (
            out => Out, a.as_ptr() => In, len => usize));
        [ours, theirs]
    });
    race(run, "`exact_ntt_div_rem`, 2n by n", sizes, |len| {
        let (a, b) = (input::limbs(2 * len), input::limbs(len));
        let theirs = divide(gmp, a.clone(), b.clone());
        let ours = call!(ours, b"exact_ntt_div_rem", out[2 * len + 1], (
            out.add(len) => Out, out => Out,
            a.as_ptr() => In, 2 * len => usize, b.as_ptr() => In, len => usize));
        [ours, theirs]
    });
    race(run, "`exact_ntt_to_decimal`", sizes, |len| {
        let a = input::limbs(len);
        let copy = a.clone();
        let ours = call!(ours, b"exact_ntt_to_decimal", out[3 * len], (
            out => Out, 24 * len => usize, copy.as_ptr() => In, len => usize));
        let theirs = call!(gmp, b"__gmpz_get_str", out[3 * len], (
            out => Out, 10 => c_int, &mpz(&a) => &Mpz));
        [ours, theirs]
    });
    race(run, "`exact_ntt_from_decimal`", sizes, |len| {
        let text: Vec<u8> = (0..19 * len).map(|_| fastrand::u8(b'1'..=b'9')).chain([0]).collect();
        let (copy, room) = (text.clone(), len + 3);
        let ours = call!(ours, b"exact_ntt_from_decimal", out[room], (
            out => Out, room => usize, copy.as_ptr() => *const u8, 19 * len => usize));
        let theirs = call!(gmp, b"__gmpz_set_str", out[room], (
            &mut Mpz(room as c_int, 0, out) => &mut Mpz, text.as_ptr() => *const u8, 10 => c_int));
        [ours, theirs]
    });

    const PRIME: u64 = 998_244_353;
    let sizes = &[16, 1024, 1 << 18];
    let race =
        |title| Race { title, peer: "the call in Rust", unit: "Terms", target: Target::None };
    run.race(race("`exact_ntt_convolve_mod`"), sizes, |timer, len| {
        let (a, b) = (input::residues(len, PRIME), input::residues(len, PRIME));
        let copies = (a.clone(), b.clone());
        let theirs: Call = Box::new(move |result| {
            result.resize(2 * len - 1, 0);
            convolve::modular_into(result, &copies.0, &copies.1, PRIME).unwrap();
        });
        let ours = call!(ours, b"exact_ntt_convolve_mod", out[2 * len - 1], (
            out => Out, a.as_ptr() => In, len => usize, b.as_ptr() => In, len => usize, PRIME => u64));
        duel(timer, [ours, theirs])
    });
    run.race(race("`exact_ntt_forward`"), sizes, |timer, len| {
        let (a, ntt) = (input::residues(len, PRIME), Ntt::new(len, PRIME).unwrap());
        let copy = a.clone();
        let theirs: Call = Box::new(move |result| {
            result.clone_from(&copy);
            ntt.forward(result).unwrap();
        });
        let mut plan = Vec::new();
        call!(ours, b"exact_ntt_plan_new", out[1], (
            out => Out, 0 => c_int, len => usize, PRIME => u64, 0 => u64))(&mut plan);
        let ours = call!(ours, b"exact_ntt_forward", out[len], (
            plan[0] => u64, { out.copy_from(a.as_ptr(), len); out } => Out, len => usize));
        duel(timer, [ours, theirs])
    });
}
