//! Polynomials: with many small coefficients, and with a few that are each a large request.

use std::fmt::Write;

use exact_ntt::{
    AlgebraError, BigInt, BigModulus, CollapsibleSet, Error, Integers, PointValues, Points, Poly,
    Quotient, Result, Ring, find_recurrence, recurrence_term, recurrence_terms, shift_samples,
};

use crate::allocator::rationed;
use crate::support::integers::random;
use crate::support::rings::{Source, big_field, integer_poly, modulus};
use crate::support::{FRIENDLY, UNFRIENDLY, seeded};
use crate::{LARGE_BYTES, Length, survive};

/// The limbs of a coefficient that is a large request by itself.
const WIDE_LIMBS: usize = LARGE_BYTES / 8 + 1;

fn wide_integers(count: usize) -> Vec<BigInt> {
    let mut rng = seeded(7);
    (0..count).map(|_| random(&mut rng, WIDE_LIMBS)).collect()
}

/// What every ring can do, on these distinct `values`.
fn in_any_ring<R: Ring>(ring: &R, values: &[R::Element]) {
    let poly = |parts: &[&[R::Element]]| Poly::new(ring.clone(), parts.concat());
    let (len, half, x) = (values.len(), &values[..values.len() / 2], &values[0]);
    let (f, monic) = (poly(&[values]), poly(&[half, &[ring.one()]]));
    let (unit, no_constant) =
        (poly(&[&[ring.one()], half]), poly(&[&[ring.zero(), ring.one()], half]));
    let (multiple, square, images) = (&f * &monic, &unit * &unit, f.evaluate_many(values).unwrap());
    survive! {
        f.try_add(&monic)?.try_sub(&unit)?.try_neg();
        f.try_mul(&monic);
        multiple.div_rem(&monic);
        f.div_rem(&monic);
        monic.pow(5);
        unit.pow_series(20, len);
        f.derivative();
        f.taylor_shift(x);
        f.div_series(&unit, len);
        unit.inverse_series(len);
        square.sqrt_series(len);
        f.compose_series(&no_constant, len);
        monic.compose_series(&unit, len);
        no_constant.revert_series(len);
        f.evaluate_many(values);
        f.evaluate_geometric(x, &values[1], len);
        f.evaluate_geometric(x, &ring.one(), len);
        Poly::from_roots(ring.clone(), values);
        Poly::interpolate(ring.clone(), values, &images);
        shift_samples(ring.clone(), values, x, len);
        recurrence_term(ring.clone(), half, half, 2 * len as u64);
        recurrence_terms(ring.clone(), half, half, 2 * len as u64, len);
        multiple.gcd(&f.try_mul(&unit)?);
        Quotient::new(monic.pow(1)?)?.try_mul(&f, &f);
        {
            let points = Points::new(ring.clone(), values)?;
            let given = PointValues::new(&points, &images)?;
            given.try_add(&monic.to_point_values(&points)?)?.to_poly()
        };
    }
}

/// What only a field can do.
fn in_a_field<R: Ring>(ring: &R, values: &[R::Element]) {
    in_any_ring(ring, values);
    let poly = |parts: &[&[R::Element]]| Poly::new(ring.clone(), parts.concat());
    let (len, f) = (values.len(), poly(&[&[ring.one()], values]));
    let (g, minus_one) = (poly(&[&values[1..], &[ring.one()]]), ring.neg(&ring.one()));
    let pair = [values[0].clone(), ring.mul(&values[0], &minus_one)];
    survive! {
        f.integral();
        f.log_series(len)?.exp_series(len);
        f.pow_series(1 << 40, len);
        f.extended_gcd(&g);
        Quotient::new(g.pow(1)?)?.try_inverse(&f);
        Poly::interpolate_geometric(ring.clone(), &values[0], &values[1], values);
        find_recurrence(ring.clone(), values);
        {
            let set = CollapsibleSet::from_points(ring.clone(), &pair)?;
            set.interpolate(&set.evaluate(values)?)
        };
    }
}

#[test]
fn modulo_a_word() {
    for prime in [FRIENDLY, (1 << 61) - 1] {
        in_a_field(&modulus(prime), &Source::new(modulus(prime)).elements(260));
    }
    let ring = modulus(FRIENDLY);
    let root = exact_ntt::modular::root_of_unity(512, FRIENDLY).unwrap();
    let values = Source::new(ring).elements(512);
    survive! {
        CollapsibleSet::from_root(ring, root, 512)?.interpolate(&values);
    }
}

#[test]
fn factoring() {
    for prime in [2, UNFRIENDLY] {
        let mut source = Source::new(modulus(prime));
        let roots = Poly::from_roots(source.ring, &source.elements(50)).unwrap();
        let f = source.monic(70) * source.monic(5).pow(2).unwrap() * roots;
        survive! {
            f.factor();
            f.roots();
            f.centered();
        }
    }
}

#[test]
fn modulo_a_short_big_integer() {
    in_a_field(&big_field(), &Source::new(big_field()).elements(66));
}

#[test]
#[ignore = "slow"]
fn modulo_a_long_big_integer() {
    // A Mersenne prime. Testing it would take minutes, so what does that is left out.
    let ring = BigModulus::new((BigInt::from(1) << 9689) - 1).unwrap();
    let values = wide_integers(3);
    let f = Poly::new(ring.clone(), [vec![1.into()], values.clone()].concat());
    let (root, square) = (ring.neg(&ring.one()), f.pow(2).unwrap());
    survive! {
        f.div_rem(&square)?.1.taylor_shift(&values[0]);
        f.log_series(4)?.exp_series(4);
        f.pow_series(1 << 40, 4);
        square.sqrt_series(4);
        square.compose_series(&f, 4);
        square.evaluate_geometric(&values[0], &values[1], 7);
        Poly::interpolate_geometric(ring.clone(), &values[0], &values[1], &values);
        Poly::interpolate(ring.clone(), &values, &values);
        shift_samples(ring.clone(), &values, &values[0], 3);
        recurrence_terms(ring.clone(), &values, &values, 20, 3);
        CollapsibleSet::coset(ring.clone(), values[0].try_clone()?, root.try_clone()?, 2)?.evaluate(&values);
    }
}

#[test]
fn over_short_integers() {
    let values: Vec<BigInt> = (2..62).map(BigInt::from).collect();
    in_any_ring(&Integers, &values);
    // Its quotient and the gcd come from images modulo primes.
    let g = Poly::new(Integers, (1..1000).map(BigInt::from).collect());
    let square = &g * &g;
    survive! {
        square.div_rem(&g);
        square.gcd(&g);
    }
}

#[test]
#[ignore = "slow"]
fn over_long_integers() {
    in_any_ring(&Integers, &wide_integers(4));
}

#[test]
#[ignore = "slow"]
fn over_a_quotient_ring() {
    let mut source = Source::new(modulus(FRIENDLY));
    let ring = Quotient::new(source.monic(WIDE_LIMBS)).unwrap();
    let values: Vec<_> = (0..4).map(|_| source.poly(WIDE_LIMBS)).collect();
    let f = Poly::new(ring.clone(), [vec![ring.one()], values.clone()].concat());
    survive! {
        f.try_mul(&f)?.div_rem(&f);
        f.inverse_series(5);
        f.evaluate_many(&values);
    }
}

#[test]
fn text() {
    let is_error =
        |result: Result<_>| matches!(result, Err(Error::Algebra(AlgebraError::NoLogarithm { .. })));
    let (wide, long) = (Poly::new(Integers, wide_integers(3)), integer_poly(&[7; 500]));
    let jobs: [&dyn Fn() -> bool; 3] = [
        &|| write!(Length(0), "{wide}").is_err(),
        &|| write!(Length(0), "{long:>9}").is_err(),
        // An error's own text has room for only the start of a coefficient.
        &|| is_error(wide.log_series(5)),
    ];
    for (index, fails) in jobs.into_iter().enumerate() {
        let requests = rationed(LARGE_BYTES, usize::MAX, fails).1;
        assert!(requests > 0, "job {index}");
        assert!(
            (0..requests).all(|refused| rationed(LARGE_BYTES, refused, fails).0),
            "job {index}"
        );
    }
}
