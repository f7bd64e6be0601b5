//! The calls that are timed. This file is compiled twice, once for each version of the library.

use harness::input;

use super::library::{BigInt, BigModulus, Integers, Modulus, Negacyclic, Ntt, NttWord, Poly};
use super::library::{Context, Word, convolve, limbs, shift_samples};
use crate::side::{Side, side};

const SERIES_PRIME: u64 = 998_244_353;

fn residues<W: Copy + Into<u64> + TryFrom<u64>>(len: usize, modulus: W) -> Vec<W> {
    let narrow = |residue| W::try_from(residue).ok().expect("a residue is below its modulus");
    input::residues(len, modulus.into()).into_iter().map(narrow).collect()
}

fn widened<W: Into<u64>>(values: Vec<W>) -> Vec<u64> {
    values.into_iter().map(Into::into).collect()
}

pub fn product(long: usize, short: usize) -> impl Side {
    let (a, b) = (input::limbs(long), input::limbs(short));
    side(vec![1; long + short], move |product| limbs::mul(product, &a, &b).unwrap(), widened)
}

pub fn square(len: usize) -> impl Side {
    let a = input::limbs(len);
    side(vec![1; 2 * len], move |square| limbs::square(square, &a).unwrap(), widened)
}

pub fn convolution<W>(long: usize, short: usize, modulus: W) -> impl Side
where
    W: Word + Into<u64> + TryFrom<u64>,
{
    let (a, b) = (residues(long, modulus), residues(short, modulus));
    side(Vec::new(), move |result| *result = convolve::modular(&a, &b, modulus).unwrap(), widened)
}

fn two_threads() -> Context {
    let mut context = Context::new().unwrap();
    context.set_threads(2).unwrap();
    context
}

pub fn shared_product(len: usize) -> impl Side {
    let (mut context, a, b) = (two_threads(), input::limbs(len), input::limbs(len));
    side(vec![1; 2 * len], move |product| context.mul(product, &a, &b).unwrap(), widened)
}

pub fn shared_convolution(len: usize, modulus: u64) -> impl Side {
    let (mut context, a, b) = (two_threads(), residues(len, modulus), residues(len, modulus));
    side(Vec::new(), move |result| *result = context.modular(&a, &b, modulus).unwrap(), widened)
}

/// A forward and an inverse transform in natural order. The result is the transformed values.
pub fn round_trip<W: NttWord + TryFrom<u64>>(len: usize, prime: W) -> impl Side {
    let plan = Ntt::new(len, prime).unwrap();
    let mut values = residues(len, prime);
    plan.forward(&mut values).unwrap();
    let run = move |values: &mut Vec<W>| {
        plan.inverse(values).unwrap();
        plan.forward(values).unwrap();
    };
    side(values, run, widened)
}

/// As `round_trip`, with the transformed values in bit-reversed order.
pub fn bit_reversed_round_trip<W: NttWord + TryFrom<u64>>(len: usize, prime: W) -> impl Side {
    let plan = Ntt::new(len, prime).unwrap();
    let mut values = residues(len, prime);
    plan.forward_bit_reversed(&mut values).unwrap();
    let run = move |values: &mut Vec<W>| {
        plan.inverse_bit_reversed(values).unwrap();
        plan.forward_bit_reversed(values).unwrap();
    };
    side(values, run, widened)
}

/// Two transforms, a pointwise product and a transform back, in reused buffers.
pub fn negacyclic<W: NttWord + TryFrom<u64>>(degree: usize, prime: W) -> impl Side {
    let plan = Negacyclic::new(degree, prime).unwrap();
    let (a, b) = (residues(degree, prime), residues(degree, prime));
    let (product, mut factor) = (a.clone(), b.clone());
    let run = move |product: &mut Vec<W>| {
        product.copy_from_slice(&a);
        factor.copy_from_slice(&b);
        plan.forward(product).unwrap();
        plan.forward(&mut factor).unwrap();
        plan.mul_transformed(product, &factor).unwrap();
        plan.inverse(product).unwrap();
    };
    side(product, run, widened)
}

/// `call` on a random series with the given constant term.
fn series(
    terms: usize,
    constant: u64,
    call: impl Fn(&Poly<Modulus>) -> Poly<Modulus>,
) -> impl Side {
    let ring = Modulus::new(SERIES_PRIME).unwrap();
    let mut coefficients = input::residues(terms, SERIES_PRIME);
    coefficients[0] = constant;
    let f = Poly::new(ring, coefficients);
    side(Poly::zero(ring), move |result| *result = call(&f), Poly::into_coefficients)
}

pub fn inverse_series(terms: usize) -> impl Side {
    series(terms, 3, move |f| f.inverse_series(terms).unwrap())
}

pub fn exp_series(terms: usize) -> impl Side {
    series(terms, 0, move |f| f.exp_series(terms).unwrap())
}

pub fn evaluation(terms: usize) -> impl Side {
    let points = input::residues(terms, SERIES_PRIME);
    series(terms, 1, move |f| Poly::new(*f.ring(), f.evaluate_many(&points).unwrap()))
}

pub fn polynomial_gcd(terms: usize) -> impl Side {
    let other = Poly::new(Modulus::new(SERIES_PRIME).unwrap(), input::residues(terms - 1, 1 << 29));
    series(terms, 1, move |f| f.gcd(&other).unwrap())
}

/// A quotient of `terms` terms, by a divisor of `divisor_terms`.
pub fn polynomial_division(terms: usize, divisor_terms: usize) -> impl Side {
    let ring = Modulus::new(SERIES_PRIME).unwrap();
    let divisor = Poly::new(ring, input::residues(divisor_terms, 1 << 29));
    series(terms + divisor_terms - 1, 1, move |f| f.div_rem(&divisor).unwrap().1)
}

/// A power of 1 + x^1000.
pub fn sparse_power(exponent: usize) -> impl Side {
    let mut coefficients = vec![0; 1001];
    (coefficients[0], coefficients[1000]) = (1, 1);
    let f = Poly::new(Modulus::new(SERIES_PRIME).unwrap(), coefficients);
    series(1, 1, move |_| f.pow(exponent as u64).unwrap())
}

pub fn shifted_samples(terms: usize) -> impl Side {
    series(terms, 1, move |f| {
        Poly::new(
            *f.ring(),
            shift_samples(*f.ring(), f.coefficients(), &123_456_789, terms).unwrap(),
        )
    })
}

fn small_terms(len: usize) -> Vec<i64> {
    input::residues(len, 1 << 20).into_iter().map(u64::cast_signed).collect()
}

pub fn correlation(terms: usize) -> impl Side {
    let (a, b) = (small_terms(terms), small_terms(terms));
    let run = move |result: &mut _| *result = convolve::correlate(&a, &b).unwrap();
    side(Vec::new(), run, |sums: Vec<i64>| sums.into_iter().map(i64::cast_unsigned).collect())
}

pub fn wrapping_product(long: usize, short: usize) -> impl Side {
    let (a, b) = (input::limbs(long), input::limbs(short));
    side(Vec::new(), move |result| *result = convolve::wrapping(&a, &b).unwrap(), widened)
}

fn all_limbs(values: Vec<BigInt>) -> Vec<u64> {
    values.into_iter().flat_map(BigInt::into_limbs).collect()
}

pub fn exact_product(long: usize, short: usize) -> impl Side {
    let (a, b) = (small_terms(long), small_terms(short));
    let run = move |result: &mut _| *result = convolve::exact(&a, &b).unwrap();
    side(Vec::new(), run, |sums: Vec<i64>| sums.into_iter().map(i64::cast_unsigned).collect())
}

pub fn narrow_wrapping_product(len: usize) -> impl Side {
    let (a, b) = (residues(len, u32::MAX), residues(len, u32::MAX));
    side(Vec::new(), move |result| *result = convolve::wrapping(&a, &b).unwrap(), widened)
}

/// 2 · `len` terms by `len`.
pub fn middle_product(len: usize, modulus: u64) -> impl Side {
    let (a, b) = (residues(2 * len, modulus), residues(len, modulus));
    side(Vec::new(), move |result| *result = convolve::middle(&a, &b, modulus).unwrap(), widened)
}

pub fn wrapped_product(len: usize, modulus: u64) -> impl Side {
    let (a, b) = (residues(len, modulus), residues(len, modulus));
    let run = move |result: &mut _| *result = convolve::negacyclic(&a, &b, len, modulus).unwrap();
    side(Vec::new(), run, widened)
}

pub fn big_terms(len: usize, bits: usize) -> impl Side {
    let term = |_| number(bits.div_ceil(64)) >> (bits.next_multiple_of(64) - bits);
    let [a, b] = [(); 2].map(|()| (0..len).map(term).collect::<Vec<_>>());
    side(Vec::new(), move |result| *result = convolve::exact(&a, &b).unwrap(), all_limbs)
}

pub fn integer_derivative(terms: usize) -> impl Side {
    let f = Poly::new(Integers, small_terms(terms).into_iter().map(BigInt::from).collect());
    let run = move |result: &mut _| *result = f.derivative().unwrap().into_coefficients();
    side(Vec::new(), run, all_limbs)
}

/// Coefficients of both signs.
fn integer_polynomial(terms: usize, bits: usize) -> Poly<Integers> {
    let term = |_| {
        let magnitude = number(bits.div_ceil(64)) >> (bits.next_multiple_of(64) - bits);
        if fastrand::bool() { -magnitude } else { magnitude }
    };
    Poly::new(Integers, (0..terms).map(term).collect())
}

fn on_integers(call: impl Fn() -> Poly<Integers>) -> impl Side {
    side(Vec::new(), move |result| *result = call().into_coefficients(), all_limbs)
}

pub fn integer_sum(bits: usize) -> impl Side {
    let [f, g] = [3000; 2].map(|terms| integer_polynomial(terms, bits));
    on_integers(move || &f + &g)
}

pub fn integer_negative(bits: usize) -> impl Side {
    let f = integer_polynomial(3000, bits);
    on_integers(move || -&f)
}

pub fn integer_multiple(bits: usize) -> impl Side {
    let (f, factor) = (integer_polynomial(3000, bits), integer_polynomial(1, 13));
    on_integers(move || &f * &factor)
}

/// By a monic divisor of so many terms.
pub fn integer_quotient(bits: usize, terms: usize) -> impl Side {
    let low = integer_polynomial(terms - 1, 13).into_coefficients();
    let divisor = Poly::new(Integers, [low, vec![BigInt::from(1)]].concat());
    let f = integer_polynomial(3000, bits) * &divisor;
    on_integers(move || f.div_rem(&divisor).unwrap().0)
}

pub fn integer_series(bits: usize) -> impl Side {
    let terms = (0..64).map(|power| BigInt::from(i8::from(power == 0) - i8::from(power == 63)));
    let (f, divisor) = (integer_polynomial(3000, bits), Poly::new(Integers, terms.collect()));
    on_integers(move || f.div_series(&divisor, 3000).unwrap())
}

pub fn integer_shift(bits: usize) -> impl Side {
    let f = integer_polynomial(45, bits);
    on_integers(move || f.taylor_shift(&BigInt::from(1)).unwrap())
}

pub fn integer_sparse_power(exponent: usize) -> impl Side {
    let f =
        Poly::new(Integers, (0..=1000).map(|i| BigInt::from(u8::from(i % 1000 == 0))).collect());
    on_integers(move || f.pow(exponent as u64).unwrap())
}

/// Two polynomials modulo 2^`bits` − 1.
fn wide_pair(terms: usize, bits: usize) -> [Poly<BigModulus>; 2] {
    let ring = BigModulus::new((BigInt::from(1) << bits) - 1).unwrap();
    [(); 2].map(|()| Poly::new(ring.clone(), integer_polynomial(terms, bits).into_coefficients()))
}

pub fn wide_sum(bits: usize) -> impl Side {
    let [f, g] = wide_pair(3000, bits);
    side(Vec::new(), move |result| *result = (&f + &g).into_coefficients(), all_limbs)
}

pub fn wide_gcd(bits: usize) -> impl Side {
    let [f, g] = wide_pair(400, bits);
    side(Vec::new(), move |result| *result = f.gcd(&g).unwrap().into_coefficients(), all_limbs)
}

/// The inverse of 1 + x^63, modulo 2^255 − 19.
pub fn wide_sparse_inverse(terms: usize) -> impl Side {
    let ring = BigModulus::new((BigInt::from(1) << 255) - 19).unwrap();
    let f = Poly::new(ring, (0..64).map(|i| BigInt::from(u8::from(i % 63 == 0))).collect());
    let run = move |result: &mut _| *result = f.inverse_series(terms).unwrap().into_coefficients();
    side(Vec::new(), run, all_limbs)
}

fn number(len: usize) -> BigInt {
    BigInt::from_limbs(input::limbs(len))
}

pub fn parsing(len: usize) -> impl Side {
    let text = number(len).to_string();
    side(BigInt::ZERO, move |result| *result = text.parse().unwrap(), BigInt::into_limbs)
}

pub fn printing(len: usize) -> impl Side {
    let x = number(len);
    let run = move |text: &mut String| *text = x.to_str_radix(10).unwrap();
    side(String::new(), run, |text| widened(text.into_bytes()))
}

/// 2 · `len` limbs by `len`.
pub fn division(len: usize) -> impl Side {
    let (a, b) = (number(2 * len), number(len));
    let run = move |result: &mut _| *result = a.div_rem(&b).unwrap();
    side((BigInt::ZERO, BigInt::ZERO), run, |(q, r)| [q.limbs(), r.limbs()].concat())
}

pub fn gcd(len: usize) -> impl Side {
    let (a, b) = (number(len), number(len));
    side(BigInt::ZERO, move |result| *result = a.gcd(&b).unwrap(), BigInt::into_limbs)
}

/// An exponent of one limb, and an odd modulus.
pub fn modular_power(len: usize) -> impl Side {
    let (base, exponent, modulus) = (number(len), number(1), number(len) | BigInt::from(1));
    let run = move |result: &mut _| *result = base.pow_mod(&exponent, &modulus).unwrap();
    side(BigInt::ZERO, run, BigInt::into_limbs)
}
