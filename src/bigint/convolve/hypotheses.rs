//! The hypotheses of `docs/exactness.md` about the primes for wide coefficients.

use rug::Integer;
use rug::integer::IsPrime;

use super::residues::DIGITS_PER_SUM;
use super::weights::{INPUT_DIGIT_BITS, QUOTIENT_LOW_BITS, RECIPROCAL_BITS, result_digit_bits};
use crate::choose::many_primes::{MAX_WIDE_PRIMES, prime, primes_for};
use crate::{Algorithm, Backend, BigInt, Context};

#[test]
fn wide_primes_are_distinct_and_fit_their_lanes() {
    let primes: Vec<u64> = (0..MAX_WIDE_PRIMES).map(prime).collect();
    let roots = |p: u64| (p - 1).trailing_zeros().min(21);
    for (index, &p) in primes.iter().enumerate() {
        assert_ne!(Integer::from(p).is_probably_prime(40), IsPrime::No, "H1: {p}");
        assert!(4 * p <= 1 << 32 && 1 << 32 < 6 * p && roots(p) >= 18, "H1: {p}");
        assert!(primes[..index].iter().all(|&q| q != p && roots(q) >= roots(p)), "H8: {p}");
    }
}

#[test]
fn each_count_of_wide_primes_holds_its_bits_with_a_margin() {
    let mut product = Integer::from(1);
    let mut bits = 0;
    for count in 1..=MAX_WIDE_PRIMES {
        product *= prime(count - 1);
        assert_eq!(primes_for(bits), Some(count));
        while primes_for(bits + 1) == Some(count) {
            bits += 1;
        }
        // 2^bits ≤ (1/2 − 2^−15)·M, and two more bits would not fit at all.
        assert!(Integer::from(1) << (bits as u32 + 15) <= product.clone() * ((1 << 14) - 1), "H8");
        assert!(Integer::from(1) << (bits as u32 + 3) > product);
        bits += 1;
    }
    assert_eq!(primes_for(bits), None);
}

#[test]
fn sums_over_wide_primes_fit_a_word() {
    const { assert!((DIGITS_PER_SUM as u64) << INPUT_DIGIT_BITS <= 1 << 33, "H9") };
    for count in 1..=MAX_WIDE_PRIMES {
        let (bits, rows) = (result_digit_bits(count), count as u128);
        // The y_i, q, the pieces of t, and a carry.
        let column = ((rows + 3) << 30) * ((1 << bits) - 1) + (1 << (64 - bits));
        assert!(bits <= 32 && column < 1 << 64, "H9: {count}");
        // The sum of the y_i and q, which bounds each estimate's error in its last place.
        let total = (rows << 30) + rows;
        assert!((rows + 1) << RECIPROCAL_BITS < 1 << 64, "H9: {count}");
        assert!(total << 15 < 1 << RECIPROCAL_BITS && total < 1 << (2 * bits), "H9: {count}");
        assert!((total + 1) >> QUOTIENT_LOW_BITS < 1 << 30, "H9: {count}");
    }
}

/// Sixteen equal terms, all ones, come within a factor of 1 − 2^−28 of the bound.
#[test]
fn the_largest_coefficients_at_every_change_in_the_number_of_primes() {
    const LEN: usize = 16;
    let ours = |x: &Integer| x.to_string().parse::<BigInt>().unwrap();
    let ones = |bits: u64| (Integer::from(1) << bits as u32) - 1u32;
    let changes = (64..).take_while(|&bits| primes_for(bits).is_some());
    let changes = changes.filter(|&bits| primes_for(bits) != primes_for(bits + 1));
    for (index, bits) in changes.flat_map(|bits| [bits, bits + 1]).enumerate() {
        // Equal widths, or one operand as wide as it can be.
        let widths = bits - u64::from(LEN.ilog2());
        let narrow = if index % 4 < 2 { widths / 2 } else { 28 };
        let (x, y) = (ones(widths - narrow), ones(narrow));
        let moduli = [ones(widths / 2), ones(narrow) + 1, ones(bits + 70), Integer::from(1)];
        let modulus = &moduli[index / 4 % 4];
        for x in [x.clone(), -x] {
            let sums = (1..2 * LEN).map(|k| x.clone() * &y * k.min(2 * LEN - k));
            let exact: Vec<_> = sums.clone().map(|sum| ours(&sum)).collect();
            let reduced: Vec<_> = sums.map(|sum| ours(&sum.modulo(modulus))).collect();
            let (a, b) = (vec![ours(&x); LEN], vec![ours(&y); LEN]);
            for backend in Backend::available() {
                let mut context = Context::with_backend(backend).unwrap();
                context.set_algorithm(Algorithm::Transform);
                assert!(context.exact(&a, &b).unwrap() == exact, "{bits} bits on {backend}");
                let found =
                    super::mul_sequences(&mut context, &b, &a, Some(&ours(modulus))).unwrap();
                assert!(found == reduced, "{bits} bits on {backend}, reduced");
            }
        }
    }
}
