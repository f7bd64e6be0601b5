//! Inputs that have broken other libraries.

use exact_ntt::modular::is_prime;
use exact_ntt::{Context, Error, convolve};

use crate::support::products::*;
use crate::support::*;

fn on_every_path(check: impl Fn(&mut Context)) {
    for mut context in all_contexts() {
        println!("{context:?}");
        check(&mut context);
    }
}

fn squared(context: &mut Context, value: u64, len: usize, modulus: u64) -> Vec<u64> {
    let values = vec![value; len];
    context.modular(&values, &values, modulus).unwrap()
}

#[test]
fn the_largest_residue_squared_is_a_ramp() {
    let cases = [3, 60, 61, 200].map(|len| (len, UNFRIENDLY));
    on_every_path(|context| {
        for (len, modulus) in cases.into_iter().chain([(5, 2_013_265_921), (128, (1 << 40) + 15)]) {
            assert_eq!(squared(context, modulus - 1, len, modulus), ramp(len));
        }
    });
}

#[test]
fn any_modulus() {
    on_every_path(|context| {
        for m in [u64::MAX - 58, 10u64.pow(18)] {
            assert_eq!(
                context.modular(&[m - 1, m - 2, 3], &[m - 3, 5], m),
                Ok(vec![3, 1, m - 19, 15])
            );
        }
        let max = u64::MAX;
        assert_eq!(
            context.wrapping(&[max, max - 1, 3], &[max - 2, 5]),
            Ok(vec![3, 1, max - 18, 15])
        );
        assert_eq!(context.modular(&[1, 1], &[1, 1], 2), Ok(vec![1, 0, 1]));
        assert_eq!(context.modular(&[1, 1], &[1, 1], 1), Ok(vec![0; 3]));
        assert_eq!(squared(context, 2_146_654_970, 1, 2_146_656_257), [1_656_369]);
    });
}

#[test]
fn at_and_past_the_longest_length_of_257() {
    let (a, b): (Vec<u64>, Vec<u64>) = ((1..=128).collect(), (1..=129).collect());
    on_every_path(|context| {
        let product = context.modular(&a, &b, 257).unwrap();
        assert_eq!((&product[..3], &product[254..]), (&[1, 4, 10][..], &[128, 64][..]));
        assert_eq!(product, modular_product(&a, &b, 257));
        assert_eq!(squared(context, 1, 129, 257), ramp(129));
    });
}

#[test]
fn lengths_zero_and_one() {
    on_every_path(|context| {
        assert_eq!(context.modular(&[], &[1, 2], 17), Ok(vec![]));
        assert_eq!(context.wrapping(&[1, 2], &[]), Ok(vec![]));
        assert_eq!(context.exact::<u32>(&[], &[]), Ok(vec![]));
        assert_eq!(context.modular(&[5], &[7], 17), Ok(vec![1]));
    });
}

#[test]
fn which_ring() {
    let (a, b) = ([1, 2, 3, 4], [5, 6, 7, 8]);
    on_every_path(|context| {
        assert_eq!(context.modular(&a, &b, 17), Ok(vec![5, 16, 0, 9, 10, 1, 15]));
        assert_eq!(context.cyclic(&a, &b, 4, 17), Ok(vec![15, 0, 15, 9]));
        assert_eq!(context.negacyclic(&a, &b, 4, 17), Ok(vec![12, 15, 2, 9]));
    });
}

#[test]
fn friendly_primes_at_the_edge_of_each_kernels_range() {
    let mut primes = Vec::new();
    for bits in [30, 31, 32, 48, 50, 51, 52, 62, 63, 64] {
        let prime = |p: u128| u64::try_from(p).ok().filter(|&p| is_prime(p));
        primes.extend((1..9999).find_map(|k| prime((1 << bits) + 1 - 128 * k)));
        primes.extend((0..9999).find_map(|k| prime((1 << bits) + 1 + 128 * k)));
    }
    assert_eq!(primes.len(), 19);
    on_every_path(|context| {
        for &p in &primes {
            let expected =
                (0..64).map(|k: i128| (2 * k - 62).rem_euclid(p.into()) as u64).collect();
            assert_eq!(context.negacyclic(&[p - 1; 64], &[p - 1; 64], 64, p), Ok(expected));
        }
    });
}

#[test]
fn unreduced_input() {
    let p = FRIENDLY as u32;
    on_every_path(|context| {
        assert_eq!(
            context.modular(&[u32::MAX, p], &[u32::MAX, 1], p),
            Ok(vec![328_072_143, 301_989_883, 0])
        );
        assert_eq!(
            context.modular(&[-1, i64::MIN], &[1], p.into()),
            Ok(vec![998_244_352, 532_218_398])
        );
    });
}

#[test]
fn true_and_seeming_overflow() {
    on_every_path(|context| {
        assert_eq!(
            context.exact(&[3_037_000_500i64], &[3_037_000_500]),
            Err(Error::Overflow { index: 0 })
        );
        assert_eq!(context.exact(&[1i64 << 62, 1 << 62], &[1, -1]), Ok(vec![1 << 62, 0, -1 << 62]));
        assert_eq!(context.exact(&[0, i64::MIN], &[1]), Ok(vec![0, i64::MIN]));
        assert_eq!(context.exact(&[0, i64::MIN], &[-1]), Err(Error::Overflow { index: 1 }));
        assert_eq!(context.exact(&[i32::MIN, 1], &[i32::MIN]), Err(Error::Overflow { index: 0 }));
        assert_eq!(context.exact(&[u64::MAX], &[1, 1]), Ok(vec![u64::MAX; 2]));
        assert_eq!(context.exact(&[u64::MAX], &[1, u64::MAX]), Err(Error::Overflow { index: 1 }));
    });
}

#[test]
fn where_floats_round() {
    let x = (1u64 << 22) - 1;
    on_every_path(|context| {
        assert_eq!(context.exact(&[94_906_267u64], &[94_906_267]), Ok(vec![9_007_199_515_875_289]));
        assert_eq!(
            context.exact(&[x; 512], &[x; 512]),
            Ok(ramp(512).iter().map(|k| k * x * x).collect())
        );
    });
}

#[test]
fn sparse_and_zero_operands() {
    let sparse =
        |len, ones: &[usize]| (0..len).map(|i| u64::from(ones.contains(&i))).collect::<Vec<_>>();
    let (w, w_plus_one) = (sparse(5001, &[5000]), sparse(5001, &[0, 5000]));
    on_every_path(|context| {
        assert_same(&mul(context, &w, &w_plus_one), &sparse(10_002, &[5000, 10_000]), "W·(W + 1)");
        assert_same(&mul(context, &[0; 5000], &w), &[0; 10_001], "0·W");
        assert_eq!(context.exact(&[0i64; 100], &[i64::MIN; 100]), Ok(vec![0; 199]));
        assert_eq!(context.wrapping(&[0u32; 100], &[u32::MAX; 100]), Ok(vec![0; 199]));
    });
}

#[test]
fn very_unequal_lengths() {
    for (short, long) in [(3, 1000), (3, 1024), (3, 1025), (1025, 2049)] {
        let expected: Vec<u64> = trapezoid(short, long).collect();
        let (short, long) = (vec![u64::MAX; short], vec![u64::MAX; long]);
        on_every_path(|context| {
            assert_eq!(context.wrapping(&short, &long).unwrap(), expected);
            assert_eq!(context.wrapping(&long, &short).unwrap(), expected);
        });
    }
}

#[test]
fn threads_that_start_cold_at_different_sizes() {
    let start = std::sync::Barrier::new(6);
    std::thread::scope(|scope| {
        for len in [100, 700, 3000, 9000, 20_000, 50_000] {
            let start = &start;
            scope.spawn(move || {
                let ones = vec![FRIENDLY - 1; len];
                start.wait();
                assert_same(&convolve::modular(&ones, &ones, FRIENDLY).unwrap(), &ramp(len), len);
            });
        }
    });
}

#[test]
fn lattice_rings() {
    let sparse = |low: [u32; 2], top| [&low[..], &[0; 253], &[top]].concat();
    on_every_path(|context| {
        for q in [3329, 8192] {
            assert_eq!(
                context.negacyclic(&sparse([1, 0], 2), &[3, 4], 256, q),
                Ok(sparse([q - 5, 4], 6))
            );
        }
    });
}
