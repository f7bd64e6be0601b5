//! A flat sequence of integers, and its conversions between element types. None needs the GIL.

use std::borrow::Cow;

use exact_ntt::{BigInt, BigModulus, Error, Modulus, NttWord, Result, Ring};

use crate::interrupt::{Progress, STRIDE, poll};

/// This many cheap items are collected at once, in a loop that the compiler can vectorize.
const COLLECTED_AT_ONCE: usize = 1 << 22;

/// Integers in the type that they came in, or were computed in.
pub enum Values<'a> {
    U32(Cow<'a, [u32]>),
    I64(Cow<'a, [i64]>),
    U64(Cow<'a, [u64]>),
    Big(Cow<'a, [BigInt]>),
}

macro_rules! from_elements {
    ($($variant:ident $element:ty),*) => {$(
        impl From<Vec<$element>> for Values<'_> {
            fn from(values: Vec<$element>) -> Self {
                Self::$variant(values.into())
            }
        }

        impl<'a> From<&'a [$element]> for Values<'a> {
            fn from(values: &'a [$element]) -> Self {
                Self::$variant(values.into())
            }
        }
    )*};
}
from_elements!(U32 u32, I64 i64, U64 u64, Big BigInt);

/// Evaluates the same expression whatever the element type.
macro_rules! with_elements {
    ($values:expr, $elements:ident => $body:expr) => {
        match $values {
            Values::U32($elements) => $body,
            Values::I64($elements) => $body,
            Values::U64($elements) => $body,
            Values::Big($elements) => $body,
        }
    };
}
pub(crate) use with_elements;

/// An unsigned word that holds residues: `u32` or `u64`.
pub trait ResidueWord: NttWord + Default + Send + Sync {
    const BITS: u32;

    fn low_bits(x: u64) -> Self;

    fn into_values(words: Vec<Self>) -> Values<'static>;
}

macro_rules! residue_words {
    ($($word:ty),*) => {$(
        impl ResidueWord for $word {
            const BITS: u32 = <$word>::BITS;

            fn low_bits(x: u64) -> Self {
                x as Self
            }

            fn into_values(words: Vec<Self>) -> Values<'static> {
                words.into()
            }
        }
    )*};
}
residue_words!(u32, u64);

impl Values<'_> {
    pub fn len(&self) -> usize {
        with_elements!(self, elements => elements.len())
    }

    /// Their size in words, as a measure of the work. Of many values it only says that it is large.
    pub fn words(&self) -> usize {
        match self {
            Self::Big(values) if values.len() < STRIDE => {
                values.iter().map(|x| x.limbs().len().max(1)).sum()
            }
            _ => self.len(),
        }
    }

    pub fn get(&self, index: usize) -> Result<BigInt> {
        match self {
            Self::U32(values) => Ok(values[index].into()),
            Self::I64(values) => Ok(values[index].into()),
            Self::U64(values) => Ok(values[index].into()),
            Self::Big(values) => values[index].try_clone(),
        }
    }

    pub fn view(&self) -> Values<'_> {
        with_elements!(self, elements => Values::from(&elements[..]))
    }

    pub fn reversed(&self) -> Result<Values<'static>> {
        Ok(match self {
            Self::U32(values) => collect(values.iter().rev().copied())?.into(),
            Self::I64(values) => collect(values.iter().rev().copied())?.into(),
            Self::U64(values) => collect(values.iter().rev().copied())?.into(),
            Self::Big(values) => try_collect(values.iter().rev().map(BigInt::try_clone))?.into(),
        })
    }

    /// The values as `i64`, if they are words that all fit.
    pub fn signed(&self) -> Result<Option<Cow<'_, [i64]>>> {
        Ok(match self {
            Self::U32(values) => Some(collect(values.iter().map(|&x| x.into()))?.into()),
            Self::I64(values) => Some(values[..].into()),
            Self::U64(values) if values.iter().fold(0, |seen, x| seen | x) >> 63 == 0 => {
                Some(bytemuck::cast_slice(values).into())
            }
            _ => None,
        })
    }

    pub fn to_big(&self) -> Result<Vec<BigInt>> {
        match self {
            Self::U32(values) => collect(values.iter().map(|&x| x.into())),
            Self::I64(values) => collect(values.iter().map(|&x| x.into())),
            Self::U64(values) => collect(values.iter().map(|&x| x.into())),
            Self::Big(values) => try_collect(values.iter().map(BigInt::try_clone)),
        }
    }

    pub fn as_big(&self) -> Result<Cow<'_, [BigInt]>> {
        Ok(match self {
            Self::Big(values) => values[..].into(),
            _ => self.to_big()?.into(),
        })
    }

    /// The values in `[0, modulus)`.
    pub fn reduced(&self, modulus: &BigModulus) -> Result<Vec<BigInt>> {
        reduce_all(self.to_big()?, modulus)
    }

    /// The values modulo 2^64.
    pub fn wrapped(&self) -> Result<Cow<'_, [u64]>> {
        let low_limb = |x: &BigInt| {
            let limb = x.limbs().first().copied().unwrap_or(0);
            if x.is_negative() { limb.wrapping_neg() } else { limb }
        };
        Ok(match self {
            Self::U32(values) => collect(values.iter().map(|&x| x.into()))?.into(),
            Self::I64(values) => bytemuck::cast_slice(values).into(),
            Self::U64(values) => values[..].into(),
            Self::Big(values) => collect(values.iter().map(low_limb))?.into(),
        })
    }

    /// Words that are congruent to the values, for a modulus that `W` holds. The library takes
    /// unreduced words, so values are reduced only if some do not fit.
    pub fn congruent<W: ResidueWord>(&self, modulus: Modulus) -> Result<Vec<W>> {
        /// Copies the low bits, and reduces after all if any value had more than `bits`.
        fn narrow<W: ResidueWord>(
            values: &[u64],
            bits: u32,
            reduce: impl Fn(u64) -> u64,
        ) -> Result<Vec<W>> {
            let mut seen = 0;
            let mut words = collect(values.iter().map(|&x| {
                seen |= x;
                W::low_bits(x)
            }))?;
            if u64::BITS - seen.leading_zeros() > bits {
                let mut progress = Progress::default();
                for (words, values) in words.chunks_mut(STRIDE).zip(values.chunks(STRIDE)) {
                    words.iter_mut().zip(values).for_each(|(to, &x)| *to = W::low_bits(reduce(x)));
                    progress.add(words.len())?;
                }
            }
            Ok(words)
        }
        match self {
            Self::U32(values) => collect(values.iter().map(|&x| W::low_bits(x.into()))),
            Self::I64(values) => narrow(bytemuck::cast_slice(values), W::BITS.min(63), |x| {
                modulus.reduce_signed(x as i64)
            }),
            Self::U64(values) => narrow(values, W::BITS, |x| modulus.reduce(x)),
            Self::Big(values) => {
                try_collect(values.iter().map(|x| Ok(W::low_bits(residue(x, modulus)))))
            }
        }
    }
}

/// The same vector, with each value in `[0, modulus)`.
pub fn reduce_all(mut values: Vec<BigInt>, modulus: &BigModulus) -> Result<Vec<BigInt>> {
    let mut progress = Progress::default();
    for value in &mut values {
        progress.add(value.limbs().len() + modulus.value().limbs().len())?;
        // A negative value grows, and `reduce` could report a lack of memory only by a panic.
        *value = match value.is_negative() {
            true => value.rem_euclid(modulus.value())?,
            false => modulus.reduce(std::mem::take(value)),
        };
    }
    Ok(values)
}

/// x in `[0, modulus)`, by Horner's rule on its limbs.
pub fn residue(x: &BigInt, modulus: Modulus) -> u64 {
    let append =
        |high: u64, &limb: &u64| modulus.reduce_wide(u128::from(high) << 64 | u128::from(limb));
    let magnitude = x.limbs().iter().rfold(0, append);
    if x.is_negative() { modulus.neg(magnitude) } else { magnitude }
}

/// Makes room for `more` elements. Unlike `Vec::reserve`, it does not abort for want of memory.
pub fn reserve<T>(elements: &mut Vec<T>, more: usize) -> Result<()> {
    let bytes = (elements.len() as u128 + more as u128) * size_of::<T>() as u128;
    elements.try_reserve(more).map_err(|_| Error::OutOfMemory { bytes })
}

/// Collects items that each take a few instructions. It can fail, and stops on Ctrl-C.
#[inline]
pub fn collect<T>(mut items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut elements = Vec::new();
    reserve(&mut elements, items.len())?;
    while items.len() > COLLECTED_AT_ONCE {
        items.by_ref().take(STRIDE).for_each(|item| elements.push(item));
        poll()?;
    }
    elements.extend(items);
    Ok(elements)
}

/// [`collect`], for items that may fail or take long.
pub fn try_collect<T, E: From<Error>>(
    items: impl ExactSizeIterator<Item = std::result::Result<T, E>>,
) -> std::result::Result<Vec<T>, E> {
    let (mut elements, mut progress) = (Vec::new(), Progress::default());
    reserve(&mut elements, items.len())?;
    for item in items {
        elements.push(item?);
        progress.add(STRIDE / 64)?;
    }
    Ok(elements)
}
