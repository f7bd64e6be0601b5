//! Inputs for tests, with the features `quickcheck` and `arbitrary`. Both draw a `Vec<u64>` of
//! limbs, and for a `BigInt` first a `bool` that says whether it is positive.

use crate::{BigInt, BigUint, Int};

fn unsigned(limbs: Vec<u64>) -> BigUint {
    BigUint(Int::from_limbs(limbs))
}

fn signed(is_positive: bool, magnitude: BigUint) -> BigInt {
    if is_positive { magnitude.into() } else { -BigInt::from(magnitude) }
}

#[cfg(feature = "quickcheck")]
mod with_quickcheck {
    use quickcheck::{Arbitrary, Gen};

    use super::{BigInt, BigUint, signed, unsigned};

    impl Arbitrary for BigUint {
        fn arbitrary(g: &mut Gen) -> Self {
            unsigned(Vec::arbitrary(g))
        }

        fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
            Box::new(self.to_u64_digits().shrink().map(unsigned))
        }
    }

    impl Arbitrary for BigInt {
        fn arbitrary(g: &mut Gen) -> Self {
            signed(bool::arbitrary(g), BigUint::arbitrary(g))
        }

        fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
            let sign = self.sign();
            Box::new(self.magnitude().shrink().map(move |less| Self::from_biguint(sign, less)))
        }
    }
}

#[cfg(feature = "arbitrary")]
mod with_arbitrary {
    use arbitrary::{Arbitrary, Result, Unstructured};

    use super::{BigInt, BigUint, signed, unsigned};

    impl Arbitrary<'_> for BigUint {
        fn arbitrary(data: &mut Unstructured<'_>) -> Result<Self> {
            Vec::arbitrary(data).map(unsigned)
        }

        fn arbitrary_take_rest(data: Unstructured<'_>) -> Result<Self> {
            Vec::arbitrary_take_rest(data).map(unsigned)
        }

        fn size_hint(depth: usize) -> (usize, Option<usize>) {
            Vec::<u64>::size_hint(depth)
        }
    }

    impl Arbitrary<'_> for BigInt {
        fn arbitrary(data: &mut Unstructured<'_>) -> Result<Self> {
            Ok(signed(bool::arbitrary(data)?, BigUint::arbitrary(data)?))
        }

        fn arbitrary_take_rest(mut data: Unstructured<'_>) -> Result<Self> {
            Ok(signed(bool::arbitrary(&mut data)?, BigUint::arbitrary_take_rest(data)?))
        }

        fn size_hint(depth: usize) -> (usize, Option<usize>) {
            <(bool, BigUint)>::size_hint(depth)
        }
    }
}
