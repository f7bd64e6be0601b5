//! A list of integers of any size.

use exact_ntt::{BigInt, Modulus, Result};

use crate::memory::{collect, reserve, try_collect};
use crate::residue;

/// A list is `Small` until a value does not fit an `i128`. That saves memory, and most lists stay
/// so.
#[derive(Debug)]
pub enum Values {
    Small(Vec<i128>),
    Big(Vec<BigInt>),
}

impl Default for Values {
    fn default() -> Self {
        Self::Small(Vec::new())
    }
}

impl Values {
    pub fn from_words<W: Copy + Into<i128>>(words: &[W]) -> Result<Self> {
        collect(words.iter().map(|&word| word.into())).map(Self::Small)
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Small(values) => values.len(),
            Self::Big(values) => values.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn push_small(&mut self, value: i128) -> Result<()> {
        match self {
            Self::Small(values) => reserve(values, 1).map(|()| values.push(value)),
            Self::Big(_) => self.push(value.into()),
        }
    }

    #[inline]
    pub fn push(&mut self, value: BigInt) -> Result<()> {
        if let Self::Big(values) = self {
            return reserve(values, 1).map(|()| values.push(value));
        } else if let Ok(small) = i128::try_from(&value) {
            return self.push_small(small);
        }
        *self = Self::Big(std::mem::take(self).into_big()?);
        self.push(value)
    }

    /// The values in the narrower form, if they all fit it.
    pub fn narrowest(values: Vec<BigInt>) -> Result<Self> {
        let mut narrow = Self::default();
        values.into_iter().try_for_each(|value| narrow.push(value)).map(|()| narrow)
    }

    /// The bits of each magnitude.
    pub fn widths(&self) -> impl Iterator<Item = u64> {
        (0..self.len()).map(move |index| match self {
            Self::Small(values) => {
                (u128::BITS - values[index].unsigned_abs().leading_zeros()).into()
            }
            Self::Big(values) => values[index].bits(),
        })
    }

    pub fn max_bits(&self) -> u64 {
        self.widths().max().unwrap_or(0)
    }

    /// The residue of one value modulo the prime of `--check`.
    pub fn check_residue(&self, index: usize) -> u64 {
        match self {
            Self::Small(values) => residue::of(&values[index].into()),
            Self::Big(values) => residue::of(&values[index]),
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        match self {
            Self::Small(values) => Self::from_words(values),
            Self::Big(values) => try_collect(values.iter().map(BigInt::try_clone)).map(Self::Big),
        }
    }

    pub fn reverse(&mut self) {
        match self {
            Self::Small(values) => values.reverse(),
            Self::Big(values) => values.reverse(),
        }
    }

    pub fn into_big(self) -> Result<Vec<BigInt>> {
        match self {
            Self::Small(values) => collect(values.into_iter().map(BigInt::from)),
            Self::Big(values) => Ok(values),
        }
    }

    /// The least non-negative residues, as words.
    pub fn residues(&self, modulus: Modulus) -> Result<Vec<u64>> {
        let residue =
            |negative, magnitude| if negative { modulus.neg(magnitude) } else { magnitude };
        match self {
            Self::Small(values) => collect(
                values.iter().map(|&x| residue(x < 0, modulus.reduce_wide(x.unsigned_abs()))),
            ),
            Self::Big(values) => collect(values.iter().map(|x| {
                let append =
                    |high, &low| modulus.reduce_wide(u128::from(high) << 64 | u128::from(low));
                residue(x.is_negative(), x.limbs().iter().rfold(0, append))
            })),
        }
    }

    /// The least non-negative residues.
    pub fn reduce(self, modulus: &BigInt) -> Result<Self> {
        match (self, i128::try_from(modulus)) {
            (Self::Small(mut values), Ok(modulus)) => {
                values.iter_mut().for_each(|value| *value = value.rem_euclid(modulus));
                Ok(Self::Small(values))
            }
            (values, _) => {
                let values = values.into_big()?.into_iter();
                try_collect(values.map(|value| value.rem_euclid(modulus))).map(Self::Big)
            }
        }
    }
}
