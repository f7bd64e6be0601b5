//! Residue-number rings, against polynomials of `rug` integers.

use exact_ntt::modular::ntt_primes;
use exact_ntt::{BigInt, Error, EvaluationForm, RnsPoly, RnsRing, TransformError};
use rug::Integer;
use rug::integer::Order;
use rug::ops::RemRounding;

use crate::support::integers::ours;
use crate::support::transforms::*;
use crate::support::*;

/// Complete and incomplete transforms, an even modulus, and the largest primes.
fn rings() -> Vec<RnsRing> {
    let mixed = [2, 3329, 13, GOLDILOCKS, u64::MAX - 58, 1_000_000_007];
    let primes = [vec![97], mixed.into(), ntt_primes(62, 128, 4).unwrap()];
    let of_degree = |degree| primes.iter().map(move |primes| RnsRing::new(degree, primes).unwrap());
    [1, 2, 64].into_iter().flat_map(of_degree).collect()
}

fn modulus(ring: &RnsRing) -> Integer {
    ring.primes().iter().product()
}

/// Signed coefficients that are longer than any modulus here, and their polynomial.
fn operand(ring: &RnsRing, seed: u64) -> (Vec<Integer>, RnsPoly) {
    let limbs = random(6 * ring.degree(), u64::MAX, seed);
    let signed = |limbs| Integer::from_digits::<u64>(limbs, Order::Lsf).keep_signed_bits(384);
    let coefficients: Vec<_> = limbs.chunks(6).map(signed).collect();
    let poly = ring.from_integers(&coefficients.iter().map(ours).collect::<Vec<_>>()).unwrap();
    (coefficients, poly)
}

fn assert_lifts_to(poly: &RnsPoly, expected: impl IntoIterator<Item = Integer>) {
    let q = modulus(poly.ring());
    let offset = (q.clone() - 1u8) / 2u8;
    let centred = expected.into_iter().map(|c| ours(&((c + &offset).rem_euc(&q) - &offset)));
    assert_eq!(poly.to_centered().unwrap(), centred.collect::<Vec<_>>(), "{:?}", poly.ring());
}

/// The sum of these terms c·x^k, modulo x^degree + 1.
fn wrapped(degree: usize, terms: impl Iterator<Item = (i128, Integer)>) -> Vec<Integer> {
    let mut sum = vec![Integer::new(); degree];
    for (k, c) in terms {
        let k = k.rem_euclid(2 * degree as i128) as usize;
        sum[k % degree] += if k < degree { c } else { -c };
    }
    sum
}

fn evaluations(poly: &RnsPoly) -> RnsPoly<EvaluationForm> {
    poly.clone().into_evaluations().unwrap()
}

#[test]
fn arithmetic_in_both_forms() {
    on_each_backend(|| {
        for ring in rings() {
            let ((a, x), (b, y)) = (operand(&ring, 1), operand(&ring, 2));
            let terms = (0..)
                .zip(&a)
                .flat_map(|(i, a)| (i..).zip(&b).map(move |(k, b)| (k, a.clone() * b)));
            assert_lifts_to(&(&x * &y), wrapped(ring.degree(), terms));
            assert_lifts_to(&(&x + &y), a.iter().zip(&b).map(|(a, b)| a.clone() + b));
            assert_lifts_to(&(&x - &y), a.iter().zip(&b).map(|(a, b)| a.clone() - b));
            assert_lifts_to(&-&x, a.iter().map(|a| -a.clone()));
            assert_lifts_to(&x.clone().scaled(&ours(&b[0])), a.iter().map(|a| a.clone() * &b[0]));

            let (u, v) = (evaluations(&x), evaluations(&y));
            let sum =
                ring.zero().unwrap().add_product(&u, &u).unwrap().add_product(&u, &v).unwrap();
            assert_eq!(sum, (&u + &v) * &u);
            assert_eq!((sum - v).into_coefficients().unwrap(), (&x + &y) * x - y);
        }
    });
}

#[test]
fn automorphisms_in_both_forms() {
    let by_blocks = [16, 1024].map(|degree| RnsRing::new(degree, &[12_289, 3329]).unwrap());
    for ring in rings().into_iter().chain(by_blocks) {
        let (a, x) = operand(&ring, 3);
        for exponent in [1, 3, 5, 127, 129, -1, -7, i64::MAX, i64::MIN + 1] {
            let terms = (0..).zip(&a).map(|(i, c)| (i * i128::from(exponent), c.clone()));
            let image = x.automorphism(exponent).unwrap();
            assert_lifts_to(&image, wrapped(ring.degree(), terms));
            assert_eq!(evaluations(&x).automorphism(exponent).unwrap(), evaluations(&image));
        }
        assert_eq!(x.automorphism(-2), Err(TransformError::EvenExponent { exponent: -2 }.into()));
    }
}

#[test]
fn centring_at_the_edges() {
    for ring in rings() {
        assert_eq!(*ring.modulus(), ours(&modulus(&ring)));
        for edge in [modulus(&ring) / 2, modulus(&ring) / 2 + 1, modulus(&ring) - 1, modulus(&ring)]
        {
            let poly = ring.from_integers(&vec![ours(&edge); ring.degree()]).unwrap();
            assert_lifts_to(&poly, vec![edge; ring.degree()]);
        }
        let poly = ring.from_signed(&vec![i64::MIN; ring.degree()]).unwrap();
        assert_lifts_to(&poly, vec![i64::MIN.into(); ring.degree()]);
    }
}

#[test]
fn residues_go_prime_by_prime() {
    let ring = RnsRing::new(2, &[5, 13]).unwrap();
    let poly = ring.from_signed(&[7, -1]).unwrap();
    assert_eq!(poly.residues(), [2, 4, 7, 12]);
    assert_eq!(ring.from_residues(&[7, 4, 20, 12]), Ok(poly));
}

#[test]
fn bad_rings_and_operands_are_refused() {
    assert_eq!(RnsRing::new(4, &[]), Err(TransformError::NoPrimes.into()));
    assert_eq!(RnsRing::new(4, &[17, 9]), Err(Error::NotPrime { modulus: 9 }));
    assert!(message(RnsRing::new(4, &[17, 97, 17])).contains("17 occurs twice"));
    assert!(message(RnsRing::new(3, &[17])).contains("not a power of two"));

    let ring = RnsRing::new(2, &[17, 97]).unwrap();
    assert!(message(ring.from_signed(&[1])).contains("expected 2 values, found 1"));
    assert!(message(ring.from_integers(&[BigInt::ZERO; 3])).contains("expected 2 values, found 3"));
    assert!(message(ring.from_residues::<EvaluationForm>(&[1, 2])).contains("expected 4 values"));
    let x = ring.zero::<EvaluationForm>().unwrap();
    for other in [RnsRing::new(4, &[17, 97]), RnsRing::new(2, &[97, 17])] {
        let y = other.unwrap().zero().unwrap();
        let sums = [x.clone().add_product(&x, &y), x.clone().add_product(&y, &x)];
        for result in [x.try_add(&y), x.try_sub(&y), x.try_mul(&y)].into_iter().chain(sums) {
            assert_eq!(result, Err(TransformError::DifferentRings.into()));
        }
    }
    assert_eq!(x.try_add(&RnsRing::new(2, &[17, 97]).unwrap().zero().unwrap()), Ok(x));
}

#[test]
fn arithmetic_in_place() {
    on_each_backend(|| {
        for ring in rings() {
            let (x, y) = (operand(&ring, 4).1, operand(&ring, 5).1);
            let mut z = x.clone();
            z.try_add_assign(&y).unwrap();
            z.try_mul_assign(&y).unwrap();
            z.negate();
            z.try_sub_assign(&x).unwrap();
            assert_eq!(z, ring.zero().unwrap() - (&x + &y) * &y - &x);
            let zero: RnsPoly = ring.zero().unwrap();
            assert_eq!([-zero.clone(), -&zero, &x + -&x], [(); 3].map(|()| zero.clone()));

            let mut sum = evaluations(&z);
            sum.add_product_assign(&evaluations(&x), &evaluations(&y)).unwrap();
            assert_eq!(sum, evaluations(&(z + x * y)));
        }
    });
}

/// x·numerator / denominator, to the nearest integer and halves upward.
fn rounded(x: &Integer, numerator: &Integer, denominator: &Integer) -> Integer {
    let doubled = Integer::from(x * numerator) * 2u8 + denominator;
    doubled.div_rem_floor(denominator.clone() * 2u8).0
}

/// Polynomials, with their centred coefficients: random ones, those at and beside ±Q/2 and 0, and
/// those at and beside odd multiples of half the `divisor`.
fn hard_cases(ring: &RnsRing, divisor: &Integer) -> Vec<(Vec<Integer>, RnsPoly)> {
    let q = modulus(ring);
    let offset = (q.clone() - 1u8) / 2u8;
    let halves = [-3, -1, 1, 5].map(|odd| divisor.clone() * odd / 2);
    let centres = halves.into_iter().chain([Integer::ZERO, q.clone() / 2]);
    let mut values: Vec<Integer> =
        centres.flat_map(|x| (-2..=2).map(move |d| x.clone() + d)).collect();
    values.extend(operand(ring, 6).0);
    let centred = values.iter().map(|x| (x.clone() + &offset).rem_euc(&q) - &offset).cycle();
    let values: Vec<_> = centred.take(values.len().next_multiple_of(ring.degree())).collect();
    let poly = |x: &[Integer]| ring.from_integers(&x.iter().map(ours).collect::<Vec<_>>()).unwrap();
    values.chunks(ring.degree()).map(|x| (x.to_vec(), poly(x))).collect()
}

#[test]
fn rescaling_rounds_halves_upward() {
    // Each of these is last in turn: 2, which has exact halves, and both sides of each word limit.
    let mut primes = vec![2, 3, 3329, GOLDILOCKS, u64::MAX - 58];
    primes.extend(edge_primes(32).into_iter().filter(|p| (61..=63).contains(&p.ilog2())).take(5));
    for _ in 0..primes.len() {
        primes.rotate_left(1);
        let (ring, last) = (RnsRing::new(16, &primes).unwrap(), primes[primes.len() - 1].into());
        for (coefficients, poly) in hard_cases(&ring, &last) {
            let smaller = poly.rescale().unwrap();
            assert_eq!(smaller.ring().primes(), &primes[..primes.len() - 1]);
            assert_lifts_to(&smaller, coefficients.iter().map(|x| rounded(x, &1.into(), &last)));
            assert_eq!(evaluations(&poly).rescale().unwrap(), evaluations(&smaller));
        }
    }
}

#[test]
fn other_primes_get_the_centred_coefficients() {
    let mut rings = rings();
    rings.push(RnsRing::new(128, &ntt_primes(64, 256, 20).unwrap()).unwrap());
    rings.push(RnsRing::new(128, &[97, rings[9].primes()[3], 2, u64::MAX - 58]).unwrap());
    for ring in &rings {
        for (coefficients, poly) in hard_cases(ring, &modulus(ring)) {
            assert_lifts_to(&poly, coefficients.clone());
            for target in rings.iter().filter(|target| target.degree() == ring.degree()) {
                let moved = poly.to_ring(target).unwrap();
                assert_lifts_to(&moved, coefficients.clone());
                assert_eq!(evaluations(&poly).to_ring(target).unwrap(), evaluations(&moved));
            }
        }
    }
}

#[test]
fn scaling_is_exact() {
    let rings: Vec<_> = rings().into_iter().filter(|ring| ring.degree() > 1).collect();
    for ring in &rings {
        let (q, power) = (modulus(ring), |bits: u32| Integer::from(1) << bits);
        let fractions: [(Integer, Integer); 12] = [
            (0.into(), 5.into()),
            (1.into(), 2.into()),
            (1.into(), 6.into()),
            ((-7).into(), 10.into()),
            (3.into(), (-14).into()),
            (65_537.into(), q.clone()),
            (1.into(), q.clone()),
            (1.into(), power(150) * 3),
            ((-1).into(), power(600)),
            (power(200) - 1, power(200)),
            (power(700) + 1, power(64) - 2),
            (q.clone() - 1, q.clone() + 1),
        ];
        for (numerator, denominator) in &fractions {
            let (n, d) = (ours(numerator), ours(denominator));
            for (coefficients, poly) in hard_cases(ring, denominator) {
                for target in rings.iter().filter(|target| target.degree() == ring.degree()) {
                    let scaled = poly.scale_rounded(&n, &d, target).unwrap();
                    assert_lifts_to(
                        &scaled,
                        coefficients.iter().map(|x| rounded(x, numerator, denominator)),
                    );
                    assert_eq!(
                        evaluations(&poly).scale_rounded(&n, &d, target),
                        Ok(evaluations(&scaled))
                    );
                }
            }
        }
    }
}

#[test]
fn scaling_by_random_fractions() {
    fn property(x: (i128, i128), numerator: i128, denominator: i128, shift: u8) -> bool {
        let ring = RnsRing::new(2, &[GOLDILOCKS, 3, u64::MAX - 58]).unwrap();
        let (numerator, denominator) =
            (numerator.into(), (denominator >> (shift % 128) | 2).into());
        let poly = ring.from_integers(&[x.0.into(), x.1.into()]).unwrap();
        let scaled = poly.scale_rounded(&ours(&numerator), &ours(&denominator), &ring).unwrap();
        assert_lifts_to(&scaled, [x.0, x.1].map(|x| rounded(&x.into(), &numerator, &denominator)));
        true
    }
    check(300, property as fn(_, _, _, _) -> _);
}

#[test]
fn digits_are_small_and_add_up() {
    for ring in rings() {
        for bits in [1, 2, 7, 31, 32, 62, 63, 64] {
            let gadget = ring.gadget(bits).unwrap();
            let (_, poly) =
                hard_cases(&ring, &ring.primes()[ring.primes().len() / 2].into()).remove(0);
            let digits = poly.decompose(bits).unwrap();
            assert_eq!(digits.len(), gadget.len());
            let mut sum = ring.zero().unwrap();
            for (digit, entry) in digits.into_iter().zip(&gadget) {
                let is_small = |x: &BigInt| x.clone().abs() <= BigInt::from(1u64 << (bits - 1));
                assert!(digit.to_centered().unwrap().iter().all(is_small));
                sum += digit.scaled(entry);
            }
            assert_eq!(sum, poly);
        }
    }
    let gadget = RnsRing::new(2, &[7681]).unwrap().gadget(5).unwrap();
    assert_eq!(gadget, [1, 32, 1024].map(BigInt::from));
}

#[test]
fn bad_changes_of_modulus_are_refused() {
    let ring = RnsRing::new(2, &[17, 97, 5]).unwrap();
    assert_eq!(ring.prefix(2), RnsRing::new(2, &[17, 97]));
    assert_eq!(*ring.prefix(2).unwrap().modulus(), BigInt::from(17 * 97));
    assert!(message(ring.prefix(0)).contains("cannot keep 0 of a ring's 3 primes"));
    assert!(message(ring.prefix(2).unwrap().prefix(3)).contains("keep 3 of a ring's 2 primes"));

    let (mut x, one) = (ring.from_signed(&[1, 2]).unwrap(), BigInt::from(1));
    let smaller = x.rescale().unwrap();
    assert!(message(smaller.rescale().unwrap().rescale()).contains("only one prime"));
    for change in [RnsPoly::try_add_assign, RnsPoly::try_sub_assign, RnsPoly::try_mul_assign] {
        assert_eq!(change(&mut x, &smaller), Err(TransformError::DifferentRings.into()));
    }
    let longer = RnsRing::new(4, &[17]).unwrap();
    assert!(message(x.to_ring(&longer)).contains("different degrees, 2 and 4"));
    assert!(message(x.scale_rounded(&one, &one, &longer)).contains("different degrees, 2 and 4"));
    assert_eq!(x.scale_rounded(&one, &BigInt::ZERO, &ring), Err(Error::DivisionByZero));
    for bits in [0, 65] {
        assert!(message(x.decompose(bits)).contains("ask for 1 to 64"));
        assert!(message(ring.gadget(bits)).contains("ask for 1 to 64"));
    }
}
