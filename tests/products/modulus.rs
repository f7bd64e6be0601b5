use exact_ntt::modular::is_prime;
use exact_ntt::{Error, Modulus};
use rug::Integer;
use rug::integer::IsPrime;

use crate::support::STRONG_PSEUDOPRIMES;
use crate::support::products::random;

fn awkward_words() -> Vec<u64> {
    let near_powers =
        [1, 2, 31, 32, 33, 62, 63].into_iter().flat_map(|k| [(1 << k) - 1, 1 << k, (1 << k) + 1]);
    let scattered = random(20, 1).into_iter().zip(0..).map(|(x, i)| x >> (3 * i));
    near_powers.chain(scattered).chain([0, u64::MAX, u64::MAX - 58]).collect()
}

#[test]
fn arithmetic_agrees_with_wide_integers() {
    assert_eq!(Modulus::new(0), Err(Error::ZeroModulus));
    let words = awkward_words();
    for &m in words.iter().filter(|&&m| m != 0) {
        let (modulus, wide) = (Modulus::new(m).unwrap(), m as u128);
        for &a in &words {
            assert_eq!(modulus.reduce(a), a % m);
            assert_eq!(
                modulus.reduce_signed(a as i64) as i128,
                (a as i64 as i128).rem_euclid(m.into())
            );
            let inverse = Integer::from(a).invert(&m.into()).ok();
            assert_eq!(modulus.inverse(a).map(Integer::from), inverse, "1/{a} mod {m}");
            for &b in &words {
                let (x, y) = (a as u128, b as u128);
                assert_eq!(modulus.add(a, b) as u128, (x + y) % wide);
                assert_eq!(modulus.sub(a, b) as u128, (x + wide - y % wide) % wide);
                assert_eq!(modulus.mul(a, b) as u128, x * y % wide);
                assert_eq!(modulus.reduce_wide(x << 64 | y) as u128, (x << 64 | y) % wide);
                assert_eq!(
                    modulus.pow(a, b),
                    Integer::from(a).pow_mod(&b.into(), &m.into()).unwrap()
                );
            }
        }
    }
}

#[test]
fn primality_agrees_with_gmp() {
    for n in (0..5000)
        .chain(u64::MAX - 3000..=u64::MAX)
        .chain(STRONG_PSEUDOPRIMES)
        .chain(random(3000, 2))
    {
        assert_eq!(is_prime(n), Integer::from(n).is_probably_prime(30) != IsPrime::No, "{n}");
    }
}
