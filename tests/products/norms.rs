//! Products whose primes, and whose check for overflow, are chosen by the operands' norms.
//!
//! The middle coefficient of a sequence times its own reversal is its squared norm, so the bound is
//! attained there.

use exact_ntt::Error;

use crate::support::assert_same;
use crate::support::products::{backends, random, schoolbook};

/// A sequence whose squares add up to `total`. Its largest value is several times the usual one,
/// so that the plain bound is too large.
fn with_squared_norm(total: u128, signed: bool) -> Vec<i64> {
    let usual = (total / 500).isqrt();
    let mut values = vec![usual; 480];
    values.push(2 * usual);
    let mut rest = total - 484 * usual * usual;
    while rest > 0 {
        values.push(rest.isqrt().min(2 * usual));
        rest -= values[values.len() - 1].pow(2);
    }
    let signs =
        random(values.len(), 1).into_iter().map(|x| if signed && x % 2 == 1 { -1 } else { 1 });
    values.into_iter().zip(signs).map(|(value, sign)| value as i64 * sign).collect()
}

#[test]
fn norms_on_both_sides_of_every_capacity() {
    // One and two primes of 30 bits, one of 50 and one of 62, and then the words.
    let capacities: [u128; 7] = [
        998_244_353,
        998_244_353 * 985_661_441,
        0x3_fff3_0000_0001,
        0x3fff_ffee_0000_0001,
        1 << 32,
        1 << 63,
        1 << 64,
    ];
    let mut contexts = backends();
    for (capacity, signed) in capacities.into_iter().flat_map(|c| [(c, false), (c, true)]) {
        let limit = if signed { capacity / 2 } else { capacity };
        for total in [limit - limit / 100, limit - 1, limit, limit + 1] {
            let a = with_squared_norm(total, signed);
            for sign in if signed { [1, -1].as_slice() } else { &[1] } {
                let b: Vec<i64> = a.iter().rev().map(|x| x * sign).collect();
                let sums: Vec<i128> =
                    schoolbook(&a, &b).iter().map(|x| x.to_i128().unwrap()).collect();
                assert_eq!(sums[a.len() - 1], total as i128 * i128::from(*sign));
                let wrapped: Vec<i64> = sums.iter().map(|&x| x as i64).collect();
                let narrow = |values: &[i64]| values.iter().map(|&x| x as i32).collect::<Vec<_>>();
                let overflow = |bits: u32| {
                    let index = sums.iter().position(|x| !(-1 << bits..1 << bits).contains(x));
                    index.map_or(Ok(()), |index| Err(Error::Overflow { index }))
                };
                for context in &mut contexts {
                    let case = (total, signed, sign, context.backend());
                    assert_same(&context.wrapping(&a, &b).unwrap(), &wrapped, case);
                    let exact = context.exact(&a, &b);
                    assert!(exact == overflow(63).map(|()| wrapped.clone()), "{case:?}");
                    let exact = context.exact(&narrow(&a), &narrow(&b));
                    assert!(exact == overflow(31).map(|()| narrow(&wrapped)), "{case:?}");
                }
            }
        }
    }
}

#[test]
fn the_largest_values_that_have_norms() {
    for max in [(1u64 << 28) - 1, 1 << 28] {
        for count in [255, 256, 257, 600] {
            let mut a = vec![max; count];
            a.resize(700, 0);
            let sums: Vec<Option<u64>> = schoolbook(&a, &a).iter().map(|x| x.to_u64()).collect();
            let expected = match sums.iter().position(Option::is_none) {
                Some(index) => Err(Error::Overflow { index }),
                None => Ok(sums.into_iter().flatten().collect()),
            };
            for mut context in backends() {
                assert!(context.exact(&a, &a) == expected, "{max} {count} {context:?}");
            }
        }
    }
}
