//! A user's program under the patch, for `scripts/test-compat patch`.

use num_bigint::BigInt;
use num_rational::BigRational;

fn main() {
    assert_eq!(size_of::<BigInt>(), 40, "this is the original");
    let sum: BigRational = (1..=30).map(|k| BigRational::new(1.into(), k.into())).sum();
    assert_eq!(sum.to_string(), "9304682830147/2329089562800");

    #[cfg(feature = "conversions")]
    {
        let long = BigInt::from(-7).pow(50_001);
        let ours = exact_ntt::BigInt::from(&long);
        assert_eq!(ours, exact_ntt::BigInt::from(-7).pow(50_001).unwrap());
        assert_eq!(exact_ntt::BigInt::from(long.magnitude()), -&ours);
        assert_eq!(BigInt::from(&ours * &ours), &long * &long);
        assert_eq!(exact_ntt::interop::mul(&long, &long).unwrap(), long.pow(2));
    }
}
