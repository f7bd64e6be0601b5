//! The sequences that the pipeline reads.

use std::ops::Range;

use crate::backend::Engine;
use crate::backend::memory::cast;
use crate::choose::Bound;
use crate::modular::Modulus;

/// A slice of either size of word.
#[derive(Clone, Copy, Debug)]
pub enum Words<'a> {
    Narrow(&'a [u32]),
    Wide(&'a [u64]),
}

/// A sequence, with what is known about its values.
#[derive(Clone, Copy, Debug)]
pub struct Operand<'a> {
    pub words: Words<'a>,
    /// No value is larger in absolute value.
    pub max: u64,
    /// Whether the words are in two's complement.
    pub signed: bool,
    /// How many zeros come before the words: a whole number of vectors.
    pub leading_zeros: usize,
}

impl<'a> Operand<'a> {
    pub fn unsigned(words: Words<'a>, max: u64) -> Self {
        Self { words, max, signed: false, leading_zeros: 0 }
    }

    /// Finds the range of words that are in two's complement if `signed`.
    pub fn measure(engine: Engine, words: Words<'a>, signed: bool) -> Self {
        #[inline(always)]
        fn extremes<T: Copy + Ord + Default + Into<i128>>(values: &[T]) -> (i128, i128) {
            let (mut least, mut most) = (T::default(), T::default());
            for &value in values {
                (least, most) = (least.min(value), most.max(value));
            }
            (least.into(), most.into())
        }
        let (least, most) = kernel!(
            engine,
            match words {
                Words::Narrow(words) if signed => extremes::<i32>(cast(words)),
                Words::Wide(words) if signed => extremes::<i64>(cast(words)),
                Words::Narrow(words) => extremes(words),
                Words::Wide(words) => extremes(words),
            }
        );
        Self { signed: least < 0, ..Self::unsigned(words, most.max(-least) as u64) }
    }

    /// The limbs of a number.
    pub fn limbs(limbs: &'a [u64]) -> Self {
        Self::unsigned(Words::Wide(limbs), u64::MAX)
    }

    /// Values below `modulus`.
    pub fn residues(values: &'a [u64], modulus: Modulus) -> Self {
        debug_assert!(values.iter().all(|&value| value < modulus.value()));
        Self::unsigned(Words::Wide(values), modulus.value() - 1)
    }

    pub fn len(&self) -> usize {
        self.leading_zeros
            + match self.words {
                Words::Narrow(words) => words.len(),
                Words::Wide(words) => words.len(),
            }
    }

    /// The part of the words that lies in `range`.
    pub(super) fn window(self, range: Range<usize>) -> Self {
        let len = self.len() - self.leading_zeros;
        let range = range.start.min(len)..range.end.min(len);
        let words = match self.words {
            Words::Narrow(words) => Words::Narrow(&words[range]),
            Words::Wide(words) => Words::Wide(&words[range]),
        };
        Self { words, leading_zeros: 0, ..self }
    }

    /// Whether its values keep to `max`, for assertions.
    pub(super) fn is_as_stated(&self) -> bool {
        Self::measure(Engine::Portable, self.words, self.signed).max <= self.max
    }

    /// Whether both are the same memory, so that their product is a square.
    pub fn is(&self, other: &Self) -> bool {
        (self.leading_zeros, self.signed) == (other.leading_zeros, other.signed)
            && match (self.words, other.words) {
                (Words::Narrow(a), Words::Narrow(b)) => std::ptr::eq(a, b),
                (Words::Wide(a), Words::Wide(b)) => std::ptr::eq(a, b),
                _ => false,
            }
    }

    /// The worst case of its product with `other`.
    pub fn bound(&self, other: &Self) -> Bound {
        let bound = Bound::new(self.len().min(other.len()), self.max, other.max);
        Bound { signed: self.signed || other.signed, ..bound }
    }
}
