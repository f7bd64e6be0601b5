//! Code that is generic over integers, by `num-traits` and `num-integer`.

use exact_ntt::BigInt;
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::{
    CheckedDiv, Euclid, FromPrimitive, NumAssignRef, NumRef, One, Pow, RefNum, Signed, ToPrimitive,
};

use crate::support::check;
use crate::support::integers::{Operand, oracle};

/// What the traits say about a and b ≠ 0.
fn results<T: Integer + Roots + Signed + Euclid + NumRef + NumAssignRef + Clone>(
    a: T,
    b: T,
) -> Vec<T>
where
    for<'a> &'a T: RefNum<T>,
{
    let ((q, r), (floor, modulo)) = (a.div_rem(&b), a.div_mod_floor(&b));
    let flags = [a.is_even(), a.is_multiple_of(&b), a.is_positive(), a.is_negative()];
    let mut results = vec![q, r, floor, modulo, a.div_ceil(&b), a.gcd(&b), a.lcm(&b), &a * &b];
    results.extend([a.div_euclid(&b), a.rem_euclid(&b), a.signum(), a.abs_sub(&b), a.cbrt()]);
    results.extend(flags.map(|flag| if flag { T::one() } else { T::zero() }));
    results
}

#[test]
fn the_traits_mean_what_they_do_for_primitives() {
    for a in -30..=30i64 {
        for b in (-9..=9).filter(|&b| b != 0) {
            let expected: Vec<_> = results::<i64>(a, b).into_iter().map(BigInt::from).collect();
            assert_eq!(results::<BigInt>(a.into(), b.into()), expected, "{a}, {b}");
        }
    }
    assert_eq!(BigInt::one().checked_div(&BigInt::ZERO), None);
    assert_eq!(BigInt::ZERO.lcm(&BigInt::ZERO), BigInt::ZERO);
}

#[test]
fn cofactors_and_roots_agree_with_rug() {
    fn property(Operand(a): Operand, Operand(b): Operand, degree: u8) {
        let found = a.extended_gcd(&b);
        let cofactors = (oracle(&found.gcd), oracle(&found.x), oracle(&found.y));
        assert_eq!(cofactors, oracle(&a).extended_gcd(oracle(&b), rug::Integer::new()));
        assert_eq!(found.x * &a + found.y * &b, found.gcd);
        for degree in [1, 2, 3, 5, u32::from(degree) + 1, u32::MAX] {
            let x = if degree % 2 == 0 { Signed::abs(&a) } else { a.clone() };
            let root = x.nth_root(degree);
            assert_eq!(oracle(&root), oracle(&x).root(degree));
            let power = Pow::pow(&root, degree);
            assert_eq!(power.nth_root(degree), root);
            assert_eq!((&power - power.signum()).nth_root(degree), &root - root.signum());
        }
    }
    check(300, property as fn(_, _, _));
}

#[test]
fn floats_are_the_nearest_and_come_back() {
    fn property(Operand(a): Operand, excess: u8) {
        // Ties and their neighbours, where the bits that are cut off decide.
        let ties = [-1, 0, 1].map(|off| (BigInt::from((1u64 << 53) + 1) << excess) + off);
        for x in ties.into_iter().chain([a]) {
            let (text, float) = (x.to_string(), x.to_f64().unwrap());
            assert_eq!(
                (float, x.to_f32().unwrap()),
                (text.parse().unwrap(), text.parse().unwrap())
            );
            assert_eq!(BigInt::from_f64(float).map(|x| oracle(&x)), rug::Integer::from_f64(float));
        }
    }
    check(500, property as fn(_, _));
    let rounded = [-2.9, -0.5, 1e-300, f64::NAN].map(BigInt::from_f64);
    assert_eq!(rounded, [Some((-2).into()), Some(0.into()), Some(0.into()), None]);
}

#[test]
fn ratios_of_big_integers_work() {
    let ratio = |a: i64, b: i64| Ratio::new(BigInt::from(a), BigInt::from(b));
    let harmonic: Ratio<BigInt> = (1..=2000).map(|k| ratio(1, k)).sum();
    let factorial = rug::Integer::from(rug::Integer::factorial(2000));
    let sum: rug::Integer = (1..=2000).map(|k| factorial.clone() / k).sum();
    let shared = sum.clone().gcd(&factorial);
    assert_eq!(oracle(harmonic.numer()), sum / &shared);
    assert_eq!(oracle(harmonic.denom()), factorial / shared);
    assert_eq!([harmonic.floor(), (-&harmonic).round()], [ratio(8, 1), ratio(-8, 1)]);
    assert!(ratio(8178, 1000) < harmonic && harmonic < ratio(8179, 1000));

    assert_eq!("6/-4".parse::<Ratio<BigInt>>().unwrap().to_string(), "-3/2");
    assert_eq!(Ratio::<BigInt>::pow(&ratio(-2, 3), -3), ratio(-27, 8));
    assert_eq!(ratio(7, 2) % ratio(4, 3) * ratio(3, 5) / ratio(-1, 4), ratio(-2, 1));
}

#[test]
fn cofactors_are_the_least() {
    for (a, b) in (-24..=24).flat_map(|a| (-24..=24).map(move |b| (a, b))).chain([(240, 46)]) {
        let found = BigInt::from(a).extended_gcd(&b.into());
        let expected = rug::Integer::from(a).extended_gcd(b.into(), rug::Integer::new());
        assert_eq!((oracle(&found.gcd), oracle(&found.x), oracle(&found.y)), expected, "{a}, {b}");
    }
}
