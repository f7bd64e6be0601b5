//! Big integers: text, division, the product of other crates' integers, and π.

mod against_flint;
mod against_gmp;
mod euclid;

use std::ffi::{CString, c_char, c_int};

use exact_ntt::{BigInt, Context, interop};
use rug::Integer;
use rug::ops::Pow;

use crate::harness::{Duel, Job, Race, Run, Target, Timer, input};
use crate::peers::flint::{Fmpz, fmpz_tdiv_qr};

pub const JOBS: &[Job] = &[
    Job { name: "bigint-parse", run: parse },
    Job { name: "bigint-print", run: print },
    Job { name: "bigint-threads", run: on_two_threads },
    Job { name: "bigint-divide", run: divide },
    Job { name: "bigint-short-sum", run: against_gmp::sum },
    Job { name: "bigint-short-divide", run: against_gmp::divide },
    Job { name: "bigint-short-text", run: against_gmp::text },
    Job { name: "bigint-short-pow", run: against_gmp::power },
    Job { name: "bigint-short-modular", run: against_gmp::modular_power },
    Job { name: "bigint-short-other", run: against_gmp::other },
    Job { name: "bigint-forms", run: against_gmp::other_forms },
    Job { name: "bigint-gcd", run: euclid::gcd },
    Job { name: "bigint-inverse", run: euclid::inverse },
    Job { name: "bigint-crt", run: euclid::solve },
    Job { name: "bigint-lopsided", run: against_flint::short_quotients },
    Job { name: "bigint-even", run: against_flint::even_moduli },
    Job { name: "bigint-congruences", run: against_flint::congruences },
    Job { name: "bigint-twos", run: against_flint::low_zeros },
    Job { name: "bigint-counting", run: against_flint::counting },
    Job { name: "bigint-primes", run: against_flint::primes },
    Job { name: "bigint-rug", run: with_rug },
    #[cfg(feature = "bignums")]
    Job { name: "bigint-num-bigint", run: with_num_bigint },
    Job { name: "bigint-pi", run: pi },
];

unsafe extern "C" {
    fn fmpz_set_str(number: &mut Fmpz, text: *const c_char, radix: c_int) -> c_int;
    fn fmpz_get_str(text: *mut u8, radix: c_int, number: &Fmpz) -> *mut u8;
}

/// The same random number for both sides.
fn number(len: usize) -> (BigInt, Fmpz) {
    let limbs = input::limbs(len);
    let theirs = Fmpz::from_limbs(&limbs);
    (BigInt::from_limbs(limbs), theirs)
}

fn race_long(run: &mut Run, title: &str, duel: fn(Timer, usize) -> Duel) {
    let target = Target::Speedup { mean: 1.7, worst: 1.2 };
    let race = Race { title, peer: "FLINT", unit: "Limbs", target };
    run.race(race, &input::spread(5_000, 500_000, 9), duel);
}

fn parse(run: &mut Run) {
    race_long(run, "`BigInt` from decimal, 5,000 to 500,000 limbs", |timer, len| {
        let text = number(len).0.to_string();
        let c_text = CString::new(text.as_str()).unwrap();
        let (mut ours, mut theirs) = (BigInt::ZERO, Fmpz::default());
        let duel = timer.duel(
            || ours = text.parse().unwrap(),
            // SAFETY: the text ends with a zero byte.
            || assert_eq!(unsafe { fmpz_set_str(&mut theirs, c_text.as_ptr(), 10) }, 0),
        );
        assert!(ours.limbs() == theirs.to_limbs(), "FLINT disagrees at {len} limbs");
        duel
    });
}

fn print(run: &mut Run) {
    race_long(run, "`BigInt` to decimal, 5,000 to 500,000 limbs", |timer, len| {
        let (x, y) = number(len);
        let (mut ours, mut theirs) = (String::new(), vec![0; 20 * len + 2]);
        let duel = timer.duel(
            || ours = x.to_str_radix(10).unwrap(),
            // SAFETY: a limb takes fewer than 20 digits, which leaves room for the zero byte.
            || _ = unsafe { fmpz_get_str(theirs.as_mut_ptr(), 10, &y) },
        );
        let theirs = theirs.split(|&byte| byte == 0).next();
        assert!(Some(ours.as_bytes()) == theirs, "FLINT disagrees at {len} limbs");
        duel
    });
}

/// What the tool's `mul` does between reading and writing, each time on a new context.
fn on_two_threads(run: &mut Run) {
    let title = "Parsing two numbers, their product and its digits, on two threads";
    let race = Race { title, peer: "one thread", unit: "Digits", target: Target::speedup(1.6) };
    run.race(race, &[1_000_000, 10_000_000], |timer, digits| {
        let [a, b] = [(); 2].map(|()| String::from_iter((0..digits).map(|_| fastrand::digit(10))));
        let product = |threads| {
            let mut context = Context::new().unwrap();
            context.set_threads(threads).unwrap();
            context.install();
            let product = a.parse::<BigInt>().unwrap() * b.parse::<BigInt>().unwrap();
            product.to_str_radix(10).unwrap()
        };
        let (mut shared, mut alone) = (String::new(), String::new());
        let duel = timer.duel(|| shared = product(2), || alone = product(1));
        assert!(shared == alone, "the threads disagree at {digits} digits");
        duel
    });
    Context::new().unwrap().install();
}

fn divide(run: &mut Run) {
    race_long(run, "`BigInt::div_rem`, 2n limbs by n = 5,000 to 500,000", |timer, len| {
        let ((a, x), (b, y)) = (number(2 * len), number(len));
        let (mut ours, mut quotient, mut remainder) = Default::default();
        let duel = timer.duel(
            || ours = a.div_rem(&b).unwrap(),
            || fmpz_tdiv_qr(&mut quotient, &mut remainder, &x, &y),
        );
        let theirs = [quotient, remainder].map(|result| BigInt::from_limbs(result.to_limbs()));
        assert!(ours == theirs.into(), "FLINT disagrees at {len} limbs");
        duel
    });
}

/// Lengths on both sides of where `interop::mul` takes over from a crate's own product.
const SMALL_LENS: [usize; 7] = [1, 4, 16, 100, 200, 500, 1_000];

/// Races `interop::mul`, conversions included, against a crate's own product.
fn against_own<T: interop::Foreign + PartialEq>(
    run: &mut Run,
    (peer, range, target, lens): (&str, &str, Target, &[usize]),
    convert: fn(BigInt) -> T,
    own_product: impl Fn(&T, &T) -> T,
) {
    let title = format!("`interop::mul`, {range} limbs");
    run.race(Race { title: &title, peer, unit: "Limbs", target }, lens, |timer, len| {
        let [a, b] = [(); 2].map(|()| convert(BigInt::from_limbs(input::limbs(len))));
        let (mut ours, mut theirs) = (convert(BigInt::ZERO), convert(BigInt::ZERO));
        let duel =
            timer.duel(|| ours = interop::mul(&a, &b).unwrap(), || theirs = own_product(&a, &b));
        assert!(ours == theirs, "{peer} disagrees at {len} limbs");
        duel
    });
}

fn with_rug(run: &mut Run) {
    let large = ("rug", "100,000 and 1,000,000", Target::speedup(4.0), &[100_000, 1_000_000][..]);
    for race in [large, ("rug", "1 to 1,000", Target::cost(1.1), &SMALL_LENS)] {
        against_own(run, race, Integer::from, |a, b| Integer::from(a * b));
    }
}

#[cfg(feature = "bignums")]
fn with_num_bigint(run: &mut Run) {
    let large = ("num-bigint", "10,000 and 100,000", Target::None, &[10_000, 100_000][..]);
    for race in [large, ("num-bigint", "1 to 1,000", Target::cost(1.1), &SMALL_LENS)] {
        against_own(run, race, num_bigint::BigInt::from, |a, b| a * b);
    }
}

/// The example's series, compiled for one type of integer.
macro_rules! series {
    ($module:ident, $Integer:ty) => {
        #[path = "../../../../../examples/pi"]
        mod $module {
            type BigInt = $Integer;
            #[allow(clippy::duplicate_mod)]
            pub mod series;
        }
    };
}
series!(on_ours, exact_ntt::BigInt);
series!(on_rug, rug::Integer);

fn pi(run: &mut Run) {
    let title = "Digits of π by `examples/pi`, as decimal text";
    let race = Race { title, peer: "rug", unit: "Digits", target: Target::None };
    run.race(race, &[1_000_000, 10_000_000], |timer, digits| {
        let (mut ours, mut theirs) = (String::new(), String::new());
        let duel = timer.duel(
            || {
                let root =
                    (BigInt::from(100).pow(digits as u64).unwrap() * 10_005).isqrt().unwrap();
                ours = on_ours::series::scaled_pi(digits as u64, root).to_string();
            },
            || {
                let root = (Integer::from(100).pow(digits as u32) * 10_005u32).sqrt();
                theirs = on_rug::series::scaled_pi(digits as u64, root).to_string();
            },
        );
        assert!(ours == theirs, "rug disagrees at {digits} digits");
        duel
    });
}
