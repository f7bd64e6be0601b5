//! Text in any radix from 2 to 36.
//!
//! Both directions go through *groups*: the values of as many digits as fit a limb, least
//! significant first. They are the number's digits in a large *base*, 10^19 for decimal. `radix`
//! converts between characters and groups, in linear time. `join` turns groups into limbs and
//! `split` limbs into groups, both by divide and conquer on the tree in `tree`.

mod digits;
mod join;
mod radix;
mod split;
mod tree;

use std::fmt;
use std::str::FromStr;

use super::BigInt;
use crate::error::{Error, IntegerError, Result};
use radix::{DECIMAL_BASE, Radix};

impl BigInt {
    /// Reads an optional `+` or `-` and then digits of a radix from 2 to 36, in either case. As
    /// with primitives, there is no prefix, separator or white space. `parse` reads radix 10.
    ///
    /// For n digits it takes the time of O(log n) products, or O(n) if the radix is a power of two.
    ///
    /// # Errors
    /// [`IntegerError::BadRadix`], [`IntegerError::NoDigits`], [`IntegerError::BadDigit`] and
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from_str_radix("-fF", 16)?, BigInt::from(-255));
    /// let error = "12x4".parse::<BigInt>().unwrap_err();
    /// assert!(error.to_string().starts_with("bad digit 'x' at position 2"));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        let notation = Radix::new(radix)?;
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if digits.is_empty() {
            return Err(IntegerError::NoDigits.into());
        }
        let fault = || {
            let mut characters = text.char_indices().skip(text.len() - digits.len());
            let bad = characters.find(|(_, character)| !character.is_digit(radix));
            let (position, character) = bad.expect("reading fails only at a bad digit");
            IntegerError::BadDigit { character, position, radix }.into()
        };
        let digits = digits.trim_start_matches('0').as_bytes();
        Self::overwritten(text.starts_with('-'), notation.group_count(digits), |limbs| {
            notation.read(limbs, digits, fault)?;
            join::join(limbs, notation.base())
        })
    }

    /// The number in a radix from 2 to 36, in lower case, with `-` in front if it is negative.
    ///
    /// For n digits it takes the time of O(log n) products, or O(n) if the radix is a power of two.
    ///
    /// # Errors
    /// [`IntegerError::BadRadix`] and [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-1295).to_str_radix(36)?, "-zz");
    /// assert_eq!(format!("{:+08} {:#x}", BigInt::from(42), BigInt::from(-255)), "+0000042 -0xff");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn to_str_radix(&self, radix: u32) -> Result<String> {
        let notation = Radix::new(radix)?;
        if let [limb @ ..DECIMAL_BASE] = *self.limbs()
            && radix == 10
        {
            return notation.write(self.is_negative(), &[limb]);
        }
        split::split(self.limbs(), notation.base(), |groups| {
            notation.write(self.is_negative(), groups)
        })
    }

    fn format(&self, f: &mut fmt::Formatter, radix: u32, prefix: &str, upper: bool) -> fmt::Result {
        if let (Some(limb), 10) = (self.single_limb(), radix) {
            // A primitive is printed without an allocation.
            return match self.is_negative() {
                true => fmt::Display::fmt(&-i128::from(limb), f),
                false => fmt::Display::fmt(&limb, f),
            };
        }
        let mut text = self.to_str_radix(radix).map_err(|_| fmt::Error)?;
        if upper {
            text.make_ascii_uppercase();
        }
        f.pad_integral(!self.is_negative(), prefix, text.trim_start_matches('-'))
    }
}

impl FromStr for BigInt {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Self::from_str_radix(text, 10)
    }
}

macro_rules! formats {
    ($($Format:ident $radix:literal $prefix:literal $upper:literal),+) => {$(
        impl fmt::$Format for BigInt {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.format(f, $radix, $prefix, $upper)
            }
        }
    )+};
}
formats!(Display 10 "" false, Binary 2 "0b" false, Octal 8 "0o" false);
formats!(LowerHex 16 "0x" false, UpperHex 16 "0x" true);

/// As for primitives: decimal, but hexadecimal under `{:x?}` and `{:X?}`.
impl fmt::Debug for BigInt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LOWER_HEX: u32 = 1 << 4;
        const UPPER_HEX: u32 = 1 << 5;
        #[expect(deprecated, reason = "no other stable method tells these two flags")]
        match f.flags() & (LOWER_HEX | UPPER_HEX) {
            LOWER_HEX => fmt::LowerHex::fmt(self, f),
            UPPER_HEX => fmt::UpperHex::fmt(self, f),
            _ => fmt::Display::fmt(self, f),
        }
    }
}
