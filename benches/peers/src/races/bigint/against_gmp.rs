//! Big integers against GMP, mostly short ones.
//!
//! Our side returns new numbers, unless a title says "in place". In the races with a target, GMP
//! writes over its last result, as its users' programs do.

use std::ffi::CString;
use std::hint::black_box;

use exact_ntt::BigInt;
use gmp_mpfr_sys::gmp;
use rug::integer::Order;
use rug::ops::{Pow, RemRounding};
use rug::{Assign, Complete, Integer};

use crate::harness::{Duel, Race, Run, Target, Timer, input};

const TARGET: Target = Target::Speedup { mean: 1.0, worst: 0.5 };
const SHORT_LENS: [usize; 9] = [1, 2, 4, 7, 13, 29, 61, 137, 300];

/// The same random number for both sides. Its top limb is seldom full.
pub fn number(len: usize) -> (BigInt, Integer) {
    both(BigInt::from_limbs(input::limbs(len)) >> fastrand::u32(..32))
}

pub fn both(x: BigInt) -> (BigInt, Integer) {
    let theirs = Integer::from(&x);
    (x, theirs)
}

/// Times two calls, whose last results must be `same`.
pub fn compared<A, B>(
    timer: Timer,
    mut ours: impl FnMut() -> A,
    mut theirs: impl FnMut() -> B,
    same: impl Fn(A, B) -> bool,
) -> Duel {
    let (mut x, mut y) = (ours(), theirs());
    let duel = timer.duel(|| x = black_box(&mut ours)(), || y = black_box(&mut theirs)());
    assert!(same(x, y), "GMP disagrees");
    duel
}

/// [`compared`], where the peer writes over its last result.
pub fn reusing<A, B: Default>(
    timer: Timer,
    mut ours: impl FnMut() -> A,
    mut theirs: impl FnMut(&mut B),
    same: impl Fn(A, B) -> bool,
) -> Duel {
    let mut result = B::default();
    let duel = timer
        .duel(|| _ = black_box(&black_box(&mut ours)()), || black_box(&mut theirs)(&mut result));
    assert!(same(ours(), result), "the peer disagrees");
    duel
}

pub fn same(ours: BigInt, theirs: Integer) -> bool {
    Integer::from(ours) == theirs
}

pub fn same_pair(ours: (BigInt, BigInt), theirs: (Integer, Integer)) -> bool {
    same(ours.0, theirs.0) && same(ours.1, theirs.1)
}

pub fn race(run: &mut Run, title: &str, lens: &[usize], duel: impl FnMut(Timer, usize) -> Duel) {
    run.race(Race { title, peer: "GMP", unit: "Limbs", target: TARGET }, lens, duel);
}

pub fn sum(run: &mut Run) {
    race(run, "`BigInt` sum, 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let ((a, x), (b, y)) = (number(len), number(len));
        reusing(timer, || &a + &b, |z: &mut Integer| z.assign(&x + &y), same)
    });
    race(run, "`BigInt` sum and difference in place", &SHORT_LENS, |timer, len| {
        let ((mut a, mut x), (b, y)) = (number(len), number(len));
        let duel = timer.duel(
            || {
                *black_box(&mut a) += &b;
                *black_box(&mut a) -= &b;
            },
            || {
                *black_box(&mut x) += &y;
                *black_box(&mut x) -= &y;
            },
        );
        assert!(same(a, x), "GMP disagrees");
        duel
    });
}

pub fn divide(run: &mut Run) {
    let div_rem = |timer, dividend_len, divisor_len| {
        let ((a, x), (b, y)) = (number(dividend_len), number(divisor_len));
        let theirs = |(q, r): &mut (Integer, Integer)| (q, r).assign(x.div_rem_ref(&y));
        reusing(timer, || a.div_rem(&b).unwrap(), theirs, same_pair)
    };
    race(run, "`BigInt::div_rem`, 2n limbs by n = 1 to 300", &SHORT_LENS, |timer, len| {
        div_rem(timer, 2 * len, len)
    });
    race(run, "`BigInt::div_rem` by one limb", &[1, 7, 61, 300], |timer, len| {
        div_rem(timer, len, 1)
    });
    race(run, "`BigInt` remainder by one limb", &[1, 3, 13, 300], |timer, len| {
        let ((a, x), (b, y)) = (number(len), number(1));
        reusing(timer, || &a % &b, |z: &mut Integer| z.assign(&x % &y), same)
    });
    race(run, "`BigInt::div_rem`, 3,001 limbs by n", &[3, 47, 170, 1_300], |timer, len| {
        div_rem(timer, 3_001, len)
    });
    race(run, "`BigInt` quotient of 100 limbs, by n", &[30, 2_900, 156_250], |timer, len| {
        let ((a, x), (b, y)) = (number(len + 100), number(len));
        reusing(timer, || &a / &b, |z: &mut Integer| z.assign(&x / &y), same)
    });
}

pub fn text(run: &mut Run) {
    race(run, "`BigInt` from decimal, 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let text = number(len).1.to_string();
        let c_text = CString::new(text.as_str()).unwrap();
        // SAFETY: the number is initialised, and the text ends with a zero byte.
        let theirs =
            |z: &mut Integer| _ = unsafe { gmp::mpz_set_str(z.as_raw_mut(), c_text.as_ptr(), 10) };
        reusing(timer, || text.parse().unwrap(), theirs, same)
    });
    race(run, "`BigInt` to decimal, 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let (a, x) = number(len);
        let theirs = |text: &mut Vec<u8>| {
            text.resize(20 * len + 2, 0);
            // SAFETY: a limb takes fewer than 20 digits, which leaves room for the zero byte.
            unsafe { gmp::mpz_get_str(text.as_mut_ptr().cast(), 10, x.as_raw()) };
        };
        let same = |a: String, x: Vec<u8>| x.starts_with((a + "\0").as_bytes());
        reusing(timer, || a.to_str_radix(10).unwrap(), theirs, same)
    });
}

pub fn power(run: &mut Run) {
    race(run, "`BigInt::pow` of 7, results of 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let ((a, x), exponent) = (both(7.into()), 22 * len as u32);
        let theirs = |z: &mut Integer| z.assign((&x).pow(exponent));
        reusing(timer, || a.pow(exponent.into()).unwrap(), theirs, same)
    });
    race(run, "`BigInt::pow`, fifth powers", &[1, 3, 13, 61], |timer, len| {
        let (a, x) = number(len);
        let theirs = |z: &mut Integer| z.assign((&x).pow(5));
        reusing(timer, || BigInt::pow(&a, 5).unwrap(), theirs, same)
    });
    race(run, "`BigInt::isqrt`, 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let (a, x) = number(len);
        reusing(timer, || a.isqrt().unwrap(), |z: &mut Integer| z.assign(x.sqrt_ref()), same)
    });
    race(run, "`BigInt::isqrt_rem`, 1 to 300 limbs", &SHORT_LENS, |timer, len| {
        let ((a, x), mut root) = (number(len), Integer::new());
        let theirs = |z: &mut Integer| (&mut root, z).assign(x.sqrt_rem_ref());
        reusing(timer, || a.isqrt_rem().unwrap().1, theirs, same)
    });
}

pub fn modular_power(run: &mut Run) {
    let pow_mod = |timer, len: usize, modulus: BigInt| {
        // Long moduli take short exponents, to keep the race short.
        let ((e, f), (m, n)) = (number(if len > 61 { 3 } else { 31 }), both(modulus));
        let (a, x) = both(number(len).0 | 1);
        let theirs = |z: &mut Integer| z.assign(x.pow_mod_ref(&f, &n).unwrap());
        reusing(timer, || a.pow_mod(&e, &m).unwrap(), theirs, same)
    };
    race(run, "`BigInt::pow_mod`, odd moduli", &SHORT_LENS, |timer, len| {
        pow_mod(timer, len, number(len).0 | 1)
    });
    race(run, "`BigInt::pow_mod`, even moduli", &[1, 5, 32, 170], |timer, len| {
        pow_mod(timer, len, number(len).0 & -8)
    });
    race(run, "`BigInt::pow_mod`, powers of two", &[1, 2, 4, 13, 32, 90, 300], |timer, len| {
        pow_mod(timer, len, BigInt::from(1) << (64 * len))
    });
}

pub fn other(run: &mut Run) {
    let lens = [1, 4, 29, 300];
    let mut race = |title, duel: fn(Timer, usize) -> Duel| {
        run.race(Race { title, peer: "GMP", unit: "Limbs", target: Target::None }, &lens, duel);
    };
    race("`BigInt` product, 1 to 300 limbs", |timer, len| {
        let ((a, x), (b, y)) = (number(len), number(len));
        compared(timer, || &a * &b, || (&x * &y).complete(), same)
    });
    race("`BigInt` shifts, left and right", |timer, len| {
        let (a, x) = number(len);
        let theirs = || ((&x << 77u32).complete(), (&x >> 13u32).complete());
        compared(timer, || (&a << 77, &a >> 13), theirs, same_pair)
    });
    race("`BigInt` logic, `&` and `^` of opposite signs", |timer, len| {
        let ((a, x), (b, y)) = (number(len), both(-number(len).0));
        let theirs = || ((&x & &y).complete(), (&x ^ &y).complete());
        compared(timer, || (&a & &b, &a ^ &b), theirs, same_pair)
    });
    race("`BigInt` logic, `|` and `!`", |timer, len| {
        let ((a, x), (b, y)) = (number(len), number(len));
        let theirs = || ((&x | &y).complete(), (!&x).complete());
        compared(timer, || (&a | &b, !&a), theirs, same_pair)
    });
    race("`BigInt` shifts and logic in place", |timer, len| {
        let ((mut a, mut x), (b, y)) = (number(len), number(len));
        macro_rules! steps {
            ($z:ident, $other:ident) => {{
                let z = black_box(&mut $z);
                *z <<= 3u32;
                *z ^= &$other;
                *z |= 1u32;
                *z ^= &$other;
                *z >>= 3u32;
            }};
        }
        let duel = timer.duel(|| steps!(a, b), || steps!(x, y));
        assert!(same(a, x), "GMP disagrees");
        duel
    });
    fn root<const DEGREE: u32>(timer: Timer, len: usize) -> Duel {
        let (a, x) = number(len);
        compared(timer, || a.iroot(DEGREE).unwrap(), || x.root_ref(DEGREE).complete(), same)
    }
    race("`BigInt::iroot` of degree 3", root::<3>);
    race("`BigInt::iroot` of degree 37", root::<37>);
    race("`BigInt::rem_euclid`, 2n limbs by n", |timer, len| {
        let ((a, x), (b, y)) = (both(-number(2 * len).0), number(len));
        compared(timer, || a.rem_euclid(&b).unwrap(), || (&x).rem_euc(&y).complete(), same)
    });
    race("`BigInt::try_product` of 1 to 20n, against a loop", |timer, len| {
        let factors: Vec<_> = (1..=20 * len).map(BigInt::from).collect();
        let theirs = || (1..=20 * len as u32).fold(Integer::from(1), |product, k| product * k);
        compared(timer, || BigInt::try_product(&factors).unwrap(), theirs, same)
    });
}

pub fn other_forms(run: &mut Run) {
    let mut race = |title, duel: fn(Timer, usize) -> Duel| {
        let race = Race { title, peer: "GMP", unit: "Limbs", target: Target::None };
        run.race(race, &[1, 13, 300, 7_000], duel);
    };
    race("`BigInt` to bytes and back, in both orders", |timer, len| {
        let (a, x) = number(len);
        let ours = || {
            let little = BigInt::from_bytes_le(&a.to_bytes_le().unwrap()).unwrap();
            (little, BigInt::from_bytes_be(&a.to_bytes_be().unwrap()).unwrap())
        };
        let by = |order| Integer::from_digits(&x.to_digits::<u8>(order), order);
        compared(timer, ours, || (by(Order::Lsf), by(Order::Msf)), same_pair)
    });
    fn in_radix<const RADIX: u32>(timer: Timer, len: usize) -> Duel {
        let ((a, x), radix) = (number(len), RADIX as i32);
        let ours = || BigInt::from_str_radix(&a.to_str_radix(RADIX).unwrap(), RADIX).unwrap();
        compared(
            timer,
            ours,
            || Integer::from_str_radix(&x.to_string_radix(radix), radix).unwrap(),
            same,
        )
    }
    race("`BigInt` to digits of radix 100 and back, against text", |timer, len| {
        let (a, x) = number(len);
        let ours = || BigInt::from_digits(&a.to_digits(100).unwrap(), 100).unwrap();
        compared(timer, ours, || x.to_string().parse().unwrap(), same)
    });
    race("`BigInt` to hexadecimal and back", in_radix::<16>);
    race("`BigInt` to radix 36 and back", in_radix::<36>);
}
