//! Serialisation, with the feature `serde`.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::BigInt;
use crate::backend::memory;
use crate::error::Result;

/// A format that people read gets a decimal string. Any other gets bytes: 1 for a negative number
/// and otherwise 0, and then those of [`BigInt::to_bytes_le`].
impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.serialize_str(&self.to_str_radix(10).map_err(ser::Error::custom)?)
        } else {
            serializer.serialize_bytes(&sign_and_bytes(self).map_err(ser::Error::custom)?)
        }
    }
}

fn sign_and_bytes(value: &BigInt) -> Result<Vec<u8>> {
    let mut bytes = value.to_bytes_le()?;
    memory::reserve(&mut bytes, 1)?;
    bytes.insert(0, value.is_negative().into());
    Ok(bytes)
}

impl<'de> Deserialize<'de> for BigInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_str(EitherForm)
        } else {
            deserializer.deserialize_bytes(EitherForm)
        }
    }
}

/// Takes both forms, since serde's buffer for untagged enums claims to be readable in any format.
struct EitherForm;

impl de::Visitor<'_> for EitherForm {
    type Value = BigInt;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an integer as a decimal string, or as bytes that start with 0 or 1")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> std::result::Result<BigInt, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> std::result::Result<BigInt, E> {
        let [sign @ (0 | 1), magnitude @ ..] = bytes else {
            return Err(E::invalid_value(de::Unexpected::Bytes(bytes), &self));
        };
        Ok(BigInt::from_bytes_le(magnitude).map_err(E::custom)?.with_sign(*sign == 1))
    }
}
