//! The integers of `rug` and `num-bigint`.

use exact_ntt::{BigInt, interop};

use crate::support::integers::{Operand, random};
use crate::support::{check, seeded};

/// Checks a property of two factors, short and on both sides of each crate's threshold.
fn check_factors(property: fn(Operand, Operand)) {
    check(300, property);
    let mut rng = seeded(3);
    for len in [127, 128, 399, 400, 3000] {
        property(Operand(-random(&mut rng, len)), Operand(random(&mut rng, len + 5)));
    }
}

#[cfg(feature = "rug")]
#[test]
fn rug_converts_and_multiplies() {
    check_factors(|Operand(a), Operand(b)| {
        let (x, y) = (rug::Integer::from(&a), rug::Integer::from(b));
        assert_eq!(x.to_string(), a.to_string());
        assert_eq!(BigInt::from(&x), a);
        assert_eq!(interop::mul(&x, &y).unwrap(), x * y);
    });
}

macro_rules! num_bigint_test {
    ($feature:literal, $name:ident, $krate:ident) => {
        #[cfg(feature = $feature)]
        #[test]
        fn $name() {
            check_factors(|Operand(a), Operand(b)| {
                let (x, y) = ($krate::BigInt::from(&a), $krate::BigInt::from(b));
                assert_eq!(x.to_string(), a.to_string());
                assert_eq!(BigInt::from(&x), a);
                assert_eq!($krate::BigUint::try_from(&a).ok(), x.to_biguint());
                assert_eq!(interop::mul(&x, &y).unwrap(), &x * &y);
                let (x, y) = (x.magnitude(), y.magnitude());
                assert_eq!(BigInt::from(x), a.abs());
                assert_eq!(interop::mul(x, y).unwrap(), x * y);
            });
        }
    };
}
num_bigint_test!("num-bigint", num_bigint_05_converts_and_multiplies, num_bigint);
num_bigint_test!("num-bigint-04", num_bigint_04_converts_and_multiplies, num_bigint_04);
