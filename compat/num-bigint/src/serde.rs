//! The original's wire format, with the feature `serde`. A `BigUint` is a sequence of `u32` digits,
//! least significant first; a `Sign` is an `i8`; a `BigInt` is the pair of them.

use std::fmt;

use serde::de::{Error, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{BigInt, BigUint, Sign};

/// The most digits to make room for before they arrive, since the input may lie about its length.
const TRUSTED_LEN: usize = 1 << 18;

impl Serialize for BigUint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter_u32_digits())
    }
}

impl<'de> Deserialize<'de> for BigUint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Digits)
    }
}

struct Digits;

impl<'de> Visitor<'de> for Digits {
    type Value = BigUint;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of unsigned 32-bit numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<BigUint, A::Error> {
        let mut digits = Vec::with_capacity(sequence.size_hint().unwrap_or(0).min(TRUSTED_LEN));
        while let Some(digit) = sequence.next_element()? {
            digits.push(digit);
        }
        Ok(BigUint::new(digits))
    }
}

impl Serialize for Sign {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i8(self.unit())
    }
}

impl<'de> Deserialize<'de> for Sign {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match i8::deserialize(deserializer)? {
            unit @ -1..=1 => Ok(Self::of(unit)),
            other => Err(Error::invalid_value(
                Unexpected::Signed(other.into()),
                &"a sign of -1, 0, or 1",
            )),
        }
    }
}

impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.sign(), self.magnitude()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BigInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <(Sign, BigUint)>::deserialize(deserializer)
            .map(|(sign, data)| Self::from_biguint(sign, data))
    }
}
